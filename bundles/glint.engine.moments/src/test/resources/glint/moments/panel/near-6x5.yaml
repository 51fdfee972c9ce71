# mesh: 0.495 mm
frequency: 10 GHz
surface: {columns: 6, rows: 5, period: 13 mm}
source: {azimuth: -25, elevation: 10, distance: 0.3 m}
element: {type: patch, thickness: 1.524 mm, permittivity: 3.55, loss-tangent: 0.0027}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: y
manufacture: {grid: 0.55 mm}
mask: {regions: [{azimuth: [-10, 10], elevation: [0, 10], min: -5}]}
