"""User-facing text. Every sentence passes through `tr`, so that it can be translated."""

from __future__ import annotations

from collections.abc import Iterable

_catalogue: dict[str, str] = {}


def tr(text: str, /, **values: object) -> str:
    """Translate a literal text, then fill in its `{placeholders}`. Users' text belongs in the values only."""
    return _catalogue.get(text, text).format(**values)


def listing(names: Iterable[str], most: int = 20) -> str:
    """Names joined by commas, cut short where a sentence could not hold them."""
    names = list(names)
    if len(names) <= most:
        return ", ".join(names)
    return tr("{names} and {count} more", names=", ".join(names[:most]), count=len(names) - most)
