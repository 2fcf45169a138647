"""Warning and alarm limits, and how far a vector goes the way that they look."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.numerics import quadratic_forms
from ..common.requirements import require_choice
from ..common.statistics import critical_value

COMPONENTS = ("length", "plan", "up", "east", "north", "along", "across")
SIGNS = ("both", "positive", "negative")
DISPLACEMENT, VELOCITY, CHANGE = "displacement", "velocity", "change"
# For each quantity, the fields of its warning and its alarm.
QUANTITIES = {
    DISPLACEMENT: ("warning_mm", "alarm_mm"),
    VELOCITY: ("warning_mm_per_year", "alarm_mm_per_year"),
    CHANGE: ("warning_change_mm", "alarm_change_mm"),
}
_AXIS_OF = {"east": 0, "north": 1, "up": 2}
SIZES = tuple(name for names in QUANTITIES.values() for name in names)


@dataclass(frozen=True)
class Limits:
    """The sizes at which a series raises an alert. None means no limit.

    Parameters
    ----------
    warning_mm, alarm_mm
        On a point's displacement since its first epoch, in millimetres.
    warning_mm_per_year, alarm_mm_per_year
        On its velocity now, in millimetres a year.
    component
        What is limited: "length", "plan", "up", "east", "north", or "along" or "across" an axis.
    sign
        "both", "positive" or "negative", for a single component. Across is positive to the right of the axis.
    azimuth
        Of that axis, in degrees clockwise from north.
    warning_change_mm, alarm_change_mm
        On its change since the reading before, in millimetres.
    window_days
        With it, the change is that within so many days instead: 2 mm in 24 hours is `alarm_change_mm=2, window_days=1`.
    residual
        The limits apply to what the swings and influences leave over, and not to what was measured.
    warning_action, alarm_action
        What the contract orders when that limit is reached. A site's news and report quote it.

    Raises
    ------
    InputError
        If a limit is not positive, a warning lies above its alarm, or a component lacks its axis.
    """

    warning_mm: float | None = None
    alarm_mm: float | None = None
    warning_mm_per_year: float | None = None
    alarm_mm_per_year: float | None = None
    component: str = "length"
    sign: str = "both"
    azimuth: float | None = None
    warning_change_mm: float | None = None
    alarm_change_mm: float | None = None
    window_days: float | None = None
    residual: bool = False
    warning_action: str = ""
    alarm_action: str = ""

    def __post_init__(self) -> None:
        require_choice("component", self.component, COMPONENTS)
        require_choice("sign", self.sign, SIGNS)
        if self.component in ("along", "across") and not math.isfinite(
            math.nan if self.azimuth is None else self.azimuth
        ):
            raise InputError(tr("A limit along or across an axis needs the azimuth of that axis. Give it."))
        if self.component in ("length", "plan") and self.sign != "both":
            raise InputError(tr("A length has no sign. Choose a single component, such as up."))
        for name in (*SIZES, "window_days"):
            value = getattr(self, name)
            if value is not None and not 0 < value < math.inf:
                raise InputError(
                    tr("The limit {name} is {value}. Give a positive one, or none.", name=name, value=value)
                )
        if self.window_days is not None and not self.of(CHANGE):
            raise InputError(tr("A window is given, but no limit on the change within it. Give one."))
        for quantity in QUANTITIES:
            limits = self.of(quantity)
            if limits.get("warning", 0) > limits.get("alarm", math.inf):
                raise InputError(tr("A warning limit lies above its alarm limit. Swap or correct them."))

    @property
    def rows(self) -> np.ndarray:
        """The directions that the component spans."""
        sine, cosine = math.sin(math.radians(self.azimuth or 0.0)), math.cos(math.radians(self.azimuth or 0.0))
        turned = {"along": [[sine, cosine, 0.0]], "across": [[cosine, -sine, 0.0]]}
        axes = {"length": [0, 1, 2], "plan": [0, 1], "east": [0], "north": [1], "up": [2]}
        return np.array(turned[self.component]) if self.component in turned else np.eye(3)[axes[self.component]]

    @property
    def way(self) -> str:
        return {"both": "", "positive": "+", "negative": "-"}[self.sign] + self.component

    @property
    def is_set(self) -> bool:
        return any(getattr(self, name) is not None for name in SIZES)

    def of(self, quantity: str) -> dict[str, float]:
        """In metres, or metres a year."""
        warning, alarm = (getattr(self, name) for name in QUANTITIES[quantity])
        return {name: value / 1000 for name, value in (("alarm", alarm), ("warning", warning)) if value is not None}


def reach(vectors: np.ndarray, limits: Limits) -> np.ndarray:
    """How far each vector (…, 3) goes the way that the limits look."""
    rows, plain = limits.rows, np.nan_to_num(vectors)
    if len(rows) > 1:
        return np.linalg.norm(plain @ rows.T, axis=-1)
    along = plain @ rows[0]
    return np.abs(along) if limits.sign == "both" else along if limits.sign == "positive" else -along


def ranges(vectors: np.ndarray, covariances: np.ndarray, limits: Limits, level: float, dof: float) -> np.ndarray:
    """For each vector its reach, and bounds that hold for its whole confidence ellipsoid. NaN without the axes."""
    if limits.component in _AXIS_OF:
        axis = _AXIS_OF[limits.component]
        return _ranges_on_axis(vectors[:, axis], covariances[:, axis, axis], limits.sign, critical_value(level, 1, dof))
    rows = limits.rows
    counts = (np.isfinite(vectors) @ np.abs(rows.T) > 0).sum(axis=1)
    factors = np.array([math.nan, *(critical_value(level, count, dof) ** 0.5 for count in (1, 2, 3))])[counts]
    own, spread = np.nan_to_num(vectors) @ rows.T, rows @ np.nan_to_num(covariances) @ rows.T
    sizes, widest = reach(vectors, limits), factors * np.abs(np.linalg.eigvalsh(spread)[:, -1]) ** 0.5
    if len(rows) == 1:
        lower = sizes - widest
        return np.column_stack([sizes, np.maximum(lower, 0.0) if limits.sign == "both" else lower, sizes + widest])
    along = factors * np.abs(quadratic_forms(spread, own)) ** 0.5 / np.maximum(sizes, 1e-30)
    return np.column_stack([sizes, np.maximum(sizes - along, 0.0), np.sqrt(sizes**2 + 2 * sizes * along + widest**2)])


def _ranges_on_axis(values: np.ndarray, variances: np.ndarray, sign: str, critical: float) -> np.ndarray:
    """The commonest limit needs no ellipsoid, and thousands of gauges have it."""
    is_seen = np.isfinite(values)
    sizes = np.where(is_seen, {"both": np.abs(values), "positive": values, "negative": -values}[sign], 0.0)
    half = np.where(is_seen, np.sqrt(critical * np.abs(np.where(np.isnan(variances), 0.0, variances))), np.nan)
    lower = np.maximum(sizes - half, 0.0) if sign == "both" else sizes - half
    return np.array([sizes, lower, sizes + half]).T
