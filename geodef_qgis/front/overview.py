"""The public function for many sites."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

import numpy as np

from ..common.errors import CancelledError, InputError
from ..common.language import tr
from ..common.log import Log
from ..common.progress import Callback, Progress, as_progress
from ..formats import geopackages
from ..formats.reading import lone_point_table
from ..formats.tables.points.point_table import PointTable
from ..formats.text import FilePath
from ..network.crs import describe
from ..network.frame import Frame
from ..site import file as site_file
from ..site.contents import POINTS
from ..site.deliveries import date_of
from ..site.overview import Overview, SiteRow
from ..site.points import RED
from .site import Site


def overview(
    folder: FilePath, inbox: str = "", today: object = None, progress: Callback | Progress | None = None
) -> Overview:
    """Update every site under a folder. One that fails is red, with its reason, and the others go on.

    Parameters
    ----------
    folder
        Its subfolders are searched too. GeoPackages that hold no site are passed over, but not damaged ones.
    inbox
        A folder beside each site's file, whose new files are added first. "{site}" stands for that file's name
        without its ending. Empty adds nothing.
    today, progress
        As in `Site.update`.

    Returns
    -------
    Overview
        With a row for each site, the worst first. `write_report` makes it a page.

    Raises
    ------
    InputError
        If the folder holds no site.
    """
    root, steps, log = Path(folder), as_progress(progress), Log()
    day = None if today is None else date_of(today, "today", "auto")
    files, rows = _site_files(root), []
    for number, path in enumerate(files):
        name = path.relative_to(root).as_posix()
        try:
            site, step = Site(path), steps.part(number / len(files), (number + 1) / len(files))
            if inbox:
                site.add(_inbox_of(path, inbox, files), progress=step.part(0.0, 0.1))
            state = site.update(day, step.part(0.1, 1.0))
            rows.append(
                SiteRow.of(state, name, _middle(state.frame, np.array([one.local for one in state.points.values()])))
            )
        except CancelledError:
            raise
        except Exception as error:  # whatever it is, the other sites must not drop out
            rows.append(_failed(path, name, str(error) if isinstance(error, InputError) else repr(error)))
            log.add("site_failed", f"{name}: {rows[-1].verdict}", doubt=True)
    return Overview(tuple(sorted(rows, key=lambda row: row.urgency)), log)


def _site_files(root: Path) -> list[Path]:
    """A subfolder that cannot be listed could hide a site, so it counts as one that fails."""
    found: list[Path] = []
    errors: list[OSError] = []
    for folder, inner, names in os.walk(root, onerror=errors.append):
        inner[:] = [name for name in inner if not name.startswith(".")]
        packages = [Path(folder, name) for name in names if name.lower().endswith(".gpkg") and name[0] != "."]
        found += [path for path in packages if _may_be_a_site(path)]
    found += [Path(error.filename) for error in errors]
    if not root.is_dir() or not found:
        raise InputError(tr("{file}: this folder holds no site. Choose another.", file=root))
    return sorted(found)


def _may_be_a_site(path: Path) -> bool:
    try:
        return not geopackages.is_geopackage(path) or site_file.table_name(POINTS) in geopackages.tables_in(path)
    except OSError:
        return True


def _inbox_of(path: Path, inbox: str, sites: list[Path]) -> Path:
    def of(site: Path) -> Path:
        return (site.parent / inbox.replace("{site}", site.stem)).resolve()

    if any(of(other) == of(path) for other in sites if other != path):
        raise InputError(tr("{file} would serve several sites. Give each its own, as in in/{{site}}.", file=of(path)))
    if not of(path).is_dir():
        raise InputError(tr("{file}: there is no such folder of new files. Make it.", file=of(path)))
    return of(path)


def _failed(path: Path, file: str, reason: str) -> SiteRow:
    """With its name and its place, if the file still tells them."""
    name, place = file.removesuffix(path.suffix), None
    with suppress(Exception):
        contents = site_file.read(path)
        name, options = contents.settings.name, contents.settings.reading
        points = PointTable(lone_point_table(contents.tables[POINTS], options), options, Log())
        place = _middle(frame := points.frame(), frame.from_map(points.positions))
    return SiteRow(name, file, RED, reason, failed=True, place=place, in_doubt=True)


def _middle(frame: Frame, local: np.ndarray) -> tuple[float, float] | None:
    placed = np.nan_to_num(local[np.isfinite(local[:, 0])])
    if not frame.is_on_earth or not len(placed):
        return None
    with suppress(InputError):  # the site is sound, even if no operation leads to WGS 84
        longitude, latitude = frame.plan_in(describe("EPSG:4326"), placed.mean(axis=0)[None])[0].tolist()
        return longitude, latitude
    return None
