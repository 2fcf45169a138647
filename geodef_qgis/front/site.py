"""The public face of a site: a monitoring job in one file."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from ..common.errors import InputError
from ..common.findings import Finding
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import SILENT, Callback, Progress, as_progress
from ..common.requirements import require_choice
from ..formats.output import failing_as
from ..formats.results.geopackage import Shapes
from ..formats.series import files_in
from ..formats.tables.files.data_frames import is_data_frame
from ..formats.text import FilePath
from ..network.ids import natural_order, to_text
from ..report.layers.site import site_tables
from ..report.qml import style_of
from ..site import decisions, file
from ..site.campaigns import REPEATED, Arrangement
from ..site.contents import ACKNOWLEDGE, CAMPAIGN_OFF, KINDS, ROW_OFF, Contents, Decision, Delivery, date_text, now
from ..site.deliveries import date_of, delivery_of, is_known
from ..site.state import SiteState
from .arguments import Source
from .site_analysis import Contract, analyse_site, arranged, tell_of_refusal
from .site_tables import logo_in, saved_as_file, tables_for, template_in

_NEVER_SURVEYS = ("-wal", "-shm", "-journal", ".qpt", ".qgz", ".qgs", ".qgz~", ".qgs~", ".svg")


class Site:
    """A monitoring job that is kept in one GeoPackage. Get one from `create_site` or `open_site`.

    Each method reads the file anew, and changes it wholly or not at all, so several programs may share a site.

    Attributes
    ----------
    path
        Its file.
    """

    def __init__(self, path: FilePath) -> None:
        self.path = Path(path).resolve()
        self._refused = Log()

    def __repr__(self) -> str:
        return f"Site({str(self.path)!r})"

    @property
    def decisions(self) -> tuple[Decision, ...]:
        """All that were taken, those that were undone too."""
        return file.read(self.path).decisions

    @property
    def files(self) -> tuple[str, ...]:
        """The names of all that were delivered, in their order."""
        return tuple(delivery.name for delivery in file.read(self.path).deliveries)

    def add(
        self,
        source: Source | Sequence[FilePath],
        date: object = None,
        progress: Callback | Progress | None = None,
    ) -> tuple[Finding, ...]:
        """Keep a file, a data frame, or the files of a folder or a list. What the site holds already is passed over.

        A single file may be given its `date`, which goes before its own and that in its name. The findings say whether
        each file began a campaign, replaced an earlier file or joined it. One file that cannot be read is an
        InputError. One of many is left out, and is a doubt of this object's next update.
        """
        contents, log = file.read(self.path), Log()
        with failing_as(tr("A temporary file")), tempfile.TemporaryDirectory() as folder:
            files = [saved_as_file(source, Path(folder))] if is_data_frame(source) else self._files(source, contents)
            if date is not None and len(files) > 1:
                raise InputError(tr("One date cannot serve several files. Add them one by one."))
            new, refusals = self._new_deliveries(files, date, contents, log)
        arrangement, order = Arrangement(), [*contents.deliveries, *new]
        if new:
            arrangement = arranged(replace(contents, deliveries=tuple(order)), as_progress(progress))
        refusals.update(
            {one.name: arrangement.refusals[one.number] for one in new if one.number in arrangement.refusals}
        )
        if refusals and (len(refusals) == len(files) and not (contents.deliveries and _is_folder(source))):
            raise next(iter(refusals.values()))
        if usable := [one for one in new if one.number not in arrangement.refusals]:
            with file.changing(self.path) as writer:
                present = writer.contents().deliveries
                for delivery in usable:
                    if not is_known(delivery, present):
                        writer.add_delivery(delivery)
        for delivery in usable:
            _tell_of_delivery(delivery, arrangement, log)
        self._refused = Log()
        for name, error in refusals.items():
            tell_of_refusal(name, error, self._refused)
        log.extend(self._refused)
        return log.findings

    def _files(self, source: Any, contents: Contents) -> list[FilePath]:
        """Those of a folder are in the order of their names, so that a correction follows what it corrects."""
        files: list[FilePath] = []
        for one in source if isinstance(source, (list, tuple)) else [source]:
            if not _is_folder(one):
                files.append(one)
                continue
            is_empty = not any(Path(one).iterdir())  # as an inbox often is
            own = [
                path
                for path in ([] if is_empty and contents.deliveries else files_in([one], self.path))
                if path.name not in contents.settings.sources.values() and not path.name.endswith(_NEVER_SURVEYS)
            ]
            files += sorted(own, key=lambda path: natural_order(path.stem))
        return files

    def _new_deliveries(
        self, files: Sequence[FilePath], date: object, contents: Contents, log: Log
    ) -> tuple[list[Delivery], dict[str, InputError]]:
        known, refusals, passed = list(contents.deliveries), {}, []
        for path in files:
            try:
                number = known[-1].number + 1 if known else 1
                delivery = delivery_of(path, number, date, contents.settings.date_order)
            except InputError as error:
                refusals[Path(path).name] = error
                continue
            if is_known(delivery, known):
                passed.append(delivery.name)
            else:
                known.append(delivery)
        if passed:
            log.add("delivery_known", tr("The site has these files already: {names}.", names=listing(passed, 5)))
        return known[len(contents.deliveries) :], refusals

    def look(self, today: object = None, progress: Callback | Progress | None = None) -> SiteState:
        """As `update`, but the file stays as it is."""
        contents = file.read(self.path)
        day = datetime.now() if today is None else date_of(today, "today", contents.settings.date_order)
        return analyse_site(contents, day, self._refused, as_progress(progress))

    def update(self, today: object = None, progress: Callback | Progress | None = None) -> SiteState:
        """Analyse all campaigns, and keep the results in the file. Doing it again gives the same news.

        `today` is the day on which the next campaign is overdue or not. `progress` is as in `series`.
        """
        steps = as_progress(progress).never_back()
        while not self.keep(state := self.look(today, steps)):
            pass
        return state

    def keep(self, state: SiteState) -> bool:
        """Write the results of `look` into the file. False if another writer has changed the site since."""
        layers = site_tables(state)
        drawn = {
            kind: Shapes(layer.geometry.upper(), layer.frame.crs, layer.map_shapes())
            for kind, layer in layers.items()
            if layer.geometry
        }
        with file.changing(self.path) as writer:
            contents = writer.contents()
            if contents.stamp != state.contents.stamp:
                return False
            if contents.snapshots[-1:] != state.snapshots[-1:]:
                for snapshot in state.snapshots:
                    writer.add_snapshot(snapshot)
            for kind, layer in layers.items():
                rows = [list(row.values()) for row in layer.rows]
                writer.table(kind, layer.fields, rows, drawn.get(kind), style_of(layer) if kind in drawn else "")
        return True

    def decide(self, kind: str, subject: object, reason: str, date: object = None, row: int | None = None) -> Decision:
        """Take a decision, which counts from the next update on.

        By its `kind`, the `subject` is:

        - "row_off": a file's name, with the `row` to leave out.
        - "point_off": a point to leave out of the campaign of `date`, or else of all.
        - "campaign_off": the date of a campaign, or the name of one file, to leave out.
        - "new_zero": a point whose movement counts from `date`, or else from its last campaign.
        - "replaced_mark": a point with a new mark from `date`, or else in its last campaign.
        - "acknowledge": an amber or red point or gauge. It keeps its level, and is news again if it gets worse.
        """
        require_choice("kind", kind, KINDS)
        contents = file.read(self.path)
        when = "" if date is None else date_text(date_of(date, kind, contents.settings.date_order))
        name = date_text(subject) if isinstance(subject, datetime) else to_text(subject)
        decision = Decision(0, kind, name, when, _reason(reason), now())
        if kind == ACKNOWLEDGE:
            state = self.look()
            if name not in state.watched or not state.watched[name].reached:
                raise InputError(tr("{id} is neither amber nor red, so there is nothing to acknowledge.", id=name))
            decision = replace(decision, date=state.date, facts=state.watched[name].standing)
        elif kind == ROW_OFF:
            decision = decisions.of_row(decision, row, arranged(contents, SILENT))
        elif kind == CAMPAIGN_OFF:
            decision = decisions.of_campaign(decision, contents.deliveries, arranged(contents, SILENT))
        else:
            decision = decisions.of_point(decision, arranged(contents, SILENT).campaigns)
        with file.changing(self.path) as writer:
            return writer.add_decision(decision)

    def undo(self, decision: Decision | int, reason: str) -> None:
        """Take back a decision, or that of this number. It stays on record."""
        number = decision.number if isinstance(decision, Decision) else decision
        with file.changing(self.path) as writer:
            if number not in [one.number for one in writer.contents().decided(*KINDS)]:
                raise InputError(tr("No decision {number} is in force. Choose another.", number=number))
            writer.undo(number, now(), _reason(reason))

    def change(
        self,
        *,
        points: Any = None,
        limits: Any = None,
        events: Any = None,
        influences: Any = None,
        gauges: Any = None,
        name: str | None = None,
        title_block: str | None = None,
        interval_days: float | None = None,
        logo: FilePath | None = None,
        template: FilePath | None = None,
    ) -> None:
        """Replace some of what `create_site` was given. None keeps it, and "" removes the logo or the template."""
        texts = {"name": name, "title_block": title_block, "interval_days": interval_days}
        with file.changing(self.path) as writer:
            contents = writer.contents()
            settings = replace(contents.settings, **{key: value for key, value in texts.items() if value is not None})  # type: ignore[arg-type]
            given = {"points": points, "limits": limits, "events": events, "influences": influences, "gauges": gauges}
            tables = tables_for(settings.reading, settings.date_order, **given)
            contents = replace(contents, settings=settings, tables={**contents.tables, **tables})
            if logo is not None:
                contents = replace(contents, logo=logo_in(logo) if logo else None)
            if template is not None:
                contents = replace(contents, template=template_in(template) if template else None)
            Contract.of(contents)
            writer.set_up(contents, tables)


def _is_folder(source: object) -> bool:
    return isinstance(source, (str, os.PathLike)) and Path(source).is_dir()


def _reason(reason: str) -> str:
    if not (text := str(reason or "").strip()):
        raise InputError(tr("A decision needs its reason, which goes into the report. Give one."))
    return text


def _tell_of_delivery(delivery: Delivery, arrangement: Arrangement, log: Log) -> None:
    own = arrangement.logs.get(delivery.number, Log())
    fates = {part: fate for part, fate in arrangement.fates.items() if part.delivery.number == delivery.number}
    log.extend(own)
    if fates and set(fates.values()) == {REPEATED}:
        log.add("delivery_known", tr("The site has these files already: {names}.", names=delivery.name))
    elif not own.entries:
        dates = listing([date_text(part.date) for part, fate in fates.items() if fate != REPEATED], 5)
        log.add("campaign_added", tr("{file} was added for {dates}.", file=delivery.name, dates=dates))
