"""Dates as people spell them. A whole column is read at once, because one value can settle day and month for all."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from ..errors import InputError
from ..language import listing, tr
from ..log import Log
from ..network.data import Network
from ..network.epoch import Epoch, date_in_name
from ..requirements import require_choice
from .tables.vocabulary import simplify

DATE_ORDERS = ("auto", "day first", "month first")
_MONTH_NAMES = (
    "jan|sty feb|lut mar|mrz|mae apr|kwi may|mai|maj jun|cze jul|lip aug|sie sep|wrz oct|okt|paz nov|lis dec|dez|gru"
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES.split(), 1) for name in names.split("|")}
_CLOCK = re.compile(
    r"(.*?)(?:,?\s+|T)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"(\d{4})([-/.])\s?(\d{1,2})\2\s?(\d{1,2})\.?|(\d{4})()(\d\d)(\d\d)|(\d{4})([-/])(\d{1,2})()")
_YEAR_LAST = re.compile(r"(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)")
_NAMED = re.compile(
    r"(?:(\d{1,2})(?:st|nd|rd|th)?[-./ ]*)?([^\W\d_]{3,})\.?[-/ ]*(?:(\d{1,2})(?:st|nd|rd|th)?,? +)?(\d{4}|\d\d)"
)

_NUMBER = re.compile(r"\d{4,5}(?:[.,]\d+)?")


def read_dates(texts: Sequence[str], places: Sequence[str], order: str, log: Log) -> list[datetime] | None:
    """None if no text is a date, so that they are mere names of epochs."""
    require_choice("date_order", order, DATE_ORDERS)
    parts = [_split_clock(text[:80]) for text in texts]
    day_first = _day_first([day for day, _ in parts], places, order, log)
    dates: list[datetime | None] = []
    for (day, clock), text, place in zip(parts, texts, places):
        try:
            start = _day(day, day_first, log)
        except (ValueError, OverflowError):
            raise _not_a_date(place, text) from None
        dates.append(start and start + clock)
    if any(dates) and None in dates:
        raise _not_a_date(places[dates.index(None)], texts[dates.index(None)])
    return [date for date in dates if date] or None


def read_date(text: str, place: str, log: Log) -> datetime:
    dates = read_dates([text], [place], "auto", log)
    if dates is None:
        raise _not_a_date(place, text)
    return dates[0]


def _not_a_date(place: str, text: str) -> InputError:
    return InputError(tr("{place}: “{text}” is not a date. Write it like 2024-03-31.", place=place, text=text[:60]))


def _split_clock(text: str) -> tuple[str, timedelta]:
    match = _CLOCK.fullmatch(text)
    if match is None or int(match[2]) > 24 or int(match[3]) > 59:
        return text, timedelta()
    hours = int(match[2]) % 12 + 12 * (match[5].lower() == "pm") if match[5] else int(match[2])
    zone = timedelta(hours=int(match[7] or 0), minutes=int(match[8] or 0)) * (-1 if match[6] == "-" else 1)
    return match[1], timedelta(
        hours=hours, minutes=int(match[3]), seconds=float((match[4] or "0").replace(",", "."))
    ) - zone


def _day_first(days: Sequence[str], places: Sequence[str], order: str, log: Log) -> bool:
    found = [(match, place) for day, place in zip(days, places) if (match := _YEAR_LAST.fullmatch(day))]
    if order != "auto":
        return order == "day first"
    for match, _ in found:
        if max(int(match[1]), int(match[3])) > 12:
            return int(match[1]) > 12
    for match, place in found:
        if match[2] == ".":
            log.add("date_form_assumed", tr("Dates with dots were read as day.month.year."))
        elif int(match[1]) != int(match[3]):
            raise InputError(
                tr(
                    "{place}: in “{text}” the day and the month could be either way round. Set the date order to day "
                    "first or month first, or write dates like 2024-03-31.",
                    place=place,
                    text=match[0],
                )
            )
    return True


def _year(text: str, log: Log) -> int:
    if len(text) == 4:
        return int(text)
    log.add("date_form_assumed", tr("Years of two digits were taken to lie between 1970 and 2069."))
    return 1970 + (int(text) - 70) % 100


def _day(text: str, day_first: bool, log: Log) -> datetime | None:
    if match := _YEAR_FIRST.fullmatch(text):
        year, _, month, day = (group for group in match.groups() if group is not None)
        return datetime(int(year), int(month), int(day or 1))
    if match := _YEAR_LAST.fullmatch(text):
        day, month = (match[1], match[3]) if day_first else (match[3], match[1])
        return datetime(_year(match[4], log), int(month), int(day))
    if (match := _NAMED.fullmatch(text)) and simplify(match[2])[:3] in _MONTHS:
        return datetime(_year(match[4], log), _MONTHS[simplify(match[2])[:3]], int(match[1] or match[3] or 1))
    number = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else 0.0
    if 1800 <= number < 2200:
        start = datetime(int(number), 1, 1)
        return start + (datetime(int(number) + 1, 1, 1) - start) * (number % 1)
    if 20000 <= number < 70000:
        log.add(
            "serial_dates",
            tr("Numbers such as 45000 were taken for a spreadsheet's dates, which count days from 1900."),
        )
        return datetime(1899, 12, 30) + timedelta(days=number)
    return None


def survey_dates(
    epochs: Sequence[Network | Epoch], given: Sequence[object] | None, order: str, log: Log
) -> list[datetime] | None:
    """The given dates, else those that the epochs carry, else those in their names."""
    texts = [epoch.date or "" for epoch in epochs] if given is None else [str(date).strip() for date in given]
    if len(texts) != len(epochs):
        raise InputError(
            tr("There are {count} dates for {total} epochs. Give one for each.", count=len(texts), total=len(epochs))
        )
    named = [text or date_in_name(epoch.name) for text, epoch in zip(texts, epochs)]
    if named != texts and all(named) and len(set(named)) == len(named):
        texts = named
        log.add("dates_from_names", tr("Dates were taken from the names of the files."))
    if any(texts) and not all(texts):
        undated = listing(epoch.name for epoch, text in zip(epochs, texts) if not text)
        raise InputError(
            tr("These epochs have no date, while others have: {names}. Give each its date.", names=undated)
        )
    dates = read_dates(texts, [epoch.name for epoch in epochs], order, log)
    if dates is None and given is not None:
        raise InputError(
            tr("{place}: “{text}” is not a date. Write it like 2024-03-31.", place=epochs[0].name, text=texts[0])
        )
    if dates is None:
        log.add(
            "no_dates",
            tr(
                "The epochs have no dates. They were taken in their order and one year apart from 2001, so a velocity "
                "per year is one per epoch."
            ),
        )
    return dates
