# EN 1992-1-1:2004 with the German National Annex (DIN EN 1992-1-1/NA), up to C90/105.
# Source for the limits of column steel: FRILO's notes. The annex's εc2 of 2.2 ‰ at a small
# eccentricity is not used.
name: DIN EN 1992-1-1:2004
aliases: [EN 1992-1-1:2004 DE, DIN EN 1992-1-1]
base: EN 1992-1-1:2004

alpha_cc: 0.85                    # NDP to 3.1.6(1)

top_branch: inclined              # as in the German design tables
eps_su: 0.025                     # NDP to 3.2.7(2), for either branch
eps_ud_share: 1.0
steel_classes:                    # ftk,cal = 525 MPa at 25 ‰, whatever the ductility
  A: {k: 1.05, eps_uk: 0.025}
  B: {k: 1.05, eps_uk: 0.025}
  C: {k: 1.05, eps_uk: 0.025}
steels:
  B500: {fyk: 500, class: B, aliases: [BSt 500]}
usual_steels: [B500]

columns:
  min_ratio: 0                    # NDP to 9.5.2(2)
  min_force_share: 0.15
  max_ratio: 0.09                 # NDP to 9.5.2(3), laps included
  max_outside_laps: 0.045
  bars:                           # without the relief from 300 mm for sides of up to 400 mm
    {least_diameter: 12, greatest_spacing: 300, least_in_circle: 6, clause: 8.2 and 9.5.2}
bars: [12, 14, 16, 20, 25, 28, 32]

members:
  curvature: {formula: nominal-curvature, ramp: [25, 35]}   # K1, NCI to 5.8.8.2(3)
  stiffness: null                 # NDP to 5.8.5(1)
  limit: {formula: axial-force, clause: NA 5.8.3.1}
  imperfection: {least_share: 0}  # NDP to 5.2(5)
  deformation: {gamma_ce: 1.5}    # NDP to 5.8.6(3)

beam:
  depth_limit: [[50, 0.45], [50, 0.35]]   # NCI to 5.4
  minimum_steel: {ratio: 0, fctm: 0, cracking_moment: 0.87}   # NDP 9.2.1.1(1): the steel at fyk
  maximum_steel: {each: null, both: 0.08}

notation:
  symbols: {steel_area: "A_{s,tot}"}
  compression_negative: true
  curve_values: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0]
  units: metric

clauses:
  ductility: NA 5.4

unconfirmed:
  beam.depth_limit:
    en: the limit of x/d
    de: die Grenze von x/d
  beam.minimum_steel:
    en: the least steel of a beam
    de: die Mindestbewehrung von Balken
  columns.bars:
    en: the rules for bars
    de: die Regeln für die Stäbe
  members:
    en: in slender columns, K1, γcE and the omission of nominal stiffness
    de: bei schlanken Stützen K1, γcE und der Verzicht auf die Nennsteifigkeit
  beam.maximum_steel:
    en: the most steel of a beam
    de: die Höchstbewehrung von Balken
