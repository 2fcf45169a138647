"""The public function for many epochs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, cast

from ..common.errors import InputError, explained_by
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Callback, Progress, as_progress
from ..common.requirements import require_choice
from ..congruence.settings import REMEDIES, Settings
from ..formats.dates import survey_dates
from ..formats.options import ReadOptions
from ..formats.reading import as_table, lone_point_table
from ..formats.text import FilePath
from ..monitoring.alerts import MEASURED, RULES
from ..monitoring.known import Knowledge, KnownEvent
from ..monitoring.limits import Limits
from ..monitoring.result import Series
from ..monitoring.series import Monitoring, follow_series
from ..network.ids import to_text
from .arguments import Source, Survey, is_table, survey_of
from .series_tables import dated_events, groups_in, read_events, read_influences, read_limit_rows
from .store import Folder


def series(
    epochs: Sequence[Survey],
    dates: Sequence[object] | None = None,
    reference: Iterable[str] | None = None,
    *,
    alpha: float = 0.10,
    variance: str = "known",
    transformation: str = "auto",
    effort: float = 1.0,
    limits: Limits | Sequence[Limits] | Source | None = None,
    point_limits: Mapping[str, Limits | Sequence[Limits]] | None = None,
    date_order: str = "auto",
    roles: Source | None = None,
    events: Sequence[KnownEvent | object] | Source = (),
    influences: Source | None = None,
    noise: str = "estimated",
    remedies: Sequence[str] = REMEDIES,
    store: FilePath | None = None,
    alert_rule: str = MEASURED,
    progress: Callback | Progress | None = None,
    stated: Sequence[str] = Settings.stated,
    unlevelled: Sequence[str] | bool = Settings.unlevelled,
    repeatability_mm: float = Settings.repeatability_mm,
) -> Series:
    """Find the stable base of many epochs, each point's motion, and the limits that are passed.

    Parameters
    ----------
    epochs
        Networks, epochs or paths, as from `read_series`. Adjusted epochs, such as those of an earlier result, are not
        adjusted again.
    dates
        One for each epoch, as a date or as text. They replace those that the epochs carry.
    alpha
        The chance that a still point is ever named, however often the job is run again from its third epoch on. The
        comparison of the first two has that chance once more.
    reference, variance, transformation, effort, roles, progress, stated, unlevelled, repeatability_mm
        As in `compare`, but for the variance "groups".
    limits, point_limits
        The limits of all points, and those of single points by their ids, which go first. Each may be a list.
        `limits` may also be a table, with rows for all points, for some ids, or for a group of the `roles`.
    date_order
        As in `read_series`.
    events
        Known events, or their dates, or a table with `date` and, if wanted, `id`, `name` and `movement`.
    influences
        A table with a date and a column for each influence, such as the water level and the temperature.
    noise
        "estimated" allows for the scatter and the correlation in time that the data show. "stated" does not.
    remedies
        As in `analyse`, for each epoch that comes as a network.
    store
        A folder that keeps the adjusted epochs, so that the next run adjusts only new or changed ones.
    alert_rule
        "measured": a limit is reached when the value is over it and clearly not zero. "significant": only when its
        whole confidence range is over it.

    Returns
    -------
    Series
        With a track for each point, in metres and years, the alerts and the forecasts.

    Raises
    ------
    InputError
        If two different epochs have one date, some have none, or most cannot be used. A few that cannot are left out,
        and named in the findings.
    """
    settings = series_settings(
        alpha, variance, transformation, effort, noise, remedies, alert_rule, stated, unlevelled, repeatability_mm
    )
    surveys = [survey_of(source, roles) for source in epochs]
    if len(surveys) < 2:
        raise InputError(tr("A series needs at least two epochs, and has {count}. Add more.", count=len(surveys)))
    with explained_by(Log()) as log:
        when = survey_dates(surveys, dates, date_order, log)
        if is_table(events):
            known = read_events(as_table(events, ReadOptions()), date_order, log)
        else:
            known = dated_events(list(cast(Iterable[object], events)), date_order, log)
        causes = {} if influences is None else read_influences(as_table(influences, ReadOptions()), date_order, log)
        own = _by_id(limits, roles, log)
        own.update({to_text(name): _listed(entry) for name, entry in (point_limits or {}).items()})
        folder = None if store is None else Folder(store, settings, noise == "estimated")
        options = Monitoring(own.pop("", []), own, Knowledge(known, causes), noise == "estimated", alert_rule, folder)
        return follow_series(surveys, when, reference, settings, options, log, as_progress(progress))


def series_settings(
    alpha: float,
    variance: str,
    transformation: str,
    effort: float,
    noise: str,
    remedies: Sequence[str],
    alert_rule: str,
    stated: Sequence[str],
    unlevelled: Sequence[str] | bool,
    repeatability_mm: float = Settings.repeatability_mm,
) -> Settings:
    """Raises InputError for a choice that a series does not have."""
    require_choice("noise", noise, ("estimated", "stated"))
    require_choice("alert_rule", alert_rule, RULES)
    power = max(0.5, (1 + alpha) / 2)
    settings = Settings(
        alpha,
        power,
        variance,
        transformation,
        effort,
        remedies=remedies,
        stated=stated,
        unlevelled=unlevelled,
        repeatability_mm=repeatability_mm,
    )
    settings.require_one_variance()
    return settings


def _by_id(limits: Any, roles: Source | None, log: Log) -> dict[str, list[Limits]]:
    """Those of all points come under the empty id."""
    if not is_table(limits):
        return {"": _listed(limits)}
    groups = {} if roles is None else groups_in(lone_point_table(roles, ReadOptions()))
    return read_limit_rows(as_table(limits, ReadOptions()), log, groups)


def _listed(limits: Limits | Sequence[Limits] | None) -> list[Limits]:
    return [limits] if isinstance(limits, Limits) else list(limits or ())
