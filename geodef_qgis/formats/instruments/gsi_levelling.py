"""The records of a digital level. An inverted staff reads negative, so back minus fore holds for it too."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import fmean, stdev

from ...language import tr
from ...log import Log
from ...network.units import MILLIMETRE, small_unit
from ..levelling import Step
from . import fellows
from .gsi_words import Record

_BACK, _FORE, _SIDE, _LONE = (331, 335), (332, 336), 333, 330
_STAFF_SIGMA = 1.2e-4  # metres; two readings then disagree beyond 1 mm


@dataclass
class _SetUp:
    """The readings of each staff. `taken` has the words 331 to 336 that it already holds."""

    run: int
    back: list[Record] = field(default_factory=list)
    fore: list[Record] = field(default_factory=list)
    sides: dict[str, list[Record]] = field(default_factory=dict)
    taken: set[int] = field(default_factory=set)


def _word(record: Record) -> int:
    return next((index for index in (*_BACK, *_FORE, _SIDE, _LONE) if index in record), 0)


def _name(record: Record) -> str:
    return "" if record.text(11) == "0" else record.text(11)


def _readings(records: list[Record]) -> list[float]:
    return [record.length(_word(record)) for record in records]


def levelled_steps(records: list[Record], log: Log) -> list[Step]:
    setups = _setups(records, log)
    scatter = fellows.scatter_of(_readings(staff) for setup in setups for staff in (setup.back, setup.fore))
    limit = fellows.tolerance(_STAFF_SIGMA, scatter)
    return [step for setup in setups for step in _steps(setup, limit, log)]


def _setups(records: list[Record], log: Log) -> list[_SetUp]:
    setups: list[_SetUp] = []
    run, closed, previous = 0, True, None
    for record in records:
        word = _word(record)
        run, closed = run + (41 in record), closed or 41 in record or 573 in record
        if word == _LONE:
            text = tr("{file}: staff readings outside a levelling line (word 330) were not used.", file=record.file)
            log.add("readings_unused", text)
        elif word == _SIDE:
            if not setups or not setups[-1].back:
                raise record.error(tr("an intermediate sight has no backsight before it. Add one, or delete the line."))
            setups[-1].sides.setdefault(_name(record) or f"0@{record.line}", []).append(record)
        elif word:
            again = previous is not None and (_word(previous), _name(previous)) == (word, _name(record))
            # Two foresights on unnamed points follow each other where set-ups begin in turn with back and fore.
            again = again and (bool(_name(record)) or not (setups[-1].back and setups[-1].fore))
            if closed or (word in setups[-1].taken and not again):
                setups.append(_SetUp(run))
            (setups[-1].back if word in _BACK else setups[-1].fore).append(record)
            setups[-1].taken.add(word)
            closed, previous = False, record
    return setups


def _agreeing(staff: list[Record], limit: float, log: Log) -> tuple[list[float], bool]:
    """A staff's readings without the strays, and whether they agree."""
    if len({record.text(11) for record in staff}) > 1:
        raise staff[0].error(tr("the two readings of one staff name different points. Correct the ids."))
    values = _readings(staff)
    far = fellows.strays(values, limit) if len(values) > 1 else [False]
    name, lines = staff[0].text(11), [record.line for record in staff]
    fellows.tell(staff[0].file, tr("staff on {id}", id=name), [name], lines, values, far, small_unit(False), log)
    return values if far is None else [value for value, stray in zip(values, far) if not stray], far is not None


def _steps(setup: _SetUp, limit: float, log: Log) -> Iterator[Step]:
    if not setup.back or not (setup.fore or setup.sides):
        text = tr("this set-up lacks its backsight or foresight, and was left out.")
        log.add("readings_unused", str((setup.back + setup.fore)[0].error(text)))
        return
    first, (back, back_agrees) = setup.back[0], _agreeing(setup.back, limit, log)
    for staff in filter(None, (*setup.sides.values(), setup.fore)):
        (fore, fore_agrees), aside = _agreeing(staff, limit, log), staff is not setup.fore
        if len(back) == len(fore):
            rises = [one - other for one, other in zip(back, fore)]
        elif fore_agrees:
            rises = [one - fmean(fore) for one in back]
        else:
            rises = [fmean(back) - other for other in fore]
        spread = len(rises), stdev(rises) / MILLIMETRE if len(rises) > 1 and math.isfinite(sum(rises)) else math.nan
        length = sum(record.length(32, 0.0) for record in (first, staff[0]))
        kept = (fmean(rises),) if back_agrees and fore_agrees else tuple(rises)
        line = staff[0].line if aside else first.line
        yield Step(line, setup.run, _name(first), _name(staff[0]), kept, length, spread, aside)
