"""What one would script without Floortrace: a library tracker at its defaults in each camera, one
homography each, and a greedy merge on the floor.

    pip install ultralytics lap trackers
    pip install --no-deps openvino    # With its dependencies, importing it sends a report.
"""

import configparser
import math
import os
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np

# Rows of frame, id, left, top, width and height.
Boxes = Any
# Floor positions by frame.
Walk = dict[int, Any]

SAME_PLACE_M = 1
LONGEST_GAP_S = 4
ON_COURSE_M = 2


def info_of(camera: Path) -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(camera / "seqinfo.ini")
    return parser["Sequence"]


def rows_of(frame: int, corners: Any, ids: Any) -> list[list[float]]:
    return [
        [frame, who, left, top, right - left, bottom - top]
        for (left, top, right, bottom), who in zip(corners, ids, strict=True)
        if who >= 0
    ]


def track_detections(found: Any, name: str, rate_hz: float, frames: int) -> Boxes:
    """`found` has the columns of a det.txt."""
    import trackers
    from supervision import Detections

    # Its camera motion needs pictures.
    settings = {"enable_cmc": False} if name == "BoTSORT" else {}
    tracker = getattr(trackers, name + "Tracker")(frame_rate=rate_hz, **settings)
    rows = []
    for frame in range(1, frames + 1):
        own = found[(found[:, 0] == frame) & (found[:, 6] >= 0.1)]
        corners = np.hstack([own[:, 2:4], own[:, 2:4] + own[:, 4:6]])
        tracked = tracker.update(Detections(corners, confidence=own[:, 6]))
        rows += rows_of(frame, tracked.xyxy, tracked.tracker_id)
    return np.reshape(rows, (-1, 6))


def track_video(camera: Path, name: str, weights: Path) -> Boxes:
    from ultralytics import YOLO

    video = str(next(camera.glob("video.*")))
    settings = {"classes": [0], "stream": True, "verbose": False, "device": "cpu"}
    rows = []
    pictures = YOLO(weights).track(video, tracker=f"{name.lower()}.yaml", **settings)
    for frame, picture in enumerate(pictures, 1):
        if picture.boxes.id is not None:
            rows += rows_of(frame, picture.boxes.xyxy.tolist(), picture.boxes.id.tolist())
    return np.reshape(rows, (-1, 6))


def tuned_seconds(camera: Path, onnx: Path, stride: int) -> float:
    """Ultralytics on every stride-th frame, through OpenVINO, without its imports."""
    os.environ["YOLO_OFFLINE"] = "true"
    import openvino
    from ultralytics import YOLO

    with tempfile.TemporaryDirectory(suffix="_openvino_model") as folder:
        openvino.save_model(openvino.Core().read_model(onnx), Path(folder, "model.xml"))
        facts = {"task": "detect", "stride": 32, "batch": 1, "imgsz": [640, 640]}
        classes = "".join(f"  {number}: class{number}\n" for number in range(80))
        lines = "".join(f"{key}: {value}\n" for key, value in facts.items())
        Path(folder, "metadata.yaml").write_text(
            f"{lines}args:\n  dynamic: true\nnames:\n{classes}"
        )
        settings = {"classes": [0], "verbose": False, "device": "cpu", "vid_stride": stride}
        video = str(next(camera.glob("video.*")))
        start = time.perf_counter()
        model = YOLO(folder, task="detect")
        for _ in model.track(video, tracker="bytetrack.yaml", stream=True, **settings):
            pass
        return time.perf_counter() - start


