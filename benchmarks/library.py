#!/usr/bin/python3
"""100 small designs from Python, beside tools/peers.py in one process. Both times hold their own start.

    GLINT_HOME=features/target/glint benchmarks/library.py [EFFORT]
"""
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

ROOT = Path(__file__).resolve().parent.parent
sys.dont_write_bytecode = True
sys.path[:0] = [str(ROOT / "benchmarks" / "tools"), str(ROOT / "features" / "python")]


def designs(effort):
    draw = np.random.default_rng(1)
    for _ in range(100):
        columns, start, span = int(draw.integers(14, 28)), int(draw.integers(15, 30)), int(draw.integers(20, 35))
        sines = np.ptp(np.sin(np.radians([start, start + span])))
        level = round(10 * np.log10(0.6 * 3 / columns / sines), 1)
        yield {
            "frequency": "10 GHz",
            "surface": {"columns": columns, "rows": 20, "period": "10 mm"},
            "search": {"effort": effort},
            "mask": {"regions": [{"azimuth": [start, start + span], "level": float(level), "ripple": 1},
                                 {"azimuth": [-90, start - 20], "max": float(level) - 13}]},
        }


def by_glint(all_designs):
    from glint import Glint

    with Glint() as glint:
        return [glint.design(design).margin_db for design in all_designs]


def by_scipy(all_designs):
    import peers
    from margin import Design

    margins = []
    with tempfile.TemporaryDirectory() as folder:
        for design in all_designs:
            Path(folder, "design.yaml").write_text(yaml.safe_dump(design))
            margins.append(peers.solve("scipy", Design(str(Path(folder, "design.yaml"))))[0])
    return margins


found = {}
for solver in (by_scipy, by_glint):
    began = time.perf_counter()
    found[solver] = np.array(solver(list(designs(float(sys.argv[1]) if sys.argv[1:] else 0.02))))
    print(f"{solver.__name__}: {time.perf_counter() - began:.1f} s, mean margin {found[solver].mean():+.3f} dB")
lead = found[by_glint] - found[by_scipy]
print(f"Glint leads by {lead.min():+.3f} to {lead.max():+.3f} dB, and trails by over 0.01 dB on {(lead < -0.01).sum()}")
