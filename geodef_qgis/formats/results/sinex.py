"""A SINEX solution as an epoch, with its full covariance."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from scipy import sparse

from ...common import thresholds
from ...common.errors import InputError, explained_by
from ...common.language import listing, tr
from ...common.log import Log
from ...common.memory import require_memory
from ...network.crs import describe
from ...network.data import place_in
from ...network.epoch import Epoch
from ...network.frame import Frame
from ..options import ReadOptions
from ..text import FilePath, read_text

START = re.compile(r"\s*%=SNX")
_AXES = ("STAX", "STAY", "STAZ")
_VELOCITIES = ("VELX", "VELY", "VELZ")
_HELD_SIGMA = 1e-5  # metres, for a station that was held fixed
_REACH = 0.95e6  # metres from the centre, a little inside what a frame takes

Lines = list[tuple[int, str]]


@dataclass(frozen=True)
class _Estimate:
    index: int
    value: float
    sigma: float
    time: str
    line: int
    velocity: tuple[float, float] | None = None  # with its sigma, in metres a year


def _error(name: str, line: int, message: str) -> InputError:
    return InputError(f"{place_in(name, line, 'line')} (SINEX): {message}")


def _garbled(name: str, line: int) -> InputError:
    return _error(name, line, tr("this line is cut short or garbled. Correct it, or fetch the file again."))


def _number(text: str) -> float:
    number = float(text.upper().replace("D", "E"))
    if not abs(number) < 1e30:
        raise ValueError(text)
    return number


def _blocks(name: str, text: str) -> Iterator[tuple[str, Lines]]:
    title, start, lines = "", 0, list[tuple[int, str]]()
    for number, line in enumerate(text.split("\n"), 1):
        if line.startswith("+") or (line.startswith("-") and line[1:2].isalpha()):
            if line[0] == "+" and title:
                break
            if line[0] == "-" and title:
                yield title, lines
            title, start, lines = line[1:].strip() if line[0] == "+" else "", number, []
        elif title and line.strip() and line[0] != "*":
            lines.append((number, line))
    if title:
        raise _error(
            name, start, tr("the block {title} has no end, so the file is cut short. Fetch it again.", title=title[:40])
        )


def _stations(name: str, lines: Lines, log: Log) -> dict[str, list[_Estimate]]:
    """A station that has several solutions, as after an earthquake, keeps its last."""
    found: dict[tuple[str, str, str], dict[str, _Estimate]] = {}
    velocities: dict[tuple[str, ...], tuple[float, float]] = {}
    for number, line in lines:
        words = line.split()
        try:
            if len(words) != 10:
                if any(axis in line for axis in _AXES):
                    raise ValueError(line)
            elif words[1] in _VELOCITIES and words[6] == "m/y":
                velocities[(f"STA{words[1][3]}", *words[2:5])] = _number(words[8]), _number(words[9])
            elif words[1] in _AXES:
                estimate = _Estimate(int(words[0]) - 1, _number(words[8]), _number(words[9]), words[5], number)
                if (
                    words[6] != "m"
                    or estimate.index < 0
                    or found.setdefault((words[2], words[3], words[4]), {}).setdefault(words[1], estimate).value
                    != estimate.value
                ):
                    raise ValueError(line)
        except ValueError:
            raise _garbled(name, number) from None
    marks: dict[str, set[str]] = {}
    for code, mark, _ in found:
        marks.setdefault(code, set()).add(mark)
    stations, several = {}, []
    for (code, mark, solution), axes in sorted(found.items(), key=lambda entry: entry[0][2].zfill(4)):
        if len(axes) < 3:
            raise _garbled(name, next(iter(axes.values())).line)
        station = code if len(marks[code]) == 1 else f"{code} {mark}"
        if station in stations:
            several.append(station)
        stations[station] = [
            replace(axes[axis], velocity=velocities.get((axis, code, mark, solution))) for axis in _AXES
        ]
    if several:
        text = tr(
            "{file}: the stations {ids} have several solutions, and the last was taken.",
            file=name,
            ids=listing(dict.fromkeys(several)),
        )
        log.add("solutions_left_out", text, dict.fromkeys(several))
    return stations


def _chosen(
    name: str, places: dict[str, np.ndarray], wanted: Collection[str], listed: Collection[str], log: Log
) -> list[str]:
    """The `wanted` ones; or all; or, if those lie too far apart, the ones that the point table lists."""

    def fit(ids: list[str]) -> bool:
        own = np.array([places[one] for one in ids])
        return bool(ids) and np.linalg.norm(own - own.mean(axis=0), axis=1).max() < _REACH

    if missing := [one for one in wanted if one not in places]:
        text = tr("{file} lacks the stations {ids}.", file=name, ids=listing(missing))
        if len(missing) == len(wanted):
            raise InputError(f"{text} " + tr("It has: {ids}.", ids=listing(places, 40)))
        log.add("solutions_left_out", text, missing)
    ids = [one for one in places if one in wanted or not wanted]
    ids = ids if wanted or fit(ids) else [one for one in ids if one in listed] or ids
    if not fit(ids):
        near = [[one for one in ids if math.dist(places[one], places[centre]) < _REACH / 2] for centre in ids[:200]]
        raise InputError(
            tr(
                "{file} (SINEX): its stations lie more than 1,000 km from their centre. Choose the stations of one "
                "region, such as these: {ids}.",
                file=name,
                ids=listing(near[int(np.argmax(list(map(len, near))))], 30),
            )
        )
    if len(ids) < len(places):
        log.add(
            "stations_chosen",
            tr("{file}: {count} of its {total} stations were taken.", file=name, count=len(ids), total=len(places)),
        )
    return ids


def _matrix(name: str, title: str, lines: Lines, indices: list[int]) -> np.ndarray:
    """Covariances, correlations with sigmas on the diagonal, or an information matrix, which is needed whole."""
    kind, entries = title.split()[-1], []
    if kind not in ("COVA", "CORR", "INFO"):
        raise _garbled(name, lines[0][0] - 1)
    kept = None if kind == "INFO" else set(indices)
    for number, line in lines:
        try:
            first, second, *values = line.split()
            row, column = int(first) - 1, int(second) - 1
            if not (0 < len(values) < 4 and 0 <= min(row, column) <= max(row, column) < 100_000):
                raise ValueError(line)
            if kept is None or row in kept:
                entries += [
                    (row, column + step, _number(value))
                    for step, value in enumerate(values)
                    if kept is None or column + step in kept
                ]
        except ValueError:
            raise _garbled(name, number) from None
    order = sorted({*indices, *(index for row, column, _ in entries for index in (row, column))})
    require_memory(name, len(order), 3.0)
    rows, columns, numbers = np.array(entries).reshape(-1, 3).T
    matrix, rows, columns = np.zeros((len(order),) * 2), np.searchsorted(order, rows), np.searchsorted(order, columns)
    matrix[rows, columns] = matrix[columns, rows] = numbers
    if kind == "CORR":
        sigmas = matrix.diagonal().copy()
        np.fill_diagonal(matrix, 1.0)
        matrix *= np.outer(sigmas, sigmas)
    elif kind == "INFO":
        matrix = np.linalg.pinv(matrix, 1e-14, hermitian=True)
    return matrix[np.ix_(*[np.searchsorted(order, indices)] * 2)]


def _date(time: str) -> str | None:
    match = re.fullmatch(r"(\d\d|20\d\d|19\d\d):([0-3]\d\d):(\d{5})", time)
    if match is None or not int(match[2]):
        return None
    year = int(match[1]) + (0 if len(match[1]) == 4 else 2000 if int(match[1]) <= 50 else 1900)
    return (datetime(year, 1, 1) + timedelta(int(match[2]) - 1, int(match[3]))).isoformat()


def _to_one_epoch(
    name: str, stations: dict[str, list[_Estimate]], log: Log
) -> tuple[str | None, np.ndarray, np.ndarray]:
    """The commonest reference epoch, and for each coordinate its way there and the variance of that."""
    dates = {station: _date(own[0].time) for station, own in stations.items()}
    common = max(dates.values(), key=list(dates.values()).count)
    shifts, variances, moved, stuck = np.zeros((len(stations), 3)), np.zeros((len(stations), 3)), [], []
    for number, (station, date) in enumerate(dates.items()):
        days = (
            (datetime.fromisoformat(common) - datetime.fromisoformat(date)) / timedelta(1) if common and date else 0.0
        )
        velocities = [one.velocity for one in stations[station] if one.velocity]
        if days and len(velocities) == 3:
            shifts[number], sigmas = np.transpose(velocities) * days / 365.25
            variances[number] = sigmas**2
            moved.append(station)
        elif abs(days) > thresholds.SAME_REFERENCE_EPOCH:
            stuck.append(station)
    if moved:
        text = tr(
            "{file}: the stations {ids} were brought to {date} by their velocities.",
            file=name,
            ids=listing(moved),
            date=str(common)[:10],
        )
        log.add("reference_epochs", text, moved)
    if stuck:
        text = tr(
            "{file}: most stations refer to {date}, but not these: {others}. Their drift between the two shows as "
            "movement. Give a solution of one epoch, or with velocities.",
            file=name,
            date=str(common)[:10],
            others=listing(f"{station} ({str(dates[station])[:10]})" for station in stuck),
        )
        log.add("mixed_epochs", text, stuck)
    return common, shifts, variances.ravel()


def _with_held_stations(name: str, covariance: np.ndarray, ids: list[str], log: Log) -> np.ndarray:
    """SINEX writes zero for the variances of a station that was held fixed."""
    is_held = covariance.diagonal() == 0
    if is_held.any() and not is_held.all():
        held = [station for station, own in zip(ids, is_held.reshape(-1, 3)) if own.any()]
        text = tr(
            "{file}: the stations {ids} were held fixed, so their stability is assumed.", file=name, ids=listing(held)
        )
        log.add("fixed_in_result", text, held)
        return covariance + np.diag(_HELD_SIGMA**2 * is_held)
    return covariance


def read_sinex(path: FilePath, options: ReadOptions, listed: Collection[str] = ()) -> Epoch:
    """The positions are those of the reference epoch. Parameters other than velocities are passed over."""
    name = Path(path).name
    with explained_by(Log()) as log:
        blocks = dict(_blocks(name, read_text(path, log, options.encoding)))
        if not (stations := _stations(name, blocks.get("SOLUTION/ESTIMATE", []), log)):
            raise InputError(
                tr("{file} (SINEX) holds no estimated positions. Choose a file with a solution.", file=name)
            )
        places = {station: np.array([one.value for one in own]) for station, own in stations.items()}
        for station, place in places.items():
            if not 6.3e6 < np.linalg.norm(place) < 6.4e6:
                raise _garbled(name, stations[station][0].line)
        ids = _chosen(name, places, options.station_ids, listed, log)
        estimates, positions = (
            [one for station in ids for one in stations[station]],
            np.array([places[one] for one in ids]),
        )
        title = next(
            (title for title, lines in blocks.items() if title.startswith("SOLUTION/MATRIX_ESTIMATE") and lines), None
        )
        if title:
            covariance = _matrix(name, title, blocks[title], [one.index for one in estimates])
        else:
            covariance = np.diag([one.sigma**2 for one in estimates])
            text = tr(
                "The correlations between the points are missing, and were taken as zero. The tests are only as right "
                "as that is."
            )
            log.add("correlations_missing", text)
        date, shifts, variances = _to_one_epoch(name, {station: stations[station] for station in ids}, log)
        positions, covariance = positions + shifts, _with_held_stations(name, covariance, ids, log) + np.diag(variances)
        values = np.linalg.eigvalsh(covariance)
        if not covariance.diagonal().min() > 0 or values[0] < -1e-9 * values[-1]:
            raise InputError(
                tr(
                    "{place}: the covariance is not positive definite. Check the order of its values.",
                    place=f"{name} (SINEX)",
                )
            )
        frame = Frame.around(name, describe("EPSG:4978"), positions, 1.0, options.reductions)
        local = frame.from_map(positions)
        turns = sparse.block_diag([sparse.coo_matrix(turn) for turn in frame.axes_at(local)], "csr")
        axes = np.ones(local.shape, bool)
        return Epoch(
            name,
            tuple(ids),
            ("",) * len(ids),
            local,
            axes,
            turns @ (turns @ covariance).T,
            frame=frame,
            log=log,
            date=date,
        )
