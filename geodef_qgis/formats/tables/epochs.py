"""One table of many epochs, split by its epoch, date and time columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import compress
from typing import Any, TypeVar

import numpy as np

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...network.data import AXES
from ...network.epoch import date_in_name
from ...network.ids import natural_order, to_text
from ...network.kinds import SCALAR_TYPES
from ..cells import EMPTY, to_number
from ..dates import read_dates, with_time
from ..rounds import are_separate_surveys, campaign_starts, round_starts
from .meaning.columns import TIME_KEYS, Columns, Row
from .meaning.vocabulary import TYPES, simplify
from .table import Table

_Key = TypeVar("_Key")
_CLOCK_ALONE = re.compile(r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?")
_VALUES = ("value", *SCALAR_TYPES, *AXES, "de", "dn", "du", "dx", "dy", "dz")


@dataclass(frozen=True)
class Part:
    """One epoch's `rows`, as rising positions in the table."""

    label: str
    rows: Sequence[int]
    date: datetime | None

    def of(self, table: Table) -> Table:
        return table.select(self.rows, self.name_in(table))

    def name_in(self, table: Table) -> str:
        return f"{table.name} [{self.label}]"


def epochs_in(columns: Columns, observed: bool, date_order: str, log: Log) -> list[Part]:
    """In the order of time."""
    parts = _with_readings(_parts(columns, observed, date_order, log), columns, log)
    return [_delivered_once(part, columns, log) for part in parts] if observed else parts


def holds_several_surveys(parts: Sequence[Part], columns: Columns) -> bool:
    dates = [part.date for part in parts if part.date]
    return len(dates) == len(parts) and are_separate_surveys(dates, [_sights(columns, part.rows) for part in parts])


def _delivered_once(part: Part, columns: Columns, log: Log) -> Part:
    """Twice the rows would promise half the variance. A few repeats may have been measured, and stay."""
    cells = list(zip(*(map(str, columns.cells(key, part.rows)) for key in columns.index)))
    if len(cells) < 4 or min(Counter(cells).values()) < 2:
        return part
    text = tr(
        "{file}: each row is there twice in every digit, so it was delivered again. The copies were left out.",
        file=part.name_in(columns.table),
    )
    log.add("rows_doubled", text)
    return Part(part.label, sorted(dict(zip(cells[::-1], part.rows[::-1])).values()), part.date)


def _with_readings(parts: list[Part], columns: Columns, log: Log) -> list[Part]:
    """A date on which nothing was read often keeps its rows."""
    table, places = columns.table, [index for key, index in columns.index.items() if key in _VALUES]
    if not places or (table.geometry is not None and not table.measured and "to" not in columns):
        return parts
    read = [any(_word(to_text(table.rows[row][index])) for row in part.rows for index in places) for part in parts]
    if any(read) and not all(read):
        labels = listing(part.label for part, is_read in zip(parts, read) if not is_read)
        text = tr("{file}: these dates have no reading, and were left out: {labels}.", file=table.name, labels=labels)
        log.add("epoch_left_out", text, doubt=not read[-1])
        return list(compress(parts, read))
    return parts


def _parts(columns: Columns, observed: bool, date_order: str, log: Log) -> list[Part]:
    table = columns.table
    leading = next((key for key in TIME_KEYS if key in columns), "epoch")
    columns.require(leading)
    groups = columns.groups(leading, columns.filled)
    if "" in groups:
        Row(columns, groups[""][0]).required_text(leading)
    if not groups:
        raise InputError(tr("{file}: there are no observations. Check that it is the right file.", file=table.name))
    if leading == "date" and "time" in columns:
        by_time = ((day, columns.groups("time", rows)) for day, rows in groups.items())
        groups = _merged((with_time(day, _word(time)), own) for day, times in by_time for time, own in times.items())
    elif leading != "epoch" and all(map(_CLOCK_ALONE.fullmatch, groups)):
        groups = _on_the_day_of_the_file(groups, table.name)
    dates = _dates_of_labels(groups, columns, leading, date_order, log)
    if dates is None and leading == "epoch" and ("date" in columns or "time" in columns):
        dates = _earliest_dates(groups, columns, date_order, log)
        ordered = sorted(zip(dates, range(len(dates)), groups)) if dates else []
        if ordered:
            return [Part(label, groups[label], date) for date, _, label in ordered]
    if dates is None:
        return [Part(label, groups[label], None) for label in _in_order(list(groups), table.name, log)]
    labels = dict(zip(dates[::-1], reversed(groups)))
    spelt = {date: (labels[date], rows) for date, rows in _merged(zip(dates, groups.values())).items()}
    _warn_of_clock_change(dates, table.name, log)
    spelt = spelt if leading == "epoch" else _rounds(spelt, columns, observed, log)
    return [Part(spelt[date][0], spelt[date][1], date) for date in sorted(spelt)]


def _on_the_day_of_the_file(groups: dict[str, Sequence[int]], file: str) -> dict[str, Sequence[int]]:
    if not (day := date_in_name(file)):
        raise InputError(
            tr(
                "{file}: its rows have times, but no date. Add a column “date”, or put the date into the file's name, "
                "like 2024-03-31.",
                file=file,
            )
        )
    return {with_time(day, time): rows for time, rows in groups.items()}


