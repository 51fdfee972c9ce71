# Needs the three example plug-ins; docs/plugins.md shows how to build them.
name: Rings
frequency: 10 GHz
surface: {columns: 20, rows: 20, period: 17 mm}
element: {type: ring-patch}
engine: moments
mask:
  regions:
    - {azimuth: [20, 40], level: -9, ripple: 3}
    - {azimuth: [-60, 5], max: -14}
optimizer: {type: annealing}
