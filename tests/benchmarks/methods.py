"""Print tables of docs/benchmarks.md: cleaving, the ablation, and every method on the test sets.

    methods.py DATA OUTPUT [cleaving] [ablation] [presets] [auto]

DATA and OUTPUT are as for benchmark.py. The ablation's ByteTrack is the `trackers` package's
(pip install trackers), given Floortrace's own detections.
"""

import json
import statistics
import sys
from pathlib import Path

import benchmark
from benchmark import floortrace, measure

METHODS = ["auto", "ma2021", "trajectory-factory", "state-aware", "trackletnet", "transform-space"]
ABLATED = ["mot15/PETS09-S2L1", "mot17-val/MOT17-09", "mot17-val/MOT17-11"]
# The folder, whether to detect from video, and which of `eval`'s scores counts.
SETS = [
    *((name, True, "single") for name in ABLATED),
    ("scenes/pets-split", True, "multi"),
    ("mot17-val", False, "single"),
    ("scenes/terrace", False, "multi"),
    ("scenes/wildtrack-test", False, "floor"),
    ("scenes/cmc2", False, "floor"),
]
UNFILLED = ["fill.max_gap_s=0", "fill.smooth_s=0"]
STAGES = {
    "Tracklets": ["reconnect.enabled=false", "cleave.enabled=false", *UNFILLED],
    "+ re-connection": ["cleave.enabled=false", *UNFILLED],
    "+ cleaving": UNFILLED,
    "+ filling": [],
}


def idf1_of(folder: Path, result: Path, kind: str = "single") -> float:
    return float(json.loads(floortrace("eval", folder, result, "--json"))[kind]["IDF1"])


def track(folder: Path, output: Path, detects: bool, kind: str, settings: list[str]) -> float:
    options = [word for setting in settings for word in ("--set", setting)]
    benchmark.track(folder, output / folder.name, *options, *["--detect"] * detects)
    return idf1_of(folder, output / folder.name, kind)


def bytetrack(folder: Path, output: Path) -> float:
    import numpy as np
    import peers

    ours = output / folder.name
    found = np.loadtxt(measure("detections", ours / "project.floortrace").split(), delimiter=",")
    camera = json.loads((ours / "summary.json").read_text())["by_camera"][folder.name]
    theirs = output / "bytetrack"
    boxes = peers.track_detections(found, "ByteTrack", camera["rate_hz"], camera["frames"])
    peers.write_boxes(theirs / f"{folder.name}.txt", boxes)
    return idf1_of(folder, theirs)


def print_header(first: str, names: list[str]) -> None:
    print(f"\n| {first} | {' | '.join(Path(name).name for name in names)} | Mean |")
    print("|---" * (len(names) + 2) + "|")


def print_row(title: str, figures: list[float]) -> None:
    cells = " | ".join(f"{figure:.1f}" for figure in [*figures, statistics.mean(figures)])
    print(f"| {title} | {cells} |", flush=True)


def print_ablation(data: Path, output: Path) -> None:
    print_header("`ma2021` after", ABLATED)
    for title, settings in STAGES.items():
        chosen = ["method=ma2021", *settings]
        print_row(title, [track(data / name, output, True, "single", chosen) for name in ABLATED])
    print_row("Library ByteTrack", [bytetrack(data / name, output) for name in ABLATED])


def print_comparison(data: Path, output: Path, rows: dict[str, str], count: int) -> None:
    print_header("Method", [name for name, _, _ in SETS[:count]])
    for title, setting in rows.items():
        print_row(
            title,
            [
                track(data / name, output, detects, kind, [setting])
                for name, detects, kind in SETS[:count]
            ],
        )


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    data_folder, output_folder = Path(sys.argv[1]), Path(sys.argv[2])
    tables = sys.argv[3:] or ["cleaving", "ablation", "presets", "auto"]
    if "cleaving" in tables:
        print(measure("cleaving", data_folder), end="")
    if "ablation" in tables:
        print_ablation(data_folder, output_folder)
    if "presets" in tables:
        presets = {f"`{method}`": f"method={method}" for method in METHODS}
        print_comparison(data_folder, output_folder, presets, len(SETS))
    if "auto" in tables:
        keys = [f"method.auto_{part}" for part in ("head", "motion", "cleaving", "reconnection")]
        trials = {"`auto`": "method=auto"} | {f"with `{key}`": f"{key}=true" for key in keys}
        print_comparison(data_folder, output_folder, trials, 4)
