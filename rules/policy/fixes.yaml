# How a review looks for its corrected design.
# A check names the keys to vary under `remedies`, and each key its values under `fix`.
pack: policy

facts:
  fix.bearing_searches:
    label: searches for another bearing
    type: list
    choices: &searches [same_size, same_housing, same_seals, same_type, any_type, same_seals_thicker_shaft, any_type_thicker_shaft]
    meaning: What each search keeps of the bearing under review, in the order in which they are made.
  fix.searches_for_warnings:
    {label: searches that a warning justifies, type: list, choices: *searches,
     meaning: The others are made only for a failure.}
  fix.searches_that_keep_grease:
    {label: searches that keep the grease, type: list, choices: *searches,
     meaning: They pass over a bearing that needs oil where the old one did not.}
  fix.warnings_that_keep_the_bearing:
    {label: checks whose warning justifies no search, type: list, meaning: Another bearing is sought only if they fail.}
  fix.failing_life_share:
    {label: share of the life that counts as a failure, max: 1, meaning: "A life below it justifies every search, even if it only warns."}
  fix.by_rating:
    {label: warnings that a least rating may fix, type: list, choices: [life, static_safety],
     meaning: "Where some maker's bearing of the size is strong enough, that rating on the order is tried first."}
  fix.by_any_maker:
    {label: warnings that a new size should not bring, type: list, choices: [life, static_safety],
     meaning: "Where the housing bore changes, a bearing with such a warning yields to the next best that needs no larger bore."}
  fix.features:
    {label: features that another bearing should keep, type: list,
     choices: [material, insulation, precision, ring_temperature_limit, bore_shape, execution],
     meaning: "Only the searches for any type give them up, and the corrected design names each one that it lacks."}
  fix.least_type_points:
    {label: least points of another type for the same housing, meaning: "A type with fewer waits for the search `any_type`."}
  fix.most_widening:
    {label: widest bearing for the same housing, min: 1, meaning: "In the search `same_housing`, as a multiple of the old width."}
  fix.most_bearings_evaluated: {label: bearings evaluated in one search, min: 1, meaning: The search then gives up.}
  fix.most_trials: {label: changed designs reviewed, min: 1, meaning: For each position; the best one so far is then the answer.}
  fix.bearings_per_search: {label: bearings tried from one search, min: 1, meaning: The best ranked.}
  fix.first_steps: {label: first changes followed up, min: 0, meaning: For a failure that no single change fixes.}
  fix.service_groups:
    {label: groups of keys that are the service, type: list, meaning: The corrected design changes no key of these groups.}
  fix.kept_keys: {label: further keys that are the service, type: list, meaning: The corrected design of one position leaves these too.}
  fix.fixed_groups:
    {label: groups of keys that no fix changes, type: list,
     meaning: "Where no design serves, a finding's fix may name another condition of service, but none of these."}
  fix.steps:
    {label: steps down of a figure, type: list, pattern: '\d+(\.\d+)?',
     meaning: "What is taken off a number that has no `fix` of its own, and is not the value of its check."}

rules:
  - id: policy.other-bearings
    set:
      fix.bearing_searches: [same_size, same_housing, same_seals, same_type, any_type, same_seals_thicker_shaft, any_type_thicker_shaft]
    because: A bearing that fits the shaft and housing as they are costs the least, and a new shaft the most.
    source: judgement

  - id: policy.other-bearings-for-warnings
    set: {fix.searches_for_warnings: [same_size, same_seals, any_type], fix.warnings_that_keep_the_bearing: [lubrication, creep]}
    because: No warning is worth a new shaft, and a thin film or a light fit is much the same with any bearing.
    source: judgement

  - id: policy.same-housing-same-grease
    set: {fix.searches_that_keep_grease: [same_size, same_housing]}
    because: A housing that was built for grease does not hold oil, even if the new bearing fits its bore.
    source: judgement

  - id: policy.far-too-short
    set: {fix.failing_life_share: 0.2}
    because: A bearing that is far too small is worth a new shaft, even if the life that it needs is only assumed.
    source: judgement

  - id: policy.same-housing
    set: {fix.most_widening: 1.5}
    because: A bearing that is much wider needs a new housing, even with the same outside diameter.
    source: judgement

  - id: policy.same-housing-fitting-type
    set: {fix.least_type_points: 35}
    because: A type that does not suit the machine is no fix, even if it fits the seats.
    source: judgement

  - id: policy.rating-on-the-order
    set: {fix.by_rating: [life, static_safety]}
    because: Another maker's bearing of the same size costs no machining.
    source: judgement

  - id: policy.margin-in-a-new-housing
    set: {fix.by_any_maker: [life, static_safety]}
    because: A housing is not worth changing for a bearing that only some makers rate high enough.
    source: judgement

  - id: policy.features-stay
    set: {fix.features: [material, insulation, precision, ring_temperature_limit, bore_shape, execution]}
    because: A bearing may be stainless or insulated for a reason that the case does not give.
    source: judgement

  - id: policy.effort-on-fixes
    set: {fix.bearings_per_search: 2, fix.most_bearings_evaluated: 150, fix.most_trials: 80, fix.first_steps: 3}
    because: A design that is not found by then is seldom found at all, and a list has thousands of rows.
    source: judgement

  - id: policy.second-changes
    set: {fix.service_groups: [Load, Motion, Demands, Surroundings], fix.kept_keys: [position], fix.fixed_groups: [Load]}
    because: The design must suit its service. The machine gives the loads, and the other bearings depend on this one.
    source: judgement

  - id: policy.steps-down
    set: {fix.steps: [20, 40, 60]}
    because: These are the steps in which a bearing can be cooled.
    source: judgement
