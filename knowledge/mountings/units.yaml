# The housings of insert bearings. A unit's name is the insert's with the code of the housing inside it: UC205 in a P205 is a UCP205.
# `sizes` gives the first and last bore code of each series that FYH, FBJ or DAS Lager lists.
# SSUC 2 is the stainless insert in a stainless housing, as IBB lists it.
P:
  mounting: pillow_block
  meaning: pillow block
  sizes: {UC 2: [1, 18], UC X: [5, 20], UC 3: [5, 28], SB 2: [4, 8], SA 2: [4, 11], SSUC 2: [4, 12]}
F:
  mounting: flange_unit
  meaning: square flange with four bolts
  sizes: {UC 2: [1, 18], UC X: [5, 20], UC 3: [5, 28], SB 2: [4, 8], SA 2: [4, 11], SSUC 2: [4, 12]}
T: {mounting: take_up, meaning: take-up housing, sizes: {UC 2: [1, 17], UC X: [5, 17], UC 3: [5, 28], SSUC 2: [4, 12]}}
FL:
  mounting: flange_unit
  meaning: oval flange with two bolts
  sizes: {UC 2: [1, 18], UC X: [5, 10], UC 3: [5, 26], SB 2: [4, 8], SA 2: [4, 11], SSUC 2: [4, 12]}
FC: {mounting: flange_unit, meaning: round flange with a spigot, sizes: {UC 2: [1, 18], UC X: [5, 20], SSUC 2: [4, 12]}}
FA: {mounting: flange_unit, meaning: adjustable oval flange, sizes: {UC 2: [1, 13]}}
FB: {mounting: flange_unit, meaning: flange bracket with three bolts, sizes: {UC 2: [1, 14], SSUC 2: [4, 12]}}
FS: {mounting: flange_unit, meaning: square flange, sizes: {UC 2: [4, 15], UC 3: [5, 28], SB 2: [4, 8], SA 2: [4, 11]}}
FT: {mounting: flange_unit, meaning: oval flange with two bolts, sizes: {UC 2: [4, 14], SB 2: [4, 8], SA 2: [4, 11]}}
LF: {mounting: flange_unit, meaning: light oval flange, sizes: {SA 2: [1, 7]}}
PA: {mounting: pillow_block, meaning: pillow block with a tapped base, sizes: {UC 2: [1, 13], SSUC 2: [4, 12]}}
PH: {mounting: pillow_block, meaning: pillow block with a high centre, sizes: {UC 2: [1, 16]}}
IP: {mounting: pillow_block, meaning: thick pillow block, sizes: {UC 2: [8, 13], UC 3: [13, 28]}}
AK: {mounting: pillow_block, meaning: pillow block with a low centre, sizes: {UC 2: [4, 15], SB 2: [4, 8], SA 2: [4, 11]}}
HA: {meaning: hanger, sizes: {UC 2: [1, 15]}}
C: {meaning: cylindrical cartridge, sizes: {UC 2: [1, 13], UC X: [5, 12], UC 3: [5, 28]}}
PP: {mounting: pillow_block, meaning: pillow block of pressed steel, sizes: {SB 2: [1, 7], SA 2: [1, 7]}}
PF: {mounting: flange_unit, meaning: round flange of pressed steel, sizes: {SB 2: [1, 7], SA 2: [1, 8]}}
PFL: {mounting: flange_unit, meaning: oval flange of pressed steel, sizes: {SB 2: [1, 7], SA 2: [1, 8]}}
