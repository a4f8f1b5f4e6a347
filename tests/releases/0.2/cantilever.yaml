code: EN 1992-1-1:2004
concrete: C35/45
steel: B500B
section: {shape: circle, d: 450}
bars: [{axis_distance: 55, count: 8, diameter: 25}]
member: {length: 3 m, supports: cantilever, creep: 1.8, sustained: 0.5, imperfection: included}
