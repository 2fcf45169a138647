"""Whole surveys with the flaws of field work, judged by the whole verdict: adjustment, causes and object points."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

import numpy as np

from ..adjustment.shared_errors import Equations, errors_by_group, offsets_of
from ..causes.weighing import weigh
from ..common.errors import InputError
from ..common.log import Log
from ..common.numerics import block_roots, diagonal
from ..common.progress import SILENT, Progress
from ..common.requirements import require_size
from ..congruence.fit import Fit
from ..congruence.settings import ANALYSIS
from ..network.calibration import CONSTANT, HELD, REFRACTION, SCALE
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.units import MILLIMETRE
from .draws import OUTCOMES, Scenario, Simulation

ANALYSE = "analyse"


@dataclass(frozen=True)
class Flaws:
    """What `success_rates` adds to each simulated epoch, and does not tell the methods.

    Parameters
    ----------
    optimism
        The true noise over the stated sigmas.
    centring_mm
        The sigma of each set-up's and each target's error, on each axis.
    scale_ppm, constant_mm, refraction
        The sigmas of an epoch's distance scale, additive constant and coefficient of refraction.
    blunders, blunder_sigmas
        The mean number of blunders in an epoch, and their size in sigmas of their row.

    Raises
    ------
    InputError
        If a value is negative or not finite.
    """

    optimism: float = 1.0
    centring_mm: float = 0.0
    scale_ppm: float = 0.0
    constant_mm: float = 0.0
    refraction: float = 0.0
    blunders: float = 0.0
    blunder_sigmas: float = 10.0

    def __post_init__(self) -> None:
        for field in fields(self):
            require_size(field.name, getattr(self, field.name))


@dataclass(frozen=True, eq=False)
class FieldSimulation:
    """`epoch` is the planned one, and `base` draws the displacements of all compared points."""

    base: Simulation
    epoch: Epoch
    network: Network
    flaws: Flaws
    reference: tuple[str, ...]

    def survey(self, number: int, moves: np.ndarray, generator: np.random.Generator) -> Network:
        network, flaws, design = self.network, self.flaws, self.base.model.design
        observations, true = network.observations, self.epoch.local.copy()
        true[np.ix_([self.epoch.ids.index(name) for name in design.ids], design.layout)] += moves
        declared = (network.calibration.centring or 0.0,) * 2 + (network.calibration.height or 0.0,)
        offsets = offsets_of(network, [math.hypot(sigma, flaws.centring_mm * MILLIMETRE) for sigma in declared])
        sigmas = {SCALE: flaws.scale_ppm * 1e-6, CONSTANT: flaws.constant_mm * MILLIMETRE, REFRACTION: flaws.refraction}
        shared = [*offsets, *(replace(one, prior=sigmas[one.kind]) for one in errors_by_group(network, list(sigmas)))]
        errors = [replace(one, prior=HELD, value=generator.normal(0, one.prior)) for one in shared]
        root = block_roots(observations.correlation + diagonal(np.ones(len(observations))))[0]
        noise = flaws.optimism * (root @ generator.standard_normal(len(observations)))
        wrong = generator.integers(len(noise), size=generator.poisson(flaws.blunders))
        noise[wrong] += flaws.blunder_sigmas * generator.choice([-1, 1], len(wrong))
        values = Equations(network, true, errors).computed + noise * observations.sigma
        measured = replace(observations, value=values)
        return replace(
            network.placed_at(self.epoch.local), name=str(number), observations=measured, log=Log(), planned=False
        )

    def run(self, scenario: Scenario, batch: int, draws: int, progress: Progress = SILENT) -> np.ndarray:
        """As `Simulation.run`."""
        generator = np.random.default_rng([self.base.seed, *scenario.count, scenario.signs == "same", batch])
        sums = np.zeros((len(self.base.methods), len(OUTCOMES)))
        for number in range(draws):
            truth = self.base.displacements(scenario, generator)
            surveys = [self.survey(1, 0 * truth, generator), self.survey(2, truth, generator)]
            for row, name in zip(sums, self.base.methods):
                row += self._judge(name, surveys, truth, progress.part(number / draws, (number + 1) / draws))
        return sums

    def _judge(self, name: str, surveys: list[Network], truth: np.ndarray, progress: Progress) -> list[float]:
        settings = self.base.settings
        if name == ANALYSE:
            settings = replace(settings.as_analysed(), remedies=ANALYSIS.remedies)
            name = "penalised"
        try:
            judgement = weigh(surveys, name, self.reference or None, settings, progress).judgement
        except InputError:
            return [0, 0, 0, 0, 1, 0, 0]
        moved = set(self.base.model.design.ids_of(truth.any(axis=1)))
        extra, missed = bool(set(judgement.displaced) - moved), bool(moved - set(judgement.displaced))
        estimates = Fit(judgement.model, judgement.free).estimates.values * judgement.moved[:, None]
        error = np.sqrt(((estimates - truth) ** 2).sum() / len(truth)) if estimates.shape == truth.shape else 0.0
        unproven = bool(judgement.decision.candidates) and not judgement.decision.proven
        return [not (extra or missed), extra, extra and not missed, missed, 0, unproven, error]
