"""What a user must know beside the histories of a series."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ..causes.cause import Cause
from ..common import thresholds
from ..common.language import listing, tr
from ..common.log import Log
from ..comparison.checks import stable_group
from ..comparison.checks.epochs import check_sigmas, check_suspects
from .history.motion import BAD_READING, STABLE, UNCONFIRMED
from .history.noise import Noise
from .history.tracing import Tracer
from .result import Track
from .tracks import Followed


def check_series(points: Sequence[Followed], tracer: Tracer, log: Log) -> list[Cause]:
    """Returns the noise as causes."""
    timeline = tracer.timeline
    tracks = {point.track.id: point.track for point in points}
    if timeline.is_large:
        text = tr(
            "In so large a series, the points that show no sign of movement were followed together. Their speed is "
            "that of a straight line, and their single bad readings are not listed."
        )
        log.add("large_series", text)
    _check_limits(points, (timeline.measured & np.isnan(timeline.coordinates[-1])).any(axis=1), log)
    _check_influences(tracks, tracer, log)
    starting: dict[int, list[str]] = {}
    for name, track in tracks.items():
        if (number := track.motion.since) is not None:
            starting.setdefault(number, []).append(name)
            if track.role == "reference" and timeline.roles_are_named:
                number = min(
                    [number, *(max(event.since, 1) for event in track.motion.events if event.kind != BAD_READING)]
                )
                text = tr(
                    "The reference point {id} stopped being stable in epoch {number}, {file}.",
                    id=name,
                    number=number + 1,
                    file=timeline.epochs[number].name,
                )
                log.add("reference_point_moved", text, [name])
    _check_histories(points, log)
    displaced = [name for name, track in tracks.items() if track.motion.kind != STABLE]
    # The comparison of two epochs has made these checks itself.
    if len(timeline.epochs) > 2:
        tests = {name: track.motion.test for name, track in tracks.items()}
        stable_group.warn_of_own_tests(tests, displaced, log)
        if not tracer.estimate_noise or len(timeline.epochs) < thresholds.FEWEST_FOR_A_SEASON:
            widest = timeline.variance.factor * max(noise.variance for noise in tracer.scatter)
            check_sigmas(timeline.epochs, tests, displaced, replace(timeline.variance, factor=widest), log)
        for number, names in starting.items():
            check_suspects(timeline.epochs[number], names, len(timeline.epochs), log)
    spacing = float(np.median(np.diff(timeline.years)))
    return [
        _noise(noise, where, spacing, len(displaced) < len(tracks), log)
        for noise, where in zip(tracer.scatter, (tr("in plan"), tr("in height")))
        if noise != Noise()
    ]


def _check_limits(points: Sequence[Followed], lacking: np.ndarray, log: Log) -> None:
    if overdue := [point.track for point in compress(points, lacking) if point.track.is_overdue]:
        names = [track.id for track in overdue]
        text = tr(
            "The last epoch lacks the points {ids}, or a component of them. Their state and their alerts are those of "
            "an earlier one: measure them again.",
            ids=listing(names),
        )
        limited = any(one.is_set for track in overdue for one in track.all_limits)
        log.add("missing_from_last_epoch", text, names, doubt=limited)
    tell_of_fine_limits([point.track.id for point in points if point.too_fine], log)


def tell_of_fine_limits(coarse: Sequence[str], log: Log) -> None:
    if coarse:
        text = tr(
            "At {ids}, a limit is finer than the survey can tell, so it can be passed without a sure alert. Measure "
            "more precisely, or raise the limit.",
            ids=listing(coarse),
        )
        log.add("limit_too_fine", text, coarse)


def _check_influences(tracks: dict[str, Track], tracer: Tracer, log: Log) -> None:
    moved = [track for track in tracks.values() if track.motion.kind != STABLE]
    for name in tracer.knowledge.influences:
        unaffected = [track.id for track in moved if name not in track.motion.explained]
        if len(unaffected) == len(moved):
            text = tr("No point clearly follows the influence “{name}”, so it was dropped.", name=name)
            log.add("influence_dropped", text)
        elif unaffected:
            text = tr(
                "The points {ids} do not clearly follow the influence “{name}”, so it was dropped for them.",
                ids=listing(unaffected),
                name=name,
            )
            log.add("influence_dropped", text, unaffected)


def _check_histories(points: Sequence[Followed], log: Log) -> None:
    tracks = {point.track.id: point.track for point in points}
    if odd := [name for name, point in zip(tracks, points) if point.irregular]:
        text = tr(
            "No simple motion fits the points {ids}: the ground is rough, they swing, or their sigmas are too small.",
            ids=listing(odd),
        )
        log.add("irregular_motion", text, odd)
    if noisy := [name for name, point in zip(tracks, points) if point.ratio > 1 and not point.irregular]:
        text = tr("The points {ids} scatter more than the others, and their tests allow for that.", ids=listing(noisy))
        log.add("noisy_points", text, noisy)
    if jumps := [name for name, track in tracks.items() if track.motion.kind == UNCONFIRMED]:
        text = tr(
            "The points {ids} jumped in their last epoch. That is a bad reading, a step or the start of a slide: "
            "measure again.",
            ids=listing(jumps),
        )
        log.add("unconfirmed_jump", text, jumps)
    counts = {name: sum(event.kind == BAD_READING for event in track.motion.events) for name, track in tracks.items()}
    if spoilt := [name for name, count in counts.items() if count]:
        text = tr(
            "Single readings of {ids} lie off their history and were left out: {count}. The table of events lists "
            "them.",
            ids=listing(spoilt),
            count=sum(counts.values()),
        )
        log.add("bad_readings", text, spoilt)


def _noise(noise: Noise, where: str, spacing: float, any_stable: bool, log: Log) -> Cause:
    ratio = noise.variance**0.5
    text = tr(
        "Over time, the points scatter {where} by {ratio:.2f} times their sigmas, with a correlation of "
        "{correlation:.2f} "
        "from one epoch to the next.",
        where=where,
        ratio=ratio,
        correlation=noise.correlation(spacing),
    )
    far = ratio > thresholds.FAR_TOO_HOPEFUL
    advice = (
        tr("So much may be movement that all points share: look at their plots.")
        if far
        else tr("The tests allow for that.")
    )
    log.add("noise_estimated", f"{text} {advice}", doubt=far and any_stable)
    return Cause("noise", text, ratio, unit="times", subject=where)
