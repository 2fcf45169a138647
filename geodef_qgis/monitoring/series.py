"""The analysis of many epochs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from ..congruence.checks import stable_group
from ..congruence.checks.epochs import check_sigmas, check_suspects
from ..congruence.decision import Decision
from ..congruence.fit import Fit, admissible
from ..congruence.model import Model
from ..congruence.search import report_search
from ..congruence.settings import Settings
from ..errors import InputError
from ..language import listing, tr
from ..log import Log
from ..network.data import Network
from ..network.epoch import Epoch
from ..progress import Progress
from ..statistics import Test, sidak_level
from .alerts import Alert, Limits, alerts_of, length_range
from .base import Positions, positions_on, search_base
from .changes import changes_since
from .motion import ACCELERATION, IRREGULAR, STABLE, Motion, choose_motion
from .result import Series, Track
from .timeline import Timeline, build_timeline

_MOST_REFINEMENTS = 10


def follow_series(
    epochs: Sequence[Network | Epoch],
    dates: Sequence[datetime] | None,
    reference: Iterable[str] | None,
    settings: Settings,
    limits: Limits | None,
    point_limits: Mapping[str, Limits] | None,
    log: Log,
    steps: Progress,
) -> Series:
    """Find the stable base of many epochs, each point's motion, and the limits that are passed."""
    settings.require_one_variance()
    alpha, effort = settings.alpha, settings.effort
    timeline = build_timeline(epochs, dates, reference, settings, log, steps.part(0.0, 0.25))
    chosen, count = timeline.reference, len(timeline.epochs)
    own_limits = [(point_limits or {}).get(name, limits or Limits()) for name in timeline.ids]
    if not timeline.dated and any(entry.of("velocity") for entry in own_limits):
        raise InputError(tr("A limit on the velocity needs the dates of the epochs. Give them."))
    if unknown := sorted(set(point_limits or ()) - set(timeline.ids)):
        log.add(
            "limits_unused",
            tr("The points {ids} have limits but are not compared, so they can raise no alert.", ids=listing(unknown)),
            unknown,
        )
    # Two epochs are the two-epoch analysis, whose level counts the searched points only.
    level = sidak_level(alpha, int(chosen.sum()) if count == 2 else len(timeline.ids))
    ranking, models = search_base(timeline, level if count == 2 else level / 4, effort, steps.part(0.25, 0.5))
    decision, base = Decision([], lambda _: level), chosen.copy()
    if ranking.candidates:
        report_search(decision, ranking, "")
        base[chosen] = ~ranking.candidates[0].free
    positions = _refined(timeline, base, models, level, steps.part(0.5, 0.7))
    free = ~base[chosen]
    decision.displaced = np.flatnonzero(free).tolist()
    omega = sum(Fit(model, free).omega for model in models)
    stable_group.check_base(models, decision, omega, settings, log)
    if (rival := stable_group.find_rival(models[-1], free, steps.part(0.7, 0.7))) is not None:
        stable_group.warn_of_rival(models[-1].design.ids_of(rival), log)
    log.extend(decision.log)
    each = sidak_level(level, count - 1)
    first, previous = (
        changes_since(timeline, base, positions, each, way, steps.part(0.7 + 0.1 * way, 0.8 + 0.1 * way))
        for way in (False, True)
    )
    tracks = {}
    for index, name in enumerate(timeline.ids):
        steps(0.9 + 0.1 * index / len(base))
        last = first[index].tests[-1]
        moved = not base[index] if chosen[index] else bool(last and last.rejected) if count == 2 else None
        motion = _dated(_motion(timeline, positions, index, level, moved), first[index].tests)
        start = positions.values[:, index][np.argmax(np.isfinite(positions.values[:, index]), axis=0), range(3)]
        offset = motion.offset - start
        tracks[name] = Track(
            name,
            timeline.roles[name],
            timeline.local[index],
            bool(base[index]),
            first[index],
            previous[index],
            motion,
            offset,
            own_limits[index],
        )
    _warn(tracks, timeline, log)
    degrees = sum(model.design.degrees_without(free) for model in models)
    tests = [models[0].test(tr("the base is stable in all epochs"), omega, degrees, alpha)] if degrees > 0 else []
    tests += [test for test in (*(track.motion.test for track in tracks.values()), timeline.variance.agreement) if test]
    alerts = [alert for track in tracks.values() for alert in _alerts(track, each, level, timeline.variance.dof)]
    return Series(
        tracks,
        tuple(timeline.epochs),
        tuple(timeline.dates),
        timeline.dated,
        tuple(alerts),
        tuple(tests),
        decision.proven,
        log.doubts,
        timeline.parameters,
        timeline.variance,
        settings,
        log,
    )


