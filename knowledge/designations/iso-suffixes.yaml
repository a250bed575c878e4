# Suffixes of ISO designations, by group, in the order in which they are written.
# `codes` are kept as typed; `also` are other makers' names, rewritten to the first code. `types` limits an entry
# to some bearings. The other keys are what the suffix states; the first entry that states a value writes it.
# What it `implies` holds unless another suffix says otherwise, and is never written with it. A `pattern` stands for many codes.
# `source` covers the first code. An entry without one, and every `also`, is common practice (judgement).

design:
  - {codes: [B], types: &angular [angular_contact_ball, spindle], contact_angle: 40, meaning: 40° contact angle, source: epk}
  - {codes: [BE], types: [spindle], contact_angle: 40, meaning: 40° contact angle}
  - {codes: [AC], also: [A5, ACD], types: *angular, contact_angle: 25, meaning: 25° contact angle, source: epk}
  - {codes: [AC], also: [E], types: [spindle], contact_angle: 25, meaning: 25° contact angle, source: schaeffler}
  - {codes: [C], also: [CD], types: *angular, contact_angle: 15, meaning: 15° contact angle, source: epk}
  - {codes: [ACE, ACB], types: *angular, contact_angle: 25, implies: &small {execution: small_balls},
     meaning: "25° contact angle, smaller balls for high speed"}
  - {codes: [CE], types: *angular, contact_angle: 15, implies: *small, meaning: "15° contact angle, smaller balls for high speed"}
  - {codes: [CB], types: [spindle], contact_angle: 15, implies: *small, meaning: "15° contact angle, smaller balls for high speed"}
  - {codes: [A], types: *angular, contact_angle: 30, meaning: 30° contact angle}
  - {codes: [CB, CA, CC, G, GA, GB, GC, UA, UB, UO, UL, UM, US, SU, SUL, SUM, SUH], types: *angular, matching: true,
     meaning: faces ground for pairing in any arrangement, source: skf}
  - {codes: [GL, GN, GM, GH], types: *angular, matching: true, meaning: "light, normal, medium or heavy preload when paired", source: ntn}
  - {codes: [D, DA], types: &two_rows [double_row_angular], contact_angle: 45, meaning: "two-piece inner ring, 45° contact angle",
     source: schaeffler}
  - {codes: [B], types: *two_rows, contact_angle: 25, meaning: "25° contact angle, no filling slots", source: schaeffler}
  - {codes: [BD], types: *two_rows, contact_angle: 30, meaning: "30° contact angle, no filling slots"}
  - {codes: [A], types: *two_rows, contact_angle: 30, meaning: "30° contact angle, no filling slots", source: skf}
  - {codes: [S], types: *two_rows, meaning: no filling slots}
  - {codes: [B], also: [C], types: &tapered [tapered_roller], steep: 20, meaning: "steeper contact angle, about 20°", source: nsk}
  - {codes: [D], types: *tapered, steep: 28, meaning: "steep contact angle, about 28°", source: nsk}
  - {codes: [R], types: [tapered_roller, cylindrical_roller, spherical_roller], reinforced: true, meaning: "Koyo's high-capacity design"}
  - {codes: [J, J2, JR, U], types: *tapered, meaning: "rings and angle to the ISO plan, pressed steel cage"}
  - {codes: [Q], types: *tapered, meaning: improved contact geometry and finish}
  - {codes: [EC], types: [cylindrical_roller], reinforced: true, meaning: more or larger rollers and an improved flange contact}
  - {codes: [EA], types: [cylindrical_roller], reinforced: true, meaning: reinforced set of rolling elements, source: ntn}
  - {codes: [CV], types: [cylindrical_roller], cage: none, meaning: "full complement, no cage", source: skf}
  - {codes: [ADA, ADB, AS], types: [cylindrical_roller], meaning: modified internal design}
  - {codes: [ZW], types: [needle_roller], meaning: two rows of needles}
  - {codes: [DO, FO], types: [spherical_plain], meaning: "steel on steel, to be greased"}
  - {codes: [CC, CA, CAC, CD, CJ, EA, EAE, E1A, RH, RHA, RHR, HL], types: [spherical_roller], meaning: "the maker's design with symmetrical rollers"}
  - {codes: [ES], types: [spherical_plain], meaning: steel on steel with lubrication grooves}
  - {codes: [E, E1], reinforced: true, meaning: reinforced set of rolling elements, source: skf_deep_groove}
  - {codes: [X], meaning: boundary dimensions changed to ISO's, source: epk}
  - {codes: [XL], meaning: "Schaeffler's premium range"}
  - {codes: [A, B, C, AA, BB], meaning: modified internal design, source: epk}
  - {codes: [R], types: [cam_roller], meaning: crowned running surface, source: skf_deep_groove}
bore:
  - {codes: [K], types: [self_aligning_ball, spherical_roller, cylindrical_roller, deep_groove_ball, toroidal_roller],
     bore_shape: tapered, meaning: "tapered bore, 1:12", source: epk}
  - {codes: [K30], bore_shape: tapered, meaning: "tapered bore, 1:30"}
seal:
  - {codes: [2RS1, 2RSH], also: [2RS, 2RSR, 2HRS, DDU, DD, LLU, 2NSE, 2NSE9, EE, 2RU1, UU, 2RD, RSRS], seal: contact,
     sealed_sides: 2, seal_material: nbr, meaning: nitrile contact seals on both sides, source: skf_deep_groove}
  - {codes: [RS1, RSH], also: [RS, RSR, HRS, DU, LU, NSE], seal: contact, sealed_sides: 1, seal_material: nbr,
     meaning: nitrile contact seal on one side, source: skf_deep_groove}
  - {codes: [2RS2, 2RSH2], seal: contact, sealed_sides: 2, seal_material: fkm,
     meaning: fluoro rubber contact seals on both sides, source: adr}
  - {codes: [RS2, RSH2], seal: contact, sealed_sides: 1, seal_material: fkm,
     meaning: fluoro rubber contact seal on one side, source: adr}
  - {codes: [FF], also: [2TS], seal: contact, sealed_sides: 2, seal_material: ptfe,
     meaning: glass-filled PTFE seals on both sides, source: adr}
  - {codes: [2RZ, 2RSL], also: [LLB, LLH, VV, 2BRS, 2RSD, 2RU, 2NKE], seal: low_friction, sealed_sides: 2,
     seal_material: nbr, meaning: low-friction nitrile seals on both sides, source: skf_deep_groove}
  - {codes: [RZ, RSL], also: [LB, LH, BRS], seal: low_friction, sealed_sides: 1, seal_material: nbr,
     meaning: low-friction nitrile seal on one side, source: skf_deep_groove}
  - {codes: [2Z], also: [ZZ, 2ZR, ZZE, ZZS], seal: shield, sealed_sides: 2, seal_material: steel,
     meaning: steel shields on both sides, source: skf_deep_groove}
  - {codes: [Z], also: [ZR, ZE], seal: shield, sealed_sides: 1, seal_material: steel, meaning: steel shield on one side,
     source: skf_deep_groove}
  - {codes: [2RST], seal: low_friction, sealed_sides: 2, seal_material: nbr, meaning: low-friction nitrile seals on both sides, source: skf}
  - {codes: [2RS2], also: [2VS, 2VSR, 2CS2], seal: contact, sealed_sides: 2, seal_material: fkm,
     meaning: fluoro rubber contact seals on both sides}
  - {codes: [2CS], types: [spherical_roller], seal: contact, sealed_sides: 2, seal_material: nbr,
     meaning: nitrile contact seals on both sides, source: skf}
  - {codes: [2CS5, 2RS5], types: [spherical_roller, toroidal_roller], seal: contact, sealed_sides: 2,
     meaning: "contact seals of HNBR on both sides, which are checked as nitrile ones", source: skf}
  - {codes: [2LS], types: [cylindrical_roller], seal: contact, sealed_sides: 2,
     meaning: "polyurethane contact seals on both sides, which are checked as nitrile ones", source: skf}
groove:
  - {codes: ["N"], snap_ring: true, meaning: snap ring groove in the outer ring, source: skf_deep_groove}
  - {codes: [NR], snap_ring: true, meaning: "snap ring groove in the outer ring, with the ring", source: skf_deep_groove}
  - {codes: [NB], snap_ring: true, meaning: snap ring groove on the same side as the shield}
  - {codes: [NBR], snap_ring: true, meaning: "snap ring groove on the same side as the shield, with the ring", source: skf}
  - {codes: [N1], meaning: one locating slot in a face of the outer ring, source: skf_deep_groove}
  - {codes: [N2], meaning: two locating slots in a face of the outer ring}
cage:
  - {codes: [J], cage: steel, meaning: pressed steel cage, source: skf_deep_groove}
  - {codes: [JP], also: [J1], cage: steel, meaning: pressed steel cage}
  - {codes: [JA, JB, JPA], cage: steel, meaning: pressed steel cage guided by a ring, source: skf}
  - {codes: [W], types: [cylindrical_roller, angular_contact_ball, spindle], cage: steel, meaning: pressed steel cage}
  - {codes: [F, FA, FB, F1], cage: steel, meaning: machined steel cage, source: epk}
  - {codes: [M, M1, M2, M3, M4, M6, MP, ML, MR, MH], also: [L1, FY, G1], cage: brass, meaning: machined brass cage, source: skf_deep_groove}
  - {codes: [MA, MAS, M1A, MPA], cage: brass, meaning: machined brass cage guided by the outer ring, source: skf_deep_groove}
  - {codes: [MB, MBS, MPB, M1B], cage: brass, meaning: machined brass cage guided by the inner ring, source: skf_deep_groove}
  - {codes: ["Y"], cage: brass, meaning: pressed brass cage, source: skf_deep_groove}
  - {codes: [TN9, TN], also: [TV, TVP, TVP2, TVPB, TVH, TNG, T1X, T2X, TYN, G15, T2, TY, FG], cage: polyamide,
     meaning: moulded polyamide cage, source: skf_deep_groove}
  - {codes: [TNH], cage: peek, meaning: glass-filled PEEK cage, source: skf_deep_groove}
  - {codes: [P], types: &windowed [cylindrical_roller, angular_contact_ball, spindle], cage: polyamide,
     meaning: glass-filled polyamide 66 cage}
  - {codes: [PA], types: [cylindrical_roller], cage: polyamide, meaning: glass-filled polyamide 66 cage, source: skf}
  - {codes: [PH, PHA, PHAS], types: *windowed, cage: peek, meaning: glass-filled PEEK cage}
  - {codes: [T], types: [cylindrical_roller], cage: polyamide, meaning: "polyamide cage, as NSK writes it"}
  - {codes: [TH], also: [T, TP, TB, TA, TPA, TPB, TR, TRA, T1, FT], cage: phenolic, meaning: fabric-reinforced phenolic cage, source: skf_deep_groove}
  - {codes: [L, LA, LP, LPA], cage: light_alloy, meaning: machined light alloy cage, source: epk}
  - {codes: [V, VH], cage: none, meaning: "full complement, no cage"}
material:
  - {codes: [HC5], also: [HC], ball_material: ceramic, meaning: ceramic rolling elements}
  - {codes: [HV], types: [insert_ball], ring_material: stainless_steel, meaning: stainless steel rings and rolling elements, source: skf}
  - {codes: [HA1], ring_material: case_hardened_steel, meaning: case-hardened rings}
  - {codes: [HA2, HA3, HA4, HA5, HA6, HA7], meaning: some parts are case-hardened, source: skf}
  - {codes: [HB1, HB2, HB3], meaning: bainite-hardened rings, source: skf}
  - {codes: [L4B, L5B, L7B], meaning: black oxidised, source: skf}
precision:
  - {codes: [P0], also: [PN, ABEC1], precision: normal, meaning: Normal tolerances, source: epk}
  - {codes: [P6], also: [ABEC3], precision: P6, meaning: tolerance class 6, source: epk}
  - {codes: [P5], also: [ABEC5], precision: P5, meaning: tolerance class 5, source: epk}
  - {codes: [P4, P4A, P4S, P4Y], also: [ABEC7, PA7], precision: P4, meaning: tolerance class 4, source: epk}
  - {codes: [P2], also: [ABEC9, PA9A], precision: P2, meaning: tolerance class 2, source: epk}
  - {codes: [P6X], also: [CLN], precision: normal, meaning: "class 6X: Normal with a closer width", source: epk}
  - {codes: [SP], precision: P5, meaning: "special precision: dimensions about class 5, running about class 4"}
  - {codes: [UP], precision: P4, meaning: "ultra precision: dimensions about class 4, running better"}
  - {codes: [C08], meaning: running accuracy to class 5, source: skf}
clearance:
  - {codes: [C1], also: [C1NA], clearance: C1, meaning: clearance smaller than C2, source: epk}
  - {codes: [C2, C2H, C2L, C2P], clearance: C2, meaning: clearance smaller than Normal, source: skf_deep_groove}
  - {codes: [CN, CNH, CNL, CNP], also: [C0], clearance: CN, meaning: Normal clearance, source: skf_deep_groove}
  - {codes: [CM], also: [CME], types: [deep_groove_ball, cylindrical_roller], clearance: CN,
     meaning: "electric motor clearance, a narrow band about Normal"}
  - {codes: [C3, C3H, C3L, C3P], also: [C3E], clearance: C3, meaning: clearance greater than Normal, source: skf_deep_groove}
  - {codes: [C4, C4H, C4L, C4P], clearance: C4, meaning: clearance greater than C3, source: skf_deep_groove}
  - {codes: [C5, C5H, C5L], clearance: C5, meaning: clearance greater than C4, source: skf_deep_groove}
  - {codes: [C1], also: [CC1], types: &paired_rings [cylindrical_roller], clearance: C1, meaning: clearance smaller than C2, source: nsk}
  - {codes: [C3], also: [CC3, C3NA], types: *paired_rings, clearance: C3, meaning: clearance greater than Normal, source: nsk}
arrangement:
  - {codes: [DB, DBA, DBB, DBC, DBL, DBM, DBH], arrangement: back_to_back, meaning: "matched pair, back to back", source: skf_deep_groove}
  - {codes: [DF, DFA, DFB, DFC, DFL, DFM, DFH], arrangement: face_to_face, meaning: "matched pair, face to face", source: skf_deep_groove}
  - {codes: [DT], arrangement: tandem, meaning: "matched pair, in tandem", source: skf_deep_groove}
  - {codes: [DU, DUL, DUM, DUH, DGA, DGB, DGC], types: *angular, universal_pair: true,
     meaning: "two bearings, ground for pairing in any arrangement"}
stabilisation:
  - {codes: [S0], also: [X26, SO], ring_temperature_limit: 150, meaning: "rings stabilised for work up to {150 °C}"}
  - {codes: [S1], also: [X28, S11], ring_temperature_limit: 200, meaning: "rings stabilised for work up to {200 °C}"}
  - {codes: [S2], also: [X29], ring_temperature_limit: 250, meaning: "rings stabilised for work up to {250 °C}"}
  - {codes: [S3], ring_temperature_limit: 300, meaning: "rings stabilised for work up to {300 °C}"}
  - {codes: [S4], ring_temperature_limit: 350, meaning: "rings stabilised for work up to {350 °C}"}
relubrication:
  - {codes: [W33], also: [W33X, E4, D1], lubrication_groove: true,
     meaning: lubrication groove and holes in the outer ring, source: epk}
  - {codes: [W33], also: [S], types: [spherical_roller], lubrication_groove: true,
     meaning: lubrication groove and holes in the outer ring, source: epk}
  - {codes: [W513], lubrication_groove: true, meaning: "lubrication groove and holes in the outer ring, and holes in the inner", source: skf}
  - {codes: [W], types: [spherical_roller], meaning: no lubrication groove or holes, source: skf}
  - {codes: [W20], meaning: three lubrication holes in the outer ring, source: skf}
  - {codes: [W26], meaning: six lubrication holes in the inner ring, source: skf}
  - {codes: [W77], meaning: plugged lubrication holes, source: skf}
grease:
  - {codes: [GJN], lubricant: SKF GJN, meaning: "polyurea grease, {−30 to 150 °C}", source: skf_deep_groove}
  - {codes: [GXN, HT], lubricant: SKF GXN, meaning: "polyurea grease, {−40 to 150 °C}", source: skf_deep_groove}
  - {codes: [GWB, WT], lubricant: SKF GWB, meaning: "polyurea grease, {−40 to 160 °C}", source: skf_deep_groove}
  - {codes: [LHT23], lubricant: SKF LHT23, meaning: "quiet lithium grease, {−50 to 140 °C}", source: skf_deep_groove}
  - {codes: [LT, LT20], lubricant: SKF LT20, meaning: "lithium grease, {−55 to 110 °C}", source: skf_deep_groove}
  - {codes: [LT10], lubricant: SKF LT10, meaning: "lithium grease, {−50 to 90 °C}", source: skf_deep_groove}
  - {codes: [MT33], lubricant: SKF MT33, meaning: "lithium grease, {−30 to 120 °C}", source: skf_deep_groove}
  - {codes: [MT47], lubricant: SKF MT47, meaning: "lithium grease, {−30 to 110 °C}", source: skf_deep_groove}
  - {codes: [VT378], lubricant: SKF VT378, meaning: "food-grade grease, {−25 to 120 °C}", source: skf_deep_groove}
  - {codes: [5K, NS7, NS7S], lubricant: Multemp SRL, meaning: "Multemp SRL grease, as NTN and NSK write it"}
  - {codes: [2AS, AV2, AV2S, AS2, AS2S], lubricant: Shell Alvania S2, meaning: "Alvania S2 grease, as NTN and NSK write it"}
  - {codes: [3AS], implies: {lubricant: Shell Alvania S3}, meaning: "lithium grease, {−20 to 135 °C}", source: ntn}
  - {codes: [8A], implies: {lubricant: Shell Alvania EP 2}, meaning: "EP lithium grease, {−20 to 110 °C}", source: ntn}
  - {codes: [1K, PS2, PS2S, PS2L], implies: {lubricant: Multemp PS 2}, meaning: "lithium grease, {−50 to 130 °C}", source: ntn}
  - {codes: [15K], implies: {lubricant: Isoflex NBU 15}, meaning: "high-speed grease, {−40 to 130 °C}", source: ntn}
  - {codes: [VT143, VT143B, VT143C], implies: {lubricant: SKF LGEP 2}, meaning: "EP lithium grease, {−20 to 110 °C}", source: skf}
  - {codes: [GEM9], implies: {lubricant: SKF LGHB 2}, meaning: "EP calcium sulfonate grease, {−20 to 150 °C}", source: skf}
  # The code itself names these, and knowledge/lubricants.csv may or may not list it.
  - {codes: [GE2, GFJ, GWF, GLE, VT113, ENS, ENSS, EA3, EA7], pattern: 'LG[A-Z]{0,2}\d?|L\d{3}|LX\d\d', names: lubricant,
     meaning: "a grease, by the maker's code"}
special:
  - {codes: [VL0241, VL0246], also: [J20AA, J20A, J20AB, J20B, SQ77], insulated: true, meaning: "outer ring coated to insulate to 1,000 V", source: skf_deep_groove}
  - {codes: [VL2071, VL2076], also: [J20C, SQ77E], insulated: true, meaning: "inner ring coated to insulate to 1,000 V", source: skf_deep_groove}
  - {codes: [VA3091], implies: {insulated: true}, meaning: "for traction motors, with an insulated outer ring", source: skf}
  - {codes: [VA301, VA305], meaning: for railway traction motors, source: skf}
  - {codes: [VA350, VA380, R505], meaning: for railway axleboxes, source: skf}
  - {codes: [VA405, T41A], implies: &shaken {clearance: C4, lubrication_groove: true},
     meaning: "for vibrating machines, with C4 clearance", source: skf}
  - {codes: [VA406, T41D], implies: *shaken, meaning: "for vibrating machines, with C4 clearance and a coated bore", source: skf}
  # The clearance of these three is several times C5. `top_speed` is n·dm.
  - {codes: [VA201], meaning: "for slow running up to {250 °C}, with graphite paste and a very large clearance", source: skf,
     implies: {execution: high_temperature, clearance: C5, ring_temperature_limit: 250, lubricant: graphite paste, top_speed: 4500}}
  - {codes: [VA208], meaning: "for slow running up to {350 °C}, with a cage of graphite segments and a very large clearance", source: skf,
     implies: {execution: high_temperature, clearance: C5, ring_temperature_limit: 350, lubricant: graphite, top_speed: 4500}}
  - {codes: [VA228], meaning: "for slow running up to {350 °C}, with a coronet cage of graphite and a very large clearance", source: skf,
     implies: {execution: high_temperature, clearance: C5, ring_temperature_limit: 350, lubricant: graphite, top_speed: 9000}}
  - {codes: [CL7C, CL7A], types: *tapered, meaning: "for pinions, with closer running tolerances", source: skf}
  - {codes: [VA606, VA607], types: *tapered, meaning: crowned raceways and a special heat treatment, source: skf}
  - {codes: [VB022], pattern: 'VB\d{3}', meaning: a special chamfer, source: skf}
  - {codes: [PEX], meaning: "SKF's Explorer class", source: skf}
  - {codes: [QE6, EMQ, QE5, VQ658], meaning: quiet running for electric motors}
  - {codes: [Q6, Q5, Q05, Q06, Q55, Q66], pattern: 'Z[1-4]V[1-4]|ZV[1-4]', meaning: a class of low noise and vibration}
# No suffix is agreed for these, so they are spelt out in brackets.
words:
  - {codes: [stainless steel], also: [SS, INOX], ring_material: stainless_steel, meaning: stainless steel rings and rolling elements}
  - {codes: [tool steel], ring_material: tool_steel, meaning: rings of hot-hard tool steel}
  - {codes: [stainless cage], cage: stainless_steel, meaning: stainless steel cage}
  - {codes: [PTFE cage], cage: ptfe, meaning: PTFE cage or spacers}
  - {codes: [FKM seals], also: [FKM, VITON], seal_material: fkm, meaning: fluoro rubber seals}
  - {codes: [PTFE seals], seal_material: ptfe, meaning: PTFE seals}
  - {codes: [O pair], arrangement: back_to_back, meaning: "two single bearings, adjusted back to back"}
  - {codes: [X pair], arrangement: face_to_face, meaning: "two single bearings, adjusted face to face"}
  - {codes: [T pair], arrangement: tandem, meaning: two single bearings in tandem}
  - {codes: [small balls], execution: small_balls, meaning: smaller balls for high speed}
# These follow a plus sign and carry their own size.
accessory:
  - {codes: [H, OH, HE, HA], bore_shape: adapter_sleeve, meaning: adapter sleeve, source: epk}
  - {codes: [AH, AHX, AOH], bore_shape: withdrawal_sleeve, meaning: withdrawal sleeve}
  - {codes: [HJ], meaning: angle ring, source: epk}
  - {codes: [U], meaning: sphered seat washer, source: epk}
