"""One self-contained HTML page. Everything that passes through here is escaped, so users' text stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from ...common.findings import DOUBT, WARNING
from ...common.language import tr
from ...common.log import Log
from ...common.progress import allow_cancel
from ..figures.map import map_figure
from ..figures.plot import Plot, can_plot, svg_of
from ..layers.layer import Layer
from ..palette import GRAVITIES
from ..summary import Summary
from ..words import field_title, value_word

MOST_ROWS = 2500
_STYLE = """
body{font:15px/1.5 system-ui,"DejaVu Sans",sans-serif;color:#222;background:#fff;
max-width:64em;margin:2em auto;padding:0 1em}
h1{font-size:1.5em;margin-bottom:.4em}h2{font-size:1.2em;margin-top:1.8em;border-bottom:1px solid #ccc}h3{font-size:1em}
.verdict{font-size:1.2em;padding:.7em 1em;background:#eef5fa;border-left:6px solid #0072b2}
.doubts{padding:.6em 1em .6em 2em}.doubts,.doubted{background:#fdeee3;border-left:6px solid #d55e00}
.byline{color:#555;margin-top:0}.appendix{margin-top:2.5em;break-before:page}
code{font-size:.8em;color:#666;white-space:nowrap}
.warnings{background:#fff6e5;border-left:6px solid #e69f00;padding:.6em 1em .6em 2em}
.table{overflow-x:auto}table{border-collapse:collapse;font-size:.88em;margin:.5em 0}
th,td{padding:.2em .6em;border-bottom:1px solid #e2e2e2;text-align:left;vertical-align:top}th{background:#f4f4f4}
.number{text-align:right;font-variant-numeric:tabular-nums}td.number{white-space:nowrap}.marked{background:#fdeee3}
svg{max-width:100%;height:auto}figure{display:inline-block;vertical-align:top;
margin:.4em .4em .4em 0;break-inside:avoid}
"""
_MARKED = {"displaced", "rejected", "suspect", "misses", "above", "changed", "strained"}
_WORD_FIELDS = {
    "status",
    "role",
    "decision",
    "motion",
    "fits",
    "best",
    "state",
    "limit",
    "quantity",
    "signs",
    "explained",
    "classical",
    "unchecked",
    "borderline",
    "remedied",
    "error",
    "event",
    "alert",
    "component",
    "cause",
    "influence",
    "tilted",
    "signif",
    "speeds_up",
    "loop",
    "shape",
    "overdue",
    "slipped",
}


def format_value(name: str, value: Any) -> str:
    if value is None:
        return ""
    if not isinstance(value, float):
        return value_word(value) if name in _WORD_FIELDS else str(value)
    if name in ("p_value", "p_tilt", "fit_p", "level", "weight"):
        return f"{value:.2g}" if value >= 1e-12 else "< 1e-12"
    if name in ("east", "north", "up", "value"):
        return f"{value:.5f}"
    return f"{round(value, 2) + 0.0:.2f}" if abs(value) < 1e7 else f"{value:.3g}"


def _cell(layer: Layer, name: str, value: Any) -> str:
    """The value of an observation has many digits, and that of a gauge has not."""
    return format_value("size" if (layer.style, name) == ("gauges", "value") else name, value)


class Page:
    def __init__(self, title: str, summary: Summary, log: Log, first: Sequence[Sequence[Plot]] = ()) -> None:
        """`first` are groups of plots that stand right below the verdict."""
        self.title, self.log, self.summary = title, log, summary
        kind, (edge, fill) = "verdict doubted" if log.doubts else "verdict", GRAVITIES[summary.gravity]
        self.parts = [
            f'<h1>{escape(title)}</h1><p class="byline">{escape(summary.byline)}</p>',
            f'<p class="{kind}" style="border-color:{edge};background:{fill}">{escape(summary.verdict)}</p>',
        ]
        for plots in first:
            self.plot(*plots)
        if summary.movements:
            self.items(summary.movements)
        self._findings(DOUBT, tr("Doubts: the verdict may be wrong"), "doubts")
        if summary.believe:
            self.heading(tr("Which method to believe"))
            self.paragraph(" ".join(summary.believe))
        self._findings(WARNING, tr("Warnings"), "warnings")

    def owners_map(self, layers: Sequence[Layer]) -> None:
        self.heading(tr("Map"))
        self.figure(map_figure(layers, tr("Map")))
        self.paragraph(" ".join(self.summary.map_notes))
        for drawing in self.summary.sections:
            self.figure(drawing)

    def appendix(self) -> None:
        """End the owner's part."""
        self.heading(tr("What was not checked"))
        self.items(self.summary.unchecked)
        self.parts.append(f'<h1 class="appendix">{escape(tr("Appendix: the statistics"))}</h1>')

    def _findings(self, severity: str, title: str, kind: str) -> None:
        if entries := [f"<li>{escape(one.text)}</li>" for one in self.log.findings if one.severity == severity]:
            self.heading(title)
            self.parts.append(f'<ul class="{kind}">{"".join(entries)}</ul>')

    def _coded_findings(self) -> None:
        """The manual lists each by its code, which means nothing to an owner."""
        entries = [
            f"<li>{escape(value_word(one.severity).capitalize())}: {escape(one.text)} <code>{one.code}</code></li>"
            for one in self.log.findings
        ]
        if entries:
            self.heading(tr("All findings, with their codes"))
            self.parts.append(f"<ul>{''.join(entries)}</ul>")

    def heading(self, text: str, level: int = 2) -> None:
        self.parts.append(f"<h{level}>{escape(text)}</h{level}>")

    def paragraph(self, text: str) -> None:
        self.parts.append(f"<p>{escape(text)}</p>")

    def items(self, texts: Iterable[str]) -> None:
        self.parts.append("<ul>" + "".join(f"<li>{escape(text)}</li>" for text in texts) + "</ul>")

    def figure(self, svg: str) -> None:
        """`svg` comes from the figures of this package, which escape their own text."""
        self.parts.append(f"<figure>{svg}</figure>")

    def plot(self, *plots: Plot) -> None:
        if can_plot():
            self.figure(svg_of(plots))
        else:
            self.log.add(
                "plots_missing", tr("The report has no plots, because they need the Python package matplotlib.")
            )

    def facts(self, pairs: Iterable[tuple[str, object]]) -> None:
        rows = (f"<tr><th>{escape(name)}</th><td>{escape(str(value))}</td></tr>" for name, value in pairs)
        self.parts.append(f"<table>{''.join(rows)}</table>")

    def table(self, layer: Layer, leave_out: str = "", rows: Sequence[dict[str, Any]] | None = None) -> None:
        """Columns without any value are left out too."""
        allow_cancel()
        rows = layer.rows if rows is None else rows
        names = [
            name
            for name in layer.fields
            if name not in (*leave_out.split(), "doubts") and any(row[name] not in (None, "") for row in rows)
        ]
        kinds = {name: "" if layer.fields[name] is str else ' class="number"' for name in names}
        lines = ["<tr>" + "".join(f"<th{kinds[name]}>{escape(field_title(name))}</th>" for name in names) + "</tr>"]
        for row in rows[:MOST_ROWS]:
            marked = (
                ' class="marked"' if any(row.get(name) in _MARKED for name in ("status", "decision", "state")) else ""
            )
            cells = "".join(f"<td{kinds[name]}>{escape(_cell(layer, name, row[name]))}</td>" for name in names)
            lines.append(f"<tr{marked}>{cells}</tr>")
        self.parts.append('<div class="table"><table>' + "\n".join(lines) + "</table></div>")
        if len(rows) > MOST_ROWS:
            self.paragraph(
                tr("These are the first {count} of {total} rows. The layer has all.", count=MOST_ROWS, total=len(rows))
            )

    def section(self, layer: Layer, explanation: str = "", leave_out: str = "") -> None:
        if layer.rows:
            self.heading(layer.title)
            if explanation:
                self.paragraph(explanation)
            self.table(layer, leave_out)

    def html(self) -> str:
        self._coded_findings()
        head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        head += f"<title>{escape(self.title)}</title>"
        return (
            f"<!DOCTYPE html>\n<html><head>{head}<style>{_STYLE}</style></head><body>\n"
            + "\n".join(self.parts)
            + "\n</body></html>\n"
        )
