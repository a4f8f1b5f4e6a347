# Spain's Código Estructural (Real Decreto 470/2021). Its Anejo 19 is EN 1992-1-1:2004, and keeps
# that numbering.
# Sources for the factors, the least eccentricity, the limits of steel and slender columns: two
# programs for Anejo 19, one of them checked against CYPECAD.
name: Código Estructural 2021
aliases: [CE 2021]
base: EN 1992-1-1:2004

concretes: {HA-25: 25, HA-30: 30, HA-35: 35, HA-40: 40, HA-45: 45, HA-50: 50, HA-55: 55, HA-60: 60,
            HA-70: 70, HA-80: 80, HA-90: 90}
typical_concrete: HA-30

steels:
  B 400 S: {fyk: 400, class: A}   # class A, on the safe side for the inclined branch
  B 500 S: {fyk: 500, class: A}
  B 400 SD: {fyk: 400, class: C}
  B 500 SD: {fyk: 500, class: C}
usual_steels: [B 400 S, B 500 S]

columns:
  min_ratio: 0.004                # of the annex to UNE-EN 1992-1-1, on the safe side
  each_face: {min_force_share: 0.05, greatest_fyd: 400}   # 9.5.2(2)
  bars: {least_diameter: 12, least_in_circle: 6, clause: 8.2 y 9.5.2}

beam:
  minimum_steel: {ratio: 0, fctm: 0, flexural_lever: 0.8}   # 9.2.1.1(1)

notation:
  symbols: {cover: d′}

unconfirmed:
  columns.min_ratio:
    en: the least steel of 0.4 % in a column, which Anejo 19 may not ask for
    es: la cuantía mínima del 0,4 % en pilares, que el Anejo 19 quizá no exige
  columns.bars:
    en: the least number of bars
    es: el número mínimo de barras
  beam.depth_limit:
    en: the limit of x/d
    es: el límite de x/d
