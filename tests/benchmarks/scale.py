"""Print the scale table of docs/benchmarks.md. It needs no data, and about 12 GB of disk.

scale.py OUTPUT [detections] [embeddings] [window] [week] [video]
"""

import json
import os
import sqlite3
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from benchmark import PROGRAM, floortrace, measure, print_header, print_row

FULL_MINUTES = 85


def timed(*arguments: str | Path) -> tuple[float, float]:
    """Returns the seconds, and the most memory in MB."""
    start = time.perf_counter()
    command = [PROGRAM, *arguments]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def timed_track(source: Path, result: Path) -> tuple[float, float]:
    """From nothing."""
    (result / "project.floortrace").unlink(missing_ok=True)
    return timed("track", source, "-o", result)


def results_mb(result: Path) -> float:
    """The exports and the project, less its copy of what was given."""
    with closing(sqlite3.connect(result / "project.floortrace")) as project:
        (given,) = project.execute(
            "SELECT SUM(pgsize) FROM dbstat WHERE name IN ('recordings', 'given_embeddings')"
        ).fetchone()
    return (sum(file.stat().st_size for file in result.iterdir()) - int(given)) / 1e6


def from_detections(output: Path, embedding_size: int = 32) -> None:
    names = "Values", "Minutes", "Detections", "People", "Floor IDF1", "Time", "Solver"
    print_header(*names, "Results", "Memory", "Run again", "Up to date")
    for minutes in (FULL_MINUTES / 10, FULL_MINUTES):
        site = output / f"site-{minutes}-{embedding_size}"
        result = output / f"result-{minutes}-{embedding_size}"
        if not (site / "floor_gt.csv").exists():
            measure("campus", site, str(minutes), str(embedding_size))
        seconds, memory_mb = timed_track(site, result)
        counts = json.loads((result / "summary.json").read_text())
        score = json.loads(floortrace("eval", site, result, "--json"))["floor"]["IDF1"]
        sizes_mb = [results_mb(result), memory_mb]
        again = "run", result / "project.floortrace", "--set", "people.min_seen_s=0.45"
        sizes_mb += [timed(*again)[1], timed(*again)[1]]
        print_row(
            embedding_size,
            minutes,
            f"{counts['detections']:,}",
            f"{counts['people']:,}",
            f"{score:.1f}",
            f"{seconds:.0f} s",
            f"{counts['seconds']['link']:.1f} s",
            *(f"{size:.0f} MB" for size in sizes_mb),
        )


def with_long_embeddings(output: Path) -> None:
    from_detections(output, 512)


def use_the_window(project: Path, *acts: str) -> None:
    subprocess.run(
        [PROGRAM.with_name("floortrace_tests"), "window-benchmark", "-silent", *acts],
        env=os.environ | {"FLOORTRACE_PROJECT": str(project)},
        check=True,
    )


def in_the_window(output: Path) -> None:
    project = output / f"result-{FULL_MINUTES}-32" / "project.floortrace"
    use_the_window(project, "stepping", "selecting", "editing", "choosing_a_span", "answering")


def over_a_week(output: Path) -> None:
    output.mkdir(parents=True, exist_ok=True)
    project = output / "week.floortrace"
    project.unlink(missing_ok=True)
    measure("week", project)
    print("A week is tracked in {:.0f} s and {:.0f} MB".format(*timed("run", project)), flush=True)
    use_the_window(project, "choosing_a_span")


def from_video(output: Path) -> None:
    print_header("Frames of video", "Memory")
    footage = PROGRAM.parents[1] / "share" / "floortrace" / "demo" / "vtest.avi"
    output.mkdir(parents=True, exist_ok=True)
    # The first is not counted, since it may have to compile the models.
    for run, frames in enumerate((200, 200, 2000)):
        clip = output / f"clip-{frames}.mp4"
        cut = ["-vf", "crop=288:260:480:40", "-frames:v", str(frames)]
        ffmpeg = ["ffmpeg", "-v", "error", "-y", "-stream_loop", "-1", "-i"]
        subprocess.run([*ffmpeg, footage, *cut, clip], check=True)
        _, memory_mb = timed_track(clip, output / clip.stem)
        if run > 0:
            print_row(frames, f"{memory_mb:.0f} MB")


if __name__ == "__main__":
    parts: dict[str, Callable[[Path], None]] = {
        "detections": from_detections,
        "embeddings": with_long_embeddings,
        "window": in_the_window,
        "week": over_a_week,
        "video": from_video,
    }
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(parts):
        sys.exit(__doc__)
    for name in sys.argv[2:] or parts:
        parts[name](Path(sys.argv[1]))
