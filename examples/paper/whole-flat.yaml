# Figure 10: analyse with table2-flat.csv. The board is solved whole, with the transmitter and the receiver at 2.2 m.
name: The flat-topped board, whole
frequency: 10 GHz
surface: {columns: 20, rows: 20, period: 10 mm}
source: {distance: 2.2 m}
element: {type: stub-patch}
tolerance: none
mask:
  regions:
    - {azimuth: [25, 55], level: -6, ripple: 0.5}
    - {azimuth: [-90, 5], max: -20}
report: {bench-distance: 2.2 m}
