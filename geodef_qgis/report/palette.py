"""The looks that the QGIS styles and the report share, in Okabe and Ito's colours for colour-blind readers."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..common.language import tr

BLUE, VERMILION, ORANGE, GREEN, PURPLE, SKY = "#0072b2", "#d55e00", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"
GREY, INK, INDIGO, BROWN = "#8c8c8c", "#222222", "#332288", "#8c510a"
RED = "#c1121f"  # darker than amber, and drawn with another shape
LEVEL_FILLS = {"green": "#d5f0e3", "amber": "#ffe2a8", "red": "#f7b9b4"}
GRAVITIES = {
    "calm": (BLUE, "#eef5fa"),
    "warning": (ORANGE, "#fff6e5"),
    "alarm": (VERMILION, "#fdeee3"),
}
GRAVITIES.update(
    green=(GREEN, LEVEL_FILLS["green"]), amber=(ORANGE, LEVEL_FILLS["amber"]), red=(RED, LEVEL_FILLS["red"])
)
# From Brewer's purple to green, which colour-blind readers can tell apart too.
_ROSE, _SANK = ("#bfe5ba", "#6dbb72", "#1b7837"), ("#d9c2e0", "#a47fb5", "#762a83")
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK)
POINT_STYLES = ("classification", "imprecision", "state")
SHAPES = ("triangle", "square", "circle", "diamond", "pentagon")


@dataclass(frozen=True)
class Look:
    """How the rows with these attribute values are drawn. For a line, `shape` is arrow, bar, line or dashed.

    A class that is not `shown` can be switched on in QGIS.
    """

    label: str
    where: Mapping[str, object]
    colour: str
    shape: str = "circle"
    size: float = 1.0
    shown: bool = True

    def matches(self, row: dict[str, object]) -> bool:
        return all(row.get(name) == value for name, value in self.where.items())


@dataclass(frozen=True)
class Halo:
    """A disc behind the points whose height changed by `least` mm or more, up or down as its sign says."""

    label: str
    least: float
    most: float
    colour: str

    def matches(self, row: dict[str, Any]) -> bool:
        return abs(self.least) <= math.copysign(1, self.least) * clear_height(row) < abs(self.most)


def clear_height(row: dict[str, Any]) -> float:
    """The change of height of a point that moved, if it exceeds two sigmas. Else zero, so that noise has no colour."""
    up = row.get("du_mm") or 0.0
    return up if row.get("status") != "stable" and abs(up) > 2 * (row.get("su_mm") or 0.0) else 0.0


def clear_in_plan(row: dict[str, Any]) -> bool:
    return any(abs(row.get(f"d{axis}_mm") or 0.0) > 2 * (row.get(f"s{axis}_mm") or 0.0) for axis in "en")


def crowding(count: int) -> float:
    """What to multiply the size of symbols by, among this many points."""
    return max(0.45, min(1.0, 150 / max(count, 1)) ** 0.5)


def height_leads(row: dict[str, Any]) -> bool:
    """The change of height says more than the whole length: it is the surer part, and no small one."""
    up, plan = abs(row["du_mm"] or 0.0), [abs(row[f"d{axis}_mm"] or 0.0) for axis in "en"]
    surer = all(
        up / (row.get("su_mm") or 1.0) >= size / (row.get(f"s{axis}_mm") or 1.0) for axis, size in zip("en", plan)
    )
    return up > 0 and surer and up >= 0.4 * math.hypot(*plan)


def halos(style: str, rows: list[dict[str, Any]]) -> list[Halo]:
    """The classes that occur, from the highest down."""
    largest = max((abs(clear_height(row)) for row in rows), default=0.0) if style in POINT_STYLES else 0.0
    if not largest:
        return []
    power = 10.0 ** math.floor(math.log10(largest / 5))
    step = min(share * power for share in (1, 2, 2.5, 5, 10) if share * power >= largest / 5)
    every = []
    for sign, number in ((1, 3), (1, 2), (1, 1), (-1, 1), (-1, 2), (-1, 3)):
        least, most = number * step, math.inf if number == 3 else (number + 1) * step
        size = {1: f"< {most:g}", 2: f"{least:g}–{most:g}", 3: f"≥ {least:g}"}[number]
        label = tr("Rose {size} mm", size=size) if sign > 0 else tr("Sank {size} mm", size=size)
        least = least if number > 1 else step / 4
        every.append(Halo(label, sign * least, sign * most, (_ROSE if sign > 0 else _SANK)[number - 1]))
    return [halo for halo in every if any(map(halo.matches, rows))]


def looks(style: str, rows: list[dict[str, object]]) -> list[Look]:
    """The classes of a style that occur in these rows. A row takes the first that matches, and it lies on top."""
    made = {"groups": _groups, "bodies": _bodies, "members": _members}
    every = made[style](rows) if style in made else _looks()[style]
    used = {next((number for number, look in enumerate(every) if look.matches(row)), -1) for row in rows}
    return [look for number, look in enumerate(every) if number in used]


def marker_properties(look: Look) -> dict[str, str]:
    """Those of a simple marker in QGIS."""
    hollow = look.shape.startswith(("ring", "cross"))
    return {
        "name": {"cross": "cross2"}.get(look.shape, look.shape.split()[-1]),
        "size": str(3.0 * look.size),
        "color": "0,0,0,0" if hollow else look.colour,
        "outline_color": look.colour if hollow else "white",
        "outline_width": "0.45" if hollow else "0.25",
    }


def _groups(rows: list[dict[str, object]]) -> list[Look]:
    models = dict.fromkeys((row["model"], row["best"]) for row in rows)
    return [
        Look(
            tr("Model {number}: stable", number=model) if best == "yes" else tr("Model {number}", number=model),
            {"model": model},
            SERIES[number % len(SERIES)],
            "ring " + SHAPES[number % len(SHAPES)],
            2.0,
        )
        for number, (model, best) in enumerate(models)
    ]


def _bodies(rows: list[dict[str, object]]) -> list[Look]:
    """Ink and grey are left to the points that are in no body."""
    names, colours = sorted({int(str(row["body"])) for row in rows if row["body"]}), SERIES[:-1]
    return [
        Look(tr("Body {body}", body=name), {"body": str(name)}, colours[(name - 1) % len(colours)]) for name in names
    ]


def _members(rows: list[dict[str, object]]) -> list[Look]:
    own = [
        Look(
            tr("Point of body {body}", body=look.where["body"]),
            look.where,
            look.colour,
            SHAPES[number % len(SHAPES)],
            1.1,
        )
        for number, look in enumerate(_bodies(rows))
    ]
    return [
        *own,
        Look(tr("Point that went its own way"), {"status": "displaced"}, INK, "ring diamond", 1.2),
        Look(tr("Not compared"), {"status": "not compared"}, GREY, "cross", 0.8),
        Look(tr("Stable"), {}, GREY, "circle", 0.6),
    ]


def _looks() -> dict[str, list[Look]]:
    moved, still = {"status": "displaced"}, {"status": "stable"}
    plan, height = {"component": "plan"}, {"component": "height"}
    return {
        "state": [
            Look(tr("Alarm"), {"alert": "alarm"}, VERMILION, "square", 1.3),
            Look(tr("Alarm not ruled out"), {"alert": "possible alarm"}, VERMILION, "ring square", 1.2),
            Look(tr("Warning"), {"alert": "warning"}, ORANGE, "diamond", 1.5),
            Look(tr("Warning not ruled out"), {"alert": "possible warning"}, ORANGE, "ring diamond", 1.4),
            Look(tr("Moved, no alert"), moved, BROWN, "pentagon", 1.2),
            Look(tr("Stable reference point"), {"role": "reference"}, BLUE, "triangle", 1.3),
            Look(tr("Stable object point"), {}, BLUE, "circle", 0.9),
        ],
        "levels": [
            Look(tr("Red"), {"colour": "red", "overdue": "no"}, RED, "square", 1.3),
            Look(tr("Red, not measured this time"), {"colour": "red"}, RED, "ring square", 1.3),
            Look(tr("Amber"), {"colour": "amber", "overdue": "no"}, ORANGE, "diamond", 1.5),
            Look(tr("Amber, not measured this time"), {"colour": "amber"}, ORANGE, "ring diamond", 1.5),
            Look(tr("Not measured this time"), {"overdue": "yes"}, INK, "ring circle", 1.0),
            Look(tr("Reference point that moved"), {**moved, "role": "reference"}, BROWN, "pentagon", 1.2),
            Look(tr("Reference point"), {"role": "reference"}, BLUE, "triangle", 1.3),
            Look(tr("Green"), {"colour": "green"}, GREEN, "circle", 1.0),
            Look(tr("Point without a limit"), {}, GREY, "circle", 1.0),
        ],
        "sites": [
            Look(tr("Not updated"), {"failed": 1}, RED, "ring square", 1.5),
            Look(tr("Red"), {"colour": "red"}, RED, "square", 1.5),
            Look(tr("Amber"), {"colour": "amber"}, ORANGE, "diamond", 1.7),
            Look(tr("Green"), {"clear": 1}, GREEN, "circle", 1.2),
            Look(tr("Green, but worth a look"), {}, GREEN, "ring circle", 1.2),
        ],
        "movements": [Look(tr("Horizontal movement, enlarged"), {}, INDIGO, "arrow", 1.1)],
        "velocities": [
            Look(tr("Horizontal velocity now"), {**plan, **moved}, INDIGO, "arrow", 1.5),
            Look(tr("Velocity of a stable point"), plan, SKY, "arrow", 0.6),
            Look(tr("Vertical velocity now"), height, PURPLE, "bar", 1.2, False),
        ],
        "velocity regions": [Look(tr("Height interval"), height, GREY, shown=False), Look(tr("Ellipse"), {}, INDIGO)],
        "classification": [
            Look(tr("Displaced reference point"), {**moved, "role": "reference"}, VERMILION, "diamond", 1.4),
            Look(tr("Displaced object point"), moved, VERMILION, "square", 0.95),
            Look(tr("Borderline point"), {**still, "borderline": "yes"}, ORANGE, "pentagon", 1.2),
            Look(tr("Stable reference point"), {**still, "role": "reference"}, BLUE, "triangle", 1.3),
            Look(tr("Stable object point"), still, BLUE, "circle", 0.9),
            Look(tr("Not compared"), {}, GREY, "cross", 0.8),
        ],
        "vectors": [
            Look(tr("Horizontal, point displaced"), {**plan, **moved}, VERMILION, "arrow", 1.5),
            Look(tr("Horizontal, point stable"), plan, BLUE, "arrow", 0.6),
            Look(tr("Up or down, point displaced"), {**height, **moved}, PURPLE, "bar", 1.5, False),
            Look(tr("Up or down, point stable"), height, SKY, "bar", 1.0, False),
        ],
        "ellipses": [
            # In plan, a bar for a change of height reads as a movement to the north or south.
            Look(tr("Height interval"), height, GREY, shown=False),
            Look(tr("Ellipse of a displaced point"), moved, VERMILION),
            Look(tr("Ellipse of a stable point"), still, BLUE),
            Look(tr("Ellipse"), {}, BLUE),
        ],
        "pairs": [
            Look(tr("Earlier epoch"), {"current": "no"}, GREY, "line", 1.0, False),
            Look(tr("Above a limit"), {"state": "above"}, VERMILION, "line", 3.0),
            Look(tr("Perhaps above a limit"), {"state": "possible"}, VERMILION, "dashed", 2.0),
            Look(tr("Pair that changed"), {"status": "changed"}, ORANGE, "line", 2.0),
            Look(tr("Stable pair"), {}, BLUE, "line", 0.8),
        ],
        "gauges": [
            Look(tr("Gauge over its red limit"), {"alert": "alarm"}, RED, "line", 3.0),
            Look(tr("Gauge over its amber limit"), {"alert": "warning"}, ORANGE, "line", 2.2),
            Look(tr("Gauge close to its red limit"), {"alert": "possible alarm"}, RED, "dashed", 1.4),
            Look(tr("Gauge close to its amber limit"), {"alert": "possible warning"}, ORANGE, "dashed", 1.4),
            Look(tr("Gauge that changed"), {"status": "changed"}, PURPLE, "line", 0.9),
            Look(tr("Stable gauge"), {}, SKY, "line", 0.6),
        ],
        "strain": [
            Look(tr("Strained triangle"), {"status": "strained"}, VERMILION),
            Look(tr("Tilted triangle"), {"tilted": "yes"}, PURPLE),
            Look(tr("Stable triangle"), {}, GREY),
        ],
        "crosses": [
            Look(tr("Strain that is not significant"), still, GREY, "line", 0.7),
            Look(tr("Extension"), {"kind": "extension"}, VERMILION, "line", 1.8),
            Look(tr("Compression"), {}, BLUE, "line", 1.8),
        ],
        "profile": [
            Look(tr("Earlier epoch"), {"current": "no"}, GREY, "cross", 0.8, False),
            Look(tr("Displaced"), moved, VERMILION, "square", 0.95),
            Look(tr("Stable"), {}, BLUE, "circle", 0.9),
        ],
        "slips": [
            Look(tr("Slip between two bodies"), {"slipped": "yes"}, RED, "line", 2.2),
            Look(tr("Neighbours without a slip"), {}, GREY, "dashed", 1.0),
        ],
        "sights": [
            Look(tr("Sight from a new set-up"), {"status": "new set-up"}, VERMILION, "arrow", 1.3),
            Look(tr("Further sight"), {"status": "further"}, GREEN, "arrow", 1.3),
            Look(tr("Sight to measure once more"), {"status": "again"}, INDIGO, "arrow", 1.0),
            Look(tr("Sight that can be spared"), {"status": "spare"}, PURPLE, "dashed", 0.7),
            Look(tr("Given sight"), {}, "#b8b8b8", "line", 0.45),
        ],
        "marks": [Look(tr("Point"), {}, INK, "circle", 0.6)],
        "axis": [Look(tr("Axis"), {}, INK, "dashed", 0.8)],
        "contours": [
            Look(tr("Contour of a rise"), {"kind": "rose"}, _ROSE[2], "line", 0.8),
            Look(tr("Contour of a settlement"), {"kind": "sank"}, _SANK[2], "line", 0.8),
            Look(tr("Contour of horizontal movement"), {}, INDIGO, "line", 0.8),
        ],
        "significant": [Look(tr("Significant movement"), {}, VERMILION, "patch")],
        "scale": [Look(tr("Reference arrow"), {}, INK, "arrow", 1.2)],
        "blocks": [Look(tr("Displaced block"), moved, ORANGE), Look(tr("Stable block"), {}, SKY)],
        "adjusted": [
            Look(tr("Fixed point"), {"status": "fixed"}, INK, "triangle", 1.3),
            Look(tr("Free station"), {"role": "station"}, GREY, "cross", 0.8),
            Look(tr("Point"), {}, BLUE, "circle", 0.9),
        ],
        "epoch": [Look(tr("Free station"), {"role": "station"}, GREY, "cross", 0.8), Look(tr("Point"), {}, BLUE)],
        "residuals": [
            Look(tr("Suspect observation"), {"status": "suspect"}, VERMILION, "line", 2.0),
            Look(tr("Observation that nothing checks"), {"status": "unchecked"}, ORANGE, "dashed", 0.8),
            Look(tr("Observation"), {}, "#b8b8b8", "line", 0.35),
        ],
        "loops": [
            Look(tr("Loop that does not close"), {"status": "suspect"}, VERMILION, "line", 2.0),
            Look(tr("Loop"), {}, "#b8b8b8", "line", 0.6),
        ],
        "detectable": [
            Look(tr("Misses the required size"), {"status": "misses"}, VERMILION, "square", 0.95),
            Look(tr("Meets the required size"), {"status": "meets"}, BLUE, "circle", 0.9),
            Look(tr("Free station"), {"role": "station"}, GREY, "cross", 0.8),
            Look(tr("Point"), {}, BLUE, "circle", 0.9),
        ],
        "detectable regions": [
            Look(tr("Detectable motion of a block"), {"role": "block"}, GREEN),
            Look(tr("Detectable deformation, too large"), {"status": "misses"}, VERMILION),
            Look(tr("Detectable deformation"), {}, BLUE),
        ],
        "imprecision": [
            Look(tr("Displaced beyond systematic errors"), moved, VERMILION, "square", 0.95),
            Look(tr("Explainable by systematic errors"), {"status": "explainable"}, ORANGE, "diamond", 1.4),
            Look(tr("Stable"), still, BLUE, "circle", 0.9),
            Look(tr("Not compared"), {}, GREY, "cross", 0.8),
        ],
    }
