name: Gearbox output shaft, locating end
machine: gearbox
bore: 60
radial_load: 14 kN
axial_load: 5 kN
speed: 300
position: locating
