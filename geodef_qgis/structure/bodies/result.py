"""The bodies that were found, with their motions and the slips between them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...common.language import listing, tr
from ...congruence.blocks import BlockResult
from ..result import Derived


@dataclass(frozen=True)
class Body(BlockResult):
    """Its shift is that of its centroid. `covariance` is that of the `parameters`, in their order."""

    covariance: np.ndarray = field(compare=False, repr=False)

    def part(self, *names: str) -> tuple[np.ndarray, np.ndarray]:
        """Some of the parameters with their covariance. NaN for one that it does not have."""
        places = [list(self.parameters).index(name) if name in self.parameters else -1 for name in names]
        values = np.array([*(value for value, _ in self.parameters.values()), np.nan])
        return values[places], np.pad(self.covariance, (0, 1), constant_values=np.nan)[np.ix_(places, places)]


@dataclass(frozen=True, eq=False)
class Slip:
    """How the `second` body moved against the `first`, as a mean along their border, in metres.

    `values` and `covariance` are east, north and up. `across` points from the first body to the second, and `ends` are
    the ids of two points that face each other in the middle of the border.
    """

    first: str
    second: str
    ends: tuple[str, str]
    across: np.ndarray
    values: np.ndarray
    covariance: np.ndarray
    p_value: float
    significant: bool

    def along(self, direction: np.ndarray) -> tuple[float, float]:
        """The part in one direction, with its sigma. NaN if that was not measured."""
        used = np.nan_to_num(direction, nan=1.0) != 0
        variance = direction[used] @ self.covariance[np.ix_(used, used)] @ direction[used]
        return float(direction[used] @ self.values[used]), float(variance**0.5)

    @property
    def size(self) -> tuple[float, float]:
        """Its length, with the sigma."""
        known = np.nan_to_num(self.values)
        return self.along(known / (np.linalg.norm(known) or np.nan))


@dataclass(frozen=True, eq=False, repr=False)
class Bodies(Derived):
    """`blocks` are the bodies, the largest first. `loose` are the moved points that belong to none, and
    `absent` those that moved at some time but lack one of the two epochs.

    `alternatives` gives, for a point whose place is not sure, the other bodies that it could belong to; an empty name
    stands for its own way. `proven` says that no other division is better. `epochs` are the two that were compared,
    counted from 0. `values` are the measured displacements of the moved points `ids`, with their `sigmas`, and
    `misses` what their bodies' motions leave of them, in metres.
    """

    blocks: tuple[Body, ...]
    loose: tuple[str, ...]
    absent: tuple[str, ...]
    slips: tuple[Slip, ...]
    alternatives: dict[str, tuple[str, ...]]
    proven: bool
    epochs: tuple[int, int]
    values: np.ndarray
    sigmas: np.ndarray
    misses: np.ndarray

    def _sentence(self) -> str:
        if not self.ids:
            return tr("No point moved, so there is no body.")
        sentences = [
            tr(
                "Bodies of three or more points: {count}. They hold {held} of the {total} points that moved.",
                count=len(self.blocks),
                held=len(self.ids) - len(self.loose),
                total=len(self.ids),
            )
            if self.blocks
            else tr("No three of the points that moved did so as one body.")
        ]
        if self.loose:
            sentences.append(tr("These went their own way: {ids}.", ids=listing(self.loose, 10)))
        if self.alternatives:
            sentences.append(tr("These could belong elsewhere too: {ids}.", ids=listing(self.alternatives, 10)))
        sentences.append(
            tr("No other division is better.")
            if self.proven
            else tr("This is the best division that was found, and it is not proven.")
        )
        return " ".join(sentences)
