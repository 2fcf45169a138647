"""Quantities that are derived from the points of a series get their histories, speeds and alerts as points do."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common.progress import Progress
from ..network.data import OBJECT
from ..network.epoch import Epoch
from ..network.ids import to_ids
from .history.tracing import Tracer
from .levels import Levels
from .limits import Limits
from .measured.base import Positions
from .measured.jumps import Jumps
from .measured.layer import MeasuredLayer
from .stable_base import Base, traces_of
from .timeline import Timeline
from .tracks import Followed, Follower


@dataclass(frozen=True, eq=False)
class Quantities:
    """`values`, their stated `variances` and those of the `jumps` that were taken out are (epochs, quantities).

    Each has a name of its own, the points that it is made of, and limits on the component "up".
    """

    names: Sequence[str]
    members: Sequence[Collection[str]]
    limits: Sequence[tuple[Limits, ...]]
    values: np.ndarray
    variances: np.ndarray
    jumps: np.ndarray


def follow_quantities(
    layer: MeasuredLayer, quantities: Quantities, in_height: bool, levels: Levels, progress: Progress
) -> list[Followed]:
    """Each stands for the height of a point of its own. Its noise is what the series found in height, or in plan."""
    timeline, positions = _as_heights(layer.measurements.timeline, quantities)
    events = [
        event
        if event.ids is None
        else replace(
            event,
            ids=[name for name, own in zip(quantities.names, quantities.members) if set(to_ids(event.ids)) & set(own)],
        )
        for event in layer.knowledge.events
    ]
    knowledge = replace(layer.knowledge, events=[event for event in events if event.ids != []])
    tracer = Tracer(timeline, knowledge, levels.of_history, layer.estimate_noise, progress.part(0.0, 0.0))
    none = np.zeros(len(timeline.ids), bool)
    tracer.take(positions, none, same_noise=True)
    tracer.scatter, tracer.roughness = (layer.scatter[in_height],) * 2, layer.roughness
    traces, screen = traces_of(tracer, progress.part(0.0, 0.7))
    precision = replace(
        layer.precision,
        widening=(layer.precision.widening[in_height],) * 2,
        scatter=(layer.precision.scatter[in_height],) * 2,
    )
    jumps = {
        index: Jumps(np.zeros((len(timeline.dates), 3)), np.outer(quantities.jumps[:, index], [0, 0, 1]))
        for index in np.flatnonzero(quantities.jumps.any(axis=0)).tolist()
    }
    base = Base(none, none, positions, traces, None, True, screen=screen)
    follower = Follower(tracer, base, levels, layer.alert_rule, progress.part(0.7, 0.7), (precision, jumps))
    return follower.follow(quantities.limits, progress.part(0.7, 1.0))


def _as_heights(points: Timeline, quantities: Quantities) -> tuple[Timeline, Positions]:
    ids, shape = tuple(quantities.names), (*quantities.values.shape, 3)
    values, covariances = np.full(shape, np.nan), np.full((*shape, 3), np.nan)
    values[:, :, 2], covariances[:, :, 2, 2] = quantities.values, quantities.variances
    local = np.zeros((len(ids), 3))
    # The timeline asks its epochs only whether they tie the points together.
    epochs = [Epoch("", (), (), local[:0], local[:0] > 0, kept=np.zeros((0, 3, 3)))] * len(points.dates)
    roles = dict.fromkeys(ids, OBJECT)
    timeline = Timeline(epochs, points.dates, points.dated, ids, roles, values, local, (), points.variance, epochs)
    return timeline, Positions(values, covariances)
