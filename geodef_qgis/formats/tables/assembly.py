"""An observation table and a point table, put together as a network."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...common.errors import explained_by
from ...common.language import listing, tr
from ...common.log import Log
from ...network import kinds
from ...network.calibration import Calibration
from ...network.data import OBJECT, STATION, Network
from ...network.frame import Frame
from ...network.ids import lookalike
from ...network.units import LENGTH_UNITS
from ..builder import NetworkBuilder, Point, Reading
from ..geoid_grid import with_geoid
from ..options import ReadOptions
from .forms.level_book import height_differences, is_level_book
from .observations.inference import infer_height_unit, infer_kind
from .observations.observation_table import ObservationTable, Vector
from .observations.oversights import check_levelling_unit
from .points.fixed_column import datum_flags
from .points.point_table import PointRecord, PointTable, listed_ids
from .points.roles import with_roles
from .table import Table


def network_from_tables(observations: Table, points: Table | None, options: ReadOptions) -> Network:
    with explained_by(Log()) as log:
        return _assemble(observations, points, options, log)


def _assemble(observations: Table, points: Table | None, options: ReadOptions, log: Log) -> Network:
    if is_level_book(observations):
        observations = height_differences(observations, listed_ids(points), LENGTH_UNITS[options.length_unit])
    builder = NetworkBuilder(observations.name, log, observations.numbering)
    point_table = None if points is None else PointTable(points, options, log)
    records = point_table.unique() if point_table else {}
    table = ObservationTable(observations, options, builder)
    table.read(None if table.has_kinds else infer_kind(table, point_table))
    if point_table is not None and options.length_unit == "mm" and _only_levelling_is_in_mm(builder, records):
        point_table.options = replace(options, length_unit="m")
    frame = _frame(table, point_table, options)
    if options.geoid:
        places = np.zeros((0, 3)) if point_table is None else frame.from_map(point_table.positions)
        frame = with_geoid(frame, places, options.geoid, log)
    heights = {name: record.position[2] * frame.height_unit for name, record in records.items()}
    if not table.planned and observations.numbering != "line":
        check_levelling_unit(table.columns, builder, table.line_lengths, heights)
    for vector in table.vectors:
        _add_vector(builder, vector, frame, table.heights(vector.row))
    unlisted: tuple[str, ...] = ()
    if point_table is not None:
        if point_table.has_coordinates:
            unlisted = _unlisted(builder, records, point_table.table.name, observations.turning_points)
        add_points(builder, point_table, frame)
    for name in sorted(observations.turning_points & {end for reading in builder.readings for end in reading.ends}):
        builder.points.setdefault(name, Point()).role = STATION
    calibration = Calibration(earth=options.reductions if frame.chart is None else None)
    network = replace(
        builder.build(frame, table.instrument),
        planned=table.planned,
        calibration=calibration,
        date=table.date,
        prisms=tuple(table.corrections.prisms),
        passed_over=observations.passed_over,
        unlisted=unlisted if points is not None and points.numbering != "line" else (),
    )
    return with_roles(network, list(records.values()))


def _only_levelling_is_in_mm(builder: NetworkBuilder, records: dict[str, PointRecord]) -> bool:
    """Its points are then in metres, unless their heights differ by as many units as were observed."""
    if any(reading.kind is not kinds.DH for reading in builder.readings):
        return False
    heights = {name: record.position[2] for name, record in records.items()}
    given = np.abs([heights.get(one.target, math.nan) - heights.get(one.origin, math.nan) for one in builder.readings])
    observed = np.abs([reading.value for reading in builder.readings])[np.isfinite(given)]
    return not np.nansum(given) > 30 * observed.sum()


def _frame(table: ObservationTable, points: PointTable | None, options: ReadOptions) -> Frame:
    positions = [vector for vector in table.vectors if vector.kind is kinds.POSITION]
    if points is None and positions:
        rows = [
            [vector.target, *(None if math.isnan(value) else value for value in vector.values)] for vector in positions
        ]
        lines = [vector.row.line for vector in positions]
        listed = Table(table.builder.name, ["id", "east", "north", "up"], rows, lines, table.builder.numbering)
        return PointTable(listed, options, Log()).frame()
    if points is None:
        return Frame(None, table.length_unit, table.length_unit)
    height_unit = points.stated_height_unit or infer_height_unit(table, points)
    return points.frame(height_unit, np.array([vector.values for vector in positions]))


def local_covariance(frame: Frame, local: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """Covariances along the axes of the CRS, turned to east, north and up. Missing variances stay NaN."""
    turn, missing = frame.axes_at(local), np.isnan(np.einsum("...ii->...i", covariance))
    if turn.ndim > 2 or (turn != np.eye(3)).any():
        missing = (np.abs(turn) @ missing[..., None])[..., 0] > 0
        covariance = turn @ np.nan_to_num(covariance) @ np.swapaxes(turn, -1, -2)
    return np.where(missing[..., None] & np.eye(3, dtype=bool), np.nan, covariance)


def _add_vector(builder: NetworkBuilder, vector: Vector, frame: Frame, heights: tuple[float, float]) -> None:
    kind, values, covariance, line = vector.kind, vector.values, vector.covariance, vector.row.line
    if kind is kinds.POSITION:
        values = frame.from_map(values[None])[0]
        covariance = local_covariance(frame, values, covariance)
    elif kind is kinds.GEOCENTRIC and frame.chart is None:
        kind = kinds.BASELINE
        builder.log.add(
            "geocentric_without_crs",
            tr(
                "{file}: without a CRS, dx, dy and dz were taken for east, north and up. Geocentric baselines need "
                "points with a CRS.",
                file=builder.name,
            ),
        )
    axes = [0, 1, 2] if kind is kinds.GEOCENTRIC else np.flatnonzero(np.isfinite(vector.values)).tolist()
    rows = []
    for axis in axes:
        reading = Reading(kind, vector.origin, vector.target, values[axis], math.nan, line, axis=axis, set=id(vector))
        reading.from_height, reading.to_height = heights if vector.origin else (0.0, sum(heights))
        reading.group = vector.row.word("group")
        rows.append(builder.add(reading))
    builder.correlate(rows, covariance[np.ix_(axes, axes)], vector.row.place)


def _unlisted(
    builder: NetworkBuilder, records: dict[str, PointRecord], point_file: str, turning: Collection[str]
) -> tuple[str, ...]:
    """An id outside the point table is a new point, unless it looks like a typing error.

    It does if it is tied to only one other point: under nearly a listed id, or by one reading beside a full table.
    """
    readings: dict[str, list[Reading]] = defaultdict(list)
    for reading in builder.readings:
        for name in reading.ends:
            if name not in records and name not in turning:
                readings[name].append(reading)
    spellings: dict[str, list[str]] = defaultdict(list)
    for name in records:
        spellings[lookalike(name)].append(name)
    has_objects = any(record.role == OBJECT for record in records.values())
    is_full = has_objects or len(records) > 2 * len(readings)
    for name, own in readings.items():
        similar, is_tied_once = spellings[lookalike(name)], len({end for one in own for end in one.ends}) < 3
        if is_tied_once and (similar or (is_full and len(own) == 1)):
            hint = " " + tr("The table has {ids}.", ids=listing(similar)) if similar else ""
            raise builder.error(
                own[0].line,
                tr(
                    "the point {id} is not in {file}. Correct the id, or add the point; its coordinates may be empty.",
                    id=name,
                    file=point_file,
                )
                + hint,
            )
    if readings:
        builder.log.add(
            "points_not_listed",
            tr(
                "{file}: these points are not in {points}, and were placed from the observations: {ids}.",
                file=builder.name,
                points=point_file,
                ids=listing(readings),
            ),
            readings,
        )
    return tuple(readings)


def add_points(builder: NetworkBuilder, table: PointTable, frame: Frame) -> None:
    records = table.unique().values()
    for record, coordinates in zip(records, frame.from_map(np.array([record.position for record in records]))):
        _add_point(builder, record, coordinates, table, frame)


def _add_point(
    builder: NetworkBuilder, record: PointRecord, local: np.ndarray, table: PointTable, frame: Frame
) -> None:
    held, datum = datum_flags(record, frame)
    if np.isnan(local[held]).any():
        raise record.row.error(
            tr("the point {id} is fixed but lacks coordinates. Give them, or free it.", id=record.id)
        )
    point = builder.points[record.id] = Point(local.tolist(), held, datum, record.role, table.table.numbering != "line")
    if not any(held):
        return
    covariance = local_covariance(frame, local, table.covariances([record.row.position])[0])
    weighted = [axis for axis in range(3) if held[axis] and np.nan_to_num(covariance[axis, axis]) != 0]
    if not weighted and record.row.word("fixed").lower() == "weighted":
        raise record.row.error(tr("the point {id} is weighted but has no sigma. Give it one.", id=record.id))
    if weighted:
        readings = [
            Reading(kinds.CONTROL, "", record.id, local[axis], math.nan, record.row.line, axis=axis, set=id(record))
            for axis in weighted
        ]
        rows = [builder.add(reading) for reading in readings]
        builder.correlate(rows, covariance[np.ix_(weighted, weighted)], record.row.place)
        point.fixed = [fixed and axis not in weighted for axis, fixed in enumerate(held)]
