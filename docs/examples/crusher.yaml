name: Jaw crusher, frame bearing
machine: crusher
bore: 120
radial_load: 70 kN
speed: 300
