"""The noise as the points show it, and the histories under that noise. Each needs the other, so they take turns."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...common import thresholds
from ...common.progress import allow_cancel
from ...common.statistics import KNOWN, critical_value
from .noise import Noise, Weights
from .parts import BAD_READING, OFFSET, Part
from .regression import Record
from .search import History

_MOST_VALUES = 30_000  # that one estimate uses
_WHITES = (0.9, 0.7, 0.5, 0.3, 0.12, 0.03, 0.005)  # shares of the variance
_CLEARLY_WORSE = 20.0  # twice the logarithm of a likelihood ratio
MEDIAN_SQUARE = 0.455  # of a standard normal variable

Scatter = tuple[Noise, Noise]  # in plan and in height
STATED: Scatter = (Noise(), Noise())


def noises_of(record: Record, scatter: Scatter) -> list[Noise]:
    return [scatter[vertical] for vertical in record.vertical.tolist()]


@dataclass(frozen=True)
class _Pool:
    """Series on the whole timeline, each with its own design. Unused columns are zero."""

    years: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    designs: np.ndarray
    trusted: np.ndarray

    def select(self, chosen: np.ndarray) -> _Pool:
        return _Pool(self.years, self.values[chosen], self.sigmas[chosen], self.designs[chosen], self.trusted[chosen])

    @property
    def dofs(self) -> np.ndarray:
        return np.isfinite(self.sigmas).sum(axis=1) - self.designs.any(axis=1).sum(axis=1)

    @cached_property
    def _columns(self) -> np.ndarray:
        return np.ascontiguousarray(np.dstack([self.designs, self.values]).transpose(0, 2, 1))

    def evaluate(self, noise: Noise) -> tuple[np.ndarray, np.ndarray]:
        """Each series' Ω, and the determinants of its restricted likelihood."""
        allow_cancel()
        weights = Weights(noise, self.years, self.sigmas)
        normal = self._columns @ weights(self._columns.transpose(0, 2, 1))
        own = np.einsum("sii->si", normal[:, :-1, :-1])
        own += np.where(own > 0, 1e-12 * own, 1.0)
        solved = np.linalg.solve(normal[:, :-1, :-1], normal[:, :-1, -1:])[:, :, 0]
        omegas = normal[:, -1, -1] - (solved * normal[:, :-1, -1]).sum(axis=1)
        return np.maximum(omegas, 1e-12), weights.log_determinants + np.linalg.slogdet(normal[:, :-1, :-1])[1]


def _pool(years: np.ndarray, entries: Sequence[tuple[Record, Sequence[Part], bool]], vertical: bool) -> _Pool | None:
    series = []
    for record, parts, trusted in entries:
        design = record.calendar.design(parts)
        bad = [record.calendar.index(part) for part in parts if part.kind == BAD_READING]
        for values, sigmas in zip(
            record.values[record.vertical == vertical], record.sigmas[record.vertical == vertical]
        ):
            sigmas = np.where(np.isin(np.arange(len(sigmas)), bad), np.inf, sigmas)
            if np.isfinite(sigmas).sum() > design.shape[1] + 1:
                # Without their bulk, the values keep their digits in the normal equations.
                rest = values - design @ np.linalg.lstsq(design / sigmas[:, None], values / sigmas, rcond=None)[0]
                series.append((record.seen, rest, sigmas, design, trusted))
    if not series:
        return None
    shape = len(series), len(years)
    designs = np.zeros((*shape, max(entry[3].shape[1] for entry in series)))
    pool = _Pool(years, np.zeros(shape), np.full(shape, np.inf), designs, np.array([entry[4] for entry in series]))
    for number, (seen, rest, sigmas, design, _) in enumerate(series):
        pool.values[number, seen], pool.sigmas[number, seen], designs[number, seen, : design.shape[1]] = (
            rest,
            sigmas,
            design,
        )
    return pool


