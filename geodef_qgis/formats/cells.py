"""Numbers as people type them."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

EMPTY = frozenset({"", "null", "none", "na", "n/a", "#n/a", "#nv", "nan", "-", "–", "—", "\\n"})

_MINUS = str.maketrans("−–‐‑‒﹣－", "-------")
_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_CERTAIN = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d{1,14}(?:\.\d+)?", re.ASCII)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2})([ '’.,])(\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", re.ASCII)
LARGEST = 1e15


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
    return number if abs(number) < LARGEST else None


def certain_number(text: str) -> float | None:
    """The quick way for the usual cell, which no convention could read differently."""
    return float(text) if _CERTAIN.fullmatch(text) else None


def joined(cells: list[Any]) -> str:
    """The text cells as one."""
    try:
        return "".join(cells)
    except TypeError:
        return "".join(cell for cell in cells if isinstance(cell, str))


def plain_numbers(cells: list[Any], mark: str) -> np.ndarray | None:
    """A whole column at once, with NaN where it is empty. None unless all are numbers, or digits with this mark."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        text = "".join(cells)
        if not mark or not text.isascii() or text.encode().translate(None, b"0123456789-" + mark.encode()):
            return None
        cells = [cell.replace(",", ".") for cell in cells] if mark == "," else cells
        cells = [cell or "nan" for cell in cells] if "" in cells else cells
    elif not kinds <= {float, int, type(None)}:
        return None
    try:
        values = np.fromiter(map(float, cells), float, len(cells)) if str in kinds else np.array(cells, float)
    except (ValueError, OverflowError):
        return None
    return None if (np.abs(values) >= LARGEST).any() else values


def decimal_mark(text: str) -> str:
    """The mark that this number proves to be the decimal one. `1,234` proves nothing: it may be a thousand."""
    position = max(text.rfind("."), text.rfind(","))
    if position < 0 or may_be_thousands(text) or text.count(text[position]) > 1 or to_number(text) is None:
        return ""
    return text[position]


def may_be_thousands(text: str) -> bool:
    grouped = _GROUPED.fullmatch(plain_minus(text)) if text[-4:-3] in ".," else None
    return grouped is not None and grouped[2] in ".," and len(grouped[3]) == 3 and grouped[4] is None
