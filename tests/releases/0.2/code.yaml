name: Office standard 2027
base: NBR 6118:2023
gamma_c: 1.45
columns:
  max_outside_laps: 3%
  bars: {least_clear: 25, greatest_spacing: 350, least_diameter: 12.5, least_count: 4}
  thin: {side: 200, factor_per_cm: 0.05, least_side: 140}
members:
  usual: stiffness
  curvature: {formula: approximate-curvature, up_to: 80, symmetric: true, clause: "8.3"}
  limit: {formula: eccentricity, reduces_cantilever: true}
  minimum: equivalent-moment
  creep: {model: eccentricity, above: 80, coefficient: 2.5, sustained: 0.7}
  greatest: {slenderness: 150}
  deformation: {modulus: initial, law: raised-parabola}
