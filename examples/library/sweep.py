"""How high can a flat beam be? Run it with: PYTHONPATH=PACKAGE/python python3 sweep.py"""
import numpy as np
from glint import Glint


def design(level):
    return {
        "frequency": "28 GHz",
        "surface": {"columns": 16, "rows": 16, "period": "5 mm"},
        "element": {"type": "patch", "material": "RO4003C", "thickness": "0.813 mm"},
        "engine": "moments",
        "search": {"effort": 0.1},
        "mask": {"regions": [{"azimuth": [20, 50], "level": level, "ripple": 3}, {"azimuth": [-90, 0], "max": -14}]},
    }


with Glint() as glint:
    panels = {level: glint.design(design(level)) for level in (-9, -8, -7, -6, -5)}
    for level, panel in panels.items():
        print(f"level {level} dB: margin {panel.margin_db:+.2f} dB")
    level = max(level for level, panel in panels.items() if panel.met)
    best = panels[level]
    print(best.verdict)
    print("beam:", best.pattern(np.arange(20, 51, 10), frequency=28).round(2))
    sides = best.elements("dimension_mm")
    print("phases:", np.angle(glint.reflection(design(level), sides[0], frequency=28), deg=True).round())
    smaller = glint.analyse(design(level), dimension_mm=np.maximum(sides - 0.02, sides.min()))
    print(f"with patches 0.02 mm smaller: {smaller.margin_db:+.2f} dB")
    best.export("sweep-result")
