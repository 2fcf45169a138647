"""RTKLIB's positions of one antenna through time, as a table of coordinates with their covariances."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import groupby
from pathlib import Path

import numpy as np

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ..cells import to_number
from ..left_out import LeftOut
from ..options import ReadOptions
from ..tables.table import Table
from ..text import FilePath, read_text

START = re.compile(r"^%.{0,80}\b(?:latitude\(d|x-ecef\(m|e-baseline\(m).{0,80}\bQ\b.{0,9}\bns\b", re.MULTILINE)
_HEADER = ["id", "date", "east", "north", "up", *(f"cov_{pair} [m2]" for pair in ("ee", "nn", "uu", "en", "eu", "nu"))]
_BEST_FIRST = (1, 6, 2)  # the qualities that can serve: fixed, precise point positioning, float
_GPS_ZERO = datetime(1980, 1, 6)
_TIME_IN_NAME = re.compile(r"[-_ .]*(?:19|20)\d\d(?:[-_.]?\d\d){2}(?:[-_T ]?\d\d[-_.]?\d\d)?[-_ .]*")
_LEAST_SIGMA = 1e-4  # metres, the last digit of the file


@dataclass(frozen=True, eq=False)
class _Solution:
    line: int
    time: datetime
    quality: int
    place: np.ndarray
    covariance: np.ndarray


def read_positions(paths: Sequence[FilePath], options: ReadOptions, each_solution: bool = False) -> Table:
    """A row for each file and day. With `each_solution`, a single day of a moving antenna has a row for each."""
    log, rows, lines, bases = Log(), list[list[object]](), list[int](), dict[str, None]()
    systems: set[str | None] = set()
    for path in paths:
        file, text = Path(path), read_text(path, log, options.encoding)
        titles = START.search(text)
        if titles is None:
            raise InputError(
                tr("{file} is no file of RTKLIB's positions, as the others are. Leave it out.", file=file.name)
            )
        name = options.station_ids[0] if len(options.station_ids) == 1 else _TIME_IN_NAME.sub("", file.stem) or "rover"
        log.add("point_named", tr("{file} names no point, so it was called {id}.", file=file.name, id=name), [name])
        solutions, is_static = (
            _best(file.name, text, titles[0], log),
            bool(re.search(r"pos mode *: *(?:PPP.)?static", text, re.IGNORECASE)),
        )
        days = [list(day) for _, day in groupby(solutions, lambda one: one.time.date())]
        apart = each_solution and len(days) == len(paths) == 1 and not is_static
        for group in [[one] for one in solutions] if apart else days:
            place, covariance = _mean(group[-1:] if is_static else group)
            when = group[0].time if apart else group[0].time.date()
            rows.append(
                [name, when.isoformat(), *place.tolist(), *covariance[[0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]].tolist()]
            )
            lines.append(group[0].line)
        systems.add(_crs(titles[0], text))
        bases.update(dict.fromkeys(re.findall(r"ref pos *: *(.*\S)", text)))
    names = listing((Path(path).name for path in paths), 3)
    if len(systems) > 1:
        raise InputError(tr("{file}: the positions are of different kinds. Write them all alike.", file=names))
    if len(bases) > 1:
        text = tr(
            "{file}: the base has different coordinates, and each position shifts with its own: {places}.",
            file=names,
            places="; ".join(list(bases)[:3]),
        )
        log.add("datum_may_differ", text)
    return Table(names, _HEADER, rows, lines, "line", crs=systems.pop(), log=log)


def _crs(titles: str, text: str) -> str | None:
    if "latitude" in titles:
        return "EPSG:4326" if "/geodetic" in text else "EPSG:4979"
    return "EPSG:4978" if "ecef" in titles else None


def _best(name: str, text: str, titles: str, log: Log) -> list[_Solution]:
    """Those of the best quality that the file has, in the order of time."""
    left_out, solutions = LeftOut(), []
    for left_out.line, line in enumerate(text.split("\n"), 1):
        if line.strip() and line[0] != "%":
            try:
                solutions.append(_solution(left_out.line, re.split(r"[\s,;]+", line.strip()), titles))
            except (ValueError, IndexError, OverflowError):
                left_out.leave_out(tr("cut short or garbled"))
    qualities = {one.quality for one in solutions}
    if (best := next((quality for quality in _BEST_FIRST if quality in qualities), None)) is None:
        raise InputError(tr("{file} holds no fixed, float or PPP solution. Process it again.", file=name))
    for one in solutions:
        if one.quality != best:
            left_out.line = one.line
            left_out.leave_out(tr("solutions of a lower quality"))
    left_out.tell_of_left_out(name, log)
    if best == 2:
        log.add("sigma_unit", tr("{file} holds only float solutions, which can be off by decimetres.", file=name))
    return sorted((one for one in solutions if one.quality == best), key=lambda one: one.time)


def _solution(line: int, words: list[str], titles: str) -> _Solution:
    if "/" in words[0]:
        time = datetime.fromisoformat(f"{words[0].replace('/', '-')} {words[1][:8]}") + timedelta(
            seconds=float(f"0{words[1][8:]}")
        )
    else:
        time = _GPS_ZERO + timedelta(weeks=int(words[0]), seconds=float(words[1]))
    in_parts = "latitude(d'" in titles
    numbers = [to_number(word) for word in words[2 : 17 if in_parts else 13]]
    # The age and the ratio follow, so that a line cut within its last sigma shows.
    if None in numbers or len(words) < (18 if in_parts else 14):
        raise ValueError(line)
    values = np.array(numbers, float)
    if in_parts:
        signs = [-1 if words[start].startswith("-") else 1 for start in (2, 5)]
        values = np.append(signs * (np.abs(values[:6]).reshape(2, 3) @ [1, 1 / 60, 1 / 3600]), values[6:])
    first, second, third, first_second, second_third, third_first = values[5:] * np.abs(values[5:])
    covariance = np.array(
        [[first, first_second, third_first], [first_second, second, second_third], [third_first, second_third, third]]
    )
    order = [1, 0, 2] if "latitude" in titles else [0, 1, 2]
    return _Solution(line, time, int(values[3]), values[order], covariance[np.ix_(order, order)])


def _mean(solutions: Sequence[_Solution]) -> tuple[np.ndarray, np.ndarray]:
    """Solutions minutes apart share their errors, so the mean is called no better than one of them."""
    places = np.array([one.place for one in solutions])
    covariance = np.mean([one.covariance for one in solutions], axis=0) + _LEAST_SIGMA**2 * np.eye(3)
    return places[0] + (places - places[0]).mean(axis=0), covariance
