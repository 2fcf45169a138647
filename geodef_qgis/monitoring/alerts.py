"""Which limits a point has reached. Displacements and changes are judged as measured, and speeds as they are now."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..common import thresholds
from ..common.numerics import quadratic_forms
from ..common.statistics import critical_value
from .levels import Levels
from .limits import CHANGE, VELOCITY, Limits, ranges, reach

ABOVE, POSSIBLE = "above", "possible"
RULES = MEASURED, SIGNIFICANT = "measured", "significant"


@dataclass(frozen=True)
class Alert:
    """`state` is `above` if the value is over the limit and clearly not zero, and else `possible`: only its confidence
    range, from `lower` to `upper`, reaches the limit. `significant` tells that all of that range is over it.

    `current` marks the alerts of the last epoch in which the point was measured. A `component` such as "-up"
    carries the sign that its limit has, and the values count that way. A change has its `window_days`, if any.
    """

    id: str
    epoch: int
    quantity: str
    limit: str
    threshold: float
    state: str
    value: float
    lower: float
    upper: float
    current: bool
    component: str = "length"
    significant: bool = False
    window_days: float | None = None


@dataclass(frozen=True, eq=False)
class Values:
    """One quantity of a point, in some epochs. The last of them is the point's last."""

    quantity: str
    epochs: np.ndarray
    vectors: np.ndarray
    covariances: np.ndarray
    covariances_to_zero: np.ndarray | None = None


@dataclass(frozen=True)
class Judge:
    """With `only_current`, the alerts of earlier epochs are not listed."""

    levels: Levels
    dof: float
    rule: str = MEASURED
    only_current: bool = False

    def alerts(self, name: str, values: Values, limits: Limits, moved: bool) -> list[Alert]:
        by_name, alerts = limits.of(values.quantity), []
        level = self.levels.of_speed_range if values.quantity == VELOCITY else self.levels.of_range
        sizes = ranges(values.vectors, values.covariances, limits, level, self.dof)
        places = np.flatnonzero(sizes[:, 2] > min(by_name.values(), default=math.inf))
        if not len(places) or (self.only_current and places[-1] < len(sizes) - 1):
            return []
        clear_sizes = np.zeros(len(sizes))
        for part in _parts_of(limits):
            sizes[:, 1] = np.fmax(sizes[:, 1], ranges(values.vectors, values.covariances, part, level, self.dof)[:, 1])
            clear_sizes = np.fmax(clear_sizes, reach(values.vectors, part) * self._is_clear(values, part, moved))
        window = limits.window_days if values.quantity == CHANGE else None
        for limit, threshold in by_name.items():
            reached_at = -2
            for place in places.tolist():
                value, lower, upper = sizes[place].tolist()
                # A limit that was reached stays so until a reading falls below it.
                stands = reached_at == place - 1 and value > threshold
                if lower > threshold or (self.rule == MEASURED and (clear_sizes[place] > threshold or stands)):
                    reached_at = place
                # Earlier speeds only tell whether an alert stands. They are not what the earlier runs said.
                lists_earlier = values.quantity != VELOCITY and not self.only_current
                if upper > threshold and (lists_earlier or place == len(sizes) - 1):
                    when = name, int(values.epochs[place]), values.quantity
                    state, current = ABOVE if reached_at == place else POSSIBLE, place == len(sizes) - 1
                    more = limits.way, lower > threshold, window
                    alerts.append(Alert(*when, limit, threshold, state, value, lower, upper, current, *more))
        return alerts

    def _is_clear(self, values: Values, limits: Limits, moved: bool) -> np.ndarray:
        """Chance must not raise alerts at a point that stands still, however often the job is run."""
        covariances = values.covariances if values.covariances_to_zero is None else values.covariances_to_zero
        if not moved:
            return ranges(values.vectors, covariances, limits, self.levels.of_reading, self.dof)[:, 1] > 0
        own = np.nan_to_num(values.vectors) @ limits.rows.T @ limits.rows
        variances = quadratic_forms(np.nan_to_num(covariances), own)
        return (own**2).sum(axis=1) ** 2 > critical_value(
            max(thresholds.NOT_ZERO_LEVEL, self.levels.of_reading), 1, self.dof
        ) * variances

    def is_too_fine(self, values: Values, limits: Limits) -> bool:
        """Whether a value just over the lowest limit could not be told from zero."""
        none = 0 * values.vectors[-1:]
        noise = ranges(none, values.covariances[-1:], limits, thresholds.NOT_ZERO_LEVEL, self.dof)[0, 2]
        return bool(noise > min(limits.of(values.quantity).values()))


def _parts_of(limits: Limits) -> list[Limits]:
    """A vague height must not hide that the plan alone is over a limit on the length, nor the reverse."""
    if limits.component != "length":
        return [limits]
    return [limits, replace(limits, component="plan"), replace(limits, component="up")]
