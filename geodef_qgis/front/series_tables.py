"""The tables that go with a series: limits, known events and influences."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..formats.cells import to_number
from ..formats.dates import read_dates, with_time
from ..formats.tables.forms.shapes import without_trimmings
from ..formats.tables.meaning.columns import TIME_KEYS, Columns, Row
from ..formats.tables.meaning.limit_titles import ID_TITLES, LimitTitle, action_title, limit_title
from ..formats.tables.meaning.vocabulary import POINT_COLUMNS, WATER, simplify, synonyms
from ..formats.tables.table import Table
from ..monitoring.known import Influence, KnownEvent
from ..monitoring.limits import SIZES, Limits
from ..network.ids import to_ids, to_text

_POINT_IDS = {title: key for title, key in POINT_COLUMNS.items() if key == "id"}
_TIMES = {title: key for title, key in POINT_COLUMNS.items() if key in TIME_KEYS}
_REMARKS = synonyms(remark="remarks comment comments note notes description fid objectid bemerkung uwagi")
_GROUP = synonyms(group="gruppe grupa groupe grupo gruppo")
_LIMITS = {
    **ID_TITLES,
    **_GROUP,
    **synonyms(component="komponente", sign="vorzeichen", azimuth="azimut", window_days="", residual=""),
}
_EVENTS = {
    **ID_TITLES,
    **_TIMES,
    **synonyms(name="event text remark description ereignis zdarzenie", movement="moved bewegung ruch mouvement"),
}
_COMPONENTS = synonyms(
    length="3d total spatial", plan="horizontal 2d lage", up="height vertical u z h hohe hoehe", east="e", north="n"
)
_YES = ("yes", "y", "true", "1", "x", "ja", "j", "tak", "t", "oui", "si", "sim", "ano", "wahr")
_NO = ("no", "n", "false", "f", "0", "nein", "nie", "non", "ne", "nao", "nee", "nej", "falsch")
_SIGNS = {"+": "positive", "-": "negative", "−": "negative"}


def read_limits(table: Table, mapping: Mapping[str, str], general: Limits, log: Log) -> dict[str, Limits]:
    """Each point's own limits. `mapping` names the column for each size of `Limits`; an empty cell means `general`."""
    columns = Columns(table, {**_POINT_IDS, **{name: name for name in SIZES}}, log, mapping)
    limits: dict[str, Limits] = {}
    columns.require("id")
    for row in columns:
        sizes = {name: row.number(name) for name in SIZES if row.word(name)}
        limits[row.text("id")] = _changed(limits.get(row.text("id"), general), row, sizes)
    return limits


class LimitColumns(Columns):
    """A table with limits and their actions among its columns. One that is not understood is a doubt."""

    def __init__(self, table: Table, vocabulary: Mapping[str, str], log: Log, usual_titles: str) -> None:
        self.sizes = _size_columns(table)
        places = {name: place for place, title in enumerate(table.header) if (name := action_title(title))}
        places.update({name: place for name, (place, _) in self.sizes.items()})
        numbers = {name: str(place + 1) for name, place in places.items()}
        super().__init__(table, {**vocabulary, **{name: name for name in places}}, log, numbers)
        self.announce()
        _doubt_unused(self, usual_titles)

    def limits_in(self, row: Row, way: Mapping[str, Any], may_be_metres: bool = True) -> Limits:
        """`way` has the fields that say what is limited."""
        facts: dict[str, Any] = {
            name: row.text(name) or row.text("action") for name in ("warning_action", "alarm_action")
        }
        if sign := _SIGNS.get(row.text("sign"), row.word("sign").lower()):
            facts["sign"] = sign
        if row.word("window_days"):
            facts["window_days"] = row.number("window_days")
        for name, (_, title) in self.sizes.items():
            if row.word(name):
                facts[name] = _size(row, name, title) if may_be_metres else row.number(name) * title.factor
        return _changed(Limits(), row, {**way, **facts})


def component_of(word: str) -> str:
    return _COMPONENTS.get(simplify(word), word.lower())


def read_limit_rows(
    table: Table, log: Log, groups: Mapping[str, Sequence[str]] | None = None
) -> dict[str, list[Limits]]:
    """One row for each limit. Those for no point and no group hold for all, and come under the key "".

    `groups` has the ids of each. A point's own rows go before those of its group.
    """
    columns = LimitColumns(
        without_trimmings(table), _LIMITS, log, tr("id, group, component, sign, warning_mm or alarm_mm")
    )
    columns.require(next(iter(columns.sizes), "alarm_mm"))
    own, of_groups, empty = dict[str, list[Limits]](), dict[str, list[Limits]](), list[str]()
    for row in columns:
        way: dict[str, Any] = {"residual": _is_yes(row, "residual", default=False)}
        if row.word("component"):
            way["component"] = component_of(row.word("component"))
        if row.word("azimuth"):
            way["azimuth"] = row.number("azimuth")
        names, limits = to_ids(row.text("id")), columns.limits_in(row, way)
        if not limits.is_set:
            empty.append(row.text("id") or row.text("group") or row.place)
        for name in names or _members(row, groups or {}):
            (own if names else of_groups).setdefault(name, []).append(limits)
    if empty or not (own or of_groups):
        text = tr(
            "{file} gives no limit for {ids}, so no alert can come from that. Fill it in, if it is not meant so.",
            file=table.name,
            ids=listing(empty) or tr("all points"),
        )
        log.add("setting_ignored", text)
    return {**of_groups, **own}


