"""Errors of scale, constant, refraction and index, a curvature that was left out, and the shift of a whole list.

Each acts on the residuals of its epoch and on d, and those two are independent. So the residuals' evidence and a prior
give a correction of d and an addition to Q, with no new adjustment.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import linalg

from ..adjustment.quality.influence import Influence
from ..adjustment.shared_errors import errors_by_group, rows_for
from ..common import thresholds
from ..common.language import tr
from ..common.statistics import critical_value
from ..congruence.fit import Fit
from ..congruence.model import Model
from ..congruence.pairing.pair import Pair
from ..congruence.shifts import shift_columns
from ..congruence.variance import Variance
from ..network.calibration import CURVATURE, HELD, INSTRUMENT_ERRORS, REFRACTION, VERTICAL_INDEX, SharedError, unit_of
from ..network.data import Network, axis_word
from .cause import Cause
from .priors import kinds_of, surcharge, usual_sigma

DIFFERENCE, COMMON, OWN = "difference", "common", "own"
SHIFT = "shift"


@dataclass(frozen=True, eq=False)
class Component:
    """How errors may occur: as a difference between the epochs, in both, or in one `group` of one `side`.

    `usual` is its sigma as long as nothing shows it to be large.
    """

    kind: str
    role: str
    pattern: np.ndarray
    usual: float
    side: int = 1
    group: str = ""


@dataclass(frozen=True)
class Hypothesis:
    """The numbers of the components that are `large`, and of those that are `absent`. The others are as usual."""

    large: frozenset[int] = frozenset()
    absent: frozenset[int] = frozenset()
    curved: bool = False


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """An epoch's possible `errors`, what its residuals say of them, and their `shifts` (coordinates, errors)."""

    errors: list[SharedError]
    normal: np.ndarray
    right: np.ndarray
    shifts: np.ndarray

    @classmethod
    def of(cls, influence: Influence | None, curvature: bool = False) -> Sensitivity | None:
        if influence is None or not (errors := _possible_errors(influence.network, curvature)):
            return None
        columns = influence.equations.columns(errors)
        return cls(errors, *influence.evidence(columns), influence.on_coordinates(columns))


class InstrumentErrors:
    """The errors that some epochs may have, and what their residuals say of them.

    `share` scales the usual sigmas, which are those of a difference between two epochs.
    """

    def __init__(
        self,
        sensitivities: Sequence[Sensitivity | None],
        remedies: Collection[str],
        stated: Collection[str],
        variance: Variance,
        share: float = 1.0,
    ) -> None:
        self.factor, self.dof = variance.factor, variance.dof
        errors = [(side, error) for side, own in enumerate(sensitivities) if own for error in own.errors]
        self.normal = linalg.block_diag(np.zeros((0, 0)), *(own.normal for own in sensitivities if own))
        self.right = np.concatenate([np.zeros(0), *(own.right for own in sensitivities if own)])
        self.held = np.array([error.value for _, error in errors])
        self.expected = np.zeros(len(errors))  # the middle of each prior
        self.curvature = np.array([error.kind == CURVATURE for _, error in errors], float)
        self.components = [
            part for kind in kinds_of(remedies) for part in _components(kind, errors, share * usual_sigma(kind, stated))
        ]
        self.price = critical_value(thresholds.INSTRUMENT_ERROR_LEVEL, 1, self.dof)

    @cached_property
    def patterns(self) -> np.ndarray:
        return np.array([one.pattern for one in self.components]).reshape(len(self.components), len(self.held)).T

    @property
    def every(self) -> frozenset[int]:
        return frozenset(range(len(self.components)))

    def price_of(self, hypothesis: Hypothesis) -> float:
        return sum(self.price + surcharge(self.components[number].kind) for number in hypothesis.large)

    def of_kind(self, kind: str) -> frozenset[int]:
        return frozenset(number for number, one in enumerate(self.components) if one.kind == kind)

    @property
    def of_zeniths(self) -> frozenset[int]:
        """These could stand in for curvature."""
        return self.of_kind(REFRACTION) | self.of_kind(VERTICAL_INDEX)

    def solve(
        self, hypothesis: Hypothesis, normal: np.ndarray, right: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, float]:
        """The components' estimates, a root of their a priori covariance, and what all this adds to the squares."""
        spans = np.array([self._sigma(hypothesis, number) for number in range(len(self.components))]) / self.factor**0.5
        offset, scaled = self._offset(hypothesis), self.patterns * spans
        root = np.linalg.inv(np.linalg.cholesky(scaled.T @ normal @ scaled + np.eye(len(spans)))).T
        pull = root.T @ scaled.T @ (right - normal @ offset)
        return spans * (root @ pull), spans[:, None] * root, float(offset @ (normal @ offset - 2 * right) - pull @ pull)

    def _sigma(self, hypothesis: Hypothesis, number: int) -> float:
        component = self.components[number]
        if number in hypothesis.absent:
            return 0.0
        return thresholds.LARGE_ERRORS[component.kind] if number in hypothesis.large else component.usual

    def _offset(self, hypothesis: Hypothesis) -> np.ndarray:
        return hypothesis.curved * self.curvature + self.expected - self.held

    def correction(self, hypothesis: Hypothesis, evidence: Evidence | None = None) -> Correction:
        """The `evidence` is by default that of the residuals. It must not hold that of the reference points."""
        evidence = evidence or self.in_residuals()
        values, root, cost = self.solve(hypothesis, evidence.normal, evidence.right)
        return Correction(self._offset(hypothesis) + self.patterns @ values, self.patterns @ root, cost / self.factor)

    def in_residuals(self) -> Evidence:
        return Evidence(self, self.normal, self.right, 0.0)

    def added_by(self, base: Evidence, wider: Evidence) -> Evidence:
        """What the residuals say, and what a wider base adds to that of the reference points."""
        return Evidence(self, self.normal + wider.normal - base.normal, self.right + wider.right - base.right, 0.0)

    def with_points(self, fit: Fit, effects: np.ndarray) -> Evidence:
        """What the residuals and the fit's stable points say. `effects` are those of the errors on its differences."""
        normal, right = fit.evidence(effects)
        return Evidence(self, self.normal + (normal + normal.T) / 2, self.right + right, fit.omega)


