"""A continuous field of settlement or movement, on a grid of the map."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy import spatial

from ..common import thresholds
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_choice
from ..common.statistics import critical_value
from ..common.structured import square_part
from ..comparison.result import Comparison
from ..network.frame import Frame
from .collocation import Collocation, CovarianceFunction
from .field import Measured, choose_points, log_of
from .result import Derived

COMPONENTS = {"up": (2,), "plan": (0, 1)}
_CELLS = 6400  # of a grid whose cell size is not given
_MOST_CELLS = 4e6
_AT_ONCE = 1000  # cells, to bound the memory


@dataclass(frozen=True, eq=False, repr=False)
class Surface(Derived):
    """`values` and `sigmas` (bands, rows, columns) are metres, NaN where no point is near. The bands are up, or east
    and north. `x` and `y` are the cells' centres in the CRS; `y` falls.

    `significant` marks the cells that differ from zero at 95 %, each on its own. `functions` are the fitted ones,
    `left_out` (bands, points) the error at each point when it is predicted from the others, and `cell_area` is in m².
    """

    component: str
    x: np.ndarray
    y: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    significant: np.ndarray
    functions: tuple[CovarianceFunction, ...]
    left_out: np.ndarray
    cell_area: float

    @property
    def sizes(self) -> np.ndarray:
        """The change of height with its sign, or the length in plan."""
        return self.values[0] if self.component == "up" else np.hypot(*self.values)

    @property
    def left_out_rms(self) -> float:
        return float(np.sqrt((self.left_out**2).sum(axis=0).mean()))

    def _extreme_point(self) -> tuple[str, float]:
        vectors = np.array([cast(Comparison, self.source).displacements[name] for name in self.ids])
        sizes = np.nan_to_num(vectors[:, 2] if self.component == "up" else np.hypot(*vectors[:, :2].T))
        place = int(np.abs(sizes).argmax())
        return self.ids[place], float(sizes[place])

    def _sentence(self) -> str:
        sentence = tr("The surface shows no significant movement.")
        if self.significant.any():
            sizes, area = self.sizes[self.significant], self.significant.sum() * self.cell_area
            name, size = self._extreme_point()
            sentence = tr(
                "Movement is significant on {area:.0f} m², and reaches {size:.1f} mm at {id}.",
                area=area,
                size=1000 * size,
                id=name,
            )
            if abs(beyond := sizes[np.abs(sizes).argmax()]) > abs(size) + self.left_out_rms:
                sentence += " " + tr("The surface's {size:.1f} mm is extrapolated, not measured.", size=1000 * beyond)
        return f"{sentence} " + tr(
            "A point that is left out is predicted to {size:.1f} mm (RMS).", size=1000 * self.left_out_rms
        )


def surface(
    result: Comparison,
    points: Iterable[str] | None = None,
    *,
    component: str | None = None,
    cell: float | None = None,
    reach: float | None = None,
    progress: Callback | Progress | None = None,
) -> Surface:
    """Interpolate the displacements by least-squares collocation, with their full covariance as the noise.

    Parameters
    ----------
    result
        From `compare` or `analyse`.
    points
        The ids to take. None takes the object points, or all if there are fewer than six of those.
    component
        "up" or "plan". None takes the heights if they were compared.
    cell
        The size of a cell in metres. None gives about 6,400 cells.
    reach
        Cells further from every point are blank, in metres. None is 1.5 times the usual gap between points.
    progress
        Gets the share done, and returns True to cancel.

    Returns
    -------
    Surface
        It assumes that the ground bends smoothly. Across a crack, it is wrong and its sigmas are too small.

    Raises
    ------
    InputError
        If a point was not compared, or fewer than six have the component.
    """
    if not isinstance(result, Comparison):
        raise InputError(tr("This needs the comparison of two epochs. Compare them first."))
    (ids, local), log, steps = (
        choose_points(result, points, thresholds.FEWEST_FOR_A_SURFACE),
        log_of(result),
        as_progress(progress),
    )
    field = Measured(result, ids, steps.part(0.0, 0.3)).between(0, 1)
    component = component or ("up" if np.isfinite(field.values[:, 2]).any() else "plan")
    require_choice("component", component, COMPONENTS)
    axes, frame = COMPONENTS[component], result.frame
    known = np.isfinite(field.values[:, axes]).all(axis=1)
    if len(np.unique(plan := local[known, :2], axis=0)) < thresholds.FEWEST_FOR_A_SURFACE:
        raise InputError(
            tr("Fewer than six points at different places have this component. Choose the other one, or more points.")
        )
    if left := np.array(ids)[~known].tolist():
        log.add("left_out_here", tr("The points {ids} lack this component, and are left out.", ids=listing(left)), left)
    distinct = spatial.cKDTree(np.unique(plan, axis=0))
    reach = (
        thresholds.SURFACE_REACH * float(np.median(distinct.query(distinct.data, 3)[0][:, 2]))
        if reach is None
        else reach
    )
    x, y, places, area = _grid(frame, local[known], cell, reach)
    near = np.flatnonzero(distinct.query(places)[0] <= reach)
    if not len(near):
        raise InputError(tr("No cell lies within reach of a point. Choose smaller cells, or a longer reach."))
    (values, sigmas), fits = np.full((2, len(axes), len(places)), np.nan), []
    for band, axis in enumerate(axes):
        rows, step = (
            field.rows[known, axis],
            steps.part(0.3 + 0.7 * band / len(axes), 0.3 + 0.7 * (band + 1) / len(axes)),
        )
        fits.append(
            Collocation(
                plan, field.values[known, axis], np.asarray(square_part(field.covariance, rows)), step.part(0.0, 0.5)
            )
        )
        for start in range(0, len(near), _AT_ONCE):
            step(0.5 + start / len(near) / 2)
            cells = near[start : start + _AT_ONCE]
            values[band, cells], sigmas[band, cells] = fits[-1].predict(places[cells])
    names, ratios = np.array(ids)[known], np.abs([fit.left_out / fit.left_out_sigmas for fit in fits]).max(axis=0)
    if odd := names[ratios**2 > critical_value(thresholds.OFF_THE_SURFACE_LEVEL / ratios.size / len(axes), 1)].tolist():
        text = tr("The points {ids} do not fit a smooth surface. Near them, do not rely on it.", ids=listing(odd))
        log.add("surface_misfit", text, odd)
    values, sigmas = (table.reshape(len(axes), len(y), len(x)) for table in (values, sigmas))
    significant = ((values / sigmas) ** 2).sum(axis=0) > critical_value(
        1 - thresholds.STRUCTURE_CONFIDENCE, len(axes), result.variance.dof
    )
    functions, left_out = tuple(fit.function for fit in fits), np.array([fit.left_out for fit in fits])
    return Surface(
        result,
        tuple(names.tolist()),
        local[known],
        log,
        component,
        x,
        y,
        values,
        sigmas,
        significant,
        functions,
        left_out,
        area,
    )


def _grid(
    frame: Frame, local: np.ndarray, cell: float | None, reach: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """The cells' centres on the map's axes and in the working frame, and the area of one."""
    if frame.geocentric:
        raise InputError(tr("A raster cannot have a geocentric CRS. Give the points in a projected one."))
    if not (0 < reach < np.inf and (cell is None or 0 < cell < np.inf)):
        raise InputError(tr("The cell size and the reach must be positive. Leave them empty for automatic ones."))
    level = np.nan_to_num(local)
    around = frame.to_map(
        np.vstack([level + np.array([east, north, 0]) * reach for east in (-1, 1) for north in (-1, 1)])
    )
    low, high = around[:, :2].min(axis=0), around[:, :2].max(axis=0)
    corners = frame.from_map(np.array([[*low, 0], [high[0], low[1], 0], [low[0], high[1], 0]]))[:, :2]
    sides = np.linalg.norm(corners[1:] - corners[0], axis=1)
    counts = np.ceil(
        sides / (cell or min((sides.prod() / _CELLS) ** 0.5, max(reach / 2, (sides.prod() / 1e6) ** 0.5)))
    ).clip(2)
    if counts.prod() > _MOST_CELLS:
        raise InputError(tr("The surface would have {count:.0f} cells. Choose larger ones.", count=counts.prod()))
    x, y = (low[axis] + (np.arange(counts[axis]) + 0.5) * (high - low)[axis] / counts[axis] for axis in (0, 1))
    centres = np.column_stack([np.tile(x, len(y)), np.repeat(y[::-1], len(x)), np.zeros(len(x) * len(y))])
    return x, y[::-1], frame.from_map(centres)[:, :2], float((sides / counts).prod())
