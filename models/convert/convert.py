"""Convert a pretrained model's weights to ONNX, and to TorchScript beside it.

    convert.py NAME WEIGHTS OUTPUT.onnx TOOLS [FOLDER]

`floortrace models fetch` calls this, once it has checked the weights' hash. The makers' code is
kept in TOOLS, and comes from FOLDER or else from PyPI. After that no connection is allowed. If it
fails, its last line says why.
"""

import importlib
import importlib.util
import os
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tools import ConversionError, provide

ONNX_OPSET = 12
# Debian's package for each module.
PACKAGES = {
    "cpuinfo": "python3-cpuinfo",
    "cv2": "python3-opencv",
    "matplotlib": "python3-matplotlib",
    "onnx": "python3-onnx",
    "pandas": "python3-pandas",
    "psutil": "python3-psutil",
    "requests": "python3-requests",
    "scipy": "python3-scipy",
    "setuptools": "python3-setuptools",
    "torch": "python3-torch",
    "torchvision": "python3-torchvision",
    "tqdm": "python3-tqdm",
    "yaml": "python3-yaml",
}


@dataclass(frozen=True)
class Recipe:
    loader: str  # A module beside this one, with load(weights, tool).
    tool: str
    modules: list[str]
    outputs: list[str]


RECIPES = {
    "yolov8n": Recipe("yolo", "ultralytics", list(PACKAGES), ["output"]),
    "osnet_x1_0_msmt17": Recipe("osnet", "torchreid", ["torch", "onnx", "setuptools"], ["output"]),
    "detr-resnet-50": Recipe(
        "detr", "safetensors", ["torch", "torchvision", "onnx"], ["logits", "pred_boxes"]
    ),
}


def require(modules: list[str]) -> None:
    if missing := [PACKAGES[each] for each in modules if importlib.util.find_spec(each) is None]:
        raise ConversionError(f"Python lacks what Debian calls {', '.join(missing)}")


def refuse_connections(event: str, _arguments: tuple[Any, ...]) -> None:
    """The makers' code looks for updates and reports its use, if it can."""
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        raise OSError("no connection is allowed while a model is converted")


def export(network: Any, outputs: list[str], onnx: Path) -> None:
    import torch

    picture = torch.zeros(1, 3, 256, 128)
    torch.onnx.export(
        network,
        picture,
        str(onnx),
        opset_version=ONNX_OPSET,
        input_names=["picture"],
        output_names=outputs,
        dynamic_axes={"picture": {2: "height", 3: "width"}},
    )
    script = torch.jit.trace(network, picture, check_trace=False)
    # A trace remembers where each new tensor was made, and would make it there on a GPU too.
    if 'value="cpu"' in str(script.inlined_graph):
        raise ConversionError("its script would work only on the processor")
    script.save(str(onnx.with_suffix(".torchscript")))


def convert(name: str, weights: Path, onnx: Path, tools: Path, beside: Path | None) -> None:
    if name not in RECIPES:
        raise ConversionError("there is no recipe for a model of that name")
    recipe = RECIPES[name]
    require(recipe.modules)
    tool = provide(recipe.tool, tools, beside)
    sys.addaudithook(refuse_connections)
    os.environ.update(YOLO_OFFLINE="true", YOLO_CONFIG_DIR=str(onnx.parent), YOLO_VERBOSE="false")
    import torch

    with warnings.catch_warnings(), torch.no_grad():
        warnings.simplefilter("ignore")
        network = importlib.import_module(recipe.loader).load(weights, tool)
        export(network.eval(), recipe.outputs, onnx)


if __name__ == "__main__":
    if len(sys.argv) not in (5, 6):
        sys.exit(__doc__)
    named = Path(sys.argv[5]) if "".join(sys.argv[5:]) else None
    folder = named.parent if named and named.is_file() else named
    try:
        convert(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]), Path(sys.argv[4]), folder)
    except ConversionError as error:
        sys.exit(str(error))
