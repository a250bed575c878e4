name: Cooling water pump, drive end
machine: pump
bore: 45
radial_load: 2.4 kN
axial_load: 600 N
speed: 1450
position: locating
life: 40000
temperature: 65
