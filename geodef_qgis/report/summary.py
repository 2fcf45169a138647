"""What the structure's owner needs of a result. It begins each report, and is stored with each layer."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from ..common.findings import DOUBT
from ..common.language import listing, tr
from ..common.log import Log
from ..common.version import VERSION
from ..comparison.result import Comparison
from ..congruence.methods import method_title
from ..imprecision.assess import ImprecisionResult
from ..monitoring.history.motion import OFFSET
from ..monitoring.now.forecast import FAILURE
from ..monitoring.result import Series
from ..planning.sights.result import Plan
from ..structure.bodies.result import Bodies
from ..structure.gauges import Gauges
from ..structure.kinds import kind_in_words
from ..structure.result import Derived
from .body_words import slip_in_words
from .figures.sections import section_figures
from .layers.canvas import DIAGRAM
from .layers.layer import Layer
from .layers.series_tables import date_text
from .movements import in_plain_words, movements
from .opinions import which_to_believe
from .words import value_word

_MOST_NAMED = 10
_GRAVE = {"status": ("changed", "strained", "displaced"), "tilted": ("yes",), "state": ("above", "possible")}


@dataclass
class Summary:
    """`findings` are severity, code and text. `run` tells one run's layers from another's, and `files` finds them.

    `method` is for people, and `key` names it for models. `first` and `last` are dates, or the names of undated
    epochs. `sections` are drawings in SVG.
    """

    verdict: str = ""
    gravity: str = "calm"
    site: str = ""
    author: str = ""
    period: str = ""
    version: str = VERSION
    movements: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    map_notes: list[str] = field(default_factory=list)
    findings: list[list[str]] = field(default_factory=list)
    diagram: bool = False
    run: str = ""
    files: dict[str, str] = field(default_factory=dict)
    method: str = ""
    key: str = ""
    first: str = ""
    last: str = ""
    believe: list[str] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)

    @property
    def doubts(self) -> list[str]:
        return [text for severity, _, text in self.findings if severity == DOUBT]

    @property
    def byline(self) -> str:
        author = self.author and tr("Prepared by {name}", name=self.author)
        run = self.run and tr("run {code}", code=self.run[:8])
        return "  ·  ".join(filter(None, (self.site, self.period, self.method, author, f"GeoDef {self.version}", run)))

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> Summary:
        """Fields of a later release are passed over."""
        known = {one.name for one in fields(cls)}
        return cls(**{name: value for name, value in json.loads(text).items() if name in known})


def summarise(result: Any, verdict: str, layers: dict[str, Layer], log: Log) -> Summary:
    summary = Summary(verdict, "warning" if log.doubts else "calm")
    summary.diagram = any(layer.frame is DIAGRAM for layer in layers.values())
    result = result.comparison if isinstance(result, ImprecisionResult) else result
    source = result.source if isinstance(result, Derived) else result
    if isinstance(source, (Comparison, Series)):
        _name_the_run(summary, source)
    if isinstance(result, Derived):
        rows = [row for layer in layers.values() for row in layer.rows if row.get("current") != "no"]
        if any(row.get(name) in values for row in rows for name, values in _GRAVE.items()) or any(
            "area_m2" in row for row in rows
        ):
            summary.gravity = "alarm"
        if isinstance(result, Gauges):
            _of_gauges(summary, result)
        if isinstance(result, Bodies):
            _of_bodies(summary, result, layers)
        summary.key = type(result).__name__.lower()
        summary.unchecked = [tr("Nothing is known of the ground between the points.")]
        if "CONTOURS" in layers:
            summary.unchecked = [
                tr("Between the points, the ground is taken to bend smoothly. A crack would not be seen.")
            ]
        return summary
    if isinstance(result, Comparison):
        grave, notable = bool(result.displaced), bool(result.borderline or result.unexplained)
    elif isinstance(result, Series):
        grave = any(row["alert"] in ("alarm", "possible alarm") for row in layers["CLASSIFICATION"].rows)
        grave |= any(one.limit == FAILURE and one.date for one in result.forecasts)
        notable = bool(result.displaced) or any(result.counts.values())
    elif isinstance(result, Plan):
        summary.period, summary.key = result.network.name, "plan"
        summary.gravity = "warning" if result.missing else summary.gravity
        return summary
    else:
        summary.period = getattr(result, "name", "")
        summary.first = summary.last = getattr(result, "date", None) or summary.period
        return summary
    rows = layers["CLASSIFICATION"].rows
    summary.gravity = "alarm" if grave else "warning" if notable else summary.gravity
    summary.movements, summary.sections = movements(rows), section_figures(layers["CLASSIFICATION"])
    if isinstance(result, Comparison):
        summary.believe = which_to_believe(result)
    if isinstance(result, Series):
        summary.movements += _replaced_marks(result, rows)
    summary.unchecked, summary.map_notes = _not_checked(result, rows), map_notes(layers)
    return summary


def _of_gauges(summary: Summary, result: Gauges) -> None:
    readings = sorted(result.readings.values(), key=lambda one: one.urgency)
    if any(one.gauge.limits for one in readings):
        is_notable = result.doubts or any(one.alerts for one in readings)
        summary.gravity = "alarm" if result.alerted("alarm", "possible alarm") else "warning" if is_notable else "calm"
    for reading in [one for one in readings if one.alerts or one.changed][:_MOST_NAMED]:
        gauge, half = reading.gauge, result.interval_factor * reading.sigma
        size = f"{1000 * reading.value:+.2f} ± {1000 * half:.2f} {gauge.unit}"
        parts = [f"{kind_in_words(gauge.kind)} {size}", value_word(reading.shape), value_word(reading.alert)]
        summary.movements.append(f"{gauge.name}: {', '.join(filter(None, parts))}.")


def _of_bodies(summary: Summary, result: Bodies, layers: dict[str, Layer]) -> None:
    for row in layers["BODIES"].rows[:_MOST_NAMED]:
        summary.movements.append(
            tr("Body {body}, of {count} points: {words}.", body=row["body"], count=row["count"], words=row["words"])
        )
    summary.movements += [slip_in_words(slip) for slip in result.slips[:_MOST_NAMED]]
    summary.map_notes = [tr("An outline only joins a body's points. Where the body ends between points is not known.")]
    if isinstance(result.source, Series):
        summary.first, summary.last = (date_text(result.source, number) for number in result.epochs)
        summary.period = tr("{first} to {last}", first=summary.first, last=summary.last)


def _replaced_marks(result: Series, rows: list[dict[str, Any]]) -> list[str]:
    """Their raw readings would tell the owner another story."""
    replaced = [row for row in rows if any(event.kind == OFFSET for event in result.tracks[row["id"]].motion.events)]
    sentences = []
    for row in replaced[:_MOST_NAMED]:
        words = in_plain_words({**row, "rate": None, "alert": None})
        sentences.append(tr("{id}: its mark was replaced. Without that jump, it {words}", id=row["id"], words=words))
    return sentences


def _name_the_run(summary: Summary, result: Comparison | Series) -> None:
    if isinstance(result, Series):
        summary.first, summary.last = date_text(result, 0), date_text(result, len(result.dates) - 1)
        summary.key, title = "series", tr("Monitoring series")
    else:
        summary.first, summary.last = (epoch.date or epoch.name for epoch in (result.first, result.second))
        summary.key, title = "analyse" if result.opinions else result.method, method_title(result.method)
        if result.figures.get("fell_back"):
            title = tr("{method}, which failed and fell back to {other}", method=title, other=method_title("iwst"))
    summary.period = tr("{first} to {last}", first=summary.first, last=summary.last)
    summary.method = tr("Method: {name}", name=title)


def _not_checked(result: Comparison | Series, rows: list[dict[str, Any]]) -> list[str]:
    sentences = []
    if all(row["du_mm"] is None for row in rows):
        sentences.append(tr("Heights were not compared."))
    if all(row["de_mm"] is None for row in rows):
        sentences.append(tr("Horizontal positions were not compared."))
    if lost := [row["id"] for row in rows if row["status"] == "not compared" and row["role"] != "station"]:
        sentences.append(tr("These points were not compared: {ids}.", ids=listing(lost, 10)))
    if alone := [row["id"] for row in rows if row.get("unchecked") == "yes"]:
        sentences.append(tr("No second measurement checks these points: {ids}.", ids=listing(alone, 10)))
    watched = [row for row in rows if row["role"] == "object" and row["status"] != "not compared"] or rows
    for name in ("mdd_up_mm", "mdd_pl_mm"):
        if sizes := [row[name] for row in watched if row.get(name)]:
            span = "–".join(dict.fromkeys(f"{end(sizes):.1f}" for end in (min, max)))
            sentences.append(
                tr("A change of height below {size} mm could be missed.", size=span)
                if name == "mdd_up_mm"
                else tr("A horizontal movement below {size} mm could be missed.", size=span)
            )
    if isinstance(result, Series):
        tracks, last = result.tracks.values(), len(result.dates) - 1
        if absent := [track.id for track in tracks if track.epochs[-1] < last]:
            sentences.append(tr("These points were not in the last survey: {ids}.", ids=listing(absent, 10)))
        every = [limits for track in tracks for limits in track.all_limits]
        if not any(limits.is_set for limits in every):
            sentences.append(tr("No limits were given, so no alert could be raised."))
    if result.parameters:
        sentences.append(tr("A movement that all reference points share cannot be seen."))
    return [*sentences, tr("Nothing is known of the ground between the points.")]


def map_notes(layers: dict[str, Layer]) -> list[str]:
    """How to read the map of a comparison or a series."""
    rates, regions = "VELOCITIES" in layers, layers["ELLIPSES"].rows
    notes = []
    if any(row["component"] == "plan" for row in regions):
        notes.append(
            tr("Arrows are the velocities now.")
            if rates
            else tr(
                "Arrows and ellipses are drawn {factor} times their true size.", factor=f"{regions[0]['factor']:.10g}"
            )
        )
        if not rates:
            notes.append(tr("A point moved if it lies outside the ellipse around its arrow's tip."))
    if any(row["component"] == "height" for row in regions):
        notes.append(tr("Coloured discs show the change of height since the first survey."))
        if len(notes) > 2 and not rates:
            notes.append(tr("The test joins plan and height, so a point can fail it while inside its ellipse."))
    if levels := sorted({f"{math.floor(1000 * row['confidence'] + 1e-6) / 10:g}" for row in regions}, key=float):
        notes.append(
            tr("Confidence level of one point: {level} %.", level="–".join(dict.fromkeys((levels[0], levels[-1]))))
        )
    return [*notes, tr("The numbers are displacements in mm; one with a sign is a change of height.")]
