"""`multipacking scan` in one job behind nauty's geng, against geng alone."""

import shutil
import subprocess
import sys
import time

from measuring import duration
from report import table, verdict

GENG = shutil.which("geng") or shutil.which("nauty-geng")
WORK = [
    (10, ["--where", "gb - mp >= 2"], 10),
    (9, ["--summary"], None),
    (9, ["--summary", "--columns", "mp,gb"], None),
]


def seconds(order, options=None):
    started = time.perf_counter()
    with subprocess.Popen(
        [GENG, "-cq", str(order)], stdout=subprocess.PIPE if options else subprocess.DEVNULL
    ) as geng:
        if options:
            command = [sys.executable, "-P", "-m", "multipacking", "scan", "-", *options]
            subprocess.run(command, stdin=geng.stdout, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started


def row(order, options, target):
    own, baseline = seconds(order, options), seconds(order)
    met = f"≤ {target}: {verdict(own <= target * baseline)}" if target else ""
    return order, f"`{' '.join(options)}`", duration(own), duration(baseline), f"{own / baseline:.1f}", met


def main():
    if not GENG:
        print("\nNot run: it needs nauty's geng.")
        return
    table(["Order", "Options", "geng and `scan`", "geng", "Ratio", "Target"], (row(*each) for each in WORK))
