"""Files as they are delivered, and the dated surveys in them."""

from __future__ import annotations

import os
import re
import tempfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..formats.dates import looks_like_date, read_dates, time_in_name
from ..formats.options import ReadOptions
from ..formats.output import failing_as
from ..formats.reading import as_table, is_of_one_station, source_format
from ..formats.series import split_series, surveys_in
from ..formats.tables.files.workbook import SHEET, is_workbook
from ..formats.tables.forms.shapes import without_trimmings
from ..formats.tables.forms.wide import lengthened
from ..formats.tables.points.point_table import listed_ids
from ..formats.text import FilePath, read_bytes
from ..network.editing import Survey
from .contents import POINTS, Contents, Delivery, date_text, now
from .file import digest_of

_YEAR_LAST = re.compile(r"(?<!\d)\d\d?([-.])\d\d?\1(?:19|20)\d\d(?!\d)")
_MONTH_ONLY = re.compile(r"(?<!\d)(?:19|20)\d\d-(?:0[1-9]|1[0-2])(?!\d|-\d)")


@dataclass(frozen=True, eq=False)
class Part:
    """One survey of a delivery."""

    delivery: Delivery
    date: datetime
    survey: Survey


def date_of(value: object, place: str, order: str) -> datetime:
    dates = read_dates([str(value).strip()], [place], order, Log())
    if dates is None:
        raise InputError(tr("{place}: “{text}” is not a date. Write it like 2024-03-31.", place=place, text=value))
    return dates[0]


def delivery_of(source: FilePath, number: int, date: object, order: str) -> Delivery:
    """A workbook's name keeps the sheet that was chosen."""
    text, mark, sheet = os.fspath(source).partition(SHEET)
    file = Path(text)
    content, sidecar = read_bytes(file), file.with_suffix(".prj")
    when = _date_in(file) if date is None else date
    return Delivery(
        number,
        file.name + mark + sheet,
        now(),
        date_text(date_of(when, file.name, order)) if when else "",
        date is not None,
        digest_of(content),
        zlib.compress(content),
        read_bytes(sidecar) if sidecar.is_file() else None,
    )


def _date_in(file: Path) -> str:
    if text := time_in_name(file.name):
        return text
    if found := _YEAR_LAST.search(file.stem) or _MONTH_ONLY.search(file.stem):
        return found[0]
    # A bare number is more likely that of the job than a year.
    return file.stem if looks_like_date(file.stem) and not file.stem.isdecimal() else ""


def is_known(delivery: Delivery, others: Sequence[Delivery]) -> bool:
    """The same content under another date is a new campaign: gauges repeat themselves, and a copy must be seen."""
    sheet = delivery.name.partition(SHEET)[2]
    return any(
        (other.digest, other.name.partition(SHEET)[2]) == (delivery.digest, sheet)
        and (delivery.date in ("", other.date) or (other.name == delivery.name and not delivery.date_is_given))
        for other in others
    )


def read_parts(
    deliveries: Sequence[Delivery], contents: Contents, progress: Progress
) -> tuple[list[Part], dict[int, InputError]]:
    """The surveys in the order of delivery, and why some deliveries cannot be read, by their numbers."""
    parts: list[Part] = []
    refusals: dict[int, InputError] = {}
    stations: dict[str, tuple[Delivery, str]] = {}
    settings, points = contents.settings, contents.tables.get(POINTS)
    arguments = points, replace(settings.reading, progress=progress.part(0.0, 0.0)), settings.sigma, settings.date_order
    with failing_as(tr("A temporary file")), tempfile.TemporaryDirectory() as folder:
        for done, delivery in enumerate(deliveries):
            progress(done / len(deliveries))
            try:
                file = _unpacked(delivery, Path(folder, str(done)))
                if is_of_one_station(file):
                    # Such a file holds a station's whole record, so its latest one is all that counts.
                    stations.update(dict.fromkeys(listed_ids(as_table(file, settings.reading)), (delivery, file)))
                else:
                    parts += _dated(delivery, _surveys(file, arguments))
            except InputError as error:
                refusals[delivery.number] = error
        if stations:
            last = max((delivery for delivery, _ in stations.values()), key=lambda one: one.number)
            files = list(dict.fromkeys(file for _, file in stations.values()))
            parts += _dated(last, split_series(files, *arguments))
    return parts, refusals


def _unpacked(delivery: Delivery, folder: Path) -> str:
    name, mark, sheet = delivery.name.partition(SHEET)
    # The site may come from a system that allows other characters in a name.
    file = folder / (re.sub(r'[\\/:*?"<>|]', "_", name).strip(". ") or "file")
    folder.mkdir()
    if delivery.prj is not None:
        file.with_suffix(".prj").write_bytes(delivery.prj)
    file.write_bytes(zlib.decompress(delivery.content))
    return f"{file}{mark}{sheet}"


def _surveys(file: str, arguments: tuple) -> list[Survey]:
    """A table with a column for each date, or a workbook with a sheet for each, is whole only as a series."""
    if source_format(file) == "table":
        if is_workbook(file):
            with suppress(InputError):
                several = split_series(file, *arguments)
                if all(survey.date for survey in several):
                    return several
        elif _has_dated_columns(file, arguments[1]):
            return split_series(file, *arguments)
    try:
        return surveys_in(file, *arguments)
    except InputError as error:
        try:  # its rounds may lie so close that they were taken for the sets of one survey
            return split_series(file, *arguments)
        except InputError:
            raise error from None


def _has_dated_columns(file: str, options: ReadOptions) -> bool:
    table = without_trimmings(as_table(file, options))
    return lengthened(table, True) is not table


def _dated(delivery: Delivery, surveys: Sequence[Survey]) -> list[Part]:
    if len(surveys) == 1:
        own = surveys[0].date and date_text(date_of(surveys[0].date, delivery.name, "auto"))
        # The name may add a time to the day that the file states.
        dates = [own if own and not delivery.date_is_given and not delivery.date.startswith(own) else delivery.date]
    elif delivery.date_is_given:
        raise InputError(
            tr("{file} holds several surveys, so it cannot take one date. Leave the date empty.", file=delivery.name)
        )
    else:
        dates = [survey.date or "" for survey in surveys]
    if not all(dates):
        raise InputError(
            tr(
                "{file} has no date. Put it in the file's name, as in 2024-03-31.csv, or give it with the file.",
                file=delivery.name,
            )
        )
    return [Part(delivery, date_of(date, delivery.name, "auto"), survey) for date, survey in zip(dates, surveys)]
