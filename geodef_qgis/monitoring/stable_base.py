"""The stable base and the points' histories.

The noise is estimated from the stable points, which are then searched for again under that noise.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..common import thresholds
from ..common.errors import NoCongruentGroupError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..common.statistics import Test
from ..comparison.checks import stable_group
from ..comparison.checks.whole import warn_of_datum
from ..comparison.result import PointResult
from ..congruence.decision import Decision
from ..congruence.fit import Fit, admissible
from ..congruence.model import Model
from ..congruence.search import Ranking, report_search
from ..congruence.settings import Settings
from .history.parts import BAD_READING
from .history.quiet import Screen
from .history.scatter import STATED
from .history.tracing import Trace, Tracer
from .measured.base import Positions, positions_as_given, positions_on, search_base, without_readings

_MOST_REFINEMENTS = 10


@dataclass(frozen=True, eq=False)
class Base:
    """`witnesses` are the members that have a right to tell the noise: they were named, or hold the datum.

    A series of two epochs has the points of their comparison as `compared`, and no `traces`. A large one has a
    `screen`, and no traces of its quiet points.
    """

    members: np.ndarray
    witnesses: np.ndarray
    positions: Positions
    traces: Mapping[int, Trace]
    test: Test | None
    proven: bool
    compared: Sequence[PointResult] = ()
    screen: Screen | None = None


def find_base(tracer: Tracer, settings: Settings, log: Log, progress: Progress) -> Base:
    timeline = tracer.timeline
    if timeline.independent:
        return _of_independent_points(tracer, settings, log, progress)
    chosen = timeline.reference
    level, bad = tracer.level * thresholds.BASE_SHARE, np.zeros(timeline.coordinates.shape[:2], bool)
    ranking, models = _first_search(tracer, level, settings.effort, progress.part(0.0, 0.3))
    base, spread = _members(chosen, ranking), 1.0
    positions = positions_on(timeline, base, bad, progress.part(0.3, 0.45))
    tracer.take(positions, timeline.trusted)
    bad = _bad_readings(tracer, chosen)
    if bad.any() or tracer.scatter != STATED or models[0].factor != timeline.variance.factor:
        factor, spread = _inflation(tracer)
        wider = replace(timeline, variance=replace(timeline.variance, factor=timeline.variance.factor * factor))
        ranking, models = search_base(
            without_readings(wider, bad), level, settings.effort, progress.part(0.45, 0.7), spread
        )
        if bad.any() or (base != _members(chosen, ranking)).any():
            base = _members(chosen, ranking)
            positions = positions_on(timeline, base, bad, progress.part(0.7, 0.8))
            tracer.take(positions, timeline.trusted)
    # The search tests against any motion, so a slow creep can pass it. Such a point leaves the base here.
    for _ in range(_MOST_REFINEMENTS):
        members = [(tracer.trace(index).history, index) for index in np.flatnonzero(base)]
        tests = [
            (one.test.p_value / one.test.level, -one.test.statistic, index)
            for one, index in members
            if one and one.moved and one.test
        ]
        if not tests or not admissible(models, (~base | (np.arange(len(base)) == min(tests)[2]))[chosen]):
            break
        base[min(tests)[2]] = False
        positions = positions_on(timeline, base, bad, progress.part(0.8, 0.8))
        tracer.take(positions, base, same_noise=True)
    decision, free = Decision(np.flatnonzero(~base[chosen]).tolist(), lambda _: tracer.level), ~base[chosen]
    if ranking.candidates:
        report_search(decision, ranking, "", models[0].design)
    degrees = sum(model.design.degrees_without(free) for model in models)
    expected = degrees * models[0].factor
    omega = expected + (sum(Fit(model, free).omega for model in models) - expected) / spread
    stable_group.check_base(models, decision, omega, settings, log)
    if (rival := stable_group.find_rival(models[-1], free, progress.part(0.8, 0.8))) is not None:
        stable_group.warn_of_rival(models[-1].design.ids_of(rival), log)
    log.extend(decision.log)
    test = (
        models[0].test(tr("the base is stable in all epochs"), omega, degrees, settings.alpha) if degrees > 0 else None
    )
    traces, screen = traces_of(tracer, progress.part(0.8, 1.0))
    return Base(base, base, positions, traces, test, decision.proven, screen=screen)


def traces_of(tracer: Tracer, progress: Progress) -> tuple[dict[int, Trace], Screen | None]:
    screen, traces = tracer.screen(progress.part(0.0, 0.2)), {}
    points = range(len(tracer.timeline.ids)) if screen is None else np.flatnonzero(~screen.is_quiet).tolist()
    for number, index in enumerate(points):
        progress(0.2 + 0.8 * number / len(points))
        traces[index] = tracer.trace(index)
    return traces, screen


def _of_independent_points(tracer: Tracer, settings: Settings, log: Log, progress: Progress) -> Base:
    """Here the best base needs no search: it is the reference points that did not move."""
    timeline, positions = tracer.timeline, positions_as_given(tracer.timeline)
    tracer.take(positions, timeline.trusted)
    (traces, screen), base = traces_of(tracer, progress), timeline.reference.copy()
    base[[index for index, trace in traces.items() if trace.moved]] = False
    if settings.transformation == "auto" and (timeline.reference & ~base).sum() > max(timeline.reference.sum() / 2, 1):
        warn_of_datum(log)
    fits = [trace.history.fit for index, trace in traces.items() if base[index] and trace.history]
    omega, degrees = sum(fit.omega for fit in fits), sum(fit.dof for fit in fits)
    if screen is not None:
        quiet = base & screen.is_quiet
        omega, degrees = omega + float(screen.omega[quiet].sum()), degrees + int(screen.dof[quiet].sum())
    name = tr("the base is stable in all epochs")
    test = Test.of(name, omega, degrees, settings.alpha, 1.0, timeline.variance.dof) if degrees else None
    return Base(base, base & timeline.trusted, positions, traces, test, True, screen=screen)


def _members(chosen: np.ndarray, ranking: Ranking) -> np.ndarray:
    base = chosen.copy()
    if ranking.candidates:
        base[chosen] = ~ranking.candidates[0].free
    return base


def _first_search(tracer: Tracer, level: float, effort: float, progress: Progress) -> tuple[Ranking, list[Model]]:
    """Sigmas that are too small leave next to nothing stable. A wider factor then gives a base to start from."""
    timeline, found = tracer.timeline, []
    if tracer.estimate_noise and len(timeline.epochs) >= thresholds.FEWEST_FOR_NOISE:
        for factor in (1, 3, 9, 27, 81):
            wider = replace(timeline, variance=replace(timeline.variance, factor=timeline.variance.factor * factor))
            with suppress(NoCongruentGroupError):
                found.append(
                    search_base(
                        wider, level, effort if factor == 1 else effort / 10, progress.part(float(factor > 1), 1.0)
                    )
                )
                kept, count = _members(timeline.reference, found[-1][0]).sum(), timeline.reference.sum()
                if kept >= (min(max(3, count / 4), count) if factor == 1 else thresholds.FIRST_BASE_SHARE * count):
                    return found[-1]
    return found[0] if found else search_base(timeline, level, effort, progress)


def _bad_readings(tracer: Tracer, chosen: np.ndarray) -> np.ndarray:
    """Of the reference points, the worst in each epoch: through the datum it shows in the others too."""
    sizes = np.zeros(tracer.timeline.coordinates.shape[:2])
    for index in np.flatnonzero(chosen) if len(sizes) >= thresholds.FEWEST_FOR_NOISE else ():
        if history := tracer.trace(index).history:
            record, fit = history.fit.record, history.fit
            places = [record.calendar.index(part) for part in fit.parts if part.kind == BAD_READING]
            sizes[record.seen[places], index] = ((fit.residuals / record.sigmas)[:, places] ** 2).sum(axis=0)
    return (sizes > 0) & (sizes == sizes.max(axis=1, keepdims=True))


def _inflation(tracer: Tracer) -> tuple[float, float]:
    """By how much the noise raises the mean of a sum of squares over the epochs, and its spread about that."""
    axes = np.isfinite(tracer.timeline.coordinates[:, tracer.timeline.reference]).sum(axis=(0, 1))
    noises, spacing = [tracer.scatter[0], tracer.scatter[0], tracer.scatter[1]], float(np.median(np.diff(tracer.years)))
    spreads = [
        1 + 2 * sum(noise.correlation(lag * spacing) ** 2 for lag in range(1, len(tracer.years) // 2))
        for noise in noises
    ]
    if not axes.any():
        return 1.0, 1.0
    return float(np.average([noise.variance for noise in noises], weights=axes)), float(
        np.average(spreads, weights=axes)
    ) ** 0.5
