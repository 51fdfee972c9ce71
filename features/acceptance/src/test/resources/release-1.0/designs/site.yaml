name: A yard behind a building
frequency: 28 GHz
surface: {columns: 6, rows: 6, period: 5 mm}
element: {type: ideal}
element-factor: cos
site:
  transmitter: {at: [-20, 40, 10], eirp: 55 dBm}
  surface: {at: [0, 0, 3], facing: [0, 1, 0]}
  area: {corners: [[6, 12], [20, 12], [20, 26], [6, 26]], height: 1.5}
  receiver: {gain: 0 dBi, needs: -70 dBm}
