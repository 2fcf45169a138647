"""The way in for a series: a table of many epochs, a field file with times, or files and folders of campaigns."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Union, cast

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..network.crs import one_thread
from ..network.data import Network
from ..network.epoch import Epoch, date_in_name
from .options import ReadOptions
from .reading import (
    holds_positions,
    is_of_one_station,
    lone_point_table,
    network_from_book,
    read_survey_or_points,
    recording_of,
    source_format,
    survey_of_tables,
    tables_of,
    with_roles_from,
    without_collecting,
)
from .results.coordinates import epoch_from_table
from .results.egms import as_wide_table, is_egms
from .results.repeated import Pattern
from .results.rtklib import read_positions
from .tables.assembly import network_from_tables
from .tables.epochs import Part, epochs_in, holds_several_surveys
from .tables.forms.shapes import without_trimmings
from .tables.forms.tidying import columns_of, holds_observations, tidied
from .tables.forms.wide import lengthened
from .tables.meaning.columns import TIME_KEYS
from .tables.points.point_table import listed_ids
from .tables.table import Table

Survey = Union[Network, Epoch]
_NO_SURVEYS = {
    ".prj",
    ".qml",
    ".cpg",
    ".csvt",
    ".pdf",
    ".png",
    ".jpg",
    ".jpeg",
    ".html",
    ".md",
    ".json",
    ".ini",
    ".db",
    ".stn",
    ".gsb",
    ".gtx",
    ".tif",
}


@without_collecting()
@one_thread()
def split_series(source: Any, points: Any, options: ReadOptions, sigma: float | None, date_order: str) -> list[Survey]:
    if isinstance(source, (list, tuple)) or (isinstance(source, (str, os.PathLike)) and Path(source).is_dir()):
        files = files_in(source if isinstance(source, (list, tuple)) else [source], points)
        if not (all(map(is_of_one_station, files)) or all(map(holds_positions, files))):
            surveys = [one for file in files for one in surveys_in(file, points, options, sigma, date_order)]
            dates = [survey.date or date_in_name(survey.name) for survey in surveys]
            return [surveys[place] for _, place in sorted(zip(dates, range(len(dates))))] if all(dates) else surveys
        source = files
    elif source_format(source) == "field":
        return _rounds_of_field_file(source, points, options, sigma, alone=True)
    elif source_format(source) != "table":
        raise InputError(tr("{file} holds one survey. Give one file for each epoch.", file=Path(source).name))
    elif holds_positions(source):
        source = read_positions([source], options, each_solution=True)
    table, listed = tables_of(source, points, options, series=True)
    table = as_wide_table(table, sigma is not None) if is_egms(table) else table
    table = lengthened(without_trimmings(table), bool(options.height_unit) or options.length_unit != "m")
    observed, log = holds_observations(table), Log()
    table = tidied(table, observed)
    parts = epochs_in(columns_of(table, observed), observed, date_order, log)
    return _surveys(table, parts, listed, options, sigma, log)


def files_in(sources: Sequence[Any], points: Any = None) -> list[Any]:
    """Each folder gives way to its files, but for hidden ones, the point table, and those that are never surveys."""
    files = []
    for source in sources:
        if not (isinstance(source, (str, os.PathLike)) and Path(source).is_dir()):
            files.append(source)
            continue
        own = [
            file
            for file in sorted(Path(source).iterdir())
            if file.is_file()
            and not file.name.startswith((".", "~$"))
            and file.suffix.lower() not in _NO_SURVEYS
            and not file.name.lower().endswith("stn.xml")
            and not (isinstance(points, (str, os.PathLike)) and file.resolve() == Path(points).resolve())
        ]
        if not own:
            raise InputError(tr("{file}: this folder holds no surveys. Choose another.", file=source))
        files += own
    return files


@without_collecting()
def surveys_in(source: Any, points: Any, options: ReadOptions, sigma: float | None, date_order: str) -> list[Survey]:
    """One file of several is one campaign, unless it clearly holds more."""
    options.progress()
    if (form := source_format(source)) != "table":
        if form == "field":
            return _rounds_of_field_file(source, points, options, sigma, alone=False)
        return [read_survey_or_points(source, points, options, sigma)]
    given, listed = tables_of(source, points, options)
    if is_egms(given):
        return split_series(source, points, options, sigma, date_order)
    observed = holds_observations(without_trimmings(given))
    table, log = tidied(given, observed), Log()
    columns = columns_of(table, observed)
    if any(key in columns for key in TIME_KEYS):
        try:
            parts = epochs_in(columns, observed, date_order, log)
        except InputError:
            parts = []  # the column may hold anything, since one campaign needs none
        if holds_several_surveys(parts, columns):
            return _surveys(table, parts, listed, options, sigma, log)
        if parts and parts[0].date:
            return [_as_one_epoch(survey_of_tables(given, listed, options, sigma))]
    return [survey_of_tables(given, listed, options, sigma)]


def _as_one_epoch(survey: Survey) -> Survey:
    """Its times are known to be those of one round or campaign."""
    return replace(survey, log=survey.log.without("mixed_epochs"))


def _surveys(
    table: Table, parts: Sequence[Part], listed: Table | None, options: ReadOptions, sigma: float | None, log: Log
) -> list[Survey]:
    results: list[Survey] = []
    observed, pattern = holds_observations(table), None
    whole = options.progress
    for number, part in enumerate(parts):
        step = whole.part(number / len(parts), number / len(parts))
        step()
        own = part.of(table)
        survey: Survey | None = pattern.like(own) if pattern else None
        if observed:
            survey = _as_one_epoch(network_from_tables(own, listed, replace(options, progress=step)))
        elif survey is None:
            options = replace(options, progress=step)
            survey = epoch_from_table(own, options, sigma, earlier=results[0].frame if results else None)
            survey = survey if listed is None else with_roles_from(survey, listed, options)
            pattern = Pattern(own, cast(Epoch, survey))
        survey.log.extend(log)
        results.append(replace(survey, date=part.date.isoformat() if part.date else None))
    return results


def _rounds_of_field_file(
    path: Any, points: Any, options: ReadOptions, sigma: float | None, alone: bool
) -> list[Survey]:
    listed = None if points is None else lone_point_table(points, options)
    recording = recording_of(path, options)
    if recording.is_list and not alone:
        return [survey_of_tables(*tables_of(recording.as_list(), points, options), options, sigma)]
    rounds = recording.rounds(only_if_separate=not alone)
    if alone and len(rounds) < 2:
        raise InputError(
            tr(
                "{file} holds one survey, or its sights have no times. Give one file for each epoch, or export the "
                "times.",
                file=recording.name,
            )
        )
    return [network_from_book(one.book(listed_ids(listed)), listed, options) for one in rounds]
