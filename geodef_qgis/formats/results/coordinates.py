"""An epoch from adjusted coordinates, for users who have no observations."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from scipy import sparse

from ...common.errors import InputError, explained_by
from ...common.language import listing, tr
from ...common.log import Log
from ...common.memory import require_memory
from ...network.data import AXES, place_in
from ...network.epoch import Epoch
from ...network.frame import Frame
from ...network.ids import warn_of_lookalikes
from ...network.motions import SHIFTS, TILTS
from ...network.units import LENGTH_SIGMA_UNITS, MILLIMETRE
from ..builder import split_covariance, suspect_covariances
from ..cells import to_number
from ..options import ReadOptions
from ..tables.assembly import local_covariance
from ..tables.observations.oversights import warn_of_doubled_rows, warn_of_unused_numbers
from ..tables.points.point_table import PointTable
from ..tables.points.roles import with_roles
from ..tables.table import Table
from ..text import FilePath, read_text
from .occupations import averaged

_NEAR = 5e4  # metres
_PLAN = (*SHIFTS[:2], "rotation")
DEFECTS = {
    (1, 1): SHIFTS[2:],
    (2, 2): SHIFTS[:2],
    (2, 3): _PLAN,
    (2, 4): (*_PLAN, "scale_plan"),
    (3, 3): SHIFTS,
    (3, 4): (*SHIFTS, "rotation"),
    (3, 5): (*SHIFTS, "rotation", "scale"),
    (3, 6): (*SHIFTS, "rotation", *TILTS),
    (3, 7): (*SHIFTS, "rotation", *TILTS, "scale"),
}


def epoch_from_table(
    table: Table,
    options: ReadOptions,
    sigma: float | None = None,
    matrix: FilePath | None = None,
    earlier: Frame | None = None,
) -> Epoch:
    """`sigma` serves where a row has none. It and the matrix are in the unit of length sigmas.

    `earlier` is the frame of another part of the same table. It is kept if it can be, so that no epoch needs moving.
    """
    if sigma is not None and not 0 < sigma < math.inf:
        raise InputError(tr("The default sigma is {value}. Give a positive one.", value=sigma))
    log, unit = Log(), LENGTH_SIGMA_UNITS[options.length_sigma_unit]
    with explained_by(log):
        points = PointTable(table, options, log, measured=True)
        options.progress()
        kept = points.distinct(occupations=matrix is None)
        ids, roles = (_shared(tuple(map(own.__getitem__, kept.tolist()))) for own in (points.ids, points.roles))
        frame = earlier if earlier and earlier.chart else points.frame()
        local = frame.from_map(points.positions[kept])
        if frame is earlier and not _is_near(local, points.positions[kept]):
            frame = points.frame()
            local = frame.from_map(points.positions[kept])
        warn_of_lookalikes(list(dict.fromkeys(ids)), log)
        parameters: tuple[str, ...] = ()
        if matrix is None:
            axes, covariance = _point_by_point(points, kept, local, frame, (sigma or math.nan) * unit)
            variances = np.einsum("nii->ni", covariance)[axes]
            log.add(
                "correlations_missing",
                tr(
                    "The correlations between the points are missing, and were taken as zero. The tests are only as "
                    "right as that is."
                ),
            )
        else:
            require_memory(table.name, int(np.isfinite(local).sum()), 2.0)
            axes, covariance = _whole(Path(matrix).name, read_matrix(matrix, log) * unit**2, local, frame)
            parameters, variances = _open_in(Path(matrix).name, covariance, axes, log), covariance.diagonal()
            if points.north_first and axes[:, 0].any():
                text = tr(
                    "{file} has north before east, but each point's rows of the matrix were read as east, north, up. "
                    "Put both in that order.",
                    file=table.name,
                )
                log.add("matrix_order", text)
        _check_sigma_unit(points, float(np.median(variances)) ** 0.5, sigma is not None)
        _check_complete(points, ids, local)
        epoch = Epoch(
            table.name,
            ids,
            roles,
            local,
            axes,
            covariance,
            open_parameters=parameters,
            frame=frame,
            log=log,
            date=points.date,
        )
        if len(set(ids)) < len(ids):
            epoch = averaged(epoch, [points.row(number).line for number in kept])
        return (
            with_roles(epoch, list(points.unique(occupations=True).values())) if "same_as" in points.columns else epoch
        )


def _is_near(local: np.ndarray, given: np.ndarray) -> bool:
    """To the centre of the frame, where a frame of their own would serve no better."""
    placed = np.isfinite(given[:, 0])
    return bool(placed.any() and (np.abs(local[placed, :2]) < _NEAR).all() and not (np.abs(local[:, 2]) > 1e4).any())


@lru_cache(maxsize=4)
def _shared(names: tuple[str, ...]) -> tuple[str, ...]:
    """The epochs of a series mostly have the same ids, and then hold them once."""
    return names


def _check_sigma_unit(points: PointTable, typical: float, chosen: bool) -> None:
    """Metres read as millimetres are finer than any survey, and mostly than the coordinates' last digit."""
    columns, unit = points.columns, points.options.length_sigma_unit
    values = points.positions[np.isfinite(points.positions)]
    rounding = next((10.0**-digits for digits in range(6) if np.abs(values - values.round(digits)).max() < 1e-8), 0.0)
    own = [key for key in columns.index if key.startswith(("sigma", "cov"))]
    stated = unit != "mm" or any(map(columns.units.get, own)) or (chosen and not own)
    if not stated and typical < max(0.01 * MILLIMETRE, min(0.05 * MILLIMETRE, rounding * points.plan_unit / 4)):
        text = tr(
            "{file}: the sigmas are about {size:.2g} mm, so they are probably metres. Set the unit of the sigmas to "
            "metres, or add [m] or [mm] to their titles.",
            file=points.table.name,
            size=typical / MILLIMETRE,
        )
        points.log.add("sigma_unit", text)
    elif not 1e-4 * MILLIMETRE < typical < 10:
        text = tr("{file}: the sigmas look wrong for their unit, which is {unit}.", file=points.table.name, unit=unit)
        points.log.add("sigma_unit", text)


