name: Extractor fan, as drawn
machine: fan
bearing: 6208-2RS1
radial_load: 3.5 kN
axial_load: 400 N
speed: 1450
life: 20000
temperature: 70
environment: dusty
misalignment: 0
shaft_fit: g6
housing_fit: H7
clearance: CN
