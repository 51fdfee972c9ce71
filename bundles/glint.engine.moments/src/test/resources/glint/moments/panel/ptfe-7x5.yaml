# mesh: 0.54 mm
frequency: 10 GHz
surface: {columns: 7, rows: 5, period: 14 mm}
source: {azimuth: 10, elevation: 20}
element: {type: patch, thickness: 1.575 mm, permittivity: 2.2, loss-tangent: 0.0009}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: y
manufacture: {grid: 0.6 mm}
mask: {regions: [{azimuth: [20, 40], elevation: [-10, 10], min: -5}]}
