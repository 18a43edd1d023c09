"""Loads Floortrace's exports with PedPy, Datumaro and TrackEval, which must be installed."""

import json
import math
import random
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

import datumaro
import numpy as np
import pandas as pd
import pedpy
import shapely
import trackeval

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "bin" / "floortrace"
RATE_HZ, FRAMES = 12.5, 250
LINE = [(0.3, 16), (-0.2, 6)]
# Half way between millimetres, so that rounding a position to those never moves it across a side.
ZONE = [(-3.0005, 7), (-1.0005, 7), (-1.0005, 15), (-3.0005, 15)]
# With a wall that juts in beside the zone, and parts some Voronoi cells in two.
AREA = [(-7, 6), (7, 6), (7, 17), (-0.5, 17), (-0.5, 14.5), (-0.8, 14.5), (-0.8, 17), (-7, 17)]


def floortrace(*arguments):
    run = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True)
    if run.returncode != 0:
        raise RuntimeError(run.stderr)
    return run.stdout


def pixel_of(x, y, above=0):
    """For a level camera 5 m above the origin."""
    return 640 + 900 * x / y, 50 + 900 * (5 - above) / y


def write_camera(folder):
    """Six walkers on wavy paths, each hidden for a while. Returns their speeds."""
    dice = random.Random(1)
    rows, speeds = [], []
    for who in range(6):
        speeds.append(0.8 + 0.15 * who)
        for frame in range(20 * who, FRAMES):
            walked = speeds[-1] * (frame - 20 * who) / RATE_HZ
            if walked > 10 or (who == 0 and 20 < frame < 52):
                continue
            x, y = (walked - 5) * (-1) ** who, 8 + 1.2 * who + 0.1 * math.sin(walked)
            (middle, bottom), (_, top) = pixel_of(x, y), pixel_of(x, y, 1.7)
            left, height = middle - 0.2 * (bottom - top) + dice.gauss(0, 0.4), bottom - top
            rows.append(f"{frame + 1},-1,{left},{top},{0.4 * height},{height},0.9\n")
    (folder / "det").mkdir(parents=True)
    (folder / "det" / "det.txt").write_text("".join(rows))
    (folder / "seqinfo.ini").write_text(
        f"[Sequence]\nframeRate={RATE_HZ}\nseqLength={FRAMES}\nimWidth=1280\nimHeight=720\n"
    )
    pairs = [(*pixel_of(x, y), x, y) for x in (-5, 0, 5) for y in (8, 11, 15)]
    pd.DataFrame(pairs).to_csv(
        folder / "pairs.csv", header=["image_x", "image_y", "floor_x", "floor_y"], index=False
    )
    return speeds


