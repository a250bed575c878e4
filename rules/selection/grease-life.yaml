# What shortens the life of grease, and whether it is renewed.
rules:
  - id: grease.limits
    when: {lubrication: grease}
    set: {longest_grease_life: 81000, relubrication_share: 0.37}
    because: Grease is renewed while 99 % of fills still work, which is at 1/2.7 of its life, and after 30,000 h at the latest.
    source: {skf: "pp. 111-112 and 776"}

  - id: grease.shortest-interval
    when: {lubrication: grease}
    set: {shortest_interval: 24}
    because: Grease that lasts less than a day must be fed continuously.
    source: {skf: p. 114, judgement: the day}

  - id: grease.first-fill
    when: {lubrication: grease, seal: open}
    source: {skf: p. 112}
    table:
      when: [machine, speed_factor]
      set: [fill_share]
      also: [because, source]
      ordered: true
      rows:
        screen: [vibrating_screen, any, 0.5, Vibration churns the grease of a full bearing., {skf: example C.1}]
        hub: [wheel_hub, any, 0.6, Vibration churns the grease of a full bearing., {epk: greases}]
        fast: [any, 300000.., 0.3, A fast bearing runs hot on more grease., {epk: greases, judgement: the speed and the share}]
        usual: [any, any, 1, "The bearing is filled completely, and its housing only partly.", ~]

  - id: grease.groove
    when: {regreased: true, type: spherical_roller}
    assume: {grease_groove: true}
    because: A spherical roller bearing is regreased through the groove in its outer ring (W33). From the side it takes 2.5 times as much.
    source: {skf: p. 113 and example C.1, judgement: that the bearing has the groove}

  - id: grease.capped
    source: {skf: pp. 246 and 776}
    table:
      when: [seal, element]
      set: [capped_ball_bearing]
      also: [because]
      rows:
        open: [open, any, false, The grease of an open bearing lasts 2.7 relubrication intervals.]
        ball: [{not: open}, ball, true, A ball bearing with seals or shields keeps its grease near the raceways.]
        roller: [{not: open}, {not: ball}, false, The grease of a sealed roller bearing lasts as long as that of an open one.]

  - id: grease.vertical-shaft
    source: {skf: pp. 115 and 246}
    table:
      when: [vertical_shaft]
      set: [grease_shaft_derating]
      also: [because]
      rows:
        level: [false, 1, Grease stays in a bearing on a horizontal shaft.]
        upright: [true, 0.5, "Grease drains from a bearing on a vertical shaft, which halves its life."]

  # SKF asks for a shorter interval in dirt and vibration, and gives no figure.
  - id: grease.surroundings
    source: {schaeffler: p. 79, judgement: which shock is moderate and which severe}
    table:
      when: [machine, seal, environment, shock]
      set: [grease_surroundings_derating]
      also: [because, source]
      ordered: true
      rows:
        screen: [vibrating_screen, any, any, any, 0.1, Heavy vibration churns the grease., {baldor: MN408 Table 3-3, skf: example C.1}]
        dirty:
          [any, open, [dusty, wet, washdown, corrosive], any, 0.5, Fresh grease must push out the dirt or water that gets in.,
           {baldor: MN408 Table 3-3, skf: p. 115, judgement: water counts as moderate dirt}]
        heavy-shock: [any, any, any, heavy, 0.5, Heavy shock breaks down the grease., ~]
        moderate-shock: [any, any, any, moderate, 0.8, Shock breaks down the grease., ~]
        calm: [any, any, any, any, 1, Nothing from outside harms the grease., {skf: p. 115}]

  - id: grease.bearing
    source: {skf: p. 115}
    table:
      when: [bore]
      set: [grease_bearing_derating]
      also: [when, because, source]
      ordered: true
      rows:
        hybrid:
          [..300, 2, {any: [{material: hybrid}, {insulation: hybrid}]}, Grease lasts at least twice as long with ceramic balls.,
           {skf: example C.2}]
        usual: [..300, 1, ~, It is a steel bearing of a usual size., ~]
        large: [300.., 0.5, ~, "Above a bore of {300 mm} the interval is halved, until samples of the used grease allow more.", ~]

  - id: grease.cage
    when: {lubrication: grease}
    source: {skf: p. 115}
    table:
      when: [element, type, cage]
      set: [grease_cage_derating]
      also: [because, source]
      ordered: true
      rows:
        full-complement: [roller, any, none, 0.1, Rollers with no cage rub on each other., {skf: p. 113, judgement: needle rollers}]
        pressed: [any, cylindrical_roller, [steel, stainless_steel], 0.5, The pressed cage of cylindrical rollers needs more oil., ~]
        usual: [any, any, any, 1, The cage does not shorten the grease life., ~]

  - id: grease.cool-running
    when: {lubrication: grease}
    source: {skf: p. 115, judgement: the same for sealed bearings}
    table:
      when: [fit_group, cage]
      set: [grease_cool_gain]
      also: [because]
      ordered: true
      rows:
        thrust: [thrust, any, 1, The grease of a thrust bearing does not last longer at a lower temperature.]
        full-complement: [any, none, 1, The grease of a bearing with no cage does not last longer at a lower temperature.]
        usual: [any, any, 2, "Grease lasts twice as long at {55 °C}, and gains no more below that."]

  - id: grease.long-life
    when: {lubrication: grease, any: [{thickener: [polyurea, PTFE]}, {base_oil: [pao, ester, pfpe, silicone]}]}
    set: {long_life_grease: true}
    because: A synthetic or polyurea grease ages more slowly than lithium and mineral oil.
    source: {nsk: eq. 12.2, skf: p. 245}

  - id: grease.unlisted-performance
    when: {lubrication: grease, capped_ball_bearing: true}
    source: {skf: p. 245, judgement: that similar greases have the same life}
    table:
      when: [long_life_grease]
      assume: [grease_performance]
      also: [because]
      ordered: true
      rows:
        long-life: [true, 2, "No factor is published for this grease, so it counts as most polyurea and ester fills do."]
        standard: [any, 1, "No factor is published for this grease, so it counts as a standard one."]

  - id: grease.regreased
    when: {lubrication: grease}
    source: {skf: pp. 111 and 246}
    table:
      when: [seal, sealed_for_life]
      set: [regreased]
      also: [because]
      rows:
        open: [open, false, true, An open bearing can be regreased.]
        open-for-life: [open, true, false, It is to run with no regreasing.]
        sealed: [{not: open}, any, false, A sealed bearing cannot be regreased.]

  - id: grease.heat-credit
    when: {lubrication: grease, capped_ball_bearing: false}
    because: The halving of life starts at {70 °C} for lithium grease, and later for one made to run hotter.
    source: {skf: pp. 111-115, judgement: the credits}
    table:
      when: [lubricant_max_temperature]
      set: [grease_heat_credit]
      rows:
        unlisted: [{known: false}, 0]
        standard: [..130, 0]
        hot: [130..190, 15]
        very-hot: [190.., 80]

  - id: grease.heat-credit.capped
    when: {lubrication: grease, capped_ball_bearing: true}
    table:
      when: [lubricant_max_temperature]
      set: [grease_heat_credit]
      also: [because, source]
      ordered: true
      rows:
        very-hot: [190.., 65, A grease for extreme heat withstands more than its performance factor allows for., judgement]
        usual: [any, 0, The performance factor allows for the heat that the grease withstands., {skf: p. 246}]
    source: {skf: p. 246}

  - id: grease.process-pump
    when: {machine: pump, bore: 40.., seal: {not: open}, sealed_for_life: false}
    prefer: {bearing: -12}
    because: A pump of this size has a bearing housing whose oil or grease is renewed, so its bearings are usually open.
    source: {skf: example C.3, judgement: the size and the points}

  - id: grease.for-life
    when: {regreased: false}
    set: {grease_needed: {fact: life}}
    because: Grease that is never renewed must last as long as the bearing.
    source: {skf: p. 111}

released:
  successors:
    grease.load: []
