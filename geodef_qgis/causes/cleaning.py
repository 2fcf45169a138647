"""Epochs freed of all that their residuals show: blunders, large errors of the instrument, hopeful sigmas, centring."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..adjustment.adjust import begin, freed, unlevelled_stations
from ..adjustment.quality.influence import Influence
from ..adjustment.refinement import Refinement
from ..common import thresholds
from ..common.errors import InputError, explained_by
from ..common.language import listing, tr
from ..common.log import Log
from ..common.progress import Progress
from ..congruence.pairing.epochs import distinctly_named, is_held
from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..network.calibration import REFRACTION
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.ids import to_ids
from .cause import Cause
from .precision import Centring, SharedFactor, allow_for_centring, factors_by_group, is_clear, raise_sigmas, sigma_cause
from .priors import kinds_of
from .screening import screen, screening_causes


@dataclass(frozen=True, eq=False)
class Screened:
    """One epoch after its own screening, and what that found."""

    epoch: Epoch
    causes: list[Cause]


# Given a survey and the way to screen it, a store may answer from an earlier run.
Store = Callable[[Network, Callable[[], Screened]], Screened]


@dataclass(frozen=True)
class KnownPrecision:
    """The factors that `raised` the sigmas of each group, and the sigmas of `centring` in metres, by name."""

    raised: dict[str, float]
    centring: dict[str, float]
    may_be_loose: bool

    def centred(self, network: Network) -> Network:
        return replace(network, calibration=replace(network.calibration, **self.centring))  # type: ignore[arg-type]


class StoreError(InputError):
    """The store failed, and not the survey."""


class Cleaning:
    """`refinements` has None for an epoch without observations. `as_given` are the free epochs before any remedy.

    In a series, a survey that cannot be adjusted leaves the `sources`, and is among the `failures` by its name. With
    a precision that is `known` from other epochs, only sigmas that are clearly still too small are raised.
    """

    def __init__(
        self, sources: Sequence[Network | Epoch], settings: Settings, known: KnownPrecision | None = None
    ) -> None:
        self.sources, self.settings = with_tilts(distinctly_named(sources), settings.unlevelled), settings
        self.known = known
        self.refinements: list[Refinement | None] = []
        self.as_given: list[Epoch] = []
        self.raised: list[SharedFactor] = []
        self.centring: list[Centring] = []
        self.may_be_loose = known is None or known.may_be_loose
        self.failures: dict[str, InputError] = {}
        self._stored_causes: dict[str, list[Cause]] = {}

    def run(self, progress: Progress, store: Store | None = None, keep_as_given: bool = False) -> None:
        count = len(self.sources)
        with explained_by(Log(epoch_count=count)) as log:
            for number, source in enumerate(self.sources):
                step = progress.part(number / count, (number + 1) / count)
                try:
                    self.refinements.append(self._stored_or_refined(source, store, step, keep_as_given))
                except InputError as error:
                    if count == 2 or isinstance(error, StoreError):
                        raise
                    self.failures[source.name] = error
                log.extend(source.log, source.name)
            self.sources = [source for source in self.sources if source.name not in self.failures]
            self._firm_up(progress.part(1.0, 1.0))
            self._weigh_precision()

    def _firm_up(self, progress: Progress) -> None:
        """A few loose epochs among firm ones only lack readings. A guessed place must not become a point's zero."""
        loose = [number for number, one in enumerate(self.refinements) if one and one.network.calibration.loose]
        if 2 * len(loose) >= len(self.measured):
            return
        self.may_be_loose = False
        for number in reversed(loose):
            source = self.sources[number]
            self._stored_causes.pop(source.name, None)
            try:
                self.refinements[number] = self._refined(source, progress)
            except InputError as error:
                self.failures[source.name] = error
                del self.sources[number], self.refinements[number]

    def _stored_or_refined(
        self, source: Network | Epoch, store: Store | None, progress: Progress, keep_as_given: bool
    ) -> Refinement | None:
        if store is None or not isinstance(source, Network):
            return self._refined(source, progress, keep_as_given)
        screened = store(source, partial(self._screened, source, progress))
        self._stored_causes[source.name] = screened.causes
        return Refinement(screened.epoch, progress)

    def _refined(self, source: Network | Epoch, progress: Progress, keep_as_given: bool = False) -> Refinement | None:
        refinement, remedies = (
            _free_refinement(source, self.settings, self.may_be_loose, self.known, progress),
            self.settings.remedies,
        )
        given = source if refinement is None else refinement.epoch
        if keep_as_given and isinstance(given, Epoch):
            self.as_given.append(given)
        if refinement is not None:
            # In one epoch, refraction stands in for a curvature that was left out.
            unknowns = kinds_of([*remedies, REFRACTION] if "curvature" in remedies else remedies)
            with explained_by(source.log.copy(), source.name):
                screen(refinement, unknowns, remedies)
        return refinement

    def _screened(self, source: Network, progress: Progress) -> Screened:
        refinement = self._refined(source, progress)
        if refinement is None:
            raise ValueError("a network always has observations")
        return Screened(refinement.finished(), screening_causes(refinement, _is_levelled(source)))

    def _weigh_precision(self) -> None:
        by_group = self.settings.variance == "groups"
        if self.known is not None:
            self.raised = raise_sigmas(self.measured, thresholds.PRECISION_NAMED) if by_group else []
            return
        if by_group:
            self.raised = raise_sigmas(self.measured)
        if "centring" in self.settings.remedies and self.measured:
            self.centring = allow_for_centring(self.measured, self.raised)
            if self.centring and by_group:
                self.raised = raise_sigmas(self.measured)

    @property
    def precision(self) -> KnownPrecision:
        names = [cause.subject for cause, _ in self.centring]
        centring = {name: float(getattr(self.measured[0].network.calibration, name)) for name in names}
        return KnownPrecision(factors_by_group(self.raised, len(self.measured)), centring, self.may_be_loose)

    @property
    def measured(self) -> list[Refinement]:
        return [refinement for refinement in self.refinements if refinement]

    @property
    def influences(self) -> list[Influence | None]:
        return [refinement.influence if refinement else None for refinement in self.refinements]

    @property
    def variance(self) -> Variance | None:
        """None if no sigma was raised."""
        dof = min((pool.redundancy for pool in self.raised), default=None)
        return None if dof is None else Variance(1.0, max(round(dof), 1), by_group=True)

    def epochs(self, doubt_twins: bool = True) -> list[Epoch]:
        pairs = zip(self.refinements, self.sources)
        epochs = [refinement.finished(doubt_twins) if refinement else source for refinement, source in pairs]
        return [epoch for epoch in epochs if isinstance(epoch, Epoch)]

    def causes(self, log: Log, doubt_set_ups: bool = True) -> list[Cause]:
        """All that were found clearly. Each is told to the log.

        Residuals cannot tell a wrong set-up from a wrong target on the same mark, so that is a doubt unless the caller
        has tried both.
        """
        causes = []
        for number, refinement in enumerate(self.refinements):
            if refinement is None:
                continue
            own, epochs = self._stored_causes.get(self.sources[number].name), [refinement.epoch.name]
            for cause in screening_causes(refinement, _is_levelled(self.sources[number])) if own is None else own:
                causes.append(cause)
                if cause.kind == "tilt":
                    log.add("stations_tilted", cause.text, (), epochs)
                elif cause.kind != "blunder":
                    doubt = doubt_set_ups and cause.kind == "setup"
                    log.add("prism_or_setup_wrong", cause.text, [cause.subject], epochs, doubt=doubt)
        return causes + self.causes_of_precision(log)

    def causes_of_precision(self, log: Log) -> list[Cause]:
        causes = []
        estimates = [(sigma_cause(pool, self.measured), is_clear(pool)) for pool in self.raised]
        for cause, clear in (*estimates, *self.centring):
            _tell_precision(cause, clear, log)
            if clear:
                causes.append(cause)
        return causes


