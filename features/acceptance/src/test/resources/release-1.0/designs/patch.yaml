frequency: 28 GHz
surface: {columns: 8, rows: 2, period: 5 mm}
element: {type: patch}
mask:
  regions:
    - {azimuth: [25, 45], min: -4}
    - {azimuth: [-90, -5], max: -12}
