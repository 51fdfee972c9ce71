# mesh: 0.45 mm
frequency: 10 GHz
surface: {columns: 14, rows: 3, period: 12 mm}
source: {azimuth: -20}
element: {type: patch, thickness: 1.524 mm, permittivity: 3.55, loss-tangent: 0.0027}
engine: {type: moments, copper: sheet}
polarisation: y
manufacture: {grid: 0.5 mm}
mask: {regions: [{azimuth: [35, 55], elevation: [0, 0], min: -9}, {azimuth: [-90, 10], elevation: [0, 0], max: -14}]}
tolerance: none
