# mesh: 0.45 mm
frequency: 10 GHz
surface: {columns: 12, rows: 7, period: 12 mm}
source: {azimuth: -15}
element: {type: patch, thickness: 1.524 mm, permittivity: 3.55, loss-tangent: 0.0027}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: x
manufacture: {grid: 0.5 mm}
mask: {regions: [{azimuth: [30, 50], elevation: [0, 0], min: -7}]}
