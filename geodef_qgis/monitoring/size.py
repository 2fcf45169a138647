"""How much memory a series needs, and whether its epochs can keep their full covariances."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..causes.likelihood import sample
from ..common import thresholds
from ..common.language import tr
from ..common.log import Log
from ..common.memory import require_bytes
from ..network.epoch import Epoch
from .timeline import Survey, Timeline

# As measured at the peak.
_MATRICES_OF_AN_EPOCH, _MATRICES_AT_WORK = 5, 10
_BYTES_OF_AN_OBSERVATION, _BYTES_OF_A_COORDINATE = 700, 120
_FEWEST_PILOTS, _MOST_PILOTS = 3, 12


@dataclass(frozen=True)
class Size:
    """`order` is the most coordinates that are correlated in one epoch. The others count for all epochs."""

    epochs: int
    order: int
    coordinates: int
    observations: int

    @classmethod
    def of(cls, sources: Sequence[Survey]) -> Size:
        counts = [int(source.axes.sum()) for source in sources]
        tied = [count for count, one in zip(counts, sources) if not (isinstance(one, Epoch) and one.is_pointwise)]
        networks = (source.network if isinstance(source, Epoch) else source for source in sources)
        rows = sum(len(network.observations) for network in networks if network)
        return cls(len(sources), max(tied, default=0), sum(counts), rows)

    @property
    def is_lean(self) -> bool:
        """A shorter series has no noise over time to stand in for what a lean one leaves out."""
        return self.epochs >= thresholds.FEWEST_FOR_NOISE and self.epochs * self.order**2 > thresholds.MOST_KEPT_IN_FULL

    @property
    def pilots(self) -> int:
        return int(np.clip(thresholds.MOST_KEPT_IN_FULL / 2 / self.order**2, _FEWEST_PILOTS, _MOST_PILOTS))

    def require_room(self, place: str) -> None:
        matrices = _MATRICES_AT_WORK + (0 if self.is_lean else _MATRICES_OF_AN_EPOCH * self.epochs)
        needed = 8.0 * matrices * self.order**2
        needed += _BYTES_OF_AN_OBSERVATION * self.observations + _BYTES_OF_A_COORDINATE * self.coordinates
        require_bytes(place, tr("a series of {count} such epochs", count=self.epochs), needed)


def with_fewer_candidates(timeline: Timeline, log: Log) -> Timeline:
    """The search for the base holds the covariance of its candidates for every epoch."""
    reference, counts = timeline.reference, np.isfinite(timeline.coordinates).any(axis=2).sum(axis=0)
    size = timeline.measured.any(axis=0).sum()
    most = max(
        int((thresholds.MOST_KEPT_IN_FULL / 4 / len(timeline.epochs)) ** 0.5 / size), thresholds.FEWEST_CANDIDATES
    )
    if reference.sum() <= most:
        return timeline
    often = reference & (counts >= min(0.9 * counts[reference].max(), np.sort(counts[reference])[-most]))
    text = tr(
        "In so large a series, the stable base was searched among {most} of the {count} reference points. The others "
        "were tested against it. Name the best reference points to choose them yourself.",
        most=most,
        count=int(reference.sum()),
    )
    log.add("base_thinned", text)
    return replace(timeline, candidates=sample(often, most))
