"""The findings that travel with each result, into the QGIS log, the layers and the report."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from .findings import DOUBT, NOTE, SEVERITIES, SEVERITY_OF, Finding
from .language import tr

_MOST_QUOTED = 4
_UNCODED = ("other_warning", "other_note")
_PLACE = {code: place for place, code in enumerate(SEVERITY_OF)}


@dataclass
class Log:
    """`entries` is an ordered set of single findings. `epoch_count` is that of the result, once it has several."""

    entries: dict[Finding, None] = field(default_factory=dict)
    epoch_count: int = 1

    def add(
        self, code: str, text: str, ids: Iterable[str] = (), epochs: Iterable[str] = (), *, doubt: bool = False
    ) -> None:
        """`doubt` says that a warning of this code could, here, make the verdict wrong."""
        severity = SEVERITY_OF[code]
        self.entries[Finding(code, DOUBT if doubt else severity, text, tuple(map(str, ids)), tuple(epochs))] = None

    def warn(self, text: str) -> None:
        """For callers' own methods, which have no code."""
        self.add("other_warning", text)

    def note(self, text: str) -> None:
        self.add("other_note", text)

    def extend(self, other: Log, epoch: str | None = None) -> None:
        """Take over another log's findings, as those of one `epoch` if it is named."""
        for entry in list(other.entries):
            self.entries[replace(entry, epochs=(epoch,)) if epoch else entry] = None
        self.epoch_count = max(self.epoch_count, other.epoch_count)

    def go_back_to(self, earlier: Log) -> None:
        """To a copy, when the work since then is done again."""
        self.entries = dict(earlier.entries)

    def copy(self) -> Log:
        return Log(dict(self.entries), self.epoch_count)

    def without(self, *codes: str) -> Log:
        return Log({entry: None for entry in self.entries if entry.code not in codes}, self.epoch_count)

    def has(self, code: str) -> bool:
        """For those who read a result. The computation never asks the log: it passes a value."""
        return any(entry.code == code for entry in self.entries)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """One for each code, the most severe first."""
        groups: dict[tuple[str, str], list[Finding]] = {}
        for entry in self.entries:
            apart = entry.code in _UNCODED and self.epoch_count <= 2
            groups.setdefault((entry.code, entry.text if apart else ""), []).append(entry)
        merged = (_merged(entries, self.epoch_count) for entries in groups.values())
        return tuple(sorted(merged, key=lambda finding: (SEVERITIES.index(finding.severity), _PLACE[finding.code])))

    @property
    def doubts(self) -> tuple[str, ...]:
        return tuple(finding.text for finding in self.findings if finding.severity == DOUBT)

    @property
    def warnings(self) -> list[str]:
        """The doubts too."""
        return [finding.text for finding in self.findings if finding.severity != NOTE]

    @property
    def notes(self) -> list[str]:
        return [finding.text for finding in self.findings if finding.severity == NOTE]

    def qualify(self, verdict: str) -> str:
        """A verdict that cannot be read without its doubt."""
        doubted = any(entry.severity == DOUBT for entry in self.entries)
        return f"{verdict} " + tr("This result is in doubt: read the warnings.") if doubted else verdict


class HasFindings:
    """What every result shares."""

    log: Log

    @property
    def findings(self) -> tuple[Finding, ...]:
        """What was assumed, left out or not proven, the most severe first."""
        return self.log.findings


def findings_of_epoch(log: Log, name: str) -> tuple[Finding, ...]:
    named = Log()
    named.extend(log, name)
    return named.findings


def _joined(entries: Sequence[Finding], text: str, details: Sequence[Finding] = ()) -> Finding:
    ids = tuple(dict.fromkeys(name for entry in entries for name in entry.ids))
    epochs = tuple(dict.fromkeys(name for entry in entries for name in entry.epochs))
    return Finding(entries[0].code, entries[0].severity, text, ids, epochs, tuple(details))


def _merged(entries: list[Finding], epoch_count: int) -> Finding:
    by_text: dict[str, list[Finding]] = {}
    for entry in sorted(entries, key=lambda entry: SEVERITIES.index(entry.severity)):
        by_text.setdefault(entry.text, []).append(entry)
    details = [_joined(alike, text) for text, alike in by_text.items()]
    count, several = len({name for entry in entries for name in entry.epochs}), len(details) > 1
    text = " ".join(detail.text for detail in details[:_MOST_QUOTED])
    if count > 2 or (count == 2 and len(details) > _MOST_QUOTED):
        values = {"count": count, "total": max(epoch_count, count), "text": details[0].text}
        text = (
            tr("In {count} of {total} epochs, such as this: {text}", **values)
            if several
            else tr("In {count} of {total} epochs: {text}", **values)
        )
    elif len(details) > _MOST_QUOTED:
        text += " " + tr("The table of findings has {count} more of this kind.", count=len(details) - _MOST_QUOTED)
    return _joined(details, text, details if several else ())