def _motion(timeline: Timeline, positions: Positions, index: int, level: float, moved: bool | None) -> Motion:
    name = tr("{id} is stable in all epochs", id=timeline.ids[index])
    values, covariances = positions.values[:, index], positions.covariances[:, index]
    return choose_motion(timeline.years, values, covariances, level, timeline.variance.dof, name, moved)


def _refined(timeline: Timeline, base: np.ndarray, models: list[Model], level: float, progress: Progress) -> Positions:
    """The search tests against any motion, so a slow creep can pass it. Such a point leaves the base here."""
    positions = positions_on(timeline, base, progress.part(0.0, 0.6))
    for _ in range(_MOST_REFINEMENTS if len(timeline.epochs) > 2 else 0):
        tests: list[tuple[Test, int]] = []
        for index in np.flatnonzero(base):
            progress(0.6)
            test = _motion(timeline, positions, index, level, None).test
            tests += [(test, index)] if test and test.rejected else []
        if not tests:
            break
        worst = min(tests, key=lambda entry: (entry[0].p_value, -entry[0].statistic))[1]
        if not admissible(models, (~base | (np.arange(len(base)) == worst))[timeline.reference]):
            break
        base[worst] = False
        positions = positions_on(timeline, base, progress.part(0.6, 1.0))
    return positions


def _dated(motion: Motion, tests: Sequence[Test | None]) -> Motion:
    """A motion without a start of its own is dated by the first epoch that differs significantly."""
    if motion.kind not in (ACCELERATION, IRREGULAR):
        return motion
    return replace(
        motion, since=next((number for number, test in enumerate(tests) if test and test.rejected), motion.since)
    )


def _warn(tracks: dict[str, Track], timeline: Timeline, log: Log) -> None:
    for name, track in tracks.items():
        if track.role == "reference" and track.motion.since is not None:
            number = track.motion.since
            log.add(
                "reference_point_moved",
                tr(
                    "The reference point {id} stopped being stable in epoch {number}, {file}.",
                    id=name,
                    number=number + 1,
                    file=timeline.epochs[number].name,
                ),
                [name],
            )
    if odd := [name for name, track in tracks.items() if track.motion.kind == IRREGULAR]:
        log.add(
            "irregular_motion",
            tr(
                "No simple motion fits the points {ids}: they may swing, or their sigmas are too small. Their velocity "
                "is that of a straight line, with a sigma widened by the scatter.",
                ids=listing(odd),
            ),
            odd,
            doubt=any(tracks[name].limits.of("velocity") for name in odd),
        )
    tests = {name: track.motion.test for name, track in tracks.items()}
    displaced = [name for name, track in tracks.items() if track.motion.kind != STABLE]
    stable_group.warn_of_own_tests(tests, displaced, log)
    check_sigmas(timeline.epochs, tests, displaced, timeline.variance, log)
    if gone := [name for name, track in tracks.items() if track.epochs[-1] < len(timeline.epochs) - 1]:
        log.add(
            "missing_from_last_epoch",
            tr(
                "The points {ids} are missing from the last epoch, so their state is that of an earlier one.",
                ids=listing(gone),
            ),
            gone,
            doubt=any(tracks[name].limits != Limits() for name in gone),
        )
    for epoch in timeline.epochs:
        moved = tuple(
            name
            for name, track in tracks.items()
            if track.motion.since is not None and timeline.epochs[track.motion.since] is epoch
        )
        check_suspects(epoch, moved, len(timeline.epochs), log)


def _alerts(track: Track, epoch_level: float, level: float, dof: float) -> list[Alert]:
    changes, last, alerts = track.since_first, track.epochs[-1], []
    for number in track.epochs[1:] if track.limits.of("displacement") else []:
        sizes = length_range(changes.values[number], changes.covariances[number], epoch_level, dof)
        alerts += alerts_of(track.id, number, "displacement", track.limits, sizes, number == last)
    sizes = length_range(track.motion.velocity, track.motion.velocity_covariance, level, dof)
    return alerts + alerts_of(track.id, last, "velocity", track.limits, sizes, True)
