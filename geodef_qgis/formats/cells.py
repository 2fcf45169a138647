"""Numbers as people type them."""

from __future__ import annotations

import re

EMPTY = frozenset({"", "null", "none", "na", "n/a", "#n/a", "#nv", "nan", "-", "–", "—", "\\n"})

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
