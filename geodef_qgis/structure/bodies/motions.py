"""From a division to the motions of its bodies, their tests, and the slips between them."""

from __future__ import annotations

import numpy as np

from ...common.language import tr
from ...common.numerics import sigmas_of
from ...common.statistics import sidak_level
from ..result import chances
from .division import Division, Ground, Group
from .result import Body, Slip


class Motions:
    """All groups are estimated together. `names` numbers them, the largest first."""

    def __init__(self, ground: Ground, division: Division) -> None:
        self.ground, (self.fit, spans) = ground, ground.fit(division)
        self.spans = dict(zip(division, spans))
        ordered = sorted(
            division, key=lambda group: (-len(group.members), min(ground.design.ids_of(self._mask(group))))
        )
        self.names = {group: str(number) for number, group in enumerate(ordered, 1)}

    def _mask(self, group: Group) -> np.ndarray:
        return self.ground.design.mask(group.members)

    def body(self, group: Group, alpha: float) -> Body:
        """The bodies share `alpha`. One is tested for its fit while all other points are free."""
        ground, name, span, members = self.ground, self.names[group], self.spans[group], self._mask(group)
        own, spread, mixtures = self.fit.parameters[span], self.fit.covariance[span, span], ground.determined(group)
        values, covariance = mixtures @ own, mixtures @ spread @ mixtures.T
        level, form = sidak_level(alpha, len(self.names)), float(own @ np.linalg.solve(spread, own))
        moved = ground.model.test(tr("block {block} did not move", block=name), form, len(own), level)
        omega = ground.omega_of_bound((group,))
        hypothesis = tr("block {block} moved by a {motion} motion only", block=name, motion=group.motion)
        fitting = ground.model.test(hypothesis, omega, int(ground.design.present[members].sum()) - len(own), level)
        parameters = dict(zip(ground.parameters(group), zip(values.tolist(), sigmas_of(covariance).tolist())))
        return Body(name, group.motion, ground.design.ids_of(members), parameters, moved, fitting, covariance)

    def slip(self, first: Group, second: Group, edges: np.ndarray, level: float) -> Slip:
        """Each of the `edges` leads from a point of the first body to its neighbour in the second."""
        ground, places = self.ground, self.ground.local[edges]
        middle = places.mean(axis=(0, 1))
        factors = np.zeros((3, len(self.fit.parameters)))
        for group, sign in ((first, -1), (second, 1)):
            factors[:, self.spans[group]] = sign * ground.fields_at(group, middle[None])[0] @ ground.determined(group)
        measured = ground.axes[list(first.members)].any(axis=0) & ground.axes[list(second.members)].any(axis=0)
        factors[~measured] = np.nan
        values, covariance = factors @ self.fit.parameters, factors @ self.fit.covariance @ factors.T
        rays = (places[:, 1] - places[:, 0]) * [1, 1, 0]
        across = (rays / np.linalg.norm(rays, axis=1, keepdims=True).clip(1e-9)).sum(axis=0)
        one, other = edges[np.argmin(np.linalg.norm(places.mean(axis=1) - middle, axis=1))]
        # Two motions that fit bent ground badly leave a step between them, which the points at the border do not show.
        strays, noise = self._strays(edges)
        both = np.array([values, values + strays]), np.array([covariance, covariance + noise])
        chance = float(chances(*both, ground.model.dof).max())
        return Slip(
            self.names[first],
            self.names[second],
            (ground.design.ids[one], ground.design.ids[other]),
            across / (np.linalg.norm(across) or np.nan),
            values,
            covariance,
            chance,
            chance < level,
        )

    def _strays(self, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What the motions leave of the mean difference along these edges, and the noise of that difference."""
        design = self.ground.design
        starts, ends = (np.bincount(side, minlength=design.count) for side in edges.T)
        shares = (ends - starts) / len(edges)
        factors = np.kron(shares, np.eye(3)[:, design.layout]) * design.present.ravel()
        return factors @ self.fit.remainder, factors @ design.covariance @ factors.T
