#!/usr/bin/python3
"""Runs the panels of OpenEmsPanelsTest in openEMS again, and rewrites their fixtures. Most take under ten minutes of one core.

    benchmarks/edges.py [NAME...]

The first line of each design gives its mesh. The test prints the table of docs/accuracy.md.
"""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PANELS = ROOT / "bundles/glint.engine.moments/src/test/resources/glint/moments/panel"


def keep(table: Path, name: str) -> None:
    """Keeps whole degrees of the horizon, and every seventh of the other directions that lie on no cut."""
    with table.open() as file:
        rows = [(float(row["azimuth_deg"]), float(row["elevation_deg"]), float(row["level_db"])) for row in csv.DictReader(file)]
    horizon = [row for row in rows if row[1] == 0]
    whole_degrees = [row for row in horizon if row[0].is_integer()]
    grid = [row for row in rows if not (4 * row[1]).is_integer()]
    lines = [f"{azimuth:g},{elevation:g},{level:.2f}\n" for azimuth, elevation, level in (whole_degrees if len(horizon) > 180 else horizon) + grid[::7]]
    (PANELS / f"{name}.openems.csv").write_text("azimuth_deg,elevation_deg,level_db\n" + "".join(lines))


def simulate(name: str) -> None:
    design = PANELS / f"{name}.yaml"
    mesh = design.read_text().splitlines()[0].removeprefix("# mesh: ")
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result")
        subprocess.run([ROOT / "glint", "analyse", design, PANELS / f"{name}.elements.csv", "--out", result], check=True)
        subprocess.run([ROOT / "glint", "verify", result, "--mesh", mesh], check=True)
        keep(result / "full-wave.csv", name)


if __name__ == "__main__":
    for chosen in sys.argv[1:] or sorted(design.stem for design in PANELS.glob("*.yaml")):
        simulate(chosen)
