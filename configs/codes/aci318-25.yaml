# ACI 318-25, in US customary units. For a section it differs from 318-19 in 21.2.2.3 alone.
# Sources for that clause: four sets of notes and programs, which agree.
name: ACI 318-25
base: ACI 318-19
si_edition: ACI 318M-25

phi: {axial_limit: 0.1}           # 21.2.2.3

unconfirmed:
  base: the rules for beams and slender columns, taken as those of 318-19