def _families(years: np.ndarray) -> list[list[list[tuple[float, float]]]]:
    """The fading parts to try, with shares that add up to one: single ones by time, and flickers by slope."""
    spacing, span = float(np.median(np.diff(years))), float(years[-1] - years[0])
    times = [-spacing / math.log(kept) for kept in (0.25, 0.4, 0.5, 0.6, 0.7, 0.8, 0.88, 0.94, 0.98)]
    families = [[[(1.0, time)] for time in times if time < span / 2]]
    if len(years) > thresholds.FLICKER_FROM:
        times, slopes = np.geomspace(2 * spacing, span / 6, 4).tolist(), (-0.25, 0.0, 0.25, 0.6, 1.0)
        families.append(
            [[(time**slope / sum(one**slope for one in times), time) for time in times] for slope in slopes]
        )
    return families


def _descent(
    misfit: Callable[[Noise], tuple[float, float]], noises: Sequence[Noise], start: int
) -> dict[int, tuple[float, float]]:
    """The misfits of the noises to either side of the start, until they rise."""
    tried = {start: misfit(noises[start])}
    for places in (range(start - 1, -1, -1), range(start + 1, len(noises))):
        for place in places if tried[start][0] <= min(tried.values())[0] + 2 else ():
            tried[place] = misfit(noises[place])
            if tried[place][0] > tried[place - places.step][0] + 2:
                break
    return tried


