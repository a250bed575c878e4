# The keys of a case, and the fields of its entries. docs/rule-reference.md describes the fields of a fact.
# A fact with a `group` is a key of a case; one with a `question` may be asked in the interview.
# `fix`, `relax`, `weight` and `rarity` are judgement; rules/policy says how they are used.
# The interview shows `meaning` as a hint under the question, so it must add to the question.
facts:
  # ── About
  name:
    {group: About, label: name, type: text, meaning: What the position is called., aliases: [tag, Наименование, Название],
     roles: [told_to_shaft, not_inherited]}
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
      # New choices go last, since the interview numbers them.
      traction_motor: traction motor
      conveyor_pulley: conveyor pulley
      vibrator: vibrator
      axlebox: railway axlebox
      crane_wheel: crane wheel
      paper_dryer: paper dryer
      kiln_truck: kiln truck
    synonyms:
      {motor: electric_motor, other: general, screen: vibrating_screen, idler: conveyor_roller, blower: fan, trailer: wheel_hub,
       roll_neck: rolling_mill, электродвигатель: electric_motor, насос: pump,
       вентилятор: fan, редуктор: gearbox, дробилка: crusher}
    meaning: It supplies the usual life, shock and motion, unless you state them.
    question: What kind of machine is it?
    typical: general
    aliases: [Машина]
    roles: [everyday_word, told_to_shaft]

  # ── Load
  radial_load:
    {group: Load, label: radial load, symbol: Fr, unit: N, min: 0, max: 1e9, typical: 3 kN,
     meaning: "The steady force of weights, belts and gears. A pair of bearings counts as one.",
     question: "What load acts across the shaft on this bearing?", aliases: [Fr, radial, radial force, Радиальная нагрузка],
     roles: [load, step], fix: {to: limit, times: 1.11}}
  axial_load:
    {group: Load, label: axial load, symbol: Fa, unit: N, min: 0, max: 1e9, typical: "0",
     meaning: "The thrust of an impeller, a helical gear or a hanging rotor that this bearing takes; 0 if it takes none.",
     question: "What load acts along the shaft?", rarity: 0.25,
     aliases: [Fa, axial, axial force, thrust, Осевая нагрузка], roles: [load, step, told_to_shaft, not_inherited],
     fix: {to: limit, times: 1.11}}
  axial_direction:
    {group: Load, label: axial direction, type: choice, choices: {one: one way, both: both ways}, typical: one,
     meaning: "A thrust may reverse with the rotation or at a start, and some types take it from one side only.",
     question: "Does the axial load push one way or both ways?", roles: [told_to_shaft], rarity: 0.4}
  peak_load:
    {group: Load, label: peak load, symbol: Fpeak, unit: N, min: 0, max: 1e9,
     meaning: "The highest brief load, in the direction of the larger steady load. It decides static safety.", roles: [load]}
  shock:
    group: Load
    label: shock
    type: choice
    choices: {none: none, light: light, moderate: moderate, heavy: heavy}
    synonyms: {"no": none, medium: moderate, нет: none}
    meaning: "Impact on top of the stated load: light for gears and belts, heavy for crushers. It sets the load factor and tightens the fits."
    question: How much shock is there?
    rarity: 0.2
    typical: none
  load_factor:
    {group: Load, label: load factor, symbol: fd, min: 1, max: 10,
     meaning: "Multiplies the load for life, in place of the factor that `shock` gives."}
  rotation_factor:
    {group: Load, label: rotation factor, symbol: V, min: 1, max: 2,
     meaning: "Multiplies the radial load, as older methods do for a turning outer ring."}
  rotating_load:
    {group: Load, label: rotating load, symbol: Fu, unit: N, min: 0, max: 1e9,
     meaning: "This bearing's share of the unbalance force m·r·ω², on top of the fixed radial load.",
     question: "What centrifugal force do the turning weights give?", roles: [load, asked_for_a_load]}

  # ── Motion
  speed:
    {group: Motion, label: speed, symbol: n, unit: rpm, min: 0, max: 1e6, typical: "1450",
     meaning: "That of this shaft or wheel, not of the motor that drives it; if both rings turn, the difference.",
     question: "How fast does it turn?",
     aliases: [n, rpm, rotational speed, Drehzahl, Частота вращения, Обороты, Скорость], roles: [step, told_to_shaft],
     relax: &lowering {by: lowering, to: [0.85, 0.7, 0.5, 0.35, 0.25, 0.15, 0.1, 0.03], above: 10}}
  rotating_ring:
    group: Motion
    label: turning ring
    type: choice
    choices: {inner: the shaft, outer: the housing, both: both, none: neither}
    synonyms: {shaft: inner, housing: outer, внутреннее: inner, наружное: outer}
    meaning: The shaft turns in a motor or pump; the housing in a wheel or conveyor roller.
    question: Which part turns?
    rarity: 0.05
    typical: inner
    roles: [told_to_shaft]
  load_direction:
    group: Motion
    label: load direction
    type: choice
    choices: {fixed: fixed, with_inner: turning with the shaft, with_outer: turning with the housing, indeterminate: changing}
    meaning: "A weight or a belt pull is fixed, and an unbalance turns. The ring that the load travels round needs the tight seat."
    question: Does the radial load keep its direction?
    typical: fixed
    rarity: 0.1
  oscillating: {group: Motion, label: oscillating, type: flag, meaning: The bearing oscillates and makes no full turns.}
  misalignment:
    {group: Motion, label: misalignment, symbol: θ, unit: deg, min: 0, max: 45, typical: "0",
     meaning: "The angle between the rings: zero in one machined housing, and half a degree with separate ones or a shaft that bends.",
     question: "How far can the shaft tilt in the housing?", rarity: 0.15, aliases: [Перекос],
     roles: [told_to_shaft], relax: dropping}
  vertical_shaft:
    {group: Motion, label: vertical shaft, type: flag, meaning: "Grease then drains from the bearing, and the rotor's weight is a thrust.",
     question: "Is the shaft vertical?", typical: "no", rarity: 0.1,
     roles: [told_to_shaft]}

  # ── Space
  bore:
    {group: Space, label: bore, symbol: d, unit: mm, min: 0.5, max: 3000, stage: bearing, typical: "40",
     meaning: "The size of the seat, which strength or the hub usually sets. Without it the smallest bearing that lasts is chosen.",
     question: "What is the shaft diameter at the bearing?",
     aliases: [d, shaft diameter, inner diameter, Диаметр вала, Внутренний диаметр], roles: [from_row, read_by_shaft],
     below: [max_outside_diameter, outside_diameter], relax: larger_bore}
  min_bore:
    {group: Space, label: smallest bore, unit: mm, min: 0.5, max: 3000,
     meaning: The least shaft diameter; a larger one may be proposed., at_most: [bore], below: [max_outside_diameter]}
  max_outside_diameter:
    {group: Space, label: largest outside diameter, unit: mm, min: 1, max: 10000, meaning: The space in the housing., aliases: [Dmax],
     roles: [space_limit, shortlist_limit], relax: dropping}
  max_width:
    {group: Space, label: largest width, unit: mm, min: 0.5, max: 5000,
     meaning: The space along the shaft; a whole pair must fit in it., aliases: [Bmax], roles: [space_limit, shortlist_limit],
     relax: dropping}
  position:
    group: Space
    label: position
    type: choice
    choices: {locating: locating, non_locating: non-locating}
    synonyms: {fixed: locating, floating: non_locating, free: non_locating, фиксирующая: locating, плавающая: non_locating}
    meaning: "One end of a shaft takes the thrust, often the drive end. The other must let the warm shaft grow."
    question: Does this bearing hold the shaft axially (locating), or let it slide?
    typical: locating
    roles: [everyday_word]
    fix: {values: [locating, non_locating]}
    relax: dropping
    rarity: 0.12
  mounting:
    group: Space
    label: mounting
    type: choice
    stage: type
    choices: {seat: machined seat, pillow_block: pillow block, flange_unit: flange unit, take_up: take-up unit, plummer_block: plummer block}
    synonyms: {flange: flange_unit, take_up_unit: take_up, split_housing: plummer_block}
    meaning: "A machined seat, or a bought housing that bolts to the frame. With a bought housing, the bore is the shaft's diameter."
    question: What does the bearing sit in?
    rarity: 0.1
    roles: [names_itself, everyday_word, told_to_shaft]
    fix: {values: [plummer_block, seat]}
    relax: changing
  housing:
    {group: Space, label: housing, type: choice, choices: [solid, split], typical: solid,
     meaning: "Halves that are bolted together would pinch a tight outer ring.", question: "Is the housing solid or split in two halves?",
     roles: [everyday_word], fix: {values: [solid]}, relax: dropping, rarity: 0.1,
     listed_when: {any: [{mounting: {not: plummer_block}}, {mounting: {known: false}}]}}
  housing_material:
    group: Space
    label: housing material
    type: choice
    choices: [steel, cast_iron, light_alloy]
    synonyms:
      {aluminium: light_alloy, aluminum: light_alloy, aluminium_alloy: light_alloy, magnesium: light_alloy, iron: cast_iron,
       сталь: steel, чугун: cast_iron, алюминий: light_alloy}
    meaning: A light alloy expands more than the ring when warm.
    roles: [told_to_shaft, shaft_assumption]
    fix: {values: [cast_iron]}

  # ── Demands
  life:
    {group: Demands, label: life needed, symbol: Lh, unit: h, min: 0.01, max: 1e7, typical: "20000",
     meaning: "A year is about 2,000 hours of one shift, or 8,000 of continuous running.", question: "How many running hours must it last?", rarity: 0.45,
     aliases: [Lh, L10h, required life, life asked, Ресурс, Долговечность], roles: [told_to_shaft], fix: {to: value}, relax: *lowering}
  reliability:
    {group: Demands, label: reliability, symbol: R, unit: "%", min: 90, max: 99.95,
     meaning: The share of bearings that must reach that life., relax: dropping}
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
       "false": normal, "no": normal, abec_1: normal, abec_3: P6, abec_5: P5, abec_7: P4, abec_9: P2,
       abec1: normal, abec3: P6, abec5: P5, abec7: P4, abec9: P2}
    meaning: The tolerance class that the running accuracy needs.
    roles: [suffix, told_to_shaft]
    relax: dropping
  quiet: {group: Demands, label: quiet running, type: flag, meaning: Noise matters.}
  low_friction: {group: Demands, label: low friction, type: flag, meaning: Friction torque matters.}
  stiff: {group: Demands, label: stiffness, type: flag, meaning: The shaft must hardly move under load., roles: [told_to_shaft]}
  sealed_for_life:
    {group: Demands, label: sealed for life, type: flag, typical: "no", meaning: "The first fill of grease then limits the life, and the bearing needs its own seals.",
     question: "Must it run with no regreasing at all?", fix: {values: [false]}, relax: dropping, rarity: 0.1}
  food_contact:
    {group: Demands, label: food contact, type: flag, typical: "no", meaning: "Even an accidental drip on the product requires a food-grade (H1) lubricant.",
     question: "Can the lubricant touch food?", relax: dropping, rarity: 0.1}
  electric_current:
    {group: Demands, label: current through the bearing, type: flag, typical: "no",
     meaning: "It may in a motor that an inverter feeds, and it burns flutes into the raceways.",
     question: "Can electric current pass through the bearing?", rarity: 0.1}

  # ── Surroundings
  temperature:
    {group: Surroundings, label: temperature, symbol: T, unit: °C, min: -273, max: 1000, typical: "70",
     meaning: "Of the bearing itself in steady running, not of the air around it.", question: "How hot does the bearing run?",
     rarity: 0.3,
     aliases: [T, t, temp, operating temperature, bearing temperature, Температура], roles: [told_to_shaft, shaft_assumption],
     fix: {down_to: ambient_temperature}, relax: dropping}
  ambient_temperature:
    {group: Surroundings, label: air temperature, symbol: Ta, unit: °C, min: -273, max: 1000,
     meaning: "Of the air around the housing, at its warmest. Where temperature is not stated, it is predicted from this.",
     aliases: [Tamb, ambient, ambient temp, air temp, температура окружающей среды, температура воздуха, Umgebungstemperatur],
     roles: [told_to_shaft], relax: dropping, listed_when: {temperature: {given: false}}}
  min_temperature:
    {group: Surroundings, label: lowest temperature, symbol: Tmin, unit: °C, min: -273, max: 1000, meaning: "At a start after a winter night. Frost stiffens grease and seals.",
     question: "How cold can the bearing get?", rarity: 0.05,
     aliases: [Tmin], roles: [told_to_shaft], at_most: [temperature], relax: dropping}
  temperature_rise:
    {group: Surroundings, label: rise over the surroundings, symbol: ΔTa, unit: K, min: 0, max: 500,
     meaning: How much warmer the bearing runs than the air around it.,
     listed_when:
       {any: [{unusual_seat: true}, {least_shaft_interference: {below: needed_interference}, shaft_lower: {below: makers_shaft_lower}},
              {least_shaft_interference: {below: needed_interference}, makers_shaft_lower: {known: false}},
              {first_temperature: {known: true}, predicted_temperature: {known: false}, temperature: {given: false}}]}}
  ring_temperature_difference:
    {group: Surroundings, label: ring temperature difference, symbol: ΔT, unit: K, min: -200, max: 300,
     meaning: How much warmer the inner ring runs than the outer., fix: {values: [10, 5, 0]}}
  environment:
    group: Surroundings
    label: environment
    type: choice
    choices: [clean, dusty, wet, washdown, corrosive, vacuum]
    synonyms: {dirty: dusty, dust: dusty, humid: wet, чисто: clean, пыль: dusty, влага: wet}
    meaning: What the seals must keep out.
    question: What is it like around the bearing?
    rarity: 0.3
    typical: clean
    aliases: [Среда]
    relax: dropping
  outdoors:
    {group: Surroundings, label: outdoors, type: flag, meaning: "Rain and frost then affect the seals and the grease.",
     question: "Does the machine stand outdoors?", rarity: 0.1, roles: [everyday_word, told_to_shaft]}
  contamination_factor:
    {group: Surroundings, label: contamination factor, symbol: ec, min: 0, max: 1,
     meaning: "The ec of ISO 281, from 0 (very dirty) to 1 (laboratory)."}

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
      insert_ball: insert ball
      toroidal_roller: toroidal roller
      journal: hydrodynamic journal
      bush: plain bush
    synonyms:
      {deep_groove: deep_groove_ball, tapered: tapered_roller, cylindrical: cylindrical_roller, needle: needle_roller,
       angular_contact: angular_contact_ball, bushing: bush}
    meaning: The kind of bearing.
    aliases: [bearing type, Тип]
    roles: [names_itself, everyday_word, identity, candidate, decision, option]
    relax: dropping
    weight: 8
  bearing:
    {group: Choices, label: bearing, type: text, stage: row, typical: 6208-2RS1/C3, meaning: "A designation: ISO, GOST or ADR.",
     aliases: [designation, bearing number, bearing no, Номер подшипника, Подшипник, Обозначение],
     roles: [identity, self_evident, candidate, decision], called: [size, designation, number], relax: dropping, weight: 4}
  designation_system:
    {group: Choices, label: designation system, type: choice, choices: {iso: ISO, gost: GOST}, synonyms: {гост: gost},
     meaning: Chooses the system for a number that has two readings., roles: [variant]}
  design:
    group: Choices
    label: design
    type: choice
    stage: type
    choices:
      [plain, NU, N, NJ, NUP, NF, NH, NP, NJP, NUJ, NN, NNU, single_row, double_row, four_row, double_direction, matched_pair,
       snap_ring, filling_slot, flanged, drawn_cup, no_inner_ring, cage_assembly, miniature, precision, thin_section, special]
    meaning: The form within the type, such as the flanges of a cylindrical roller bearing.
    roles: [everyday_word, identity, option]
    relax: dropping
  arrangement:
    group: Choices
    label: arrangement
    type: choice
    stage: type
    choices: {single: single, back_to_back: back-to-back pair, face_to_face: face-to-face pair, tandem: tandem pair}
    synonyms: {db: back_to_back, o: back_to_back, df: face_to_face, x: face_to_face, dt: tandem}
    meaning: One bearing or a pair at this position. On an adjusted shaft, how the two bearings face each other.
    roles: [everyday_word, variant, suffix, stands_in, not_inherited, option]
    fix: {values: [back_to_back]}
    relax: dropping
    weight: 4
  counter_bearing: {group: Choices, label: counter-bearing, type: flag, meaning: Another bearing on the shaft is adjusted against this one.}
  shaft_fit:
    {group: Choices, label: shaft fit, type: text, stage: bearing, advice: advised_shaft_fit,
     pattern: "([d-hjkmnprs]|js)([4-9]|1[01])", meaning: "The ISO 286 class of the shaft seat, such as k6.",
     aliases: [shaft tolerance, Посадка на вал, Посадка вала], roles: [fitted, stands_in, self_evident, decision, on_same_bearing],
     called: [fit, fits, shaft, shaft_tolerance], fix: {values: [k6, m6, n6, p6, r6, js6, js5, h6]}, relax: dropping, weight: 1}
  housing_fit:
    {group: Choices, label: housing fit, type: text, stage: bearing, advice: advised_housing_fit,
     pattern: "([D-HJKMNPRS]|JS)([4-9]|1[01])", meaning: "The ISO 286 class of the housing bore, such as H7.",
     aliases: [housing tolerance, Посадка в корпус, Посадка корпуса],
     roles: [fitted, stands_in, self_evident, decision, on_same_bearing], called: [housing, housing_tolerance],
     fix: {values: [H7, JS7, K7, M7, N7, P7]}, relax: dropping, weight: 1}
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
    roles: [fitted, suffix, implied, self_evident, decision, option, on_same_bearing]
    called: [play, internal_clearance]
    fix: {values: [CN, C3, C4, C5]}
    relax: dropping
    weight: 1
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
    roles: [fitted, suffix, decision, option, on_same_bearing]
    called: [retainer]
    fix: {values: [steel, brass, peek]}
    relax: dropping
    weight: 1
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
    roles: [names_itself, variant, decision, option]
    called: [seals, shields]
    goes_with: [external_seal, seal_material]
    fix: {values: [contact, shield, open], beside: {lubricant: [open, shield, contact]}}
    relax: dropping
    weight: 1
  seal_material:
    {group: Choices, label: seal material, type: choice, stage: bearing,
     choices: {nbr: nitrile, fkm: fluoro rubber, ptfe: PTFE, steel: steel}, synonyms: {nitrile: nbr, viton: fkm, fpm: fkm},
     meaning: Of the bearing's own seals., roles: [variant, suffix, implied, option, on_same_bearing], fix: {values: [fkm, ptfe]},
     weight: 1}
  external_seal:
    {group: Choices, label: external seal, type: choice, stage: bearing,
     choices: {none: none, gap: gap seal, labyrinth: labyrinth, lip: lip seal}, meaning: The seal in the housing.,
     synonyms: {gap_seal: gap, labyrinth_seal: labyrinth, lip_seal: lip},
     roles: [detail, stands_in, option, on_same_bearing], fix: {values: [labyrinth, lip]}, weight: 1}
  material:
    group: Choices
    label: ring material
    type: choice
    stage: row
    choices: [bearing_steel, stainless_steel, case_hardened_steel, tool_steel, hybrid]
    synonyms: {stainless: stainless_steel, steel: bearing_steel}
    meaning: The material of the rings.
    roles: [everyday_word, variant, option]
    fix: {values: [stainless_steel]}
    relax: dropping
    weight: 4
  ring_temperature_limit:
    {group: Choices, label: ring temperature limit, unit: °C, min: 50, max: 600, stage: bearing,
     meaning: The temperature for which the rings are stabilised., roles: [detail, implied], fix: {values: [150, 200, 250, 300, 350]},
     relax: dropping, weight: 1}
  insulation:
    {group: Choices, label: insulation, type: choice, stage: bearing,
     choices: {none: none, hybrid: ceramic balls, coated: an insulating coat}, meaning: What stops current through the bearing.,
     roles: [detail], fix: {values: [hybrid, coated]}, weight: 1}
  bore_shape:
    {group: Choices, label: bore shape, type: choice, stage: row, choices: [cylindrical, tapered, adapter_sleeve, withdrawal_sleeve],
     meaning: "A tapered bore sits on a cone or a sleeve; `bore` is then that of the bearing.", roles: [variant]}
  lubrication:
    {group: Choices, label: lubrication, type: choice, stage: bearing, choices: {grease: grease, oil: oil, solid: dry film},
     synonyms: {масло: oil, пластичная: grease}, meaning: The kind of lubricant., roles: [names_itself, detail, stands_in, option],
     fix: {values: [oil, grease]}, relax: dropping, weight: 1}
  preferred_lubrication:
    {group: Choices, label: preferred lubrication, type: choice, choices: [grease, oil], meaning: Used wherever the bearing allows it.}
  lubricant:
    {group: Choices, label: lubricant, type: text, stage: bearing, meaning: "A grade or product, such as ISO VG 68 or Litol-24.",
     aliases: [grease, Смазка], roles: [lubricant, stands_in, self_evident, decision, on_same_bearing],
     called: [grease, oil, dry_film, lube], goes_with: [lubrication], relax: dropping, weight: 1}
  aggressive_oil:
    {group: Choices, label: aggressive lubricant, type: flag, meaning: "It has EP additives or an ester base, which age polyamide."}
  waivers:
    {group: Choices, label: waivers, type: records, meaning: "Findings accepted on purpose, as `check id: reason`.",
     roles: [told_to_shaft]}
  guessed:
    {group: Choices, label: guessed figures, type: records, roles: [bookkeeping],
     meaning: "Figures that are only guesses, as `key: value`. The answer warns of each while the case has that value."}

  # ── Own figures, each for one bearing
  outside_diameter:
    {group: Own figures, label: outside diameter, symbol: D, unit: mm, min: 1, max: 10000, stage: bearing,
     meaning: Of a bearing that the catalogue lacks., aliases: [D, OD, Наружный диаметр], roles: [own_figure, from_row]}
  width:
    {group: Own figures, label: width, symbol: B, unit: mm, min: 0.2, max: 5000, stage: bearing,
     meaning: Of a bearing that the catalogue lacks., aliases: [B, Ширина], roles: [own_figure, from_row]}
  dynamic_rating:
    {group: Own figures, label: dynamic rating, symbol: C, unit: N, min: 1, max: 1e9, stage: bearing,
     meaning: The basic dynamic load rating., aliases: [C, Cr], roles: [own_figure, from_row]}
  static_rating:
    {group: Own figures, label: static rating, symbol: C0, unit: N, min: 1, max: 1e9, stage: bearing,
     meaning: The basic static load rating., aliases: [C0, C0r], roles: [own_figure, from_row]}
  fatigue_limit:
    {group: Own figures, label: fatigue load limit, symbol: Cu, unit: N, over: 0, max: 1e9, stage: bearing, meaning: Cu or Pu.,
     aliases: [Cu, Pu], roles: [own_figure, from_row]}
  limiting_speed:
    {group: Own figures, label: limiting speed, unit: rpm, min: 1, max: 1e7, meaning: The maker's limit for the lubricant used.,
     roles: [own_figure]}
  f0:
    {group: Own figures, label: calculation factor f0, symbol: f0, min: 1, max: 30, stage: bearing, meaning: Of a deep groove bearing.,
     roles: [own_figure, from_row]}
  e:
    {group: Own figures, label: catalogue e, symbol: e, min: 0.05, max: 5, stage: row,
     meaning: The ratio Fa/Fr above which the axial load counts in full., roles: [own_figure, from_row]}
  y:
    {group: Own figures, label: catalogue Y, symbol: Y, min: 0.1, max: 15, stage: row, meaning: The axial factor above e.,
     roles: [own_figure, from_row]}
  contact_angle:
    {group: Own figures, label: contact angle, symbol: α, unit: deg, min: 1, max: 90, stage: row,
     meaning: Of an angular contact or tapered bearing., roles: [own_figure, from_row]}
  viscosity_40:
    {group: Own figures, label: viscosity at 40 °C, symbol: ν40, unit: mm²/s, min: 2, max: 50000, stage: bearing,
     meaning: "Of the oil, or of a grease's base oil.", roles: [lubricant]}
  viscosity_100:
    {group: Own figures, label: viscosity at 100 °C, symbol: ν100, unit: mm²/s, min: 1, max: 5000, stage: bearing,
     meaning: "Of the oil, or of a grease's base oil.", roles: [lubricant], below: [viscosity_40]}

  # ── Duty cycle and whole shaft
  duty:
    group: Duty cycle
    label: duty cycle
    type: records
    fields: {share: share, radial_load: radial_load, axial_load: axial_load, speed: speed, load: load_level}
    meaning: Steps whose shares of time total 100 %. What a step leaves out comes from the case.
    required: [share]
  supports:
    {group: Whole shaft, label: supports, type: records, fields: {at: at}, meaning: "Two to four cases, which inherit the outer keys.",
     roles: [shaft_key], required: [at]}
  forces:
    group: Whole shaft
    label: forces
    type: records
    fields: {name: name, at: at, radial: force, angle: direction, axial: thrust, radius: lever, mass: carried}
    meaning: Point forces and masses on the shaft.
    roles: [shaft_key, shaft_load, told_to_shaft]
    required: [at]
  gears:
    group: Whole shaft
    label: gears
    type: records
    fields:
      {name: name, at: at, pitch_diameter: gear_diameter, power: power, pressure_angle: pressure_angle, helix_angle: helix_angle,
       angle: direction}
    meaning: Spur and helical gears. `angle` points to the mesh, and `power` is negative where it leaves the shaft.
    roles: [shaft_key, shaft_load, told_to_shaft]
    required: [at, pitch_diameter, power]
  belts:
    group: Whole shaft
    label: belts and chains
    type: records
    fields: {name: name, at: at, pitch_diameter: gear_diameter, power: power, kind: belt_kind, factor: pull_factor, angle: direction}
    meaning: Pulleys and sprockets. `angle` points to the other wheel, and `power` is negative where it leaves the shaft.
    roles: [shaft_key, shaft_load, told_to_shaft]
    required: [at, pitch_diameter, power]
  sections:
    group: Whole shaft
    label: sections
    type: records
    fields: {from: at, to: at, diameter: section_diameter, inner_diameter: section_bore}
    meaning: The steps of the shaft, end to end. Its slope is then the misalignment of each bearing.
    roles: [shaft_key, told_to_shaft]
    required: [from, to, diameter]
  layout:
    group: Whole shaft
    label: layout
    type: choice
    stage: shaft
    choices: {locating_non_locating: locating and non-locating, adjusted: adjusted, floating: floating}
    meaning: How the two bearings hold the shaft axially.
    roles: [shaft_key, told_to_shaft, shaft_outline, option]
    goes_with: [facing]
  share: {label: share of time, unit: "%", over: 0, max: 100, meaning: The step's share of the time.}
  load_level:
    {label: load level, unit: "%", min: 0, max: 1000, meaning: The step's load as a share of the loads stated outside the duty cycle.}
  at: {label: place on the shaft, unit: mm, min: -1e5, max: 1e5, meaning: The distance along the shaft from any datum.}
  force: {label: radial force, unit: N, min: -1e9, max: 1e9, meaning: The force across the shaft., roles: [load]}
  thrust: {label: axial force, unit: N, min: -1e9, max: 1e9, meaning: Positive toward the second support., roles: [load]}
  direction: {label: direction, unit: deg, min: -360, max: 360, meaning: Round the shaft from any fixed direction; 0 if left out.}
  lever:
    {label: radius, unit: mm, min: -1e4, max: 1e4,
     meaning: "How far off the axis the axial force acts, on the side that `angle` points to."}
  carried:
    {label: mass, unit: kg, min: 0, max: 1e7,
     meaning: "It lowers the critical speed. Its weight points to 0°, or on a vertical shaft to the second support."}
  section_diameter: {label: diameter, unit: mm, min: 0.5, max: 1e4, meaning: Of this length of the shaft.}
  section_bore: {label: inner diameter, unit: mm, min: 0, max: 1e4, meaning: Of a hollow section; 0 if left out.}
  gear_diameter: {label: pitch diameter, unit: mm, min: 1, max: 1e5, meaning: "Of the gear, pulley or sprocket."}
  pressure_angle: {label: pressure angle, unit: deg, min: 5, max: 45, meaning: The normal pressure angle; 20 if left out.}
  helix_angle:
    {label: helix angle, unit: deg, min: -60, max: 60,
     meaning: With the same sign as the power it thrusts toward the second support; 0 if left out.}
  belt_kind:
    {label: drive, type: choice, choices: {v_belt: V-belt, flat_belt: flat belt, toothed_belt: toothed belt, chain: chain},
     meaning: A V-belt if left out.}
  pull_factor:
    {label: pull factor, min: 1, max: 10,
     meaning: "The pull on the shaft over the tangential force, in place of the usual one for the kind."}
