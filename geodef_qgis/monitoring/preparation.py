"""From the surveys of a series to epochs in one datum, with the causes other than movement weighed as in `analyse`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from ..causes.cause import Cause
from ..causes.cleaning import Cleaning
from ..causes.instrument import Sensitivity
from ..causes.one_by_one import OneByOne, SeriesStore
from ..common import thresholds
from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Progress
from ..comparison.compare import compare_epochs
from ..comparison.result import Comparison
from ..congruence.pairing.epochs import take_findings
from ..congruence.settings import Settings
from ..congruence.variance import Variance
from ..network.epoch import Epoch
from .ends import with_scatter, with_wandering_marks
from .instrument import with_instrument_errors
from .levels import Levels
from .lists import with_list_shifts
from .size import Size, with_fewer_candidates
from .stable_base import Base
from .timeline import Survey, Timeline, build_timeline
from .two_epochs import as_series
from .usable import require_enough, tell_of_left_out


@dataclass(frozen=True, eq=False)
class Prepared:
    """If there are only two epochs, the `base` is known already from their `comparison`."""

    timeline: Timeline
    causes: list[Cause]
    base: Base | None = None
    comparison: Comparison | None = None


class Preparation:
    """The surveys are adjusted once. What follows can be done again without an epoch that proves unusable."""

    def __init__(
        self,
        sources: Sequence[Survey],
        dates: Sequence[datetime],
        dated: bool,
        reference: Iterable[str] | None,
        settings: Settings,
        estimate_noise: bool,
    ) -> None:
        self.sources, self.dated, self.reference, self.settings = sources, dated, reference, settings
        self.dates = {source.name: date for source, date in zip(sources, dates)}
        analysed = settings.as_analysed()
        self.weighing = analysed if estimate_noise else replace(analysed, variance=settings.variance)
        self.left_out: dict[str, InputError] = {}
        self._epochs: list[Epoch] = []
        self._causes: list[Cause] = []
        self._sensitivities: dict[str, Sensitivity | None] = {}
        self._findings = Log()
        self._variance: Variance | None = None

    def adjust(self, store: SeriesStore | None, progress: Progress) -> None:
        if len(self.sources) == 2:
            return
        size = Size.of(self.sources)
        size.require_room(self.sources[0].name)
        if size.is_lean:
            self._one_by_one(size.pilots, store, progress)
            return
        cleaning = Cleaning(self.sources, self.weighing)
        cleaning.run(progress, store.screened if store else None)
        self._epochs, self._causes = cleaning.epochs(), cleaning.causes(self._findings)
        self._sensitivities = {one.epoch.name: Sensitivity.of(one.influence) for one in cleaning.measured}
        self._variance = cleaning.variance
        self.leave_out(cleaning.failures)

    def _one_by_one(self, pilots: int, store: SeriesStore | None, progress: Progress) -> None:
        cleaning = OneByOne(self.sources, self.weighing, store)
        pilot, cleaned = cleaning.run(pilots, progress)
        text = tr(
            "In so large a series, the first {count} epochs tell the precision of all, and the errors of the "
            "instrument are found from the reference points alone.",
            count=pilots,
        )
        self._findings.add("large_series", text)
        self._findings.extend(pilot.log)
        self._causes += pilot.causes
        for one in cleaned:
            self._findings.extend(one.log)
            self._causes += one.causes
        self._epochs = [one.epoch for one in cleaned]
        self._sensitivities = {one.epoch.name: one.sensitivity for one in cleaned}
        self._variance = None if pilot.dof is None else Variance(1.0, pilot.dof, by_group=True)
        self.leave_out(cleaning.failures)

    def leave_out(self, reasons: Mapping[str, InputError]) -> None:
        self.left_out.update(reasons)
        require_enough(len(self.sources), self.left_out)

    def prepared(self, log: Log, progress: Progress) -> Prepared:
        kept = [source for source in self.sources if source.name not in self.left_out]
        dates = [self.dates[source.name] for source in kept]
        prepared = self._of_two(kept, dates, log, progress) if len(kept) == 2 else self._of_many(dates, log, progress)
        tell_of_left_out(self.sources, self.left_out, prepared.timeline.roles, log)
        return prepared

    def _of_two(self, sources: Sequence[Survey], dates: list[datetime], log: Log, progress: Progress) -> Prepared:
        comparison = compare_epochs(sources[0], sources[1], "penalised", self.reference, self.weighing, progress)
        log.extend(comparison.log)
        timeline, base = as_series(comparison, dates, self.dated)
        return Prepared(timeline, list(comparison.causes), base, comparison)

    def _of_many(self, dates: list[datetime], log: Log, progress: Progress) -> Prepared:
        epochs, settings = [epoch for epoch in self._epochs if epoch.name not in self.left_out], self.settings
        take_findings(epochs, log)
        log.extend(self._findings)
        timeline = build_timeline(epochs, dates, self.dated, self.reference, settings, log, progress.part(0.0, 0.4))
        timeline = replace(timeline, variance=self._variance or timeline.variance)
        timeline = with_list_shifts(with_wandering_marks(timeline, settings.repeatability_mm / 1000), settings, log)
        timeline = with_fewer_candidates(timeline, log) if timeline.is_lean else timeline
        level = Levels(settings.alpha, len(timeline.ids), len(epochs)).of_history * thresholds.BASE_SHARE
        timeline, instruments = with_instrument_errors(
            timeline, self._sensitivities, self.weighing, level, log, progress.part(0.4, 1.0)
        )
        timeline, scatter = with_scatter(timeline, self.weighing, log)
        return Prepared(timeline, self._causes + instruments + scatter)
