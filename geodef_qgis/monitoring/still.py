"""The points of a large series that its screen found quiet. Each gets the speed and the curve of a straight line."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..common.language import tr
from ..common.statistics import Test, critical_value
from .history.motion import NOTHING, STABLE, Motion
from .history.quiet import Screen
from .history.tracing import Tracer
from .levels import Levels
from .limits import CHANGE, DISPLACEMENT, VELOCITY, Limits
from .measured.base import Positions
from .measured.precision import Precision


class StillPoints:
    def __init__(
        self, screen: Screen, tracer: Tracer, positions: Positions, precision: Precision, levels: Levels
    ) -> None:
        timeline, directions = tracer.timeline, screen.directions
        self.screen, self.tracer, self.ids = screen, tracer, timeline.ids
        self.is_still = screen.is_quiet & screen.passes_plain_tests(
            precision.scatter, tracer.scatter, levels.of_reading
        )
        missing = np.where(timeline.measured, 0.0, np.nan)
        self.velocities = np.einsum("ps,psa->pa", screen.speeds, directions) + missing
        self.covariances = np.einsum("ps,psa,psb->pab", screen.variances, directions, directions)
        self.covariances += missing[:, :, None] + missing[:, None, :]
        firsts = np.argmax(np.isfinite(positions.values[:, :, 0]) | np.isfinite(positions.values[:, :, 2]), axis=0)
        self.starts = timeline.years[firsts]
        self.offsets = np.einsum("ps,psa->pa", screen.places, directions) + self.velocities * self.starts[:, None]
        self.curve_offsets = self.offsets - positions.values[firsts, np.arange(len(firsts))]
        self.dof = min(timeline.variance.dof, *(noise.dof for noise in tracer.scatter))
        # No value of a point, and no end of its range, can lie farther out.
        reach = critical_value(levels.of_range, 3, timeline.variance.dof) ** 0.5
        farthest = (
            np.linalg.norm(screen.spans, axis=1)
            + reach * screen.widest.max(axis=1) * (2 * max(precision.widening)) ** 0.5
        )
        fastest = np.linalg.norm(screen.speeds, axis=1) + reach * screen.variances.max(axis=1) ** 0.5
        self._bounds = {DISPLACEMENT: farthest, CHANGE: farthest, VELOCITY: fastest}

    def motion(self, index: int) -> Motion:
        variances, speeds = self.screen.variances[index], self.screen.speeds[index]
        used, name = variances > 0, tr("{id} is stable in all epochs", id=self.ids[index])
        gain = float(speeds[used] ** 2 @ (1 / variances[used]))
        velocity, covariance = self.velocities[index], self.covariances[index]
        return Motion.deferred(
            partial(_line, self.tracer.years, self.starts[index], velocity, covariance),
            kind=STABLE,
            since=None,
            velocity=velocity,
            velocity_covariance=covariance,
            size=NOTHING,
            size_sigmas=NOTHING,
            offset=self.offsets[index],
            test=Test.of(name, gain, int(used.sum()), self.tracer.level, 1.0, self.dof),
            explained={},
        )

    def may_reach(self, index: int, limits: Sequence[Limits]) -> bool:
        return any(
            bounds[index] >= size
            for own in limits
            for quantity, bounds in self._bounds.items()
            for size in own.of(quantity).values()
        )


def _line(years: np.ndarray, start: float, velocity: np.ndarray, covariance: np.ndarray) -> dict[str, np.ndarray]:
    times = np.maximum(years - start, 0.0)[:, None]
    return {"curve": times * velocity, "curve_sigmas": times * np.sqrt(np.abs(covariance.diagonal()))}
