"""The overview of many sites, as a layer and as a page."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

import numpy as np

from ...common.language import tr
from ...network.crs import describe
from ...network.frame import Frame
from ...site.overview import Overview, SiteRow
from ...site.points import GREEN, level_in_words
from ..layers.layer import POINT, Layer, fields_of
from ..palette import GRAVITIES
from .site import whole_page

_MOST_LINES = 5


def overview_layer(result: Overview) -> Layer:
    fields = fields_of("site file colour date verdict red_ids amber_ids news", whole="rank red amber overdue")
    fields.update(fields_of(whole="late failed in_doubt clear changed"))
    layer = Layer(tr("Sites"), fields, POINT, Frame(describe("EPSG:4326")), "sites")
    for rank, site in enumerate(result.sites, 1):
        counts = {name: None if site.failed else len(getattr(site, name)) for name in ("red", "amber", "overdue")}
        layer.add(
            None if site.place is None else np.array([*site.place, np.nan]),
            site=site.name,
            file=site.file,
            colour=site.status,
            date=site.date or None,
            verdict=site.verdict,
            red_ids=",".join(site.red),
            amber_ids=",".join(site.amber),
            news="\n".join(site.news),
            rank=rank,
            late=site.is_late,
            failed=site.failed,
            in_doubt=site.in_doubt,
            clear=site.is_clear,
            changed=site.changed,
            **counts,
        )
    return layer


def overview_page(result: Overview) -> str:
    title = tr("Overview of {count} sites", count=len(result.sites))
    return whole_page(title, [f"<h1>{escape(title)}</h1><p>{escape(result.verdict)}</p>", *map(_card, result.sites)])


def _card(site: SiteRow) -> str:
    edge, fill = GRAVITIES["warning" if site.status == GREEN and not site.is_clear else site.status]
    state = tr("not updated") if site.failed else level_in_words(site.status)
    when = tr("Last survey: {date}", date=site.date) if site.date else ""
    return (
        f'<div class="site" style="border-color:{edge};background:{fill}"><b>{escape(site.name)}: {escape(state)}</b>'
        f'<p class="note">{escape("  ·  ".join(filter(None, (when, site.file))))}</p><p>{escape(site.verdict)}</p>'
        f"{_list(site.alerts)}{_list(site.news)}</div>"
    )


def _list(lines: Sequence[str]) -> str:
    shown = list(lines[:_MOST_LINES])
    if len(lines) > _MOST_LINES:
        shown.append(tr("The site's report has {count} more.", count=len(lines) - _MOST_LINES))
    return "<ul>" + "".join(f"<li>{escape(line)}</li>" for line in shown) + "</ul>" if shown else ""
