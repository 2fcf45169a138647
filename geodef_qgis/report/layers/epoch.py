"""The layers of one adjusted epoch."""

from __future__ import annotations

import math

import numpy as np

from ...adjustment.influence import Influence
from ...adjustment.model_findings import shown_value
from ...adjustment.quality import detectable_biases, group_tests, tau_values, variance_components
from ...language import tr
from ...log import Log
from ...network.calibration import FREE, unit_of
from ...network.data import AXES, Network
from ...network.epoch import Epoch, Residuals
from ...network.kinds import KINDS
from ...network.units import GON, MILLIGON, MILLIMETRE
from ...progress import Progress
from ...statistics import KNOWN, Test, critical_value
from .canvas import Canvas
from .layer import LINE, POINT, Layer, fields_of, millimetres, tests_layer
from .vectors import add_regions, reach_of, region_layer


def epoch_layers(epoch: Epoch, exaggeration: float | None, log: Log, progress: Progress) -> dict[str, Layer]:
    """The ellipses are standard ones, from the a priori sigmas."""
    covariances, origin = epoch.point_covariances, np.zeros(3)
    reach = 2 * max(reach_of(origin, covariance, 1.0) for covariance in covariances)
    canvas = Canvas(epoch.ids, epoch.local, epoch.frame, reach, exaggeration, log)
    fields = fields_of("id role status", "east north up se_mm sn_mm su_mm")
    points = Layer(tr("Adjusted points"), fields, POINT, canvas.frame, "adjusted")
    regions = region_layer(canvas, tr("Error ellipses"))
    for index, (name, position, sigmas) in enumerate(zip(epoch.ids, epoch.map_coordinates, epoch.sigmas)):
        status = "adjusted" if np.nanmax(sigmas) > 0 else "fixed"
        values = {**dict(zip(AXES, position)), **millimetres("se_mm sn_mm su_mm", sigmas)}
        points.add(canvas.local[index], id=name, role=epoch.roles[index], status=status, **values)
        if status == "adjusted":
            add_regions(regions, canvas, index, origin, covariances[index], 1.0, id=name, status=status)
    layers = {"ADJUSTED": points, "ELLIPSES": regions, "SCALE": canvas.scale_layer()}
    if epoch.network is not None and epoch.residuals is not None:
        influence, tests = Influence(epoch, epoch.network), []
        if epoch.dof:
            tests.append(
                Test.of(
                    tr("the residuals are no larger than the sigmas promise"), epoch.vtpv, epoch.dof, 0.025, 1.0, KNOWN
                )
            )
        tests += group_tests(influence, epoch.residuals, progress.part(0.0, 0.3))
        effects = influence.largest_shifts(detectable_biases(epoch.residuals), progress.part(0.3, 0.7))
        layers["RESIDUALS"] = _residuals(
            epoch, epoch.network, epoch.residuals, effects, canvas, progress.part(0.7, 1.0)
        )
        layers["TESTS"], layers["COMPONENTS"] = tests_layer(tests), components_layer(epoch.network, epoch.residuals)
        layers["ESTIMATES"] = estimates_layer(epoch, epoch.network)
    return layers


def observation_names(network: Network, row: int) -> dict[str, object]:
    observations, ids = network.observations, (*network.points.ids, "")
    kind = KINDS[observations.kind[row]]
    axis = ("XYZ" if kind.name == "geocentric" else AXES)[observations.axis[row]] if kind.component else ""
    ends = dict(zip(("from", "to", "backsight"), (ids[end] for end in observations.ends[row])))
    return {"type": kind.name, **ends, "axis": axis, "row": observations.line[row]}


def sight_line(canvas: Canvas, network: Network, row: int) -> np.ndarray:
    origin, target, backsight = network.observations.ends[row]
    return canvas.local[[end for end in (backsight, target if origin < 0 else origin, target) if end >= 0]]


def _residuals(
    epoch: Epoch, network: Network, residuals: Residuals, effects: np.ndarray, canvas: Canvas, progress: Progress
) -> Layer:
    fields = fields_of(
        "type from to backsight axis status unit", "value sigma residual redundancy w tau mdb effect_mm", "row"
    )
    layer = Layer(tr("Residuals"), fields, LINE, canvas.frame, "residuals")
    observations, angular = network.observations, network.observations.having("angular")
    small = np.where(angular, MILLIGON, MILLIMETRE)
    columns = {
        "value": np.where(angular, observations.value / GON % 400, observations.value),
        "sigma": observations.sigma / small,
        "residual": residuals.value / small,
        "redundancy": residuals.redundancy,
        "w": residuals.w,
        "tau": tau_values(epoch, residuals),
        "mdb": detectable_biases(residuals) / small,
        "effect_mm": effects / MILLIMETRE,
    }
    limit = math.sqrt(critical_value(residuals.level, 1))
    for row, numbers in enumerate(np.column_stack(list(columns.values())).tolist()):
        if row % 1000 == 0:
            progress(row / len(observations))
        values = dict(zip(columns, numbers))
        status = "unchecked" if math.isnan(values["w"]) else "suspect" if abs(values["w"]) > limit else "accepted"
        unit = "mgon" if angular[row] else "mm"
        layer.add(
            sight_line(canvas, network, row), status=status, unit=unit, **observation_names(network, row), **values
        )
    return layer


def components_layer(network: Network, residuals: Residuals) -> Layer:
    layer = Layer(
        tr("Variance components"), {"group": str, "count": int, **fields_of(real="redundancy ratio"), "fits": str}
    )
    for component in variance_components(network, residuals):
        layer.add(
            group=component.group,
            count=component.count,
            redundancy=component.redundancy,
            ratio=max(component.factor, 0.0) ** 0.5,
            fits="yes" if component.plausible else "no",
        )
    return layer


def estimates_layer(epoch: Epoch, network: Network) -> Layer:
    fields = fields_of("error group station unit decision", "estimate sigma p_value", "setup")
    layer = Layer(tr("Estimated errors of the instruments"), fields)
    for error in epoch.shared_errors:
        if error.prior == FREE and (test := error.test):
            unit, size = unit_of(error.kind)
            layer.add(
                error=error.kind,
                group=error.group,
                station=error.point,
                setup=error.setup + 1 if error.point else None,
                unit=unit,
                estimate=shown_value(error, network),
                sigma=error.sigma / size,
                p_value=test.p_value,
                decision="rejected" if test.rejected else "accepted",
            )
    return layer
