# CIRSOC 201-2025, Reglamento Argentino de Estructuras de Hormigón, after ACI 318-19.
# Source: a third party's transcription of the text.
name: CIRSOC 201-2025
aliases: [CIRSOC 201-25]

gamma_c: 1                        # no material factors: φ multiplies the nominal strength
gamma_s: 1
alpha_cc: 0.85                    # 22.2.2.4.1
fcd_includes: []
factor_symbols: {block_depth: β_1, eps_yd: "ε_{ty}", x: c}

strength: factored
transverse: tied
phi: {tied: 0.65, spiral: 0.75, tension: 0.90, transition: 0.003}   # Table 21.2.2
axial_cap: {tied: 0.80, spiral: 0.85, steel_stress: 500}            # 22.4.2.1

concretes: {H-20: 20, H-25: 25, H-30: 30, H-35: 35, H-40: 40, H-45: 45, H-50: 50, H-60: 60}
typical_concrete: H-25
concrete_law: rectangular
eps_cu: 0.003                     # 22.2.2.1
block_depth: beta1-si             # Table 22.2.2.4.3
pivot: false
displaced_concrete: true

es: 200000                        # 20.2.2.2
fyk_range: [220, 500]
steels:
  ADN 420: {fyk: 420, aliases: [ADN 420 S]}

columns:
  min_ratio: 0.01                 # 10.6.1.1
  max_ratio: 0.08
  max_outside_laps: 0.04          # C 10.6.1.1
  bars:                           # the code sets no greatest spacing, and no least diameter
    clause: 10.7.3.1, 25.2.3
    least_clear: 40
    clear_diameters: 1.5
    least_count: 4
    least_in_circle: 6            # as in a spiral; circular ties may hold 4
  eccentricity: {constant: 15, depth_share: 0.03, slender_only: true}   # M2,min, 6.6.4.5.4
bars: [12, 16, 20, 25, 32]        # chapter 20
other_bars: [6, 8, 10, 40]

members:
  usual: stiffness
  stiffness: {formula: moment-magnifier, clause: 6.6.4}
  limit: {formula: end-moments, least_factor: 0, clause: 6.2.5.1}
  minimum: end-moment             # 6.6.4.5.4, with Cm = 1
  creep: {model: sustained, sustained: 0.6, clause: 6.6.4.4.4}   # βdns of the commentary
  magnifier: {ratio: 1.4, clause: 6.2.5.3}
  sway: {cantilever: false, clause: 6.6.4.6}
  deformation: {modulus: root-mpa, clause: 19.2.2.1}

beam:
  table: rho-rn
  concretes: [H-20, H-25, H-30, H-35, H-40]
  strain_beyond_elastic: 0.003    # tension-controlled, 9.3.3.1
  ductile_up_to: 0.10             # Pu < 0.10 f′c Ag
  minimum_steel:                  # 9.6.1.2
    stress: 1.4
    root_fck: 0.25
    greatest_fyk: 500
    tension_flange:
      web_widths: 2
      clause: 9.6.1.2
      relief: {factor: 1.3333333333333333, clause: 9.6.1.3}

notation:
  symbols: {n: P_u, m: M_u, mx: "M_{ux}", my: "M_{uy}", concrete_area: A_g, steel_area: "A_{st}",
            diameter: h, fck: f′_c, fcd: f′_c, fyk: f_y, fyd: f_y}
  strength: MPa
  axial: null
  moment: null
  curves: rho
  curve_values: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08]
  levels: [0, 2, 4, 6, 8, 10, 12, 14]
  rays: steel_stress
nominal_notation:
  symbols: {n: P_n, m: M_n, mx: "M_{nx}", my: "M_{ny}"}

clauses:
  hypotheses: 22.2.1
  factors: 21.2.2, 22.4.2
  concrete: 22.2.2
  block: 22.2.2.4
  steel: 20.2.2
  strains: 21.2.2
  column_steel: 10.6.1.1
  eccentricity: 6.6.4.5.4
  ductility: 9.3.3.1

unconfirmed:
  eps_su: {en: no limit on the strain of steel, es: sin límite de deformación del acero}
  members.creep.sustained: {en: βdns = 0.6 as the customary value, es: "βdns = 0,6 como valor usual"}
