"""What the last campaign changed, against what the site said before it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple, cast

import numpy as np

from ..common import thresholds
from ..common.findings import DOUBT, SEVERITY_OF, Finding
from ..common.language import listing, tr
from ..monitoring.history.motion import UNCONFIRMED
from ..monitoring.now.forecast import FAILURE
from ..network.data import REFERENCE, axis_word
from ..network.ids import to_ids
from .contents import ACKNOWLEDGE, REPLACED_MARK, Snapshot, date_text
from .decisions import in_words, replaced_in_words
from .points import GREEN, LEVEL_OF, PointState, alert_in_words, level_in_words, rank
from .state import SiteState

# Of the warnings of a series, these change how a value is to be read. The others are for the surveyor.
_WARNINGS = (
    *("outlier_removed", "prism_or_setup_wrong", "prism_constant_changed", "list_shifted", "epoch_left_out"),
    *("same_survey", "event_unused", "limit_too_fine", "name_reused", "point_undeclared"),
)
_TOLD_OTHERWISE = ("missing_from_last_epoch",)
_ORDER = (
    *("zero_survey", "level_rose", "alert_returned", "speeds_up", "limit_near", "point_lost", "reference_left"),
    *("new_mover", "trend_broken", "level_fell", "point_new", "point_back", "mark_replaced", "decision_taken"),
    *("campaign_replaced", "values_revised"),
)
_MOST_REVISED = 4
_LATE = "campaign overdue"
Values = dict[str, dict[str, list]]


class _Topic(NamedTuple):
    """It is news if its `key` is new. `finding` words it, from the ids of all new topics that share this function."""

    key: str
    finding: Callable[[list[str]], Finding]
    id: str = ""


def with_news(state: SiteState, earlier: Callable[[], SiteState | None]) -> SiteState:
    """`earlier` works out the state before the last campaign. That is needed only if no update has told of any."""
    past, fresh = list(state.contents.snapshots), []
    if not any(one.date < state.date for one in past) and (before := earlier()) is not None:
        fresh.append(_snapshot(before, {}, told=False))
    before_last = list({one.date: one for one in (*fresh, *past) if one.date < state.date}.values())
    baseline = next((one for one in reversed([*fresh, *past]) if one.date < state.date), None)
    known = {key for one in before_last[-thresholds.NEWS_MEMORY :] for key in one.topics}
    drafts = [one for one in past if one.date >= state.date]
    revision, revised = _revisions(state, past)
    news = [
        *_levels(state, baseline, drafts),
        *_new_topics(state, known),
        *_coming_and_going(state, baseline),
        *revision,
    ]
    news.sort(key=lambda one: _ORDER.index(one.code) if one.code in _ORDER else len(_ORDER))
    snapshot = _snapshot(state, revised, told=True)
    changed = not past or replace(past[-1], values={}) != replace(snapshot, values={})
    return replace(state, news=tuple(news), changed=changed, snapshots=(*fresh, snapshot))


def _snapshot(state: SiteState, revised: Values, told: bool) -> Snapshot:
    now = {name: _plain(point.since_zero) for name, point in state.points.items() if point.dates[-1] == state.dates[-1]}
    topics = [topic.key for topic in _topics(state) if told or not topic.key.startswith("decision")]
    topics += [_LATE] * state.is_overdue
    topics += [f"revised {date} {name}" for date, own in revised.items() for name in own]
    values = {**revised, state.date: now}
    return Snapshot(state.date, told, state.levels, list(state.overdue), sorted(set(topics)), values)


def _plain(vector: np.ndarray) -> list[float | None]:
    return [None if np.isnan(value) else round(float(value), 5) for value in vector]


def _finding(code: str, text: str, ids: Iterable[str] = ()) -> Finding:
    return Finding(code, SEVERITY_OF[code], text, tuple(ids))


def _levels(state: SiteState, baseline: Snapshot | None, drafts: Sequence[Snapshot]) -> Iterator[Finding]:
    """`drafts` are earlier results of this campaign, or of one that was switched off since. They may have been sent."""
    for point in sorted(state.watched.values(), key=lambda point: -rank(point.level)):
        before = baseline.levels.get(point.id, GREEN) if baseline else GREEN
        highest = max([before, *(one.levels.get(point.id, GREEN) for one in drafts)], key=rank)
        if rank(point.level) > rank(before):
            yield _finding("level_rose", alert_in_words(point), [point.id])
        if rank(point.level) < rank(highest):
            levels = {"level": level_in_words(point.level), "before": level_in_words(highest)}
            text = tr("{id} is {level} now. It was last reported as {before}.", id=point.id, **levels)
            yield _finding("level_fell", text, [point.id])


def _coming_and_going(state: SiteState, baseline: Snapshot | None) -> Iterator[Finding]:
    if baseline is None:
        text = tr("The zero survey of {date} has {count} points.", date=state.date, count=len(state.points))
        yield _finding("zero_survey", text)
        return
    if lost := [name for name in state.overdue if name not in baseline.overdue]:
        text = tr("Not measured this time: {ids}. The last values and level stand.", ids=listing(lost))
        yield _finding("point_lost", text, lost)
    if back := [name for name in baseline.overdue if name in state.points and name not in state.overdue]:
        yield _finding("point_back", tr("Measured again after a gap: {ids}.", ids=listing(back)), back)
    if new := [name for name in state.points if name not in baseline.levels]:
        yield _finding("point_new", tr("New points, which count from now on: {ids}.", ids=listing(new)), new)


def _new_topics(state: SiteState, known: set[str]) -> list[Finding]:
    new: dict[Callable[[list[str]], Finding], list[str]] = {}
    for topic in _topics(state):
        if topic.key not in known:
            new.setdefault(topic.finding, []).append(topic.id)
    return [finding(list(dict.fromkeys(filter(None, ids)))) for finding, ids in new.items()]


def _topics(state: SiteState) -> Iterator[_Topic]:
    """All that holds now, and is news when it first does."""
    yield from _of_alerts(state.watched.values())
    yield from _of_motions(state)
    for event in state.events:
        if not event.movement and event.ids is not None:
            names, date = to_ids(event.ids), date_text(cast(datetime, event.date))
            text = replaced_in_words(listing(names), date)
            yield _single(f"mark {names} {date}", _finding("mark_replaced", text, names))
    for one in state.contents.decisions:
        if one.kind != ACKNOWLEDGE and (one.undone or one.kind != REPLACED_MARK):
            text = f"{in_words(one)} " + tr("Reason: {reason}", reason=one.reason)
            if one.undone:
                text = tr("This decision was taken back: {text}", text=in_words(one))
            ids = [one.subject] if one.subject in state.points else []
            yield _single(f"decision {one.number} {bool(one.undone)}", _finding("decision_taken", text, ids))
    for number, log in state.arrangement.logs.items():
        for finding in log.findings:
            yield _single(f"{finding.code} {number}", finding)
    for merged in state.findings:
        if merged.code not in _TOLD_OTHERWISE:
            for finding in merged.details or (merged,):
                if finding.severity == DOUBT or finding.code in _WARNINGS:
                    # Its words change with the language and its figures with each campaign, so they are no key.
                    place = finding.epochs[0] if len(finding.epochs) == 1 else ""
                    yield _single(f"{finding.code} {sorted(finding.ids)} {place}", finding)


def _single(key: str, finding: Finding) -> _Topic:
    return _Topic(key, lambda _: finding)


def _of_alerts(points: Iterable[PointState]) -> Iterator[_Topic]:
    for point in points:
        # A higher level is news by itself.
        if point.has_returned and point.acknowledgement and point.acknowledgement.facts["level"] == point.level:
            text = tr("An acknowledged alert has got worse.") + f" {alert_in_words(point)}"
            yield _single(f"returned {point.acknowledgement.number}", _finding("alert_returned", text, [point.id]))
        if alert := point.near:
            text = tr(
                "{id} is close to its {level} limit of {limit:.4g} {unit}: {change}.",
                id=point.id,
                level=level_in_words(LEVEL_OF[alert.limit]),
                limit=1000 * alert.threshold,
                unit=point.unit,
                change=point.change_in_words(alert),
            )
            yield _single(f"near {point.id} {alert.limit}", _finding("limit_near", text, [point.id]))


def _of_motions(state: SiteState) -> Iterator[_Topic]:
    if (series := state.series) is None:
        return

    def faster(ids: list[str]) -> Finding:
        return _finding("speeds_up", " ".join(series.accelerations(ids)), ids)

    def left(ids: list[str]) -> Finding:
        text = tr("These reference points have moved, and are no longer relied on: {ids}.", ids=listing(ids))
        return _finding("reference_left", text, ids)

    def began(ids: list[str]) -> Finding:
        text = tr("Movement is detected for the first time at {ids}.", ids=listing(ids))
        return _finding("new_mover", text, ids)

    def jumped(ids: list[str]) -> Finding:
        text = tr(
            "The last reading breaks the trend of {ids}. The next survey will tell if it lasts.", ids=listing(ids)
        )
        return _finding("trend_broken", text, ids)

    failing = {one.id for one in series.forecasts if one.limit == FAILURE and one.date}
    moved = [point for point in state.points.values() if point.moved]
    yield from (_Topic(f"faster {name} {name in failing}", faster, name) for name in state.accelerating)
    yield from (_Topic(f"moved {point.id}", left, point.id) for point in moved if point.role == REFERENCE)
    yield from (_Topic(f"moved {point.id}", began, point.id) for point in moved if point.role != REFERENCE)
    for point in moved:
        if point.track and point.track.motion.kind == UNCONFIRMED and point.role != REFERENCE:
            yield _Topic(f"jumped {point.id} {point.dates[-1]}", jumped, point.id)


def _revisions(state: SiteState, past: Sequence[Snapshot]) -> tuple[list[Finding], Values]:
    """Each update analyses all campaigns anew. Returns the finding, and the new values by date and id."""
    told: Values = {}
    for one in past:
        for date, values in one.values.items() if one.told and one.date < state.date else ():
            told.setdefault(date, {}).update(values)
    claims = [
        *told.items(),
        *((state.date, one.values[state.date]) for one in past if one.told and one.date == state.date),
    ]
    changes = {(date, name): change for date, values in claims for name, change in _changes(state, date, values)}
    if not changes:
        return [], {}
    revised: Values = {}
    for (date, name), (_, new, _) in changes.items():
        revised.setdefault(date, {})[name] = _plain(new)
    largest = sorted(changes.items(), key=lambda entry: -abs(entry[1][1] - entry[1][0])[entry[1][2]])
    examples = [
        tr(
            "{id} on {date} ({axis}) from {old:+.1f} to {new:+.1f} mm",
            id=name,
            date=date,
            axis=axis_word(axis),
            old=round(1000 * old[axis], 1) + 0.0,
            new=round(1000 * new[axis], 1) + 0.0,
        )
        for (date, name), (old, new, axis) in largest
    ]
    text = tr("Values that were given earlier have changed: {examples}.", examples="; ".join(examples[:_MOST_REVISED]))
    if len(examples) > _MOST_REVISED:
        text += " " + tr("So have {count} others, by less.", count=len(examples) - _MOST_REVISED)
    return [_finding("values_revised", text, dict.fromkeys(name for (_, name), _ in largest))], revised


def _changes(
    state: SiteState, date: str, values: Mapping[str, list]
) -> Iterator[tuple[str, tuple[np.ndarray, np.ndarray, int]]]:
    """Each point whose value of that date differs now: the old one, the new one, and the axis that differs most."""
    dates = [date_text(one) for one in state.series.dates] if state.series else []
    for name, told in values.items() if date in dates else ():
        if name in state.points and (track := state.points[name].track):
            old, new = np.array(told, float), track.since_first.values[dates.index(date)]
            sigmas = np.sqrt(np.abs(track.since_first.covariances[dates.index(date)].diagonal()))
            gaps = np.nan_to_num(np.abs(new - old))
            if (gaps > np.fmax(sigmas, thresholds.LEAST_REVISION)).any():
                yield name, (old, new, int(np.argmax(gaps)))
