frequency: 10 GHz
surface: {columns: 8, rows: 2, period: 10 mm}
band: [9.8 GHz, 10.2 GHz]
element: {type: stub-patch}
mask:
  regions:
    - {azimuth: [25, 45], min: -4}
    - {azimuth: [-90, -5], max: -12}
report: {overlay: cut.csv, align: true, bench-distance: 2 m}
