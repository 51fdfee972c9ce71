frequency: 10 GHz
surface: {columns: 8, rows: 2, period: 10 mm}
element: {type: stub-patch}
mask:
  regions:
    - {azimuth: [25, 45], min: -4}
    - {azimuth: [-90, -5], max: -12}
tolerance: {phase: 5, dimension: 0.05 mm, over-etch: 0.02 mm, pointing: 0.5, draws: 200}