def _warn_of_clock_change(dates: Sequence[datetime], file: str, log: Log) -> None:
    """In a log that is otherwise in order, a step back in the small hours is the end of summer time."""
    back = [(earlier, later) for earlier, later in zip(dates, dates[1:]) if later < earlier]
    if back and all(earlier - later < timedelta(hours=1) and later.hour < 4 for earlier, later in back):
        text = tr(
            "{file}: the time goes back from {earlier} to {later}, as when summer time ends, so those epochs may have "
            "changed places. Give the times in UTC, or with their zone.",
            file=file,
            earlier=back[0][0].isoformat(" ", "minutes"),
            later=back[0][1].isoformat(" ", "minutes"),
        )
        log.add("time_zone_unclear", text)


def _merged(groups: Iterable[tuple[_Key, Sequence[int]]]) -> dict[_Key, Any]:
    """The rows of each key, in rising order."""
    pieces: dict[_Key, list[Any]] = {}
    for key, rows in groups:
        pieces.setdefault(key, []).append(rows)
    return {key: own[0] if len(own) == 1 else np.sort(np.concatenate(own)) for key, own in pieces.items()}


def _word(text: str) -> str:
    return "" if text.lower() in EMPTY else text


def _rounds(
    stamps: dict[datetime, tuple[str, Sequence[int]]], columns: Columns, observed: bool, log: Log
) -> dict[datetime, tuple[str, Sequence[int]]]:
    """Each round has the time of its first row."""
    times, file = sorted(stamps), columns.table.name
    if not observed and _are_whole([rows for _, rows in stamps.values()], columns):
        return stamps
    if not all(time.time() == times[0].time() for time in times):
        starts = round_starts(times, [_sights(columns, stamps[time][1]) for time in times], observed)
    elif observed and "to" in columns:
        rows = [stamps[time][1] for time in times]
        starts = campaign_starts(times, [{*columns.texts("from", own), *columns.texts("to", own)} for own in rows])
    else:
        return stamps
    if len(starts) < len(times):
        text = tr(
            "{file}: {count} times were grouped into {rounds} rounds.", file=file, count=len(times), rounds=len(starts)
        )
        log.add("rounds_grouped", text)
    ends = zip(starts, [*starts[1:], len(times)])
    rounds = _merged((times[start], stamps[time][1]) for start, end in ends for time in times[start:end])
    return {time: (stamps[time][0], rows) for time, rows in rounds.items()}


def _are_whole(lists: Sequence[Sequence[int]], columns: Columns) -> bool:
    """Each holds most of the points, so no two belong to one round."""
    return "id" in columns and 2 * min(map(len, lists)) > len(columns.table.different_texts(columns.index["id"]))


def _sights(columns: Columns, rows: Sequence[int]) -> set[Hashable]:
    """Or the points. A sight in the other face belongs to the same round, and is no repeat."""
    if "to" not in columns:
        return set(columns.texts("id", rows))
    ends = list(zip(columns.texts("from", rows), columns.texts("to", rows)))
    if "face" in columns:
        return set(zip(ends, columns.texts("face", rows)))
    zeniths = columns.texts("zenith", rows)
    if "type" in columns:
        kinds = (TYPES.get(simplify(text)) for text in columns.texts("type", rows))
        zeniths = [value if kind == "zenith" else "" for kind, value in zip(kinds, columns.texts("value", rows))]
    # Both in gon and in degrees, a zenith angle beyond 190 is one of face two.
    faces = [(end, (to_number(text) or 0.0) > 190) for end, text in zip(ends, zeniths) if text]
    return {*faces, *((end, False) for end in set(ends) - {end for end, _ in faces})}


def _dates_of_labels(
    groups: dict[str, Sequence[int]], columns: Columns, leading: str, date_order: str, log: Log
) -> list[datetime] | None:
    """Beside a date column, an epoch column only groups the rows, unless the user has mapped it."""
    if leading == "epoch" and "date" in columns and "epoch" not in columns.table.mapping:
        return None
    return read_dates(list(groups), [Row(columns, rows[0]).place for rows in groups.values()], date_order, log)


def _earliest_dates(
    groups: dict[str, Sequence[int]], columns: Columns, date_order: str, log: Log
) -> list[datetime] | None:
    spelt = (dict(zip(zip(columns.texts("date", rows), columns.texts("time", rows)), rows)) for rows in groups.values())
    stamps = [{with_time(*map(_word, texts)): Row(columns, row) for texts, row in own.items()} for own in spelt]
    for own, (label, rows) in zip(stamps, groups.items()):
        if own.pop("", None) and not own and any(stamps):
            raise Row(columns, rows[0]).error(
                tr("the epoch {label} has no date, while others have. Give it one.", label=label)
            )
    places = {text: row.place for own in stamps for text, row in own.items()}
    dates = dict(zip(places, read_dates(list(places), list(places.values()), date_order, log) or ()))
    if not dates or not all(stamps):
        return None
    spans = [(min(map(dates.__getitem__, own)), max(map(dates.__getitem__, own))) for own in stamps]
    ordered = sorted(zip(spans, groups))
    for ((_, end), earlier), ((start, _), later) in zip(ordered, ordered[1:]):
        if start < end:
            text = tr(
                "The epochs {labels} overlap in time. If their column does not name the epochs, map the date column as "
                "“epoch”.",
                labels=listing([earlier, later]),
            )
            log.add("mixed_epochs", text)
    return [start for start, _ in spans]


def _in_order(labels: list[str], file: str, log: Log) -> list[str]:
    """That of the file, unless the labels differ by nothing but a number."""
    numbered = len({re.sub(r"\d+", "0", label, count=1) for label in labels}) == 1
    ordered = sorted(labels, key=natural_order) if numbered else labels
    log.add(
        "epoch_order", tr("{file}: the epochs were taken in this order: {labels}.", file=file, labels=listing(ordered))
    )
    return ordered
