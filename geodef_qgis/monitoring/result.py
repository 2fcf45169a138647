"""The result of a series."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..language import listing, tr
from ..log import HasFindings, Log
from ..network.epoch import Epoch
from ..statistics import Test
from .alerts import ABOVE, POSSIBLE, Alert, Limits
from .motion import STABLE, Motion


@dataclass(frozen=True, eq=False)
class Changes:
    """One point's displacements (epochs, 3) in ground metres, NaN where there is none, and the test of each."""

    values: np.ndarray
    covariances: np.ndarray
    tests: list[Test | None]


@dataclass(frozen=True, eq=False)
class Track:
    """One point through the series. Each epoch is compared with the point's first, and with its one before."""

    id: str
    role: str
    local: np.ndarray
    in_base: bool
    since_first: Changes
    since_previous: Changes
    motion: Motion
    curve_offset: np.ndarray
    limits: Limits

    @property
    def epochs(self) -> list[int]:
        """Those in which it was measured, counted from 0."""
        return np.flatnonzero(np.isfinite(self.since_first.values).any(axis=1)).tolist()


@dataclass(frozen=True, eq=False, repr=False)
class Series(HasFindings):
    """How each point moved through many epochs. It comes from `series`.

    Attributes
    ----------
    tracks
        By id: each point's displacements in ground metres, and its motion in metres and years.
    epochs, dates, dated
        In the order of time. Without real dates, `dated` is false and the epochs stand one year apart.
    alerts
        Each limit that a point passed or may have passed, in each epoch.
    tests, proven
        All tests that were made, and whether the stable base is known to be the best.
    settings, variance, parameters
        What was used: `variance` is the factor of the tests, and `parameters` are the open datum's.
    log, doubts
        Views of the `findings`. `doubts` are the texts of those that could make the verdict wrong.
    """

    tracks: dict[str, Track]
    epochs: tuple[Epoch, ...]
    dates: tuple[datetime, ...]
    dated: bool
    alerts: tuple[Alert, ...]
    tests: tuple[Test, ...]
    proven: bool
    doubts: tuple[str, ...]
    parameters: tuple[str, ...]
    variance: Variance
    settings: Settings
    log: Log

    def __post_init__(self) -> None:
        object.__setattr__(self, "doubts", self.log.doubts)

    def __repr__(self) -> str:
        return f"Series({len(self.epochs)} epochs, displaced={list(self.displaced)}, proven={self.proven})"

    @property
    def base(self) -> tuple[str, ...]:
        return tuple(name for name, track in self.tracks.items() if track.in_base)

    @property
    def displaced(self) -> tuple[str, ...]:
        return tuple(name for name, track in self.tracks.items() if track.motion.kind != STABLE)

    @property
    def counts(self) -> dict[str, int]:
        """The points that are significantly above each limit now, and those for which that cannot be ruled out."""

        def points(limit: str, state: str) -> set[str]:
            return {alert.id for alert in self.alerts if alert.current and (alert.limit, alert.state) == (limit, state)}

        counts = {limit: len(points(limit, ABOVE)) for limit in ("alarm", "warning")}
        return {
            **counts,
            **{f"possible_{limit}": len(points(limit, POSSIBLE) - points(limit, ABOVE)) for limit in counts},
        }

    @property
    def verdict(self) -> str:
        values = {"total": len(self.tracks), "epochs": len(self.epochs)}
        sentences = [tr("None of the {total} points moved significantly over {epochs} epochs.", **values)]
        if self.displaced:
            ids = listing(self.displaced, 12)
            sentences = [
                tr(
                    "{count} of the {total} points moved over {epochs} epochs: {ids}.",
                    count=len(self.displaced),
                    ids=ids,
                    **values,
                )
            ]
        if any(track.limits != Limits() for track in self.tracks.values()):
            sentences.append(
                tr(
                    "Points above their alarm limit: {alarm}, and not ruled out for {possible_alarm} more. Above their "
                    "warning limit: {warning}, and not ruled out for {possible_warning} more.",
                    **self.counts,
                )
            )
        return self.log.qualify(" ".join(sentences))
