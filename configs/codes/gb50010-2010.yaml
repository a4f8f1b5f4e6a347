# GB 50010-2010, Code for design of concrete structures, with the steels of its 2015 revision.
# Sources: for the tables of strength, the block, ξb, ea and the cap, warmwaver/calla; for the
# limits of 10 ‰ and 400 MPa, quotations of GB 50010 and GB 55008. Sections are designed by plane
# strains, not by the linear σs of 6.2.8.
name: GB 50010-2010
aliases: [GB 50010]

gamma_c: 1.4                      # already in the table of fc
gamma_s: 1.15                     # that of HRB500, for a steel that is not listed
alpha_cc: 1
fcd: [[15, 7.2], [20, 9.6], [25, 11.9], [30, 14.3], [35, 16.7], [40, 19.1], [45, 21.1], [50, 23.1],
      [55, 25.3], [60, 27.5], [65, 29.7], [70, 31.8], [75, 33.8], [80, 35.9]]   # Table 4.1.4-1
fctd: [[15, 0.91], [20, 1.10], [25, 1.27], [30, 1.43], [35, 1.57], [40, 1.71], [45, 1.80],
       [50, 1.89], [55, 1.96], [60, 2.04], [65, 2.09], [70, 2.14], [75, 2.18], [80, 2.22]]
fcd_includes: [gamma_c]
factor_symbols: {block_depth: β_1, eps_yd: ε_y, x: x_c, d: h_0}

# The cap is that of a short column, with no deduction for steel above 3 %.
axial_cap: {tied: 0.9, spiral: 0.9, steel_stress: 400, symbol: N_0}   # 6.2.15, with φ = 1

specimen: cube
concretes: {C20: 20, C25: 25, C30: 30, C35: 35, C40: 40, C45: 45, C50: 50, C55: 55, C60: 60,
            C65: 65, C70: 70, C75: 75, C80: 80}   # 4.1.2: C15 is for plain concrete
typical_concrete: C30
concrete_law: rectangular         # 6.2.6
block_stress: [[50, 1.0], [80, 0.94]]
block_depth: [[50, 0.80], [80, 0.74]]
eps_c2: [[50, 0.002], [80, 0.00215]]   # 6.2.1
eps_cu: [[50, 0.0033], [80, 0.0030]]
exponent: [[50, 2], [80, 1.5]]

es: 200000                        # Table 4.2.5
eps_su: 0.01                      # 6.2.1
fyk_range: [300, 500]
steels:                           # Table 4.2.3-1
  HPB300: {fyk: 300, fyd: 270, es: 210000}
  HRB335: {fyk: 335, fyd: 300}
  HRB400: {fyk: 400, fyd: 360, aliases: [HRB400E, HRBF400, RRB400]}
  HRB500: {fyk: 500, fyd: 435, aliases: [HRB500E, HRBF500]}
usual_steels: [HRB400, HRB500]

columns:
  min_ratio: [[335, 0.006], [400, 0.0055], [500, 0.005]]   # Table 8.5.1, by fyk
  min_ratio_added: [[55, 0], [60, 0.001]]
  each_face: {min_ratio: 0.002}
  max_ratio: 0.05                 # 9.3.1
  bars:
    clause: 8.5.1 and 9.3.1
    least_clear: 50
    clear_diameters: 0
    greatest_spacing: 300
    least_diameter: 12
    least_count: 4
    least_in_circle: 6
    side_ratio: 0.002
  eccentricity: {depth_share: 0.03333333333333333, least: 20, added: true}   # ea, 6.2.5
bars: [12, 14, 16, 18, 20, 22, 25, 28, 32]

# No `members`: the code has its own magnifier, Cm ηns, and then adds ea.

beam:
  table: alpha-xi
  concretes: [C25, C30, C35, C40, C45, C50]
  balanced_share: 1               # ξb, 6.2.7
  ductile_up_to: 0
  minimum_steel: {area: uncompressed, ratio: 0.002, fctd: 0.45}   # Table 8.5.1

notation:
  symbols: {n: "N", m: M, mx: M_x, my: M_y, concrete_area: A, cover: a_s, fck: "f_{cu,k}",
            fcd: f_c, fyd: f_y}
  axial: "n"
  moment: m
  rays: steel_stress

clauses:
  hypotheses: 6.2.1
  factors: 4.1.4, 4.2.3, 6.2.15
  concrete: 6.2.1
  block: 6.2.6
  steel: 6.2.1
  strains: 6.2.1
  column_steel: 8.5.1, 9.3.1
  eccentricity: 6.2.5
  ductility: 6.2.7

unconfirmed:
  pivot: pivot C, on the safe side
  eps_c2: ε0 and n of the parabola
  steels: 435 MPa in compression for HRB500, which was 410 before 2015
  columns.min_ratio: the least steel of a column by grade
  columns.max_ratio: the most steel of a column
  columns.bars: the least diameter and number of bars
  beam.minimum_steel: the least steel of a beam