def _check_complete(points: PointTable, ids: Sequence[str], local: np.ndarray) -> None:
    """Movement on an axis that was not read would go unseen."""
    given = np.isfinite(local)
    warn_of_unused_numbers(points.columns, [] if given[:, 2].any() else ["up"])
    warn_of_unused_numbers(points.columns, [] if given[:, 0].any() else ["east", "north"], at_least=2)
    if len(ids) < len(points.ids):
        warn_of_doubled_rows(points.columns)
    if given[:, 2].any() and (lacking := [ids[number] for number in np.flatnonzero(~given[:, 2])]):
        text = tr(
            "{file}: the points {ids} have no height, while the others have, so they could sink unseen. Fill it in.",
            file=points.table.name,
            ids=listing(lacking),
        )
        points.log.add("height_missing", text, lacking)


def _point_by_point(
    points: PointTable, kept: np.ndarray, local: np.ndarray, frame: Frame, sigma: float
) -> tuple[np.ndarray, np.ndarray]:
    """An axis counts where it has a coordinate and a sigma, so a height with a sigma can have a place on the map."""
    given = np.isfinite(local) & [axis in points.measured_axes for axis in AXES]
    rows = points.rows if len(kept) == len(points.rows) else [points.rows[number] for number in kept]
    blocks = local_covariance(frame, local, points.covariances(rows, sigma))
    axes = given & ~np.isnan(np.einsum("nii->ni", blocks))
    blocks = np.where(axes[:, :, None] & axes[:, None, :], blocks, 0.0)
    lacking = ~axes.any(axis=1) | (axes[:, 0] != axes[:, 1])
    for number in np.flatnonzero(lacking | suspect_covariances(blocks, axes)):
        row, used = points.row(kept[number]), axes[number]
        if lacking[number]:
            raise row.error(
                tr(
                    "the point {id} lacks coordinates or their sigmas. Fill them in, or give a default sigma.",
                    id=row.text("id"),
                )
            )
        split_covariance(blocks[number][np.ix_(used, used)], row.place)
    if (unused := given & ~axes).any():
        for_the_map, ids = not axes[:, 0].any(), [points.ids[number] for number in kept[unused.any(axis=1)]]
        points.log.add(
            "coordinates_without_sigma",
            tr(
                "{file}: coordinates without a sigma are not compared: {axes} of {ids}.",
                file=points.table.name,
                axes=listing(np.array(AXES)[unused.any(axis=0)]),
                ids=listing(ids, 5),
            ),
            ids,
            doubt=not for_the_map,
        )
    return axes, blocks


