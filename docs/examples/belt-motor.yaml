name: 15 kW motor with a V-belt drive
machine: electric_motor
speed: 1470
forces:
  - {name: rotor weight, at: 210, radial: 400 N}
belts:
  - {name: pulley, at: 520, pitch_diameter: 160, power: -15 kW, kind: v_belt}
supports:
  - {name: fan end, at: 0, bore: 40}
  - {name: drive end, at: 420, bore: 45}
