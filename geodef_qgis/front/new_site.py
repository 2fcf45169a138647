"""Creating and opening a site."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import Log
from ..common.requirements import require_choice
from ..congruence.settings import REMEDIES, Settings
from ..formats.dates import DATE_ORDERS
from ..formats.geoid_grid import with_geoid
from ..formats.options import ReadOptions
from ..formats.reading import lone_point_table
from ..formats.tables.points.point_table import PointTable
from ..formats.tables.table import Table
from ..formats.text import FilePath
from ..monitoring.alerts import MEASURED
from ..monitoring.known import KnownEvent
from ..monitoring.limits import Limits
from ..network.frame import Reductions
from ..network.ids import to_ids
from ..network.instrument import Instrument
from ..site import file
from ..site.contents import POINTS, Contents, SiteSettings
from .arguments import Source, is_table
from .monitoring import series_settings
from .site import Site
from .site_analysis import Contract
from .site_tables import logo_in, tables_for, template_in

_USUAL_REDUCTIONS = Reductions()


def create_site(
    path: FilePath,
    points: Source | None,
    limits: Limits | Sequence[Limits] | Source | None = None,
    events: Sequence[KnownEvent | object] | Source | None = None,
    *,
    name: str = "",
    interval_days: float | None = None,
    title_block: str = "",
    logo: FilePath | None = None,
    template: FilePath | None = None,
    point_limits: Mapping[str, Limits | Sequence[Limits]] | None = None,
    influences: Source | None = None,
    gauges: Source | None = None,
    reference: Iterable[str] | None = None,
    alpha: float = 0.10,
    variance: str = "known",
    transformation: str = "auto",
    effort: float = 1.0,
    noise: str = "estimated",
    remedies: Sequence[str] = REMEDIES,
    alert_rule: str = MEASURED,
    stated: Sequence[str] = Settings.stated,
    unlevelled: Sequence[str] | bool = Settings.unlevelled,
    repeatability_mm: float = Settings.repeatability_mm,
    sigma: float | None = None,
    date_order: str = "auto",
    crs: str | None = ReadOptions.crs,
    reductions: Reductions | None = _USUAL_REDUCTIONS,
    angle_unit: str = ReadOptions.angle_unit,
    length_unit: str = ReadOptions.length_unit,
    height_unit: str | None = ReadOptions.height_unit,
    angle_sigma_unit: str | None = ReadOptions.angle_sigma_unit,
    length_sigma_unit: str = ReadOptions.length_sigma_unit,
    instrument: Instrument | None = ReadOptions.instrument,
    columns: Mapping[str, str | int] | str = ReadOptions.columns,
    observation_type: str | None = ReadOptions.observation_type,
    encoding: str | None = ReadOptions.encoding,
    stations: Iterable[str] | str = ReadOptions.stations,
    geoid: FilePath | None = None,
) -> Site:
    """Begin a monitoring job in one GeoPackage. Then `add` each campaign to it, and `update` it.

    Parameters
    ----------
    path
        A new GeoPackage, or one whose own tables stay beside the site's.
    points
        The point table, with the columns `role` and `group` if wanted. None if the surveys need none.
    limits
        A table with a row for each group, such as group, component, amber_mm, red_mm, amber_action and red_action.
        Or all that `series` takes.
    events, point_limits, influences
        As in `series`. An event may lie in the future. `point_limits` go with limits that are no table.
    gauges
        The table of `gauges`. Pairs are among its kinds. Each has its level and its news, as a point has.
    name, title_block, logo, template
        For the report: the site's name, some lines on the firm and the client, a picture, and a layout saved as .qpt.
    interval_days
        The time between campaigns, after which the next is due. None takes the usual one so far.
    reference, alpha, variance, transformation, effort, noise, remedies, alert_rule, stated, unlevelled
        As in `series`.
    repeatability_mm
        How well each survey finds a mark again, as in `compare`.
    sigma, date_order, crs, reductions, angle_unit, length_unit, height_unit, angle_sigma_unit, length_sigma_unit
        As in `read_series`, for every file.
    instrument, columns, observation_type, encoding, stations, geoid
        As in `read_series` and `epoch_from_points`. The site keeps the part of the geoid around its points.

    Returns
    -------
    Site
        Without a campaign.

    Raises
    ------
    InputError
        If a table or a setting cannot be used, or the file holds a site already.
    """
    reading = ReadOptions(
        crs=crs,
        reductions=reductions,
        angle_unit=angle_unit,
        length_unit=length_unit,
        height_unit=height_unit,
        angle_sigma_unit=angle_sigma_unit,
        length_sigma_unit=length_sigma_unit,
        instrument=instrument,
        columns=columns if isinstance(columns, str) else dict(columns),
        observation_type=observation_type,
        encoding=encoding,
        stations=to_ids(stations),
        geoid=geoid,
    )
    analysis = {
        "reference": to_ids(reference or ()),
        "alpha": alpha,
        "variance": variance,
        "transformation": transformation,
        "effort": effort,
        "noise": noise,
        "remedies": remedies,
        "alert_rule": alert_rule,
        "stated": stated,
        "unlevelled": unlevelled,
        "repeatability_mm": repeatability_mm,
    }
    if point_limits and is_table(limits):
        raise InputError(tr("The limits are a table already. Put those of single points in it, with a column “id”."))
    by_id = {"": limits or (), **point_limits} if point_limits else limits
    settings = SiteSettings(name, title_block, interval_days, reading, sigma, date_order, analysis)
    tables = {"points": points, "limits": by_id, "events": events, "influences": influences, "gauges": gauges}
    return new_site(path, settings, logo, template, **tables)


def new_site(
    path: FilePath, settings: SiteSettings, logo: FilePath | None, template: FilePath | None, **tables: object
) -> Site:
    """Whatever would fail at the first update fails here, before there is a file."""
    if Path(path).suffix.lower() != ".gpkg":
        raise InputError(tr("{file} is no GeoPackage. Give a name that ends in .gpkg.", file=path))
    require_choice("date_order", settings.date_order, DATE_ORDERS)
    series_settings(**{key: value for key, value in settings.analysis.items() if key != "reference"})
    given = tables_for(settings.reading, settings.date_order, **tables)
    contents = Contents(
        replace(settings, name=settings.name or Path(path).stem, reading=_with_own_geoid(settings.reading, given)),
        given,
        logo=logo_in(logo) if logo else None,
        template=template_in(template) if template else None,
    )
    Contract.of(contents)
    file.create(Path(path), contents)
    return Site(path)


def _with_own_geoid(options: ReadOptions, tables: Mapping[str, Table]) -> ReadOptions:
    """A site stands alone, so it keeps no path."""
    if not options.geoid:
        return options
    points = PointTable(lone_point_table(tables[POINTS], options), options, Log()) if POINTS in tables else None
    if points is None or not (frame := points.frame()).chart or not frame.reductions:
        raise InputError(
            tr("The geoid was not used, for it needs points with a CRS, and observations that are to be reduced.")
        )
    frame = with_geoid(frame, frame.from_map(points.positions), options.geoid, Log())
    return replace(options, reductions=frame.reductions, geoid=None)


def open_site(path: FilePath) -> Site:
    """Open a site that `create_site` began.

    Parameters
    ----------
    path
        Its GeoPackage.

    Returns
    -------
    Site
        To `add` a campaign, to `decide`, and to `update`.

    Raises
    ------
    InputError
        If the file holds no site, is damaged, or comes from a later version.
    """
    file.read(Path(path))
    return Site(path)
