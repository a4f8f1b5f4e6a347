code: CSA A23.3-19
concrete: {fck: 30}
steel: {fyk: 400}
section: {shape: dxf, file: drawing.dxf}
