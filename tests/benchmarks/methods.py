"""Print tables of docs/benchmarks.md: the networks, the ablation, and each method on the sets.

    methods.py DATA OUTPUT [cleaving] [mistakes] [ablation] [presets]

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
# The networks without which a preset is not its paper's method.
NEEDS = {
    "ma2021": {"cleaving", "reconnection"},
    "trajectory-factory": {"reconnection"},
    "state-aware": {"orientation"},
    "trackletnet": {"trackletnet"},
    "transform-space": {"appearance"},
}
ABLATED = ["mot15/PETS09-S2L1", "mot17-val/MOT17-09", "mot17-val/MOT17-11"]
# The folder, whether to detect from video, and which of `eval`'s scores counts.
SETS = [
    ("scenes/terrace-video", True, "multi"),
    ("scenes/office", True, "multi"),
    *((name, True, "single") for name in ABLATED),
    ("scenes/pets-split", True, "multi"),
    ("mot17-val", False, "single"),
    ("scenes/terrace", False, "multi"),
    ("scenes/wildtrack-test", False, "floor"),
    ("scenes/cmc2", False, "floor"),
]
FILMED = [each for each in SETS if each[1]]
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


def print_row(title: str, figures: list[float], marks: list[str] | None = None) -> None:
    marks = marks or [""] * len(figures)
    cells = [f"{figure:.1f}{mark}" for figure, mark in zip(figures, marks, strict=True)]
    benchmark.print_row(title, *cells, f"{statistics.mean(figures):.1f}")


def print_ablation(data: Path, output: Path) -> None:
    print_header("`ma2021` after", ABLATED)
    for title, settings in STAGES.items():
        chosen = ["method=ma2021", *settings]
        print_row(title, [track(data / name, output, True, "single", chosen) for name in ABLATED])
    print_row("Library ByteTrack", [bytetrack(data / name, output) for name in ABLATED])


def print_comparison(
    data: Path, output: Path, rows: dict[str, str], sets: list[tuple[str, bool, str]]
) -> None:
    """A star marks a paper's method that had rules stand in for its networks."""
    print_header("Method", [name for name, _, _ in sets])
    for title, setting in rows.items():
        figures, marks = [], []
        for name, detects, kind in sets:
            # Each kind of search keeps its own projects, and so its cache.
            own = output / ("auto" if "auto" in setting else "papers")
            figures.append(track(data / name, own, detects, kind, [setting]))
            summaries = (own / Path(name).name).rglob("summary.json")
            called = [set(json.loads(file.read_text())["networks"]) for file in summaries]
            wanted = NEEDS.get(setting.removeprefix("method="), set())
            marks.append("" if all(wanted <= each for each in called) else "\\*")
        print_row(title, figures, marks)


def print_mistakes(data: Path, output: Path) -> None:
    for method in ("ma2021", "auto"):
        own = output / ("auto" if method == "auto" else "papers")
        found = []
        for name, detects, kind in FILMED:
            track(data / name, own, detects, kind, [f"method={method}"])
            project = own / Path(name).name / "project.floortrace"
            found.append(json.loads(measure("mistakes", data / name, project)))
        for task in ("changes", "pairs"):
            benchmark.print_header(f"`{method}`'s {task}", "Real", "Precision", "Recall", "F1")
            for judge in found[0][task]:
                right, claimed, real = (
                    sum(each[task][judge][count] for each in found)
                    for count in ("right", "claimed", "real")
                )
                shares = right / max(1, claimed), right / real, 2 * right / (claimed + real)
                benchmark.print_row(judge, real, *(f"{share:.0%}" for share in shares))


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    data_folder, output_folder = Path(sys.argv[1]), Path(sys.argv[2])
    tables = sys.argv[3:] or ["cleaving", "mistakes", "ablation", "presets"]
    if "cleaving" in tables:
        print(measure("cleaving", data_folder), end="")
    if "mistakes" in tables:
        print_mistakes(data_folder, output_folder)
    if "ablation" in tables:
        print_ablation(data_folder, output_folder / "papers")
    if "presets" in tables:
        presets = {f"`{method}`": f"method={method}" for method in METHODS}
        print_comparison(data_folder, output_folder, presets, SETS)
