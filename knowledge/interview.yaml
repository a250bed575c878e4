# How the interview weighs questions. All of it is judgement, and none of it is an order of asking.

# What it costs to have a decision wrong: another kind of bearing, another part to order, a detail of the drawing.
decisions:
  type: 8
  bearing: 4
  arrangement: 4
  material: 4
  shaft_fit: 1
  housing_fit: 1
  clearance: 1
  cage: 1
  seal: 1
  seal_material: 1
  external_seal: 1
  lubrication: 1
  lubricant: 1
  insulation: 1
  ring_temperature_limit: 1

# In a review: a verdict that turns to or from a failure, and any other change of verdict.
failure: 4
verdict: 1

# The most that one answer counts: with another type and part, the details follow anyway. So does finding no bearing.
most: 12

# Facts whose assumption is nearly always right, and the share of their influence that counts.
rare: {sealed_for_life: 0.1, food_contact: 0.1, electric_current: 0.1, load_direction: 0.1, housing: 0.1, position: 0.1}

# Where such a fact is no rarity, it is asked next if it can change the outcome. `when` is written as in a rule.
leads:
  - {ask: food_contact, when: {environment: washdown}}
  - {ask: electric_current, when: {machine: electric_motor}}
  - {ask: sealed_for_life, when: {machine: [conveyor_roller, appliance]}}
