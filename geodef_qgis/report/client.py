"""What the client's report of a site says. The HTML file, the PDF and the workbook only lay it out."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Union, cast

from ..common.findings import DOUBT, NOTE, Finding
from ..common.language import listing, tr
from ..common.log import Log
from ..monitoring.limits import DISPLACEMENT, QUANTITIES
from ..network.data import REFERENCE
from ..network.ids import to_ids
from ..site.contents import NEW_ZERO, date_text
from ..site.decisions import in_words
from ..site.gauges import GaugeState
from ..site.points import GREEN, LEVEL_OF, PointState, alert_in_words, level_in_words, rank
from ..site.state import SiteState
from ..structure.gauges import Reading
from ..structure.kinds import kind_in_words
from .layers.layer import Layer
from .layers.site import by_group, campaigns_layer, colour_of, rate_unit
from .summary import Summary
from .words import field_title, value_word

Cell = Union[str, float, None]
# These are about how the work was done, and stand in the surveyor's part.
_TECHNICAL = ("outlier_removed", "campaign_joined", "limit_too_fine", "event_unused")


@dataclass
class Row:
    """A `level` colours the last cell. Rows of one `group` stand under its name, and a `remark` below its row."""

    cells: list[Cell]
    level: str = ""
    group: str = ""
    remark: str = ""


@dataclass
class Sheet:
    """`spans` stand above the header, each with its number of columns. Numbers have `decimals`."""

    title: str
    header: list[str]
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    spans: list[tuple[str, int]] = field(default_factory=list)
    decimals: int = 1


@dataclass
class ClientReport:
    """`front` has the headings and sentences of the first page, after the verdict."""

    summary: Summary
    title: str
    title_block: str
    front: list[tuple[str, list[str]]]
    points: Sheet
    gauges: Sheet
    surveyors: list[Sheet]

    @property
    def clients(self) -> list[Sheet]:
        return [self.points, self.gauges] if self.gauges.rows else [self.points]


def site_summary(state: SiteState) -> Summary:
    calm = "green" if state.is_clear else "calm" if state.series is None and not state.log.doubts else "warning"
    period = tr("Survey {number} of {date}", number=len(state.dates), date=state.date)
    summary = Summary(state.verdict, calm if state.status == GREEN else state.status, state.contents.settings.name)
    summary.period, summary.key = period, "site"
    summary.first, summary.last = date_text(state.dates[0]), state.date
    summary.movements = [one.text for one in state.news]
    summary.unchecked = [tr("Nothing is known of the ground between the points.")]
    if state.series is not None and state.series.parameters:
        summary.unchecked.insert(0, tr("A movement that all reference points share cannot be seen."))
    return summary


def client_report(state: SiteState, layers: dict[str, Layer], log: Log, summary: Summary) -> ClientReport:
    in_news = {name for one in state.news if one.code in ("level_rose", "alert_returned") for name in one.ids}
    standing = sorted((one for one in state.watched.values() if one.reached), key=lambda one: -rank(one.level))
    doubts = [one for one in _single_findings(log) if one.severity == DOUBT and one.code != "missing_from_last_epoch"]
    news = [one.text for one in state.news if one.severity != DOUBT and one.code not in _TECHNICAL]
    front = [
        (tr("What is new"), news or [tr("No level has changed, and nothing else is new.")]),
        (
            tr("Alerts that still stand"),
            [_standing(point) for point in standing if point.id not in in_news or point.is_acknowledged],
        ),
        (tr("What is not certain"), [one.text for one in doubts]),
    ]
    rows = {row["id"]: row for row in layers["CLASSIFICATION"].rows}
    sheets = [_values(state, rows), _decisions(state), _campaigns(state), _findings(log)]
    sheets[0].notes = _method(state, summary)
    return ClientReport(
        summary,
        tr("Monitoring report: {site}", site=summary.site),
        state.contents.settings.title_block,
        [(title, lines) for title, lines in front if lines],
        _points(state, rows),
        _gauges(state),
        [sheet for sheet in sheets if sheet.rows],
    )


def _single_findings(log: Log) -> list[Finding]:
    return [one for merged in log.findings for one in (merged.details if merged.severity == DOUBT else ()) or (merged,)]


def _standing(point: PointState) -> str:
    return " ".join(filter(None, [alert_in_words(point), _age(point), _acknowledged(point)]))


def _age(point: PointState) -> str:
    return tr("Last measured on {date}.", date=date_text(point.dates[-1])) if point.is_overdue else ""


def _acknowledged(point: PointState) -> str:
    if not (point.is_acknowledged and (decision := point.acknowledgement)):
        return ""
    return tr("Acknowledged on {date}: {reason}", date=decision.time[:10], reason=decision.reason)


def _points(state: SiteState, values: dict[str, dict[str, Any]]) -> Sheet:
    rows = []
    for group, points in by_group(state).items():
        limits = {_limits_in_words(point) for point in points}
        heading = ": ".join(filter(None, [group, *limits])) if len(limits) == 1 else group
        for point in points:
            row, is_first = values[point.id], point.track is None
            cells: list[Cell] = [point.id, _horizontal(row["de_mm"], row["dn_mm"]), row["du_mm"]]
            cells += [None, None] if is_first else [_horizontal(row["pde_mm"], row["pdn_mm"]), row["pdu_mm"]]
            sizes = "/".join("–" if row[name] is None else f"{row[name]:.4g}" for name in ("amber_mm", "red_mm"))
            cells += [row["rate"], sizes.replace("–/–", ""), value_word(colour_of(point))]
            remarks = [*_remarks(state, point), _limits_in_words(point) * (len(limits) > 1)]
            rows.append(Row(cells, colour_of(point), heading, " ".join(filter(None, remarks))))
    across, up = tr("Horiz."), tr("Height")
    notes = [
        tr("Horiz. is the distance moved in plan. A height with a minus sign has sunk."),
        tr("The speed is the present one, in the direction that has the limit. Limits are given as amber/red."),
    ]
    if sigmas := [row[name] for row in values.values() for name in ("se_mm", "sn_mm", "su_mm") if row[name]]:
        size = 2 * sorted(sigmas)[len(sigmas) // 2]
        notes.append(tr("A single value is good to about ±{size:.1f} mm, so a smaller one may be noise.", size=size))
    return Sheet(
        tr("Each point"),
        [tr("Point"), across, up, across, up, rate_unit(state)[0], "mm", tr("Level")],
        rows,
        notes,
        [
            ("", 1),
            (tr("Since the zero, mm"), 2),
            (tr("Since the survey before, mm"), 2),
            (tr("Speed"), 1),
            (tr("Limits"), 1),
            ("", 1),
        ],
    )


def _gauges(state: SiteState) -> Sheet:
    """By kind, the gravest kind first."""
    (unit, years), rows = rate_unit(state), []
    kinds: dict[str, list[GaugeState]] = {}
    for gauge in state.gauges.values():
        kinds.setdefault(gauge.group, []).append(gauge)
    for kind, gauges in sorted(kinds.items(), key=lambda entry: -max(rank(one.level) for one in entry[1])):
        limits = {_limits_in_words(gauge) for gauge in gauges}
        title = f"{kind_in_words(kind).capitalize()}, {gauges[0].unit}"
        heading = ": ".join(filter(None, [title, *limits])) if len(limits) == 1 else title
        for gauge in gauges:
            reading = cast(Reading, gauge.reading)
            numbers = (reading.value, 2 * reading.sigma, gauge.since_previous[2], reading.speed * years)
            cells = [1000 * float(number) if math.isfinite(number) else None for number in numbers]
            remarks = [_age(gauge), _acknowledged(gauge), *_alert_remarks(gauge), _shape_in_words(reading)]
            remark = " ".join(filter(None, [*remarks, _limits_in_words(gauge) * (len(limits) > 1)]))
            rows.append(Row([gauge.id, *cells, value_word(colour_of(gauge))], colour_of(gauge), heading, remark))
    header = [tr("Name"), tr("Since the zero"), "±", tr("Since the survey before")]
    header += [f"{tr('Speed')} {unit.removeprefix('mm')}", tr("Level")]
    notes = [
        tr("These are changes since the zero survey, worked out from the points. A smaller one than ± may be noise.")
    ]
    return Sheet(tr("Pairs and gauges"), header, rows, notes, decimals=2)


def _shape_in_words(reading: Reading) -> str:
    if not (reading.changed and reading.at):
        return ""
    shape = f"{value_word(reading.shape).capitalize()}. " if reading.shape else ""
    return shape + tr("It is largest at {id}.", id=reading.at)


def _horizontal(east: float | None, north: float | None) -> float | None:
    return None if east is None and north is None else math.hypot(east or 0.0, north or 0.0)


def _limits_in_words(point: PointState) -> str:
    parts = []
    for limits in point.limits:
        for quantity in filter(limits.of, QUANTITIES):
            sizes = dict(reversed(limits.of(quantity).items()))
            levels = " / ".join(level_in_words(LEVEL_OF[name]) for name in sizes)
            numbers = " / ".join(f"{1000 * size:.4g}" for size in sizes.values())
            amount = point.amount_in_words(numbers, quantity, limits.way, limits.window_days)
            parts.append(tr("{levels} at {amount}", levels=levels, amount=amount))
    return "; ".join(parts)


def _alert_remarks(point: PointState) -> list[str]:
    remarks = []
    if point.reached and point.reached[0].quantity != DISPLACEMENT:
        remarks.append(alert_in_words(point))
    if point.near:
        remarks.append(tr("Close to the {level} limit.", level=level_in_words(LEVEL_OF[point.near.limit])))
    return remarks


def _remarks(state: SiteState, point: PointState) -> list[str]:
    remarks = [_age(point), _acknowledged(point), *_alert_remarks(point)]
    if point.dates[0] > state.dates[0]:
        is_decided = any(one.subject == point.id for one in state.contents.decided(NEW_ZERO))
        date = date_text(point.dates[0])
        remarks.append(
            tr("New zero on {date}.", date=date) if is_decided else tr("First measured on {date}.", date=date)
        )
    if not point.is_overdue and len(point.dates) > 1 and point.dates[-2] < state.dates[-2]:
        remarks.append(tr("Its reading before is that of {date}.", date=date_text(point.dates[-2])))
    if any(not event.movement and point.id in to_ids(event.ids or ()) for event in state.events):
        remarks.append(tr("The jump to its new mark is taken out."))
    if point.role == REFERENCE and point.moved:
        remarks.append(tr("It has moved, and is no longer relied on."))
    return remarks


def _values(state: SiteState, values: dict[str, dict[str, Any]]) -> Sheet:
    names = ("de_mm", "dn_mm", "du_mm", "se_mm", "sn_mm", "su_mm")
    rows = [
        Row([point.id, *(values[point.id][name] for name in names), value_word(values[point.id]["status"])])
        for points in by_group(state).values()
        for point in points
        if point.track
    ]
    return Sheet(tr("Displacements and their sigmas"), [tr("Point"), *map(field_title, names), tr("Status")], rows)


def _method(state: SiteState, summary: Summary) -> list[str]:
    if state.series is None:
        return []
    text = tr(
        "Each survey was adjusted by least squares, and all were analysed together. The tests of the whole job share "
        "one α of {alpha:g} %.",
        alpha=100 * state.series.settings.alpha,
    )
    base = [f"{tr('Stable base')}: {listing(state.series.base, 30)}."] if state.series.base else []
    return [text, *base, *summary.unchecked]


def _decisions(state: SiteState) -> Sheet:
    rows = [
        Row(
            [str(one.number), one.time[:16], in_words(one), one.reason],
            remark=one.undone and tr("Taken back on {date}: {reason}", date=one.undone[:16], reason=one.undo_reason),
        )
        for one in state.contents.decisions
    ]
    return Sheet(tr("Decisions"), [tr("No."), tr("Time"), tr("Decision"), tr("Reason")], rows)


def _campaigns(state: SiteState) -> Sheet:
    layer = campaigns_layer(state)
    rows = [
        Row([row["date"], row["file"], value_word(row["state"]), row["added"][:10]]) for row in reversed(layer.rows)
    ]
    return Sheet(layer.title, [tr("Date"), tr("File"), tr("State"), tr("Added")], rows)


def _findings(log: Log) -> Sheet:
    rows = [
        Row([f"{one.text} [{one.code}]"], group=value_word(one.severity).capitalize())
        for one in log.findings
        if one.severity != NOTE or one.code not in ("columns_read", "columns_unused", "points_unobserved")
    ]
    return Sheet(tr("Findings"), [tr("Finding")], rows)
