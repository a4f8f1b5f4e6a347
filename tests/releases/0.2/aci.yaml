code: ACI 318-25
concrete: 5000 psi
steel: Grade 60
section: {b: 16 in, h: 20 in}
bars: [{axis_distance: 2.5 in, spacing: 8 in, diameter: "#9"}]
member: {length: 14 ft, ei: with-steel}
