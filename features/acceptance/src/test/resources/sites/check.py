"""Checks a site's result folder without Glint's code: check.py sight|geojson|antenna FOLDER. It prints numbers."""
import json
import sys
from pathlib import Path

import numpy as np
import yaml
from scipy.interpolate import RegularGridInterpolator
from shapely.geometry import LineString, Polygon, shape
from shapely.ops import transform
from shapely.prepared import prep

folder = Path(sys.argv[2])
site = yaml.safe_load((folder / "design.yaml").read_text())["site"]
panel = np.array(site["surface"]["at"], float)
height = site["area"]["height"]
coverage = np.genfromtxt(folder / "coverage.csv", delimiter=",", names=True)


def sight():
    """The direct and the hidden share of a rectangular area, and how many mapped spots should not be."""
    prisms = [(prep(Polygon(each["corners"])), each["height"]) for each in site["obstacles"]]

    def sees(eye, x, y):
        for footprint, roof in prisms:
            t = max(0, (eye[2] - roof) / (eye[2] - height))
            if footprint.intersects(LineString([(eye[0] + t * (x - eye[0]), eye[1] + t * (y - eye[1])), (x, y)])):
                return False
        return True

    west, south, east, north = Polygon(site["area"]["corners"]).bounds
    n = np.arange(6000) + 0.5
    spots = list(zip(west + (east - west) * n / len(n), south + (north - south) * (n * (5**0.5 - 1) / 2 % 1)))
    source = site["transmitter"]["at"]
    dead = [spot for spot in spots if not sees(source, *spot)]
    hidden = [spot for spot in dead if not sees(panel, *spot)]
    wrong = [row for row in coverage[::10] if sees(source, row[0], row[1]) or not sees(panel, row[0], row[1])]
    return 1 - len(dead) / len(spots), len(hidden) / len(spots), len(wrong)


def geojson():
    """The hidden area and the panel's x and y, by the usual series for the length of a degree."""
    lon, lat = site["map"]["origin"]
    cos = lambda k: np.cos(k * np.radians(lat))
    east, north = 111412.84 * cos(1) - 93.5 * cos(3), 111132.92 - 559.82 * cos(2) + 1.175 * cos(4)
    features = json.loads((folder / "coverage.geojson").read_text())["features"]
    kinds = {each["properties"]["kind"]: each["geometry"] for each in features}
    metres = lambda kind: transform(lambda x, y: ((np.array(x) - lon) * east, (np.array(y) - lat) * north), shape(kinds[kind]))
    assert all(part.exterior.is_ccw and part.is_valid for part in metres("hidden").geoms)
    return metres("hidden").area, metres("panel").x, metres("panel").y


def antenna():
    """The worst errors in dB of Friis's formula with the .ffd and of the .msi's cuts, and Eφ over Eθ at the peak."""
    lines = (folder / "antenna.ffd").read_text().splitlines()
    theta, phi = (np.linspace(float(a), float(b), int(n)) for a, b, n in map(str.split, lines[:2]))
    assert lines[2] == "Frequencies 1"
    wavelength = 299792458 / float(lines[3].removeprefix("Frequency "))
    parts = np.loadtxt(lines[4:]).reshape(len(theta), len(phi), 4)
    gain = 2 * np.pi / 376.73 * (parts**2).sum(2)
    dbi = lambda t, p: 10 * np.log10(1e-20 + RegularGridInterpolator((theta, phi), gain)(np.c_[t, p % 360]))
    stated = json.loads((folder / "summary.json").read_text())["site"]["antenna"]
    x, y, z = coverage["x_m"] - stated["at"][0], coverage["y_m"] - stated["at"][1], height - stated["at"][2]
    r = np.sqrt(x * x + y * y + z * z)
    toward = dbi(np.degrees(np.arccos(z / r)), np.degrees(np.arctan2(y, x)))
    friis = stated["power_dbm"] + toward + 20 * np.log10(wavelength / (4 * np.pi * r))

    msi = (folder / "antenna.msi").read_text().splitlines()
    header = dict(line.split(" ", 1) for line in msi[: msi.index("HORIZONTAL 360")])
    cut = lambda name: float(header["GAIN"].removesuffix(" dBi")) - np.loadtxt(msi[msi.index(name + " 360") + 1 :][:360])[:, 1]
    angle, east = np.arange(360), 90 - stated["msi_azimuth_deg"]
    front = np.arange(-89, 90)
    written = np.r_[cut("HORIZONTAL"), cut("VERTICAL")[front]]
    sphere = np.r_[dbi(90 + float(header["TILT"]) + 0 * angle, east - angle), dbi(90 + front, east + 0 * front)]
    peak = parts.reshape(-1, 4)[gain.argmax()] ** 2
    return (abs(friis - coverage["power_dbm"]).max(), abs(written - sphere)[sphere > sphere.max() - 40].max(),
            10 * np.log10(1e-12 + peak[2:].sum() / peak[:2].sum()))


print(*{"sight": sight, "geojson": geojson, "antenna": antenna}[sys.argv[1]]())
