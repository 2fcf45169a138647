"""The records of a digital level. An inverted staff reads negative, so back minus fore holds for it too."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...language import tr
from ...log import Log
from ...network.units import MILLIMETRE
from .gsi_words import Record

_BACK, _FORE, _SIDE, _LONE = (331, 335), (332, 336), 333, 330
_UNNAMED = ("", "0")


@dataclass(frozen=True)
class _Step:
    record: Record
    run: int
    start: str
    end: str
    rise: float
    length: float
    spread: tuple[int, float] = (1, math.nan)
    aside: bool = False


def levelled_lines(records: list[Record], log: Log) -> list[tuple[int, str, str, float, float, tuple[int, float]]]:
    """Line number, both ends, height difference, length and spread. Unnamed turning points are summed over."""
    joined: list[_Step] = []
    carried: _Step | None = None
    for step in _apart(_steps(records, log), log):
        if step.start in _UNNAMED:
            if carried is None:
                raise step.record.error(tr("the levelling starts from a point without a name. Give it one."))
            step = replace(
                carried,
                end=step.end,
                rise=carried.rise + step.rise,
                length=carried.length + step.length,
                aside=step.aside,
            )
        if step.end not in _UNNAMED:
            joined += [step] if step.end != step.start else []
        elif not step.aside:
            carried = step
    return [(step.record.line, step.start, step.end, step.rise, step.length, step.spread) for step in joined]


def _steps(records: list[Record], log: Log) -> list[_Step]:
    steps: list[_Step] = []
    station: dict[int, Record] = {}
    backs: list[tuple[int, Record]] = []
    run = 0
    for record in records:
        index = next((index for index in (*_BACK, *_FORE) if index in record), None)
        if index in station or 41 in record or 573 in record:
            steps += _close(station, run, log)
        run += 41 in record
        if index is not None:
            station[index] = record
            backs = [(key, station[key]) for key in _BACK if key in station] or backs
        elif _SIDE in record:
            if not backs:
                raise record.error(tr("an intermediate sight has no backsight before it. Add one, or delete the line."))
            rise = float(np.mean([back.length(key) for key, back in backs])) - record.length(_SIDE)
            length = float(np.nansum([backs[0][1].length(32), record.length(32)]))
            if any(key in station for key in _FORE):
                steps += _close(station, run, log)
            before = len(steps) - (not station and bool(steps) and not steps[-1].aside)
            steps.insert(before, _Step(record, run, backs[0][1].text(11), record.text(11), rise, length, aside=True))
        elif _LONE in record:
            log.add(
                "readings_unused",
                tr("{file}: staff readings outside a levelling line (word 330) were not used.", file=record.file),
            )
    return steps + _close(station, run, log)


def _close(station: dict[int, Record], run: int, log: Log) -> list[_Step]:
    back, fore = ([(key, station[key]) for key in keys if key in station] for keys in (_BACK, _FORE))
    station.clear()
    if not back or not fore:
        for _, record in (back + fore)[:1]:
            log.add(
                "readings_unused",
                str(record.error(tr("this set-up lacks its backsight or foresight, and was left out."))),
            )
        return []
    if any(len({record.text(11) for _, record in side}) > 1 for side in (back, fore)):
        raise back[0][1].error(tr("the two readings of one staff name different points. Correct the ids."))
    readings = [np.array([record.length(key) for key, record in side]) for side in (back, fore)]
    rises = readings[0] - readings[1]
    spread = float(np.std(rises, ddof=1)) / MILLIMETRE if len(rises) > 1 else math.nan
    length = float(np.nansum([back[0][1].length(32), fore[0][1].length(32)]))
    return [
        _Step(
            back[0][1], run, back[0][1].text(11), fore[0][1].text(11), float(rises.mean()), length, (len(rises), spread)
        )
    ]


def _apart(steps: list[_Step], log: Log) -> list[_Step]:
    """The level numbers turning points 1, 2, 3 anew in each line. They are not the same points."""
    counted: dict[int, set[str]] = {}
    for step, following in zip(steps, steps[1:]):
        if not step.aside and following.run == step.run and step.end == str(len(counted.get(step.run, ())) + 1):
            counted.setdefault(step.run, set()).add(step.end)
    if len(counted) < 2:
        return steps
    log.add(
        "turning_points_apart",
        tr(
            "{file}: several lines count their turning points from 1, so these were kept apart as line/number.",
            file=steps[0].record.file,
        ),
    )

    def renamed(name: str, run: int) -> str:
        return f"{run}/{name}" if name in counted.get(run, ()) else name

    return [replace(step, start=renamed(step.start, step.run), end=renamed(step.end, step.run)) for step in steps]