def read_matrix(path: FilePath, log: Log) -> np.ndarray:
    """A square matrix, or its lower or upper triangle, one row a line."""
    name, text = Path(path).name, read_text(path, log)
    rows: list[list[float]] = []
    separators = r"[\s;,]+" if "." in text or not re.search(r"[; \t]", text.strip()) else r",?[\s;]+"
    for number, line in enumerate(text.split("\n"), 1):
        cells = [cell.strip('"') for cell in re.split(separators, line.partition("#")[0]) if cell]
        values = [to_number(cell.replace("D", "E")) for cell in cells]
        if None in values and (rows or any(value is not None for value in values)):
            raise InputError(
                tr(
                    "{place}: “{text}” is not a number. Correct it.",
                    place=place_in(name, number),
                    text=cells[values.index(None)][:60],
                )
            )
        rows += [[value or 0.0 for value in values]] if values and None not in values else []
    order, lengths = len(rows), [len(row) for row in rows]
    matrix = np.zeros((order, order))
    shapes = {
        (order,) * order: np.ones((order, order), bool),
        tuple(range(1, order + 1)): np.tri(order, dtype=bool),
        tuple(range(order, 0, -1)): np.tri(order, dtype=bool).T,
    }
    if not order or tuple(lengths) not in shapes:
        raise InputError(
            tr("{file}: the rows form neither a square matrix nor a triangle. Write one row a line.", file=name)
        )
    matrix[shapes[tuple(lengths)]] = np.concatenate(rows)
    if not np.triu(matrix, 1).any() or not np.tril(matrix, -1).any():
        matrix += matrix.T - np.diag(matrix.diagonal())
    gaps = np.abs(matrix - matrix.T)
    if gaps.max() > 1e-4 * np.abs(matrix).max():
        row = int(np.argmax(gaps.max(axis=1))) + 1
        raise InputError(tr("{place}: the matrix is not symmetric. Correct it.", place=place_in(name, row)))
    return (matrix + matrix.T) / 2


def _whole(name: str, matrix: np.ndarray, local: np.ndarray, frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    given = np.isfinite(local)
    choices = [
        given & np.array(used, bool) for used in ((1, 1, 1), (1, 1, 0), (0, 0, 1))[: 1 if frame.geocentric else 3]
    ]
    axes = next((axes for axes in choices if axes.sum() == len(matrix) and axes.any(axis=1).all()), None)
    if axes is None:
        raise InputError(
            tr(
                "{file}: the matrix has {order} rows, and the points have {count} coordinates. It needs a row for "
                "each, point by point in the order of the table.",
                file=name,
                order=len(matrix),
                count=int(given.sum()),
            )
        )
    blocks = [sparse.coo_matrix(frame.axes_at(place)[np.ix_(used, used)]) for place, used in zip(local, axes)]
    turns = sparse.block_diag(blocks, "csr")
    return axes, turns @ (turns @ matrix).T


def _open_in(name: str, covariance: np.ndarray, axes: np.ndarray, log: Log) -> tuple[str, ...]:
    """A free adjustment leaves a singular matrix, and the rank tells which datum parameters are open."""
    variances = covariance.diagonal()
    for row in np.flatnonzero(variances <= 0)[:1]:
        split_covariance(covariance[row : row + 1, row : row + 1], place_in(name, row + 1))
    correlation = covariance / np.sqrt(np.outer(variances, variances))
    row, column = np.unravel_index(np.argmax(np.abs(correlation)), correlation.shape)
    if abs(correlation[row, column]) > 1.001:
        split_covariance(covariance[np.ix_([row, column], [row, column])], place_in(name, int(row) + 1))
    values, dimension = np.linalg.eigvalsh(correlation), int(axes.any(axis=0).sum())
    defects = [
        count
        for count in range(1, min(8, len(values)))
        if values[count - 1] < 1e-3 * values[count] and values[count - 1] < 1e-4
    ]
    defect = max(defects, default=0)
    if values[0] < -0.02 or values[defect] < 1e-12 or (defect and (dimension, defect) not in DEFECTS):
        raise InputError(
            tr("{place}: the covariance is not positive definite. Check the order of its values.", place=name)
        )
    if defect:
        log.add(
            "free_network_matrix",
            tr(
                "{file}: the matrix is that of a free network with {count} open datum parameters.",
                file=name,
                count=defect,
            ),
        )
    return DEFECTS.get((dimension, defect), ())
