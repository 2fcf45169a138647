"""The looks that the QGIS styles and the report share, in Okabe and Ito's colours for colour-blind readers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..language import tr

BLUE, VERMILION, ORANGE, GREEN, PURPLE, SKY = "#0072b2", "#d55e00", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"
GREY, INK = "#8c8c8c", "#222222"
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK)
SHAPES = ("triangle", "square", "circle", "diamond", "pentagon")


@dataclass(frozen=True)
class Look:
    """How the rows with these attribute values are drawn. For a line, `shape` is arrow, bar, line or dashed."""

    label: str
    where: Mapping[str, object]
    colour: str
    shape: str = "circle"
    size: float = 1.0

    def matches(self, row: dict[str, object]) -> bool:
        return all(row.get(name) == value for name, value in self.where.items())


def looks(style: str, rows: list[dict[str, object]]) -> list[Look]:
    """The classes of a style that occur in these rows. A row takes the first that matches."""
    every = _groups(rows) if style == "groups" else _looks()[style]
    used = {next((number for number, look in enumerate(every) if look.matches(row)), -1) for row in rows}
    return [look for number, look in enumerate(every) if number in used]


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


def _looks() -> dict[str, list[Look]]:
    moved, still = {"status": "displaced"}, {"status": "stable"}
    plan, height = {"component": "plan"}, {"component": "height"}
    return {
        "classification": [
            Look(tr("Borderline point"), {**still, "borderline": "yes"}, ORANGE, "pentagon", 1.2),
            Look(tr("Stable reference point"), {**still, "role": "reference"}, BLUE, "triangle", 1.3),
            Look(tr("Stable object point"), still, BLUE, "circle", 0.9),
            Look(tr("Displaced reference point"), {**moved, "role": "reference"}, VERMILION, "diamond", 1.4),
            Look(tr("Displaced object point"), moved, VERMILION, "square", 0.95),
            Look(tr("Not compared"), {}, GREY, "cross", 0.8),
        ],
        "vectors": [
            Look(tr("Horizontal, point displaced"), {**plan, **moved}, VERMILION, "arrow", 1.5),
            Look(tr("Horizontal, point stable"), plan, BLUE, "arrow", 0.6),
            Look(tr("Up or down, point displaced"), {**height, **moved}, PURPLE, "bar", 1.5),
            Look(tr("Up or down, point stable"), height, SKY, "bar", 1.0),
        ],
        "ellipses": [
            Look(tr("Height interval"), height, GREY),
            Look(tr("Ellipse of a displaced point"), moved, VERMILION),
            Look(tr("Ellipse of a stable point"), still, BLUE),
            Look(tr("Ellipse"), {}, BLUE),
        ],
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
        "detectable": [
            Look(tr("Misses the required size"), {"status": "misses"}, VERMILION, "square", 0.95),
            Look(tr("Meets the required size"), {"status": "meets"}, BLUE, "circle", 0.9),
            Look(tr("Point"), {}, BLUE, "circle", 0.9),
        ],
        "detectable regions": [
            Look(tr("Detectable shift of a block"), {"role": "block"}, GREEN),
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
