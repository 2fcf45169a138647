"""A site's state as the panel shows it: plain text, pictures and lists."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from ...common.errors import InputError
from ...common.findings import Finding
from ...common.language import tr
from ...common.progress import Progress
from ...formats.output import Staging, failing_as
from ...front.site import Site
from ...front.writing import store_site_workbook
from ...report.client import ClientReport
from ...report.figures.gauges import history_plot
from ...report.figures.history import plots_of
from ...report.figures.plot import can_plot, png_of
from ...report.pages.site import cell_text, front_html
from ...report.palette import GRAVITIES, LEVEL_FILLS
from ...report.present import Presentation, present_site
from ...report.words import value_word
from ...site.contents import Decision, date_text
from ...site.gauges import GaugeState
from ...site.points import AMBER, GREEN, RED, alert_in_words
from ...site.state import SiteState
from ..printing.site import store_site_pdf


@dataclass
class View:
    """`findings` tell what was just added. Without a `state`, the `complaint` says why, and a decision may mend it."""

    site: Site
    findings: Sequence[Finding]
    files: Sequence[str]
    decisions: Sequence[Decision]
    complaint: str = ""
    state: SiteState | None = None
    shown: Presentation | None = None
    report: ClientReport | None = None

    @classmethod
    def of(cls, site: Site, findings: Sequence[Finding], progress: Progress, keep: bool = True) -> View:
        view = cls(site, findings, site.files, site.decisions)
        try:
            view.state = site.update(progress=progress) if keep else site.look(progress=progress)
            view.shown, view.report = present_site(view.state)
        except InputError as error:
            view.state, view.complaint = None, str(error)
        return view

    @property
    def name(self) -> str:
        return self.report.summary.site if self.report else self.site.path.stem

    def news_html(self) -> str:
        if self.report is None:
            return f"<h3>{escape(self.name)}</h3>"
        summary = self.report.summary
        fill = GRAVITIES[summary.gravity][1]
        box = f'<table width="100%" cellpadding="6" bgcolor="{fill}"><tr><td style="color:black">'
        head = f"<b>{escape(self.name)}</b>, {escape(summary.period)}{box}{escape(summary.verdict)}</td></tr></table>"
        shown = {line for _, lines in self.report.front for line in lines}
        technical = [one.text for one in self.state.news if one.text not in shown] if self.state else []
        front = list(self.report.front)
        if technical:
            front.append((tr("For the surveyor"), technical))
        return head + front_html(front, 4)

    @property
    def header(self) -> list[str]:
        speed = self.report.points.header[5] if self.report else ""
        height = tr("Height, or value") if self.state and self.state.gauges else tr("Height") + " mm"
        return [tr("Point"), tr("Group"), tr("Horiz.") + " mm", height, speed]

    def by_level(self) -> Iterator[tuple[str, str, bool, list[list[str]]]]:
        """For each level that occurs: its title, its colour, whether to unfold it, and its points' cells."""
        points = self.state.points if self.state else {}
        for level in (RED, AMBER, GREEN, "none"):
            rows = [row.cells for row in (self.report.points.rows if self.report else ()) if row.level == level]
            cells = [
                [str(row[0]), points[str(row[0])].group, *map(cell_text, (row[1], row[2], row[5]))] for row in rows
            ]
            cells += [
                [
                    str(row.cells[0]),
                    row.group.partition(":")[0],
                    "",
                    cell_text(row.cells[1], 2),
                    cell_text(row.cells[4], 2),
                ]
                for row in (self.report.gauges.rows if self.report else ())
                if row.level == level
            ]
            if cells:
                title = f"{value_word(level).capitalize()} ({len(cells)})"
                yield title, LEVEL_FILLS.get(level, "#eeeeee"), level != "none", cells

    def point(self, name: str, pixels: float) -> tuple[str, bytes]:
        """What the report says of it, and its plots as a PNG of this width."""
        if self.state is None or self.report is None:
            return "", b""
        point = self.state.watched[name]
        remark = next(row.remark for sheet in self.report.clients for row in sheet.rows if row.cells[0] == name)
        words = " ".join(filter(None, [alert_in_words(point) if point.reached else "", remark]))
        if not (self.state.series and point.track and can_plot()):
            return words, b""
        if isinstance(point, GaugeState) and point.reading:
            plots = [history_plot(self.state.series, [point.reading])]
        else:
            plots = plots_of(self.state.series, point.track)
        return words, png_of(plots, 1, pixels / plots[0].width)

    def choices(self, chosen: str) -> tuple[list[str], list[str], list[str], list[Decision]]:
        """For a decision: the points, the files, the dates and the decisions, each with the likeliest first."""
        alerted = [name for name, gauge in self.state.gauges.items() if gauge.reached] if self.state else []
        points = sorted([*self.state.points, *alerted], key=lambda name: name != chosen) if self.state else []
        dates = list(map(date_text, self.state.dates)) if self.state else []
        return points, list(self.files)[::-1], dates[::-1], list(self.decisions)[::-1]

    def print(self, background: list[Any]) -> list[Path]:
        """The PDF, the HTML file and the workbook, in a folder beside the site. All are written, or none."""
        if not (self.state and self.shown and self.report and self.shown.report):
            raise InputError(self.complaint)
        folder, stem = self.site.path.with_name("reports"), f"{self.site.path.stem}_{self.state.date}"
        files = [folder / (stem.replace(":", "").replace(" ", "_") + suffix) for suffix in (".pdf", ".html", ".xlsx")]
        staging = Staging()
        try:
            with failing_as(folder):
                folder.mkdir(exist_ok=True)
                pdf, page, workbook = map(staging.aside, files)
                store_site_pdf(pdf, self.state, self.report, self.shown.layers, background)
                page.write_bytes(self.shown.report().encode(errors="replace"))
                store_site_workbook(workbook, self.report, self.shown.layers)
            staging.commit()
        finally:
            staging.discard()
        return files
