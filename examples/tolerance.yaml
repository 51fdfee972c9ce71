# A flat beam on the stub patch, for a rougher board than usual, and a mount that may be a little askew.
name: A flat beam that survives manufacture
frequency: 10 GHz
surface: {columns: 22, rows: 22, period: 10 mm}
element: {type: stub-patch}
mask:
  regions:
    - {azimuth: [25, 55], level: -8, ripple: 3.5}
    - {azimuth: [-90, 5], max: -16}
tolerance: {dimension: 0.1 mm, over-etch: 0.03 mm, permittivity: 0.01, pointing: 0.5}
