format: 1
name: Stored case
machine: fan
bore: 40
radial_load: 2,5 kN
speed: 1450
temperature: null
waivers:
  grease_life: Changed yearly.
