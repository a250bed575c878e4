# SKF's example C.1 reads 1,700 h from its diagram for this bearing, before heat, dirt and vibration. The ranges allow 12 %.
- name: The interval of SKF's screen bearing, and what its Table 2 makes of it
  task: review
  case: &c1 {bearing: 22328, dynamic_rating: 1357 kN, radial_load: 186 kN, speed: 756, temperature: 70, lubricant: SKF LGEP 2}
  expect: {grease_bearing_factor: 2, relubrication_quantity: 61..61.5}
  table:
    case: [also]
    expect: [relubrication_interval, check.grease_life]
    rows:
      - [~, 1500..1900, pass]
      - [{vertical_shaft: true}, 750..950, pass]
      - [{temperature: 85}, 750..950, pass]
      - [{temperature: 55}, 3000..3800, pass]
      - [{temperature: 20}, 3000..3800, pass]
      - [{environment: dusty}, 750..950, pass]
      - [{shock: moderate, load_factor: 1}, 1200..1520, pass]
      - [{shock: heavy, load_factor: 1}, 750..950, pass]
      - [{material: hybrid}, 3000..3800, pass]
      - [{insulation: hybrid}, 3000..3800, pass]
      - [{temperature: 85, lubricant: SKF LGHB 2}, 1500..1900, pass]
      - [{temperature: 150, lubricant: SKF LGET 2}, 1300..1900, pass]
      - [{temperature: 115, lubricant: SKF LGMT 2}, 187..238, warn]
      - [{lubricant: Our own grease, lubrication: grease}, 1500..1900, pass]

- name: On the screen itself SKF regreases every 75 h, and first fills half of the bearing with 430 g
  task: review
  case: {<<: *c1, machine: vibrating_screen, load_factor: 1, temperature: 75}
  expect: {relubrication_interval: 50..150, check.grease_life: pass, fill_share: 0.5}

- name: The limits of n·dm and the bearing factors of SKF p. 113, at a light load
  task: review
  case: {radial_load: 1 kN, speed: 500, lubricant: SKF LGMT 2}
  table:
    case: [bearing, also]
    expect: [grease_speed_factor, grease_bearing_factor]
    rows:
      - [6220, ~, 500000, 1]
      - [NU 220, ~, 450000, 1.5]
      - [NUP 220, {position: locating}, 300000, 2]
      - [NUP 220, {axial_load: 100, axial_direction: both}, 300000, 2]
      - [NJ 220, {axial_load: 100}, 200000, 4]
      - [30220, ~, 350000, 2]
      - [22220, {axial_load: 100}, 350000, 2]
      - [22320, ~, 250000, 2]
      - [22220, {axial_load: 600}, 150000, 6]
      - [51220, {radial_load: 0, axial_load: 1 kN}, 200000, 2]

- name: Thrust above e makes a spherical roller bearing too fast for grease (SKF p. 113 allows about 79,000 mm/min)
  task: review
  case: {bearing: 22318, dynamic_rating: 637 kN, radial_load: 26730, axial_load: 16040, speed: 1000, temperature: 60, lubricant: SKF LGEP 2}
  expect: {grease_speed_factor: 70000..88000, check.lubrication: fail}

- name: Within SKF's speed range there is an interval, and far beyond it there is none
  task: review
  case: {bearing: 22240, radial_load: 80 kN, temperature: 70, lubricant: SKF LGMT 2}
  table:
    case: [speed]
    expect: [check.grease_life, also]
    rows:
      - [1050, pass, {relubrication_interval: 300..}]
      - [3000, warn, {says: continuous feed}]

- name: Size, cage and type adjust the interval (SKF pp. 113 and 115)
  task: review
  case: {radial_load: 10 kN, speed: 100, temperature: 40, lubricant: SKF LGMT 2}
  table:
    case: [bearing, also]
    expect: [grease_bearing_derating, grease_cage_derating, grease_cool_gain]
    rows:
      - [NU 220, {cage: brass}, 1, 1, 2]
      - [NU 220, {cage: steel}, 1, 0.5, 2]
      - [NU 220, {cage: none}, 1, 0.1, 1]
      - [6064, ~, 0.5, 1, 2]
      - [51220, {radial_load: 0, axial_load: 10 kN}, 1, 1, 1]

