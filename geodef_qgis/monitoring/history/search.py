"""Which parts explain one point's positions: the least Ω plus a price for each part."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...common import thresholds
from ...common.progress import Progress
from ...common.statistics import KNOWN, Test, critical_value
from .noise import Noise
from .parts import (
    BAD_READING,
    INFLUENCE,
    LASTING,
    OFFSET,
    PARABOLA,
    RAMP,
    RUNAWAY,
    SETTLING,
    STEP,
    SWING,
    TREND,
    Calendar,
    Part,
)
from .regression import Record, Regression, Weighting

_SHARES = {TREND: 8.0, STEP: 4.0, RAMP: 3.0, SWING: 1.0, INFLUENCE: 1.0, PARABOLA: 0.4, SETTLING: 0.4, RUNAWAY: 0.2}
_Kind = tuple[str, bool]
_MOST_PARTS = 40
_FEW = 5  # parts, among which pairs are exchanged too
_ROUGH_SCAN = 3  # what a scan counts once the history has more than so many lasting parts
_FEWEST_SCANS = 2  # for each further noise under which it is asked


@dataclass(frozen=True, eq=False)
class History:
    """`fit` holds the chosen parts and the known events. `test` is that of the point's stability."""

    fit: Regression
    test: Test | None
    score: float
    moved: bool


def price_of(part: Part, calendar: Calendar, series: int, dof: float = KNOWN) -> float:
    """What a part must take from Ω."""
    degrees = series * (2 if part.kind == SWING else 1)
    return 0.0 if part.is_known else critical_value(thresholds.PART_LEVEL / calendar.tries(part), degrees, dof)


def _best_of_each(
    gains: np.ndarray, parts: Sequence[Part], kinds: Mapping[_Kind, list[int]]
) -> dict[_Kind, tuple[float, Part]]:
    sizes = gains.tolist()
    places = {kind: max(own, key=sizes.__getitem__) for kind, own in kinds.items()}
    return {kind: (sizes[place], parts[place]) for kind, place in places.items()}


@dataclass
class Effort:
    """What one point's searches have spent and found so far, under whatever noise."""

    scans: int = 0
    parts: tuple[Part, ...] | None = None
    most: float = math.inf


