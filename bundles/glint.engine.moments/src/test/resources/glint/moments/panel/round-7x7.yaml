# mesh: 0.495 mm
frequency: 10 GHz
surface: {columns: 7, rows: 7, period: 12 mm, outline: circle}
source: {azimuth: -20, elevation: 10}
element: {type: patch, thickness: 1.524 mm, permittivity: 3, loss-tangent: 0.001}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: x
manufacture: {grid: 0.55 mm}
mask: {regions: [{azimuth: [-20, 0], elevation: [5, 20], min: -5}]}
