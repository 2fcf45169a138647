"""From what a site holds to its state."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import cast

from ..adjustment.adjust import adjust
from ..common.errors import InputError, explained_by
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..formats.reading import lone_point_table
from ..formats.tables.points.point_table import PointTable, listed_ids
from ..monitoring.known import KnownEvent
from ..monitoring.limits import Limits
from ..monitoring.result import Series
from ..network.editing import Survey, observed_ids
from ..network.epoch import Epoch
from ..network.ids import to_ids
from ..site.campaigns import Arrangement, Campaign, arrange
from ..site.contents import CAMPAIGN_OFF, EVENTS, GAUGES, INFLUENCES, LIMITS, NEW_ZERO, POINT_OFF, POINTS, Contents
from ..site.decisions import decided_survey, replaced_marks
from ..site.deliveries import read_parts
from ..site.gauges import follow_site_gauges, gauge_states
from ..site.news import with_news
from ..site.state import SiteState, point_states
from ..structure.kinds import Gauge, require_own_names
from ..structure.spacing import Line
from .gauges import read_gauges
from .monitoring import series
from .series_tables import groups_in, read_events, read_influences, read_limit_rows


@dataclass(frozen=True)
class Contract:
    """What a site's tables say. `limits` are by id, with those of all points under ""."""

    listed: Collection[str]
    groups: Mapping[str, str]
    limits: Mapping[str, Sequence[Limits]]
    events: Sequence[KnownEvent]
    gauges: Sequence[Gauge | Line]
    log: Log

    @classmethod
    def of(cls, contents: Contents) -> Contract:
        """Raises InputError for a table that cannot be used."""
        tables, settings = contents.tables, contents.settings
        with explained_by(Log()) as log:
            points = lone_point_table(tables[POINTS], settings.reading) if POINTS in tables else None
            if points is not None:
                PointTable(points, settings.reading, Log()).unique()
            members = {} if points is None else groups_in(points)
            limits = read_limit_rows(tables[LIMITS], log, members) if LIMITS in tables else {}
            events = read_events(tables[EVENTS], settings.date_order, log) if EVENTS in tables else []
            if INFLUENCES in tables:
                read_influences(tables[INFLUENCES], settings.date_order, Log())
            gauges = read_gauges(tables[GAUGES], log) if GAUGES in tables else []
            require_own_names([one for one in gauges if isinstance(one, Gauge)], set(listed_ids(points)))
        groups = {name: group for group, names in members.items() for name in names}
        return cls(listed_ids(points), groups, limits, [*events, *replaced_marks(contents)], gauges, log)


def arranged(contents: Contents, progress: Progress) -> Arrangement:
    parts, refusals = read_parts(contents.deliveries, contents, progress)
    arrangement = arrange(parts, contents.decided(CAMPAIGN_OFF))
    off = {number for one in contents.decided(CAMPAIGN_OFF) if not one.date for number in one.facts["deliveries"]}
    arrangement.refusals.update({number: error for number, error in refusals.items() if number not in off})
    return arrangement


def tell_of_refusal(name: str, error: InputError, log: Log) -> None:
    text = tr("{file} cannot be used, so its readings are not judged. {reason}", file=name, reason=error)
    log.add("delivery_refused", text, (), [name])


def analyse_site(contents: Contents, today: datetime, refused: Log, progress: Progress) -> SiteState:
    """`refused` tells of the files that could not be added."""
    contract, arrangement = Contract.of(contents), arranged(contents, progress.part(0.0, 0.1))
    campaigns, log = arrangement.campaigns, refused.copy()
    if not campaigns:
        empty = InputError(tr("The site has no campaign in use. Add the zero survey."))
        raise next(iter(arrangement.refusals.values()), empty)
    for delivery in contents.deliveries:
        if delivery.number in arrangement.refusals:
            tell_of_refusal(delivery.name, arrangement.refusals[delivery.number], log)
    state = _state(campaigns, contents, contract, arrangement, today, log, progress.part(0.1, 0.6))

    def earlier() -> SiteState | None:
        if len(campaigns) < 2:
            return None
        # Decisions and files that concern only the last campaign must be its news.
        last = {part.delivery.number for part in campaigns[-1].parts}
        logs = {number: own for number, own in arrangement.logs.items() if number not in last}
        decisions = tuple(one for one in contents.decisions if one.date < state.date)
        arguments = (
            replace(contents, decisions=decisions),
            contract,
            replace(arrangement, logs=logs),
            campaigns[-2].date,
        )
        try:
            return _state(campaigns[:-1], *arguments, Log(), progress.part(0.6, 1.0))
        except InputError:  # what the last campaign saves may not stand without it
            return _state(campaigns[:1], *arguments, Log(), progress.part(0.6, 1.0))

    return with_news(state, earlier)


