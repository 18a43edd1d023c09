"""OSNet (Zhou et al., 2019), without the classifier that it was trained with."""

import runpy
from pathlib import Path
from typing import Any

import torch


def features_of(checkpoint: dict[str, Any]) -> dict[str, Any]:
    """A checkpoint may hold more than the weights, and may come from several GPUs."""
    state = checkpoint.get("state_dict", checkpoint)
    plain = {key.removeprefix("module."): value for key, value in state.items()}
    return {key: value for key, value in plain.items() if not key.startswith("classifier.")}


def load(weights: Path, tool: Path) -> Any:
    # Importing the package would pull in its whole training stack.
    source = runpy.run_path(str(tool / "torchreid/reid/models/osnet.py"), run_name="osnet_source")
    network = source["osnet_x1_0"](num_classes=1, pretrained=False)
    network.classifier = torch.nn.Identity()
    # A checkpoint may hold more than tensors, and its hash has been checked.
    checkpoint = torch.load(weights, map_location="cpu", weights_only=False)
    network.load_state_dict(features_of(checkpoint))
    return network
