# mesh: 0.45 mm
frequency: 10 GHz
surface: {columns: 7, rows: 6, period: 11 mm}
source: {azimuth: 25}
element: {type: patch, thickness: 1.905 mm, permittivity: 6.15, loss-tangent: 0.002}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: y
manufacture: {grid: 0.5 mm}
mask: {regions: [{azimuth: [10, 30], elevation: [0, 0], min: -5}]}
