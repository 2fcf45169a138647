"""Single values as people type them: numbers and ids."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Iterable

from .text import clean

EMPTY = frozenset({"", "null", "none", "na", "n/a", "#n/a", "-", "–", "—", "\\n"})
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "of:=")

_MINUS = str.maketrans("−–‐‑‒﹣－", "-------")
_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_CERTAIN = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d{1,14}(?:\.\d+)?", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2})([ '’.,])(\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", re.ASCII)
_LARGEST = 1e15


def plain_minus(text: str) -> str:
    return text if text.isascii() else text.translate(_MINUS)


def to_number(text: str) -> float | None:
    """A finite number with a decimal point or comma, its thousands perhaps grouped; None for anything else."""
    text = plain_minus(text)
    if not _PLAIN.fullmatch(text.replace(",", ".")):
        grouped = _GROUPED.fullmatch(text)
        if grouped is None:
            return None
        text = f"{grouped[1]}{grouped[3].replace(grouped[2], '')}.{grouped[4] or 0}"
    number = float(text.replace(",", "."))
    return number if abs(number) < _LARGEST else None


def certain_number(text: str) -> float | None:
    """The quick way for the usual cell, which no convention could read differently."""
    return float(text) if _CERTAIN.fullmatch(text) else None


def decimal_mark(text: str) -> str:
    """The mark that this number proves to be the decimal one. `1,234` proves nothing: it may be a thousand."""
    position = max(text.rfind("."), text.rfind(","))
    if position < 0 or may_be_thousands(text) or text.count(text[position]) > 1 or to_number(text) is None:
        return ""
    return text[position]


def may_be_thousands(text: str) -> bool:
    grouped = _GROUPED.fullmatch(plain_minus(text)) if text[-4:-3] in ".," else None
    return grouped is not None and grouped[2] in ".," and len(grouped[3]) == 3 and grouped[4] is None


def to_text(cell: object) -> str:
    """A cell as text. The numbers 101 and 101.0 of a layer both give `101`; text keeps its leading zeros."""
    if isinstance(cell, str):
        text = (cell if cell.isascii() else clean(cell)).strip()
        return text[1:] if text[:1] == "'" and text[1:].startswith(FORMULA_STARTS) else text
    if cell is None:
        return ""
    if isinstance(cell, numbers.Real) and not isinstance(cell, bool) and math.isfinite(cell) and cell % 1 == 0:
        return str(math.floor(cell))
    return str(cell)


def to_ids(ids: str | Iterable[object]) -> list[str]:
    """Ids from a collection, or from one text that separates them by commas."""
    names = map(to_text, ids.split(",") if isinstance(ids, str) else ids)
    return list(dict.fromkeys(name for name in names if name))


def guard_formula(text: str) -> str:
    """Text that a spreadsheet will not run. `to_text` undoes it."""
    return "'" + text if text.startswith(FORMULA_STARTS) else text


def lookalike(name: str) -> str:
    """What is left of an id without its letter case and leading zeros."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", name.casefold())


def natural_order(name: str) -> tuple[tuple[float, str], ...]:
    """A key that sorts P2 before P10."""
    parts = re.findall(r"\d+|\D+", name)
    return (*((float(part), "") if part.isdecimal() else (math.inf, part) for part in parts), (-1.0, name))
