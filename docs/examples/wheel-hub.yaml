name: Trailer wheel hub
machine: wheel_hub
bore: 35
radial_load: 9 kN
axial_load: 2 kN
axial_direction: both
speed: 600
