#!/usr/bin/python3
"""Times real jobs as whole commands, with no option set and an empty cache, and says where the time goes.

usual    The README's example and the jobs of benchmarks/jobs. The shares are of the samples that Java's flight recorder takes.
growth   sector-24 on larger panels.
band     sector-24 in other bands.
seeds    How the margin as built of one panel changes with the boards that are drawn.
"""

import json
import math
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
JOBS = ROOT / "benchmarks" / "jobs"
SECTOR = (JOBS / "sector-24.yaml").read_text()

# A sample counts toward the first part that has a class on its stack.
PARTS = {
    "cells": r"CellReduction|TrialPanels|EndlessArray",
    "couplings": r"WholePanel\.built|LitPanel|FiniteRow",
    "coarse solves": r"CoupledResponse",
    "full solves": r"CoupledScatterer",
    "fields": r"Channel|Sampl|Prediction|Troughs|Coverage",
    "the rest": r"",
}


def shares(recording: Path) -> str:
    command = ["jfr", "print", "--events", "jdk.ExecutionSample", "--stack-depth", "128", str(recording)]
    stacks = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("jdk.ExecutionSample")[1:]
    counts = Counter(next(part for part, classes in PARTS.items() if re.search(classes, stack)) for stack in stacks)
    return " | ".join(f"{100 * counts[part] / len(stacks):.0f}" for part in PARTS)


def run(folder: Path, name: str, design: str, *command: str | Path, recorded: bool = False) -> None:
    """Prints a row of figures. The cache is that of the folder."""
    file, result, recording = folder / "design.yaml", folder / "result", folder / "samples.jfr"
    file.write_text(design)
    options = f"-XX:StartFlightRecording=filename={recording} -XX:FlightRecorderOptions=stackdepth=128" if recorded else ""
    began = time.perf_counter()
    process = subprocess.Popen(
        [ROOT / "glint", *(command[:1] or ["design"]), file, *command[1:], "--out", result],
        stdout=subprocess.DEVNULL,
        env=dict(os.environ, XDG_CACHE_HOME=str(folder), GLINT_OPTS=options),
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - began
    if status:
        sys.exit(f"{name} failed")
    summary = json.loads((result / "summary.json").read_text())
    scatter = summary.get("tolerance", {})
    margins = (summary["margin_db"], summary["built"]["margin_db"], scatter.get("margin_p50_db"), scatter.get("margin_p5_db"))
    print(
        f"| {name} | {seconds:.1f} | {usage.ru_maxrss / 2**20:.2f} | "
        + " | ".join("" if margin is None else f"{margin:+.2f}" for margin in margins)
        + f" | {shares(recording) if recorded else ''} |",
        flush=True,
    )


def cold(name: str, design: str, recorded: bool = False, again: bool = False) -> None:
    with tempfile.TemporaryDirectory() as folder:
        run(Path(folder), name, design, recorded=recorded)
        if again:
            run(Path(folder), "the same with a warm cache", design)


def usual() -> None:
    cold("flat-top", (ROOT / "examples" / "flat-top.yaml").read_text(), again=True)
    cold("oblique-24", (ROOT / "benchmarks" / "panel" / "oblique-24.yaml").read_text(), again=True)
    for job in sorted(JOBS.glob("*.yaml")):
        cold(job.stem, job.read_text(), recorded=True)


def growth() -> None:
    for side in (48, 96):
        # A beam of the same width lies further under the peak of a larger panel.
        lower = 20 * math.log10(side / 24)
        design = re.sub(r"(min|max): (-[\d.]+)", lambda limit: f"{limit[1]}: {float(limit[2]) - lower:.1f}", SECTOR)
        cold(f"{side} × {side}", design.replace("columns: 24, rows: 24", f"columns: {side}, rows: {side}"))


def band() -> None:
    for width in (0, 0.4, 1.6, 3.2):
        edges = f"band: [{26.9 - width / 2:.1f} GHz, {26.9 + width / 2:.1f} GHz]\n"
        cold(f"{width} GHz", re.sub(r"band:.*\n", edges if width else "", SECTOR))


def seeds() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(folder, "without the engine's error", SECTOR + "tolerance: {engine-error: false}\n")
        elements = (folder / "result" / "elements.csv").rename(folder / "elements.csv")
        for seed in range(1, 6):
            run(folder, f"seed {seed}", SECTOR + f"seed: {seed}\n", "analyse", elements)


if __name__ == "__main__":
    stages = {stage.__name__: stage for stage in (usual, growth, band, seeds)}
    if set(sys.argv[1:]) - set(stages):
        sys.exit(__doc__)
    subprocess.run([ROOT / "glint", "--version"], check=True)
    print("| job | s | GB | as drawn | as built | median | 5th percentile | " + " | ".join(PARTS) + " |")
    for chosen in sys.argv[1:] or stages:
        stages[chosen]()
