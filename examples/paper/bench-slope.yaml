# Figure 8: analyse with table2-slope.csv.
name: The sloping board on the bench
frequency: 10 GHz
surface: {columns: 20, rows: 20, period: 10 mm}
element: {type: stub-patch}
engine: array-factor
tolerance: none
element-factor: cos
mask:
  regions:
    - {azimuth: [25, 55], level: [-9.5, -3.5], ripple: 0.5}
    - {azimuth: [-90, 10], max: -20}
report: {bench-distance: 2.2 m}
