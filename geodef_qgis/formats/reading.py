"""The way in for every survey: tells the formats apart and hands each to its reader."""

from __future__ import annotations

import gc
import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from ..common.errors import InputError, explained_by
from ..common.language import tr
from ..common.log import Log
from ..network.data import Network
from ..network.epoch import Epoch
from .gama import network_from_gama
from .instruments.field_book import FieldBook
from .instruments.files import field_format, read_field_file
from .instruments.recording import Recording
from .options import ReadOptions
from .programs.files import is_dynadjust, is_of_a_program, read_program_file, stations_of
from .results import egms, gama_result, rtklib, sinex, tenv3
from .results.coordinates import epoch_from_table
from .results.epoch_file import read_epoch
from .tables.assembly import network_from_tables
from .tables.files.data_frames import is_data_frame, table_from_frame
from .tables.files.delimited import read_table
from .tables.files.workbook import Workbook, is_workbook
from .tables.forms.tidying import holds_observations, holds_points, tidied, without_trimmings
from .tables.meaning.mapping import OBSERVATIONS, POINTS, mapped
from .tables.points.point_table import PointTable, listed_ids
from .tables.points.roles import with_roles
from .tables.table import Table
from .text import FilePath, head_of
from .unread import refuse_unread_format
from .xml_tree import read_xml


@contextmanager
def without_collecting() -> Iterator[None]:
    """Reading makes millions of objects and no cycles. The garbage collector would scan them again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def source_format(source: Any) -> str:
    """`geopackage`, `field`, `program`, `sinex`, `xml` or `table`, by the content and not the name."""
    if isinstance(source, Table) or is_data_frame(source) or is_workbook(source):
        return "table"
    text = head_of(source)
    if text.startswith("SQLite format 3"):
        return "geopackage"
    if field_format(text):
        return "field"
    if is_of_a_program(text):
        return "program"
    refuse_unread_format(source, text)
    return "sinex" if sinex.START.match(text) else "xml" if text.lstrip().startswith("<") else "table"


def field_book_of(path: FilePath, options: ReadOptions, marks: Collection[str] = ()) -> FieldBook:
    """`marks` are the ids that the user lists, which are therefore no turning points."""
    recording = recording_of(path, options)
    if recording.is_list:
        raise InputError(
            tr(
                "{file} holds only coordinates, as from GNSS, and no sights. Read it as points, with a sigma.",
                file=recording.name,
            )
        )
    return recording.as_one_survey().book(marks)


def recording_of(path: FilePath, options: ReadOptions) -> Recording:
    return read_field_file(path, field_format(head_of(path)) or "", options)


def is_of_one_station(source: Any) -> bool:
    return (
        source_format(source) == "table"
        and isinstance(source, (str, os.PathLike))
        and bool(tenv3.START.match(head_of(source)))
    )


def holds_positions(source: Any) -> bool:
    """Of one GNSS antenna through time."""
    return (
        isinstance(source, (str, os.PathLike))
        and not is_workbook(source)
        and bool(rtklib.START.search(head_of(source)))
    )


def as_table(source: Any, options: ReadOptions) -> Table:
    """Of a workbook, the sheet of points."""
    if isinstance(source, Table):
        return source
    if isinstance(source, (list, tuple)):
        return (
            rtklib.read_positions(source, options)
            if source and holds_positions(source[0])
            else tenv3.read_tenv3(source)
        )
    if is_data_frame(source):
        return table_from_frame(source, tr("data frame"))
    if is_workbook(source):
        return Workbook(source, options.mapping).point_table()
    if source_format(source) == "field":
        recording = recording_of(source, options)
        if points := recording.as_list() if recording.is_list else recording.as_one_survey().book().points:
            return points
    if is_dynadjust(head_of(source)):
        return stations_of(source, options)[0]
    if holds_positions(source):
        return rtklib.read_positions([source], options)
    if tenv3.START.match(head_of(source)):
        return tenv3.read_tenv3([source])
    return read_table(source, options.mapping, options.encoding, options.progress)


def tables_of(source: Any, points: Any, options: ReadOptions, series: bool = False) -> tuple[Table, Table | None]:
    """A run's main table and its point table, each with its own part of the column mapping."""
    if isinstance(source, (str, os.PathLike)) and is_workbook(source):
        book = Workbook(source, options.mapping)
        own = points is None and book.point_sheet not in (None, book.first_sheet)
        with_points = own or (isinstance(points, (str, os.PathLike)) and Path(points).name.startswith(book.name))
        main = (book.series_table if series else book.main_table)(with_points)
        points = book.sheets[book.point_sheet or ""] if own else points
    else:
        main = as_table(source, options)
    if points is None:
        return mapped(main, OBSERVATIONS, options.mapping), None
    listed = as_table(points, options)
    return mapped(main, OBSERVATIONS, options.mapping, listed), tidied(
        mapped(listed, POINTS, options.mapping, main), False
    )


