"""Print the tables of docs/benchmarks.md for the default options, with the peers beside them.

    benchmark.py DATA OUTPUT [TABLE ...] [--weights FILE.pt]
    benchmark.py DATA OUTPUT floors

The tables are accuracy, nearby, speed, qualities, review and imported. DATA holds the sets as
docs/benchmarks.md names them. The peers need the packages that peers.py names, and the detector's
own weights; without --weights they are left out. `floors` runs the two real sites from video and
the sets with given detections, and fails if any scores below its floor.
"""

import argparse
import csv
import json
import math
import multiprocessing
import random
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "bin" / "floortrace"


@dataclass(frozen=True)
class Case:
    name: str
    detects: bool
    kind: str  # Which of `eval`'s rows counts.
    figure: str = "IDF1"
    # A little under what it scores, because processors round differently.
    floor: float = 0


# PETS' labels give whoever comes back a new number.
RENUMBERED = {"pets-split", "PETS09-S2L1"}


def tracked_apart(folder: Path) -> list[Path]:
    """The sequences of a MOT set have nothing to do with each other."""
    return sorted(folder.iterdir()) if folder.name.startswith("mot") else [folder]


def visits_of(folder: Path) -> list[str]:
    return ["--set", "link.returns=false"] * (folder.name in RENUMBERED)


def track(folder: Path, result: Path, *options: str) -> None:
    """Leaves a <camera>.txt for each camera in `result`."""
    for part in tracked_apart(folder):
        own = result if part == folder else result / part.name
        floortrace("track", part, "-o", own, *options, *visits_of(part))
        if own != result:
            shutil.copy(own / f"{part.name}.txt", result)


REAL_SITES = [
    Case("scenes/terrace-video", True, "multi", floor=84),
    Case("scenes/office", True, "multi", floor=74),
    Case("sites/station", True, "single", floor=56),
    Case("scenes/caviar-shop", True, "multi"),
]
CASES = [
    Case("scenes/pets-split", True, "multi"),
    Case("mot15/PETS09-S2L1", True, "single"),
    Case("mot15/TUD-Stadtmitte", True, "single"),
    Case("mot17-val/MOT17-09", True, "single"),
    Case("mot17-val", False, "single", "HOTA", 71),
    Case("mot15", False, "single", floor=78),
    Case("scenes/wildtrack-test", False, "floor", floor=95.5),
    Case("scenes/wildtrack", False, "floor", floor=96),
    Case("scenes/terrace", False, "multi", floor=92),
    Case("scenes/cmc1", False, "floor", floor=99),
    Case("scenes/cmc2", False, "floor", floor=86),
]
REVIEWED = [REAL_SITES[1], CASES[0], CASES[3], CASES[-1]]


