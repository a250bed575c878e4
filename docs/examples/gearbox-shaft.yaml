name: Gearbox input shaft
machine: gearbox
speed: 960
life: 20000
gears:
  - {name: pinion, at: 70, pitch_diameter: 90, power: -30 kW, helix_angle: 18}
supports:
  - {at: 0, bore: 40}
  - {at: 180, bore: 40}
