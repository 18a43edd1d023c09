"""Positions on a feature map, made so that a traced model works at any size and on any device."""

from typing import Any


def counted_cells(features: Any) -> tuple[Any, Any]:
    """Each cell's column and row, from 1, as 1 x 1 x height x width."""
    ones = features[:1, :1] * 0 + 1
    return ones.cumsum(3), ones.cumsum(2)