class PairErrors(InstrumentErrors):
    """Those of two epochs, with their `effects` on the differences of the `plain` model."""

    def __init__(
        self,
        pair: Pair,
        influences: Sequence[Influence | None],
        remedies: Collection[str],
        stated: Collection[str] = (),
        may_be_shifted: bool = False,
    ) -> None:
        sensitivities = [Sensitivity.of(influence, "curvature" in remedies) for influence in influences]
        super().__init__(sensitivities, remedies, stated, pair.variance)
        self.pair, self.plain = pair, pair.model
        effects = [
            pair.shifted(side, influence.epoch, own.shifts)
            for side, (influence, own) in enumerate(zip(influences, sensitivities))
            if influence and own
        ]
        self.effects = np.hstack([np.zeros((len(pair.model.difference), 0)), *effects])
        if may_be_shifted:
            self._add_shifts()

    def _add_shifts(self) -> None:
        """One for each axis. No residual shows them."""
        design, before = self.plain.design, len(self.held)
        more = (0, design.size)
        self.normal, self.right = np.pad(self.normal, more), np.pad(self.right, more)
        self.held, self.expected, self.curvature = np.pad([self.held, self.expected, self.curvature], [(0, 0), more])
        self.components = [replace(one, pattern=np.pad(one.pattern, more)) for one in self.components]
        self.effects = np.hstack([self.effects, shift_columns(design, ~design.mask([]))])
        variances = self.factor * design.covariance.diagonal().reshape(design.count, design.size)
        for place, axis in enumerate(design.layout):
            sigma = float(np.median(variances[design.present[:, place], place])) ** 0.5
            # So many reference points show any shift that matters, and a prior would only tie them together.
            usual = 0.0 if design.reference.is_wide else thresholds.USUAL_LIST_SHIFT * sigma
            pattern = np.eye(len(self.held))[before + place]
            self.components.append(Component(SHIFT, OWN, pattern, usual, group=axis_word(axis)))

    def model(self, hypothesis: Hypothesis, evidence: Evidence | None = None) -> tuple[Model, float]:
        """The congruence model under a hypothesis, and what that costs in the residuals and in prices."""
        correction = self.correction(hypothesis, evidence)
        difference, spread = self.plain.difference - self.effects @ correction.values, self.effects @ correction.root
        design = self.plain.design.widened(spread[:, spread.any(axis=0)])
        cost = correction.cost + self.price_of(hypothesis)
        return replace(self.plain, design=design, difference=difference, memo={}), cost

    def witnessed(self, free: np.ndarray, witnesses: np.ndarray) -> Evidence:
        """What the residuals say, and what some object points add to the stable reference points."""
        return self.added_by(self.given(free), self.given(free & ~witnesses))

    def given(self, free: np.ndarray) -> Evidence:
        """What the residuals and the points that are not `free` say."""
        if free[~self.plain.design.searched].all() and not free.all():
            # The same from far fewer rows.
            searched = self.plain.design.searched
            return self.with_points(
                Fit(self.plain.reference, free[searched]), self.effects[self.plain.design.rows(searched)]
            )
        return self.with_points(Fit(self.plain, free), self.effects)

    def cause(self, number: int, value: float, sigma: float) -> Cause:
        component = self.components[number]
        epoch = "" if component.role == COMMON else (self.pair.first, self.pair.second)[component.side].name
        words = tr("epoch {number}", number=component.side + 1) if epoch else tr("both epochs")
        return instrument_cause(component, value, sigma, epoch, words)