def floortrace(*arguments: str | Path) -> str:
    run = subprocess.run([PROGRAM, *arguments], check=False, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(run.stderr)
    return run.stdout


def ffmpeg(*arguments: str | Path) -> None:
    subprocess.run(["ffmpeg", "-v", "error", "-nostdin", *arguments], check=True)


def decoding_seconds(folder: Path) -> float:
    start = time.perf_counter()
    for video in folder.rglob("video.mp4"):
        ffmpeg("-i", video, "-f", "null", "-")
    return time.perf_counter() - start


def measure(*arguments: str | Path) -> str:
    program = PROGRAM.with_name("floortrace_measure")
    return subprocess.run([program, *arguments], check=True, stdout=subprocess.PIPE).stdout.decode()


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|---" * len(cells) + "|")


@dataclass(frozen=True)
class Run:
    result: Path
    seconds: float
    score: float

    def summary(self) -> Any:
        return json.loads((self.result / "summary.json").read_text())


class Benchmark:
    """Each run is made once, from nothing, and serves every table."""

    def __init__(self, data: Path, output: Path, weights: Path | None) -> None:
        self.data, self.output, self.weights = data, output, weights
        self.ours = cache(self.run_ours)
        self.peer = cache(self.run_peer)

    def score(self, case: Case, result: Path) -> float:
        scores = json.loads(floortrace("eval", self.data / case.name, result, "--json"))
        return float(scores[case.kind][case.figure])

    def run_ours(self, case: Case, *options: str) -> Run:
        result = self.output / "-".join([Path(case.name).name, *options[1::2]])
        shutil.rmtree(result, ignore_errors=True)
        detect = ["--detect"] * case.detects
        start = time.perf_counter()
        track(self.data / case.name, result, *options, *detect)
        return Run(result, time.perf_counter() - start, self.score(case, result))

    def run_peer(self, case: Case, tracker: str) -> Run:
        import peers

        result = self.output / "peers" / tracker / Path(case.name).name
        shutil.rmtree(result, ignore_errors=True)
        weights = self.weights if case.detects else None
        seconds = peers.track(self.data / case.name, tracker, weights, result)
        return Run(result, seconds, self.score(case, result))

    def best_peer(self, case: Case) -> str:
        if self.weights is None:
            return ""
        trackers = ["ByteTrack"] if case.detects else ["ByteTrack", "BoTSORT", "OCSORT"]
        best = max(trackers, key=lambda tracker: self.peer(case, tracker).score)
        return f"{self.peer(case, best).score:.1f} ({best})"

    def locate_error_m(self, projection: str) -> float:
        def points(table: str) -> list[tuple[float, float]]:
            rows = csv.DictReader(table.splitlines())
            return [(float(row["floor_x"]), float(row["floor_y"])) for row in rows]

        def error_m(camera: Path) -> float:
            truth = camera / "truth.csv"
            found = points(floortrace("locate", camera, truth, "--projection", projection))
            return statistics.mean(map(math.dist, found, points(truth.read_text())))

        return statistics.mean(map(error_m, sorted((self.data / "calibration").iterdir())))

    def accuracy(self) -> None:
        print_header("Set", "Input", "Score", "Floortrace", "Peer")
        for case in REAL_SITES + CASES:
            row = case.name, "Video" if case.detects else "Given", f"{case.figure}, {case.kind}"
            print_row(*row, f"{self.ours(case).score:.1f}", self.best_peer(case))
        print_header("Projection", "Mean error")
        for projection in ("ppn", "fit", "homography"):
            print_row(f"`{projection}`", f"{self.locate_error_m(projection):.3f} m")

    def time_empty_view(self) -> tuple[float, float]:
        """Three minutes of 720p with sensor noise and a burnt-in clock; ours, and decoding's."""
        folder = self.output / "empty-view"
        shutil.rmtree(folder / "result", ignore_errors=True)
        folder.mkdir(parents=True, exist_ok=True)
        clock = "drawtext=text='%{pts\\:hms}':fontsize=32:fontcolor=white:box=1:boxcolor=black"
        # A corner of PETS that nobody is in at first.
        still = "trim=end_frame=1,crop=400:225:0:351,scale=1280:720,loop=-1:1,setpts=N/25/TB"
        source = next((self.data / CASES[1].name).glob("video.*"))
        coding = ["-t", "180", "-r", "25", "-c:v", "libx264", "-preset", "veryfast", "-b:v", "2M"]
        filters = f"{still},noise=alls=6:allf=t,{clock}"
        if not (folder / "video.mp4").exists():
            ffmpeg("-i", source, "-vf", filters, *coding, folder / "video.mp4")
        start = time.perf_counter()
        floortrace("track", folder / "video.mp4", "-o", folder / "result")
        return time.perf_counter() - start, decoding_seconds(folder)

    def compare(self, *settings: str) -> None:
        """A row of scores from video for each setting."""
        cases = [*REAL_SITES, *CASES[:4], Case("mot17-val/MOT17-11", True, "single")]
        print_header("Setting", *(Path(case.name).name for case in cases), "Mean", "Time")
        for setting in settings:
            runs = [self.ours(case, "--set", setting) for case in cases]
            scores = [run.score for run in runs]
            cells = [f"{score:.1f}" for score in (*scores, statistics.mean(scores))]
            print_row(f"`{setting}`", *cells, f"{sum(run.seconds for run in runs):.0f} s")

    def qualities(self) -> None:
        qualities = (f"quality={quality}" for quality in ("fast", "balanced", "best"))
        self.compare(*qualities, "detect.half_precision=false")

    def nearby(self) -> None:
        """How far the scores move with a small step to either side of a default."""
        self.compare("detect.min_score=0.04", "detect.min_score=0.06")

    def time_crowd(self, count: int) -> float:
        """Two minutes of given boxes, of so many at a time who cross a square in lanes."""
        folder, draw = self.output / f"crowd-{count}", random.Random(1)
        shutil.rmtree(folder, ignore_errors=True)
        (folder / "det").mkdir(parents=True)
        sizes = "frameRate=10\nseqLength=1200\nimWidth=3840\nimHeight=2160"
        (folder / "seqinfo.ini").write_text(f"[Sequence]\n{sizes}\n")
        walks = [
            (draw.uniform(0, 3800), draw.uniform(0, 2050), draw.choice((-1, 1)) * draw.gauss(6, 1))
            for _ in range(count)
        ]
        rows = (
            f"{frame},-1,{(x + speed * frame) % 3800 + draw.gauss(0, 1):.1f},"
            f"{y + draw.gauss(0, 1):.1f},32,80,0.9\n"
            for frame in range(1, 1201)
            for x, y, speed in walks
        )
        (folder / "det" / "det.txt").write_text("".join(rows))
        start = time.perf_counter()
        floortrace("track", folder, "-o", folder / "result")
        return time.perf_counter() - start

    def time_against_tuned_peer(self, case: Case, stride: int) -> tuple[float, float]:
        import peers

        onnx = PROGRAM.parents[1] / "share" / "floortrace" / "models" / "yolov8n.onnx"
        ours_s = self.run_ours(case).seconds
        # A new process each time, as ours is.
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            return ours_s, pool.apply(peers.tuned_seconds, (self.data / case.name, onnx, stride))

    def speed(self) -> None:
        def print_best(title: str, trial: Callable[[], tuple[float, float]]) -> None:
            """In turns, since a machine's speed drifts."""
            ours_s, other_s = map(min, zip(*(trial() for _ in range(3)), strict=True))
            print_row(title, f"{ours_s:.2f} s", f"{other_s:.2f} s", f"{ours_s / other_s:.2f}")

        print_header("Work", "Floortrace", "Against", "Times as long")
        # Models are compiled once for each machine, and that is not counted.
        self.ours(CASES[2])
        for case, stride in ((CASES[3], 4), (CASES[1], 1)):
            trial = partial(self.time_against_tuned_peer, case, stride)
            print_best(f"{case.name}, against the tuned peer", trial)
        print_best("An empty view, against decoding it", self.time_empty_view)
        print_best("300 at a time, against 30", lambda: (self.time_crowd(300), self.time_crowd(30)))

    def review(self) -> None:
        counts = [f"After {count}" for count in (5, 10, 20, 40)]
        print_header("Set", "Automatic", *counts, "Perfect ids", "Worst answer", "Safe after")
        for case in REVIEWED:
            project = self.ours(case).result / "project.floortrace"
            print(measure("review", self.data / case.name, project), end="", flush=True)
        print(measure("review"), end="", flush=True)

    def imported(self) -> None:
        print_header("Set", "As imported", "After the run")
        for case in (Case("mot17-val", False, "single"), CASES[2], CASES[1]):
            theirs = self.peer(case, "ByteTrack")
            result = self.output / "imported" / Path(case.name).name
            shutil.rmtree(result, ignore_errors=True)
            for part in tracked_apart(self.data / case.name):
                project = result / f"{part.name}.floortrace"
                floortrace("new", project, part)
                floortrace("import", project, "tracks", theirs.result / f"{part.name}.txt")
                floortrace("run", project, *visits_of(part))
                floortrace("export", project, "mot", result)
            print_row(case.name, f"{theirs.score:.1f}", f"{self.score(case, result):.1f}")

    def floors(self) -> None:
        cases = [case for case in REAL_SITES + CASES if case.floor > 0]
        print_header("Set", "Score", "Floor")
        for case in cases:
            print_row(case.name, f"{self.ours(case).score:.1f}", case.floor)
        if fallen := [case.name for case in cases if self.ours(case).score < case.floor]:
            sys.exit(f"Accuracy has fallen on {', '.join(fallen)}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("tables", nargs="*")
    parser.add_argument("--weights", type=Path)
    given = parser.parse_intermixed_args()
    benchmark = Benchmark(given.data, given.output, given.weights)
    names = ("accuracy", "nearby", "speed", "qualities", "review", "imported", "floors")
    tables = {name: getattr(benchmark, name) for name in names}
    if unknown := set(given.tables) - set(tables):
        parser.error(f"there is no table {unknown.pop()}")
    for name in given.tables or ["accuracy", "speed", "review"]:
        tables[name]()
