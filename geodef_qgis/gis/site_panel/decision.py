"""The dialog in which a decision is taken, or taken back."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from ...common.language import tr
from ...front.site import Site
from ...site.contents import ACKNOWLEDGE, CAMPAIGN_OFF, NEW_ZERO, POINT_OFF, REPLACED_MARK, ROW_OFF, Decision
from ...site.decisions import in_words

_UNDO = "undo"


class DecisionDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        points: Sequence[str],
        files: Sequence[str],
        dates: Sequence[str],
        decisions: Sequence[Decision],
    ) -> None:
        """Each list begins with the likeliest choice."""
        super().__init__(parent)
        self.setWindowTitle(tr("Take a decision"))
        self.kind, self.subject, self.date, self.row, self.reason = (
            QComboBox(),
            QComboBox(),
            QComboBox(),
            QSpinBox(),
            QLineEdit(),
        )
        named = {name: name for name in points}
        self._subjects: dict[str, dict[str, object]] = {
            ROW_OFF: {name: name for name in files},
            CAMPAIGN_OFF: {name: name for name in (*dates, *files)},
            _UNDO: {f"{one.number}: {in_words(one)}": one.number for one in decisions if not one.undone},
        }
        for kind, title in {
            ACKNOWLEDGE: tr("Acknowledge an alert"),
            REPLACED_MARK: tr("The mark was replaced"),
            NEW_ZERO: tr("Set a new zero"),
            POINT_OFF: tr("Switch off a point"),
            ROW_OFF: tr("Switch off a row of a file"),
            CAMPAIGN_OFF: tr("Switch off a campaign or a file"),
            _UNDO: tr("Take back a decision"),
        }.items():
            self.kind.addItem(title, kind)
            self._subjects.setdefault(kind, dict(named))
        self._dates = dates
        self.row.setRange(1, 10**7)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        form = QFormLayout(self)
        titles = tr("Decision"), tr("About"), tr("Campaign"), tr("Row"), tr("Reason")
        for title, widget in zip(titles, (self.kind, self.subject, self.date, self.row, self.reason)):
            form.addRow(title, widget)
        form.addRow(self.buttons)
        self.setMinimumWidth(460)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.kind.currentIndexChanged.connect(self._offer)
        self.reason.textChanged.connect(self._allow)
        self._offer()

    def _offer(self) -> None:
        kind = self.kind.currentData()
        self.subject.clear()
        for title, value in self._subjects[kind].items():
            self.subject.addItem(title, value)
        self.date.clear()
        for date in self._dates if kind in (REPLACED_MARK, NEW_ZERO, POINT_OFF) else ():
            self.date.addItem(date, date)
        if kind == POINT_OFF:
            self.date.addItem(tr("all"), None)
        self.date.setEnabled(self.date.count() > 0)
        self.row.setEnabled(kind == ROW_OFF)
        self._allow()

    def _allow(self) -> None:
        is_complete = bool(self.reason.text().strip()) and self.subject.count() > 0
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(is_complete)

    def chosen(self) -> Callable[[Site], object]:
        """It no longer needs the dialog, so another thread may call it."""
        kind, subject, reason = self.kind.currentData(), self.subject.currentData(), self.reason.text()
        date, row = self.date.currentData() or None, self.row.value()
        if kind == _UNDO:
            return lambda site: site.undo(subject, reason)
        return lambda site: site.decide(kind, subject, reason, date, row)
