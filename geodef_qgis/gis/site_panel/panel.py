"""The panel itself. The engine is imported where it is used, so that the plugin loads without NumPy."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QColor, QDesktopServices, QImage, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSplitter,
    QTextBrowser,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...common.errors import InputError
from ...common.language import tr
from ...common.libraries import library_problems
from ...common.progress import Progress
from .layers import show_layers
from .work import Work

if TYPE_CHECKING:
    from ...front.site import Site
    from .view import View

_IN_PROJECT = "GeoDef", "site"


class SitePanel(QgsDockWidget):
    """`idle` tells that a piece of work has ended, and that the panel shows its outcome."""

    idle = pyqtSignal()

    def __init__(self, canvas: Any) -> None:
        super().__init__(tr("GeoDef site"))
        self.setObjectName("GeoDefSitePanel")
        self.canvas = canvas
        self.dialog: Any = None
        self.site: Site | None = None
        self.view: View | None = None
        self.work: Work | None = None
        self.buttons: dict[str, QPushButton] = {}
        bar = QHBoxLayout()
        for name, title, slot in (
            ("new", tr("New…"), self._create),
            ("open", tr("Open…"), self._choose_site),
            ("add", tr("Add…"), self._choose_files),
            ("update", tr("Update"), lambda: self._change(lambda site, progress: None)),
            ("decide", tr("Decide…"), self._decide),
            ("print", tr("Print"), lambda: self._change(lambda site, progress: None, self._print)),
        ):
            self.buttons[name] = button = QPushButton(title)
            button.setMinimumWidth(40)
            button.clicked.connect(lambda _, slot=slot: slot())
            bar.addWidget(button)
        self.message, self.news, self.points, self.plot = QLabel(), QTextBrowser(), QTreeWidget(), QTextBrowser()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.RichText)
        self.message.linkActivated.connect(lambda link: QDesktopServices.openUrl(QUrl(link)))
        self.points.currentItemChanged.connect(lambda *_: self._show_point())
        parts, whole = QSplitter(Qt.Orientation.Vertical), QWidget()
        for widget in (self.news, self.points, self.plot):
            parts.addWidget(widget)
            widget.setAcceptDrops(False)  # so that the panel gets them
            widget.viewport().setAcceptDrops(False)
        column = QVBoxLayout(whole)
        column.addLayout(bar)
        column.addWidget(self.message)
        column.addWidget(parts, 1)
        whole.setMinimumWidth(420)
        self.setWidget(whole)
        self.setAcceptDrops(True)
        self.forget()
        QgsProject.instance().cleared.connect(self.forget)
        QgsProject.instance().readProject.connect(self._reopen)

    def release(self) -> None:
        QgsProject.instance().cleared.disconnect(self.forget)
        QgsProject.instance().readProject.disconnect(self._reopen)
        self.forget()

    def forget(self) -> None:
        if self.work is not None:
            self.work.done = lambda *_: None
            self.work.cancel()
        self.site = self.work = None
        self._show(None)
        self._say(escape(tr("Open a site, or create one. Then drop each campaign's file here.")))

    def _reopen(self) -> None:
        project = QgsProject.instance()
        if path := project.readEntry(*_IN_PROJECT)[0]:
            self.open(Path(project.readPath(path)))

    def dragEnterEvent(self, event: Any) -> None:
        if self.work is None and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: Any) -> None:
        files = sorted((Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()), key=_stem)
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if self.site is None:
            self.open(files[0])
        else:
            self.add(files)

    def _create(self) -> None:
        import processing

        if file := (processing.execAlgorithmDialog("geodef:createsite") or {}).get("SITE_FILE"):
            self.open(Path(file))

    def _choose_site(self) -> None:
        if file := QFileDialog.getOpenFileName(self, tr("Site"), self._folder(), "GeoPackage (*.gpkg)")[0]:
            self.open(Path(file))

    def _choose_files(self) -> None:
        if files := QFileDialog.getOpenFileNames(self, tr("New file"), self._folder())[0]:
            self.add(sorted(map(Path, files), key=_stem))

    def _folder(self) -> str:
        return "" if self.site is None else str(self.site.path.parent)

    def open(self, path: Path) -> None:
        self.forget()
        if problem := library_problems():
            self._say(_complaint(problem))
            return
        from ...front.new_site import open_site
        from .view import View

        self._start(lambda progress: View.of(open_site(path), (), progress, keep=False))

    def add(self, files: Sequence[Path]) -> None:
        self._change(lambda site, progress: site.add(list(files), progress=progress))

    def _decide(self) -> None:
        from .decision import DecisionDialog

        if self.view is not None:
            self.dialog = dialog = DecisionDialog(self, *self.view.choices(self._chosen_id()))
            dialog.accepted.connect(lambda: self._take(dialog.chosen()))
            dialog.open()

    def _take(self, decision: Callable[[Site], object]) -> None:
        def job(site: Site, progress: Progress) -> None:
            decision(site)

        self._change(job)

    def _change(self, job: Callable[[Site, Progress], Any], then: Callable[[View], None] | None = None) -> None:
        """Do something to the site, and update it. `job` may return findings."""
        from .view import View

        if (site := self.site) is not None and self.work is None:
            self._start(lambda steps: View.of(site, job(site, steps.part(0.0, 0.1)) or (), steps.part(0.1, 1.0)), then)

    def _start(self, job: Callable[[Progress], View], then: Callable[[View], None] | None = None) -> None:
        def done(view: View | None, complaint: str) -> None:
            self.work = None
            if view is not None:
                self.site, complaint = view.site, view.complaint
                self._show(view)
            told = [escape(finding.text) for finding in view.findings] if view else []
            self._say("<br>".join([*told, _complaint(complaint)] if complaint else told))
            if view is not None and view.state is not None and then is not None:
                then(view)
            self.idle.emit()

        self.work = Work(tr("GeoDef site"), job, done)
        self._say(escape(tr("Working…")))
        QgsApplication.taskManager().addTask(self.work)

    def _say(self, html: str) -> None:
        self.message.setText(html)
        self.message.setVisible(bool(html))
        for name, button in self.buttons.items():
            button.setEnabled(self.work is None and (self.site is not None or name in ("new", "open")))

    def _show(self, view: View | None) -> None:
        chosen, self.view = self._chosen_id(), view
        self.points.clear()
        self.plot.clear()
        self.points.setHeaderLabels(view.header if view else [""])
        self.news.setHtml(view.news_html() if view else "")
        if view is None:
            return
        project = QgsProject.instance()
        project.writeEntry(*_IN_PROJECT, project.writePath(str(view.site.path)))
        is_first = not project.mapLayers()
        points = view.state and show_layers(project, view.site.path, view.name, bool(view.state.gauges))
        if points and is_first:
            self.canvas.setDestinationCrs(points.crs())
            self.canvas.setExtent(points.extent().buffered(points.extent().width() / 8))
        first = None
        for title, fill, is_open, rows in view.by_level():
            branch = QTreeWidgetItem(self.points, [title])
            branch.setFirstColumnSpanned(True)
            branch.setBackground(0, QColor(fill))
            branch.setForeground(0, QColor("black"))
            for cells in rows:
                item = QTreeWidgetItem(branch, cells)
                first = item if first is None or cells[0] == chosen else first
            branch.setExpanded(is_open)
        for column in range(self.points.columnCount()):
            self.points.resizeColumnToContents(column)
        self.points.setCurrentItem(first)

    def _chosen_id(self) -> str:
        item = self.points.currentItem()
        return item.text(0) if item is not None and item.parent() is not None else ""

    def _show_point(self) -> None:
        self.plot.clear()
        if self.view is not None and (name := self._chosen_id()):
            width = max(self.plot.viewport().width() - 30, 270)
            words, picture = self.view.point(name, width * self.devicePixelRatioF())
            if picture:
                image = QImage.fromData(picture)
                self.plot.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl("plot"), image)
            plot = f'<img src="plot" width="{width}">' if picture else ""
            self.plot.setHtml(f"{plot}<p>{escape(words)}</p>")
            self.plot.moveCursor(QTextCursor.MoveOperation.Start)

    def _print(self, view: View) -> None:
        from ..outputs.record import background_of

        try:
            files = view.print(background_of(QgsProject.instance()))
        except InputError as error:
            self._say(_complaint(str(error)))
            return
        links = (f'<a href="{escape(file.as_uri())}">{escape(file.name)}</a>' for file in files)
        self._say(escape(tr("Written to {folder}:", folder=files[0].parent)) + " " + ", ".join(links))


def _stem(file: Path) -> str:
    return file.stem


def _complaint(text: str) -> str:
    return f'<b style="color:#c1121f">{escape(text)}</b>'
