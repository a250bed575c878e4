# Every fact that a rule or formula may read or set. docs/rules.md describes the fields.
# A fact with a `group` is a key of a case; one with a `question` may be asked in the interview.
stages: [case, type, row, bearing, shaft, sharing, pair]

facts:
  # ── About
  name: {group: About, label: name, type: text, meaning: What the position is called., aliases: [tag, Наименование, Название]}
  machine:
    group: About
    label: machine
    type: choice
    choices:
      electric_motor: electric motor
      pump: pump
      fan: fan
      compressor: compressor
      gearbox: gearbox
      conveyor_roller: conveyor roller
      vibrating_screen: vibrating screen
      crusher: crusher
      wheel_hub: wheel hub
      sheave: sheave
      crane: crane
      spindle: spindle
      machine_tool: machine tool
      agricultural: farm machine
      appliance: household appliance
      rolling_mill: rolling mill
      paper_machine: paper machine
      kiln: rotary kiln
      general: general machine
    synonyms:
      {motor: electric_motor, other: general, screen: vibrating_screen, электродвигатель: electric_motor, насос: pump,
       вентилятор: fan, редуктор: gearbox, дробилка: crusher}
    meaning: It supplies the usual life, shock and motion, unless you state them.
    question: What kind of machine is it?
    typical: general
    aliases: [Машина]

  # ── Load
  radial_load:
    {group: Load, label: radial load, symbol: Fr, unit: N, min: 0, max: 1e9, typical: 3 kN,
     meaning: "The steady load across the shaft, on this bearing or pair.",
     question: What load acts across the shaft on this bearing?, aliases: [Fr, radial, radial force, Радиальная нагрузка]}
  axial_load:
    {group: Load, label: axial load, symbol: Fa, unit: N, min: 0, max: 1e9, typical: "0",
     meaning: The load along the shaft that this bearing carries.,
     question: What load acts along the shaft?, aliases: [Fa, axial, axial force, thrust, Осевая нагрузка]}
  axial_direction:
    {group: Load, label: axial direction, type: choice, choices: {one: one way, both: both ways}, typical: one,
     meaning: Whether the axial load reverses., question: Does the axial load push one way or both ways?}
  peak_load:
    {group: Load, label: peak load, symbol: Fpeak, unit: N, min: 0, max: 1e9,
     meaning: "The highest brief load, in the direction of the larger steady load. It decides static safety."}
  shock:
    group: Load
    label: shock
    type: choice
    choices: {none: none, light: light, moderate: moderate, heavy: heavy}
    synonyms: {"no": none, medium: moderate, нет: none}
    meaning: Impact on top of the stated load. It sets the load factor and tightens the fits.
    question: How much shock is there (light for gears and belts, heavy for crushers)?
    typical: none
  load_factor:
    {group: Load, label: load factor, symbol: fd, min: 1, max: 10,
     meaning: "Multiplies the load for life, in place of the factor that `shock` gives."}
  rotation_factor:
    {group: Load, label: rotation factor, symbol: V, min: 1, max: 2,
     meaning: "Multiplies the radial load, as older methods do for a turning outer ring."}
  rotating_load:
    {group: Load, label: rotating load, symbol: Fu, unit: N, min: 0, max: 1e9,
     meaning: An unbalance force on top of the fixed radial load.}

  # ── Motion
  speed:
    {group: Motion, label: speed, symbol: n, unit: rpm, min: 0, max: 1e6, typical: "1450",
     meaning: The speed of one ring relative to the other., question: How fast does it turn?,
     aliases: [n, rpm, rotational speed, Drehzahl, Частота вращения, Обороты, Скорость]}
  rotating_ring:
    group: Motion
    label: turning ring
    type: choice
    choices: {inner: the shaft, outer: the housing, both: both, none: neither}
    synonyms: {shaft: inner, housing: outer, внутреннее: inner, наружное: outer}
    meaning: The shaft turns in a motor or pump; the housing in a wheel or conveyor roller.
    question: Which part turns?
    typical: inner
  load_direction:
    group: Motion
    label: load direction
    type: choice
    choices: {fixed: fixed, with_inner: turning with the shaft, with_outer: turning with the housing, indeterminate: changing}
    meaning: Whether the radial load keeps its direction or turns with a ring.
    question: Does the radial load keep its direction, like a weight or a belt pull?
    typical: fixed
  oscillating: {group: Motion, label: oscillating, type: flag, meaning: The bearing swings to and fro and makes no full turns.}
  misalignment:
    {group: Motion, label: misalignment, symbol: θ, unit: deg, min: 0, max: 45, typical: "0",
     meaning: "The angle between the rings, from shaft bending or housings out of line.",
     question: "How far can the shaft tilt in the housing (0 in one machined housing, 0.5 with separate ones)?",
     aliases: [Перекос]}
  vertical_shaft:
    {group: Motion, label: vertical shaft, type: flag, meaning: "The shaft stands upright, so grease drains from the bearing."}

  # ── Space
  bore:
    {group: Space, label: bore, symbol: d, unit: mm, min: 0.5, max: 3000, stage: bearing, typical: "40",
     meaning: The shaft diameter at the seat., question: What is the shaft diameter at the bearing?,
     aliases: [d, shaft diameter, inner diameter, Диаметр вала, Внутренний диаметр]}
  min_bore:
    {group: Space, label: smallest bore, unit: mm, min: 0.5, max: 3000, meaning: The least shaft diameter; a larger one may be proposed.}
  max_outside_diameter:
    {group: Space, label: largest outside diameter, unit: mm, min: 1, max: 10000, meaning: The room in the housing., aliases: [Dmax]}
  max_width:
    {group: Space, label: largest width, unit: mm, min: 0.5, max: 5000,
     meaning: The room along the shaft; a pair must fit in it whole., aliases: [Bmax]}
  position:
    group: Space
    label: position
    type: choice
    choices: {locating: locating, non_locating: non-locating}
    synonyms: {fixed: locating, floating: non_locating, free: non_locating, фиксирующая: locating, плавающая: non_locating}
    meaning: Whether this bearing holds the shaft lengthwise or must let it grow.
    question: Does this bearing hold the shaft lengthwise (locating), or let it slide?
    typical: locating
  housing:
    {group: Space, label: housing, type: choice, choices: [solid, split], typical: solid,
     meaning: A housing in one piece or in two halves., question: Is the housing solid or split in two halves?}
  housing_material:
    group: Space
    label: housing material
    type: choice
    choices: [steel, cast_iron, light_alloy]
    synonyms:
      {aluminium: light_alloy, aluminum: light_alloy, aluminium_alloy: light_alloy, magnesium: light_alloy, iron: cast_iron,
       сталь: steel, чугун: cast_iron, алюминий: light_alloy}
    meaning: A light alloy grows away from the ring when warm.

  # ── Demands
  life:
    {group: Demands, label: life asked, symbol: Lh, unit: h, min: 0.01, max: 1e7, typical: "20000",
     meaning: The running hours that the bearing must reach., question: How many running hours must it last?,
     aliases: [Lh, L10h, required life, Ресурс, Долговечность]}
  reliability:
    {group: Demands, label: reliability, symbol: R, unit: "%", min: 90, max: 99.95,
     meaning: The share of bearings that must reach that life.}
  life_basis:
    {group: Demands, label: life basis, type: choice, choices: [both, basic, modified],
     meaning: "Which life must reach the target: a1·L10h (basic), a1·a_ISO·L10h (modified), or both."}
  precision:
    group: Demands
    label: precision class
    type: choice
    choices: {normal: Normal, P6: P6, P5: P5, P4: P4, P2: P2}
    synonyms:
      {p0: normal, pn: normal, "0": normal, "6": P6, "5": P5, "4": P4, "2": P2, standard: normal, high: P5, "true": P5, "yes": P5,
       "false": normal, "no": normal}
    meaning: The tolerance class that the running accuracy calls for.
  quiet: {group: Demands, label: quiet running, type: flag, meaning: Noise matters.}
  low_friction: {group: Demands, label: low friction, type: flag, meaning: Friction torque matters.}
  stiff: {group: Demands, label: stiffness, type: flag, meaning: The shaft must hardly move under load.}
  sealed_for_life:
    {group: Demands, label: sealed for life, type: flag, typical: "no",
     meaning: Nobody will ever regrease it., question: Must it run with no regreasing at all?}
  food_contact:
    {group: Demands, label: food contact, type: flag, typical: "no", meaning: The lubricant may touch food.,
     question: Can the lubricant touch food?}
  electric_current:
    {group: Demands, label: current through the bearing, type: flag, typical: "no",
     meaning: "Current may pass from shaft to housing, as in an inverter-fed motor.",
     question: Can electric current pass through the bearing (an inverter-fed motor)?}

  # ── Surroundings
  temperature:
    {group: Surroundings, label: temperature, symbol: T, unit: °C, min: -273, max: 1000, typical: "70",
     meaning: "Of the bearing itself in steady running, not of the air around it.", question: How hot does the bearing run?,
     aliases: [T, t, temp, operating temperature, bearing temperature, Температура]}
  min_temperature:
    {group: Surroundings, label: lowest temperature, symbol: Tmin, unit: °C, min: -273, max: 1000, meaning: At the coldest start.,
     aliases: [Tmin]}
  temperature_rise:
    {group: Surroundings, label: rise over the surroundings, symbol: ΔTa, unit: K, min: 0, max: 500,
     meaning: How much warmer the bearing runs than the air around it.}
  ring_temperature_difference:
    {group: Surroundings, label: ring temperature difference, symbol: ΔT, unit: K, min: -200, max: 300,
     meaning: How much warmer the inner ring runs than the outer.}
  environment:
    group: Surroundings
    label: environment
    type: choice
    choices: [clean, dusty, wet, washdown, corrosive, vacuum]
    synonyms: {dirty: dusty, dust: dusty, humid: wet, чисто: clean, пыль: dusty, влага: wet}
    meaning: What the seals must keep out.
    question: What is it like around the bearing?
    typical: clean
    aliases: [Среда]
  contamination_factor:
    {group: Surroundings, label: contamination factor, symbol: ec, min: 0, max: 1,
     meaning: "The ec of ISO 281, from 0 (filthy) to 1 (laboratory)."}

  # ── Choices
  type:
    group: Choices
    label: type
    type: choice
    stage: type
    choices:
      deep_groove_ball: deep groove ball
      self_aligning_ball: self-aligning ball
      angular_contact_ball: angular contact ball
      four_point_ball: four-point contact ball
      cylindrical_roller: cylindrical roller
      needle_roller: needle roller
      spherical_roller: spherical roller
      tapered_roller: tapered roller
      thrust_ball: thrust ball
      cylindrical_roller_thrust: cylindrical roller thrust
      spherical_roller_thrust: spherical roller thrust
      angular_contact_thrust_ball: angular contact thrust ball
      tapered_roller_thrust: tapered roller thrust
      wound_roller: wound roller
      combined: combined radial and thrust
      spherical_plain: spherical plain
      cam_roller: cam roller
    synonyms:
      {deep_groove: deep_groove_ball, tapered: tapered_roller, cylindrical: cylindrical_roller, needle: needle_roller,
       angular_contact: angular_contact_ball}
    meaning: The kind of bearing.
    aliases: [bearing type, Тип]
  bearing:
    {group: Choices, label: bearing, type: text, stage: row, typical: 6208-2RS1/C3, meaning: "A designation: ISO, GOST or ADR.",
     aliases: [designation, bearing number, bearing no, Номер подшипника, Подшипник, Обозначение]}
  designation_system:
    {group: Choices, label: designation system, type: choice, choices: {iso: ISO, gost: GOST}, synonyms: {гост: gost},
     meaning: Settles a number that has two readings.}
  design:
    group: Choices
    label: design
    type: choice
    stage: type
    choices:
      [plain, NU, N, NJ, NUP, NF, NH, NP, NJP, NUJ, NN, NNU, single_row, double_row, four_row, double_direction, matched_pair,
       snap_ring, filling_slot, flanged, drawn_cup, no_inner_ring, cage_assembly, miniature, precision, thin_section, special]
    meaning: The form within the type, such as the flanges of a cylindrical roller bearing.
  arrangement:
    group: Choices
    label: arrangement
    type: choice
    stage: type
    choices: {single: single, back_to_back: back-to-back pair, face_to_face: face-to-face pair, tandem: tandem pair}
    synonyms: {db: back_to_back, o: back_to_back, df: face_to_face, x: face_to_face, dt: tandem}
    meaning: One bearing or a pair at this position. On an adjusted shaft, how the two bearings face each other.
  counter_bearing: {group: Choices, label: counter-bearing, type: flag, meaning: Another bearing on the shaft is adjusted against this one.}
  shaft_fit:
    {group: Choices, label: shaft fit, type: text, stage: bearing, advice: advised_shaft_fit,
     pattern: &shaft_class "([d-hjkmnprs]|js)([4-9]|1[01])",
     meaning: "The ISO 286 class of the shaft seat, such as k6.", aliases: [shaft tolerance, Посадка на вал, Посадка вала]}
  housing_fit:
    {group: Choices, label: housing fit, type: text, stage: bearing, advice: advised_housing_fit,
     pattern: &hole_class "([D-HJKMNPRS]|JS)([4-9]|1[01])",
     meaning: "The ISO 286 class of the housing bore, such as H7.", aliases: [housing tolerance, Посадка в корпус, Посадка корпуса]}
  clearance:
    group: Choices
    label: clearance
    type: choice
    stage: bearing
    choices: {C1: C1, C2: C2, CN: CN, C3: C3, C4: C4, C5: C5, adjusted: adjusted}
    synonyms: {normal: CN, c0: CN, нормальный: CN, с2: C2, с3: C3, с4: C4, с5: C5}
    advice: advised_clearance
    meaning: The internal clearance group; `adjusted` where it is set at assembly.
    aliases: [Зазор]
  cage:
    group: Choices
    label: cage
    type: choice
    stage: bearing
    choices:
      {steel: steel, stainless_steel: stainless steel, brass: brass, polyamide: polyamide, pa46: polyamide 46, peek: PEEK,
       phenolic: phenolic, light_alloy: light alloy, ptfe: PTFE, none: full complement}
    synonyms:
      {pa66: polyamide, nylon: polyamide, plastic: polyamide, bronze: brass, stainless: stainless_steel, сталь: steel,
       латунь: brass, полиамид: polyamide}
    meaning: The cage material.
    aliases: [cage material, Сепаратор]
  seal:
    group: Choices
    label: seal
    type: choice
    stage: row
    choices: {open: open, shield: shields, low_friction: low-friction seals, contact: contact seals}
    synonyms:
      {none: open, shields: shield, shielded: shield, zz: shield, 2z: shield, 2rs: contact, 2rs1: contact, sealed: contact,
       2rz: low_friction}
    meaning: The bearing's own seals.
    aliases: [Уплотнение]
  seal_material:
    {group: Choices, label: seal material, type: choice, stage: bearing,
     choices: {nbr: nitrile, fkm: fluoro rubber, ptfe: PTFE, steel: steel},
     synonyms: {nitrile: nbr, viton: fkm, fpm: fkm}, meaning: Of the bearing's own seals.}
  external_seal:
    {group: Choices, label: external seal, type: choice, stage: bearing,
     choices: {none: none, gap: gap seal, labyrinth: labyrinth, lip: lip seal},
     meaning: The seal in the housing.}
  material:
    group: Choices
    label: ring material
    type: choice
    stage: row
    choices: [bearing_steel, stainless_steel, case_hardened_steel, tool_steel, hybrid]
    synonyms: {stainless: stainless_steel, steel: bearing_steel}
    meaning: The material of the rings.
  ring_temperature_limit:
    {group: Choices, label: ring temperature limit, unit: °C, min: 50, max: 600, stage: bearing,
     meaning: The temperature for which the rings are stabilised.}
  insulation:
    {group: Choices, label: insulation, type: choice, stage: bearing,
     choices: {none: none, hybrid: ceramic balls, coated: an insulating coat},
     meaning: What stops current through the bearing.}
  bore_shape:
    {group: Choices, label: bore shape, type: choice, stage: row, choices: [cylindrical, tapered, adapter_sleeve, withdrawal_sleeve],
     meaning: "A tapered bore sits on a cone or a sleeve; `bore` is then that of the bearing."}
  lubrication:
    {group: Choices, label: lubrication, type: choice, stage: bearing, choices: {grease: grease, oil: oil, solid: dry film},
     synonyms: {масло: oil, пластичная: grease}, meaning: The kind of lubricant.}
  preferred_lubrication:
    {group: Choices, label: preferred lubrication, type: choice, choices: [grease, oil], meaning: Used wherever the bearing allows it.}
  lubricant:
    {group: Choices, label: lubricant, type: text, stage: bearing, meaning: "A grade or product, such as ISO VG 68 or Litol-24.",
     aliases: [grease, Смазка]}
  aggressive_oil:
    {group: Choices, label: aggressive lubricant, type: flag, meaning: "It has EP additives or an ester base, which age polyamide."}
  waivers: {group: Choices, label: waivers, type: records, meaning: "Findings accepted on purpose, as `check id: reason`."}

  # ── Own figures, each for one bearing
  outside_diameter:
    {group: Own figures, label: outside diameter, symbol: D, unit: mm, min: 1, max: 10000, stage: bearing,
     meaning: Of a bearing that the catalogue lacks., aliases: [D, OD, Наружный диаметр]}
  width:
    {group: Own figures, label: width, symbol: B, unit: mm, min: 0.2, max: 5000, stage: bearing,
     meaning: Of a bearing that the catalogue lacks., aliases: [B, Ширина]}
  dynamic_rating:
    {group: Own figures, label: dynamic rating, symbol: C, unit: N, min: 1, max: 1e9, stage: bearing,
     meaning: The basic dynamic load rating., aliases: [C, Cr]}
  static_rating:
    {group: Own figures, label: static rating, symbol: C0, unit: N, min: 1, max: 1e9, stage: bearing,
     meaning: The basic static load rating., aliases: [C0, C0r]}
  fatigue_limit:
    {group: Own figures, label: fatigue load limit, symbol: Cu, unit: N, over: 0, max: 1e9, stage: bearing, meaning: Cu or Pu.,
     aliases: [Cu, Pu]}
  limiting_speed:
    {group: Own figures, label: limiting speed, unit: rpm, min: 1, max: 1e7, meaning: The maker's limit for the lubricant used.}
  f0: {group: Own figures, label: calculation factor f0, symbol: f0, min: 1, max: 30, stage: bearing, meaning: Of a deep groove bearing.}
  e:
    {group: Own figures, label: catalogue e, symbol: e, min: 0.05, max: 5, stage: row,
     meaning: The ratio Fa/Fr above which the axial load counts in full.}
  y: {group: Own figures, label: catalogue Y, symbol: Y, min: 0.1, max: 15, stage: row, meaning: The axial factor above e.}
  contact_angle:
    {group: Own figures, label: contact angle, symbol: α, unit: deg, min: 1, max: 90, stage: row,
     meaning: Of an angular contact or tapered bearing.}
  viscosity_40:
    {group: Own figures, label: viscosity at 40 °C, symbol: ν40, unit: mm²/s, min: 2, max: 50000, stage: bearing,
     meaning: "Of the oil, or of a grease's base oil."}
  viscosity_100:
    {group: Own figures, label: viscosity at 100 °C, symbol: ν100, unit: mm²/s, min: 1, max: 5000, stage: bearing,
     meaning: "Of the oil, or of a grease's base oil."}

  # ── Duty cycle and whole shaft
  duty:
    group: Duty cycle
    label: duty cycle
    type: records
    fields: {share: share, radial_load: radial_load, axial_load: axial_load, speed: speed, load: load_level}
    meaning: Steps whose shares of time total 100 %. What a step leaves out comes from the case.
  supports: {group: Whole shaft, label: supports, type: records, fields: {at: at}, meaning: "Two cases, which inherit the outer keys."}
  forces:
    group: Whole shaft
    label: forces
    type: records
    fields: {name: name, at: at, radial: force, angle: direction, axial: thrust, radius: lever}
    meaning: Point forces on the shaft.
  gears:
    group: Whole shaft
    label: gears
    type: records
    fields:
      {name: name, at: at, pitch_diameter: wheel_diameter, power: power, pressure_angle: pressure_angle, helix_angle: helix_angle,
       angle: direction}
    meaning: Spur and helical gears. `angle` points to the mesh.
  belts:
    group: Whole shaft
    label: belts and chains
    type: records
    fields: {name: name, at: at, pitch_diameter: wheel_diameter, power: power, kind: drive, factor: pull_factor, angle: direction}
    meaning: Pulleys and sprockets. `angle` points to the other wheel.
  layout:
    group: Whole shaft
    label: layout
    type: choice
    stage: shaft
    choices: {locating_non_locating: locating and non-locating, adjusted: adjusted, floating: floating}
    meaning: How the two bearings hold the shaft lengthwise.
  share: {label: share of time, unit: "%", over: 0, max: 100, meaning: The step's share of the time.}
  load_level:
    {label: load level, unit: "%", min: 0, max: 1000, meaning: The step's load as a share of the loads stated outside the duty cycle.}
  at: {label: place on the shaft, unit: mm, min: -1e5, max: 1e5, meaning: The distance along the shaft from any datum.}
  force: {label: radial force, unit: N, min: -1e9, max: 1e9, meaning: The force across the shaft.}
  thrust: {label: axial force, unit: N, min: -1e9, max: 1e9, meaning: Positive toward the second support.}
  direction: {label: direction, unit: deg, min: -360, max: 360, meaning: Round the shaft from any fixed direction; 0 if left out.}
  lever:
    {label: radius, unit: mm, min: -1e4, max: 1e4,
     meaning: "How far off the axis the axial force acts, on the side that `angle` points to."}
  wheel_diameter: {label: pitch diameter, unit: mm, min: 1, max: 1e5, meaning: "Of the gear, pulley or sprocket."}
  power: {label: power, unit: kW, min: -1e6, max: 1e6, meaning: Positive where power enters the shaft and negative where it leaves.}
  pressure_angle: {label: pressure angle, unit: deg, min: 5, max: 45, meaning: The normal pressure angle; 20 if left out.}
  helix_angle:
    {label: helix angle, unit: deg, min: -60, max: 60,
     meaning: With the same sign as the power it thrusts toward the second support; 0 if left out.}
  drive:
    {label: drive, type: choice, choices: {v_belt: V-belt, flat_belt: flat belt, toothed_belt: toothed belt, chain: chain},
     meaning: A V-belt if left out.}
  pull_factor:
    {label: pull factor, min: 1, max: 10,
     meaning: "The pull on the shaft over the tangential force, in place of the usual one for the kind."}

  # ── What the adviser is asked, and what it says besides
  task: {label: task, type: choice, choices: {recommend: recommendation, review: review}}
  support_role: {label: role on the shaft, type: choice, choices: [locating, non_locating, adjusted, floating]}
  asked_bore: {label: bore asked, unit: mm}
  marked_precision: {label: class in the designation, type: choice, choices: {normal: Normal, P6: P6, P5: P5, P4: P4, P2: P2}}
  note:
    label: note
    type: choice
    choices:
      specialist: Specialist needed
      confirm: Confirm with the maker
      design: Design
      seats: Seats
      shoulders: Shoulders and fillets
      retention: Axial retention
      mounting: Mounting
      fill: Lubricant fill
      storage: Storage

  # ── Concluded about the case
  total_radial_load: {label: total radial load, symbol: Fr, unit: N}
  axial_ratio: {label: axial to radial load, symbol: Fa/Fr}
  lowest_axial_ratio: {label: lowest axial to radial load, symbol: Fa/Fr}
  unbalance: {label: rotating load against the fixed one, type: choice, choices: [none, smaller, larger]}
  mean_speed: {label: mean speed, symbol: nm, unit: rpm}
  running_speed: {label: mean running speed, symbol: n, unit: rpm}
  motion: {label: motion, type: choice, choices: [rotating, slow, oscillating, stationary]}
  inner_ring_load: {label: inner ring load, type: choice, choices: [circulating, local, oscillating, indeterminate]}
  outer_ring_load: {label: outer ring load, type: choice, choices: [circulating, local, oscillating, indeterminate]}
  coldest: {label: coldest working temperature, unit: °C}
  temperature_factor: {label: temperature factor, symbol: Kt, over: 0}
  a1: {label: reliability factor, symbol: a1, over: 0}
  needs_stainless: {label: need of stainless steel, type: choice, choices: {"no": none, preferred: preferred, required: required}}
  variant_material: {label: material of the variants offered, type: text, stage: case}
  housing_expansion: {label: expansion of the housing, symbol: αh, unit: µm/(m·K)}

  # ── Concluded about a type
  element: {label: rolling element, type: choice, choices: [ball, roller, sliding]}
  fit_group: {label: column of the fit tables, type: choice, choices: [ball, angular_ball, roller, tapered, thrust]}
  load_rule:
    {label: load rule, type: choice,
     choices: [deep_groove, filling_slot, angular, four_point, self_aligning, spherical, tapered, radial_only, thrust, spherical_thrust]}
  construction:
    label: row of the suitability table
    type: choice
    choices:
      [deep_groove, angular_single, angular_pair, self_aligning, thrust_ball, angular_thrust_single, angular_thrust_multi,
       cylindrical_flanged, cylindrical_flangeless, needle, barrel, spherical, tapered, spherical_thrust, cylindrical_thrust,
       four_point, tapered_pair]
  rating_radial: {label: rating for radial load, min: 0, max: 4}
  rating_axial: {label: rating for axial load, min: 0, max: 4}
  rating_combined: {label: rating for combined load, min: 0, max: 4}
  rating_speed: {label: rating for speed, min: 0, max: 4}
  rating_accuracy: {label: rating for running accuracy, min: 0, max: 4}
  rating_stiffness: {label: rating for stiffness, min: 0, max: 4}
  rating_quiet: {label: rating for quiet running, min: 0, max: 4}
  rating_friction: {label: rating for low friction, min: 0, max: 4}
  rating_misalignment: {label: rating for misalignment, min: 0, max: 4}
  rating_float_inside: {label: rating for growth within the bearing, min: 0, max: 4}
  rating_float_seat: {label: rating for growth on the seat, min: 0, max: 4}
  rating_locating: {label: rating for locating the shaft, min: 0, max: 4}
  separable: {label: separable rings, type: flag}
  offered_designs: {label: designs offered, type: list, stage: type}
  bearing_count: {label: bearings at the position, symbol: i, stage: type, over: 0}
  pair_speed_factor: {label: share of the limiting speed, symbol: fp, over: 0}
  precision_speed_factor: {label: gain in speed of a precision bearing, symbol: fc, over: 0}
  axial_ways: {label: axial load carried, type: choice, choices: {none: neither way, one: one way, both: both ways}}
  needs_counter_bearing: {label: need of a counter-bearing, type: flag}
  slides_inside: {label: slides within itself, type: flag}
  clearance_kind: {label: kind of clearance, type: choice, choices: [radial, axial, adjusted]}
  permitted_misalignment: {label: permitted misalignment, unit: deg}
  largest_misalignment: {label: largest misalignment, unit: deg}
  largest_axial_ratio: {label: largest Fa/Fr}
  least_axial_ratio: {label: least Fa/Fr}
  required_static_safety: {label: static safety needed, over: 0}
  life_exponent: {label: life exponent, symbol: p, over: 0}
  least_dynamic_rating: {label: least dynamic rating worth trying, symbol: Cmin, unit: N, stage: type}
  least_static_rating: {label: least static rating worth trying, symbol: C0min, unit: N, stage: type}
  typical_speed_factor: {label: cautious n·dm limit of the type, symbol: A, unit: mm/min, over: 0}
  minimum_load_share: {label: minimum load as a share of C, symbol: k}

  # ── From the catalogue row
  series: {label: series, type: text, stage: row}
  series_number: {label: series number, type: text, stage: row}
  ratings: {label: origin of the ratings, type: choice, choices: [catalogue, estimated, given], stage: row}
  maker: {label: source of the row, type: text, stage: row}
  oversize: {label: bore over the smallest that can work, unit: "%", stage: row}
  tempered_variant: {label: listed tempered variant, type: text, stage: bearing}
  mass: {label: mass, symbol: m, unit: kg, stage: bearing}
  rated_low: {label: rated below the trend of its series, type: flag, stage: bearing}
  catalogue_cage: {label: cage in the catalogue, type: choice, stage: bearing}
  grease_speed: {label: limiting speed with grease, symbol: ng, unit: rpm, stage: bearing, over: 0}
  oil_speed: {label: limiting speed with oil, symbol: no, unit: rpm, stage: bearing, over: 0}
  speed_origin: {label: origin of the limiting speed, type: choice, choices: [catalogue, estimated, given], stage: bearing}
  reference_speed: {label: thermal reference speed, unit: rpm, stage: bearing}
  kr: {label: minimum load factor, symbol: kr, stage: bearing}
  y1: {label: catalogue Y1, stage: bearing}
  y0: {label: catalogue Y0, stage: bearing}
  fillet: {label: ring chamfer, unit: mm, stage: bearing}
  shaft_shoulder: {label: shaft shoulder, unit: mm, stage: bearing}
  housing_shoulder: {label: housing shoulder, unit: mm, stage: bearing}

  # ── Load and life of a bearing
  pitch_diameter: {label: mean diameter, symbol: dm, unit: mm, over: 0}
  total_width: {label: width of the position, unit: mm}
  set_rating: {label: dynamic rating of the position, symbol: C, unit: N, over: 0}
  set_static_rating: {label: static rating of the position, symbol: C0, unit: N, over: 0}
  load_factors: {label: load factors, type: records}
  x_factor: {label: radial factor, symbol: X}
  y_factor: {label: axial factor, symbol: Y}
  x_static: {label: static radial factor, symbol: X0}
  y_static: {label: static axial factor, symbol: Y0}
  step_loads: {label: equivalent load of each step, symbol: Pi, type: list, unit: N}
  equivalent_load: {label: equivalent load, symbol: P, unit: N}
  heaviest_load: {label: heaviest equivalent load, symbol: Pmax, unit: N}
  lightest_load: {label: lightest running load, symbol: Pmin, unit: N}
  static_load: {label: equivalent static load, symbol: P0, unit: N}
  static_safety: {label: static safety, symbol: s0}
  load_ratio: {label: load ratio P/C, symbol: P/C}
  load_regime: {label: load regime, type: choice, choices: [light, normal, heavy]}
  l10_h: {label: basic rating life, symbol: L10h, unit: h}
  basic_life: {label: basic life at the reliability asked, symbol: a1·L10h, unit: h}
  cleanliness:
    {label: cleanliness, type: choice,
     choices: [extreme_cleanliness, high_cleanliness, normal_cleanliness, slight_contamination, typical_contamination,
     severe_contamination]}
  a_iso: {label: life modification factor, symbol: a_ISO}
  modified_life: {label: modified life, symbol: Lnmh, unit: h}
  best_contamination: {label: best ec that the case allows, symbol: ec}
  best_kappa: {label: best κ that the case allows, symbol: κ}
  best_modified_life: {label: modified life at best, symbol: Lbest, unit: h}
  governing_life: {label: life, symbol: L, unit: h}
  highest_axial_load: {label: highest axial load, unit: N}
  sleeve_limit: {label: axial load that a sleeve holds, unit: N}
  axial_share: {label: axial load allowed as a share of C0, symbol: k}
  axial_limit: {label: largest axial load, unit: N}
  minimum_load: {label: minimum load, symbol: Fmin, unit: N}
  speed_factor: {label: speed factor n·dm, symbol: n·dm, unit: mm/min}
  speed_limit: {label: speed limit, symbol: nlim, unit: rpm, over: 0}
  speed_ratio: {label: speed over its limit, symbol: n/nlim}

  # ── Fits and clearance of a bearing
  advised_shaft_fit: {label: advised shaft fit, type: text}
  advised_housing_fit: {label: advised housing fit, type: text}
  accepted_shaft_fits: {label: published shaft fits, type: list, pattern: *shaft_class, meaning: Shaft classes such as k6.}
  accepted_housing_fits: {label: published housing fits, type: list, pattern: *hole_class, meaning: Hole classes such as H7.}
  shaft_fit_steps: {label: steps from a published shaft fit}
  housing_fit_steps: {label: steps from a published housing fit}
  shaft_seat: {label: shaft seat, type: choice, choices: [loose, transition, tight]}
  housing_seat: {label: housing seat, type: choice, choices: [loose, transition, tight]}
  can_slide: {label: lets the shaft slide, type: flag}
  shaft_upper: {label: upper limit of the shaft, symbol: es, unit: µm}
  shaft_lower: {label: lower limit of the shaft, symbol: ei, unit: µm}
  housing_upper: {label: upper limit of the housing, symbol: ES, unit: µm}
  housing_lower: {label: lower limit of the housing, symbol: EI, unit: µm}
  bore_lower: {label: lower limit of the bearing bore, symbol: Δd, unit: µm}
  outside_lower: {label: lower limit of the outside diameter, symbol: ΔD, unit: µm}
  shaft_interference: {label: mean interference on the shaft, symbol: Ii, unit: µm}
  housing_interference: {label: mean interference in the housing, symbol: Io, unit: µm}
  needed_interference: {label: interference against creep, unit: µm}
  largest_interference: {label: interference that the ring bears, unit: µm}
  hoop_stress: {label: hoop stress, symbol: σ, unit: MPa}
  housing_loosening: {label: loosening of the housing when warm, unit: µm}
  mounting_temperature: {label: mounting temperature, unit: °C}
  shaft_runout: {label: run-out of the shaft seat, unit: µm}
  housing_runout: {label: run-out of the housing seat, unit: µm}
  inner_transfer: {label: share of the shaft fit that reaches the raceway, symbol: f1}
  outer_transfer: {label: share of the housing fit that reaches the raceway, symbol: f2}
  axial_clearance_min: {label: least axial clearance as delivered, unit: µm}
  axial_clearance_max: {label: most axial clearance as delivered, unit: µm}
  fit_loss: {label: clearance lost to the fits, symbol: Δfit, unit: µm}
  thermal_loss: {label: clearance lost to heat, symbol: Δheat, unit: µm}
  mean_clearance_cn: {label: mean operating clearance with CN, unit: µm}
  mean_clearance_c3: {label: mean operating clearance with C3, unit: µm}
  mean_clearance_c4: {label: mean operating clearance with C4, unit: µm}
  advised_clearance: {label: advised clearance, type: choice, choices: {C1: C1, C2: C2, CN: CN, C3: C3, C4: C4, C5: C5, adjusted: adjusted}}
  initial_clearance_min: {label: least clearance as delivered, symbol: Gmin, unit: µm}
  initial_clearance_max: {label: most clearance as delivered, symbol: Gmax, unit: µm}
  mounted_clearance: {label: mean clearance when mounted, unit: µm}
  operating_min: {label: least operating clearance, unit: µm}
  operating_mean: {label: mean operating clearance, unit: µm}
  operating_max: {label: most operating clearance, unit: µm}

  # ── Lubricant, cage and seals of a bearing
  grease_speed_factor: {label: n·dm limit for grease, symbol: Ag, unit: mm/min, over: 0}
  grease_strain: {label: n·dm over its limit for grease}
  grease_a: {label: speed constant of grease life, symbol: a}
  grease_b: {label: size constant of grease life, symbol: b}
  grease_service_life: {label: service life of standard grease, symbol: tf, unit: h}
  rated_viscosity: {label: rated viscosity, symbol: ν1, unit: mm²/s, over: 0}
  needed_grade: {label: viscosity at 40 °C for a full film, unit: mm²/s}
  special_fill: {label: special factory fill, type: flag}
  lubricant_stated: {label: lubricant known from the case, type: flag}
  lubricant_description: {label: lubricant's properties, type: text}
  base_oil: {label: base oil, type: text}
  thickener: {label: thickener, type: text}
  ep_additives: {label: EP additives, type: flag}
  food_grade: {label: food grade, type: flag}
  vacuum_grade: {label: vacuum grade, type: flag}
  water_resistant: {label: water resistant, type: flag}
  viscosity_assumed: {label: viscosity is unpublished, type: flag}
  lubricant_min_temperature: {label: lubricant's lowest temperature, unit: °C}
  lubricant_max_temperature: {label: lubricant's highest temperature, unit: °C}
  viscosity: {label: operating viscosity, symbol: ν, unit: mm²/s}
  kappa: {label: viscosity ratio, symbol: κ}
  slowest_kappa: {label: viscosity ratio on the slowest running step, symbol: κmin}
  oil_supply: {label: oil supply, type: choice, choices: {bath: oil bath, circulation: circulating oil, oil_air: oil-air or jet}}
  long_life_grease: {label: long-life grease, type: flag}
  grease_heat_credit: {label: heat that the grease stands beyond lithium grease, symbol: Tc, unit: K}
  grease_load_derating: {label: load factor on grease life, symbol: kP}
  grease_shaft_derating: {label: shaft factor on grease life, symbol: kv}
  longest_grease_life: {label: longest grease life quoted, symbol: tmax, unit: h}
  grease_life: {label: grease life, symbol: tg, unit: h}
  grease_needed: {label: time that the grease must last, unit: h}
  grease_life_share: {label: grease life over the life asked}
  regreased: {label: regreased in service, type: flag}
  fill_share: {label: share of the free space filled, symbol: k}
  first_fill: {label: first fill of the bearing, unit: g}
  relubrication_share: {label: share of grease life between regreasings, symbol: k}
  relubrication_interval: {label: relubrication interval, unit: h}
  relubrication_quantity: {label: relubrication quantity, unit: g}
  cage_min_temperature: {label: cage's lowest temperature, unit: °C}
  cage_max_temperature: {label: cage's highest temperature, unit: °C}
  seal_min_temperature: {label: seal's lowest temperature, unit: °C}
  seal_max_temperature: {label: seal's highest temperature, unit: °C}
  lip_speed: {label: rubbing speed, symbol: v, unit: m/s}
  lip_material:
    {label: lip material, type: choice, choices: {nbr: nitrile, acrylic: acrylic, silicone: silicone, fkm: fluoro rubber, ptfe: PTFE}}

  # ── A whole shaft
  first_at: {label: place of the first support, symbol: x1, unit: mm, stage: shaft}
  second_at: {label: place of the second support, symbol: x2, unit: mm, stage: shaft}
  first_kind: {label: bearing stated for the first support, type: choice, stage: shaft, choices: [free, needs_counter, one_way, both_ways]}
  second_kind:
    {label: bearing stated for the second support, type: choice, stage: shaft, choices: [free, needs_counter, one_way, both_ways]}
  first_position: {label: position stated for the first support, type: choice, choices: [locating, non_locating], stage: shaft}
  second_position: {label: position stated for the second support, type: choice, choices: [locating, non_locating], stage: shaft}
  point_forces: {label: forces on the shaft, type: records, stage: shaft}
  span: {label: span, symbol: l, unit: mm, over: 0}
  overhung: {label: overhung load, type: flag}
  first_radial: {label: radial load on the first support, symbol: Fr1, unit: N, stage: shaft}
  second_radial: {label: radial load on the second support, symbol: Fr2, unit: N, stage: shaft}
  shaft_thrust: {label: thrust toward the second support, symbol: Ka, unit: N, stage: shaft}
  thrust_ratio: {label: thrust over the radial loads}
  shaft_warmth: {label: warmth of the shaft over the housing, symbol: ΔTs, unit: K}
  growth: {label: growth of the shaft against the housing, symbol: Δl, unit: µm}
  facing:
    {label: facing of the adjusted bearings, type: choice, choices: {back_to_back: back to back, face_to_face: face to face},
     stage: shaft}
  locating_support: {label: locating support, stage: shaft}
  same_part_allowance: {label: points given up for one part at both ends, stage: shaft}
  first_unbalance: {label: rotating load on the first support, unit: N, stage: shaft}
  second_unbalance: {label: rotating load on the second support, unit: N, stage: shaft}
  first_induction: {label: induced thrust per radial load at the first support, symbol: k1, stage: sharing}
  second_induction: {label: induced thrust per radial load at the second support, symbol: k2, stage: sharing}
  first_axial: {label: axial load on the first support, symbol: Fa1, unit: N, stage: sharing}
  second_axial: {label: axial load on the second support, symbol: Fa2, unit: N, stage: sharing}
  first_axial_ways: {label: axial load carried by the first bearing, type: choice, choices: [none, one, both], stage: pair}
  second_axial_ways: {label: axial load carried by the second bearing, type: choice, choices: [none, one, both], stage: pair}
  first_can_slide: {label: the first bearing lets the shaft slide, type: flag, stage: pair}
  second_can_slide: {label: the second bearing lets the shaft slide, type: flag, stage: pair}
  first_support_role: {label: role of the first bearing, type: choice, choices: [locating, non_locating, adjusted, floating], stage: pair}
  second_support_role: {label: role of the second bearing, type: choice, choices: [locating, non_locating, adjusted, floating], stage: pair}
  first_needs_counter_bearing: {label: the first bearing needs a counter-bearing, type: flag, stage: pair}
  second_needs_counter_bearing: {label: the second bearing needs a counter-bearing, type: flag, stage: pair}
  first_l10_h: {label: basic rating life of the first bearing, symbol: L1, unit: h, stage: pair}
  second_l10_h: {label: basic rating life of the second bearing, symbol: L2, unit: h, stage: pair}
  first_equivalent_load: {label: equivalent load of the first bearing, unit: N, stage: pair}
  second_equivalent_load: {label: equivalent load of the second bearing, unit: N, stage: pair}
  first_element: {label: rolling element of the first bearing, type: text, stage: pair}
  second_element: {label: rolling element of the second bearing, type: text, stage: pair}
  system_l10_h: {label: life of the two bearings together, symbol: L10h, unit: h}
