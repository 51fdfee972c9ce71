#!/usr/bin/env python3
"""Times glint place on a made-up town: benchmarks/place.py [BUILDINGS]. The mast overlooks every roof, which is the slow case."""
import json
import math
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

count = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
side = math.ceil(math.sqrt(count))
draw = random.Random(1)


def building(index):
    """An L in a plot of 40 m, at the equator."""
    x, y = 40 * (index % side - side // 2) + draw.uniform(6, 9), 40 * (index // side - side // 2) + draw.uniform(6, 9)
    w, d = draw.uniform(18, 25), draw.uniform(18, 25)
    ring = [(0, 0), (w, 0), (w, d / 2), (w / 2, d / 2), (w / 2, d), (0, d), (0, 0)]
    return {"type": "Feature", "properties": {"building": "yes", "height": draw.randint(9, 24)},
            "geometry": {"type": "Polygon", "coordinates": [[[(x + a) / 111319.5, (y + b) / 110574.3] for a, b in ring]]}}


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    (folder / "town.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [building(i) for i in range(count)]}))
    (folder / "town.yaml").write_text("""
frequency: 28 GHz
surface: {columns: 48, rows: 48, period: 5 mm}
site:
  map: {file: town.geojson, origin: [0, 0]}
  transmitter: {at: [-120, 0, 40], eirp: 60 dBm}
  area: {corners: [[75, 45], [85, 45], [85, 115], [75, 115]], dead-spot: true}
  receiver: {needs: -85 dBm}
  place: {heights: [3, 24], tilt: [0, 20], swivel: 45}
""")
    start = time.time()
    subprocess.run([Path(__file__).resolve().parents[1] / "glint", "place", folder / "town.yaml", "--out", folder / "result"], check=True)
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{count} buildings: {time.time() - start:.1f} s in all, {used.ru_utime:.1f} s of CPU, {used.ru_maxrss / 1024:.0f} MB")
