#!/usr/bin/env python3
"""Measures the figures of docs/full-wave.md with openEMS.

    benchmarks/full_wave.py [--out DIR] [--glint COMMAND] [STAGE...]

A row takes about a minute of one core, and all stages about two hours. Glint keeps every run, so an
interrupted stage resumes.
"""
import argparse
import csv
import json
import pathlib
import re
import shlex
import shutil
import subprocess

ROOT = pathlib.Path(__file__).resolve().parent.parent
HERE = ROOT / "benchmarks" / "full-wave"
BEAMS = {"slope": HERE / "slope.yaml", "flat": ROOT / "examples" / "flat-top.yaml"}
LATER = {name: HERE / f"{name}.yaml" for name in ("left-18", "falling-16")}
MESHES = (("0.5mm", "0.35mm"), ("0.35mm", "0.25mm"))


def glint(*words):
    return subprocess.run([*shlex.split(options.glint), *map(str, words)], check=True, text=True, stdout=subprocess.PIPE).stdout


def show(label, result):
    figures = json.loads((result / "summary.json").read_text())["full_wave"]
    keys = ("mesh_mm", "margin_db", "variation_db", "sidelobe_db", "predicted_variation_db", "prediction_error_db")
    print(f"{label:28}", "  ".join(f"{key} {figures[key]:.2f}" for key in keys if key in figures), flush=True)


def verified(name, design, elements=None, engine="array-factor", mesh="0.5mm"):
    result = options.out / name
    glint(*(("analyse", design, elements) if elements else ("design", design)), *(("--engine", engine) if engine else ()), "--out", result)
    glint("verify", result, "--mesh", mesh)
    return result


def written(name, text):
    (options.out / name).write_text(text)
    return options.out / name


def moments():
    """four masks by the array factor and by the moment method, with no solver run, and then in openEMS"""
    for name, design in (BEAMS | LATER).items():
        show(f"{name}, array factor", verified(name, design))
        sheet = written("sheet.yaml", re.sub(r"(?m)^engine:.*\n", "", design.read_text()) + "engine: {type: moments, copper: sheet}\n")
        show(f"{name}, moments", verified(f"{name}-moments", sheet, engine=None, mesh="0.25mm"))


def curve():
    """the stub patch's curve, against the shipped one"""
    print(glint("characterise", BEAMS["flat"], "--points", 28, "--out", options.out / "curve"))


def patch():
    """the circuit model of the patch"""
    print(glint("characterise", HERE / "patch.yaml", "--points", 14, "--mesh", "0.35mm", "--out", options.out / "patch"))


def steps():
    """the rising beam by the array factor, without and with a limit on steps"""
    for name in ("slope", "slope-steps"):
        show(name, verified(name, HERE / f"{name}.yaml"))


def coupling():
    """fits the shipped coupling to the rows of training.txt"""
    rows = [line.split("#")[0].split() for line in (HERE / "training.txt").read_text().splitlines()]
    results = []
    for stubs in filter(None, rows):
        design = written("row.yaml", BEAMS["flat"].read_text().replace("columns: 20", f"columns: {len(stubs)}"))
        table = written("row.csv", "column,dimension_mm\n" + "".join(f"{n + 1},{stub}\n" for n, stub in enumerate(stubs)))
        results.append(verified(f"row-{len(results) + 1}", design, table))
    fit = options.out / "coupling"
    glint("refine", results[0], "--runs", 1, "--out", fit, *(f"--learn-from={result}" for result in results[1:]))
    print("The fit is", fit / "inputs" / "coupling.json")


def unseen():
    """the shipped coupling's prediction on designs that it was not fitted to"""
    for name in ("unseen-16", "unseen-24"):
        show(name, verified(name, HERE / f"{name}.yaml", engine=None))


def refine():
    """both beams from the array factor, in 8 runs on each of two meshes; each outcome again on a finer mesh"""
    for name, design in BEAMS.items():
        start = verified(name, design)
        show(name, start)
        for mesh, finer in MESHES:
            result, confirmed = options.out / f"{name}-{mesh}", options.out / f"{name}-{mesh}-confirmed"
            glint("refine", start, "--runs", 8, "--mesh", mesh, "--out", result)
            show(f"{name}, refined", result)
            shutil.rmtree(confirmed, ignore_errors=True)
            glint("verify", shutil.copytree(result, confirmed), "--mesh", finer)
            show(f"{name}, confirmed", confirmed)


def plot():
    """draws docs/full-wave.svg from the results of refine; needs matplotlib"""
    import matplotlib.pyplot as plt

    def draw(axes, file, label, **style):
        if (options.out / file).exists():
            rows = [row for row in csv.DictReader((options.out / file).open()) if float(row["frequency_ghz"]) == 10]
            axes.plot([float(row["azimuth_deg"]) for row in rows], [float(row["level_db"]) for row in rows], label=label, **style)

    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "glint", "font.size": 9})
    figure, panes = plt.subplots(1, 2, figsize=(10, 3.8), sharey=True, layout="constrained")
    masks = {"slope": ("Rising beam", (-11, -5), 0.75, (-65, 8), -15), "flat": ("Flat beam", (-7.7, -7.7), 0.5, (-90, 5), -19)}
    for axes, (name, (title, line, half, quiet, ceiling)) in zip(panes, masks.items()):
        axes.fill_between((25, 55), [db - half for db in line], [db + half for db in line], color="0.8", label="mask")
        axes.plot(quiet, (ceiling, ceiling), color="0.6", linewidth=2.5)
        draw(axes, f"{name}/full-wave.csv", "designed by the array factor", color="tab:orange", linewidth=1)
        draw(axes, f"{name}-0.35mm/full-wave.csv", "refined on a 0.35 mm mesh", color="tab:blue")
        draw(axes, f"{name}-0.35mm-confirmed/full-wave.csv", "the same on a 0.25 mm mesh", color="black", linewidth=1, linestyle="--")
        axes.set(title=f"{title} in openEMS, 10 GHz", xlabel="Azimuth (°)", xlim=(-90, 90), ylim=(-30, 0))
        axes.grid(alpha=0.3)
        axes.legend(loc="upper left", frameon=False)
    panes[0].set_ylabel("Level (dB)")
    figure.savefig(ROOT / "docs" / "full-wave.svg", metadata={"Date": None})


STAGES = {stage.__name__: stage for stage in (moments, curve, patch, steps, coupling, unseen, refine, plot)}
parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
parser.add_argument("stages", nargs="*", help="\n".join(f"{name}: {stage.__doc__}" for name, stage in STAGES.items()))
parser.add_argument("--out", type=pathlib.Path, default=ROOT / "target" / "full-wave")
parser.add_argument("--glint", default=shlex.quote(str(ROOT / "glint")))
options = parser.parse_args()
if set(options.stages) - set(STAGES):
    parser.error("the stages are " + ", ".join(STAGES))
options.out.mkdir(parents=True, exist_ok=True)
for chosen in options.stages or STAGES:
    STAGES[chosen]()
