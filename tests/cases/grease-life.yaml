# NKE gives a 6208 at 3,000 rpm 75·10⁶/(3000·√40) − 18·40 = 3,233 h of grease life.
- name: An open bearing is regreased at half its grease life, which halves per 15 K and on an upright shaft
  task: review
  case: {bearing: 6208, radial_load: 1 kN, speed: 3000, temperature: 70, lubricant: SKF LGMT 2}
  table:
    case: [also]
    expect: [relubrication_interval, check.grease_life]
    rows:
      - [~, 1600..1630, pass]
      - [{vertical_shaft: true}, 800..815, pass]
      - [{temperature: 85}, 800..815, pass]
      - [{temperature: 85, lubricant: SKF LGHP 2}, 1600..1630, pass]
      - [{temperature: 150, lubricant: SKF LGET 2}, 1600..1630, pass]
      - [{temperature: 120}, 150..170, warn]
      - [{lubricant: Our own grease, lubrication: grease}, 1600..1630, pass]

- name: Above P/C = 0.1 the grease of a sealed bearing lasts less than NSK's formula says
  case: {bearing: 6208-2Z, dynamic_rating: 30 kN, speed: 900}
  expect: {regreased: false}
  table:
    case: [radial_load]
    expect: [grease_load_derating]
    rows:
      - [3 kN, 1]
      - [4 kN, 0.5..0.9]
      - [6 kN, 0.3..0.5]
      - [9 kN, 0..0.3]

# At a quarter of the limiting speed NSK's eq. 12.1 gives log t = 5.89 − 0.022·T: 22,400 h at 70 °C, 4,900 h at 100 °C.
- name: Grease that is never renewed must last the life asked
  task: review
  case: {bearing: 6208-2Z, radial_load: 1 kN, speed: 900}
  table:
    case: [life, temperature, also]
    expect: [check.grease_life, also]
    rows:
      - [20000, 70, ~, pass, {grease_life: 22000..22800}]
      - [25000, 70, ~, warn, ~]
      - [20000, 100, ~, fail, {grease_life: 4800..5000}]
      - [~, 70, ~, unknown, ~]
      - [20000, ~, ~, unknown, ~]
      - [1000, 115, ~, pass, {says: extrapolation}]
      - [50000, 70, {bearing: 6208, sealed_for_life: true, lubricant: SKF LGMT 2}, fail, {regreased: false}]
