# mesh: 0.216 mm
frequency: 24 GHz
surface: {columns: 4, rows: 9, period: 5.5 mm}
source: {elevation: 35}
element: {type: patch, thickness: 0.762 mm, permittivity: 3, loss-tangent: 0.001}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: y
manufacture: {grid: 0.24 mm}
mask: {regions: [{azimuth: [-10, 10], elevation: [0, 20], min: -5}]}
