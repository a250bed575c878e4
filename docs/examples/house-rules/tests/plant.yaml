- name: A motor's ball bearing has C3 clearance
  case: {machine: electric_motor, bearing: 6203, radial_load: 300, speed: 1450, ring_temperature_difference: 0}
  expect: {clearance: C3}

- name: Needle bearings are never offered
  case: {bore: 40, radial_load: 5 kN, speed: 500}
  expect: {excluded: needle_roller}

- name: The life asked is our overhaul interval, unless the machine or the case says otherwise
  case: {bore: 40, radial_load: 2 kN, speed: 900}
  table:
    case: [machine, life]
    expect: [life]
    rows:
      - [~, ~, 30000]
      - [pump, ~, 40000]
      - [~, 5000, 5000]

# A 6208 has C = 32.5 kN. At 1,000 rpm it lasts 71,500 h under 2 kN and 21,200 h under 3 kN.
- name: A critical machine needs 60,000 h
  task: review
  case: {critical: true, bearing: 6208, speed: 1000}
  table:
    case: [radial_load]
    expect: [check.plant_life]
    rows:
      - [2 kN, pass]
      - [3 kN, fail]

- name: An appliance need not be quiet
  case: {machine: appliance, bore: 20, radial_load: 300, speed: 1400}
  expect: {quiet: false}
