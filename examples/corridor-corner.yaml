# An access point at the end of one corridor, and a second corridor round the corner.
# The panel stands across the corner, where it sees both.
name: A corridor round a corner
frequency: 28 GHz
band: [27.8 GHz, 28.2 GHz]
surface: {columns: 34, rows: 34, period: 5 mm}
element: {type: patch, shape: rectangle, material: RO4350B, thickness: 0.762 mm}
polarisation: [vertical, horizontal]
site:
  transmitter: {at: [0, 25, 2.5], eirp: 40 dBm}
  surface: {at: [0, 0, 2.2], facing: [1, 1, 0]}
  area: {path: [[4, 0.8], [30, 0.8]], width: 2.4, height: 1.2}
  receiver: {gain: 3 dBi, needs: -78 dBm}