def groups_in(points: Table) -> dict[str, list[str]]:
    """The ids of each group of a point table."""
    groups: dict[str, list[str]] = {}
    for row in Columns(points, {**POINT_COLUMNS, **_GROUP}, Log()):
        if row.word("group"):
            groups.setdefault(row.text("group"), []).append(row.text("id"))
    return groups


def _members(row: Row, groups: Mapping[str, Sequence[str]]) -> Sequence[str]:
    if not (group := row.word("group")):
        return [""]
    if members := [name for title, ids in groups.items() if title.casefold() == group.casefold() for name in ids]:
        return members
    raise row.error(
        tr(
            "no point is in the group “{group}”. Give the points a column “group”, or name one of these: {groups}.",
            group=group,
            groups=listing(groups) or tr("none"),
        )
    )


def _size_columns(table: Table) -> dict[str, tuple[int, LimitTitle]]:
    """By the field of `Limits`: the column's place, and what its title says."""
    sizes: dict[str, tuple[int, LimitTitle]] = {}
    for place, text in enumerate(table.header):
        title = limit_title(f"{text} {table.units.get(place, '')}") or limit_title(text)
        if title and title.size in sizes:
            raise InputError(
                tr(
                    "{file}: the columns {columns} could each be “{key}”. Rename one, or map the right one.",
                    file=table.name,
                    columns=listing([table.header[sizes[title.size][0]], text]),
                    key=title.size,
                )
            )
        if title:
            sizes[title.size] = place, title
    return sizes


def _size(row: Row, name: str, title: LimitTitle) -> float:
    if not title.has_unit and 0 < row.number(name) < thresholds.LIMIT_MAY_BE_METRES:
        raise row.error(
            tr(
                "the limit {value} under “{title}” has no unit, and could be metres. Add [mm] or [m] to the title.",
                value=row.text(name),
                title=row.columns.title(name),
            )
        )
    return row.number(name) * title.factor


def _doubt_unused(columns: Columns, usual: str) -> None:
    """A column that is passed over may hold a limit, or the points that a row is meant for."""
    table = columns.table
    unknown = [
        table.header[index] or str(index + 1)
        for index in columns.unused
        if simplify(table.header[index]) not in _REMARKS
        and not action_title(table.header[index])
        and any(map(to_text, table.column(index)))
    ]
    if unknown:
        text = tr(
            "{file}: the columns {columns} were not understood, so they count for nothing. Give each a title such as "
            "{usual}, or call it “remark”.",
            file=table.name,
            columns=listing(unknown),
            usual=usual,
        )
        columns.log.add("column_may_matter", text)


def _is_yes(row: Row, key: str, default: bool) -> bool:
    word = simplify(row.word(key))
    if word and word not in (*_YES, *_NO):
        raise row.error(
            tr("“{word}” under “{title}” is not understood. Write yes or no.", word=row.text(key), title=key)
        )
    return word in _YES if word else default


def _changed(limits: Limits, row: Row, facts: Mapping[str, Any]) -> Limits:
    try:
        return replace(limits, **facts)
    except InputError as error:
        raise row.error(str(error)) from None


def _dated_rows(columns: Columns, date_order: str, log: Log) -> list[tuple[datetime, Row]]:
    key, rows = next((key for key in ("date", "epoch", "time") if key in columns), "date"), list(columns)
    columns.require(key)
    texts = [with_time(row.required_text(key), row.word("time") if key != "time" else "") for row in rows]
    dates = read_dates(texts, [row.place for row in rows], date_order, log)
    if rows and dates is None:
        raise rows[0].error(tr("“{text}” is not a date. Write it like 2024-03-31.", text=texts[0][:60]))
    return list(zip(dates or (), rows))


def read_events(table: Table, date_order: str, log: Log) -> list[KnownEvent]:
    columns = Columns(without_trimmings(table), _EVENTS, log)
    rows = _dated_rows(columns, date_order, log)
    _doubt_unused(columns, tr("date, id, name or movement"))
    return [
        KnownEvent(
            date,
            to_ids(row.text("id")) or None,
            row.text("name"),
            _is_yes(row, "movement", default=True),
        )
        for date, row in rows
    ]


def dated_events(events: Sequence[object], date_order: str, log: Log) -> list[KnownEvent]:
    """From events, or from bare dates."""
    known = [event if isinstance(event, KnownEvent) else KnownEvent(event) for event in events]
    texts, place = [str(event.date).strip() for event in known], tr("known event")
    dates = read_dates(texts, [place] * len(texts), date_order, log)
    if known and dates is None:
        raise InputError(f"{place}: " + tr("“{text}” is not a date. Write it like 2024-03-31.", text=texts[0][:60]))
    return [replace(event, date=date) for event, date in zip(known, dates or ())]


def read_influences(table: Table, date_order: str, log: Log) -> dict[str, Influence]:
    """Every column of numbers beside the date is one."""
    table = without_trimmings(table)
    columns = Columns(table, _TIMES, log)
    titles = {
        str(index): table.header[index]
        for index in columns.unused
        if any(to_number(to_text(row[index])) is not None for row in table.rows)
    }
    columns.index.update({key: int(key) for key in titles})
    rows, influences = sorted(_dated_rows(columns, date_order, log), key=lambda entry: entry[0]), {}
    for key, title in titles.items():
        dates, values = zip(*((date, value) for date, row in rows if math.isfinite(value := row.number(key))))
        influences[title] = Influence(
            dates, values, 4 if WATER.search(simplify(title)) and "temp" not in simplify(title) else 1
        )
    if not influences:
        raise InputError(
            tr("{file} has no column of numbers beside its dates. Add one, such as the water level.", file=table.name)
        )
    return influences
