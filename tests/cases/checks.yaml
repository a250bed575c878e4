- name: The course text's example 3.1 needs a rating of 34.4 kN
  case:
    {type: deep_groove_ball, bore: 35, radial_load: 3200, axial_load: 800, speed: 1000, life: 12000, load_factor: 1.2,
     life_basis: basic}
  expect: {dynamic_rating: {from: 34400}, l10_h: {from: 12000}, check.life: pass}

# C/P = 10 at 1,000 rpm gives 1,000 million revolutions, or 16,667 h.
- name: A review of the life
  task: review
  case: {bearing: 6208, dynamic_rating: 30 kN, radial_load: 3 kN, speed: 1000}
  table:
    case: [life, also]
    expect: [check.life, also]
    rows:
      - [16000, {life_basis: basic}, pass, {l10_h: 16660..16670}]
      - [17000, ~, fail, ~]
      - [10000, {life_basis: basic, reliability: 99}, fail, {a1: 0.25}]
      - [16000, {temperature: 90, lubricant: ISO VG 22, contamination_factor: 0.1}, fail, ~]
      - [160000, {speed: 100, temperature: 90, environment: dusty}, warn, ~]
      - [10, {radial_load: 16 kN, life_basis: basic}, warn, {says: life formula does not hold}]
      - [~, ~, unknown, ~]
      - [16000, {radial_load: 0}, pass, {check.static_safety: pass}]

- name: What a review is not told reads unknown, never pass
  task: review
  table:
    case: [also]
    expect: [check.life, check.static_safety, check.speed, check.shaft_fit]
    rows:
      - [{bearing: 6208, speed: 900, shaft_fit: k6}, unknown, unknown, pass, unknown]
      - [{bearing: 6208, radial_load: 1 kN}, unknown, pass, unknown, ~]
      - [{type: deep_groove_ball, bore: 40, outside_diameter: 80, width: 18, dynamic_rating: 30 kN, radial_load: 1 kN, speed: 900},
         unknown, unknown, pass, ~]

- name: A review of static safety, speed and minimum load
  task: review
  case: {dynamic_rating: 30 kN, static_rating: 20 kN}
  table:
    case: [bearing, radial_load, speed, also]
    expect: [also]
    rows:
      - [6208, 19 kN, 5, ~, {check.static_safety: pass}]
      - [6208, 21 kN, 5, ~, {check.static_safety: fail}]
      - [6208, 1 kN, 5, {peak_load: 21 kN}, {check.static_safety: fail}]
      - [6208, 1 kN, 9000, ~, {check.speed: pass, check.minimum_load: pass}]
      - [6208, 1 kN, 12000, ~, {check.speed: fail}]  # SKF's limit is 11,000 rpm
      - [6208, 1 kN, 19000, {limiting_speed: 25000}, {check.speed: warn}]  # its reference speed is 18,000 rpm
      - [NU 208, 700, 1000, ~, {check.minimum_load: pass, minimum_load: 600}]
      - [NU 208, 500, 1000, ~, {check.minimum_load: warn}]
      - [NU 208, 500, 6000, {limiting_speed: 10000}, {check.minimum_load: fail}]

- name: Above an estimated speed limit a review only warns
  task: review
  case: {type: deep_groove_ball, bore: 40, outside_diameter: 80, width: 18, dynamic_rating: 30 kN, radial_load: 1 kN}
  table:
    case: [speed, seal]
    expect: [check.speed]
    rows:
      - [5000, open, pass]
      - [9000, open, warn]
      - [5000, contact, warn]

- name: A review of the axial load
  task: review
  case: {radial_load: 5 kN, speed: 300, static_rating: 20 kN}
  table:
    case: [bearing, axial_load, also]
    expect: [check.axial_capacity, also]
    rows:
      - [6208, 9.9 kN, ~, pass, {axial_limit: 10000}]  # SKF: half of C0
      - [6208, 10.1 kN, ~, fail, ~]
      - [6008, 5.1 kN, ~, fail, {axial_limit: 5000}]  # a quarter in a light series
      - [1208, 5.1 kN, ~, fail, ~]
      - [6208, 100, {position: non_locating}, fail, ~]
      - [6208, ~, ~, unknown, ~]
      - [NU 208, 100, ~, fail, ~]
      - [NU 208, 0, {position: locating}, fail, ~]
      - [NJ 208, 2 kN, ~, pass, ~]  # NTN: 0.4 of the radial load
      - [NJ 208, 2.1 kN, ~, fail, ~]
      - [NJ 208, 1 kN, {position: locating}, warn, ~]
      - [NJ 208, 1 kN, {axial_direction: both}, fail, ~]
      - [30208, 0, {position: non_locating}, fail, ~]
      - [51208, 8 kN, ~, pass, {check.radial_capacity: fail}]
      - [29422, 8 kN, ~, pass, {check.radial_capacity: fail}]  # SKF: Fr at most 0.55 Fa
      - [29422, 10 kN, ~, pass, {check.radial_capacity: {known: false}}]

