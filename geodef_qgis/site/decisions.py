"""A surveyor's decisions: what each one means when it is taken, and what it does to the campaigns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..formats.reading import as_network
from ..monitoring.known import KnownEvent
from ..network.data import Network
from ..network.editing import Survey, observed_ids, set_aside
from ..network.kinds import CONTROL
from .campaigns import USED, Arrangement, Campaign
from .contents import (
    ACKNOWLEDGE,
    CAMPAIGN_OFF,
    NEW_ZERO,
    POINT_OFF,
    REPLACED_MARK,
    ROW_OFF,
    Contents,
    Decision,
    Delivery,
    date_text,
)


def of_row(draft: Decision, row: int | None, arrangement: Arrangement) -> Decision:
    """The row is known by its readings, so that it stays off if a corrected file still has it on another line."""
    for part, fate in arrangement.fates.items():
        if fate == USED and part.delivery.name == draft.subject and date_text(part.date).startswith(draft.date):
            network = as_network(part.survey)
            rows = np.flatnonzero((network.observations.line == row) & ~network.observations.of(CONTROL)).tolist()
            if rows:
                readings = [_reading(network, one) for one in rows]
                return replace(draft, date=date_text(part.date), facts={"row": row, "readings": readings})
    raise InputError(
        tr(
            "No file {file} in use has an observation in row {row}. Give both as a finding quotes them.",
            file=draft.subject,
            row=row,
        )
    )


def _reading(network: Network, row: int) -> list[Any]:
    return [network.label(row), round(float(network.observations.value[row]), 10)]


def of_campaign(draft: Decision, deliveries: Sequence[Delivery], arrangement: Arrangement) -> Decision:
    """By its date, or one file by its name. It does not hold for what is delivered later."""
    named = [one.number for one in deliveries if one.name == draft.subject]
    if named:
        return replace(draft, facts={"deliveries": named[-1:]})
    date = draft.date or draft.subject
    dated = {part.delivery.number for part in arrangement.fates if date_text(part.date).startswith(date)}
    if len(date) < len("2024-03-31") or not dated:
        raise _no_campaign(draft.subject, arrangement.campaigns)
    return replace(draft, date=date, facts={"deliveries": sorted(dated)})


def of_point(draft: Decision, campaigns: Sequence[Campaign]) -> Decision:
    """Without a date, a new zero or mark begins with the point's last campaign, and a point is off in all."""
    dates = [date_text(one.date) for one in campaigns if draft.subject in observed_ids(one.survey)]
    if not dates:
        raise InputError(tr("The point {id} is in no campaign. Correct the id.", id=draft.subject))
    # A new zero in the future would hide the point until then.
    is_ahead = draft.kind == NEW_ZERO and draft.date > dates[-1]
    if is_ahead or (draft.kind == POINT_OFF and not any(date.startswith(draft.date) for date in dates)):
        raise _no_campaign(draft.date, campaigns)
    return draft if draft.date or draft.kind == POINT_OFF else replace(draft, date=dates[-1])


def _no_campaign(wanted: str, campaigns: Sequence[Campaign]) -> InputError:
    dates = listing([date_text(one.date) for one in reversed(campaigns)], 6) or tr("none")
    return InputError(tr("The site has no such campaign: {date}. Its latest are: {dates}.", date=wanted, dates=dates))


def decided_survey(campaign: Campaign, contents: Contents) -> Survey:
    """Without the rows and points that are switched off. Before its new zero, a point is another point."""
    survey, date = campaign.survey, date_text(campaign.date)
    off = [
        reading for one in contents.decided(ROW_OFF) if one.date[:10] == date[:10] for reading in one.facts["readings"]
    ]
    if off and (network := survey if isinstance(survey, Network) else survey.network):
        kept = [row for row in range(len(network.observations)) if _reading(network, row) not in off]
        survey = replace(network.keep(np.array(kept, int)), name=survey.name, date=survey.date, log=survey.log)
    aliases = {}
    for one in contents.decided(NEW_ZERO, POINT_OFF):
        if date.startswith(one.date) if one.kind == POINT_OFF else date < one.date:
            aliases[one.subject] = f"{one.subject} ({one.number})"
    return set_aside(survey, aliases) if aliases else survey


def replaced_marks(contents: Contents) -> list[KnownEvent]:
    return [
        KnownEvent(datetime.fromisoformat(one.date), [one.subject], one.reason, movement=False)
        for one in contents.decided(REPLACED_MARK)
    ]


def in_words(decision: Decision) -> str:
    """Without its reason."""
    values = {"subject": decision.subject, "date": decision.date}
    if decision.kind == ROW_OFF:
        labels = listing(label for label, _ in decision.facts["readings"])
        return tr("Row {row} of {subject} is left out: {labels}.", row=decision.facts["row"], labels=labels, **values)
    if decision.kind == POINT_OFF and decision.date:
        return tr("{subject} is left out of the survey of {date}.", **values)
    return {
        POINT_OFF: tr("{subject} is no longer monitored.", **values),
        CAMPAIGN_OFF: tr("The survey {subject} is left out.", **values),
        NEW_ZERO: tr("{subject} counts from a new zero on {date}. What it moved before no longer counts.", **values),
        REPLACED_MARK: replaced_in_words(decision.subject, decision.date),
        ACKNOWLEDGE: tr("The alert of {subject} is acknowledged as it stood on {date}.", **values),
    }[decision.kind]


def replaced_in_words(ids: str, date: str) -> str:
    return tr(
        "The mark of {ids} was replaced by {date}. That jump is no movement, and is taken out.", ids=ids, date=date
    )
