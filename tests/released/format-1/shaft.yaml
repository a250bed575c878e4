speed: 900
belts:
  - {at: 300, pitch_diameter: 160, power: 5 kW, kind: v_belt}
duty:
  - {share: 75, load: 100}
  - {share: 25, speed: 0}
supports:
  - {at: 0, bore: 40}
  - {at: 200, bore: 40}
