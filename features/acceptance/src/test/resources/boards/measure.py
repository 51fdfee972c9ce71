"""Measures a result's Gerber files with gerbv and its DXF files with ezdxf, against elements.csv.

    measure.py RESULT stub-patch|keyhole PERIOD_X PERIOD_Y

It prints what it measured, or stops at the first fault. All lengths are in mm.
"""
import csv
import functools
import json
import pathlib
import re
import subprocess
import sys
import tempfile
import zipfile

import ezdxf.recover
import numpy as np
from PIL import Image, ImageDraw
from scipy import ndimage
from shapely import affinity
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

EDGE = 0.2
COPPER = re.compile(r"FileFunction,Copper")


def stub_patch(length, cell):
    line = box(-2, -0.5, min(length, 4.5), 0.5)
    if length > 4.5:
        line |= box(3.5, -0.5, 4.5, min(length - 4, 4))
    if length > 8:
        line |= box(11.5 - length, 3, 4.5, 4)
    return {"patch": box(-3.75, -3.75, 3.75, 3.75), "ground": cell - box(-1, -3.5, 1, 3.5), "line": line}


def keyhole(size, cell):
    ring = Point(-1, 0.5).buffer(size / 2, 256) - Point(-1, 0.5).buffer(size / 2 - 0.4, 256)
    flag = box(3, -3, 4, size - 2) | box(2, -3, 4, -2)
    return {"face": ring | flag, "screen": (cell - box(-4, -2, size - 2, 1)) | Point(-3, -0.5).buffer(0.5, 256)}


def render(path, window, finest=10):
    """The dark pixels of a file within a window, by row from the bottom, and the pixels to a millimetre."""
    left, bottom, right, top = window
    scale = int(min(finest, 22000 / max(right - left, top - bottom)))
    with tempfile.NamedTemporaryFile(suffix=".png") as png:
        run = subprocess.run(
            ["gerbv", "-x", "png", "-B0", f"-D{scale * 25.4}", f"-O{left / 25.4:.4f}x{bottom / 25.4:.4f}",
             f"-W{(right - left) / 25.4:.4f}x{(top - bottom) / 25.4:.4f}", "-b#000000", "-f#FFFFFFFF", "-o", png.name, path],
            capture_output=True, text=True, env={"LC_ALL": "C", "PATH": "/usr/bin:/usr/local/bin"})
        # This gerbv predates X2. It names each attribute as unknown and goes on, as the format tells it to.
        faults = re.sub(r".*Unknown RS-274X extension found %T[FAD]%.*", "", run.stderr).strip()
        assert run.returncode == 0 and not faults, f"gerbv on {path.name}: {faults}"
        return np.asarray(Image.open(png.name).convert("L"))[::-1] > 127, scale


def raster(area, window, scale, shape):
    image = Image.new("1", shape[::-1])
    pen = ImageDraw.Draw(image)
    for part in sorted(getattr(area, "geoms", [area]), key=lambda part: -part.envelope.area):
        for ring, ink in [] if part.is_empty else [(part.exterior, 1)] + [(hole, 0) for hole in part.interiors]:
            pen.polygon([((x - window[0]) * scale, (y - window[1]) * scale) for x, y in ring.coords], ink)
    return np.asarray(image)


def read_dxf(path):
    """The closed outlines on each layer."""
    drawing, audit = ezdxf.recover.readfile(path)
    assert not audit.has_errors and not audit.has_fixes, path
    assert drawing.dxfversion == "AC1009" and drawing.header["$INSUNITS"] == 4 and path.read_bytes().isascii()
    layers = {}
    for entity in drawing.modelspace():
        if entity.dxftype() == "CIRCLE":
            outline = Point(*entity.dxf.center.vec2).buffer(entity.dxf.radius, 256)
        else:
            assert entity.dxftype() == "POLYLINE" and entity.is_closed
            outline = Polygon([point.vec2 for point in entity.points()])
        assert outline.is_valid and entity.dxf.layer in drawing.layers
        layers.setdefault(entity.dxf.layer, []).append(outline)
    return layers


def fill(outlines, cut):
    return unary_union(outlines) if cut else functools.reduce(Polygon.symmetric_difference, outlines)


def check_copper(folder, layers, cells, window):
    profile = layers["profile"][0]
    files = [path for path in folder.glob("*.gbr") if COPPER.search(path.read_text())]
    assert len(files) == len(layers.keys() - {"profile", "holes", "slots"})
    for path in files:
        layer = path.stem.split("-")[-1]
        drawn = fill(layers[layer], cut=layer == "ground" and "slots" in layers)
        assert profile.buffer(1e-6 - EDGE, join_style=2).contains(drawn), f"{layer} is near the edge"
        assert all(hole.distance(drawn) >= EDGE for hole in layers.get("holes", [])), f"{layer} is near a hole"
        pixels, scale = render(path, window, 40)
        wanted = unary_union([copper[layer] for _, _, copper in cells]) & profile.buffer(-EDGE, join_style=2)
        # A pixel and a half either side of a border may go either way.
        missing = raster(wanted.buffer(-1.5 / scale), window, scale, pixels.shape) & ~pixels
        extra = ~raster(wanted.buffer(1.5 / scale), window, scale, pixels.shape) & pixels
        wrong, undrawn = missing | extra, drawn ^ wanted
        for name, cell, _ in cells:
            left, bottom, right, top = (round((side - window[i % 2]) * scale) for i, side in enumerate(cell.bounds))
            assert not wrong[bottom:top, left:right].any(), f"Gerber {layer} differs in {name}"
            assert (undrawn & cell).area < 2e-3, f"DXF {layer} differs in {name}"
        assert not (pixels & ~raster(drawn.buffer(1.5 / scale), window, scale, pixels.shape)).any(), f"stray {layer}"
        yield layer, len(cells)


