# mesh: 0.7 mm
frequency: 10 GHz
surface: {columns: 20, rows: 20, period: 10 mm}
element: {type: stub-patch}
engine: {type: moments, copper: sheet}
mask:
  regions:
    - {azimuth: [25, 55], elevation: [0, 0], level: -7.7, ripple: 1}
    - {azimuth: [-90, 5], elevation: [0, 0], max: -19}
tolerance: none
