"""Ultralytics' YOLOv8, giving 1 x (4 + classes) x boxes."""

from pathlib import Path
from types import MethodType
from typing import Any

import torch
from grids import counted_cells
from ultralytics import YOLO


def decode(head: Any, levels: list[Any]) -> Any:
    """In place of the head's own, which makes its grid on the device that it was traced on."""
    outputs = []
    for level, features in enumerate(levels):
        distances = head.dfl(head.cv2[level](features).flatten(2))
        before, after = distances[:, :2], distances[:, 2:]
        centres = torch.cat(counted_cells(features), 1).flatten(2) - 0.5
        boxes = torch.cat([centres + (after - before) / 2, before + after], 1)
        scores = head.cv3[level](features).flatten(2).sigmoid()
        outputs.append(torch.cat([boxes * float(head.stride[level]), scores], 1))
    return torch.cat(outputs, 2)


def load(weights: Path, _tool: Path) -> Any:
    network = YOLO(weights).model.fuse(verbose=False)
    head = network.model[-1]
    head.forward = MethodType(decode, head)
    return network