- name: No interval is above 30,000 h (SKF p. 112)
  task: review
  case: {bearing: 6208, radial_load: 500, speed: 100, temperature: 40, lubricant: SKF LGMT 2}
  expect: {relubrication_interval: 29000..30000}

- name: Baldor regreases a 6311 at 1,800 rpm every 9,500 h, with 17 g
  task: review
  case: {bearing: 6311, radial_load: 700, speed: 1800, temperature: 70, lubricant: SKF LGHP 2}
  expect: {relubrication_interval: 8500..10500, relubrication_quantity: 17..17.5, fill_share: 1}

- name: A fast or shaken bearing is filled only in part
  case: {bearing: 6208, radial_load: 1 kN, lubrication: grease}
  table:
    case: [also]
    expect: [fill_share]
    rows:
      - [{speed: 6000}, ..0.5]
      - [{speed: 900, machine: wheel_hub}, ..0.6]

# SKF's example C.2: 12,500 h with MT33, 50,000 h with WT, and 61,000 h with WT if the inner ring turns.
- name: The grease life of SKF's rope sheave, and what its p. 246 makes of it
  task: review
  case: &c2 {bearing: 6207-2RS1, dynamic_rating: 27 kN, radial_load: 550, speed: 2450, temperature: 90, rotating_ring: outer,
             rotation_factor: 1, life: 43800}
  table:
    case: [also]
    expect: [grease_life, check.grease_life]
    rows:
      - [~, 12400..12600, fail]
      - [{life: 12000}, 12400..12600, pass]
      - [{life: 15000}, 12400..12600, warn]
      - [{life: ~}, 12400..12600, unknown]
      - [{lubricant: WT}, 49500..50500, pass]
      - [{lubricant: WT, rotating_ring: inner}, 60400..61600, pass]
      - [{lubricant: GJN}, 24800..25200, warn]
      - [{lubricant: VT378}, 2480..2520, fail]
      - [{lubricant: Mobilgrease 28}, 24800..25200, warn]
      - [{lubricant: Litol-24}, 12400..12600, fail]
      - [{lubricant: SKF LGET 2, temperature: 155}, 24800..25200, warn]
      - [{temperature: 105}, 6200..6300, fail]
      - [{vertical_shaft: true}, 6200..6300, fail]
      - [{radial_load: 2700}, 8680..8820, fail]
      - [{radial_load: 6750}, 2480..2520, fail]

- name: For five years without upkeep the sheave gets WT, as SKF chooses
  case: {<<: *c2, sealed_for_life: true}
  expect: {lubricant: SKF GWB, check.grease_life: pass, says: more than three years}

- name: Grease that is never renewed must last the life needed
  task: review
  case: {bearing: 6208-2Z, radial_load: 1 kN, speed: 900}
  table:
    case: [life, temperature, also]
    expect: [check.grease_life, also]
    rows:
      - [20000, ~, ~, unknown, ~]
      - [1000, 118, ~, pass, {says: extrapolation}]
      - [50000, 110, {bearing: 6208, sealed_for_life: true, lubricant: SKF LGMT 2}, fail, {regreased: false}]

- name: An assumed life is not called asked
  case: {bearing: 6208-2Z, radial_load: 1 kN, speed: 900}
  expect: {check.grease_life: pass, says: "against 20,000 h assumed"}

- name: A process pump gets open bearings, as in SKF's example C.3
  case: {machine: pump, radial_load: 3.29 kN, speed: 3000, bore: 55, life: 16000, position: non_locating, temperature: 70}
  expect: {seal: open}

- name: A sealed bearing on a process pump loses points
  case: {machine: pump, radial_load: 1 kN, speed: 1500, bearing: 6211-2RS1}
  expect: {fires: grease.process-pump}
