frequency: 10 GHz
surface: {columns: 4, rows: 2, period: 10 mm}
element: {type: stub-patch}
mask:
  regions:
    - {azimuth: [25, 40], min: -3}