@dataclass(frozen=True, eq=False)
class Correction:
    """The errors' estimates, a root of their a priori covariance, and what they add to the squares."""

    values: np.ndarray
    root: np.ndarray
    cost: float


@dataclass(frozen=True, eq=False)
class Evidence:
    errors: InstrumentErrors
    normal: np.ndarray
    right: np.ndarray
    omega: float

    def misfit(self, hypothesis: Hypothesis) -> float:
        return (self.omega + self.errors.solve(hypothesis, self.normal, self.right)[2]) / self.errors.factor

    def estimate(self, hypothesis: Hypothesis, number: int) -> tuple[float, float]:
        """Of one component and its sigma, whatever its size."""
        wider = replace(hypothesis, large=hypothesis.large | {number}, absent=hypothesis.absent - {number})
        values, root, _ = self.errors.solve(wider, self.normal, self.right)
        return float(values[number]), float(np.linalg.norm(root[number])) * self.errors.factor**0.5

    def select(self, curved: bool) -> Hypothesis:
        """The components that are significant, the clearest first; then without those that later ones made needless."""
        hypothesis = Hypothesis(curved=curved)

        def squares(numbers: Collection[int]) -> dict[int, float]:
            return {
                number: float(np.divide(*self.estimate(hypothesis, number))) ** 2
                - surcharge(self.errors.components[number].kind)
                for number in sorted(numbers)
            }

        while (tests := squares(self.errors.every - hypothesis.large)) and max(tests.values()) > self.errors.price:
            hypothesis = replace(hypothesis, large=hypothesis.large | {max(tests, key=tests.__getitem__)})
        while (tests := squares(hypothesis.large)) and min(tests.values()) < self.errors.price:
            hypothesis = replace(hypothesis, large=hypothesis.large - {min(tests, key=tests.__getitem__)})
        return hypothesis


def instrument_cause(component: Component, value: float, sigma: float, epoch: str, words: str) -> Cause:
    """`words` name the epoch in the text."""
    kind, (unit, size) = component.kind, unit_of(component.kind)
    if component.group:
        words += f" ({component.group})"
    amount = f"{abs(value) / size:.{1 if unit else 2}f} ± {sigma / size:.{1 if unit else 2}f} {unit}".strip()
    signed = ("+" if value > 0 else "−") + amount
    if kind == REFRACTION:
        text = tr("The coefficient of refraction of {epoch} differs by {amount}.", epoch=words, amount=signed)
    elif kind == VERTICAL_INDEX:
        text = tr("The zenith angles of {epoch} have an index error of {amount}.", epoch=words, amount=signed)
    elif kind == SHIFT:
        text = tr("All coordinates of {epoch} are shifted by {amount}.", epoch=words, amount=signed)
    elif value > 0:
        text = tr("The distances of {epoch} are {amount} longer.", epoch=words, amount=amount)
    else:
        text = tr("The distances of {epoch} are {amount} shorter.", epoch=words, amount=amount)
    return Cause(kind, text, value / size, sigma / size, unit, epoch, component.group)


def _components(kind: str, errors: Sequence[tuple[int, SharedError]], usual: float) -> list[Component]:
    sides = [np.array([side == own and error.kind == kind for side, error in errors], float) for own in (0, 1)]
    if all(pattern.any() for pattern in sides):
        components = [
            Component(kind, DIFFERENCE, (sides[1] - sides[0]) / 2, usual),
            Component(kind, COMMON, sides[0] + sides[1], usual),
        ]
    else:
        components = [Component(kind, OWN, pattern, usual, side) for side, pattern in enumerate(sides) if pattern.any()]
    for number, (side, error) in enumerate(errors):
        if error.kind == kind and sides[side].sum() > 1:
            components.append(Component(kind, OWN, np.eye(len(errors))[number], usual, side, error.group))
    return components


def _possible_errors(network: Network, curvature: bool) -> list[SharedError]:
    """Each with the value that the adjustment has corrected it by."""
    calibration = network.calibration
    held = {error.key: error for error in calibration.further if error.prior == HELD}
    errors = [held.get(error.key, error) for error in errors_by_group(network, INSTRUMENT_ERRORS)]
    flat = calibration.earth is not None and not calibration.curved and network.frame.chart is None
    if curvature and flat and rows_for(network, REFRACTION).any():
        errors.append(SharedError(CURVATURE))
    return errors
