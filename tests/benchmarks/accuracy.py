"""Track the public sets with the default options, and print the accuracy table.

    accuracy.py DATA OUTPUT [--only TEXT] [-- OPTION...]

DATA holds the sets as docs/benchmarks.md names them. OUTPUT keeps the projects, so a second run
detects nothing again. Options after -- go to `floortrace track`.
"""

import argparse
import csv
import json
import math
import statistics
import subprocess
import sys
from pathlib import Path

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "bin" / "floortrace"

# The folder, whether to detect from video, and which of `eval`'s scores counts.
SETS = [
    ("scenes/pets-split", True, "multi"),
    ("mot15/PETS09-S2L1", True, "single"),
    ("mot15/TUD-Stadtmitte", True, "single"),
    ("mot17-val/MOT17-09", True, "single"),
    ("scenes/caviar-shop", True, "multi"),
    ("mot17-val", False, "single"),
    ("mot15", False, "single"),
    ("scenes/wildtrack-test", False, "floor"),
    ("scenes/wildtrack", False, "floor"),
    ("scenes/terrace", False, "multi"),
    ("scenes/cmc1", False, "floor"),
    ("scenes/cmc2", False, "floor"),
]


def floortrace(*arguments: str | Path) -> str:
    run = subprocess.run([PROGRAM, *arguments], check=False, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(run.stderr)
    return run.stdout


def floor_points(table: str) -> list[tuple[float, float]]:
    rows = csv.DictReader(table.splitlines())
    return [(float(row["floor_x"]), float(row["floor_y"])) for row in rows]


def locate_error_m(camera: Path, projection: str) -> float:
    truth = camera / "truth.csv"
    found = floor_points(floortrace("locate", camera, truth, "--projection", projection))
    return statistics.mean(map(math.dist, found, floor_points(truth.read_text())))


def print_tracking(data: Path, output: Path, only: str, options: list[str]) -> None:
    print("| Set | Input | Score | HOTA | MOTA | IDF1 |\n|---|---|---|---|---|---|")
    for name, detects, kind in SETS:
        if only not in name:
            continue
        result = output / Path(name).name
        floortrace("track", data / name, "-o", result, *options, *["--detect"] * detects)
        scores = json.loads(floortrace("eval", data / name, result, "--json"))[kind]
        figures = " | ".join(f"{scores[key]:.1f}" for key in ("HOTA", "MOTA", "IDF1"))
        print(f"| {name} | {'video' if detects else 'given'} | {kind} | {figures} |", flush=True)


def print_calibration(data: Path) -> None:
    print("\n| Projection | Mean error |\n|---|---|")
    for projection in ("ppn", "homography", "ppn-midpoint"):
        cameras = sorted((data / "calibration").iterdir())
        error_m = statistics.mean(locate_error_m(camera, projection) for camera in cameras)
        print(f"| `{projection}` | {error_m:.3f} m |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--only", default="", help="only the sets whose name holds this")
    parser.add_argument("options", nargs="*")
    given = parser.parse_intermixed_args()
    print_tracking(given.data, given.output, given.only, given.options)
    if given.only in "calibration":
        print_calibration(given.data)
