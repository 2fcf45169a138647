"""Dates as people spell them. A whole column is read at once, because one value can settle day and month for all."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.log import Log
from ..common.requirements import require_choice
from ..network.data import Network
from ..network.epoch import Epoch, date_in_name
from .tables.meaning.vocabulary import simplify

DATE_ORDERS = ("auto", "day first", "month first", "year first")
_MONTH_NAMES = """
    january januar janner jaenner styczen stycznia leden ledna janvier enero gennaio
    february februar luty lutego unor unora fevrier febrero febbraio
    march marz maerz mrz marzec marca brezen brezna mars marzo
    april kwiecien kwietnia duben dubna avril abril aprile
    may mai maj maja kveten kvetna mayo maggio
    june juni czerwiec czerwca cerven cervna juin junio giugno
    july juli lipiec lipca cervenec cervence juillet julio luglio
    august sierpien sierpnia srpen srpna aout agosto
    september wrzesien wrzesnia zari septembre septiembre setiembre settembre
    october oktober pazdziernik pazdziernika rijen rijna octobre octubre ottobre
    november listopad listopada listopadu novembre noviembre
    december dezember grudzien grudnia prosinec prosince decembre diciembre dicembre
"""
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES.strip().split("\n"), 1) for name in names.split()}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_CLOCK = re.compile(
    r"(.*?)(?:,?\s+|T)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?",
    re.IGNORECASE,
)
_ZONE = re.compile(r":\d\d(?:[.,]\d+)?\s*(?:[ap]m)?\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?)$", re.IGNORECASE)
_TIME_IN_NAME = re.compile(r"\d{4}[-_]?\d\d[-_]?\d\d[-_T ]([01]\d|2[0-3])[-_.h]?([0-5]\d)")
_YEAR_FIRST = re.compile(r"(\d{4})([-/.])\s?(\d{1,2})\2\s?(\d{1,2})\.?|(\d{4})()(\d\d)(\d\d)|(\d{4})([-/])(\d{1,2})()")
_YEAR_LAST = re.compile(r"(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)")
_WORD, _ORDINAL = r"(?P<month>[^\W\d_]+)\.?", r"(?:st|nd|rd|th|er|º)?"
_NAMED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?P<day>\d\d?){_ORDINAL}[-./ ]*(?:de |of )?{_WORD}[-/, ]*(?:de )?(?P<year>\d{{4}}|\d\d)",
        rf"{_WORD}[-/ ]*(?P<day>\d\d?){_ORDINAL},?[-/ ]+(?P<year>\d{{4}}|\d\d)",
        rf"{_WORD}[-/,_'’ ]*(?:de )?(?P<day>)(?P<year>\d{{4}}|\d\d)",
        rf"(?P<year>\d{{4}})[-./_ ]*{_WORD}[-/ ]*(?P<day>\d?\d?)",
    )
]
_YEAR = r"(?P<year>(?:19|20)\d\d)"
_MONTH_AND_YEAR = [
    re.compile(pattern)
    for pattern in (rf"(?P<month>\d\d?) ?[-/._ ] ?{_YEAR}", rf"{_YEAR}[_ M]?(?P<month>0[1-9]|1[0-2])")
]
_QUARTER = r"(?:q|t|kw|qtr|quarter|quartal|kwartał|trim|trimestre)\.?"
_QUARTERS = [
    re.compile(pattern.format(number="(?P<number>[1-4]|iv|i+)", year=r"(?P<year>\d{4}|\d\d)"), re.IGNORECASE)
    for pattern in (
        _QUARTER + r" ?{number}[-/._' ]*{year}",
        "{number}" + _ORDINAL + r"\.? ?" + _QUARTER + "[-/._' ]*{year}",
        "{year}[-/._ ]*" + _QUARTER + " ?{number}",
    )
]
_WEEK = re.compile(r"(\d{4})-?W(\d\d)")
_TWO_NUMBERS = re.compile(r"(\d\d)/(\d\d)")
_YEAR_DOT_MONTH = re.compile(r"((?:19|20)\d\d)[.,](0?[1-9]|1[0-2])")
_NUMBER = re.compile(r"\d{4,5}(?:[.,]\d+)?")
_TIME = re.compile(r"(\d\d?)(?:[.h] ?|)(\d\d)(?:[.m]?(\d\d))?|(0[.,]\d{3,})")


def read_dates(texts: Sequence[str], places: Sequence[str], order: str, log: Log) -> list[datetime] | None:
    """None if no text is a date, so that they are mere names of epochs."""
    require_choice("date_order", order, DATE_ORDERS)
    parts = [_split_clock(text[:80]) for text in texts]
    _refuse_open_forms([day for day, _ in parts], places, order)
    day_first = _day_first([day for day, _ in parts], places, order, log)
    _tell_of_zones(texts, places, log)
    dates: list[datetime | None] = []
    for (day, clock), text, place in zip(parts, texts, places):
        try:
            start = _day(_in_full(day, order, log), day_first, log)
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


def looks_like_date(text: str) -> bool:
    """In some order of its numbers. A bare number counts only as a year."""
    day = _split_clock(text[:80])[0]
    if _NUMBER.fullmatch(day) and not 1900 <= float(day.replace(",", ".")) < 2100:
        return False
    for day_first in (True, False):
        with suppress(ValueError, OverflowError):
            return _day(day, day_first, Log()) is not None
    return False


def with_time(date: str, time: str) -> str:
    """The cells of a date and a time column as one text."""
    if not date or not time or (looks_like_date(time) and ":" in time and not time.startswith(("1899", "1900"))):
        return time or date
    if match := _TIME.fullmatch(time):
        # A spreadsheet keeps a time as a share of the day.
        seconds = round(float(match[4].replace(",", ".")) * 86400) if match[4] else None
        time = f"{match[1]}:{match[2]}:{match[3] or '00'}" if seconds is None else str(timedelta(seconds=seconds))
    return f"{_split_clock(date)[0]} {re.sub(r'^[-/0-9]{10}[ T]', '', time)}"


def _tell_of_zones(texts: Sequence[str], places: Sequence[str], log: Log) -> None:
    if not any(":" in text and _ZONE.search(text) for text in texts):
        return
    log.add("times_in_utc", tr("The times have a zone, so all are given in UTC. Those of events count as UTC too."))
    if bare := [place for text, place in zip(texts, places) if ":" in text and not _ZONE.search(text)]:
        text = tr("this time has no zone while others have, and was taken as UTC. Give each its zone.")
        log.add("time_zone_unclear", f"{bare[0]}: {text}")


def _refuse_open_forms(days: Sequence[str], places: Sequence[str], order: str) -> None:
    """Forms that read well in two ways, and would put the epochs in another order or at other intervals."""
    if not days or order == "year first":
        return
    first = days[0]
    short = [match for match in map(_YEAR_LAST.fullmatch, days) if match and len(match[1] + match[4]) == 4]
    months = [match for match in map(_YEAR_DOT_MONTH.fullmatch, days) if match]
    if order == "auto" and len(short) == len(days) and _year_may_lead(short):
        text = tr(
            "in “{text}” the year could stand first or last. Set the date order to year first, day first or month "
            "first, or write dates like 2024-03-31.",
            text=first,
        )
    elif order != "month first" and all(map(_TWO_NUMBERS.fullmatch, days)):
        text = tr(
            "in “{text}” either number could be the year. Set the date order to month first or year first, or write "
            "dates like 2024-03.",
            text=first,
        )
    elif len(months) == len(days) and any(len(match[2]) == 2 for match in months):
        text = tr(
            "“{text}” could be a year and its month, or a decimal year. Set the date order to year first for months, "
            "or write decimal years with three decimals.",
            text=first,
        )
    elif all(re.fullmatch(r"(?i)(?:I{1,3}|IV)[-/. ]+\d{4}", day) for day in days):
        text = tr("“{text}” could be a month or a quarter. Write it like 2024-03 or 2024-Q3.", text=first)
    else:
        return
    raise InputError(f"{places[0]}: {text}")


def _year_may_lead(dates: Sequence[re.Match[str]]) -> bool:
    """With hyphens it often does. With dots or slashes, only a shorter span of years speaks for it."""
    leading, middle, last = ([int(match[group]) for match in dates] for group in (1, 3, 4))
    if max(middle) > 12 or min(last) < 1 or max(last) > 31:
        return False
    return dates[0][2] == "-" or max(leading) - min(leading) < max(last) - min(last) > len(dates)


def _in_full(text: str, order: str, log: Log) -> str:
    """The forms that only the date order settles, as year-month-day."""
    if order == "year first" and (match := _YEAR_LAST.fullmatch(text)) and len(match[4]) < 4:
        return f"{_year(match[1], log)}-{match[3]}-{match[4]}"
    if order == "year first" and (match := _YEAR_DOT_MONTH.fullmatch(text)):
        return f"{match[1]}-{match[2]}"
    if order in ("year first", "month first") and (match := _TWO_NUMBERS.fullmatch(text)):
        year, month = match.groups() if order == "year first" else match.groups()[::-1]
        return f"{_year(year, log)}-{month}"
    return text


def _named_day(text: str, log: Log) -> datetime | None:
    for match in filter(None, (pattern.fullmatch(text) for pattern in _NAMED)):
        word = simplify(match["month"])
        months = {number for name, number in _MONTHS.items() if name.startswith(word) and len(word) > 2}
        month = _MONTHS.get(word) or (months.pop() if len(months) == 1 else None)
        if word in _ROMAN and len(match["year"]) == 4 and (match["day"] or not text.isalnum()):
            month = _ROMAN.index(word) + 1
        # "Set 12" is a label far more often than an Italian September.
        if month and (match["day"] or len(match["year"]) == 4 or word != "set" or "-" in text):
            return datetime(_year(match["year"], log), month, int(match["day"] or 1))
    return None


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
        return order != "month first"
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
    for match in filter(None, (pattern.fullmatch(text) for pattern in _MONTH_AND_YEAR)):
        return datetime(int(match["year"]), int(match["month"]), 1)
    for match in filter(None, (pattern.fullmatch(text) for pattern in _QUARTERS)):
        quarter = match["number"].lower()
        return datetime(
            _year(match["year"], log), 3 * (_ROMAN.index(quarter) if quarter in _ROMAN else int(quarter) - 1) + 1, 1
        )
    if match := _WEEK.fullmatch(text):
        return datetime.fromisocalendar(int(match[1]), int(match[2]), 1)
    if named := _named_day(text, log):
        return named
    number = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else 0.0
    if 1800 <= number < 2200:
        return decimal_year(number)
    if 20000 <= number < 70000:
        log.add(
            "serial_dates",
            tr("Numbers such as 45000 were taken for a spreadsheet's dates, which count days from 1900."),
        )
        return datetime(1899, 12, 30) + timedelta(days=number)
    return None


def decimal_year(number: float) -> datetime:
    start = datetime(int(number), 1, 1)
    return start + (datetime(int(number) + 1, 1, 1) - start) * (number % 1)


def time_in_name(name: str) -> str:
    """Its date, with the time that follows it, as in 2024-03-31_0630."""
    match, day = _TIME_IN_NAME.search(name), date_in_name(name)
    return f"{day} {match[1]}:{match[2]}" if match and day else day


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
    if len(set(named)) < len(named):
        named = [text or time_in_name(epoch.name) for text, epoch in zip(texts, epochs)]
    # If most names have one date, it is that of the export. If a few have, a campaign was delivered twice.
    if named != texts and all(named) and len(set(named)) > len(named) / 2:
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
