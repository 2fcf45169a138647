"""What the title of a limit means. It is safety data, so a title counts only if each of its words is understood."""

from __future__ import annotations

import re
from typing import NamedTuple

from .vocabulary import POINT_COLUMNS, simplify, synonyms

ID_TITLES = {
    **{title: key for title, key in POINT_COLUMNS.items() if key == "id"},
    **synonyms(id="ids points location locations sensor gauge messpunkt messstelle"),
}
_LEVELS = synonyms(
    warning="warn amber yellow orange warnung warnwert gelb ostrzezenie ostrzegawczy avertissement aviso avviso",
    alarm="red alarmwert rot alarmowy alarme alarma allarme",
)
_FILLERS = {
    "limit",
    "level",
    "value",
    "threshold",
    "trigger",
    "grenzwert",
    "grenze",
    "displacement",
    "in",
    "per",
    "pro",
}
_ACTIONS = {"action", "actions", "response", "massnahme", "massnahmen", "dzialanie", "dzialania", "mesure", "accion"}
_SPEEDS = {"velocity", "speed", "rate", "geschwindigkeit"}
_MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0}
_IN_A_YEAR = {
    **dict.fromkeys(("a", "y", "yr", "year", "jahr", "rok"), 1.0),
    **dict.fromkeys(("month", "monat"), 12.0),
    **dict.fromkeys(("week", "woche"), 365.25 / 7),
    **dict.fromkeys(("d", "day", "tag"), 365.25),
    **dict.fromkeys(("h", "hour", "stunde"), 365.25 * 24),
}


class LimitTitle(NamedTuple):
    """`size` is a field of `Limits`, and `factor` brings the column's values to its unit."""

    size: str
    factor: float
    has_unit: bool


def _words(title: str) -> list[str]:
    words = [simplify(word) for word in re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z]{3})(?=mm$)", title[:80])]
    return [word for word in words if word and word not in _FILLERS]


def action_title(title: str) -> str | None:
    """ "warning_action" or "alarm_action", as for "Action at red". A plain "action" serves both limits."""
    words = _words(title)
    levels = [_LEVELS[word] for word in words if word in _LEVELS]
    # An "action level" is a size, in British contracts.
    if len(levels) > 1 or re.search("level|limit|value|trigger", title.lower()):
        return None
    if set(words) - {*_LEVELS, *_ACTIONS, "at", "on", "if", "bei"} or not _ACTIONS & set(words):
        return None
    return "_".join([*levels, "action"])


def limit_title(title: str) -> LimitTitle | None:
    """As in "alarm_mm", "Amber [cm]" or "Red limit (mm/day)"."""
    words = _words(title)
    levels, lengths, times = ([word for word in words if word in own] for own in (_LEVELS, _MILLIMETRES, _IN_A_YEAR))
    others = set(words) - {*levels, *lengths, *times}
    if len(levels) != 1 or len(lengths) > 1 or len(times) > 1 or not others <= (_SPEEDS if times else {"change"}):
        return None
    factor = (_MILLIMETRES[lengths[0]] if lengths else 1.0) * (_IN_A_YEAR[times[0]] if times else 1.0)
    quantity = "mm_per_year" if times else "change_mm" if others else "mm"
    return LimitTitle(f"{_LEVELS[levels[0]]}_{quantity}", factor, bool(lengths))
