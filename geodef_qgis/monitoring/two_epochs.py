"""A series of two epochs is their comparison, so it takes its verdict and its displacements from there."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from ..comparison.result import NOT_COMPARED, Comparison
from ..network.data import REFERENCE
from .measured.base import Positions
from .stable_base import Base
from .timeline import Timeline, on_one_list


def as_series(comparison: Comparison, dates: Sequence[datetime], dated: bool) -> tuple[Timeline, Base]:
    points = [point for point in comparison.points if point.status != NOT_COMPARED]
    epochs, ids = [comparison.first, comparison.second], tuple(point.id for point in points)
    displacements = np.array([point.displacement for point in points])
    coordinates, local = on_one_list(epochs, ids)
    coordinates[:, np.isnan(displacements)] = np.nan
    roles = {point.id: point.role for point in comparison.points}
    facts = ids, roles, coordinates, local, comparison.parameters, comparison.variance
    timeline = Timeline(epochs, list(dates), dated, *facts, adjusted=epochs)
    halves = np.array([point.covariance for point in points]) / 2
    positions = Positions(np.array([0 * displacements, displacements]), np.array([halves, halves]))
    members = np.array([point.role == REFERENCE and point.id not in comparison.displaced for point in points])
    return timeline, Base(members, members, positions, {}, comparison.overall, comparison.proven, points)
