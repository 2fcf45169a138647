"""Which points lie next to each other."""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy import spatial


def neighbours(plan: np.ndarray) -> np.ndarray:
    """Gabriel's graph: two points are neighbours if the circle between them is empty. It suits a row of points too."""
    order = np.lexsort(plan.T)  # so that the order of the rows decides no tie
    centred = plan - plan[order].mean(axis=0)
    corners = [range(len(plan))]
    if len(plan) > 3:
        corners = order[spatial.Delaunay(centred[order], qhull_options="QJ").simplices].tolist()
    edges = np.array(sorted({pair for triangle in corners for pair in combinations(sorted(triangle), 2)}))
    radii = np.linalg.norm(centred[edges[:, 0]] - centred[edges[:, 1]], axis=1) / 2
    return edges[spatial.cKDTree(centred).query(centred[edges].mean(axis=1))[0] >= radii * (1 - 1e-6)]
