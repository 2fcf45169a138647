"""What users should know of the model that an epoch was adjusted with."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.language import listing, tr
from ...network import calibration as shared
from ...network import kinds
from ...network.calibration import FREE, SharedError, unit_of
from ...network.data import Network
from ...network.epoch import Epoch
from ...network.motions import TILTS
from ..shared_errors import rows_for


def error_title(error: SharedError) -> str:
    titles = {
        shared.SCALE: tr("distance scale"),
        shared.CONSTANT: tr("additive constant"),
        shared.REFRACTION: tr("coefficient of refraction"),
        shared.COLLIMATION: tr("collimation error"),
        shared.TRUNNION: tr("tilt of the trunnion axis"),
        shared.INDEX: tr("index error"),
        shared.VERTICAL_INDEX: tr("index error"),
        shared.BOOKED_HEIGHT: tr("error of a booked height"),
        **dict(zip(shared.STATION_TILTS, (tr("tilt to the east"), tr("tilt to the north")))),
        **dict(zip(shared.SETUP_OFFSETS, (tr("centring east"), tr("centring north"), tr("instrument height")))),
    }
    where = error.point or error.group
    return f"{titles[error.kind]} ({where})" if where else titles[error.kind]


def shown_value(error: SharedError, network: Network) -> float:
    """In the users' unit. Refraction is shown as the whole coefficient where the Earth is curved."""
    earth = network.calibration.earth if network.calibration.curved else network.frame.reductions
    base = earth.refraction if earth and error.kind == shared.REFRACTION else 0.0
    return base + error.value / unit_of(error.kind)[1]


def describe_model(epoch: Epoch, network: Network, undetermined: Sequence[SharedError]) -> None:
    _describe_frame(epoch, network)
    log, calibration = epoch.log, network.calibration
    if estimated := [error for error in epoch.shared_errors if error.prior == FREE]:
        sizes = (
            f"{error_title(error)} {shown_value(error, network):.2f} ± {error.sigma / size:.2f} {unit}".strip()
            for error in estimated
            for unit, size in [unit_of(error.kind)]
        )
        log.add("errors_estimated", tr("{file}: estimated: {sizes}.", file=epoch.name, sizes=listing(sizes, 8)))
    datum = TILTS if set(TILTS) <= set(epoch.open_parameters) else ()
    lost = [error for error in undetermined if error.kind not in (*shared.FACE_ERRORS, *datum)]
    lost += [SharedError(kind) for kind in calibration.unknowns if not rows_for(network, kind).any()]
    if lost:
        text = tr(
            "{file}: the network cannot determine these, so they were taken as right: {names}. A scale needs fixed "
            "points or other lengths, and the others need sights that check each other.",
            file=epoch.name,
            names=listing(map(error_title, lost), 8),
        )
        log.add("error_undetermined", text)
    if calibration.centring or calibration.height:
        text = tr(
            "{file}: the rows of each set-up and each target share errors of {centring:.2g} mm in centring and "
            "{height:.2g} mm in height.",
            file=epoch.name,
            centring=1000 * (calibration.centring or 0.0),
            height=1000 * (calibration.height or 0.0),
        )
        log.add("shared_centring", text)
    if has_arbitrary_scale(epoch):
        text = tr(
            "{file} has neither distances nor coordinates, so its scale is arbitrary, and no length in it is real. "
            "Give approximate coordinates for two points.",
            file=epoch.name,
        )
        log.add("arbitrary_scale", text)


def has_arbitrary_scale(epoch: Epoch) -> bool:
    if epoch.network is None or not {"scale", "scale_plan"} & set(epoch.open_parameters):
        return False
    return bool((np.isfinite(epoch.network.points.coordinates[:, 0]) & epoch.axes[:, 0]).sum() < 2)


def _describe_frame(epoch: Epoch, network: Network) -> None:
    log, frame = epoch.log, network.frame
    if epoch.defect and (network.points.fixed & network.axes).any():
        log.add(
            "datum_partly_fixed",
            tr(
                "{file}: the fixed points leave {count} of the datum parameters open. These were settled as in a free "
                "network.",
                file=epoch.name,
                count=epoch.defect,
            ),
        )
    if frame.chart is None and network.calibration.curved and (earth := network.calibration.earth):
        text = tr(
            "{file}: reduced for the Earth's curvature and for refraction (k = {refraction:g}), without a CRS.",
            file=epoch.name,
            refraction=earth.refraction,
        )
        log.add("reductions", text)
    elif frame.reductions is None or frame.crs is None:
        log.add(
            "no_reductions",
            tr("{file}: no reductions were applied; the observations were taken as plane Cartesian.", file=epoch.name),
        )
    elif not network.observations.of(kinds.DH, kinds.CONTROL, kinds.POSITION).all():
        log.add(
            "reductions",
            tr(
                "{file}: reduced in {crs} for grid scale, height, arc-to-chord, meridian convergence, curvature and "
                "refraction (k = {refraction:g}), with a geoid height of {geoid:g} m.",
                file=epoch.name,
                crs=frame.crs.name,
                refraction=frame.reductions.refraction,
                geoid=frame.reductions.geoid_height,
            ),
        )
        _describe_geoid(epoch, network)
        if np.isnan(epoch.local[network.axes[:, 0], 2]).any() and network.observations.of(kinds.DISTANCE).any():
            log.add(
                "mean_height_assumed",
                tr(
                    "{file}: distances to points without a height were reduced from {height:.0f} m. Each 100 m of "
                    "error in that changes the scale by 16 ppm.",
                    file=epoch.name,
                    height=frame.chart.height if frame.chart else 0.0,
                ),
            )


def _describe_geoid(epoch: Epoch, network: Network) -> None:
    observations = network.observations
    if geoid := network.frame.geoid:
        text = tr(
            "{file}: the geoid and the deflections of the vertical are those of {grid}.",
            file=epoch.name,
            grid=geoid.name,
        )
        epoch.log.add("reductions", text)
    elif observations.of(kinds.GEOCENTRIC).any() and observations.of(kinds.DH, kinds.ZENITH).any():
        text = tr(
            "{file} joins GNSS with levelling or zenith angles, and has no geoid. Their heights can disagree by "
            "centimetres in a kilometre. Give a geoid grid.",
            file=epoch.name,
        )
        epoch.log.add("geoid_missing", text)
