- name: Stainless steel is offered where bearing steel would rust
  case: {type: deep_groove_ball, bore: 20, radial_load: 300, speed: 900, life: 5000}
  table:
    case: [environment, also]
    expect: [material, needs_stainless, check.corrosion]
    rows:
      - [wet, ~, bearing_steel, "no", pass]
      - [washdown, ~, stainless_steel, preferred, pass]
      - [corrosive, ~, stainless_steel, required, pass]
      - [vacuum, ~, stainless_steel, preferred, pass]
      - [clean, {min_temperature: -70}, stainless_steel, preferred, pass]

- name: Bearing steel is marked down in a washdown and refused in corrosive media
  case: {bearing: 6208-2RS1, radial_load: 1 kN, speed: 900, life: 5000}
  table:
    case: [environment]
    expect: [check.corrosion, says]
    rows:
      - [washdown, warn, poor choice]
      - [corrosive, fail, need stainless steel]

- name: The rings are stabilised for at least the working temperature
  case: {bearing: 6208, radial_load: 500, speed: 100}
  table:
    case: [temperature, also]
    expect: [ring_temperature_limit, check.ring_temperature, says]
    rows:
      - [120, ~, 120, pass, {not: made only to order}]
      - [140, ~, 150, pass, made only to order]
      - [150, {bearing: 6200-2Z}, 150, pass, EPK lists this size with heat-stabilised rings]
      - [200, ~, 200, pass, ~]
      - [240, ~, 250, pass, ~]
      - [300, ~, 300, pass, ~]
      - [340, ~, 350, pass, ~]
      - [400, ~, 350, fail, Tool steels reach 550 °C]
      - [70, {bearing: R3}, 150, pass, ~]  # ADR's standard steels, −80 to 150 °C

- name: A review takes rings without a suffix as stable to 120 °C
  task: review
  case: {bearing: 6208, radial_load: 500, speed: 100}
  table:
    case: [temperature]
    expect: [check.ring_temperature]
    rows:
      - [120, pass]
      - [150, warn]
      - [150.2, fail]
      - [-70, warn]
      - [~, unknown]

- name: Rings with no suffix only warn up to the temperature for which SKF stabilises their type
  task: review
  case: {radial_load: 2 kN, speed: 100}
  table:
    case: [bearing, temperature]
    expect: [best_ring_temperature, check.ring_temperature]
    rows:
      - [22212, 120, 200, pass]
      - [22212, 200, 200, warn]  # p. 785
      - [22212, 205, 200, fail]
      - [22212/S0, 180, {known: false}, fail]
      - [29412, 180, 200, warn]  # p. 918
      - [7208 B, 140, 150, warn]  # p. 402
      - [NU 208, 160, 150, fail]  # p. 511
      - [30220, 140, 150, warn]  # p. 685, D over 160 mm
      - [30208, 140, {known: false}, warn]
      - [51208, 125, 125, warn]  # p. 470
      - [51164, 140, 150, warn]

- name: Rings are offered only for a limit that a suffix gives, and never above it
  case: {bore: 40, radial_load: 3 kN, speed: 10}
  table:
    case: [temperature, ring_temperature_limit]
    expect: [status]
    rows:
      - [380, 450, no_solution]  # S4 ends at 350 °C
      - [70, 450, no_solution]
      - [140, 130, no_solution]
      - [125, 130, [ok, warn]]

- name: A limit above that of S4 cannot be ordered by a suffix (Schaeffler, p. 103)
  case: {bearing: 6208, radial_load: 3 kN, speed: 10, temperature: 380, ring_temperature_limit: 450}
  expect: {check.ring_temperature: fail, says: made only to specification}

- name: Current is stopped by ceramic balls in a small bearing and by a coat in any other
  case: {radial_load: 2 kN, speed: 1500, electric_current: true}
  expect: {check.electric_current: pass}
  table:
    case: [bearing]
    expect: [insulation]
    rows:
      - [6208, hybrid]
      - [6213, hybrid]
      - [6314, coated]  # the smallest ball bearing that SKF lists coated
      - [NU 208, coated]

- name: A motor's review asks about current, and fails an uninsulated bearing that carries it
  task: review
  case: {machine: electric_motor, bearing: 6208, radial_load: 1 kN, speed: 1500}
  table:
    case: [electric_current]
    expect: [check.electric_current]
    rows:
      - [~, unknown]
      - [true, fail]
      - [false, {known: false}]

- name: A bearing that is stated to be a hybrid is insulated
  task: review
  case: {bearing: 6208, material: hybrid, electric_current: true, radial_load: 1 kN, speed: 1500}
  expect: {insulation: hybrid, check.electric_current: pass}

- name: The answer says when a specialist is needed, and why
  case: {bearing: W 6204, radial_load: 200, speed: 100}
  table:
    case: [also]
    expect: [note, says]
    rows:
      - [~, {not: specialist}, ~]
      - [{temperature: 250}, specialist, the lubricant limits the life]
      - [{temperature: -150}, specialist, special heat treatment]
      - [{environment: vacuum}, specialist, outgassing]
      - [{environment: corrosive}, specialist, chlorides]
      - [{food_contact: true, temperature: 160}, specialist, food-grade]
      - [{bearing: ШС25}, specialist, limits of its own]
