# EN 1992-1-1:2023, the second generation of Eurocode 2, with its recommended values.
# Sources: a review of its text, and KasperLFabricius/Sector, for the strains, the ranges of
# strength, the minimum eccentricity, the least column steel and the lack of a greatest, ktc and
# 12.2; structuralcodes 0.7.2, for no strain limit on the horizontal branch. Most clause numbers
# are from memory.
name: EN 1992-1-1:2023
aliases: [EC2:2023]

gamma_c: 1.5                      # Table 4.3, persistent and transient situations
gamma_s: 1.15
alpha_cc: 1.0                     # ktc, 5.1.6(1); 0.85 where the design load comes before three months
eta_c: brittleness                # ηcc, Formula 5.4
fcd_includes: [gamma_c, alpha_cc, eta_c]   # Formula 5.3
factor_symbols: {alpha_cc: "k_{tc}", eta_c: "η_{cc}"}

concretes: {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C30/37: 30, C35/45: 35,   # Table 5.1
            C40/50: 40, C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70,
            C80/95: 80, C90/105: 90, C100/115: 100}
typical_concrete: C30/37
eps_c2: 0.002                     # 8.1.2, Formula 8.4: one law for every class
eps_cu: 0.0035
eps_c3: 0.00175                   # of the 2004 edition
block_depth: 0.8
narrowing: 0.9                    # of the 2004 edition
pivot: true                       # of the 2004 edition

es: 200000                        # 5.2.4
top_branch: horizontal
eps_ud_share: 1/gamma_s
fyk_range: [400, 700]             # Table 5.4
steel_classes:                    # of ductility: Table 5.5
  A: {k: 1.05, eps_uk: 0.025}
  B: {k: 1.08, eps_uk: 0.050}
  C: {k: 1.15, eps_uk: 0.075}
steels:
  B500A: {fyk: 500, class: A}
  B500B: {fyk: 500, class: B}
  B500C: {fyk: 500, class: C}
  B400B: {fyk: 400, class: B}
  B450C: {fyk: 450, class: C}
  B550B: {fyk: 550, class: B}
  B600B: {fyk: 600, class: B}
  B700B: {fyk: 700, class: B}
usual_steels: [B500B]

columns:
  min_ratio: 0.002                # Table 12.3
  min_force_share: 0.10           # the code sets no greatest steel: proposed cages end at 4 %
  bars:
    clause: 11.2 and 12.6
    least_clear: 25               # an aggregate of 20 mm, and 5 mm
    clear_diameters: 1
    greatest_spacing: 200
    least_diameter: 12
    least_count: 4
    least_in_circle: 6
  eccentricity: {depth_share: 0.03333333333333333, least: 20}   # h/30; Formula 8.1
  early_loading: {alpha_cc: 0.85, clause: 5.1.6}   # ktc in general
bars: [12, 16, 20, 25, 32, 40]

members:
  curvature: {formula: nominal-curvature, symmetric: true, c: 8, c_cantilever: 10,
              lever: between-bars, lesser_end: reversed, clause: O.7}
  stiffness: {formula: nominal-stiffness, symmetric: true, least_steel: 0.002,
              clause: "O.8; 2004: 5.8.7.2"}
  coupled: {formula: model-column, symmetric: true, clause: "2004: 5.8.6(6)"}
  general: {formula: general, clause: 7.4.3}
  limit: {formula: abc, uniform_below: 0.05, clause: O.6}
  imperfection: {least_share: 0.4, clause: 7.2.1}
  creep: {model: effective, effective: 2.142857142857143, sustained: 1, clause: 7.4.2}   # A = 0.7
  sway: {clause: "7.4"}
  deformation: {modulus: mean-cube-root, gamma_ce: 1.5, law: sargin-cube-root, clause: 7.4.3}

beam:
  table: mu-omega
  depth_limit: 0.45               # of the 2004 edition, 5.6.3(2)
  minimum_steel:
    cracking_moment: 1            # 12.2, with design strengths, which errs on the safe side
    # A tie has at least Ac fctm/fyk. With a moment too, both faces carry at fyk the load that
    # cracks the section at the same eccentricity e: Ncr = fctm/(1/Ac + e/W). That reading is
    # abaco's own. It meets the clause's MR,min(N) ≥ Mcr(N), and unlike that formula alone, it does
    # not drop when a tie gains a small moment.
    axial_tension: {clause: "12.2"}

notation:
  symbols: {n: "N_{Ed}", m: "M_{Ed}", mx: "M_{Edx}", my: "M_{Edy}", cover: d_1}

clauses:
  hypotheses: 8.1.1
  factors: 4.3.3, 5.1.6
  concrete: 8.1.2
  block: 8.1.2
  steel: 5.2.4
  strains: 8.1.1
  column_steel: "12.6"
  eccentricity: 8.1.1
  ductility: "2004: 5.6.3(2)"

notes:
  alpha_cc:
    en: No design load in the first three months.
    pt-BR: Sem a carga de projeto nos três primeiros meses.
    es: Sin carga de cálculo en los tres primeros meses.
    de: Keine Bemessungslast in den ersten drei Monaten.
  pivot:
    en: Pivot C of the 2004 edition is kept, on the safe side.
    pt-BR: Mantém-se o polo C da edição de 2004, a favor da segurança.
    es: Se mantiene el pivote C de la edición de 2004, del lado seguro.
    de: Drehpunkt C der Ausgabe 2004 bleibt, auf der sicheren Seite.

unconfirmed:
  pivot: pivot C, which was probably dropped
  narrowing: the block, its reduction and εc3, as in 2004
  beam.depth_limit: x/d ≤ 0.45, as in 2004
  beam.minimum_steel: the least steel of a beam
  columns.bars: the rules for bars
  members: in slender columns, Annex O, Ecm and εc1, and the EI and general method of 2004 with γCE = 1.5
