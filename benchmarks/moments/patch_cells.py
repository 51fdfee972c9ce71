#!/usr/bin/env python3
"""Prints what tools/patches.py gives for rectangular patches in an endless array: the tests' patch-cells.csv.

Each case is there twice: as the tool stands, and converged, with seven profiles a side and eight times the spectrum.
"""
import pathlib
import sys

import numpy as np

sys.path.insert(0, str(pathlib.Path(__file__).parent.parent / "tools"))
import patches

BOARDS = [
    ((28, 0.508, 3.55, 0.0027), 5, [(1.5, 1.5), (2.3, 2.3), (2.5, 2.5), (2.7, 2.2), (3.2, 3.2), (4.5, 4.5)]),
    ((10, 1.524, 3.66, 0.004), 15, [(6, 6), (7, 7), (7.5, 5), (9, 9)]),
]

print("ghz,thickness_mm,permittivity,loss_tangent,period_mm,x_mm,y_mm,theta_deg,phi_deg,converged,te_re,te_im,tm_re,tm_im")
for board, period, sizes in BOARDS:
    for size in sizes:
        for theta, phi in (0, 0), (30, 0), (60, 0), (45, 30), (60, 90):
            tm = np.array([np.cos(np.radians(phi)), np.sin(np.radians(phi))])
            te = np.array([-tm[1], tm[0]])
            for converged, (patches.ORDERS, reach) in enumerate(((3, 600), (7, 4800))):
                r = patches.cell(patches.Board(*board), (period, period), size, *(np.sin(np.radians(theta)) * tm), reach)
                values = [f"{part:.5f}" for axis in (te, tm) for part in ((axis @ r @ axis).real, (axis @ r @ axis).imag)]
                print(*board, period, *size, theta, phi, converged, *values, sep=",")