def check_holes(folder, layers, window, cells):
    holes = layers.get("holes", [])
    drills = list(folder.glob("*.drl"))
    assert len(drills) == bool(holes)
    for drill in drills:
        pixels, scale = render(drill, window)
        assert ndimage.label(pixels)[1] == len(holes)
        all_holes = unary_union(holes)
        assert pixels[raster(all_holes.buffer(-2 / scale), window, scale, pixels.shape)].all()
        assert not pixels[~raster(all_holes.buffer(2 / scale), window, scale, pixels.shape)].any()
        assert all(all_holes.disjoint(cell) for _, cell, _ in cells) and layers["profile"][0].contains(all_holes)


def check_mask(path, opened, inside, window):
    """The mask lies under all the ink, which a board house would otherwise clip, and within 0.3 mm of it only."""
    assert "FilePolarity,Negative" in path.read_text()
    ink, scale = render(path.with_name("top-F_Silkscreen.gbr"), window)
    ink = ink & ("Soldermask,Top" in path.read_text())
    assert not (opened & ndimage.binary_dilation(ink)).any(), "the legend would be clipped"
    assert opened[inside & ~ndimage.binary_dilation(ink, np.ones((3, 3)), iterations=int(0.3 * scale) + 2)].all(), "stray mask"


def check_rest(folder, profile, window):
    for path in folder.glob("*.gbr"):
        text = path.read_text()
        assert text.isascii() and all(word in text for word in (
            "%FSLAX46Y46*%", "%MOMM*%", "%TF.FilePolarity,", "%TF.SameCoordinates", "%TA.AperFunction,"))
        assert re.search(r"^%TF\.ProjectId,[^,*%\n]+,[-0-9a-f]{36},1\*%$", text, re.M), path
        if not COPPER.search(text):
            pixels, scale = render(path, window)
            inside = raster(profile.buffer(-2 / scale), window, scale, pixels.shape)
            assert pixels.any() and not pixels[~raster(profile.buffer(2 / scale), window, scale, pixels.shape)].any(), path
            if "Soldermask" in text:
                check_mask(path, pixels, inside, window)
            if "FileFunction,Profile" in text:
                assert ndimage.label(~pixels)[1] == 2 and not pixels[inside].any(), "the profile is not closed"
    job = json.loads((folder / "job.gbrjob").read_text())
    size = job["GeneralSpecs"]["Size"]
    assert abs(size["X"] * size["Y"] - profile.area) < 1e-3 and abs(size["X"] - (window[2] - window[0] - 2)) < 1e-6
    assert all(f"FileFunction,{file['FileFunction']}" in (folder / file["Path"]).read_text() for file in job["FilesAttributes"])
    stack = [layer["Type"] for layer in job["MaterialStackup"] if layer["Name"]]
    assert stack[0] == "Legend" and stack.count("Copper") == job["GeneralSpecs"]["LayerNumber"] == len(list(folder.glob("*_Cu-*")))
    with zipfile.ZipFile(folder.with_suffix(".zip")) as archive:
        zipped = json.loads(archive.read(folder.name + "-job.gbrjob"))["FilesAttributes"]
        assert len(archive.namelist()) == len(list(folder.iterdir())) == len(zipped) + 2
        assert [archive.read(file["Path"]) for file in zipped] == [
            (folder / file["Path"]).read_bytes() for file in job["FilesAttributes"]]


def main(result, element, period_x, period_y):
    layout = pathlib.Path(result, "layout")
    own = box(-period_x / 2, -period_y / 2, period_x / 2, period_y / 2)
    cells = []
    for row in csv.DictReader(open(pathlib.Path(result, "elements.csv"))):
        place = functools.partial(affinity.translate, xoff=float(row["x_mm"]), yoff=float(row["y_mm"]))
        copper = {"stub-patch": stub_patch, "keyhole": keyhole}[element](float(row["dimension_mm"]), own)
        cells.append((f"row {row['row']}, column {row['column']}", place(own), {k: place(v) for k, v in copper.items()}))

    counts, tiles = {}, {}
    boards = sorted(job.parent for job in layout.glob("*/job.gbrjob"))
    for folder in boards:
        layers = read_dxf(folder.with_suffix(".dxf"))
        (profile,) = layers["profile"]
        window = profile.buffer(1, join_style=2).bounds
        held = [cell for cell in cells if profile.buffer(1e-6).contains(cell[1])]
        for layer, count in check_copper(folder, layers, held, window):
            counts[layer] = counts.get(layer, 0) + count
        check_holes(folder, layers, window, held)
        check_rest(folder, profile, window)
        holes = sorted(hole.bounds for hole in layers.get("holes", []))
        assert tiles.setdefault(profile.bounds, holes) == holes, "the boards of a tile differ in their holes"

    panel = unary_union([box(*tile) for tile in tiles])
    assert abs(panel.envelope.area - panel.area) + abs(sum(box(*tile).area for tile in tiles) - panel.area) < 1e-3
    cutouts = sorted(path for path in layout.glob("*.dxf") if path.with_suffix("") not in boards)
    for layers in map(read_dxf, cutouts):
        assert (layers["profile"][0] ^ panel).area < 1e-3
        assert sorted(hole.bounds for hole in layers["holes"]) == sorted(sum(tiles.values(), []))
    print(*(f"{count} {layer}" for layer, count in sorted(counts.items())), f"{len(tiles)} tiles", sep=", ", end="; ")
    print(*(path.stem for path in cutouts))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], float(sys.argv[3]), float(sys.argv[4]))
