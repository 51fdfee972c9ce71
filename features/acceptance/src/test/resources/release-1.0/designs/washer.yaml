frequency: 10 GHz
surface: {columns: 8, rows: 2, period: 10 mm}
element: {type: washer, thickness: 1.524 mm}
mask:
  regions:
    - {azimuth: [25, 45], min: -5}
    - {azimuth: [-90, -5], max: -12}
optimizer: {type: coordinates, sweeps: 8}
export: {inventory: {heading: Sheets of}}
