"""The kinds of gauge, each as linear functions of its points' displacements. docs/structure.md draws them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.numerics import column_space
from ..common.requirements import require_choice
from ..monitoring.limits import Limits
from ..network.data import AXES

LENGTH, SUM, DEFLECTION, OUT_OF_PLANE = "length", "sum", "deflection", "out_of_plane"
# For each: its unit, and the fewest and the most points that it has.
KINDS = {
    DEFLECTION: ("mm/m", 3, None),
    "cant": ("mm", 2, 2),
    "twist": ("mm/m", 4, 4),
    "versine": ("mm", 3, 3),
    "versine_up": ("mm", 3, 3),
    OUT_OF_PLANE: ("mm", 4, None),
    SUM: ("mm", 1, None),
    LENGTH: ("mm", 2, 2),
    "height_difference": ("mm", 2, 2),
    "tilt": ("mm/m", 2, 2),
}
WITHOUT_PLACES = ("cant", "height_difference", SUM)


@dataclass(frozen=True)
class Gauge:
    """`limits` count in its unit. A sum has a weight and a component for each point. `place` is where it was given.

    One that a line made has its `chainage` along that line, in metres.
    """

    name: str
    kind: str
    points: tuple[str, ...]
    limits: tuple[Limits, ...] = ()
    weights: tuple[float, ...] = ()
    components: tuple[str, ...] = ()
    place: str = ""
    chainage: float | None = None

    def __post_init__(self) -> None:
        require_choice("kind", self.kind, KINDS)
        _, fewest, most = KINDS[self.kind]
        count = len(self.points)
        if not fewest <= count <= (most or count) or (self.kind != SUM and len(set(self.points)) < count):
            wanted = fewest if most else tr("at least {count}", count=fewest)
            text = tr(
                "a {kind} needs {wanted} different points, and has {count}.",
                kind=self.kind,
                wanted=wanted,
                count=len(set(self.points)),
            )
            raise InputError(f"{text} " + tr("Write their ids with spaces between."))
        if self.kind == SUM and not (len(self.weights) == len(self.components) == count and any(self.weights)):
            raise InputError(
                tr("a sum needs a weight for each point, and one component for all or for each. Give them.")
            )
        for component in self.components:
            require_choice("component", component, AXES)

    @property
    def unit(self) -> str:
        return KINDS[self.kind][0]

    def error(self, message: str) -> InputError:
        return InputError(f"{self.place or self.name}: {message}")


def kind_in_words(kind: str) -> str:
    return {
        DEFLECTION: tr("deflection"),
        "cant": tr("cant"),
        "twist": tr("twist"),
        "versine": tr("versine"),
        "versine_up": tr("vertical versine"),
        OUT_OF_PLANE: tr("settlement out of plane"),
        SUM: tr("weighted sum"),
        LENGTH: tr("change of length"),
        "height_difference": tr("differential settlement"),
        "tilt": tr("tilt"),
    }[kind]


def require_own_names(gauges: Iterable[Gauge], point_ids: Iterable[str] = ()) -> None:
    names = Counter([*point_ids, *(gauge.name for gauge in gauges)])
    if twice := [name for name, count in names.items() if count > 1]:
        raise InputError(tr("The names {names} are taken already. Give each gauge its own.", names=listing(twice, 5)))


def require_places(gauge: Gauge, places: Mapping[str, np.ndarray]) -> None:
    """Raises InputError unless the gauge can be worked out from points at these places."""
    if missing := [name for name in gauge.points if name not in places]:
        raise gauge.error(
            tr(
                "the points {ids} were not compared. Check the ids, and that two epochs have them.",
                ids=listing(missing),
            )
        )
    ground = np.array([places[name] for name in gauge.points])
    if gauge.kind not in WITHOUT_PLACES and np.isnan(ground[:, 0]).any():
        raise gauge.error(tr("its points need plan coordinates. Give them in the point table."))
    if gauge.kind != LENGTH:
        factors_of(gauge, ground)


def factors_of(gauge: Gauge, ground: np.ndarray) -> np.ndarray:
    """(candidates, points, 3), from the places of its points. The gauge is the largest of its candidates."""
    plan, factors = ground[:, :2], np.zeros((1, len(ground), 3))
    if gauge.kind == SUM:
        factors[0, range(len(plan)), list(map(AXES.index, gauge.components))] = gauge.weights
    elif gauge.kind in ("cant", "height_difference"):
        factors[0, :, 2] = -1, 1
    elif gauge.kind == "tilt":
        factors[0, :, 2] = np.array([-1, 1]) / _span(gauge, plan[1] - plan[0])
    elif gauge.kind == "twist":
        factors[0, :, 2] = np.array([1, -1, -1, 1]) / _span(gauge, (plan[2] + plan[3] - plan[0] - plan[1]) / 2)
    elif gauge.kind == OUT_OF_PLANE:
        centred = plan - plan.mean(axis=0)
        # A row of points fixes no tilt across it.
        plane = column_space(np.column_stack([np.ones(len(plan)), centred / _span(gauge, np.ptp(plan, axis=0))]), 1e-3)
        factors = (plane @ plane.T - np.eye(len(plan)))[:, :, None] * [0, 0, 1]
        if (np.abs(factors).max(axis=(1, 2)) < 1e-6).any():
            raise gauge.error(tr("one point alone sets the tilt of its plane. Add a point near it, or leave it out."))
    else:
        chord = plan[-1] - plan[0]
        length = _span(gauge, chord)
        shares = (plan[1:-1] - plan[0]) @ chord / length**2
        if ((shares <= 0) | (shares >= 1)).any():
            raise gauge.error(tr("its first and last points are not its ends. Give the points in their order."))
        above_chord = np.column_stack([shares - 1, np.eye(len(shares)), -shares])
        way = {"versine": [chord[1] / length, -chord[0] / length, 0], "versine_up": [0, 0, 1]}
        factors = above_chord[:, :, None] * np.array(way.get(gauge.kind, [0, 0, -1 / length]))
    return factors


def candidates_of(gauge: Gauge) -> Sequence[str]:
    """The point at which each candidate lies, if there are several."""
    return {DEFLECTION: gauge.points[1:-1], OUT_OF_PLANE: gauge.points}.get(gauge.kind, ("",))


def _span(gauge: Gauge, line: np.ndarray) -> float:
    if (length := float(np.hypot(*line))) <= thresholds.SHORTEST_PAIR:
        raise gauge.error(tr("its points lie at one place in plan. Check their order and their coordinates."))
    return length