- name: A single row of tapered rollers needs a second against it
  task: review
  case: {bearing: 30208, radial_load: 5 kN, speed: 300}
  table:
    case: [counter_bearing]
    expect: [check.counter_bearing]
    rows:
      - [true, pass]
      - [~, warn]
      - [false, fail]

- name: A review of misalignment, room and precision
  task: review
  case: {radial_load: 2 kN, speed: 300}
  table:
    case: [bearing, also]
    expect: [also]
    rows:
      - [6208, {misalignment: 0.16}, {check.misalignment: pass}]  # SKF: up to 10 minutes
      - [6208, {misalignment: 0.2}, {check.misalignment: fail}]
      - [1208, {misalignment: 2.5}, {check.misalignment: warn}]  # EPK: 2° to 3°, by series
      - [6208, ~, {check.misalignment: unknown}]
      - [6208, {max_outside_diameter: 80, max_width: 18}, {check.space: pass}]
      - [6208, {max_width: 17}, {check.space: fail}]
      - [6208/P6, {precision: P5}, {check.precision: warn}]
      - [6208/P5, {precision: P5}, {check.precision: {known: false}}]

- name: The checklist holds what this design needs and no more
  case: {radial_load: 3 kN, speed: 300}
  table:
    case: [bearing, also]
    expect: [says]
    rows:
      - [6208, ~, [Ra 0.8, Ra 3.2, ring chamfer of, shaft shoulder is at least, the other is free to slide, by the inner ring only,
                   a way in for fresh grease, stays in its wrapping]]
      - [6208, {position: locating}, a tight fit alone does not hold them]
      - [6208, {position: non_locating}, room to slide both ways]
      - [6208, {rotating_ring: outer}, by the outer ring only]
      - [6208, {rotating_ring: both}, Both rings are pressed at once]
      - [6208, {sealed_for_life: true}, free space in bearing and housing]
      - [6208, {lubrication: oil}, lowest rolling element]
      - [6208, ~, {not: heated}]
      - [6216, ~, heated evenly]
      - [6216, {shaft_fit: s6}, which is too hot]
      - [6216-2RS1, ~, [80 °C at most, not washed, shelf life]]
      - [NU 208, ~, [grows within the bearing, joined square]]
      - [30208, {counter_bearing: true}, shims set the endplay]
      - [30208, {counter_bearing: true, position: locating}, shims set the endplay]
      - [51207, {radial_load: 0, axial_load: 3 kN}, [smaller bore is on the shaft, needs radial bearings, maker's abutment]]

# A 6208 has C = 32.5 kN, so 15 kN gives 10.2 million turns: 17,000 h at 10 rpm, and 280 h at 600.
- name: A slow bearing must still reach the life that is stated
  task: review
  case: {bearing: 6208, radial_load: 15 kN}
  table:
    case: [speed, life, oscillating]
    expect: [check.life]
    rows:
      - [10, 50000, ~, fail]
      - [10, 10000, ~, pass]
      - [10, ~, ~, pass]
      - [600, ~, true, warn]

- name: Each step of a duty cycle is held to the limits, and not only their mean
  task: review
  table:
    case: [bearing, duty]
    expect: [also]
    rows:
      - [29420, [{share: 50, axial_load: 150 kN, speed: 300}, {share: 50, radial_load: 30 kN, axial_load: 20 kN, speed: 300}],
         {check.radial_capacity: fail}]
      - [6208-2RS1, [{share: 90, radial_load: 5 kN, speed: 20}, {share: 10, radial_load: 500, speed: 5000}],
         {check.lubrication: warn, slowest_kappa: 0.04..0.06}]  # 24 mm²/s against 483

- name: What a review cannot vouch for, it does not pass
  task: review
  case: {speed: 1000, radial_load: 400}
  table:
    case: [bearing, also]
    expect: [also]
    rows:
      - [6205-2RS1, {lubrication: oil}, {check.lubrication: fail, check.grease_life: unknown}]
      - [6208, {lubricant: SAE 30, temperature: 70}, {check.grease_life: unknown}]
      - [6208, {axial_load: 500, peak_load: 15 kN}, {check.axial_capacity: fail}]  # half of C0 is 9.5 kN
      - [NJ 2320, {radial_load: 100 kN, axial_load: 30 kN, speed: 2000}, {check.axial_capacity: warn}]
      - [22220 K, {radial_load: 50 kN, axial_load: 30 kN, speed: 100}, {check.axial_capacity: warn}]

# EPK rates its NU 316 at 184 kN, between 285 kN for NU 315 and 342 kN for NU 317.
- name: A life that is short only on a rating far below its series warns
  task: review
  case: {bearing: NU 316, radial_load: 25 kN, speed: 1000, life: 20000}
  table:
    case: [dynamic_rating]
    expect: [check.life]
    rows:
      - [~, warn]
      - [184 kN, fail]
