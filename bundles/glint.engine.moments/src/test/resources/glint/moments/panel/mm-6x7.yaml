# mesh: 0.18 mm
frequency: 28 GHz
surface: {columns: 6, rows: 7, period: 5 mm}
source: {azimuth: -45}
element: {type: patch, thickness: 0.762 mm, permittivity: 3.66, loss-tangent: 0.0037}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: x
manufacture: {grid: 0.2 mm}
mask: {regions: [{azimuth: [-10, 10], elevation: [-20, 0], min: -5}]}
