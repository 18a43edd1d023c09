"""Convert a pretrained model's weights to ONNX, and to TorchScript beside it.

    convert.py NAME TOOLS OUTPUT.onnx [WEIGHTS [FOLDER]]

`floortrace models fetch` calls this without WEIGHTS before it downloads them, to see that they
could be converted, and with them once it has checked their hash. The makers' code is kept in TOOLS,
and comes from FOLDER or else from PyPI. After that no connection is allowed. If it fails, its last
line says why.
"""

import importlib
import importlib.util
import os
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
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
    loader: str  # A module beside this one, with load(weights, tool). It may import the tool.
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
    if missing := [each for each in modules if importlib.util.find_spec(each) is None]:
        packages = " ".join(PACKAGES[each] for each in missing)
        raise ConversionError(f"{sys.executable} lacks {', '.join(missing)}; Debian has {packages}")


def refuse_connections(event: str, _arguments: tuple[Any, ...]) -> None:
    """The makers' code looks for updates and reports its use, if it can."""
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        raise OSError("no connection is allowed while a model is converted")


def export(network: Any, outputs: list[str], onnx: Path) -> None:
    import torch

    # These two names reach the tracing exporters in every PyTorch from 1.13 to 2.16. Of the usual
    # ones, torch.jit.trace has gone, and torch.onnx.export has come to mean another exporter.
    from torch.jit._trace import trace
    from torch.onnx.utils import export as export_onnx

    picture = torch.zeros(1, 3, 256, 128)
    with torch.no_grad():
        export_onnx(
            network.eval(),
            picture,
            str(onnx),
            opset_version=ONNX_OPSET,
            input_names=["picture"],
            output_names=outputs,
            dynamic_axes={"picture": {2: "height", 3: "width"}},
        )
        script = trace(network, picture, check_trace=False)
    # A trace remembers where each new tensor was made, and would make it there on a GPU too.
    if 'value="cpu"' in str(script.inlined_graph):
        raise ConversionError("its script would work only on the processor")
    script.save(str(onnx.with_suffix(".torchscript")))


def loader_of(recipe: Recipe, tool: Path, scratch: Path) -> ModuleType:
    sys.addaudithook(refuse_connections)
    # Ultralytics would run pip for what it misses, and the hook does not reach other programs.
    os.environ.update(YOLO_OFFLINE="true", YOLO_AUTOINSTALL="false", YOLO_VERBOSE="false")
    os.environ.update(YOLO_CONFIG_DIR=str(scratch))
    sys.path.insert(0, str(tool))
    return importlib.import_module(recipe.loader)


def rehearse(recipe: Recipe, tools: Path, onnx: Path) -> None:
    """All of converting that needs no weights."""
    import torch

    export(torch.nn.Conv2d(3, 1, 1), ["output"], onnx)
    loader_of(recipe, provide(recipe.tool, tools), onnx.parent)


def convert(
    recipe: Recipe, tools: Path, onnx: Path, weights: Path, origin: Path | None = None
) -> None:
    tool = provide(recipe.tool, tools, origin.parent if origin and origin.is_file() else origin)
    export(loader_of(recipe, tool, onnx.parent).load(weights, tool), recipe.outputs, onnx)


def main(name: str, tools: Path, onnx: Path, *inputs: Path) -> None:
    if name not in RECIPES:
        raise ConversionError("there is no recipe for a model of that name")
    require(RECIPES[name].modules)
    warnings.simplefilter("ignore")
    if inputs:
        convert(RECIPES[name], tools, onnx, *inputs)
    else:
        rehearse(RECIPES[name], tools, onnx)


if __name__ == "__main__":
    if len(sys.argv) not in (4, 5, 6):
        sys.exit(__doc__)
    try:
        main(sys.argv[1], *(Path(each) for each in sys.argv[2:] if each))
    except ConversionError as error:
        sys.exit(str(error))
    except Exception as error:
        # A library's message may run to many lines, and only the last would be shown.
        sys.exit(f"{sys.executable}: {type(error).__name__}: {' '.join(str(error).split()):.300}")
