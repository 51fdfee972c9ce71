#!/usr/bin/env python3
"""Measures the figures of docs/accuracy.md with openEMS.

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
    """draws docs/images/full-wave.svg from the results of moments; needs matplotlib"""
    import matplotlib.pyplot as plt

    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "glint", "font.size": 10})
    figure, panes = plt.subplots(1, 2, figsize=(10, 3.6), width_ratios=(2, 1), layout="constrained")
    for axes in panes:
        for span, low, high in (((25, 55), -7.2, 0), ((25, 55), -40, -8.2), ((-90, 5), -19, 0)):
            zone = axes.fill_between(span, low, high, color="0.88", linewidth=0)
        for name, label, colour in (("flat", "designed by the array factor", "#e08a00"), ("flat-moments", "designed by the moment method", "#0b63b6")):
            rows = [row for row in csv.DictReader((options.out / name / "full-wave.csv").open()) if float(row["frequency_ghz"]) == 10]
            axes.plot([float(row["azimuth_deg"]) for row in rows], [float(row["level_db"]) for row in rows], label=label, color=colour)
        axes.set_xlabel("Azimuth (°)")
    zone.set_label("forbidden by the mask")
    panes[0].set(title="Two panels for one mask, both simulated in openEMS", ylabel="Level (dB)", xlim=(-90, 90), ylim=(-32, -3))
    panes[1].set(title="The beam, close up", xlim=(20, 60), ylim=(-11, -5))
    figure.legend(*panes[1].get_legend_handles_labels(), loc="upper left", bbox_to_anchor=(0.07, 0.91), framealpha=1)
    figure.savefig(ROOT / "docs" / "images" / "full-wave.svg", metadata={"Date": None})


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
