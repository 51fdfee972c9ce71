#!/usr/bin/python3
"""Times the desktop from outside: from a move of the pointer until the screen shows the answer.

    benchmarks/desktop.py [drag|pan|first] [LAUNCHER...]

drag moves the edge of the beam on the paper's panel, and waits for the sidelobes to change, which only a new
search can do. pan drags the layout of 192 x 192 stub patches. first opens each real job with an empty cache, and waits for a picture.
The times include the start of xdotool. Needs Xvfb, xdotool and NumPy.
"""
import mmap
import os
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
WIDTH, HEIGHT, MOVES = 1280, 720, 60
CURVE, MASK_EDGE_SHADE, LAMINATE = 0x0B63B6, 0xE2E4E7, 0xECE6D4
LARGE = """frequency: 10 GHz
surface: {columns: 192, rows: 192, period: 10 mm}
element: {type: stub-patch}
engine: array-factor
tolerance: none
search: {effort: 0}
mask: {regions: [{azimuth: [25, 26], min: -10}]}
"""


class Desktop:
    """Glint on a screen of its own, whose pixels are shared memory."""

    def __init__(self, launcher, design, folder):
        self.screen = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", folder, "-nolisten", "tcp",
             "-nocursor", "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        env = dict(os.environ, DISPLAY=":" + self.screen.stdout.readline().strip(), XDG_STATE_HOME=folder, XDG_CACHE_HOME=folder,
                   GTK_THEME="Adwaita", NO_AT_BRIDGE="1")
        with open(Path(folder, "Xvfb_screen0"), "rb") as file:
            memory = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)
        start = struct.unpack_from(">I", memory, 0)[0] + 12 * struct.unpack_from(">I", memory, 76)[0]
        self.pixels = np.frombuffer(memory, "<u4", WIDTH * HEIGHT, start).reshape(HEIGHT, WIDTH)
        self.glint = subprocess.Popen([*launcher, "desktop", design], env=env, stderr=subprocess.DEVNULL)
        self.env = env

    def do(self, command):
        subprocess.run(["xdotool", *command.split()], env=self.env, check=True)

    def find(self, colour, box=np.s_[200:650, 320:920]):
        """Where the middle view has about this colour."""
        channels = self.pixels[box][..., None] >> np.array([0, 8, 16], np.uint32) & 255
        return np.abs(channels.astype(int) - [colour & 255, colour >> 8 & 255, colour >> 16]).max(-1) < 3

    def cpu(self):
        fields = Path(f"/proc/{self.glint.pid}/stat").read_text().rsplit(")")[-1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def settle(self, colour):
        """Waits until a colour shows and Glint has come to rest."""
        for _ in range(300):
            before = self.cpu()
            time.sleep(2)
            if self.find(colour).sum() > 100 and self.cpu() - before < 0.05:
                return
        sys.exit("the view never showed")

    def time_moves(self, places, box, pause):
        seconds, began = [], self.cpu()
        for x, y in places:
            before, start = self.pixels[box].copy(), time.perf_counter()
            self.do(f"mousemove {x} {y}")
            while np.array_equal(before, self.pixels[box]) and time.perf_counter() - start < 5:
                time.sleep(0.002)
            seconds.append(time.perf_counter() - start)
            time.sleep(pause)
        first, (median, most) = 1e3 * seconds[0], 1e3 * np.percentile(seconds, [50, 95])
        print(f"median {median:.0f} ms, 95th percentile {most:.0f} ms, first {first:.0f} ms;"
              f" {1e3 * (self.cpu() - began) / len(seconds):.0f} ms of CPU a move; load {os.getloadavg()[0]:.1f}")

    def close(self):
        for process in self.glint, self.screen:
            process.terminate()
            process.wait()


def drag(desktop):
    desktop.settle(CURVE)
    edge = 320 + np.flatnonzero(desktop.find(MASK_EDGE_SHADE)[300:].sum(0) > 50)[-1]
    desktop.do(f"mousemove {edge} 450 sleep 0.5 mousedown 1")
    time.sleep(1)
    steps = [edge - 4 - 3 * abs((move + 10) % 20 - 10) for move in range(MOVES)]
    desktop.time_moves([(x, 450) for x in steps], np.s_[430:560, 400:620], 0.2)


def pan(desktop):
    desktop.settle(CURVE)
    desktop.do("mousemove 640 420 click 1 key ctrl+4")
    desktop.settle(LAMINATE)
    desktop.do("mousedown 1")
    steps = [600 + 8 * abs(move % 20 - 10) for move in range(MOVES)]
    desktop.time_moves([(x, 420) for x in steps], np.s_[300:310, 400:900], 0.05)


def first(desktop):
    began = time.perf_counter()
    while not desktop.pixels.any():
        time.sleep(0.01)
    shown = time.perf_counter()
    # A pattern or a plan has hundreds of colours, and an empty view a few.
    while len(np.unique(desktop.pixels[260:600:2, 400:880:2])) < 200 and time.perf_counter() - shown < 60:
        time.sleep(0.05)
    print(f"the window after {shown - began:.1f} s, and a picture {time.perf_counter() - shown:.1f} s later")


def main(what="drag", *launcher):
    designs = [ROOT / "examples/flat-top.yaml", *(sorted(ROOT.glob("benchmarks/jobs/*.yaml")) if what == "first" else ())]
    for design in designs:
        with tempfile.TemporaryDirectory() as folder:
            if what == "pan":
                design = Path(folder, "large.yaml")
                design.write_text(LARGE)
            desktop = Desktop(launcher or [ROOT / "glint"], design, folder)
            try:
                {"drag": drag, "pan": pan, "first": first}[what](desktop)
            finally:
                desktop.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
