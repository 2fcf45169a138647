"""What a site holds, as plain data."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from datetime import datetime
from typing import Any

from ..common.requirements import require_size
from ..formats.options import ReadOptions
from ..formats.tables.table import Table
from ..network.frame import Reductions
from ..network.instrument import Instrument

TABLES = POINTS, LIMITS, EVENTS, INFLUENCES, GAUGES = "points", "limits", "events", "influences", "gauges"
KINDS = ROW_OFF, POINT_OFF, CAMPAIGN_OFF, NEW_ZERO, REPLACED_MARK, ACKNOWLEDGE = (
    "row_off",
    "point_off",
    "campaign_off",
    "new_zero",
    "replaced_mark",
    "acknowledge",
)


@dataclass(frozen=True)
class SiteSettings:
    """`analysis` has keyword arguments of `series`. `sources` has the name, and `systems` the CRS, of each table."""

    name: str = ""
    title_block: str = ""
    interval_days: float | None = None
    reading: ReadOptions = field(default_factory=ReadOptions)
    sigma: float | None = None
    date_order: str = "auto"
    analysis: Mapping[str, Any] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)
    systems: Mapping[str, str | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.interval_days is not None:
            require_size("interval_days", self.interval_days)

    def to_json(self) -> str:
        reading = {one.name: getattr(self.reading, one.name) for one in fields(self.reading) if one.name != "progress"}
        plain = {**vars(self), "reading": reading}
        return json.dumps(plain, default=lambda value: asdict(value) if hasattr(value, "__dict__") else list(value))

    @classmethod
    def from_json(cls, text: str) -> SiteSettings:
        plain = json.loads(text)
        reading = plain.pop("reading")
        reductions, instrument = reading.pop("reductions"), reading.pop("instrument")
        options = replace(
            ReadOptions(**reading),
            reductions=reductions and Reductions.from_plain(reductions),
            instrument=instrument and Instrument(**instrument),
        )
        return cls(reading=options, **plain)


@dataclass(frozen=True)
class Delivery:
    """A file as it came. `content` is compressed. `date` is that of its name, or one that was given, or empty."""

    number: int
    name: str
    added: str
    date: str
    date_is_given: bool
    digest: str
    content: bytes = field(repr=False)
    prj: bytes | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Decision:
    """What a surveyor decided, when and why.

    `subject` is a point's id, a file's name or a date. `date` is the campaign that it holds in or from, if any. `facts`
    pin down what was meant at the time. `undone` is the time at which it was taken back, or empty.
    """

    number: int
    kind: str
    subject: str
    date: str
    reason: str
    time: str
    facts: Mapping[str, Any] = field(default_factory=dict)
    undone: str = ""
    undo_reason: str = ""


@dataclass(frozen=True)
class Snapshot:
    """What an update said of the campaign of `date`. One that was not `told` was only worked out, to have a past.

    `values` are by date and id, in metres. `topics` name all that could be news, so that none is news twice.
    """

    date: str
    told: bool
    levels: Mapping[str, str]
    overdue: list[str]
    topics: list[str]
    values: Mapping[str, Mapping[str, list[float | None]]]


@dataclass(frozen=True)
class Contents:
    """`stamp` changes with everything that the results depend on."""

    settings: SiteSettings
    tables: Mapping[str, Table]
    deliveries: tuple[Delivery, ...] = ()
    decisions: tuple[Decision, ...] = ()
    snapshots: tuple[Snapshot, ...] = ()
    logo: bytes | None = None
    template: str | None = None
    stamp: str = ""

    def decided(self, *kinds: str) -> list[Decision]:
        """Those in force."""
        return [one for one in self.decisions if one.kind in kinds and not one.undone]


def date_text(date: datetime) -> str:
    return date.isoformat(" ", "seconds").removesuffix(" 00:00:00").removesuffix(":00" * (date.second == 0))


def now() -> str:
    """The local time, with its zone."""
    return datetime.now().astimezone().isoformat(" ", "seconds")
