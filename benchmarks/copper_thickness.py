#!/usr/bin/python3
"""What 35 µm of copper does to a square patch at 28 GHz, by openEMS: copper_thickness.py SIDE_MM...

A quarter of one cell stands between the walls that mirror it. The field is singular at the copper's edge, so each case
runs on two meshes and is extrapolated: the error goes as h for a sheet, and as h^(4/3) for square corners.
"""
import os
import sys
import tempfile

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

PERIOD, SLAB, PERMITTIVITY, LOSS_TANGENT, COPPER, CONDUCTIVITY = 5.0, 0.508, 3.55, 0.0027, 0.035, 5.8e7
FREQUENCIES = np.array([26.6e9, 28e9, 29.4e9])
LIGHT, EPSILON = 299792458e3, 8.8541878e-12
AIR_STEP = 0.3


def graded(start, end, first, largest):
    """Lines from an edge, whose steps grow from the first."""
    steps = [first, first]
    while sum(steps) < abs(end - start):
        steps.append(min(largest, 1.35 * steps[-1]))
    steps = np.array(steps)
    steps[2:] *= (abs(end - start) - 2 * first) / steps[2:].sum()
    return start + np.sign(end - start) * np.concatenate([[0], np.cumsum(steps)])


def reflection(side, step, metal):
    """At the laminate's face. The metal is "sheet", "thick" or "lossy", which is a sheet with copper's resistance."""
    half, edge = PERIOD / 2, side / 2
    across = np.unique(np.concatenate([graded(edge, 0, step, 0.13), graded(edge, half, step, 0.13)]).round(9))
    # A magnetic wall stands halfway between the outer two lines.
    along = np.concatenate([[-across[1]], across[1:-1], [2 * half - across[-2]]])
    air = (2 + AIR_STEP * np.arange(34)).round(9)
    depth = np.unique(np.concatenate([
        graded(0, -SLAB, step, 0.1), np.arange(0, COPPER, step), graded(COPPER, 2, step, AIR_STEP), air]).round(9))
    solver = openEMS(NrTS=int(1.3e-9 * LIGHT * 3 ** 0.5 / step), EndCriteria=1e-7)
    solver.SetGaussExcite(28e9, 22e9)
    solver.SetBoundaryCond(["PEC", "PEC", "PMC", "PMC", "PEC", "PML_8"])
    cell = ContinuousStructure()
    solver.SetCSX(cell)
    cell.GetGrid().SetDeltaUnit(1e-3)
    for axis, lines in zip("xyz", (across, along, np.insert(depth, 0, -SLAB - 0.1))):
        cell.GetGrid().SetLines(axis, lines)
    low, high = along[0], along[-1]
    cell.AddMaterial("laminate", epsilon=PERMITTIVITY, kappa=2 * np.pi * 28e9 * EPSILON * PERMITTIVITY * LOSS_TANGENT
                     ).AddBox([0, low, -SLAB], [half, high, 0])
    copper = (cell.AddConductingSheet("copper", conductivity=CONDUCTIVITY, thickness=COPPER * 1e-3)
              if metal == "lossy" else cell.AddMetal("copper"))
    copper.AddBox([0, low, 0], [edge + 1e-7, edge + 1e-7, COPPER + 1e-7 if metal == "thick" else 0], priority=1)
    copper.AddBox([0, low, -SLAB], [half, high, -SLAB], priority=1)
    cell.AddExcitation("wave", exc_type=0, exc_val=[1, 0, 0]).AddBox([0, low, air[23] - 1e-3], [half, high, air[23] + 1e-3])
    planes = air[[12, 20]]
    middle = along[np.argmin(abs(along - half / 2))]
    for number, z in enumerate(planes):
        cell.AddProbe(f"u{number}", p_type=0).AddBox([0, middle, z], [half, middle, z])
    with tempfile.TemporaryDirectory() as folder:
        solver.Run(folder, verbose=0, numThreads=1)
        os.chdir("/")
        records = [np.loadtxt(f"{folder}/u{number}", comments="%") for number in range(2)]
    first, second = (np.exp(-2j * np.pi * np.outer(FREQUENCIES, u[:, 0])) @ u[:, 1] for u in records)
    k = 2 / AIR_STEP * np.arcsin(np.pi * FREQUENCIES / LIGHT * AIR_STEP)
    down, up = np.exp(1j * np.outer(planes, k)), np.exp(-1j * np.outer(planes, k))
    return (second * down[0] - first * down[1]) / (first * up[1] - second * up[0])


def show(side, name, gamma):
    cells = "  ".join(f"{np.angle(g, deg=True):8.2f}° {20 * np.log10(abs(g)):7.3f} dB" for g in gamma)
    print(f"{side:5.2f} mm  {name:22}{cells}", file=sys.stderr, flush=True)


for side in map(float, sys.argv[1:]):
    for metal, order in (("sheet", 1), ("thick", 4 / 3)):
        coarse, fine = (reflection(side, step, metal) for step in (COPPER, COPPER / 2))
        show(side, metal + ", 35 µm mesh", coarse)
        show(side, metal + ", 17.5 µm mesh", fine)
        show(side, metal + ", extrapolated", fine * (fine / coarse) ** (1 / (2 ** order - 1)))
    show(side, "lossy, 35 µm mesh", reflection(side, COPPER, "lossy"))
