"""How to read a survey."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import InputError
from ..language import tr
from ..network.frame import Reductions
from ..network.instrument import Instrument
from ..network.units import ANGLE_SIGMA_UNITS, ANGLE_UNITS, LENGTH_SIGMA_UNITS, LENGTH_UNITS
from ..progress import SILENT, Progress
from ..requirements import require_choice
from .tables.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, TYPES, simplify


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

    def __post_init__(self) -> None:
        require_choice("angle_unit", self.angle_unit, ANGLE_UNITS)
        require_choice("length_unit", self.length_unit, LENGTH_UNITS)
        require_choice("height_unit", self.height_unit or "m", LENGTH_UNITS)
        require_choice("angle_sigma_unit", self.angle_sigma_unit or "mgon", ANGLE_SIGMA_UNITS)
        require_choice("length_sigma_unit", self.length_sigma_unit, LENGTH_SIGMA_UNITS)
        require_choice("observation_type", self.observation_type or "dh", dict.fromkeys(TYPES.values()))

    @property
    def mapping(self) -> dict[str, str | int]:
        """The column for each meaning, by title or by number from 1. As text it reads `id=Punkt, east=2`."""
        pairs: list[tuple[str, str | int]]
        if isinstance(self.columns, str):
            entries = [entry.partition("=") for entry in self.columns.replace(";", ",").split(",") if entry.strip()]
            pairs = [(key.strip(), column.strip()) for key, _, column in entries]
        else:
            pairs = list(self.columns.items())
        vocabulary = {**OBSERVATION_COLUMNS, **POINT_COLUMNS}
        for key, column in pairs:
            if simplify(key) not in vocabulary or column == "":
                raise InputError(
                    tr(
                        "Column mapping: “{key}” is not understood. Write meaning=column, as in “id=Name, east=2”.",
                        key=key,
                    )
                )
        return {vocabulary[simplify(key)]: column for key, column in pairs}
