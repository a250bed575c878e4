- name: The mounting names the unit, and an insert has no housing fit
  case: {bore: 25, radial_load: 400, speed: 1200}
  table:
    case: [mounting]
    expect: [designation, unit_housing, housing_fit]
    rows:
      - [pillow_block, UCP205, P205, {known: false}]
      - [flange_unit, UCF205, F205, {known: false}]
      - [take_up, UCT205, T205, {known: false}]

- name: A unit is proposed for plain and inch shafts, and a machined seat keeps its bearing
  case: {radial_load: 450, speed: 600}
  table:
    case: [also]
    expect: [type, mounting]
    rows:
      - [{machine: fan, bore: 1 in}, insert_ball, pillow_block]
      - [{bore: 1.4375 in}, insert_ball, pillow_block]
      - [{bore: 40, shaft_fit: h9}, insert_ball, pillow_block]
      - [{machine: fan, bore: 40}, deep_groove_ball, {known: false}]
      - [{machine: fan, bore: 40, mounting: seat}, deep_groove_ball, seat]
      - [{bore: 40}, deep_groove_ball, {known: false}]

- name: A heavier load moves to the heavier series, and a size that has no such housing is passed over
  case: {speed: 1000, life: 20000}
  table:
    case: [mounting, bore, radial_load]
    expect: [designation]
    rows:
      - [pillow_block, 25, 1600, UCPX05]
      - [pillow_block, 50, 5000, UCP310]
      - [take_up, 90, 3000, UCT318]

- name: A size that is not made in a take-up housing is ruled out
  task: recommend
  case: {bearing: UC218, mounting: take_up, radial_load: 3000, speed: 500}
  expect: {fires: insert.no-such-unit}

- name: A standard unit is not offered above 100 °C
  case: {mounting: pillow_block, bore: 25, radial_load: 400, speed: 600, temperature: 130}
  expect: {status: no_solution}

- name: The shaft is as loose as the load and the speed allow (SKF, Table 11, with C of 14 kN)
  task: review
  case: {bearing: UCP205}
  table:
    case: [radial_load, speed]
    expect: [shaft_fit]
    rows:
      - [250, 500, h9]
      - [450, 500, h8]
      - [650, 500, h7]
      - [800, 500, h6]
      - [250, 4000, h6]

- name: A looser shaft lowers the speed limit (FYH, Tables 6.1 and 6.2), and never allows more than SKF's Table 9
  task: review
  case: {radial_load: 250, speed: 500}
  table:
    case: [bearing, shaft_fit]
    expect: [speed_limit]
    rows:
      - [UC205, h6, 5100]
      - [UC205, h7, 4080]
      - [UC205, h8, 2550]
      - [UC205, h9, 1020]
      - [YAR 205-2F, h7, 3500..4500]
      - [YAR 205-2F, h8, 2500..3200]
      - [YAR 205-2F, h9, 800..1000]
      - [YAR 205-2F, h11, 600..700]

- name: A review finds what an insert cannot take
  task: review
  case: {radial_load: 500, speed: 500}
  table:
    case: [bearing, also]
    expect: [check.axial_capacity, check.misalignment, check.mounting]
    rows:
      - [UCP205, {axial_load: 1800, misalignment: 1.5}, pass, pass, {known: false}]
      - [UCP205, {axial_load: 2100, misalignment: 2.5}, fail, warn, {known: false}]
      - [UCP205, {axial_load: 0, misalignment: 4}, pass, fail, {known: false}]
      - [UC205, {axial_load: 0, misalignment: 1, rotating_ring: outer}, pass, fail, {known: false}]
      - [UC205, {axial_load: 0, misalignment: 0, mounting: seat}, pass, pass, fail]
      - ["6205", {axial_load: 0, misalignment: 0, mounting: pillow_block}, pass, pass, fail]

- name: A unit is regreased by the makers' schedule (FYH, Table 14.4, at eight hours a day)
  task: review
  case: {bearing: UCF208, radial_load: 1000, speed: 300}
  table:
    case: [temperature, environment]
    expect: [relubrication_interval]
    rows:
      - [40, dusty, 2900]
      - [40, wet, 970]
      - [60, clean, 2900]
      - [60, dusty, 970]
      - [60, wet, 240]
      - [80, clean, 1450]
      - [80, dusty, 480]
      - [80, wet, 110]

- name: Some units are never regreased
  task: review
  case: {radial_load: 500, speed: 300}
  table:
    case: [bearing, also]
    expect: [regreased]
    rows:
      - [SBPP205, ~, false]
      - [RAE25-NPP-B, ~, false]
      - [UCP205, {sealed_for_life: true}, false]
      - [GE25-KRR-B, ~, true]

- name: The fill of an insert is not taken to be food grade
  task: review
  case: {bearing: UC205, radial_load: 800, speed: 100, food_contact: true}
  expect: {check.lubricant_grade: unknown}

- name: Two units hold a shaft with thrust, one of them free
  case:
    {mounting: pillow_block, bore: 40, speed: 900, supports: [{at: 0}, {at: 200}], forces: [{at: 100, radial: 1500, axial: 600}]}
  expect: {layout: locating_non_locating, check.growth: pass, supports: [{designation: UCP208}, {designation: UCP208}]}

- name: A fan on machined seats is told of housed units
  case: {machine: fan, bore: 40, speed: 900, supports: [{at: 0}, {at: 600}], forces: [{at: 750, radial: 900}]}
  expect: {fires: insert.hint}

- name: A unit that is washed down or corroded is stainless, with its housing
  case: {radial_load: 500, speed: 300}
  table:
    case: [mounting, bore, environment]
    expect: [designation, unit_housing]
    rows:
      - [flange_unit, 35, washdown, SSUCF207, SSF207]
      - [pillow_block, 1 in, corrosive, SSUCP205-16, SSP205]
      - [flange_unit, 35, wet, UCF207, F207]
