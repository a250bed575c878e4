name: 5.5 kW motor, drive end
machine: electric_motor
bore: 30
radial_load: 900
axial_load: 150
speed: 2900
