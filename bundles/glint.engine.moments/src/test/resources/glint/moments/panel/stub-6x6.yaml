# mesh: 0.45 mm
frequency: 10 GHz
surface: {columns: 6, rows: 6, period: 10 mm}
source: {azimuth: -15, elevation: 20}
element: {type: stub-patch}
engine: {type: moments, copper: sheet}
tolerance: none
polarisation: x
mask: {regions: [{azimuth: [-30, -10], elevation: [0, 15], min: -5}]}
