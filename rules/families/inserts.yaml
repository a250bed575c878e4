# Insert bearings and their housed units: when one is proposed, and how it differs from a deep groove bearing on a seat.
facts:
  inch_shaft: {label: inch shaft, type: flag, meaning: The stated bore is a whole number of sixteenths of an inch.}
  stated_mounting:
    {label: mounting as stated, type: choice, choices: [none, seat, housed], roles: [supplied, bookkeeping],
     meaning: "Whether the case or its designation gives a mounting, and whether that is a bought housing."}
  plain_shaft: {label: plain shaft, type: flag, roles: [supplied, bookkeeping], meaning: The case states a shaft of class h7 or coarser.}
  insert_named: {label: insert named, type: flag, roles: [supplied, bookkeeping], meaning: The case names an insert or a unit.}
  seat_stated:
    {label: seat stated, type: flag, roles: [supplied, bookkeeping], meaning: "The case states a housing fit, or a shaft fit other than h or j."}
  unit_may_serve: {label: room for a housed unit, type: flag, meaning: Nothing in the case suggests a machined housing or rules out a unit.}
  unit_wanted:
    {label: reason for a housed unit, type: choice, meaning: Why an insert bearing is considered.,
     choices: {asked: it is asked for, bar: a machine built on plain bar, inch: an inch shaft, machine: the kind of machine}}
  housing_form:
    {label: form of the unit's housing, type: text, roles: [supplied, bookkeeping],
     meaning: "Its code, such as P or FL; `none` for an insert that is named without a housing."}
  insert: {label: insert, type: text, stage: row, roles: [bookkeeping], meaning: The designation of the insert without its housing.}
  unit: {label: housed unit, type: text, stage: bearing, meaning: The designation of the insert and its housing together.}
  unit_housing: {label: housing of the unit, type: text, stage: bearing, part: {role: housing}, meaning: It comes with the insert in it.}
  listed_speed_share: {label: ratio of speed to the limit on an h6 shaft, symbol: n/ng, meaning: It decides how close the shaft must fit.}
  shaft_speed_share:
    {label: share of the limiting speed on this shaft, symbol: fs, over: 0, meaning: An insert runs out of true on a looser shaft.}
  fitted_speed_limit: {label: speed limit on this shaft, unit: rpm, over: 0, meaning: Of an insert bearing.}
  scheduled_interval: {label: makers' greasing interval, unit: h, meaning: "Of a housed unit, by its temperature and surroundings."}
  unit_interval: {label: greasing interval of the unit, unit: h, meaning: "The makers' interval, or less where the speed or load requires it."}

checks:
  mounting: {title: Mounting, value: mounting, remedies: [bearing]}

rules:
  # ── When a unit is offered
  - id: insert.may-serve
    when:
      {type: insert_ball, stated_mounting: none, rotating_ring: inner, precision: normal, stiff: false, quiet: false,
       housing: {given: false}, seat_stated: {known: false}, housing_material: {given: false}, max_outside_diameter: {known: false},
       counter_bearing: {given: false}}
    set: {unit_may_serve: true}
    because: The shaft turns, and nothing is stated that calls for a machined housing.
    source: judgement

  - id: insert.wanted
    when: {type: insert_ball}
    source: judgement
    table:
      when: [unit_may_serve, inch_shaft]
      set: [unit_wanted]
      also: [when, because]
      ordered: true
      partial: true
      rows:
        asked:
          [any, any, asked, {any: [{stated_mounting: {not: none}}, {type: {given: true}}, {insert_named: true}, {task: review}]}, The case asks for it.]
        inch-bar: [true, true, bar, {machine: [fan, agricultural, conveyor_roller]}, "A {machine} on an inch shaft is built from bar stock and housed units."]
        plain-bar: [true, any, bar, {plain_shaft: true}, The shaft is plain bar.]
        inch: [true, true, inch, ~, Inserts are made for inch shafts.]
        machine:
          [true, any, machine, {machine: [fan, agricultural, conveyor_roller], asked_bore: 19..60, support_role: {known: false}},
           "A small {machine} often runs in housed units."]

  - id: insert.not-wanted
    when: {type: insert_ball, task: recommend, unit_wanted: {known: false}}
    exclude: type
    because: A housed unit suits a plain shaft on a frame with no machined seats. State mounting to ask for one.
    source: judgement

  - id: insert.points
    source: judgement
    table:
      when: [unit_wanted]
      prefer: type
      also: [because]
      rows:
        asked: [asked, 100, "it slides onto a plain shaft, and aligns itself in its housing"]
        bar: [bar, 125, "it slides onto plain bar, and its housing bolts to the frame"]
        inch: [inch, 68, "it is stocked for inch shafts, and needs no machined seat"]
        machine: [machine, 78, "a {machine} of this size often runs in housed units, which need no machined seat"]

  - id: insert.mounting
    when: {type: insert_ball, task: recommend, unit_wanted: {known: true}, insert_named: {known: false}}
    assume: {mounting: pillow_block}
    because: No mounting was stated, and a pillow block is the most common unit.
    source: judgement

  - id: insert.housing
    when: {type: insert_ball}
    because: The most common housing for this mounting ({mounting}).
    source: {fyh: technical part}
    table:
      when: [mounting]
      set: [housing_form]
      partial: true
      rows:
        pillow-block: [pillow_block, P]
        flange: [flange_unit, F]
        take-up: [take_up, T]

  - id: insert.other-mounting
    when: {type: insert_ball, mounting: [seat, plummer_block], task: recommend}
    exclude: type
    because: The outer ring of an insert is spherical, and fits only the housing of a unit.
    source: {skf: p. 362}

  - id: insert.other-type
    when: {type: {not: insert_ball}, mounting: [pillow_block, flange_unit, take_up], task: recommend}
    exclude: type
    because: The housing of a {mounting} takes only an insert bearing.
    source: judgement

  - id: insert.check-mounting
    when: {stated_mounting: {not: none}}
    source: {skf: p. 362, judgement: the other types}
    table:
      when: [type, mounting]
      set: [check.mounting]
      also: [because]
      partial: true
      rows:
        no-unit: [insert_ball, [seat, plummer_block], fail, "The outer ring of an insert is spherical, and does not fit a {mounting}."]
        no-insert: [{not: insert_ball}, [pillow_block, flange_unit, take_up], fail,
          "The housing of a {mounting} takes only an insert bearing. For a split housing, state mounting as plummer_block."]

  - id: insert.no-such-unit
    when: {task: recommend, housing_form: {not: none}, maker: makers, series: [UC 2, UC X, UC 3], unit: {known: false}}
    exclude: bearing
    because: No maker lists {bearing} in this housing.
    source: {fyh: technical part}

  - id: insert.not-made
    when:
      type: insert_ball
      task: recommend
      any: [{precision: {not: normal}}, {electric_current: true}, {temperature: 100..}, {coldest: {below: -20}}]
    exclude: type
    because: >-
      A standard insert is made in the Normal class, is not insulated, and works from {−20 to 100 °C}. Makers have special
      units for heat and cold.
    source: {fyh: Table 2.3}

  - id: insert.series
    when: {type: insert_ball}
    because: Series {series} is heavier and less often stocked than UC 2.
    source: judgement
    table:
      when: [series_number]
      prefer: bearing
      partial: true
      rows:
        medium: [X, -6]
        heavy: [3, -7]

  # ── Load, tilt and speed
  - id: insert.form
    when: {type: insert_ball}
    set: {construction: deep_groove, axial_share: 0.25}
    priority: special
    because: Inside, an insert is a deep groove bearing. Its set screws or collar hold at least a quarter of C0 along the shaft.
    source: {skf: p. 353}

  - id: insert.misalignment
    when: {type: insert_ball}
    priority: special
    source: {skf: p. 351, fyh: Fig. 1.2}
    table:
      when: [rotating_ring]
      set: [permitted_misalignment, largest_misalignment]
      also: [because, source]
      rows:
        in-its-housing:
          [[inner, none], 2, 3, "It swivels in its housing when it is mounted; beyond 2° grease no longer reaches it.", ~]
        turning-housing:
          [[outer, both], 0.057, 0.167, "A housing that turns would have to swivel all the time, so only the balls take the tilt.",
           {skf: pp. 251 and 351}]

  - id: insert.typical-speed
    when: {type: insert_ball}
    set: {typical_speed_factor: 170000}
    priority: special
    because: The lowest n·dm among the limits of standard inserts.
    source: {fyh: Table 6.1}

  - id: insert.speed-share
    when: {type: insert_ball}
    because: The share of its limiting speed that an insert reaches on a shaft of class {shaft_fit}.
    source: {fyh: Table 6.2, skf: "p. 355, Table 9"}
    table:
      when: [shaft_grade, series]
      set: [shaft_speed_share]
      ordered: true
      rows:
        h6: [..6, any, 1]
        h7-jis: [..7, &jis [UC 2, UC X, UC 3, SB 2, SA 2], 0.8]
        h7: [..7, any, 0.55]
        h8-jis: [..8, *jis, 0.5]
        h8: [..8, any, 0.38]
        h9-jis: [..9, *jis, 0.2]
        h9: [..9, any, 0.13]
        h11: [any, any, 0.09]

  - id: insert.speed
    when: {fitted_speed_limit: {known: true}, shaft_fit_settled: true}
    set: {speed_limit: {fact: fitted_speed_limit}}
    priority: special
    because: On a shaft of class {shaft_fit} an insert reaches {shaft_speed_share} of its limiting speed.
    source: {fyh: Table 6.2, skf: p. 355}

  # ── Fits and clearance
  - id: insert.shaft-fit
    when: {type: insert_ball}
    because: the insert slides on and is locked, and at this speed and a P/C of {load_ratio} the shaft may be no looser
    source: {skf: "p. 358, Table 11, and p. 355", judgement: h6 under shock}
    priority: {above: fit.shaft.as-raceway}
    table:
      when: [load_ratio, listed_speed_share, shock]
      set: [shaft_fit, accepted_shaft_fits]
      also: [because]
      ordered: true
      rows:
        h9: [..0.02, ..0.13, [none, light], h9, [h9, h10, h11, j6, j7], ~]
        h8: [..0.035, ..0.38, [none, light], h8, [h8, j6, j7], ~]
        h7: [..0.05, ..0.55, [none, light], h7, [h7, j6, j7], ~]
        h6: [any, any, any, h6, [h6, j6], "the insert slides on and is locked, and load, shock or speed requires a close fit"]

  - id: insert.no-seat
    when: {type: insert_ball}
    not_applicable: [housing_fit, check.housing_fit, check.housing_expansion]
    because: the insert comes fitted to its housing
    source: {skf: p. 362}

  - id: insert.no-interference
    when: {type: insert_ball}
    not_applicable: [bore_lower, outside_lower, needed_interference, check.creep, check.ring_stress, check.clearance]
    because: The bore of an insert is made over size and is locked to the shaft, so no fit reduces its clearance.
    source: {skf: "p. 352, Tables 5 and 6"}

  - id: insert.clearance
    when: {type: insert_ball, task: recommend}
    set: {clearance: CN}
    priority: {above: clearance.c5}
    because: an insert is stocked with one clearance, which no fit reduces
    source: {skf: p. 350, fbj: section 3.2}

  # ── Seals and grease
  - id: insert.seal-limits
    when: {type: insert_ball, seal_material: nbr}
    set: {seal_min_temperature: -20, seal_max_temperature: 100}
    priority: {above: seal.limits.spherical}
    because: The range of a standard unit.
    source: {fyh: Table 2.3}

  - id: insert.grease
    when: {type: insert_ball, lubrication: grease, viscosity_40: {given: false}, environment: {not: vacuum}}
    priority: {above: lubricant.food}
    table:
      when: [food_contact, material]
      set: [lubricant]
      also: [because, source]
      rows:
        usual: [false, {not: stainless_steel}, SKF LGMT 2, a unit comes filled with a grease of this kind, {skf: p. 348, fyh: Table 14.4}]
        stainless: [false, stainless_steel, SKF LGFG 2, a stainless unit comes filled with a food-grade grease, {skf: p. 342, fyh: Table 2.3}]
        food: [true, any, SKF LGFG 2, it is made for incidental contact with food, judgement]

  - id: insert.food-fill
    when: {type: insert_ball, food_contact: true, lubricant: {given: false}, material: {not: stainless_steel}}
    note: confirm
    because: The standard fill of an insert is not food grade. Order the unit with a food-grade grease.
    source: {skf: p. 348}

  - id: insert.food-fill.not-stated
    when: {type: insert_ball, food_contact: true, lubricant: {given: false}, task: review}
    check: {lubricant_grade: unknown}
    because: State lubricant. Only a stainless insert is usually filled with a food-grade grease.
    source: {skf: pp. 342 and 348}

  - id: insert.regreased
    when: {type: insert_ball, lubrication: grease}
    priority: {above: special}
    source: {skf: p. 349, fbj: section 3.1}
    table:
      when: [sealed_for_life]
      set: [regreased]
      also: [when, because]
      ordered: true
      rows:
        no-nipple: [any, false, {any: [{series: RAE 2}, {housing_form: [PP, PF, PFL]}]}, This unit has no way in for fresh grease.]
        for-life: [true, false, ~, It is to run with no regreasing.]
        nipple: [false, true, ~, A unit is regreased through the nipple of its housing.]

  - id: insert.grease-hole
    when: {type: insert_ball, regreased: true}
    set: {grease_groove: true}
    because: Grease enters through a hole in the outer ring.
    source: {skf: pp. 113 and 349}

  - id: insert.schedule
    when: {type: insert_ball, regreased: true}
    because: The makers' interval for a unit at {temperature} in {environment} surroundings.
    source: {fyh: Table 14.4, judgement: eight hours of running per day}
    table:
      when: [temperature, environment]
      set: [scheduled_interval]
      partial: true
      rows:
        cool-dusty: [..50, dusty, 2900]
        cool-wet: [..50, &wet [wet, washdown, corrosive], 970]
        warm-clean: [50..70, clean, 2900]
        warm-dusty: [50..70, dusty, 970]
        warm-wet: [50..70, *wet, 240]
        hot-clean: [70.., clean, 1450]
        hot-dusty: [70.., dusty, 480]
        hot-wet: [70.., *wet, 110]

  - id: insert.interval
    when: {unit_interval: {known: true}}
    set: {relubrication_interval: {fact: unit_interval}}
    priority: special
    because: Fresh grease also pushes dirt and water out of a unit's seals.
    source: {skf: p. 348}

  # ── What to tell the designer
  - id: insert.order-the-unit
    when: {unit: {known: true}, task: recommend}
    note: design
    because: Order {unit} as one part. It is the insert {insert} in its housing.
    source: {fyh: technical part}

  - id: insert.hint
    when:
      {task: recommend, stated_mounting: none, mounting: {known: false}, machine: [fan, agricultural], support_role: locating,
       asked_bore: 19..60, type: {not: insert_ball}}
    note: design
    because: If the frame has no machined seats, state mounting as pillow_block to get housed units.
    source: judgement

  - id: insert.layout
    when: {span: {known: true}, stated_mounting: housed}
    set: {layout: locating_non_locating}
    priority: {above: layout.adjusted, below: layout.stated-bearings}
    because: bolted housings cannot be adjusted against each other, so one holds the shaft and the other lets it grow
    source: judgement

  - id: insert.can-slide
    when: {type: insert_ball, support_role: {known: true}, position: non_locating}
    set: {can_slide: true}
    because: The shaft slides in the bore of the free insert.
    source: {skf: p. 356}

  - id: insert.notes
    when: {type: insert_ball}
    note: design
    source: {skf: pp. 351 and 356}
    table:
      when: [position, misalignment, housing_form]
      also: [because, source]
      partial: true
      ordered: true
      rows:
        pressed-steel:
          [any, any, [PP, PF, PFL], "A pressed steel housing carries far less than its insert, and cannot swivel once it is bolted. Check its own rating.",
           {skf: p. 351, judgement: the rating}]
        free-end:
          [non_locating, any, any, "An insert does not slide in its housing. At a low speed and load, let the shaft slide in it, on a dog-point screw in a groove; otherwise keep the span short or the frame flexible.", ~]
        tilt: [any, 0.167.., any, "A unit compensates for misaligned housings, but only a few minutes of arc of a tilt that turns with the shaft.", ~]

  - id: insert.checklist
    when: {type: insert_ball, bearing: {known: true}}
    note: mounting
    because: >-
      The shaft is straight and free of burrs. The housings are bolted down first, on a flat face, and then the set screws or
      collars are locked to the maker's torque.
    source: {skf: pp. 359-360, judgement: the order}
