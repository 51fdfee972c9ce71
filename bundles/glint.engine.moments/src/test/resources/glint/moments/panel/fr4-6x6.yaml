# mesh: 0.9 mm
frequency: 5.5 GHz
surface: {columns: 6, rows: 6, period: 22 mm}
source: {azimuth: -30}
element: {type: patch, thickness: 3.06 mm, permittivity: 4.4, loss-tangent: 0.02}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: x
manufacture: {grid: 1 mm}
mask: {regions: [{azimuth: [-15, 5], elevation: [-15, 0], min: -5}]}
