"""How to read a survey."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..common.progress import SILENT, Progress
from ..common.requirements import require_choice
from ..network.frame import Reductions
from ..network.ids import to_ids
from ..network.instrument import Instrument
from ..network.units import ANGLE_SIGMA_UNITS, ANGLE_UNITS, LENGTH_SIGMA_UNITS, LENGTH_UNITS
from .tables.meaning.mapping import Entry, parse_mapping
from .tables.meaning.vocabulary import TYPES
from .text import FilePath


@dataclass(frozen=True)
class ReadOptions:
    """The keyword arguments of `read_network`; docs/input.md describes each."""

    crs: str | None = None
    reductions: Reductions | None = field(default_factory=Reductions)
    angle_unit: str = "gon"
    length_unit: str = "m"
    height_unit: str | None = None
    angle_sigma_unit: str | None = None
    length_sigma_unit: str = "mm"
    instrument: Instrument | None = None
    columns: Mapping[str, str | int] | str = ""
    observation_type: str | None = None
    encoding: str | None = None
    planned: bool = False
    progress: Progress = SILENT
    stations: Iterable[str] | str = ""
    geoid: FilePath | None = None

    def __post_init__(self) -> None:
        require_choice("angle_unit", self.angle_unit, ANGLE_UNITS)
        require_choice("length_unit", self.length_unit, LENGTH_UNITS)
        require_choice("height_unit", self.height_unit or "m", LENGTH_UNITS)
        require_choice("angle_sigma_unit", self.angle_sigma_unit or "mgon", ANGLE_SIGMA_UNITS)
        require_choice("length_sigma_unit", self.length_sigma_unit, LENGTH_SIGMA_UNITS)
        require_choice("observation_type", self.observation_type or "dh", dict.fromkeys(TYPES.values()))

    @property
    def station_ids(self) -> list[str]:
        return to_ids(self.stations)

    @property
    def mapping(self) -> list[Entry]:
        return parse_mapping(self.columns)
