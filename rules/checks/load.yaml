# Verdicts on load and speed; axial.yaml, minimum-load.yaml and misalignment.yaml hold the rules of those checks.
# Where several rules judge one check, the worst verdict stands.
checks:
  static_safety: {title: Static safety, always: true, value: static_safety, limit: required_static_safety, remedies: [bearing]}
  speed: {title: Speed, always: true, value: speed, limit: speed_limit, remedies: [seal, lubrication, shaft_fit, bearing, speed]}
  minimum_load: {title: Minimum load, always: true, value: driving_load, limit: minimum_load, remedies: [bearing, radial_load, axial_load]}
  axial_capacity: {title: Axial capacity, always: true, value: highest_axial_load, limit: axial_limit, remedies: [bearing, position, lubrication]}
  radial_capacity: {title: Radial capacity, value: total_radial_load, remedies: [bearing]}
  counter_bearing: {title: Counter-bearing, remedies: [arrangement]}
  misalignment: {title: Misalignment, always: true, value: misalignment, limit: sure_misalignment, remedies: [bearing, misalignment]}
  space: {title: Space, remedies: [bearing]}
  precision: {title: Precision class, remedies: [bearing]}
  suitability: {title: Suitability, remedies: [bearing]}

rules:
  - id: check.unloaded
    when: {static_load: 0}
    check: {static_safety: pass}
    because: The bearing carries no load.
    source: judgement

  - id: check.no-load
    when: {basic_life: {known: false}, static_load: {known: false}}
    check: {static_safety: unknown, minimum_load: unknown}
    because: State radial_load and speed, and for a bearing of your own its dynamic_rating and static_rating.
    source: judgement

  - id: check.no-speed
    when: {speed: {known: false}}
    check: {speed: unknown, minimum_load: unknown, lubrication: unknown, grease_life: unknown}
    priority: fallback
    because: State speed.
    source: judgement

  - id: check.static-safety
    when: {static_safety: {from: required_static_safety}}
    check: {static_safety: pass}
    because: s0 is {static_safety} against {required_static_safety} needed.
    source: {epk: Tables 30 and 31}

  - id: check.static-safety.short
    when:
      static_safety: {below: required_static_safety}
      any: [{task: recommend}, {highest_static_rating: {known: false}}, {needed_static_rating: {over: highest_static_rating}}]
    check: {static_safety: fail}
    because: s0 is {static_safety} against {required_static_safety} needed, so {static_load} would dent the raceways.
    source: {epk: Tables 30 and 31}

  - id: check.static-safety.no-rating
    when: {static_rating: {known: false}}
    check: {static_safety: unknown}
    priority: special
    because: State static_rating.
    source: judgement

  - id: check.speed
    when: {speed: {upto: speed_limit}}
    check: {speed: pass}
    because: "{speed} against a limit of {speed_limit} ({speed_origin})."
    source: {epk: limiting speed}

  - id: check.speed.over
    when:
      speed_ratio: {over: 1}
      any:
        - {speed_origin: catalogue, any: [{spindle_bearing: {known: false}}, {speed_ratio: {over: 1.1}}]}
        - {speed_origin: given}
        - {task: recommend}
        - {speed_ratio: {over: 1.5}}
    check: {speed: fail}
    because: "{speed} is over the limit of {speed_limit} ({speed_origin}, with {lubrication})."
    source: {epk: limiting speed, judgement: a review fails an estimated limit only at 1.5 times it}

  - id: check.speed.over-estimate
    when: {speed_ratio: {over: 1}, speed_origin: estimated}
    check: {speed: warn}
    because: "{speed} is over a cautious estimate of {speed_limit}. State the maker's limiting_speed."
    source: judgement

  - id: check.speed.no-cage
    when:
      cage: none
      speed_ratio: {over: 0.5}
      speed_origin: catalogue
      any: [{catalogue_cage: {known: false}}, {catalogue_cage: {not: none}}]
    check: {speed: warn}
    because: >-
      The limit of {speed_limit} is that of the bearing with a cage. Without one it may reach only half of that.
      State the maker's limiting_speed.
    source: {judgement: the low end of the listed full complement cylindrical roller bearings over their caged twins}

  - id: check.speed.thermal
    when: {speed: {over: reference_speed}}
    check: {speed: warn}
    because: "{speed} is over the thermal reference speed of {reference_speed}, so the bearing may need cooling."
    source: {epk: thermal speed rating}

  - id: check.radial
    when:
      {any: [{load_rule: thrust, type: {not: angular_contact_thrust_ball}, total_radial_load: {over: 0}},
       {lowest_axial_ratio: {below: least_axial_ratio}}]}
    check: {radial_capacity: fail}
    because: This thrust bearing cannot carry a radial load of {total_radial_load}; Fa/Fr falls to {lowest_axial_ratio}.
    source: {epk: choice of bearing type, skf: spherical roller thrust bearings}

  - id: check.radial.not-rated
    when: {type: angular_contact_thrust_ball, total_radial_load: {over: 0}}
    check: {radial_capacity: warn}
    because: The radial load of {total_radial_load} is not counted in the life or the static safety of this type; ask the maker.
    source: judgement

  - id: check.radial.four-point
    when: {type: four_point_ball, total_radial_load: {over: 0}, lowest_axial_ratio: {below: 1.27}}
    check: {radial_capacity: warn}
    because: Fa/Fr falls to {lowest_axial_ratio}. Below 1.27 the balls touch at more than two points, and rub.
    source: {skf: p. 399, schaeffler: minimum axial load of four point contact bearings}

  - id: check.thrust-needs-guide
    when: {load_rule: thrust, task: recommend}
    note: design
    because: A thrust bearing does not guide the shaft radially; it needs radial bearings beside it.
    source: {epk: choice of bearing type}

  - id: check.counter-bearing
    when: {needs_counter_bearing: true, counter_bearing: true}
    check: {counter_bearing: pass}
    because: A second bearing is adjusted against it.
    source: {epk: angular contact and tapered roller bearings}

  - id: check.counter-bearing.not-stated
    when: {needs_counter_bearing: true, counter_bearing: {known: false}}
    check: {counter_bearing: warn}
    because: >-
      A single row needs a second bearing adjusted against it, whose thrust adds to the axial load. Give the whole
      shaft, or state counter_bearing.
    source: {epk: angular contact and tapered roller bearings}

  - id: check.counter-bearing.missing
    when: {needs_counter_bearing: true, counter_bearing: false}
    check: {counter_bearing: fail}
    because: With no bearing adjusted against it, a single row is pushed apart by its own radial load.
    source: {epk: angular contact and tapered roller bearings}

  - id: check.space
    when: {any: [{max_outside_diameter: {known: true}}, {max_width: {known: true}}, {min_bore: {known: true}}]}
    check: {space: pass}
    because: "{bore} by {outside_diameter} by {total_width} fits."
    source: judgement

  - id: check.space.over
    when: {any: [{outside_diameter: {over: max_outside_diameter}}, {total_width: {over: max_width}}, {bore: {below: min_bore}}]}
    check: {space: fail}
    because: >-
      {bore} by {outside_diameter} by {total_width} does not fit. The outside diameter may be {max_outside_diameter}.
      The width may be {max_width}. The bore must be at least {min_bore}.
    source: judgement

  - id: check.precision
    when:
      task: review
      precision: {given: true}
      any:
        - {marked_precision: normal, precision: [P6, P5, P4, P2]}
        - {marked_precision: P6, precision: [P5, P4, P2]}
        - {marked_precision: P5, precision: [P4, P2]}
        - {marked_precision: P4, precision: P2}
    check: {precision: warn}
    because: Class {precision} is required, and the designation shows {marked_precision}.
    source: {epk: tolerance classes}
