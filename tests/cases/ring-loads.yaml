- name: Each ring meets the load as EPK Table 103 says
  case: {bearing: 6208, radial_load: 2 kN, speed: 900}
  table:
    case: [rotating_ring, load_direction, rotating_load]
    expect: [inner_ring_load, outer_ring_load]
    rows:
      - [inner, fixed, ~, circulating, local]
      - [outer, fixed, 0, local, circulating]
      - [inner, fixed, 500, circulating, oscillating]
      - [outer, fixed, 500, oscillating, circulating]
      - [inner, fixed, 2500, local, circulating]
      - [outer, fixed, 2500, circulating, local]
      - [both, fixed, ~, circulating, circulating]
      - [both, with_inner, ~, local, circulating]
      - [both, with_outer, ~, circulating, local]

- name: A load of changing direction can make a standing ring creep too
  case: {bearing: 6208, radial_load: 2 kN}
  table:
    case: [rotating_ring, speed, load_direction]
    expect: [inner_ring_load, outer_ring_load]
    rows:
      - [inner, 900, indeterminate, circulating, indeterminate]
      - [outer, 900, indeterminate, indeterminate, circulating]
      - [none, ~, indeterminate, indeterminate, indeterminate]
      - [none, ~, fixed, local, local]

- name: The regime is light to P/C = 0.07 and normal to 0.15, and heavy under shock (EPK Table 104)
  case: {bearing: 6216, dynamic_rating: 100 kN, speed: 100, load_factor: 1}
  table:
    case: [radial_load, shock]
    expect: [load_regime]
    rows:
      - [7 kN, none, light]
      - [7.1 kN, none, normal]
      - [15 kN, light, normal]
      - [15.1 kN, none, heavy]
      - [1 kN, moderate, heavy]

- name: The load factor lies in the range of the course text's Table 3.3
  case: {bearing: 6208, radial_load: 1 kN, speed: 900}
  table:
    case: [shock]
    expect: [load_factor]
    rows:
      - [none, {from: 1, upto: 1.2}]
      - [light, {from: 1.2, upto: 1.5}]
      - [moderate, {from: 1.5, upto: 3}]
      - [heavy, 1.5..3]

- name: A bearing that hardly turns is sized on static safety
  case: {bearing: 6208, radial_load: 10 kN}
  table:
    case: [speed, oscillating]
    expect: [motion, check.life, check.lubrication]
    rows:
      - [0, ~, stationary, pass, pass]
      - [10, ~, slow, pass, pass]
      - [~, true, oscillating, pass, pass]
      - [1000, ~, rotating, fail, ~]

- name: The static safety needed is that of EPK Tables 30 and 31
  case: {radial_load: 1 kN, speed: 100}
  table:
    case: [bearing, also]
    expect: [required_static_safety]
    rows:
      - [6208, ~, 1]
      - [6208, {shock: heavy}, 1.5]
      - [6208, {quiet: true}, 2]
      - [NU 208, ~, 1.5]
      - [NU 208, {shock: moderate}, 3]
      - [NU 208, {precision: P5}, 3]
      - [HK 0609, ~, 3]
      - [29422, {axial_load: 50 kN}, 4]
