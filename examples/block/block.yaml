# A small cell on a main road, and a side street in the shadow of a made-up block.
# "glint place" chooses the wall, designs the panel and writes its boards.
name: Behind the block
frequency: 28 GHz
band: [27.8 GHz, 28.2 GHz]
surface: {columns: 36, rows: 36, period: 5 mm}
element: {type: patch, material: RO4350B, thickness: 0.762 mm}
polarisation: vertical
site:
  map: {file: block.geojson, origin: [13.4050, 52.5200], height: 15}
  transmitter: {at: [-60, 4, 8], eirp: 58 dBm}
  area: {corners: [[-2, 8], [18, 8], [18, 56], [-2, 56]], height: 1.5, dead-spot: true}
  receiver: {gain: 0 dBi, needs: -80 dBm}
  place: {heights: [4, 10], tilt: [0, 15], swivel: 45}
