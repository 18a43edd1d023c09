"""Print the scale table of docs/benchmarks.md. It needs no data, and about 1.5 GB of disk.

scale.py OUTPUT [detections] [window] [video]
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

from benchmark import PROGRAM, floortrace, measure, print_header, print_row

FULL_MINUTES = 85


def timed_track(source: Path, result: Path) -> tuple[float, float]:
    """From nothing. Returns the seconds, and the most memory in MB."""
    (result / "project.floortrace").unlink(missing_ok=True)
    start = time.perf_counter()
    command: list[str | Path] = [PROGRAM, "track", source, "-o", result]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"tracking {source} failed")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def from_detections(output: Path) -> None:
    print_header("Minutes", "Detections", "People", "Floor IDF1", "Time", "Memory", "Written")
    for minutes in (FULL_MINUTES / 10, FULL_MINUTES):
        site, result = output / f"site-{minutes}", output / f"result-{minutes}"
        if not (site / "floor_gt.csv").exists():
            measure("campus", site, str(minutes))
        seconds, memory_mb = timed_track(site, result)
        counts = json.loads((result / "summary.json").read_text())
        score = json.loads(floortrace("eval", site, result, "--json"))["floor"]["IDF1"]
        written_mb = sum(file.stat().st_size for file in result.iterdir()) / 1e6
        figures = f"{score:.1f}", f"{seconds:.0f} s", f"{memory_mb:.0f} MB", f"{written_mb:.0f} MB"
        print_row(minutes, f"{counts['detections']:,}", f"{counts['people']:,}", *figures)


def in_the_window(output: Path) -> None:
    project = output / f"result-{FULL_MINUTES}" / "project.floortrace"
    tests = PROGRAM.with_name("floortrace_tests")
    subprocess.run(
        [tests, "window-benchmark", "-silent", "stepping", "selecting", "answering"],
        env=os.environ | {"FLOORTRACE_PROJECT": str(project)},
        check=True,
    )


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
    parts = {"detections": from_detections, "window": in_the_window, "video": from_video}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(parts):
        sys.exit(__doc__)
    for name in sys.argv[2:] or parts:
        parts[name](Path(sys.argv[1]))
