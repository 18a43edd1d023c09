"""Print the table of docs/benchmarks.md on teaching: each set before and after `learn`.

    teaching.py DATA OUTPUT [SEED ...]

DATA and OUTPUT are as for benchmark.py. A camera is taught from its gt/marks.txt, or else from five
of its labelled frames.
"""

import csv
import json
import resource
import shutil
import sys
import time
from collections import defaultdict
from pathlib import Path

import benchmark
from benchmark import floortrace

SETS = ["sites/door", "sites/station", "mot15/PETS09-S2L1", "scenes/terrace-video"]
# The station's marks end at frame 200, and it is scored only well after them.
FIRST_SCORED = {"station": 250}
LABELLED_FRAMES = 5
DEAD_BAND_PX = 5


def rows_of(file: Path) -> list[list[str]]:
    return list(csv.reader(file.read_text().split()))


def write_rows(file: Path, rows: list[list[str]]) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text("".join(",".join(row) + "\n" for row in rows))


def marks_of(camera: Path) -> list[list[str]]:
    if (camera / "gt/marks.txt").exists():
        return rows_of(camera / "gt/marks.txt")
    labels = rows_of(camera / "gt/gt.txt")
    frames = sorted({int(row[0]) for row in labels})
    step = len(frames) // LABELLED_FRAMES
    chosen = frames[step // 2 :: step][:LABELLED_FRAMES]
    return [row for row in labels if int(row[0]) in chosen]


def count_at_line(camera: Path, result: Path) -> str:
    """How many go down the picture past the labelled line, and how many numbers are given out."""
    line = next(csv.DictReader((camera / "gt/line.csv").read_text().split()))
    sides: dict[str, list[bool]] = defaultdict(list)
    rows = rows_of(result / f"{camera.name}.txt")
    for _, person, _, top, _, height, *_ in rows:
        beyond = float(top) + float(line["at_height"]) * float(height) - float(line["y"])
        if abs(beyond) > DEAD_BAND_PX:
            sides[person].append(beyond > 0)
    down = sum(own[i + 1] and not own[i] for own in sides.values() for i in range(len(own) - 1))
    return f"{down} of {line['down']} counted, {len({row[1] for row in rows})} numbers"


def score_of(folder: Path, result: Path) -> str:
    if (folder / "gt/line.csv").exists():
        return count_at_line(folder, result)
    if first := FIRST_SCORED.get(folder.name):
        late = result / "late" / folder.name
        name = f"{folder.name}.txt"
        parts = {folder / "gt/gt.txt": late / "gt/gt.txt", result / name: late.parent / name}
        for whole, part in parts.items():
            write_rows(part, [row for row in rows_of(whole) if int(row[0]) >= first])
        shutil.copy(folder / "seqinfo.ini", late)
        folder, result = late, late.parent
    scores = json.loads(floortrace("eval", folder, result, "--json"))
    return f"IDF1 {scores['single' if (folder / 'gt').exists() else 'multi']['IDF1']:.1f}"


def print_set(folder: Path, result: Path, seeds: list[str]) -> None:
    shutil.rmtree(result, ignore_errors=True)
    benchmark.track(folder, result, "--detect")
    before = score_of(folder, result)
    project = result / "project.floortrace"
    for camera in (labels.parent for labels in folder.rglob("gt")):
        marks = result / "marks" / f"{camera.name}.txt"
        write_rows(marks, marks_of(camera))
        floortrace("import", project, "marks", marks)
    for seed in seeds:
        floortrace("learn", project, "--forget")
        start = time.perf_counter()
        verdicts = floortrace("learn", project, "--seed", seed).splitlines()
        seconds = time.perf_counter() - start
        benchmark.track(folder, result, "--detect")
        kept = f"{sum(line.startswith('Kept') for line in verdicts)} of {len(verdicts)}"
        after = score_of(folder, result)
        benchmark.print_row(folder.name, seed, before, after, kept, f"{seconds:.0f} s")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    benchmark.print_header("Set", "Seed", "Before", "After", "Cameras kept", "Training")
    data, output, *given_seeds = sys.argv[1:]
    for each in SETS:
        print_set(Path(data, each), Path(output, Path(each).name), given_seeds or ["1"])
    peak_mb = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"\nNo command took more than {peak_mb:.0f} MB.")
