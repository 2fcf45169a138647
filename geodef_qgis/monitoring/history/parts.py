"""The parts that a point's history is a sum of, as columns over time. Times are years since the first epoch."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...common import thresholds

TREND, STEP, RAMP, PARABOLA, SETTLING, RUNAWAY = "trend", "step", "ramp", "parabola", "settling", "runaway"
SWING, INFLUENCE, BAD_READING, OFFSET = "swing", "influence", "bad_reading", "offset"
LASTING, REVERSIBLE = (TREND, STEP, RAMP, PARABOLA, SETTLING, RUNAWAY), (SWING, INFLUENCE)
DAY = 1 / 365.25
_ALL_STARTS_UP_TO = 130


class Part(NamedTuple):
    """`scale` is the time constant of a settling, the time of a runaway's failure, a period, or an influence's power.

    An `OFFSET` is a step that is no movement. A `name` is that of an influence or of a known event.
    """

    kind: str
    start: float = 0.0
    scale: float = 0.0
    name: str = ""

    @property
    def is_known(self) -> bool:
        return bool(self.name) and self.kind != INFLUENCE


CONSTANT = Part(OFFSET, -math.inf)


def shapes(kind: str, years: np.ndarray, starts: Any, scales: Any) -> np.ndarray:
    """One column for each start and scale. Both are numbers, or arrays."""
    # Each column lies in one piece, as the weights need it.
    since = (years - starts[:, None]).T if isinstance(starts, np.ndarray) else (years - starts)[:, None]
    if kind in (STEP, OFFSET):
        return (since >= 0) * 1.0
    if kind == RUNAWAY:
        # A velocity whose inverse falls evenly to zero (Voight 1988, with α = 2).
        return -np.log(np.maximum(1 - np.maximum(since, 0.0) / (scales - starts), 1e-12))
    since = np.maximum(since, 0.0)
    return -np.expm1(-since / scales) if kind == SETTLING else since**2 if kind == PARABOLA else since


def _spread(least: float, most: float, count: int) -> list[float]:
    """As np.geomspace, which is too slow to be called in each scan."""
    return [least * (most / least) ** (number / (count - 1)) for number in range(count)]


class Calendar:
    """The epochs of a point, with each influence as (values, highest power), and the parts that they can show."""

    def __init__(self, years: np.ndarray, influences: Mapping[str, tuple[np.ndarray, int]]) -> None:
        self.years, self.influences, self.count = years, influences, len(years)
        self.span, self.spacing = float(years[-1] - years[0]), float(np.median(np.diff(years)))
        self.memo: dict[object, tuple[np.ndarray, np.ndarray]] = {}

    def columns(self, part: Part, years: np.ndarray | None = None) -> np.ndarray:
        years = self.years if years is None else years
        if part.kind == SWING:
            angles = 2 * np.pi * years / part.scale
            return np.column_stack([np.sin(angles), np.cos(angles)])
        if part.kind == INFLUENCE:
            values = self.influences[part.name][0]
            spread = (2 * values - values.max() - values.min()) / np.ptp(values)
            # Legendre's polynomials are the usual powers, less what the lower ones explain.
            return np.interp(years, self.years, np.polynomial.Legendre.basis(int(part.scale))(spread))[:, None]
        if part.kind == BAD_READING:
            return np.zeros((len(years), 0))
        return shapes(part.kind, years, part.start, part.scale)

    def design(self, parts: Sequence[Part], years: np.ndarray | None = None) -> np.ndarray:
        """The first column is the free offset."""
        count = self.count if years is None else len(years)
        return np.hstack([np.ones((count, 1)), *(self.columns(part, years) for part in parts)])

    def index(self, part: Part) -> int:
        return int(self.years.searchsorted(part.start))

    @cached_property
    def trend(self) -> Part:
        return Part(TREND, float(self.years[0]))

    def can_start(self, kind: str, index: int) -> bool:
        """A change of rate needs two epochs after it, or it is a jump in the last one."""
        first, after = {STEP: (1, 0), RAMP: (1, 2), PARABOLA: (0, 3), SETTLING: (0, 3), RUNAWAY: (0, 4)}[kind]
        return first <= index < self.count - after

    @property
    def is_thinned(self) -> bool:
        return self.count > _ALL_STARTS_UP_TO

    @cached_property
    def candidates(self) -> list[Part]:
        """The lasting parts that every scan tries. A long series has most of them near its end."""
        starts = np.arange(self.count)
        if self.is_thinned:
            starts = np.unique(
                np.append(np.linspace(0, self.count - 1, 32), self.count - np.geomspace(1, self.count, 22)).astype(int)
            )
        first, last = float(self.years[0]), float(self.years[-1])
        parts = [self.trend]
        for kind in (STEP, RAMP, PARABOLA):
            parts += [Part(kind, float(self.years[index])) for index in starts if self.can_start(kind, index)]
        if self.count > 3:
            parts += [Part(SETTLING, first, time) for time in _spread(*self.settling_times, 9)]
        if self.count > 5:
            parts += [Part(RUNAWAY, first, last + gap) for gap in _spread(*self.failure_gaps, 7)]
        return parts

    def by_kind(self, parts: Sequence[Part]) -> dict[tuple[str, bool], list[int]]:
        """The places of the parts. Those that begin with the first epoch are kinds of their own."""
        places: dict[tuple[str, bool], list[int]] = {}
        for place, part in enumerate(parts):
            places.setdefault((part.kind, part.start == self.trend.start), []).append(place)
        return places

    @cached_property
    def candidates_by_kind(self) -> dict[tuple[str, bool], list[int]]:
        return self.by_kind(self.candidates)

    @property
    def candidate_columns(self) -> np.ndarray:
        """A long series keeps only the latest, since each point with gaps has a calendar of its own."""
        return _latest_columns(self) if self.is_thinned else self._own_columns

    @cached_property
    def _own_columns(self) -> np.ndarray:
        return self.stacked(self.candidates)

    @property
    def settling_times(self) -> tuple[float, float]:
        return max(self.spacing, self.span / 100), 2 * self.span

    @property
    def failure_gaps(self) -> tuple[float, float]:
        return float(self.years[-1] - self.years[-2]) / 4, self.span

    def stacked(self, parts: Sequence[Part]) -> np.ndarray:
        columns, kinds = np.empty((self.count, len(parts)), order="F"), np.array([part.kind for part in parts])
        starts, scales = np.array([part[1:3] for part in parts]).T
        for kind in set(kinds.tolist()):
            own = kinds == kind
            columns[:, own] = shapes(kind, self.years, starts[own], scales[own])
        return columns

    def neighbours(self, part: Part) -> list[Part]:
        """Parts that differ a little from this one, and that the scan lacks."""
        near: list[Part] = []
        if part.kind in (SETTLING, RUNAWAY):
            origin, (least, most) = (
                (0.0, self.settling_times) if part.kind == SETTLING else (float(self.years[-1]), self.failure_gaps)
            )
            sizes = (part.scale - origin) * np.exp(np.outer([-1, 1], [0.003, 0.01, 0.03, 0.1, 0.2, 0.4])).ravel()
            near += [part._replace(scale=origin + size) for size in sizes.tolist() if least / 2 <= size <= most]
        late = part.kind in (SETTLING, RUNAWAY) and part.start > self.years[0]
        if late or (self.is_thinned and part.kind in (STEP, RAMP, PARABOLA)):
            moves = np.unique(np.array(_spread(1, max(self.count / 40, 2), 7), int))
            indices = (self.index(part) + np.append(-moves, moves)).tolist()
            near += [
                part._replace(start=float(self.years[index])) for index in indices if self.can_start(part.kind, index)
            ]
        return near

    def curves_from(self, part: Part) -> list[Part]:
        """A settling or a runaway that begins with this part, as after an earthquake or a new load."""
        index, curves = self.index(part), []
        start, last = float(self.years[min(index, self.count - 1)]), float(self.years[-1])
        if part.kind in (STEP, RAMP) and self.can_start(SETTLING, index):
            curves += [Part(SETTLING, start, time) for time in _spread(*self.settling_times, 6)]
        if part.kind in (RAMP, PARABOLA) and index and self.can_start(RUNAWAY, index):
            starts = {start, *(float(self.years[max(index - (self.count - index) // share, 1)]) for share in (2, 5))}
            curves += [
                Part(RUNAWAY, own, last + gap) for own in sorted(starts) for gap in _spread(*self.failure_gaps, 6)
            ]
        return curves

    @cached_property
    def swings(self) -> list[Part]:
        """Those whose whole period the epochs span, and at different phases."""
        periods = [
            period
            for period in (1.0, DAY)
            if self.span + self.spacing >= thresholds.SWING_SPANNED * period and self.count > 5
        ]
        periods += [period / 2 for period in periods if self.count >= thresholds.FEWEST_FOR_A_SEASON]
        parts = [Part(SWING, scale=period) for period in periods]
        return [part for part in parts if self.columns(part).var(axis=0).sum() > thresholds.SWING_PHASES]

    def reversible_after(self, present: Sequence[Part]) -> list[Part]:
        """A harmonic needs its swing, and a power the one below it."""
        parts = [
            part for part in self.swings if part.scale in (1.0, DAY) or part._replace(scale=2 * part.scale) in present
        ]
        for name, (values, highest) in self.influences.items():
            powers = [Part(INFLUENCE, scale=power, name=name) for power in range(1, highest + 1)]
            parts += powers[: None if powers[0] in present else 1] if np.ptp(values) > 0 else []
        return [part for part in parts if part not in present]

    def tries(self, part: Part) -> float:
        """How many independent tests the scan for this kind of part is worth. Neighbouring kinks are much alike."""
        count, smooth = self.count, math.log(self.count)
        if part.kind in (SETTLING, RUNAWAY):
            return 3.0 if part.start == self.years[0] else 6 * smooth
        if part.kind == PARABOLA and part.start == self.years[0]:
            return 1.5
        tries = {
            STEP: count - 1,
            BAD_READING: count - 1,
            RAMP: min(count - 3, 4 * smooth),
            PARABOLA: 4 * smooth,
        }
        return max(tries.get(part.kind, 1.0), 1.0)


@lru_cache(maxsize=2)
def _latest_columns(calendar: Calendar) -> np.ndarray:
    return calendar.stacked(calendar.candidates)