def lone_point_table(source: Any, options: ReadOptions) -> Table:
    return tidied(mapped(as_table(source, options), POINTS, options.mapping), False)


def network_of(source: Any, points: Any, options: ReadOptions) -> Network:
    return as_network(read_survey(source, points, options))


def as_network(survey: Network | Epoch) -> Network:
    if isinstance(survey, Network):
        return survey
    if survey.network is None:
        raise InputError(
            tr("{file} holds adjusted coordinates and no observations. Use it as an epoch.", file=survey.name)
        )
    return replace(survey.network, date=survey.date)


@without_collecting()
def read_survey(source: Any, points: Any, options: ReadOptions) -> Network | Epoch:
    """Whatever can stand for one epoch, adjusted or not."""
    form = source_format(source)
    if form == "table":
        table, listed = tables_of(source, points, options)
        egms.refuse_as_one_epoch(table)
        if holds_positions(source):
            return survey_of_tables(table, listed, options, None)
        return network_from_tables(tidied(table, True), listed, options)
    if form == "program":
        return read_program_file(source, points, lambda table: lone_point_table(table, options), options)
    listed = None if points is None else lone_point_table(points, options)
    if form == "field":
        return network_from_book(field_book_of(source, options, listed_ids(listed)), listed, options)
    survey: Network | Epoch
    if form == "sinex":
        survey = sinex.read_sinex(source, options, listed_ids(listed))
    else:
        survey = read_epoch(source) if form == "geopackage" else _read_gama(source, options)
    if options.geoid and isinstance(survey, Network):
        survey.log.add(
            "setting_ignored", tr("{file} has its own model of the Earth, so the geoid was not used.", file=survey.name)
        )
    return survey if listed is None else with_roles_from(survey, listed, options)


def read_survey_or_points(source: Any, points: Any, options: ReadOptions, sigma: float | None) -> Network | Epoch:
    """As `read_survey`, but a table may hold coordinates too. `sigma` is for those that have none."""
    form = source_format(source)
    if form != "table" and not (form == "field" and recording_of(source, options).is_list):
        return read_survey(source, points, options)
    return survey_of_tables(*tables_of(source, points, options), options, sigma)


def survey_of_tables(table: Table, listed: Table | None, options: ReadOptions, sigma: float | None) -> Network | Epoch:
    egms.refuse_as_one_epoch(table)
    bare = without_trimmings(table)
    if holds_observations(bare) or not holds_points(bare):
        return network_from_tables(tidied(table, True), listed, options)
    epoch = epoch_from_table(tidied(table, False), options, sigma)
    return epoch if listed is None else with_roles_from(epoch, listed, options)


def _read_gama(path: FilePath, options: ReadOptions) -> Network | Epoch:
    with explained_by(Log()) as log:
        root = read_xml(path, log)
        read = gama_result.epoch_from_gama if root.tag == gama_result.ROOT else network_from_gama
        return read(root, options, log)


def with_roles_from(survey: Network | Epoch, points: Table, options: ReadOptions) -> Network | Epoch:
    """For a survey that holds its own points."""
    table = PointTable(points, options, Log())
    survey = with_roles(survey, table.records)
    if table.has_coordinates:
        text = tr(
            "{file} holds its own points, so the point layer gave only roles, blocks and limits.", file=survey.name
        )
        survey.log.add("own_points", text)
    return survey


def network_from_book(book: FieldBook, points: Table | None, options: ReadOptions) -> Network:
    own_units = replace(
        options,
        angle_unit="gon",
        length_unit="m",
        observation_type=None,
        instrument=options.instrument or book.instrument,
    )
    if points is not None and not (table := PointTable(points, options, Log())).has_coordinates:
        return with_roles(network_from_book(book, None, options), table.records)
    return replace(network_from_tables(book.observations, points or book.points, own_units), date=book.date)


def coordinates_of(source: Any, options: ReadOptions, sigma: float | None, matrix: FilePath | None) -> Epoch:
    if isinstance(source, (str, os.PathLike)) and is_workbook(source):
        table, listed = tables_of(source, None, options)
        epoch = epoch_from_table(lone_point_table(table, options), options, sigma, matrix)
        return epoch if listed is None else cast(Epoch, with_roles_from(epoch, listed, options))
    if source_format(source) in ("table", "field") or is_dynadjust(head_of(source)):
        egms.refuse_as_one_epoch(table := as_table(source, options))
        return epoch_from_table(lone_point_table(table, options), options, sigma, matrix)
    survey = read_survey(source, None, options)
    if isinstance(survey, Network):
        raise InputError(tr("{file} holds observations and no adjusted coordinates. Adjust it.", file=survey.name))
    return survey
