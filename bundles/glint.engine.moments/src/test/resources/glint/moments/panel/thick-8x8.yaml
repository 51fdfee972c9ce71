# mesh: 0.45 mm
frequency: 10 GHz
surface: {columns: 8, rows: 8, period: 12 mm}
source: {azimuth: -10}
element: {type: patch, thickness: 3.175 mm, permittivity: 6.15, loss-tangent: 0.002}
engine: {type: moments, copper: sheet}
polarisation: x
manufacture: {grid: 0.5 mm}
mask: {regions: [{azimuth: [35, 55], elevation: [0, 0], min: -9}, {azimuth: [-90, 10], elevation: [0, 0], max: -14}]}
tolerance: none
