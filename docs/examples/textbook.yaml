name: Course text, example 3.1
radial_load: 3200
axial_load: 800
speed: 1000
life: 12000
load_factor: 1.2
bore: 35
