# Ring material, heat stabilisation and insulation, and the cases that need a specialist.
- id: material.environment
  source: {skf_deep_groove: stainless steel bearings, adr: ring materials, judgement: which surroundings need it}
  table:
    when: [environment]
    set: [needs_stainless]
    also: [because]
    rows:
      ordinary: [[clean, dusty, wet], "no", Seals and grease protect bearing steel well enough here.]
      washdown: [washdown, preferred, Washing strips the grease that protects bearing steel.]
      vacuum: [vacuum, preferred, Vacuum lubricants give no protection against rust in air.]
      corrosive: [corrosive, required, Bearing steel does not last in corrosive media.]

- id: material.cryogenic
  when: {coldest: {below: -60}, environment: {not: corrosive}}
  set: {needs_stainless: preferred}
  priority: special
  because: Stainless steel stays stable in deep cold, and condensation does not rust it.
  source: {adr: ring materials, judgement: the limit for bearing steel}

- id: material.bearing-steel
  when: {type: {known: true}}
  assume: {material: bearing_steel, bore_shape: cylindrical, seal: open}
  because: The standard variant.
  source: judgement

- id: material.stabilisation
  because: rings that are not stabilised for {temperature} grow and lose their fit
  source: {nke: Table 4.1, schaeffler: p. 103}
  table:
    when: [temperature]
    set: [ring_temperature_limit]
    also: [because]
    rows:
      ordinary: [..120, 120, "ordinary rings are stable to {120 °C}"]
      s0: [120..150, 150, ~]
      s1: [150..200, 200, ~]
      s2: [200..250, 250, ~]
      s3: [250..300, 300, ~]
      s4: [300.., 350, ~]

- id: material.as-designated
  when: {task: review}
  assume: {ring_temperature_limit: 120, insulation: none}
  priority: designated
  because: The designation shows no heat stabilisation or insulation.
  source: {nke: Table 4.1, nsk: section 5.2.4}

- id: material.best-standard-rings
  when: {ring_temperature_limit: {given: false}}
  because: SKF stabilises this type ({type}) for a higher temperature than other makers do, with no suffix.
  source: {skf: temperature limits of each type}
  table:
    when: [type]
    set: [best_ring_temperature]
    also: [when, source]
    partial: true
    rows:
      angular: [[angular_contact_ball, four_point_ball], 150, ~, {skf: p. 402}]
      cylindrical: [cylindrical_roller, 150, ~, {skf: p. 511}]
      large-tapered: [tapered_roller, 150, {outside_diameter: 160..}, {skf: p. 685}]
      thrust-ball: [thrust_ball, 125, {bore: ..300}, {skf: p. 470}]
      large-thrust-ball: [thrust_ball, 150, {bore: 300..}, {skf: p. 470}]
      spherical: [[spherical_roller, spherical_roller_thrust], 200, ~, {skf: pp. 785 and 918}]

- id: material.precision-maker
  when: {maker: adr, any: [{temperature: ..150}, {task: review}]}
  set: {ring_temperature_limit: 150}
  priority: {above: material.as-designated}
  because: ADR's standard steels are stable to {150 °C}
  source: {adr: ring materials}

- id: material.insulation
  source: {skf: pp. 1030-1038}
  table:
    when: [electric_current, element, bore]
    set: [insulation]
    also: [because, source]
    rows:
      no-current: [false, any, any, none, no current passes, ~]
      small-ball: [true, ball, ..65, hybrid, ceramic balls stop the current that would pit the raceways, ~]
      large-ball: [true, ball, 65.., coated, a ceramic coat on the outer ring stops the current that would pit the raceways, ~]
      roller: [true, [roller, sliding], any, coated, a ceramic coat on the outer ring stops the current that would pit the raceways,
        {skf: pp. 1030-1038, judgement: types and sizes that SKF does not list coated}]

- id: material.hybrid-insulates
  when: {task: review, material: hybrid}
  set: {insulation: hybrid}
  priority: {above: material.as-designated}
  because: Ceramic rolling elements carry no current.
  source: judgement

- id: material.made-to-order
  when:
    task: recommend
    any:
      - {ring_temperature_limit: {over: 120}, maker: {not: adr}}
      - ring_temperature_limit: {over: 150}
      - insulation: [hybrid, coated]
      - seal_material: [fkm, ptfe]
      - {precision: [P5, P4, P2], maker: {not: adr}}
  note: confirm
  because: This variant may be made only to order. The ratings and speeds are those of the ordinary bearing of its size.
  source: judgement

- id: material.special-fill
  when: {special_fill: true, any: [{type: {not: insert_ball}}, {lubricant: {given: true}}]}
  note: confirm
  because: Name the fill ({lubricant} or an equivalent) in the order; it is not the standard one.
  source: judgement

- id: material.listed-tempered
  when: {task: recommend, tempered_variant: {known: true}}
  note: design
  because: EPK lists this size with heat-stabilised rings, as {tempered_variant}.
  source: {epk: product tables}

- id: material.offered-variants
  when: {needs_stainless: [preferred, required]}
  set: {variant_material: stainless_steel}
  because: EPK makes some sizes in stainless steel that the stainless series lack.
  source: {epk: product tables}

- id: specialist.very-hot
  when: {temperature: 200..350}
  note: specialist
  because: At {temperature} the lubricant limits the life, not fatigue. Have the maker confirm steel, clearance and lubricant together.
  source: {adr: ring materials and dry lubrication, judgement: the temperature from which it is said}

- id: specialist.too-hot
  when: {temperature: 350..}
  note: specialist
  because: No catalogue bearing here works at {temperature}. Tool steels reach {550 °C} and cobalt alloys {800 °C}, made to specification.
  source: {adr: ring materials}

- id: specialist.cryogenic
  when: {coldest: {below: -80}}
  note: specialist
  because: At {coldest} the rings need a special heat treatment, and a dry film's life must be found by test.
  source: {adr: ring materials and dry lubrication}

- id: specialist.vacuum
  when: {environment: vacuum}
  note: specialist
  because: In a vacuum no air cools the bearing and lubricants evaporate. Give the maker the pressure and the outgassing limit.
  source: {adr: dry lubrication}

- id: specialist.corrosive
  when: {environment: corrosive}
  note: specialist
  because: >-
    Hardened stainless steel resists moisture and mild media only. Acids, chlorides or loads beyond the stainless ball
    bearings need nitrogen steel or ceramics, made to specification.
  source: {adr: ring materials}

- id: specialist.spindle
  when: {machine: spindle}
  note: specialist
  because: Preload, stiffness and heat decide the design of a spindle, and are only estimated here. Confirm them with the maker.
  source: judgement

- id: specialist.food
  when: {food_contact: true, any: [{temperature: 140..}, {coldest: {below: -30}}, {environment: vacuum}, {preferred_lubrication: oil}]}
  note: specialist
  because: >-
    The food-grade lubricants listed here are greases for {−30 to 140 °C} in air. A lubricant maker can name an oil or a
    special grease.
  source: judgement

- id: specialist.unusual-type
  when: {any: [{type: [spherical_plain, combined, cam_roller, angular_contact_thrust_ball]}, {design: special}], bearing: {known: true}}
  note: specialist
  because: This kind of bearing has limits of its own that are not calculated here. Check it against its maker's method.
  source: judgement
