# The cheapest board: square patches on one laminate, here for 28 GHz.
format: 1
name: Patch at 28 GHz
frequency: 28 GHz
surface: {columns: 32, rows: 32, period: 5 mm}
element: {type: patch, material: RO4003C, thickness: 0.508 mm}
mask:
  regions:
    - {azimuth: [25, 55], level: -11, ripple: 2}
    - {azimuth: [-90, 10], max: -20}
