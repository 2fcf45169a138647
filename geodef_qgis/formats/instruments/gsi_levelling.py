"""The records of a Leica digital level."""

from __future__ import annotations

from ...common.language import tr
from ...common.log import Log
from .gsi_words import Record
from .recorder import Recorder
from .staffs import Height, SetUp, Staff

_BACK, _FORE, _LONE = (331, 335), (332, 336), 330
_SIDE = (333, 334)  # an intermediate sight, and one for setting out


def _word(record: Record) -> int:
    return next((index for index in (*_BACK, *_FORE, *_SIDE, _LONE) if index in record), 0)


def _name(record: Record) -> str:
    return "" if record.text(11) == "0" else record.text(11)


def _staff(record: Record) -> Staff:
    return Staff(record.line, _name(record), record.length(_word(record)), record.length(32, 0.0))


def read_levelling(records: list[Record], recorder: Recorder) -> None:
    recorder.levelled = _setups(records, recorder.log)
    if recorder.levelled:
        heights = (record for record in records if 83 in record and 81 not in record)
        recorder.own_heights = [Height(record.line, _name(record), record.length(83)) for record in heights]


def _setups(records: list[Record], log: Log) -> list[SetUp]:
    setups: list[SetUp] = []
    taken: set[int] = set()  # the words 331 to 336 that the last set-up holds
    run, closed, previous = 0, True, None
    for record in records:
        word = _word(record)
        run, closed = run + (41 in record), closed or 41 in record or 573 in record
        if word == _LONE:
            text = tr("{file}: staff readings outside a levelling line (word 330) were not used.", file=record.file)
            log.add("readings_unused", text)
        elif word in _SIDE:
            if not setups or not setups[-1].back:
                raise record.error(tr("an intermediate sight has no backsight before it. Add one, or delete the line."))
            setups[-1].sides.setdefault(_name(record) or f"0@{record.line}", []).append(_staff(record))
            previous = None  # a backsight after it may be that of a new set-up
        elif word:
            again = previous is not None and (_word(previous), _name(previous)) == (word, _name(record))
            # Two foresights on unnamed points follow each other where set-ups begin in turn with back and fore.
            again = again and (bool(_name(record)) or not (setups[-1].back and setups[-1].fore))
            if closed or (word in taken and not again):
                setups.append(SetUp(run))
                taken = set()
            (setups[-1].back if word in _BACK else setups[-1].fore).append(_staff(record))
            taken.add(word)
            closed, previous = False, record
    return setups
