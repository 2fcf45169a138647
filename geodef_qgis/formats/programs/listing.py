"""What the readers of other programs' input share: the observations so far, what is left out, and the network."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ...common.errors import InputError
from ...common.language import tr
from ...common.log import Log
from ...network import kinds
from ...network.calibration import Calibration
from ...network.data import Network, place_in
from ...network.frame import Frame
from ...network.instrument import Instrument
from ..builder import NetworkBuilder, Reading
from ..geoid_grid import with_geoid
from ..left_out import LeftOut
from ..options import ReadOptions
from ..tables.assembly import add_points
from ..tables.observations.sets import turn_second_faces
from ..tables.points.point_table import PointTable
from ..tables.points.roles import with_roles
from ..tables.table import Table


@dataclass(frozen=True, eq=False)
class Vectors:
    """Geocentric baselines with one covariance; or positions in the working frame, whose `ends` have no start."""

    line: int
    ends: Sequence[tuple[str, str]]
    values: np.ndarray
    covariance: np.ndarray


class Listing(LeftOut):
    """`form` names the file's format for people."""

    def __init__(self, name: str, form: str, log: Log) -> None:
        super().__init__()
        self.name, self.form, self.log = name, form, log
        self.readings: list[Reading] = []
        self.vectors: list[Vectors] = []
        self._defaults = 0

    def error(self, message: str) -> InputError:
        return InputError(f"{place_in(self.name, self.line, 'line')} ({self.form}): {message}")

    @contextmanager
    def noticing_damage(self) -> Iterator[None]:
        """People type these files, so a line that cannot be read is for them to mend."""
        try:
            yield
        except (ValueError, IndexError, KeyError, TypeError, OverflowError) as error:
            text = tr("this line is cut short or garbled. Correct it, or fetch the file again.")
            raise (error if isinstance(error, InputError) else self.error(text)) from None

    def add(self, reading: Reading) -> None:
        self._defaults += math.isnan(reading.sigma)
        self.readings.append(reading)

    def default_sigma(self, sigma: float) -> float:
        self._defaults += 1
        return sigma

    def network(
        self,
        own: Table | None,
        given: Table | None,
        options: ReadOptions,
        finish: Callable[[Frame, dict[str, np.ndarray]], None] = lambda *_: None,
    ) -> Network:
        """The user's point table goes before the file's `own`, if it has coordinates.

        `finish` adds what needs the frame and the points' places in it.
        """
        listed, points = (None if one is None else PointTable(one, options, self.log) for one in (given, own))
        points = listed if listed is not None and listed.has_coordinates else points
        frame, places = Frame() if points is None else points.frame(), dict[str, np.ndarray]()
        if points is not None:
            places = dict(zip(points.ids, frame.from_map(points.positions)))
        frame = with_geoid(frame, np.array(list(places.values())).reshape(-1, 3), options.geoid, self.log)
        finish(frame, places)
        self.tell_of_left_out(self.name, self.log)
        builder, instrument = NetworkBuilder(self.name, self.log, "line"), options.instrument or Instrument()
        for reading in self.readings:
            is_second = reading.kind is kinds.ZENITH and reading.value > math.pi
            builder.add(reading)
            reading.face = (2 if is_second else 1) if reading.kind is kinds.ZENITH else 0
        turn_second_faces(builder.readings)
        for vectors in self.vectors:
            self._add_vectors(builder, vectors, frame)
        if points is not None:
            add_points(builder, points, frame)
        if self._defaults:
            text = tr(
                "{file}: observations without a sigma: {count}. They got it from the instrument model: {model}.",
                file=self.name,
                count=self._defaults,
                model=instrument.describe(),
            )
            self.log.add("instrument_sigmas" if options.instrument else "default_sigmas", text)
        calibration = Calibration(earth=options.reductions if frame.chart is None else None)
        network = replace(builder.build(frame, instrument), calibration=calibration)
        return network if listed is None else with_roles(network, listed.records)

    def _add_vectors(self, builder: NetworkBuilder, vectors: Vectors, frame: Frame) -> None:
        self.line, rows = vectors.line, []
        if frame.chart is None:
            raise self.error(tr("GNSS needs points with a CRS. Choose the CRS of the coordinates."))
        for number, ((start, end), values) in enumerate(zip(vectors.ends, vectors.values)):
            kind, own_set = kinds.GEOCENTRIC if start else kinds.POSITION, (id(vectors), number)
            rows += [
                builder.add(Reading(kind, start, end, value, math.nan, vectors.line, axis=axis, set=own_set))
                for axis, value in enumerate(values.tolist())
            ]
        builder.correlate(rows, vectors.covariance, place_in(self.name, vectors.line, "line"))