def write_boxes(file: Path, boxes: Boxes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    np.savetxt(file, boxes, fmt="%d,%d,%.2f,%.2f,%.2f,%.2f,1,-1,-1,-1")


@dataclass
class Track:
    camera: Path
    number: int
    walk: Walk


def tracks_on_floor(camera: Path, boxes: Boxes) -> list[Track]:
    pairs = np.loadtxt(camera / "pairs.csv", delimiter=",", skiprows=1, usecols=range(4))
    homography, _ = cv2.findHomography(pairs[:, :2], pairs[:, 2:])
    walks: dict[int, Walk] = defaultdict(dict)
    for frame, who, left, top, width, height in boxes:
        x, y, scale = homography @ [left + width / 2, top + height, 1]
        walks[int(who)][int(frame)] = np.array([x, y]) / scale
    return [Track(camera, number, walk) for number, walk in walks.items()]


def cost_of(early: Walk, late: Walk, rate_hz: float) -> float:
    """Below 1 for walks that coincide, and from 1 to 2 for one that continues the other."""
    if shared := early.keys() & late.keys():
        apart_m = np.median([np.linalg.norm(early[frame] - late[frame]) for frame in shared])
        return float(apart_m / SAME_PLACE_M) if apart_m < SAME_PLACE_M else math.inf
    end, start = max(early), min(late)
    if not 0 < start - end <= LONGEST_GAP_S * rate_hz:
        return math.inf
    before = min(frame for frame in early if frame >= end - rate_hz)
    velocity = (early[end] - early[before]) / max(1, end - before)
    miss_m = np.linalg.norm(early[end] + velocity * (start - end) - late[start])
    return float(1 + miss_m / ON_COURSE_M)


def merged(tracks: list[Track], rate_hz: float) -> list[list[Track]]:
    tracks.sort(key=lambda track: min(track.walk))
    costs = []
    for i, early in enumerate(tracks):
        latest = max(early.walk) + LONGEST_GAP_S * rate_hz
        for j in range(i + 1, len(tracks)):
            if next(iter(tracks[j].walk)) > latest:
                break
            costs.append((cost_of(early.walk, tracks[j].walk, rate_hz), i, j))
    group_of = [[track] for track in tracks]
    for _, i, j in sorted(entry for entry in costs if entry[0] < 2):
        one, other = group_of[i], group_of[j]
        if not any(
            a.camera == b.camera and a.walk.keys() & b.walk.keys() for a in one for b in other
        ):
            one += other
            group_of = [one if group is other else group for group in group_of]
    return list({id(group): group for group in group_of}.values())


def merge_on_floor(folder: Path, boxes: dict[Path, Boxes], result: Path) -> None:
    """Writes floor.csv, and gives `boxes` ids that hold across cameras."""
    rate_hz = float(info_of(next(iter(boxes)))["frameRate"])
    tracks = [track for camera, own in boxes.items() for track in tracks_on_floor(camera, own)]
    own_ids = {camera: own[:, 1].copy() for camera, own in boxes.items()}
    outline = folder / "area.csv"
    area = np.loadtxt(outline, np.float32, delimiter=",", skiprows=1) if outline.exists() else None
    rows = ["frame,time,id,x,y\n"]
    for person, group in enumerate(merged(tracks, rate_hz), 1):
        for track in group:
            boxes[track.camera][own_ids[track.camera] == track.number, 1] = person
        for frame in sorted({frame for track in group for frame in track.walk}):
            x, y = np.mean([track.walk[frame] for track in group if frame in track.walk], axis=0)
            if area is None or cv2.pointPolygonTest(area, (x, y), False) >= 0:
                rows.append(f"{frame},{(frame - 1) / rate_hz},{person},{x},{y}\n")
    (result / "floor.csv").write_text("".join(rows))


def track(folder: Path, name: str, weights: Path | None, result: Path) -> float:
    """From video if there are weights. Returns the trackers' seconds, without their imports."""
    os.environ["YOLO_OFFLINE"] = "true"
    __import__("trackers" if weights is None else "ultralytics.models")
    inner = sorted(file.parent for file in folder.glob("*/seqinfo.ini"))
    boxes = {}
    start = time.perf_counter()
    for camera in inner or [folder]:
        if weights is None:
            found, info = np.loadtxt(camera / "det" / "det.txt", delimiter=","), info_of(camera)
            rate_hz, frames = float(info["frameRate"]), int(info["seqLength"])
            boxes[camera] = track_detections(found, name, rate_hz, frames)
        else:
            boxes[camera] = track_video(camera, name, weights)
    seconds = time.perf_counter() - start
    result.mkdir(parents=True)
    if inner and all((camera / "pairs.csv").exists() for camera in inner):
        merge_on_floor(folder, boxes, result)
    for camera, own in boxes.items():
        write_boxes(result / f"{camera.name}.txt", own)
    return seconds
