title: Floor beam
units: metric
section: {b: 200, h: 500}
concrete: {fc: 30}
steel: {fy: 400, hardening: {eps_sh: 0.010, esh: 8 GPa}}
spans:
  - {length: 8 m, load: 27 kN/m, clear_length: 7.7 m, stiffness: 30000 kN.m2}
  - {length: 7 m, load: 20 kN/m, point_loads: [{at: 3 m, force: 50 kN}]}
ends: {left: pinned, right: -20}
hinges:
  - support: B
    redistribution: 12%
    tension_steel: {area: 1300, depth: 450}
    compression_steel: {area: 630, depth: 40}
    stirrups: {ratio: 0.6%}
method: baker
