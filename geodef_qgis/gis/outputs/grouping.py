"""Loading a run: one named group on top, its layers in a fixed order, and earlier runs switched off."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from statistics import median
from typing import Any

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDateTimeRange,
    QgsInterval,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..inputs.sources import crs_definition
from ..versions import qt_value
from .rasters import RasterDress
from .styles import Dress

_RUN, _RANK = "geodef/run", "geodef/rank"
ORDER = (
    *("MARKS", "PROFILE", "AXIS", "PAIRS", "CROSSES", "STRAIN", "CONTOURS", "SIGNIFICANT"),
    *("MEMBERS", "SLIPS", "BODIES", "PLANNED", "SIGHTS", "GIVEN"),
    "ADJUSTED",
    "CLASSIFICATION",
    "GAUGES",
    "SITES",
    "GROUPS",
    "VELOCITIES",
    "VELOCITY_SCALE",
    "SERIES",
    "VECTORS",
    "SCALE",
    "ELLIPSES",
    "BLOCKS",
    "RESIDUALS",
)
_UNITS = {"Years": 365.25 * 86400, "Months": 365.25 * 7200, "Days": 86400.0, "Hours": 3600.0, "Minutes": 60.0}


@dataclass(frozen=True)
class Group:
    """`dates` are those of a series' epochs."""

    name: str
    run: str
    dates: Sequence[datetime] = ()

    def node_in(self, project: QgsProject) -> Any:
        root = project.layerTreeRoot()
        runs = {node.customProperty(_RUN): node for node in _groups(root) if node.customProperty(_RUN)}
        if self.run in runs:
            return runs[self.run]
        for node in runs.values():
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
        names = (self.name, *(f"{self.name} ({number})" for number in range(2, len(_groups(root)) + 2)))
        node = root.insertGroup(0, next(name for name in names if root.findGroup(name) is None))
        node.setCustomProperty(_RUN, self.run)
        if len(self.dates) > 1:
            _step_through(project, self.dates)
        return node


def _groups(node: Any) -> list[Any]:
    return [found for group in node.findGroups() for found in (group, *_groups(group))]


def _step_through(project: QgsProject, dates: Sequence[datetime]) -> None:
    """About one frame for each epoch. QGIS would take one for each hour."""
    step = median((later - earlier).total_seconds() for earlier, later in zip(dates, dates[1:]))
    name, seconds = next(((name, size) for name, size in _UNITS.items() if step > 0.9 * size), ("Seconds", 1.0))
    units = QgsUnitTypes.TemporalUnit
    count, unit = max(round(step / seconds), 1), getattr(units, name, None) or getattr(units, f"Temporal{name}")
    span, settings = (
        QgsDateTimeRange(qt_value(dates[0]), qt_value(dates[-1] + (dates[-1] - dates[-2]))),
        project.timeSettings(),
    )
    settings.setTimeStepUnit(unit)
    settings.setTimeStep(count)
    settings.setTemporalRange(span)
    if utils.iface is not None and (player := utils.iface.mapCanvas().temporalController()) is not None:
        player.setTemporalExtents(span)
        player.setFrameDuration(QgsInterval(count, unit))


class Placer(QgsProcessingLayerPostProcessorInterface):
    """`rank` orders what has no place in the fixed order. An input has no `dress`."""

    def __init__(self, group: Group, output: str, rank: int, dress: Dress | RasterDress | None, hidden: bool) -> None:
        super().__init__()
        self.group, self.dress, self.hidden = group, dress, hidden
        self.rank = ORDER.index(output) if output in ORDER else len(ORDER) + rank
        _waiting.append(self)

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        if self.dress is not None:
            if layer.isSpatial() and crs_definition(layer.crs()) is None:
                layer.setCrs(QgsCoordinateReferenceSystem())
            self.dress.put_on(layer)
        self.dress, project = None, context.project() or QgsProject.instance()
        loose = project.layerTreeRoot().findLayer(layer.id())
        if loose is not None:
            group = self.group.node_in(project)
            above = sum(int(node.customProperty(_RANK, 0)) <= self.rank for node in group.children())
            node = group.insertLayer(above, layer)
            node.setCustomProperty(_RANK, self.rank)
            node.setItemVisibilityChecked(not self.hidden)
            node.setExpanded(self.rank < 2)
            loose.parent().removeChildNode(loose)


# Without a reference from Python, a post-processor silently does nothing.
_waiting: list[Placer] = []
