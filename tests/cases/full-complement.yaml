- name: A heavily loaded sheave gets a sealed double-row bearing that can be regreased
  case: {machine: sheave, radial_load: 120 kN, speed: 30, bore: 100, max_outside_diameter: 150, temperature: 30}
  expect: {series: NNF 50, cage: none, regreased: true, grease_groove: true}

- name: Rollers without a cage are offered only for slow service
  case: {type: cylindrical_roller, radial_load: 20 kN, axial_load: 1 kN, axial_direction: one, bore: 50, speed: 1500, life: 5000}
  expect: {cage: {not: none}}

- name: Where room is short they serve at either end of a slow shaft
  case: {radial_load: 40 kN, speed: 50, bore: 100, max_outside_diameter: 150, life: 20000, type: cylindrical_roller}
  expect: {cage: none}
  table:
    case: [position]
    expect: [design]
    rows: [[non_locating, [NF, NN]], [locating, NP]]

- name: A full complement that is listed only with a cage warns above half of that bearing's 6,400 rpm
  task: review
  case: {radial_load: 5 kN, temperature: 70}
  table:
    case: [bearing, speed, also]
    expect: [check.speed]
    rows:
      - [NJ 2308, 4000, ~, pass]
      - [NJ 2308 V, 4000, ~, warn]
      - [NJ 2308, 4000, {cage: none}, warn]
      - [NJ 2308 V, 3000, ~, pass]
      - [NJG 2308 VH, 2000, ~, pass]

- name: Each series has SKF's minimum load factor and misalignment
  task: review
  case: {radial_load: 20 kN, speed: 50}
  table:
    case: [bearing]
    expect: [kr, misalignment_limit]
    rows:
      - [NCF 1840 V, 0.11, 0.067]
      - [NCF 2920 V, 0.2, 0.05]
      - [NCF 3010 V, 0.3, 0.05]
      - [NJG 2310 VH, 0.35, 0.05]
      - [NNC 4914 V, 0.25, 0.029]
      - [NNF 5010-2LSV, 0.5, 0.029]

# P = 0.92 · 20 + 0.4 · 4 = 20 kN, and 0.92 · 20 + 0.4 · 6 = 20.8 kN.
- name: Two rows take a quarter of the radial load as thrust
  task: review
  case: {bearing: NNF 5020-2LSV, radial_load: 20 kN, speed: 20, load_factor: 1}
  table:
    case: [axial_load]
    expect: [equivalent_load, check.axial_capacity]
    rows: [[4 kN, 19990..20010, pass], [6 kN, 20790..20810, fail]]

- name: What speaks against a design is said
  case: {radial_load: 10 kN, life: 2000}
  table:
    case: [bearing, speed, also]
    expect: [says]
    rows:
      - [NCF 3010 V, 1000, ~, kept for slow service]
      - [NCF 3010 V, 50, {position: non_locating}, move one way only]
      - [NF 310, 50, ~, far less common]
      - [NU 210, 50, {machine: sheave}, in line with its rope]
