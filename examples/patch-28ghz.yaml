# The cheapest board: square patches on one laminate, here for 28 GHz, designed for the errors of an ordinary board.
format: 2
name: Patch at 28 GHz
frequency: 28 GHz
surface: {columns: 32, rows: 32, period: 5 mm}
element: {type: patch, material: RO4003C, thickness: 0.813 mm}
engine: moments
mask:
  regions:
    - {azimuth: [25, 55], level: -11, ripple: 2}
    - {azimuth: [-90, 10], max: -20}
tolerance: {over-etch: 0.0125 mm, permittivity: 0.00705} # RMS: half of ±0.025 mm in size, and of ±0.05 in εr