def _network_of(source: Network | Epoch) -> Network | None:
    return source if isinstance(source, Network) else source.network


def _is_levelled(source: Network | Epoch) -> bool:
    network = _network_of(source)
    return network is None or not network.calibration.unlevelled


def with_tilts(sources: list[Network | Epoch], unlevelled: Sequence[str] | bool) -> list[Network | Epoch]:
    """A station need not be occupied in every epoch. An adjusted epoch that has one becomes a network again."""
    if not unlevelled:
        return sources
    named = None if unlevelled is True else to_ids(unlevelled)
    changed = list(sources)
    found: set[str] = set()
    for number, source in enumerate(sources):
        if (network := _network_of(source)) is not None:
            own = tuple(name for name in unlevelled_stations(network, True) if named is None or name in named)
            found.update(own)
            if not set(own) <= set(network.calibration.unlevelled):
                calibration = replace(network.calibration, unlevelled=own)
                changed[number] = replace(network, calibration=calibration, name=source.name, date=source.date)
    if strangers := [name for name in named or () if name not in found]:
        text = tr(
            "No epoch has zenith angles from {ids}, which are named as not levelled. Correct the ids.",
            ids=listing(strangers),
        )
        raise InputError(text)
    return changed


def _tell_precision(cause: Cause, clear: bool, log: Log) -> None:
    code = "allowed_for"
    if clear:
        code = "sigmas_raised" if cause.kind == "sigmas" else "centring_found"
    far = cause.kind == "sigmas" and cause.size > thresholds.FAR_TOO_HOPEFUL
    advice = (
        tr("So much is seldom chance: look for a wrong unit or more blunders.")
        if far
        else tr("The tests allow for that.")
    )
    log.add(code, f"{cause.text} {advice}", (), filter(None, [cause.epoch]), doubt=far)


def _free_refinement(
    source: Network | Epoch, settings: Settings, may_be_loose: bool, known: KnownPrecision | None, progress: Progress
) -> Refinement | None:
    """One that comes adjusted is adjusted again only if it was held, holds a wild row, or needs other sigmas."""
    network = _network_of(source)
    if network is None:
        return None
    log, level, removes_wild = network.log.copy(), thresholds.OUTLIER_LEVEL, "blunders" in settings.remedies
    if isinstance(source, Epoch) and source.residuals is not None:
        smeared = removes_wild and source.vtpv > thresholds.SUSPICIOUS_FACTOR * max(source.dof, 1)
        if not (smeared or is_held(network) or (known and (known.raised or known.centring))):
            return Refinement(source, progress)
        if is_held(network) and not smeared:
            network = network.placed_at(source.local)
            text = tr("{file} was adjusted again without its fixed or weighted points.", file=source.name)
            log.add("adjusted_again", text)
        level = source.residuals.level
    network = freed(replace(known.centred(network) if known else network, log=log, date=source.date))
    with explained_by(log, source.name):
        refinement = begin(network, level, removes_wild, progress, may_be_loose, known.raised if known else None)
    refinement.epoch = replace(refinement.epoch, name=source.name)
    return refinement
