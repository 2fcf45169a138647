"""The records that a reader passes over, so that none is dropped unseen."""

from __future__ import annotations

from ..common.language import listing, tr
from ..common.log import Log


class LeftOut:
    """`line` is the one being read."""

    def __init__(self) -> None:
        self.line = 0
        self._lines: dict[str, dict[int, None]] = {}

    def leave_out(self, reason: str) -> None:
        self._lines.setdefault(reason, {})[self.line] = None

    def leave_unread(self, kind: str) -> None:
        self.leave_out(tr("records of a kind that is not read: {kind}", kind=kind[:30]))

    def tell_of_left_out(self, file: str, log: Log) -> None:
        for reason, lines in self._lines.items():
            text = tr(
                "{file}: the lines {lines} were left out: {reason}.",
                file=file,
                lines=listing(map(str, lines), 12),
                reason=reason,
            )
            log.add("records_left_out", text)