def _state(
    campaigns: Sequence[Campaign],
    contents: Contents,
    contract: Contract,
    arrangement: Arrangement,
    today: datetime,
    log: Log,
    progress: Progress,
) -> SiteState:
    surveys, dates = [decided_survey(one, contents) for one in campaigns], [one.date for one in campaigns]
    readings = Counter(name for survey in surveys for name in observed_ids(survey))
    # A point that is listed or decided on may wait for its second reading. An id that nobody knows is a mistake.
    decided = {one.subject for one in contents.decided(POINT_OFF, NEW_ZERO)}
    waiting = {name for name in (*contract.listed, *readings, *decided) if readings[name] < 2}
    events = _events_so_far(contract.events, waiting, dates[-1])
    log.extend(contract.log)
    result = None
    if len(surveys) == 1:
        epochs, used = [_zero(surveys[0], log, progress)], dates
    else:
        result = _series(surveys, contents, contract, events, waiting, progress.part(0.0, 0.8))
        epochs, used = list(result.epochs), list(result.dates)
        log.extend(result.log)
    if unmeasured := [name for name in contract.limits if name in waiting - decided and not readings[name]]:
        text = tr("These points have limits, and have not been measured yet: {ids}.", ids=listing(unmeasured))
        log.add("point_awaited", text, unmeasured)
    reference = contents.settings.analysis.get("reference")
    points = point_states(epochs, used, dates[-1], result, contents, contract.groups, contract.limits, reference)
    state = SiteState(points, tuple(dates), today, result, epochs[0].frame, tuple(events), contents, arrangement, log)
    if (
        result
        and contract.gauges
        and (found := follow_site_gauges(result, contract.gauges, log, progress.part(0.8, 1.0)))
    ):
        state = replace(state, gauges=gauge_states(found, used, dates[-1], contents), gauge_result=found)
    if state.is_overdue and state.due:
        log.add("campaign_overdue", tr("The next survey is overdue: it was due on {date}.", date=state.due.date()))
    return state


def _zero(survey: Survey, log: Log, progress: Progress) -> Epoch:
    """A blunder in the zero should be found while it can still be measured again."""
    epoch = survey if isinstance(survey, Epoch) else adjust(survey, "free", snooping="w", progress=progress)
    log.extend(epoch.log, epoch.name)
    return epoch


def _events_so_far(events: Sequence[KnownEvent], waiting: Collection[str], last: datetime) -> list[KnownEvent]:
    """Those of the future wait for their campaign."""
    kept = []
    for event in events:
        names = None if event.ids is None else [name for name in to_ids(event.ids) if name not in waiting]
        if cast(datetime, event.date) <= last and names != []:
            kept.append(replace(event, ids=names))
    return kept


def _series(
    surveys: Sequence[Survey],
    contents: Contents,
    contract: Contract,
    events: Sequence[KnownEvent],
    waiting: Collection[str],
    progress: Progress,
) -> Series:
    options = dict(contents.settings.analysis)
    if named := options.get("reference"):
        options["reference"] = [name for name in named if name not in waiting]
    return series(
        surveys,
        limits=contract.limits.get("", ()),
        point_limits={name: own for name, own in contract.limits.items() if name and name not in waiting},
        events=events,
        influences=contents.tables.get(INFLUENCES),
        date_order=contents.settings.date_order,
        progress=progress,
        **options,
    )
