"""The column `fixed` of the point table."""

from __future__ import annotations

import numpy as np

from ....common.language import listing, tr
from ....network.frame import Frame
from ..meaning.vocabulary import simplify
from .point_table import PointRecord

_NO = {"", "0", "00", "false", "f", "no", "nein", "nie", "adjust", "adj"}
_ALL = {"1", "10", "true", "t", "yes", "ja", "tak", "ano", "all", "fixed", "fix", "weighted"}
_LETTERS = {"e": 0, "x": 0, "n": 1, "y": 1, "u": 2, "z": 2, "h": 2}


def datum_flags(record: PointRecord, frame: Frame) -> tuple[list[bool], list[bool]]:
    """Which of east, north and up are held, and which define a free datum."""
    text = record.row.word("fixed")
    word, none = simplify(text), [False] * 3
    in_datum = {"datum": [True] * 3, "free": [True] * 3, "datumen": [True, True, False], "datumu": [False, False, True]}
    if word in in_datum:
        return none, in_datum[word]
    # A point may be held on some axes and define the datum on the others, as in "en datum u".
    ending = next((name for name in ("datum", "datumen", "datumu") if word.endswith(name)), "")
    word, datum = word[: len(word) - len(ending)], in_datum.get(ending, none)
    if word in _NO and not ending:
        return none, none
    if word in _ALL and not ending:
        given = np.isfinite(record.position)
        return (given if given.any() else ~given).tolist(), none
    word = word.replace("east", "e").replace("north", "n").replace("height", "u").replace("up", "u")
    if text.lower() in ("y", "n") or set(word) - set(_LETTERS) or len(set(word)) < len(word):
        raise record.row.error(
            tr(
                "fixed is “{text}”. Use one of: {choices}.",
                text=text,
                choices=listing(["yes", "no", "datum", "en", "enu", "east", "north", "up"]),
            )
        )
    held = np.isin(range(3), [_LETTERS[letter] for letter in word])
    if set(word) & set("xy"):
        x_is_north = (
            "north" in record.row.columns
            and record.row.columns.meanings[record.row.columns.index["north"]].letter == "x"
        )
        held[:2] = held[1::-1].copy() if x_is_north else held[:2]
        held[:2] = np.abs(frame.axes) @ held[:2] > 0
    return held.tolist(), (np.array(datum) & ~held).tolist()
