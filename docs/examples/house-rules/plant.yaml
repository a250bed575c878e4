# The rules of an imaginary plant. docs/rules.md explains each part.
format: 1

facts:
  critical: {group: Plant, label: critical machine, type: flag, meaning: Its failure stops the line.}

checks:
  plant_life: {title: Life of a critical machine, value: basic_life, remedies: [bearing]}

switch_off: [preset.appliance]

rules:
  - id: plant.motor-clearance
    when: {machine: electric_motor, type: deep_groove_ball}
    set: {clearance: C3}
    because: our stores hold motor bearings in C3 only
    source: Plant standard 12, clause 3

  - id: plant.no-needles
    when: {type: needle_roller}
    exclude: type
    because: Our fitters have no tools for needle bearings.
    source: judgement

  - id: plant.critical-life
    when: {critical: true}
    because: A critical machine needs a basic life of 60,000 h, and this one has {basic_life}.
    source: Plant standard 12, clause 5
    table:
      when: [basic_life]
      set: [check.plant_life]
      rows:
        - [{below: 60000}, fail]
        - [{from: 60000}, pass]

  # The id of a shipped rule, so it takes that rule's place.
  - id: default.life
    assume: {life: 30000}
    priority: -10
    because: We overhaul every 30,000 h.
    source: Plant standard 12, clause 4