def _estimate(pool: _Pool) -> Noise:
    """By restricted maximum likelihood, without the series that scatter far more than most. Never below the stated."""
    variances = pool.evaluate(Noise())[0] / pool.dofs
    anchors = [
        np.median(variances),
        5 * np.quantile(variances, 0.25),
        *[5 * np.median(variances[pool.trusted]) for _ in range(int(pool.trusted.any()))],
    ]
    dof = int(np.median(pool.dofs))
    pool = pool.select(
        variances
        <= max(min(anchors), 1.0)
        * max(thresholds.LOUD_SERIES, 1.5 * critical_value(thresholds.POOR_FIT_LEVEL, dof) / dof)
    )
    dofs = pool.dofs

    def misfit(noise: Noise) -> tuple[float, float]:
        """Long series each keep their own scale, so that the loudest do not choose the shape."""
        omegas, determinants = pool.evaluate(noise)
        pooled = float(omegas.sum() / dofs.sum())
        return float((determinants + dofs * np.log(omegas / dofs if dof > 20 else pooled)).sum()), pooled

    def mixed(shape: list[tuple[float, float]], white: float) -> Noise:
        return Noise(white, tuple((share * (1 - white), time) for share, time in shape))

    (best, factor), noise = misfit(Noise()), Noise()
    best -= thresholds.CORRELATION_PRICE
    for family in _families(pool.years) if factor > 0.02 and dofs.sum() > 12 else ():
        best_of_family, start = math.inf, len(_WHITES) - 1
        for shape in family:
            tried = _descent(misfit, [mixed(shape, white) for white in _WHITES], start)
            for place, (score, scale) in sorted(tried.items()):
                # White noise beside a single fading part is one more unknown.
                if (priced := score + 2.0 * (_WHITES[place] > 0.01)) < best:
                    best, factor, noise = priced, scale, mixed(shape, _WHITES[place])
            start = min(tried, key=tried.__getitem__)
            if tried[start][0] > best_of_family + _CLEARLY_WORSE:
                break
            best_of_family = min(best_of_family, tried[start][0])
    total = int(dofs.sum())
    if not noise.fading:
        return (
            Noise(factor, (), total)
            if factor * total > critical_value(thresholds.MORE_SCATTER_LEVEL, total)
            else Noise()
        )
    noise = noise.times(factor)
    return replace(noise, white=noise.white + max(1 - factor, 0.0), dof=max(total // 4, 8))


def bends_of(years: np.ndarray, values: np.ndarray, sigmas: np.ndarray, lag: int = 1) -> np.ndarray:
    """How far each reading lies off the line between those `lag` before and after it, over the sigma of that."""
    before, own, after = slice(None, -2 * lag), slice(lag, -lag), slice(2 * lag, None)
    later = (years[own] - years[before]) / (years[after] - years[before])
    bends = values[own] - (1 - later) * values[before] - later * values[after]
    spreads = sigmas[own] ** 2 + ((1 - later) * sigmas[before]) ** 2 + (later * sigmas[after]) ** 2
    return (bends / np.sqrt(spreads))[np.isfinite(spreads)]


def roughness(record: Record) -> np.ndarray:
    """Each series' variance from its second differences, which steps, bad readings and slow motions hardly touch."""
    each = (bends_of(record.calendar.years, *series) for series in zip(record.values, record.sigmas))
    return np.array([np.median(bends**2) / MEDIAN_SQUARE if len(bends) else 0.0 for bends in each])


def estimate_scatter(
    years: np.ndarray,
    records: Sequence[Record],
    trusted: Sequence[bool],
    history_of: Callable[[Record, Scatter], History],
) -> Scatter:
    """`trusted` marks the reference points. The turns begin from much noise and few parts, then from the reverse."""
    usable = [
        number
        for number, record in enumerate(records)
        if record.calendar.count >= thresholds.FEWEST_FOR_NOISE and len(record.values)
    ]
    usable = usable[:: max(1, len(usable) // max(min(_MOST_VALUES // len(years), 60), 8))]
    records, trusted = [records[number] for number in usable], [trusted[number] for number in usable]

    def estimated(parts: Sequence[Sequence[Part]]) -> Scatter:
        plan, height = (_pool(years, list(zip(records, parts, trusted)), vertical) for vertical in (False, True))
        return _estimate(plan) if plan else Noise(), _estimate(height) if height else Noise()

    def settled(scatter: Scatter, parts: Sequence[Sequence[Part]] = ()) -> tuple[float, Scatter]:
        for turn in range(3):
            histories = [history_of(record, scatter) for record in records]
            found = [sorted({*one.fit.parts, one.fit.record.calendar.trend}) for one in histories]
            if (
                found == parts
                or turn == (2 if len(years) <= thresholds.FLICKER_FROM else 1)
                or _alike(scatter, newer := estimated(found))
            ):
                break
            scatter, parts = newer, found
        return sum(_misfit(history) for history in histories) + sum(
            thresholds.CORRELATION_PRICE * (bool(one.fading) + (one.dof < KNOWN)) for one in scatter
        ), scatter

    def simple(record: Record) -> list[Part]:
        calendar = record.calendar
        reversible = calendar.reversible_after(()) if calendar.count >= thresholds.FEWEST_FOR_A_SEASON else []
        return sorted(
            {
                calendar.trend,
                *reversible,
                *(
                    part
                    for part in record.known
                    if part.kind == OFFSET or calendar.count >= thresholds.FEWEST_FOR_A_SEASON
                ),
            }
        )

    start = [simple(record) for record in records]
    scatter = estimated(start)
    if scatter == STATED:
        return scatter
    score, scatter = settled(scatter, start)
    rough = [
        np.concatenate([roughness(record)[record.vertical == vertical] for record in records])
        for vertical in (False, True)
    ]
    floors = [max(float(np.median(own)), 1.0) if len(own) * len(years) > 30 else 1.0 for own in rough]
    if len(years) <= thresholds.FLICKER_FROM and any(
        noise.variance > thresholds.LOUD_SERIES * floor for noise, floor in zip(scatter, floors)
    ):
        other, quiet = settled((Noise(floors[0]), Noise(floors[1])))
        scatter = quiet if other < score else scatter
    return scatter


def _alike(one: Scatter, other: Scatter) -> bool:
    return all(
        [time for _, time in first.fading] == [time for _, time in second.fading]
        and math.isclose(first.variance, second.variance, rel_tol=0.03)
        and math.isclose(first.white, second.white, rel_tol=0.03)
        for first, second in zip(one, other)
    )


def _misfit(history: History) -> float:
    """Twice the negative log-likelihood, with the prices. A point that fits no noise counts as one with its own."""
    fit = history.fit
    determinants = sum(float(weights.log_determinants.sum()) for _, weights in fit.weighting.groups)
    limit = thresholds.LOUD_SERIES * max(fit.dof, 1)
    omega = fit.omega if fit.omega < limit else limit + max(fit.dof, 1) * math.log(fit.omega / limit)
    return determinants + omega + history.score - fit.omega
