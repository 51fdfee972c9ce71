# A base station on a main road, and a side street in the shadow of a block.
# The panel hangs on the facade opposite the side street's mouth. Each receiver needs
# no less than 33 dB under the power that it would get if the block were not there.
name: A side street
frequency: 26 GHz
band: [25.8 GHz, 26.2 GHz]
surface: {columns: 48, rows: 64, period: 5.5 mm}
element: {type: patch, shape: rectangle, material: RO4350B, thickness: 0.762 mm}
polarisation: [vertical, horizontal]
site:
  transmitter: {at: [-45, 14, 12], eirp: 60 dBm}
  surface: {at: [0, 0, 6], facing: [-0.4, 1, 0]}
  area: {corners: [[-4, 22], [6, 22], [8, 45], [12, 70], [3, 70], [-2, 45]], height: 1.5}
  receiver: {gain: 0 dBi, unobstructed: -33 dB}
