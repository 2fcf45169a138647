"""Moves an epoch, with its covariance, into another frame or datum."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...language import tr
from ...log import Log
from ...network.alignment import Alignment
from ...network.crs import datum_operation
from ...network.epoch import Epoch
from ...network.frame import Frame

_NO_TURN = 1e-5  # radians: turning a covariance by less changes nothing that matters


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
    moved = one.take_over(other, np.vstack([second.local, probes]))
    matrix = np.eye(3)
    matrix[:2, :2] = (moved[-2:] - moved[-3])[:, :2].T / 10
    return _moved(second, moved[:-3], matrix, one)


def tell_operation(first: Epoch, second: Epoch, as_they_stand: bool, log: Log) -> None:
    one, other = first.frame, second.frame
    if one.chart is None or other.chart is None or one.crs == other.crs:
        return
    if operation := datum_operation(other.earth, one.earth, one.centre):
        name, accuracy = operation
        text = tr(
            "All points were taken from {source} to {target} by one operation: {name}.",
            source=other.earth.name,
            target=one.earth.name,
            name=name,
        )
        text += " " + (
            tr("It is good to {accuracy:g} m.", accuracy=accuracy) if accuracy >= 0 else tr("Its accuracy is unknown.")
        )
        doubt = as_they_stand and accuracy != 0
        remedy = " " + tr("Its error shows as displacement: choose a transformation.")
        log.add("datum_operation", text + remedy * doubt, doubt=doubt)


def _moved(epoch: Epoch, local: np.ndarray, matrix: np.ndarray, frame: Frame) -> Epoch:
    covariance, turned = epoch.kept, np.abs(matrix - np.eye(3)).max() > _NO_TURN
    if turned and epoch.is_pointwise:
        covariance = matrix @ covariance @ matrix.T * (epoch.axes[:, :, None] & epoch.axes[:, None, :])
    elif turned:
        kept = epoch.axes.ravel()
        turn = sparse.kron(sparse.identity(len(epoch.ids)), matrix, format="csr")[kept][:, kept]
        covariance = turn @ (turn @ covariance).T
    return replace(epoch, local=local, kept=covariance, frame=frame, turn=matrix @ epoch.turn)
