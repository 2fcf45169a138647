"""geodef:example"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from .base import ROOT, Algorithm
from .comparison import define_map, define_outcomes
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


_DATES = ("2023-04-01", "2024-04-01")


class Example(Algorithm):
    key, task = "example", "analysis"

    def displayName(self) -> str:
        return tr("Try an example")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes the tables of a simulated dam into a folder, analyses them and loads the result. Just press "
                "Run. Copy the tables as a pattern for your own data; truth.csv holds the movements that were "
                "simulated."
            )
        ]

    def define(self, form: Form) -> None:
        examples = {
            "dam": tr("a dam in two epochs"),
            "dam_series": tr("a dam in twelve epochs"),
            "dam_site": tr("a dam from month to month, as a site"),
        }
        form.choice("EXAMPLE", tr("Example"), examples)
        form.folder("FOLDER", tr("Folder for the tables"))
        define_map(form)
        form.sink("VELOCITIES", tr("Velocities now"), "line")
        form.sink("VELOCITY_SCALE", tr("Reference arrow of the velocities"), "line")
        form.report()
        define_outcomes(form)

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.front.comparing import analyse
        from ..geodef_qgis.front.monitoring import series
        from ..geodef_qgis.front.reading import read_network, read_series
        from ..geodef_qgis.monitoring.limits import Limits

        source, folder = (
            ROOT / "examples" / run.choice("EXAMPLE"),
            Path(self.parameterAsString(run.parameters, "FOLDER", run.context)),
        )
        points, tables = source / "points.csv", sorted(source.glob("*epoch*.csv"))
        if not tables:
            result: Any = _site(source, folder, run)
        elif len(tables) == 2:
            first, second = (replace(read_network(table, points), date=date) for table, date in zip(tables, _DATES))
            result = analyse(first, second, progress=run.progress)
        else:
            result = series(read_series(tables[0], points), limits=Limits(10.0, 20.0), progress=run.progress)
        text = tr("The data of this example are simulated. Its tables are in {folder}.", folder=folder)
        result.log.add("simulated_example", text)
        shown = run.present(result)
        shown.summary.site = tr("Simulated dam")
        _copy(source, folder)
        run.destinations.inputs_to_load = {str(folder / table.name): table.stem for table in (points, *tables)}
        shown.numbers["FOLDER"] = str(folder)
        return shown


def _site(source: Path, folder: Path, run: Run) -> Any:
    """Its last campaign is left for the user to add."""
    from ..geodef_qgis.front.new_site import create_site, open_site

    _copy(source, folder)
    file, campaigns = folder / "dam.gpkg", sorted((source / "campaigns").iterdir())[:-1]
    if not file.exists():
        create_site(file, source / "points.csv", source / "limits.csv", name=tr("Simulated dam")).add(campaigns)
    return open_site(file).update(campaigns[-1].stem, run.progress)


def _copy(source: Path, folder: Path) -> None:
    from ..geodef_qgis.formats.output import unwritable, write_text

    files = {folder / file.relative_to(source): file.read_bytes() for file in sorted(source.rglob("*.*"))}
    try:
        for target, content in files.items():
            if target.exists() and target.read_bytes() != content:
                raise InputError(tr("{file} exists and differs from the example. Choose an empty folder.", file=target))
        for target in files:
            target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error.strerror) from None
    for target, content in files.items():
        write_text(target, content.decode())
