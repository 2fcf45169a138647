"""Which surveys make each campaign: a later file of one date replaces an earlier one, or joins it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date as Day
from datetime import datetime, time, timedelta
from functools import reduce

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.findings import DOUBT
from ..common.language import listing, tr
from ..common.log import Log
from ..network.data import Network
from ..network.editing import Survey, joined
from ..network.kinds import CONTROL
from .contents import Decision, date_text
from .deliveries import Part

USED, REPLACED, REPEATED, SWITCHED_OFF = "used", "replaced", "repeated", "switched off"


@dataclass(eq=False)
class Campaign:
    date: datetime
    parts: list[Part]

    @property
    def survey(self) -> Survey:
        whole = reduce(joined, (part.survey for part in self.parts))
        return replace(whole, date=self.date.isoformat(), log=whole.log.copy())


@dataclass
class Arrangement:
    """`fates` has what became of each part. `logs` tell that, and `refusals` why one cannot join, by delivery."""

    campaigns: list[Campaign] = field(default_factory=list)
    fates: dict[Part, str] = field(default_factory=dict)
    logs: dict[int, Log] = field(default_factory=dict)
    refusals: dict[int, InputError] = field(default_factory=dict)


def arrange(parts: Sequence[Part], switched_off: Sequence[Decision]) -> Arrangement:
    """Of parts in the order of their delivery. A file that is switched off gives way to the one that it replaced."""
    result, by_day = Arrangement(), dict[Day, list[Campaign]]()
    for part in parts:
        if any(_is_switched_off(part, decision) for decision in switched_off):
            result.fates[part] = SWITCHED_OFF
            continue
        of_day = by_day.setdefault(part.date.date(), [])
        log = result.logs.setdefault(part.delivery.number, Log())
        if fitting := [campaign for campaign in of_day if _belongs(part, campaign)]:
            try:
                _merge(part, min(fitting, key=lambda campaign: abs(campaign.date - part.date)), result.fates, log)
            except InputError as error:
                result.refusals[part.delivery.number] = error
        else:
            of_day.append(Campaign(part.date, [part]))
            result.fates[part] = USED
    result.campaigns = sorted((one for own in by_day.values() for one in own), key=lambda one: one.date)
    return result


def _is_switched_off(part: Part, decision: Decision) -> bool:
    return part.delivery.number in decision.facts["deliveries"] and date_text(part.date).startswith(decision.date)


def _belongs(part: Part, campaign: Campaign) -> bool:
    """To a campaign of its day. It does not if it is another round: the same sights at another time."""
    if any(other.delivery is part.delivery for other in campaign.parts):
        return False
    is_timed = time() not in (part.date.time(), campaign.date.time())
    if not is_timed or abs(part.date - campaign.date) <= timedelta(minutes=thresholds.SAME_ROUND):
        return True
    own, others = _sights(part.survey), set().union(*(_sights(other.survey) for other in campaign.parts))
    return len(own & others) <= thresholds.REPLACING_SHARE * min(len(own), len(others))


def _merge(part: Part, campaign: Campaign, fates: dict[Part, str], log: Log) -> None:
    if any(_repeats(part.survey, other.survey) for other in campaign.parts):
        fates[part] = REPEATED
        return
    own, sights = _sights(part.survey), {other: _sights(other.survey) for other in campaign.parts}
    outdated = [other for other, its in sights.items() if len(own & its) > thresholds.REPLACING_SHARE * len(its)]
    kept = [other for other in campaign.parts if other not in outdated]
    reduce(joined, (one.survey for one in (*kept, part)))  # so that a refusal comes before any change
    campaign.parts = [*kept, part]
    fates.update({part: USED, **dict.fromkeys(outdated, REPLACED)})
    values = {"file": part.delivery.name, "date": date_text(campaign.date)}
    for other in outdated:
        text = tr(
            "{file} replaces {earlier} as the survey of {date}: it repeats {count} of its {total} readings. The "
            "earlier file is kept.",
            earlier=other.delivery.name,
            count=len(own & sights[other]),
            total=len(sights[other]),
            **values,
        )
        log.add("campaign_replaced", text, (), [part.survey.name])
    if kept:
        earlier = listing(other.delivery.name for other in kept)
        text = tr("{file} joins {earlier} in the survey of {date}. Both count.", earlier=earlier, **values)
        log.add("campaign_joined", text, (), [part.survey.name])


def _repeats(one: Survey, other: Survey) -> bool:
    """A file that raises a doubt or clears one is no mere copy, even if the readings of this date are the same."""
    doubts = [{entry.code for entry in survey.log.entries if entry.severity == DOUBT} for survey in (one, other)]
    return doubts[0] == doubts[1] and _readings(one) == _readings(other)


def _sights(survey: Survey) -> set[Hashable]:
    """What was observed between which points, or which coordinates a list has."""
    return {sight for sight, _ in _readings(survey)}


def _readings(survey: Survey) -> set[tuple[Hashable, bytes]]:
    """Each sight with all its numbers, so that a corrected height or sigma makes a file differ."""
    if isinstance(survey, Network):
        rows = survey.observations
        numbers = np.column_stack([rows.value, rows.sigma, rows.from_height, rows.to_height])
        return {(survey.label(row), numbers[row].tobytes()) for row in np.flatnonzero(~rows.of(CONTROL)).tolist()}
    if survey.network is not None:
        return _readings(survey.network)
    # On the map, since each list has a working frame of its own.
    places = survey.map_coordinates
    digits = 11 if survey.frame.crs and survey.frame.crs.kind == "geographic" else 6
    numbers = np.stack([places.round(digits), survey.sigmas.round(7)], axis=2)
    measured = np.argwhere(survey.axes).tolist()
    return {((survey.ids[point], axis), numbers[point, axis].tobytes()) for point, axis in measured}
