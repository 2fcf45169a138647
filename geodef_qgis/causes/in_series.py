"""The errors of the instrument in each of many epochs, as the stable points show them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..common import thresholds
from ..common.language import tr
from ..common.log import Log
from ..common.statistics import KNOWN, critical_value, p_value
from ..congruence.fit import Fit
from ..congruence.model import Design, Model
from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..network.calibration import SCALE
from ..network.epoch import Epoch
from .cause import Cause
from .instrument import Evidence, Hypothesis, InstrumentErrors, Sensitivity, instrument_cause
from .naming import log_cause
from .priors import surcharge


class EpochErrors(InstrumentErrors):
    """Those of one epoch, with their `effects` (points, 3, errors) on its coordinates once it is `aligned`."""

    def __init__(
        self, sensitivity: Sensitivity, adjusted: Epoch, aligned: Epoch, settings: Settings, variance: Variance
    ) -> None:
        # One epoch has half the variance of a difference. Refraction stands in for a curvature that all epochs share.
        remedies = set(settings.remedies) - {"curvature"}
        super().__init__([sensitivity], remedies, settings.stated, variance, share=0.5**0.5)
        self.adjusted, self.epoch = adjusted, aligned
        self.effects = self.on_points(sensitivity.shifts)

    def on_points(self, shifts: np.ndarray) -> np.ndarray:
        """From columns of shifts of the adjusted coordinates to their effects."""
        effects = np.zeros((len(self.adjusted.ids), 3, shifts.shape[1]))
        effects[self.adjusted.axes] = shifts
        return self.epoch.turn @ np.linalg.inv(self.adjusted.turn) @ effects

    def on_rows(self, design: Design, effects: np.ndarray) -> np.ndarray:
        """Such effects on the rows of a design."""
        where = {name: index for index, name in enumerate(self.epoch.ids)}
        chosen = effects[[where.get(name, 0) for name in design.ids]][:, design.layout]
        return (chosen * design.present[:, :, None]).reshape(design.present.size, effects.shape[2])

    def allowed_for(self, hypothesis: Hypothesis, evidence: Evidence | None = None) -> Epoch:
        """Corrected by what its residuals or the `evidence` show, and with what remains unknown in its covariance."""
        correction, epoch = self.correction(hypothesis, evidence), self.epoch
        corrected = replace(epoch, local=epoch.local - self.effects @ correction.values)
        return corrected.widened(self.effects[epoch.axes] @ correction.root)

    def given(self, base: Model) -> Evidence:
        """What its residuals say, and a model of this epoch against the stable points' coordinates."""
        return self.with_points(Fit(base, base.design.mask([])), self.on_rows(base.design, self.effects))

    def estimates(self, base: Model) -> np.ndarray:
        """Each component's value and sigma."""
        evidence, free = self.given(base), Hypothesis(self.every)
        return np.array([evidence.estimate(free, number) for number in range(len(self.components))]).reshape(-1, 2)


def clearest_change(first: Evidence, last: Evidence, name: str) -> tuple[Cause, float] | None:
    """The error that changed most clearly up to the epoch of this name, and by how many usual differences."""
    earlier = {(one.kind, one.group): number for number, one in enumerate(first.errors.components)}
    clearest, found = last.errors.price, None
    for number, component in enumerate(last.errors.components):
        if component.usual and (component.kind, component.group) in earlier:
            before, its_sigma = first.estimate(Hypothesis(), earlier[component.kind, component.group])
            after, sigma = last.estimate(Hypothesis(), number)
            change, sigma = after - before, float(np.hypot(its_sigma, sigma))
            if (change / sigma) ** 2 > clearest:
                clearest = (change / sigma) ** 2
                found = instrument_cause(component, change, sigma, name, name), abs(change) / (2**0.5 * component.usual)
    return found


