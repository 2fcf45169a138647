"""From the staff readings of a digital level to steps. An inverted staff reads negative, and needs no more."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean, stdev
from typing import NamedTuple

from ...common import thresholds
from ...common.errors import InputError
from ...common.language import tr
from ...common.log import Log
from ...network.data import place_in
from ...network.units import MILLIMETRE, small_unit
from ..levelling import Step
from . import fellows
from .own_coordinates import tell_of_misfits

_STAFF_SIGMA = 1.2e-4  # metres; two readings then disagree beyond 1 mm
_SAME_SIGHT = 0.05  # metres, about what a level's distances are good to


@dataclass(frozen=True)
class Staff:
    """One reading, in metres. A point without a name has an empty one."""

    line: int
    name: str
    reading: float
    distance: float


class Height(NamedTuple):
    """A mark's height as the level was given it, or computed it."""

    line: int
    name: str
    value: float


@dataclass
class SetUp:
    run: int
    back: list[Staff] = field(default_factory=list)
    fore: list[Staff] = field(default_factory=list)
    sides: dict[str, list[Staff]] = field(default_factory=dict)


def steps_of(file: str, setups: Sequence[SetUp], heights: Sequence[Height], log: Log) -> list[Step]:
    """`heights` are in the order of their lines."""
    scatter = fellows.scatter_of(
        [one.reading for one in staff] for setup in setups for staff in (setup.back, setup.fore)
    )
    limit, lines = fellows.tolerance(_STAFF_SIGMA, scatter), [height.line for height in heights]
    steps, gaps = [], {}
    for before, setup, after in zip([None, *setups], setups, [*setups[1:], None]):
        first, next_first = (_first_line(one) for one in (setup, after))
        earlier = heights[bisect_left(lines, _first_line(before) if before else 0) : bisect_left(lines, first)]
        own = heights[bisect_left(lines, first) : bisect_left(lines, next_first)]
        start = next(
            (one.value for one in reversed(earlier) if setup.back and one.name == setup.back[0].name), math.nan
        )
        ends = {one.name: one.value for one in reversed(own)}
        again = before is not None and _is_read_again(file, before, setup, limit, log)
        for step in _steps(file, setup, limit, log):
            steps.append(replace(step, start_height=start, again=again))
            gap = min(abs(ends.get(step.end, math.nan) - start - rise) for rise in step.rises)
            if gap > thresholds.OWN_HEIGHTS_AGREE and (step.end or not step.aside) and not again:
                gaps[step.line] = gap
    tell_of_misfits(file, gaps, log)
    return steps


def _first_line(setup: SetUp | None) -> float:
    return min(staff.line for staff in (*setup.back, *setup.fore)) if setup else math.inf


def _is_read_again(file: str, before: SetUp, setup: SetUp, limit: float, log: Log) -> bool:
    """With the same readings and distances, neither the level nor a staff has moved on."""
    pairs = [
        (one[0], other[0]) for one, other in ((before.back, setup.back), (before.fore, setup.fore)) if one and other
    ]
    if len(pairs) < 2 or not all(
        abs(one.reading - other.reading) < limit and abs(one.distance - other.distance) < _SAME_SIGHT and one.distance
        for one, other in pairs
    ):
        return False
    place = place_in(file, pairs[0][1].line, "line")
    if is_same := all(one.name == other.name for one, other in pairs):
        log.add("rows_doubled", f"{place}: " + tr("this set-up was taken for the one before, measured again."))
    else:
        text = tr(
            "this set-up has the readings of the one before, under other ids. If it was measured again, delete one, "
            "or its height difference counts twice."
        )
        log.add("rows_doubled", f"{place}: {text}", doubt=True)
    return is_same


def _agreeing(file: str, staff: list[Staff], limit: float, log: Log) -> tuple[list[float], bool]:
    """A staff's readings without the strays, and whether they agree."""
    if len({one.name for one in staff}) > 1:
        text = tr("the two readings of one staff name different points. Correct the ids.")
        raise InputError(f"{place_in(file, staff[0].line, 'line')}: {text}")
    values = [one.reading for one in staff]
    far = fellows.strays(values, limit) if len(values) > 1 else [False]
    name, lines = staff[0].name or "0", [one.line for one in staff]
    fellows.tell(file, tr("staff on {id}", id=name), [name], lines, values, far, small_unit(False), log)
    return values if far is None else [value for value, stray in zip(values, far) if not stray], far is not None


def _steps(file: str, setup: SetUp, limit: float, log: Log) -> Iterator[Step]:
    if not setup.back or not (setup.fore or setup.sides):
        text = tr("this set-up lacks its backsight or foresight, and was left out.")
        log.add("readings_unused", f"{place_in(file, (setup.back + setup.fore)[0].line, 'line')}: {text}")
        return
    first, (back, back_agrees) = setup.back[0], _agreeing(file, setup.back, limit, log)
    for staff in filter(None, (*setup.sides.values(), setup.fore)):
        (fore, fore_agrees), aside = _agreeing(file, staff, limit, log), staff is not setup.fore
        if len(back) == len(fore):
            rises = [one - other for one, other in zip(back, fore)]
        elif fore_agrees:
            rises = [one - fmean(fore) for one in back]
        else:
            rises = [fmean(back) - other for other in fore]
        spread = len(rises), stdev(rises) / MILLIMETRE if len(rises) > 1 and math.isfinite(sum(rises)) else math.nan
        length = first.distance + staff[0].distance
        kept = (fmean(rises),) if back_agrees and fore_agrees else tuple(rises)
        line = staff[0].line if aside else first.line
        yield Step(line, setup.run, first.name, staff[0].name, kept, length, spread, aside)
