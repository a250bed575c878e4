format: 1
facts:
  outdoors: {group: Surroundings, label: outdoors, type: flag}
switch_off: [preset.appliance]
rules:
  - id: house.cage
    when: {machine: fan, bore: 30..50}
    set: {cage: brass}
    because: Our fans have machined cages.
    source: Works standard 12