def expect_yearly_swing(errors: Sequence[EpochErrors], estimates: Sequence[np.ndarray], years: np.ndarray) -> None:
    """Air that was not entered makes the scale swing with the year, which all epochs together tell better than one.

    Left as noise, such a swing would in time pass for the targets' own.
    """
    for group in {one.group for own in errors for one in own.components if one.kind == SCALE}:
        places = [
            (epoch, number)
            for epoch, own in enumerate(errors)
            for number, one in enumerate(own.components)
            if (one.kind, one.group) == (SCALE, group)
        ]
        usual = errors[places[0][0]].components[places[0][1]].usual
        values, sigmas = np.array([estimates[epoch][number] for epoch, number in places]).T
        angles = 2 * np.pi * years[[epoch for epoch, _ in places]]
        swing = np.column_stack([np.sin(angles), np.cos(angles)])
        # A mean would stand in for half a year's swing, so the priors keep both small.
        columns = np.column_stack([swing, np.ones(len(angles))]) * usual / np.hypot(sigmas, usual)[:, None]
        misfits = (values - np.median(values)) / np.hypot(sigmas, usual)
        amplitudes = usual * np.linalg.solve(columns.T @ columns + np.eye(3), columns.T @ misfits)[:2]
        for (epoch, number), expected in zip(places, swing @ amplitudes):
            errors[epoch].expected += expected * errors[epoch].components[number].pattern


def shifted_epochs(places: np.ndarray, variances: np.ndarray) -> np.ndarray:
    """Of lists, those in which the reference points clearly shifted, and all alike.

    Both arrays are (epochs, points, axes), and NaN where nothing was measured.
    """
    seen = np.isfinite(places).any(axis=0)
    usual = np.zeros(seen.shape)
    usual[seen] = np.nanmedian(places[:, seen], axis=0)
    offsets, weights = np.nan_to_num(places - usual), np.nan_to_num(np.isfinite(places) / variances)
    sums = weights.sum(axis=1)
    shifts = (weights * offsets).sum(axis=1) / np.where(sums > 0, sums, 1.0)
    misfits = (weights * (offsets - shifts[:, None]) ** 2).sum(axis=(1, 2))
    axes = (sums > 0).sum(axis=1)
    spare = (weights > 0).sum(axis=(1, 2)) - axes
    testable = spare >= 2 * np.maximum(axes, 1)  # three points
    if not testable.any():
        return testable
    factor = max(float(np.mean(misfits[testable] / spare[testable])), 1.0)
    clear = p_value((sums * shifts**2).sum(axis=1) / factor, np.maximum(axes, 1), spare[testable].sum())
    alike = p_value(misfits / factor, np.maximum(spare, 1), KNOWN)
    return testable & (clear < thresholds.INSTRUMENT_ERROR_LEVEL / len(places)) & (alike > thresholds.CAUSE_FITS_LEVEL)


def choose_in_series(
    errors: Sequence[EpochErrors], estimates: Sequence[np.ndarray], roles_are_named: bool, log: Log
) -> tuple[list[Hypothesis], list[Cause]]:
    """An error is large in an epoch in which it stands out from those of the others."""
    values: dict[tuple[str, str], list[float]] = {}
    for own, found in zip(errors, estimates):
        for component, (value, _) in zip(own.components, found):
            values.setdefault((component.kind, component.group), []).append(value)
    usual, hypotheses, causes = {key: float(np.median(own)) for key, own in values.items()}, [], []
    for own, found in zip(errors, estimates):
        large, limit = set(), critical_value(thresholds.INSTRUMENT_ERROR_LEVEL / max(len(errors) - 1, 1), 1, own.dof)
        for number, (component, (value, sigma)) in enumerate(zip(own.components, found)):
            apart = value - usual[component.kind, component.group]
            if apart**2 > (limit + surcharge(component.kind)) * sigma**2:
                large.add(number)
                causes.append(instrument_cause(component, apart, sigma, own.epoch.name, own.epoch.name))
                log_cause(causes[-1], log)
        # What its own residuals show may be the same in every epoch.
        hypotheses.append(Hypothesis(frozenset(large) | own.in_residuals().select(curved=False).large))
    if not roles_are_named and any(cause.kind == SCALE for cause in causes):
        text = tr(
            "No reference points are named, so what was taken for an error of scale may be an expansion of the "
            "structure. Name them."
        )
        log.add("cause_or_movement", text)
    return hypotheses, causes
