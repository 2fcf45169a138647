"""The analysis of many epochs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from ..causes.one_by_one import SeriesStore
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..common.statistics import Test
from ..comparison.checks.rejections import unexplained_rejection
from ..congruence.settings import Settings
from .alerts import MEASURED
from .checks import check_series
from .ends import check_named_targets
from .history.motion import STABLE
from .history.tracing import Tracer
from .known import Knowledge
from .levels import Levels
from .limits import VELOCITY, Limits
from .measured.layer import MeasuredLayer
from .preparation import Preparation, Prepared
from .result import Series
from .stable_base import find_base
from .timeline import Survey, Timeline, in_order
from .tracks import Follower
from .usable import UnusableEpochsError


@dataclass(frozen=True)
class Monitoring:
    """What a user can choose for a series, beside the settings. A `store` may answer in place of an adjustment."""

    limits: Sequence[Limits] = ()
    point_limits: Mapping[str, Sequence[Limits]] = field(default_factory=dict)
    knowledge: Knowledge = field(default_factory=Knowledge)
    estimate_noise: bool = True
    alert_rule: str = MEASURED
    store: SeriesStore | None = None


def follow_series(
    sources: Sequence[Survey],
    dates: Sequence[datetime] | None,
    reference: Iterable[str] | None,
    settings: Settings,
    options: Monitoring,
    log: Log,
    steps: Progress,
) -> Series:
    """Find the stable base of many epochs, each point's motion, and the limits that are passed."""
    steps = steps.never_back()
    job = Preparation(*in_order(sources, dates, log), bool(dates), reference, settings, options.estimate_noise)
    job.adjust(options.store, steps.part(0.0, 0.25))
    before = log.copy()
    while True:
        try:
            return _follow(job.prepared(log, steps.part(0.25, 0.4)), settings, options, log, steps)
        except UnusableEpochsError as error:
            job.leave_out(error.reasons)
            log.go_back_to(before)


def _follow(prepared: Prepared, settings: Settings, options: Monitoring, log: Log, steps: Progress) -> Series:
    timeline, causes = prepared.timeline, prepared.causes
    limits, levels = _limits_of(timeline, options, log), Levels(settings.alpha, len(timeline.ids), len(timeline.epochs))
    options.knowledge.check(timeline, log)
    tracer = Tracer(timeline, options.knowledge, levels.of_history, options.estimate_noise, steps.part(0.4, 0.4))
    if prepared.base is not None:
        tracer.take(prepared.base.positions, prepared.base.members)
    base = prepared.base or find_base(tracer, settings, log, steps.part(0.4, 0.75))
    follower = Follower(tracer, base, levels, options.alert_rule, steps.part(0.75, 0.85))
    points = follower.follow(limits, steps.part(0.85, 1.0))
    tracks = {point.track.id: point.track for point in points}
    causes += check_series(points, tracer, log)
    if prepared.base is None:
        moved = np.array([track.motion.kind != STABLE for track in tracks.values()])
        check_named_targets(timeline, base.members, moved, settings.alpha, log)
        if not moved.any():
            unexplained_rejection([base.test], log)
    tests: list[Test | None] = [
        base.test,
        *(track.motion.test for track in tracks.values()),
        timeline.variance.agreement,
    ]
    return Series(
        tracks,
        tuple(timeline.epochs),
        tuple(timeline.dates),
        timeline.dated,
        tuple(alert for point in points for alert in point.alerts),
        tuple(filter(None, tests)),
        base.proven,
        log.doubts,
        timeline.parameters,
        timeline.variance,
        settings,
        log,
        tuple(forecast for point in points for forecast in point.forecasts),
        tuple(causes),
        tracer.scatter,
        MeasuredLayer(
            follower.measurements,
            follower.precision,
            tracer.scatter,
            tracer.roughness,
            options.estimate_noise,
            options.knowledge,
            options.alert_rule,
            prepared.comparison,
        ),
    )


def _limits_of(timeline: Timeline, options: Monitoring, log: Log) -> list[tuple[Limits, ...]]:
    limits = [tuple(options.point_limits.get(name, options.limits)) for name in timeline.ids]
    if not timeline.dated and any(one.of(VELOCITY) or one.window_days for own in limits for one in own):
        raise InputError(tr("A limit on the velocity needs the dates of the epochs. Give them."))
    if unknown := sorted(set(options.point_limits) - set(timeline.ids)):
        text = tr(
            "The points {ids} have limits but are not compared, so they can raise no alert.", ids=listing(unknown)
        )
        log.add("limits_unused", text, unknown)
    if blind := [
        name
        for name, own, axes in zip(timeline.ids, limits, timeline.measured)
        if any(one.is_set and not (one.rows * axes).any() for one in own)
    ]:
        text = tr(
            "The points {ids} have a limit on a component that was not measured, so it can raise no alert.",
            ids=listing(blind),
        )
        log.add("limits_unused", text, blind)
    return limits
