"""The default detector, rearranged as other tools export theirs, finds the same people.

test_exported_layouts.py PROGRAM
"""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import numpy as np
import onnx
import torch

PROGRAM = Path(sys.argv.pop(1))
SHARE = PROGRAM.parents[1] / "share" / "floortrace"
SIDE = 320


def likeliest(rows):
    return rows[:, rows[0, :, 4:].amax(1).topk(300).indices]


def end_to_end(rows):
    rows = likeliest(rows)
    centre, half = rows[..., :2], rows[..., 2:4] / 2
    score, kind = rows[..., 4:].max(2, keepdim=True)
    return torch.cat([centre - half, centre + half, score, kind.float()], 2)


def in_shares(rows):
    return torch.cat([rows[..., :4] / SIDE, rows[..., 4:]], 2)


def centres_and_classes(rows):
    rows = in_shares(likeliest(rows))
    score, kind = rows[..., 4:].max(2, keepdim=True)
    return torch.cat([rows[..., :4], score, kind.float()], 2)


def yolov5(rows):
    anchor = torch.cat([rows[..., :4], rows[..., :1] * 0 + 1, rows[..., 4:]], 2)
    return torch.cat([anchor] * 3, 1)


def logits_and_boxes(rows):
    rows = likeliest(rows)
    return rows[..., 4:].log() - (1 - rows[..., 4:]).log(), rows[..., :4] / SIDE


LAYOUTS = {
    "plain": lambda rows: rows.transpose(1, 2) + 0,
    "end-to-end": end_to_end,
    "rt-detr": lambda rows: in_shares(likeliest(rows)),
    "rt-detr-for-people": lambda rows: in_shares(likeliest(rows[..., :5])),
    "rt-detr-for-two-classes": lambda rows: in_shares(likeliest(rows[..., :6])),
    "rt-detr-end-to-end": centres_and_classes,
    "corners-and-scores": lambda rows: end_to_end(rows[..., :5])[..., :5],
    "yolov5": yolov5,
    "shares": lambda rows: in_shares(rows).transpose(1, 2),
    "detr": logits_and_boxes,
}


class Tail(torch.nn.Module):
    def __init__(self, rearrange):
        super().__init__()
        self.rearrange = rearrange

    def forward(self, output):
        return self.rearrange(output.transpose(1, 2))


def export(layout, file):
    detector = onnx.load(next((SHARE / "models").glob("yolov8n*.onnx")))
    for side in detector.graph.input[0].type.tensor_type.shape.dim[2:]:
        side.dim_value = SIDE
    example = torch.rand(1, 84, 21 * (SIDE // 32) ** 2)
    torch.onnx.export(Tail(LAYOUTS[layout]), example, file, opset_version=12, input_names=["in"])
    tail = onnx.compose.add_prefix(onnx.load(file), "tail/")
    model = onnx.compose.merge_models(detector, tail, [("output", "tail/in")])
    if layout == "detr":
        mask = onnx.helper.make_tensor_value_info("pixel_mask", onnx.TensorProto.INT64, [1, 64, 64])
        model.graph.input.append(mask)
    onnx.save(model, file)


class ExportedLayoutsTest(unittest.TestCase):
    def test_each_layout_is_recognised(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        clip = ["-r", "7", "-i", SHARE / "demo" / "vtest.avi", "-vf", "crop=288:396:480:180"]
        subprocess.run(["ffmpeg", "-v", "error", *clip, "-frames:v", "7", folder / "c.mp4"])
        boxes = {}
        for layout in LAYOUTS:
            model, out = folder / f"{layout}.onnx", folder / layout
            export(layout, str(model))
            if layout == "corners-and-scores":
                # Models of this layout are usually fed otherwise than the default detector.
                feeding = {"channels": "rgb", "mean": [0] * 3, "deviation": [255] * 3}
                descriptor = json.dumps({"file": model.name, "input": feeding})
                model = model.with_suffix(".json")
                model.write_text(descriptor)
            options = ["--set", f"detect.model={model}", "--set", "embed.enabled=false"]
            command = [PROGRAM, "track", folder / "c.mp4", "-o", out, *options]
            variables = os.environ | {"FLOORTRACE_CACHE": folder}
            done = subprocess.run(command, env=variables, capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertGreater(json.loads((out / "summary.json").read_text())["people"], 0, layout)
            boxes[layout] = np.loadtxt(out / "c.txt", delimiter=",")[:, :6]
            np.testing.assert_allclose(boxes[layout], boxes["plain"], atol=1.5, err_msg=layout)


if __name__ == "__main__":
    unittest.main()
