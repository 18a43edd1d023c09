"""DETR (Carion et al., 2020), from the weights as its makers publish them on Hugging Face.

It gives each of 100 queries' class logits, and its box as centre and size in shares of the input.
"""

import math
from pathlib import Path
from typing import Any

import torch
import torchvision
from grids import counted_cells
from safetensors.numpy import load_file
from torch import nn

WIDTH = 256
HEADS = 8
LAYERS = 6
BACKBONE_PREFIX = "model.backbone.conv_encoder.model."


class Attention(nn.Module):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.q_proj, self.k_proj, self.v_proj, self.out_proj = (
            nn.Linear(WIDTH, WIDTH) for _ in range(4)
        )

    def forward(self, queries: Any, keys: Any, values: Any) -> Any:
        def by_head(tokens: Any) -> Any:
            return tokens.reshape(tokens.shape[0], -1, HEADS, WIDTH // HEADS).transpose(1, 2)

        scaled = by_head(self.q_proj(queries)) / math.sqrt(WIDTH // HEADS)
        weights = (scaled @ by_head(self.k_proj(keys)).transpose(2, 3)).softmax(-1)
        return self.out_proj((weights @ by_head(self.v_proj(values))).transpose(1, 2).flatten(2))


class Layer(nn.Module):  # type: ignore[misc]
    """Of the encoder, or of the decoder, which attends to the picture too."""

    def __init__(self, decodes: bool) -> None:
        super().__init__()
        self.self_attn, self.self_attn_layer_norm = Attention(), nn.LayerNorm(WIDTH)
        if decodes:
            self.encoder_attn, self.encoder_attn_layer_norm = Attention(), nn.LayerNorm(WIDTH)
        self.fc1, self.fc2 = nn.Linear(WIDTH, 2048), nn.Linear(2048, WIDTH)
        self.final_layer_norm = nn.LayerNorm(WIDTH)

    def forward(self, tokens: Any, places: Any, picture: tuple[Any, Any] | None = None) -> Any:
        placed = tokens + places
        tokens = self.self_attn_layer_norm(tokens + self.self_attn(placed, placed, tokens))
        if picture is not None:
            seen = self.encoder_attn(tokens + places, *picture)
            tokens = self.encoder_attn_layer_norm(tokens + seen)
        return self.final_layer_norm(tokens + self.fc2(self.fc1(tokens).relu()))


class Detr(nn.Module):  # type: ignore[misc]
    """Its parts are named as in the makers' file."""

    def __init__(self) -> None:
        super().__init__()
        self.backbone = torchvision.models.resnet50()
        self.backbone.fc = nn.Identity()
        self.input_projection = nn.Conv2d(2048, WIDTH, 1)
        self.query_position_embeddings = nn.Embedding(100, WIDTH)
        encoding, decoding = (
            nn.ModuleList(Layer(decodes) for _ in range(LAYERS)) for decodes in (False, True)
        )
        self.encoder = nn.ModuleDict({"layers": encoding})
        self.decoder = nn.ModuleDict({"layers": decoding, "layernorm": nn.LayerNorm(WIDTH)})
        self.class_labels_classifier = nn.Linear(WIDTH, 92)
        box_layers = nn.ModuleList(nn.Linear(WIDTH, size) for size in (WIDTH, WIDTH, 4))
        self.bbox_predictor = nn.ModuleDict({"layers": box_layers})
        frequencies = 2 * math.pi / 10000 ** (torch.arange(WIDTH // 4) / (WIDTH // 4))
        self.register_buffer("frequencies", frequencies, persistent=False)

    def places_of(self, features: Any) -> Any:
        """Sines and cosines of each cell's row, then of its column, as shares of the map."""
        columns, rows = counted_cells(features)
        shares = torch.cat([rows / rows[:, :, -1:], columns / columns[:, :, :, -1:]], 1)
        angles = shares.flatten(2).transpose(1, 2).unsqueeze(3) * self.frequencies
        return torch.stack([angles.sin(), angles.cos()], 4).flatten(2)

    def forward(self, pictures: Any) -> tuple[Any, Any]:
        features = pictures
        # All but its pooling and its classifier.
        for stage in list(self.backbone.children())[:-2]:
            features = stage(features)
        places = self.places_of(features)
        picture = self.input_projection(features).flatten(2).transpose(1, 2)
        for layer in self.encoder["layers"]:
            picture = layer(picture, places)

        queries = self.query_position_embeddings.weight
        found = picture[:, :1] * 0 + queries * 0
        for layer in self.decoder["layers"]:
            found = layer(found, queries, (picture + places, picture))
        found = self.decoder["layernorm"](found)
        first, second, last = self.bbox_predictor["layers"]
        boxes = last(second(first(found).relu()).relu()).sigmoid()
        return self.class_labels_classifier(found), boxes


def load(weights: Path, _tool: Path) -> Any:
    network = Detr()
    # The file has no count of batches for most of its normalisations, and none is needed.
    state = {key: value for key, value in network.state_dict().items() if key.endswith("_tracked")}
    for key, value in load_file(weights).items():
        name = key.replace(BACKBONE_PREFIX, "backbone.").removeprefix("model.")
        state[name] = torch.tensor(value)
    network.load_state_dict(state)
    return network
