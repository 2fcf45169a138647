"""What was assumed, left out or not proven. It travels with each result, into the QGIS log and the report."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Log:
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def extend(self, other: Log) -> None:
        self.warnings = list(dict.fromkeys(self.warnings + other.warnings))
        self.notes = list(dict.fromkeys(self.notes + other.notes))

    def copy(self) -> Log:
        return Log(list(self.warnings), list(self.notes))