class Search:
    def __init__(self, record: Record, noises: Sequence[Noise], dof: float, effort: Effort, progress: Progress) -> None:
        self.record, self.calendar, self.noises, self.progress = record, record.calendar, noises, progress
        self.dof, self.size = min(dof, *(noise.dof for noise in noises)), len(noises)
        self._weightings: dict[tuple[Part, ...], Weighting] = {}
        self._fits: dict[tuple[Part, ...], Regression] = {}
        self._prices: dict[Part, float] = {}
        most = thresholds.MOST_SCANS_IF_LONG if self.calendar.is_thinned else thresholds.MOST_SCANS
        self.effort, self._last_scan = effort, min(max(most, effort.scans + _FEWEST_SCANS), effort.most)
        count = self.calendar.count
        self.most_parts, self.most_bad = (
            min(max(3, count // 3), _MOST_PARTS),
            0 if count < 5 else max(1, int(count * thresholds.MOST_BAD_READINGS)),
        )

    def fit(self, parts: Iterable[Part]) -> Regression:
        key = tuple(sorted(set(parts)))
        if key not in self._fits:
            self.progress()
            if len(self._fits) * self.calendar.count > 200_000:
                self._fits, self._weightings = {}, {}
            bad = tuple(part for part in key if part.kind == BAD_READING)
            if bad not in self._weightings:
                self._weightings[bad] = Weighting(self.record, self.noises, bad)
            self._fits[key] = Regression(self.record, self._weightings[bad], key)
        return self._fits[key]

    def price(self, part: Part) -> float:
        if part not in self._prices:
            is_free = part in self.record.influences
            self._prices[part] = 0.0 if is_free else price_of(part, self.calendar, self.size, self.dof)
        return self._prices[part]

    @property
    def _may_scan(self) -> bool:
        return self.effort.scans < self._last_scan

    def score(self, fit: Regression) -> float:
        return fit.omega + self._cost(fit.parts)

    def _cost(self, parts: Sequence[Part]) -> float:
        """A curve or a late start can mimic a steady trend at no more unknowns, so it must be clearly better."""
        is_curved = self.calendar.trend not in parts and any(
            part.kind in (RAMP, PARABOLA, SETTLING, RUNAWAY) and self.calendar.index(part) <= self.calendar.count / 4
            for part in parts
        )
        return sum(map(self.price, parts)) + thresholds.NOT_STEADY_PRICE * is_curved

    def history(self, name: str, level: float, moved: bool | None = None) -> History:
        """`moved` settles whether there is a motion, if that is known already."""
        fit = self.fit(part for part in self.record.known if part.kind == OFFSET)
        test, clearest = self._test(fit, name, level)
        if moved or (test and test.rejected) or self._bad_readings(fit):
            best = self._best() if self.effort.parts is None else self._resumed(self.effort.parts)
            self.effort.parts = best.parts
            if (still := tuple(part for part in best.parts if part.kind in (OFFSET, BAD_READING))) != fit.parts:
                fit = self.fit(still)
                test, clearest = self._test(fit, name, level)
            if bool(test and test.rejected) if moved is None else moved:
                found = any(part not in fit.parts and not part.is_known for part in best.parts)
                found = found or fit.omega - best.omega > (fit.omega - self.fit([*fit.parts, clearest]).omega) / 2 > 0
                best = best if found else self.fit([*best.parts, clearest])
                return History(best, test, self.score(best), True)
        return History(fit, test, self.score(fit), False)

    def _test(self, still: Regression, name: str, level: float) -> tuple[Test | None, Part]:
        """The level is shared among the kinds of part, and within each among its tries, by Bonferroni's rule."""
        best: dict[object, tuple[float, Part]] = {}
        known = [
            (still.omega - self.fit([*still.parts, part]).omega, part)
            for part in self.record.known
            if part.kind == STEP
        ]
        for gain, part in (*self._gains(still), *known):
            kind = part if part.kind in (SWING, INFLUENCE) or part.is_known else part.kind
            best[kind] = max(best.get(kind, (-1.0, part)), (gain, part), key=lambda entry: entry[0])
        if self.calendar.count == 2:
            best.pop(STEP, None)
        shares = {part: _SHARES[part.kind] / (len(known) if part.is_known else 1) for _, part in best.values()}
        tests = []
        for gain, part in best.values():
            tries = (
                1
                if part.is_known
                else self.calendar.tries(part._replace(start=-1.0) if part.kind == PARABOLA else part)
            )
            own = level * shares[part] / sum(shares.values()) / tries
            tests.append((Test.of(name, gain, self.size * (2 if part.kind == SWING else 1), own, 1.0, self.dof), part))
        if not still.dof:
            return None, self.calendar.trend
        return min(tests, key=lambda entry: (entry[0].p_value / entry[0].level, -entry[0].statistic))

    def _gains(self, fit: Regression, near: Part | None = None) -> list[tuple[float, Part]]:
        """Of the parts that could be added, the best of each kind."""
        calendar, parts = self.calendar, self.calendar.candidates
        events = [near] if near and calendar.is_thinned else [*fit.parts, *filter(None, [near])]
        more = [one for part in events for one in calendar.curves_from(part)] + (
            calendar.neighbours(near) if near else []
        )
        if calendar.is_thinned and near is None:
            more += [Part(STEP, float(calendar.years[index])) for index in fit.likely_steps()]
        best = _best_of_each(fit.candidate_gains, parts, calendar.candidates_by_kind)
        if more:
            columns = calendar.stacked(more)
            gains = fit.gains(columns, fit.weighting.lengths_of(more, columns))
            for kind, entry in _best_of_each(gains, more, calendar.by_kind(more)).items():
                best[kind] = entry if entry[0] > best.get(kind, (-1.0,))[0] else best[kind]
        reversible = [] if near and calendar.is_thinned else calendar.reversible_after(fit.parts)
        swings = [(fit.omega - self.fit([*fit.parts, part]).omega, part) for part in reversible]
        return [*best.values(), *swings]

    def _bad_readings(self, fit: Regression) -> list[Part]:
        """The worst, and in a long series all others that are worse than their neighbours. The first and the last are
        never bad.
        """
        room = self.most_bad - sum(part.kind == BAD_READING for part in fit.parts)
        if room < 1:
            return []
        gains = fit.reading_gains
        inner = gains[1:-1] * (gains[1:-1] > self.price(Part(BAD_READING)))
        alone = np.flatnonzero((inner > np.maximum(gains[:-2], gains[2:])) & self.calendar.is_thinned)
        chosen = (
            dict.fromkeys([int(np.argmax(inner)), *alone[np.argsort(-inner[alone])].tolist()]) if inner.any() else {}
        )
        return [Part(BAD_READING, float(self.calendar.years[1 + index])) for index in list(chosen)[:room]]

    def _extended(self, fit: Regression, near: Part | None = None) -> Regression | None:
        """With the part that does most for its price, whether or not that pays."""
        if not self._may_scan:
            return None
        options = []
        self.effort.scans += _ROUGH_SCAN if sum(part.kind in LASTING for part in fit.parts) > _ROUGH_SCAN else 1
        if fit.dof and sum(part.kind in LASTING and not part.is_known for part in fit.parts) <= self.most_parts:
            options = [
                (gain - self._cost([*fit.parts, part]), [part]) for gain, part in self._gains(fit, near) if gain > 0
            ]
        if not (near and self.calendar.is_thinned) and (bad := self._bad_readings(fit)):
            options.append(
                (float(fit.reading_gains[self.calendar.index(bad[0])]) - self._cost([*fit.parts, bad[0]]), bad)
            )
        return self.fit([*fit.parts, *max(options, key=lambda option: option[0])[1]]) if options else None

    def _polished(self, fit: Regression, first: Sequence[Part] = ()) -> Regression:
        """Drop or exchange single parts, and among a few also pairs, until none of that helps."""
        while self._may_scan:
            free = [part for part in fit.parts if not part.is_known and part not in self.record.influences]
            free = [part for part in free if part.kind in LASTING or not self.calendar.is_thinned]
            if first and len(free) > _FEW:
                free = sorted(free, key=lambda part: abs(part.start - first[0].start))[:3]
            groups = [*((part,) for part in free), *(combinations(free, 2) if len(free) <= _FEW else ())]
            before = fit
            for group in groups:
                if set(group) <= set(fit.parts) and (len(group) == 1 or fit is before) and self._may_scan:
                    without = self.fit(part for part in fit.parts if part not in group)
                    options = [
                        without,
                        self._extended(without, group[-1] if group[-1].kind in LASTING else None) or without,
                    ]
                    better = min(options, key=self.score)
                    fit = better if self.score(better) < self.score(fit) - 1e-3 else fit
            if fit is before:
                break
        return fit

    def _grown(self, fit: Regression, boldly: bool = False) -> Regression:
        """One part may not pay until the others have moved, so each is judged after a polish."""
        fit = (self._extended(fit) or fit) if boldly else fit
        while (wider := self._extended(fit)) is not None:
            if self.score(wider) > self.score(fit) and fit.omega < critical_value(
                thresholds.HISTORY_FITS_LEVEL, max(fit.dof, 1)
            ):
                break
            new = [part for part in wider.parts if part not in fit.parts]
            if new and (new[0].kind in LASTING or not self.calendar.is_thinned):
                wider = self._polished(wider, new)
            if self.score(wider) >= self.score(fit) - 1e-3:
                break
            fit = wider
        return self._pruned(self._polished(fit))

    def _pruned(self, fit: Regression) -> Regression:
        """A long series gets its swings and bad readings early, and its later parts may have made some needless."""
        for part in fit.parts[::-1] if self.calendar.is_thinned else ():
            if part.kind in (SWING, INFLUENCE):
                fit = min(fit, self.fit(one for one in fit.parts if one != part), key=self.score)
        bad = [part for part in fit.parts if part.kind == BAD_READING and self.calendar.is_thinned]
        places = [self.calendar.index(part) for part in bad]
        white = np.array([[noise.white] for noise in self.noises])
        sizes = ((fit.residuals / self.record.sigmas)[:, places] ** 2 / white).sum(axis=0)
        sound = {part for part, size in zip(bad, sizes) if size < self.price(part)}
        return self.fit(part for part in fit.parts if part not in sound)

    def _resumed(self, parts: Sequence[Part]) -> Regression:
        """From what was found under another noise: without the parts that no longer pay, and with any that now do."""
        fit = self.fit(parts)
        for part in sorted(parts, key=self.price, reverse=True):
            if self.price(part):
                fit = min(fit, self.fit(one for one in fit.parts if one != part), key=self.score)
        wider = self._extended(fit) or fit
        return self._grown(wider) if self.score(wider) < self.score(fit) else fit

    def _best(self) -> Regression:
        given = [*self.record.known, *self.record.influences]
        best = self._grown(self.fit([*given, self.calendar.trend]))
        if not self.calendar.is_thinned and set(best.parts) - {*given, self.calendar.trend}:
            best = min(best, self._grown(self.fit(given)), key=self.score)
        if (
            self._may_scan
            and not self.calendar.is_thinned
            and best.omega > critical_value(thresholds.POOR_FIT_LEVEL, max(best.dof, 1))
        ):
            # A poor fit may come from a wrong first part, so each kind gets its turn.
            line = self.fit([*given, self.calendar.trend])
            best = min(
                best,
                *(self._grown(self.fit([*line.parts, part]), True) for _, part in self._gains(line)),
                key=self.score,
            )
        for part in best.parts:
            if part.kind == PARABOLA and self._slows(best):
                # A parabola that slows would turn back, which a settlement does not.
                others = [one for one in best.parts if one != part and (one.kind != TREND or part.start > one.start)]
                times = np.geomspace(*self.calendar.settling_times, 25).tolist()
                other = min(
                    (
                        self.fit([*others, *more, Part(SETTLING, part.start, time)])
                        for time in times
                        for more in ([], [self.calendar.trend])
                    ),
                    key=self.score,
                )
                best = other if self.score(other) < self.score(best) + 2 * self.price(self.calendar.trend) else best
        return best

    def _slows(self, fit: Regression) -> bool:
        lasting, years = [part for part in fit.parts if part.kind in (TREND, RAMP, PARABOLA)], self.calendar.years
        speeds = np.linalg.norm(np.diff(fit.shares(lasting) @ fit.parameters.T, axis=0), axis=1) / np.diff(years)
        return bool(speeds[-1] < 0.9 * speeds.max())
