"""Print the geometry table of docs/benchmarks.md: what `track --align` finds of what is taken away.

    geometry.py DATA OUTPUT

DATA and OUTPUT are as for benchmark.py.
"""

import cmath
import csv
import json
import re
import shutil
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path

from benchmark import floortrace, print_header, print_row, track


@dataclass(frozen=True)
class Trial:
    scene: str
    kind: str  # Which of `eval`'s rows counts.
    unplaced: tuple[str, ...] = ()  # The cameras that lose their pairs; all, if none is named.
    clock_error_s: float = 0


TRIALS = [
    Trial("terrace-video", "multi", ("c1",), 2),
    Trial("cmc2", "floor", ("c4",), 13),
    Trial("pets-split", "multi", ("north",)),
    Trial("wildtrack-test", "floor", ("c6", "c7")),
    Trial("terrace-video", "multi"),
    Trial("cmc1", "floor"),
]


def link_scene(trial: Trial, source: Path, copy: Path, cameras: list[str]) -> None:
    """Makes `copy` of links into `source`, without what the trial takes away."""
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(source, copy, copy_function=lambda old, new: Path(new).symlink_to(old))
    if not trial.unplaced:
        (copy / "area.csv").unlink(missing_ok=True)
    for camera in cameras:
        (copy / camera / "pairs.csv").unlink()
        settings = copy / camera / "seqinfo.ini"
        text = re.sub(r"timeOffset=.*\n", "", settings.read_text())
        settings.unlink()
        settings.write_text(f"{text}\ntimeOffset={trial.clock_error_s}\n")


def write_found_pairs(result: Path, camera: str, folder: Path) -> None:
    floortrace("export", result / "project.floortrace", "qgis-points", result / "points")
    lines = (result / "points" / f"{camera}.points").read_text().splitlines()
    rows = [line.split(",") for line in lines if not line.startswith(("#", "mapX"))]
    # QGIS counts a picture's rows upwards.
    pairs = [f"{row[2]},{-float(row[3])},{row[0]},{row[1]}\n" for row in rows if row[4] == "1"]
    (folder / "pairs.csv").write_text("image_x,image_y,floor_x,floor_y\n" + "".join(pairs))


def feet_on_both_floors(result: Path, true: Path, found: Path) -> list[tuple[complex, complex]]:
    """Where a camera's true pairs put the feet of its boxes, and where the found ones do."""
    boxes = csv.reader((result / f"{true.name}.txt").read_text().splitlines())
    sides = [[float(cell) for cell in box[2:6]] for box in boxes]
    feet = [f"{left + width / 2},{top + height}\n" for left, top, width, height in sides]
    table = result / "feet.csv"
    table.write_text("image_x,image_y\n" + "".join(feet))

    def located(camera: Path) -> list[complex]:
        rows = csv.DictReader(floortrace("locate", camera, table).splitlines())
        return [complex(*(float(row[f"floor_{axis}"] or "nan") for axis in "xy")) for row in rows]

    both = zip(located(true), located(found), strict=True)
    return [(one, other) for one, other in both if not cmath.isnan(one + other)]


def median_distance_m(places: list[tuple[complex, complex]]) -> float:
    return statistics.median(abs(true - found) for true, found in places)


def scale_and_misfit(places: list[tuple[complex, complex]]) -> str:
    """After the rotation, scaling and shift that fit best. A complex factor is the first two."""
    true_mean, found_mean = (sum(each) / len(places) for each in zip(*places, strict=True))
    centred = [(true - true_mean, found - found_mean) for true, found in places]
    factor = sum(true * found.conjugate() for true, found in centred)
    factor /= sum(abs(found) ** 2 for _, found in centred)
    misfit_m = median_distance_m([(true, factor * found) for true, found in centred])
    return f"{1 / abs(factor):.2f} of the true scale; {misfit_m:.2f} m once scaled"


def run_trial(trial: Trial, data: Path, output: Path) -> None:
    source, copy = data / "scenes" / trial.scene, output / "aligned" / trial.scene
    result = output / f"geometry-{trial.scene}"
    cameras = list(trial.unplaced) or sorted(
        file.parent.name for file in source.glob("*/pairs.csv")
    )
    link_scene(trial, source, copy, cameras)
    track(copy, result, "--align")
    places = []
    for camera in cameras:
        write_found_pairs(result, camera, copy / camera)
        places += feet_on_both_floors(result, source / camera, copy / camera)

    by_camera = json.loads((result / "summary.json").read_text())["by_camera"]
    offsets_s = [each["offset_s"] for each in by_camera.values()]
    scores = json.loads(floortrace("eval", source, result, "--json"))
    print_row(
        trial.scene,
        f"The pairs of {' and '.join(trial.unplaced) or 'all cameras'}"
        + (f", and its clock is {trial.clock_error_s} s out" if trial.clock_error_s else ""),
        f"{max(offsets_s) - min(offsets_s):.2f} s",
        f"{median_distance_m(places):.2f} m" if trial.unplaced else scale_and_misfit(places),
        # A floor of its own cannot be compared with the labels'.
        f"{scores[trial.kind]['IDF1']:.1f}" if trial.unplaced or trial.kind != "floor" else "",
    )


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    print_header("Set", "Taken away", "Clocks then differ by", "Feet are off by", "IDF1")
    for each in TRIALS:
        run_trial(each, *(Path(name).resolve() for name in sys.argv[1:]))