class RealReaders(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.speeds = write_camera(cls.folder / "site" / "gate")
        pd.DataFrame(AREA).to_csv(cls.folder / "site" / "area.csv", header=["x", "y"], index=False)
        floortrace("track", cls.folder / "site", "-o", cls.folder, "--projection", "homography")
        cls.project = cls.folder / "project.floortrace"
        shapes = [("line", *at) for at in LINE] + [("zone", *at) for at in ZONE]
        pd.DataFrame(shapes).to_csv(cls.folder / "s.csv", header=["name", "x", "y"], index=False)
        floortrace("import", cls.project, "shapes", cls.folder / "s.csv")
        cls.boxes = np.loadtxt(cls.folder / "gate.txt", delimiter=",")[:, :6]
        cls.floor = pd.read_csv(cls.folder / "floor.csv")

    def export(self, name, output, *options):
        floortrace("export", self.project, name, self.folder / output, *options)
        return self.folder / output

    def trajectories(self, *options):
        file = self.export("petrack", "paths.txt", *options)
        return pedpy.load_trajectory_from_txt(trajectory_file=file)

    def assert_same_boxes(self, rows):
        self.assertGreater(len(rows), 500)
        np.testing.assert_allclose(sorted(rows), self.boxes, atol=0.021)

    def rows_in(self, dataset, id_of, first_frame):
        return [
            [item.attributes["frame"] + 1 - first_frame, id_of(box), *box.get_bbox()]
            for item in dataset
            for box in item.annotations
            if not box.attributes.get("outside")
        ]

    def test_pedpy_reads_the_same_positions(self):
        read = self.trajectories()
        self.assertEqual(read.frame_rate, RATE_HZ)
        both = self.floor.assign(frame=self.floor.frame - 1).merge(read.data, on=["id", "frame"])
        self.assertEqual((len(both), len(read.data)), (len(self.floor), len(self.floor)))
        self.assertEqual(both.id.nunique(), 6)
        np.testing.assert_array_equal(both[["x_x", "y_x"]], both[["x_y", "y_y"]])

    def test_speeds_agree_with_pedpy_and_with_the_scene(self):
        for rate_hz in (RATE_HZ, 5):
            theirs = pedpy.compute_individual_speed(
                traj_data=self.trajectories("--rate", rate_hz),
                frame_step=round(0.4 * rate_hz),
                speed_calculation=pedpy.SpeedCalculation.BORDER_SINGLE_SIDED,
            ).sort_values(["frame", "id"])
            ours = pd.read_csv(self.export("csv", "speeds.csv", "--rate", rate_hz))
            # The positions that PedPy has are rounded to millimetres.
            np.testing.assert_allclose(ours.speed, theirs.speed, atol=0.004)
            np.testing.assert_allclose(ours.groupby("id").speed.median(), self.speeds, atol=0.03)

    def test_line_counts_and_occupancy_agree_with_pedpy(self):
        tables, read = self.export("measures", "measures"), self.trajectories()
        ours = pd.read_csv(tables / "crossings.csv")
        _, theirs = pedpy.compute_n_t(traj_data=read, measurement_line=pedpy.MeasurementLine(LINE))
        self.assertEqual(list(ours.direction.value_counts()), [3, 3])
        self.assertEqual(
            dict(zip(ours.id, (ours.time * RATE_HZ).round(), strict=True)),
            dict(zip(theirs.id, theirs.frame, strict=True)),
        )
        area = pedpy.MeasurementArea(ZONE)
        density = pedpy.compute_classic_density(traj_data=read, measurement_area=area)
        steps = pd.read_csv(tables / "occupancy.csv")
        inside = steps.set_index((steps.time * RATE_HZ).round().astype(int)).people
        inside = inside.reindex(range(len(density)), method="ffill")
        np.testing.assert_allclose(inside, density.density * area.area)

    def test_pedpy_reads_the_hdf5_with_its_walkable_area(self):
        file = self.export("pedpy", "paths.h5")
        read = pedpy.load_trajectory_from_ped_data_archive_hdf5(trajectory_file=file)
        area = pedpy.load_walkable_area_from_ped_data_archive_hdf5(trajectory_file=file)
        self.assertEqual(read.frame_rate, RATE_HZ)
        columns = ["id", "frame", "x", "y"]
        np.testing.assert_allclose(read.data[columns], self.trajectories().data[columns], atol=6e-4)
        self.assertTrue(area.polygon.equals(shapely.Polygon(AREA)))
        self.assertTrue(pedpy.is_trajectory_valid(traj_data=read, walkable_area=area))

    def test_densities_and_speeds_in_a_zone_agree_with_pedpy(self):
        file, zone = self.export("pedpy", "paths.h5"), pedpy.MeasurementArea(ZONE)
        read = pedpy.load_trajectory_from_ped_data_archive_hdf5(trajectory_file=file)
        cells = pedpy.compute_individual_voronoi_polygons(
            traj_data=read, walkable_area=pedpy.WalkableArea(AREA)
        )
        voronoi, _ = pedpy.compute_voronoi_density(
            individual_voronoi_data=cells, measurement_area=zone
        )
        speeds = pedpy.compute_individual_speed(
            traj_data=read,
            frame_step=round(0.4 * RATE_HZ),
            speed_calculation=pedpy.SpeedCalculation.BORDER_SINGLE_SIDED,
        )
        theirs = {
            "density": pedpy.compute_classic_density(traj_data=read, measurement_area=zone),
            "voronoi_density": voronoi,
            "speed": pedpy.compute_mean_speed_per_frame(
                traj_data=read, individual_speed=speeds, measurement_area=zone
            ),
        }
        ours = pd.read_csv(self.export("measures", "measures") / "zone-states.csv")
        self.assertEqual(list(ours.time), sorted(set(self.floor.time)))
        frames = (ours.time * RATE_HZ).round().astype(int)
        for column, table in theirs.items():
            expected = table.set_index("frame").iloc[:, 0][frames]
            self.assertGreater(expected.max(), 0.05)
            # PedPy gives an empty zone a speed of 0.
            tolerance = 6e-4 if column == "speed" else 1e-5
            np.testing.assert_allclose(ours[column].fillna(0), expected, atol=tolerance)

    def test_flow_agrees_with_pedpys_running_count(self):
        line = pedpy.MeasurementLine(LINE)
        so_far, _ = pedpy.compute_n_t(traj_data=self.trajectories(), measurement_line=line)
        ours = pd.read_csv(self.export("measures", "measures", "--interval", 4) / "flow.csv")
        self.assertEqual(list(ours.time), [0, 4, 8, 12, 16])
        counts = [so_far.cumulative_pedestrians[so_far.time < end].max() for end in ours.time + 4]
        flows = np.diff([0, *counts]) / 4
        np.testing.assert_allclose(ours.flow, flows)
        np.testing.assert_allclose(ours.specific_flow, flows / line.length, rtol=1e-5)

    def test_shapely_reads_the_geojson(self):
        features = json.loads(self.export("geojson", "paths.geojson").read_text())["features"]
        self.assertEqual(len(features), 6)
        for feature in features:
            own = self.floor[self.floor.id == feature["properties"]["id"]]
            path = shapely.geometry.shape(feature["geometry"])
            np.testing.assert_allclose(shapely.get_coordinates(path), own[["x", "y"]], atol=0.0011)
            self.assertAlmostEqual(path.length, feature["properties"]["length"], delta=0.02)

    def test_datumaro_reads_cvat(self):
        dataset = datumaro.Dataset.import_from(str(self.export("cvat", "gate.xml")), "cvat")
        self.assert_same_boxes(self.rows_in(dataset, lambda box: int(box.attributes["person"]), 0))

    def test_datumaro_reads_cvat_mot_and_we_read_what_it_writes(self):
        with zipfile.ZipFile(self.export("cvat-mot", "gate.zip")) as archive:
            archive.extractall(self.folder / "unpacked")
        dataset = datumaro.Dataset.import_from(str(self.folder / "unpacked"), "mot_seq")
        self.assert_same_boxes(
            [
                [int(item.id), box.attributes["track_id"], *box.get_bbox()]
                for item in dataset
                for box in item.annotations
            ]
        )
        dataset.export(str(self.folder / "again"), "mot_seq_gt")
        self.assert_round_trip(self.folder / "again" / "gt" / "gt.txt")

    def assert_round_trip(self, file):
        project = self.folder / f"{file.name}.floortrace"
        floortrace("new", project, self.folder / "site" / "gate")
        floortrace("import", project, "tracks", file)
        unchanged = ["cleave.enabled=false", "fill.max_gap_s=0", "fill.smooth_s=0"]
        options = [word for setting in unchanged for word in ("--set", setting)]
        floortrace("run", project, "--projection", "homography", *options)
        floortrace("export", project, "mot", self.folder / "back.txt")
        self.assert_same_boxes(np.loadtxt(self.folder / "back.txt", delimiter=",")[:, :6].tolist())

    def test_each_format_survives_import_run_and_export(self):
        for name, output in (("mot", "a.txt"), ("cvat", "b.xml"), ("cvat-mot", "c.zip")):
            with self.subTest(name):
                self.assert_round_trip(self.export(name, output))

    def test_trackeval_reads_mot_and_scores_it_against_cvat_mot(self):
        with zipfile.ZipFile(self.export("cvat-mot", "labels.zip")) as archive:
            archive.extractall(self.folder / "labels" / "gate")
        self.export("mot", "trackers/ours/data")
        data = trackeval.datasets.MotChallenge2DBox(
            {
                "GT_FOLDER": str(self.folder / "labels"),
                "TRACKERS_FOLDER": str(self.folder / "trackers"),
                "SKIP_SPLIT_FOL": True,
                "SEQ_INFO": {"gate": FRAMES},
                "PRINT_CONFIG": False,
            }
        )
        read = data.get_preprocessed_seq_data(data.get_raw_seq_data("ours", "gate"), "pedestrian")
        np.testing.assert_allclose(np.vstack(read["tracker_dets"]), self.boxes[:, 2:])
        scores = trackeval.metrics.Identity({"PRINT_CONFIG": False}).eval_sequence(read)
        self.assertEqual((scores["IDF1"], scores["IDTP"]), (1, len(self.boxes)))


if __name__ == "__main__":
    unittest.main()
