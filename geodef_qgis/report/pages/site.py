"""The client's report of a site, in HTML that a phone shows well and that Qt can print."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from html import escape

from ...common.language import tr
from ...common.progress import allow_cancel
from ...site.state import SiteState
from ..client import Cell, ClientReport, Row, Sheet
from ..figures.gauges import gauge_plots
from ..figures.groups import MOST_IN_GROUP, group_plots
from ..figures.map import map_figure
from ..figures.plot import Plot, can_plot, svg_of
from ..layers.layer import Layer
from ..layers.site import by_group, clients_map
from ..palette import GRAVITIES, LEVEL_FILLS
from ..pictures import data_address
from .html import MOST_ROWS

_PHONE = 360  # pixels
_STYLE = """
body{font:15px/1.45 system-ui,"DejaVu Sans",sans-serif;color:#222;background:#fff;max-width:60em;margin:1.5em auto;
padding:0 10px;overflow-wrap:break-word}
h1{font-size:1.4em;margin:0 0 .2em}h2{font-size:1.15em;margin:1.5em 0 .4em;border-bottom:1px solid #ccc}
.logo{float:right;max-width:30%;max-height:4em;margin-left:1em}.byline,.note,.remark{color:#555}.byline{margin:0}
.verdict{clear:both;font-size:1.15em;padding:.7em;border-left:8px solid}ul{padding-left:1.2em}li{margin:.35em 0}
.table{overflow-x:auto}table{border-collapse:collapse;font-size:.88em}
th,td{padding:.25em .6em;border-bottom:1px solid #e2e2e2;vertical-align:top;font-variant-numeric:tabular-nums}
.note,.remark{font-size:.88em}svg{max-width:100%;height:auto}figure{display:inline-block;margin:.3em 0}
.site{border-left:8px solid;padding:.5em .8em;margin:.6em 0}.site p,.site ul{margin:.1em 0}
.narrow{display:none}.part{margin-top:2.5em}
@media(max-width:620px){.wide{display:none}.narrow{display:block}table{font-size:11px;width:100%}th,td{padding:.3em 2px}
th{font-weight:normal}.remark{font-size:1em}}
"""


def site_page(state: SiteState, report: ClientReport, layers: dict[str, Layer]) -> str:
    edge, fill = GRAVITIES[report.summary.gravity]
    logo = state.contents.logo
    parts = [f'<img class="logo" alt="" src="{data_address(logo)}">'] if logo else []
    parts.append(f"<h1>{escape(report.title)}</h1>")
    parts += [f'<p class="byline">{escape(line)}</p>' for line in (byline(report), *report.title_block.splitlines())]
    parts.append(
        f'<p class="verdict" style="border-color:{edge};background:{fill}">{escape(report.summary.verdict)}</p>'
    )
    parts += [front_html(report.front), _heading(tr("Map"))]
    drawn = list(clients_map(layers).values())[::-1]
    parts.append(f'<div class="wide">{map_figure(drawn, tr("Map"))}</div>')
    parts.append(f'<div class="narrow">{map_figure(drawn, tr("Map"), _PHONE)}</div>')
    parts += [f"<figure>{drawing}</figure>" for drawing in report.summary.sections]
    parts.append(body_html(state, report, lambda plots: "".join(f"<figure>{svg_of([one])}</figure>" for one in plots)))
    return whole_page(report.title, parts)


def whole_page(title: str, parts: Sequence[str]) -> str:
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'
    head += f"<title>{escape(title)}</title><style>{_STYLE}</style>"
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n" + "\n".join(parts) + "\n</body></html>\n"


def byline(report: ClientReport) -> str:
    return f"{report.summary.period}  ·  GeoDef {report.summary.version}"


def front_html(front: Iterable[tuple[str, Sequence[str]]], level: int = 2) -> str:
    return "".join(
        _heading(title, level) + "<ul>" + "".join(f"<li>{escape(line)}</li>" for line in lines) + "</ul>"
        for title, lines in front
    )


def body_html(state: SiteState, report: ClientReport, pictures: Callable[[Sequence[Plot]], str]) -> str:
    """All that follows the first page. `pictures` draws plots as HTML."""
    parts = list(map(_sheet, report.clients))
    if plots := group_plots(state) + (gauge_plots(state.gauge_result) if state.gauge_result else []):
        parts.append(_heading(tr("Each group through time"), kind="page"))
        parts.append(pictures(plots) if can_plot() else _note(tr("The plots need the Python package matplotlib.")))
        if any(len(points) > MOST_IN_GROUP for points in by_group(state).values()):
            parts.append(
                _note(tr("Of a large group, these are the {count} points that moved most.", count=MOST_IN_GROUP))
            )
    parts.append(_heading(tr("For the surveyor"), 1, "part page"))
    return "\n".join([*parts, *map(_sheet, report.surveyors)])


def _heading(text: str, level: int = 2, kind: str = "") -> str:
    return f'<h{level} class="{kind}">{escape(text)}</h{level}>'


def _note(text: str) -> str:
    return f'<p class="note">{escape(text)}</p>'


def _sheet(sheet: Sheet) -> str:
    """With attributes where a browser would take styles, because Qt knows few of those."""
    allow_cancel()
    count, group, lines = len(sheet.header), "", []
    is_number = [any(isinstance(row.cells[n], float) for row in sheet.rows) for n in range(count)]
    # Text that follows a number must not run into it.
    sides = ["right" if is_number[n] else "center" if any(is_number[:n]) else "left" for n in range(count)]
    spans = "".join(f'<th bgcolor="#f0f0f0" colspan="{width}">{escape(text)}</th>' for text, width in sheet.spans)
    titles = "".join(
        f'<th bgcolor="#f0f0f0" align="{side}">{escape(text)}</th>' for text, side in zip(sheet.header, sides)
    )
    for row in sheet.rows[:MOST_ROWS]:
        if row.group != group:
            group = row.group
            lines.append(f'<tr><td colspan="{count}" bgcolor="#f7f7f7"><b>{escape(group)}</b></td></tr>')
        lines.append(_row(row, sides, sheet.decimals))
    above = f"<tr>{spans}</tr>" if spans else ""
    head = "" if count == 1 else f"<thead>{above}<tr>{titles}</tr></thead>"
    notes = list(sheet.notes)
    if len(sheet.rows) > MOST_ROWS:
        notes.append(tr("These are the first {count} rows. The workbook has all.", count=MOST_ROWS))
    table = f'<div class="table"><table cellspacing="0" cellpadding="2">{head}' + "\n".join(lines) + "</table></div>"
    return _heading(sheet.title) + (_note(" ".join(notes)) if notes else "") + table


def _row(row: Row, sides: Sequence[str], decimals: int) -> str:
    fills = [""] * (len(sides) - 1) + [f' bgcolor="{LEVEL_FILLS[row.level]}"' if row.level in LEVEL_FILLS else ""]
    cells = "".join(
        f'<td align="{side}"{fill}>{escape(cell_text(cell, decimals))}</td>'
        for cell, side, fill in zip(row.cells, sides, fills)
    )
    remark = f'<tr><td class="remark" colspan="{len(sides)}">{escape(f"{row.cells[0]}: {row.remark}")}</td></tr>'
    return f"<tr>{cells}</tr>" + (remark if row.remark else "")


def cell_text(cell: Cell, decimals: int = 1) -> str:
    if isinstance(cell, float):
        return f"{round(cell, decimals) + 0.0:.{decimals}f}".replace("-", "−")
    return "–" if cell is None else cell
