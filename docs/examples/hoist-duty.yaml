name: Hoist drum, three loads and a rest
bore: 35
life: 10000
duty:
  - {share: 20, radial_load: 3 kN, speed: 1440}
  - {share: 40, radial_load: 4 kN, speed: 1080}
  - {share: 20, radial_load: 5 kN, speed: 720}
  - {share: 20, radial_load: 6 kN, speed: 0}
