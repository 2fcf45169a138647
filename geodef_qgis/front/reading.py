"""Paths and data frames as networks and epochs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ..common.progress import SILENT, Callback, Progress, as_progress
from ..formats.options import ReadOptions
from ..formats.reading import coordinates_of, network_of
from ..formats.series import split_series
from ..formats.text import FilePath
from ..network.data import Network
from ..network.epoch import Epoch
from ..network.frame import Reductions
from ..network.instrument import Instrument
from .arguments import Source

_USUAL_REDUCTIONS = Reductions()


def read_network(
    path: Source,
    points: Source | None = None,
    *,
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
    planned: bool = ReadOptions.planned,
    progress: Callback | Progress | None = SILENT,
    geoid: FilePath | None = None,
) -> Network:
    """Read one epoch's survey. The format is told from the content.

    Parameters
    ----------
    path
        A table of observations, as a file or a data frame; Gama XML; an instrument's file; a STAR*NET, DNA or DynaML
        file; or an epoch file. docs/formats.md lists them.
    points
        A table of ids, approximate coordinates and roles. Levelling needs none. A file that holds its own points
        takes only roles and earlier ids from it. For DynAdjust, its station file, unless that lies beside the file.
    crs
        Of points that bring none, such as "EPSG:25832".
    reductions
        How raw observations relate to the curved Earth. None if they are reduced to the grid already.
    angle_unit
        "gon", "deg", "dms" or "rad".
    length_unit, height_unit
        "m", "mm", "ft" or "us-ft": of observed lengths, and of the points' heights. None follows the CRS.
    angle_sigma_unit
        "mgon", "arcsec", "cc", "gon" or "deg". None means mgon, or seconds beside angles in degrees.
    length_sigma_unit
        "mm", or a length unit.
    instrument
        Gives the sigmas that a table leaves empty.
    columns
        The column for each meaning, by title or by number from 1, as in "id=Name, east=2". "points:", "observations:"
        or a file's name and a colon confine what follows to that table. "unused=Title" passes a column over.
    observation_type
        The type of a table that has no type column, such as "dh".
    encoding
        Of text files that are not Unicode, such as "cp1250".
    planned
        The table is a plan, and needs no values.
    progress
        Gets the share done, from 0 to 1, and returns True to cancel.
    geoid
        A geoid grid (GeoTIFF, GTX or DynAdjust's NTv2), so that GNSS, levelling and zenith angles fit together.

    Returns
    -------
    Network
        In metres and radians. Its `findings` say what was assumed.

    Raises
    ------
    InputError
        If a file cannot be read, or a value cannot be used. It names the file and the row.
    """
    options = ReadOptions(
        crs=crs,
        reductions=reductions,
        angle_unit=angle_unit,
        length_unit=length_unit,
        height_unit=height_unit,
        angle_sigma_unit=angle_sigma_unit,
        length_sigma_unit=length_sigma_unit,
        instrument=instrument,
        columns=columns,
        observation_type=observation_type,
        encoding=encoding,
        planned=planned,
        progress=as_progress(progress),
        geoid=geoid,
    )
    return network_of(path, points, options)


def epoch_from_points(
    points: Source,
    *,
    sigma: float | None = None,
    matrix: FilePath | None = None,
    stations: Iterable[str] | str = ReadOptions.stations,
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
    planned: bool = ReadOptions.planned,
    progress: Callback | Progress | None = SILENT,
) -> Epoch:
    """Make an epoch from coordinates that were adjusted elsewhere.

    Parameters
    ----------
    points
        A point table with sigmas or covariances, the XML result of gama-local, a SINEX file, RTKLIB's positions, or
        an instrument's file of coordinates.
    sigma
        Serves where a row has none, in `length_sigma_unit`.
    stations
        Those to take from a SINEX file, which must lie within 1,000 km of their centre. Or the name of
        the point of an RTKLIB file.
    matrix
        A text file with the full covariance in that unit squared, point by point in the order of the table.
    crs, reductions, angle_unit, length_unit, height_unit, angle_sigma_unit, length_sigma_unit
        As in `read_network`.
    instrument, columns, observation_type, encoding, planned, progress
        As in `read_network`.

    Returns
    -------
    Epoch
        It has no observations, so nothing in it can be checked for gross errors.

    Raises
    ------
    InputError
        If a point lacks coordinates or sigmas, or the covariance is not positive definite.
    """
    options = ReadOptions(
        stations=stations,
        crs=crs,
        reductions=reductions,
        angle_unit=angle_unit,
        length_unit=length_unit,
        height_unit=height_unit,
        angle_sigma_unit=angle_sigma_unit,
        length_sigma_unit=length_sigma_unit,
        instrument=instrument,
        columns=columns,
        observation_type=observation_type,
        encoding=encoding,
        planned=planned,
        progress=as_progress(progress),
    )
    return coordinates_of(points, options, sigma, matrix)


def read_series(
    path: Source | Sequence[FilePath],
    points: Source | None = None,
    *,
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
    planned: bool = ReadOptions.planned,
    progress: Callback | Progress | None = SILENT,
    geoid: FilePath | None = None,
) -> list[Network | Epoch]:
    """Read many epochs. Each file's format is told from its content.

    Parameters
    ----------
    path
        Observations or coordinates with a column `date` or `epoch`, or a field file with times. Or a folder or a list
        of files: one for each campaign, or tenv3 or RTKLIB files with one for each station. Or an EGMS table.
    points
        The point table that goes with observations.
    sigma
        For coordinates without one, in `length_sigma_unit`.
    date_order
        "day first", "month first" or "year first", for dates such as 01/02/24. "auto" needs a date that settles it.
    crs, reductions, angle_unit, length_unit, height_unit, angle_sigma_unit, length_sigma_unit
        As in `read_network`.
    instrument, columns, observation_type, encoding, planned, progress, geoid
        As in `read_network`.

    Returns
    -------
    list
        A network for each epoch of observations, or an epoch for each of coordinates, in the order of time.

    Raises
    ------
    InputError
        If a value or a date cannot be used, or a date is ambiguous.
    """
    options = ReadOptions(
        crs=crs,
        reductions=reductions,
        angle_unit=angle_unit,
        length_unit=length_unit,
        height_unit=height_unit,
        angle_sigma_unit=angle_sigma_unit,
        length_sigma_unit=length_sigma_unit,
        instrument=instrument,
        columns=columns,
        observation_type=observation_type,
        encoding=encoding,
        planned=planned,
        progress=as_progress(progress),
        geoid=geoid,
    )
    return split_series(path, points, options, sigma, date_order)
