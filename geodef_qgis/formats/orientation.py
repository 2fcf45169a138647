"""Tells a circle that was turned from one bad direction."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping

from ..network.units import GON

CLEAR_JUMP = 0.1 * GON


def is_turned(
    target: Hashable,
    jump: float,
    following: Iterable[tuple[Hashable, float]],
    first: Mapping[Hashable, float],
    period: float,
) -> bool | None:
    """Whether the next target that was read before has jumped as well. None if there is no such target."""
    for other, value in following:
        if other != target and other in first:
            own = math.remainder(value - first[other], period)
            return abs(math.remainder(own - jump, period)) < abs(jump) / 3 or abs(own) > CLEAR_JUMP
    return None
