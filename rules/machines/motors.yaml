# Electric motors: two deep groove bearings in grease, with a cylindrical roller bearing at the drive end under a heavy belt.
- id: motor.clearance
  when: {machine: electric_motor, type: [deep_groove_ball, cylindrical_roller], bore: 25.., quiet: false, motion: rotating}
  set: {clearance: C3}
  priority: {above: clearance.normal-is-enough, below: clearance.c3}
  because: a rotor heats the inner ring faster than the end shield warms, most of all at start-up
  source: judgement

- id: motor.two-pole-grease
  when:
    {machine: [electric_motor, traction_motor, vibrator, pump, fan], lubrication: grease, seal: open, viscosity_40: {given: false},
     speed_factor: 350000..600000, needed_grade: ..23, temperature: ..100, coldest: {from: -40}}
  set: {lubricant: SKF LGHP 2}
  priority: {above: lubricant.grease.fast}
  because: it permits an n·dm of {speed_factor}, and lasts longer in a warm {machine} than a thin spindle grease
  source: {skf: p. 124, judgement: the band and the comparison}

- id: motor.no-self-aligning
  when: {machine: electric_motor, type: [spherical_roller, toroidal_roller], misalignment: ..0.067}
  prefer: {type: -40}
  because: a motor's end shields are in line, and this type runs warmer than balls or cylindrical rollers
  source: judgement

- id: motor.no-tapered
  when: {machine: electric_motor, type: tapered_roller}
  prefer: {type: -25}
  because: it runs warm, and a motor has no means to adjust it
  source: judgement

- id: motor.belted
  when: {machine: electric_motor, type: cylindrical_roller}
  note: mounting
  because: The motor is not run for long without its belt, nor coupled directly; unloaded rollers skid and smear.
  source: {skf: p. 106, judgement: the case of a motor}

- id: motor.inverter-fed
  when: {machine: [electric_motor, traction_motor], electric_current: true}
  note: mounting
  because: Nothing bridges the insulation, and the current cannot leave through the coupling and the driven machine's bearings.
  source: judgement

- id: motor.regreasing
  when: {machine: electric_motor, regreased: true}
  note: fill
  because: It is regreased while running, with the drain open, so that no grease is forced into the winding.
  source: judgement

- id: motor.standstill
  when: {machine: [electric_motor, traction_motor]}
  note: storage
  because: The rotor is locked for transport, and turned regularly in storage; vibration damages a stationary bearing (false brinelling).
  source: judgement

- id: motor.quiet-clearance
  when: {machine: [electric_motor, appliance], quiet: true, type: deep_groove_ball, bore: ..30, clearance: CN, task: recommend}
  note: design
  because: For the least noise, ask for the motor clearance CM, which is a narrow band within Normal. C2 is too tight for a warm rotor.
  source: {nsk: Table 9.19, ntn: Table 8.2, judgement: the size and the warning}

- id: motor.large-on-an-inverter
  when: {machine: electric_motor, bore: {from: 80}, electric_current: {given: false}, insulation: none}
  note: mounting
  because: If an inverter feeds a motor of this size, the bearing away from the drive is insulated. State electric_current.
  source: judgement

- id: motor.light-alloy-shield
  when: {machine: electric_motor, housing_material: light_alloy, housing_seat: {not: tight}}
  note: seats
  because: An O-ring in the aluminium end shield keeps the outer ring from turning when the seat grows.
  source: {skf_motors: p. 40}

- id: motor.vertical
  when: {machine: [electric_motor, pump], vertical_shaft: true, axial_ways: one}
  note: retention
  because: Another bearing or a spring takes the brief upward thrust of a pump's start, and holds the rotor in transport.
  source: judgement
