"""Moves an epoch, with its covariance, into another frame or datum."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

import numpy as np
from scipy import sparse

from ...common import thresholds
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...network.alignment import Alignment
from ...network.crs import datum_operation, operation_in_words, share_a_datum
from ...network.epoch import Epoch, date_in_name
from ...network.frame import Frame
from ...network.units import LENGTH_UNITS

_NO_TURN = 1e-5  # radians: turning a covariance by less changes nothing that matters
_FOOT = LENGTH_UNITS["ft"]


def transformed(epoch: Epoch, alignment: Alignment, frame: Frame) -> Epoch:
    return _moved(epoch, alignment(epoch.local), alignment.matrix, frame)


def in_frame_of(first: Epoch, second: Epoch) -> Epoch:
    """Only frames on the Earth have a known relation. Any other is left to the alignment."""
    one, other = first.frame, second.frame
    placed = np.isfinite(second.local[:, 0])
    same = (one.crs, one.chart, one.on_grid) == (other.crs, other.chart, other.on_grid)
    if same or one.chart is None or other.chart is None or not placed.any():
        return second
    probes = np.nan_to_num(second.local[placed]).mean(axis=0) + np.array([[0, 0, 0], [10.0, 0, 0], [0, 10.0, 0]])
    moved = one.take_over(other, np.vstack([second.local, probes]), _year_of(second) or _year_of(first))
    matrix = np.eye(3)
    matrix[:2, :2] = (moved[-2:] - moved[-3])[:, :2].T / 10
    return _moved(second, moved[:-3], matrix, one)


def _year_of(epoch: Epoch) -> float | None:
    try:
        day = date.fromisoformat((epoch.date or date_in_name(epoch.name))[:10])
    except ValueError:
        return None
    start, end = date(day.year, 1, 1), date(day.year + 1, 1, 1)
    return day.year + (day - start) / (end - start)


def tell_operation(first: Epoch, second: Epoch, as_they_stand: bool, log: Log) -> None:
    one, other = first.frame, second.frame
    if one.chart is None or other.chart is None or share_a_datum(other.earth, one.earth):
        return
    accuracy = datum_operation(other.earth, one.earth, one.centre)[1]
    text = operation_in_words(other.earth, one.earth, one.centre)
    doubt = as_they_stand and accuracy != 0
    remedy = " " + tr("Its error shows as displacement: choose a transformation.")
    log.add("datum_operation", text + remedy * doubt, doubt=doubt)
    _tell_drift(first, second, as_they_stand, log)


def _tell_drift(first: Epoch, second: Epoch, as_they_stand: bool, log: Log) -> None:
    """The operation between a global frame and one that rides on a plate changes by centimetres a year."""
    one, other = first.frame, second.frame
    place = np.nan_to_num(second.local[np.isfinite(second.local[:, 0])][:1])
    drift = float(np.linalg.norm(one.take_over(other, place, 2021.0) - one.take_over(other, place, 2020.0)))
    if drift < thresholds.NO_FRAME_DRIFT:
        return
    text = tr(
        "{source} and {target} drift apart by {drift:.1f} mm a year.",
        source=other.earth.name,
        target=one.earth.name,
        drift=1000 * drift,
    )
    first_year, second_year = _year_of(first), _year_of(second)
    undated = [epoch.name for epoch, year in ((first, first_year), (second, second_year)) if year is None]
    # The first epoch's date matters only if its own coordinates drift.
    if second_year is None or (first_year is None and one.earth.is_dynamic):
        request = tr(
            "There is no date for {names}, so that can show as displacement. Give the date.", names=listing(undated)
        )
        log.add("frames_drift", f"{text} {request}", doubt=as_they_stand)
    elif first_year and one.earth.is_dynamic and drift * abs(second_year - first_year) > thresholds.SMALL_FRAME_DRIFT:
        warning = tr(
            "The epochs are compared in {target}, where a mark that stands still on its plate keeps moving. Give both "
            "in the frame of the plate, or choose a transformation.",
            target=one.earth.name,
        )
        log.add("frames_drift", f"{text} {warning}", doubt=as_they_stand)
    else:
        log.add("frames_drift", text + " " + tr("Each epoch was taken over at its own date."))


def check_height_units(first: Epoch, second: Epoch, one: np.ndarray, other: np.ndarray, log: Log) -> None:
    """A GIS that reprojects a layer leaves its heights in their old unit. The indices name the points to look at."""
    before, after = first.local[one, 2], second.local[other, 2]
    if len(before) < 3:
        return

    def misfits(factor: float) -> np.ndarray:
        """As the heights stand, and apart from a common shift."""
        gaps = after * factor - before
        return np.array([np.median(np.abs(gaps)), np.median(np.abs(gaps - np.median(gaps)))])

    as_read = misfits(1.0)
    for factor, in_feet in ((_FOOT, second), (1 / _FOOT, first)):
        if (
            (as_read > thresholds.HEIGHTS_APART) & (misfits(factor) < as_read / thresholds.OTHER_HEIGHT_UNIT_FITS)
        ).any():
            text = tr(
                "The heights in {file} are 3.28 times those of the other epoch, so one list was read in feet and the "
                "other in metres. A GIS leaves heights as they are when it reprojects a layer. Set the unit of the "
                "heights.",
                file=in_feet.name,
            )
            if first.frame.height_unit != second.frame.height_unit:
                raise InputError(text)
            log.add("feet_or_metres", text)


def _moved(epoch: Epoch, local: np.ndarray, matrix: np.ndarray, frame: Frame) -> Epoch:
    covariance, turned = epoch.kept, np.abs(matrix - np.eye(3)).max() > _NO_TURN
    if turned and epoch.is_pointwise:
        covariance = matrix @ covariance @ matrix.T * (epoch.axes[:, :, None] & epoch.axes[:, None, :])
    elif turned and epoch.is_lean:
        covariance = covariance.turned(matrix)
    elif turned:
        kept = epoch.axes.ravel()
        turn = sparse.kron(sparse.identity(len(epoch.ids)), matrix, format="csr")[kept][:, kept]
        covariance = turn @ (turn @ covariance).T
    return replace(epoch, local=local, kept=covariance, frame=frame, turn=matrix @ epoch.turn)
