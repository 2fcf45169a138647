"""The parameters that say where a survey is and how to read it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..geodef_qgis.common.errors import InputError
from ..geodef_qgis.common.language import tr
from ..geodef_qgis.gis.inputs.text_files import is_text_file
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.formats.options import ReadOptions
    from ..geodef_qgis.gis.run import Run

_INSTRUMENT = {
    "SIGMA_DIRECTION": ("direction_mgon", 0.5),
    "SIGMA_ZENITH": ("zenith_mgon", 0.5),
    "SIGMA_DISTANCE": ("distance_mm", 1.0),
    "SIGMA_PPM": ("distance_ppm", 1.5),
    "SIGMA_CENTRING": ("centring_mm", 0.0),
    "SIGMA_LEVELLING": ("levelling_mm_per_root_km", 1.0),
    "SIGMA_HEIGHT": ("height_mm", 0.0),
    "WAVELENGTH": ("wavelength_nm", 658.0),
    "REFERENCE_PPM": ("reference_ppm", 0.0),
}


def define_points(form: Form) -> None:
    form.source("POINTS", tr("Points"), tr("With id and, if you like, role. Levelling needs no points."))
    with form.rarely():
        form.field("ID_FIELD", tr("Field of their ids"), "POINTS")
        form.field("ROLE_FIELD", tr("Field of their roles"), "POINTS")


def define_survey(form: Form) -> None:
    define_points(form)
    form.source("OBSERVATIONS", tr("Observations"), tr("With type, from, to, value and sigma."))
    form.file("NETWORK", tr("Or a file: from the field, Gama XML or an adjusted epoch"))


def define_two_epochs(form: Form) -> None:
    for number in (1, 2):
        form.source(
            f"OBSERVATIONS_{number}",
            tr("Epoch {number}: observations or coordinates", number=number),
            tr("A table with type, from, to, value and sigma; or a layer or list of points with their ids."),
        )
    define_sigma(form)
    define_points(form)
    for number in (1, 2):
        form.file(
            f"EPOCH_{number}", tr("Or epoch {number} as a file: from the field, Gama, SINEX or adjusted", number=number)
        )
    define_reference(form)


def define_reference(form: Form) -> None:
    hint = tr(
        "The points thought to stand on firm ground. This overrides the role field. With neither, all points are "
        "searched."
    )
    form.source("REFERENCE_POINTS", tr("Reference points, as a layer or a selection"), hint)
    with form.rarely():
        form.text("REFERENCE_IDS", tr("Reference points, separated by commas"), hint=hint)


def define_sigma(form: Form) -> None:
    form.number("SIGMA", tr("Sigma of coordinates that have none, mm"))


def define_table_format(form: Form) -> None:
    form.crs(
        "CRS", tr("CRS of points that have none"), tr("Without a CRS, coordinates are local and nothing is reduced.")
    )
    form.text("COLUMNS", tr("Column mapping, such as id=Name, east=2"))
    form.text("ENCODING", tr("Encoding of text files, such as cp1250"))
    form.text("STATIONS", tr("Stations to take from a SINEX file, separated by commas"))
    lengths = {"m": tr("metres"), "ft": tr("feet"), "us-ft": tr("US survey feet"), "mm": "mm"}
    form.choice("LENGTH_UNIT", tr("Unit of lengths"), lengths)
    form.choice("HEIGHT_UNIT", tr("Unit of the points' heights"), {None: tr("automatic"), **lengths})
    form.choice("LENGTH_SIGMA_UNIT", tr("Unit of the sigmas of lengths"), {"mm": "mm", **lengths})


def define_instrument(form: Form) -> None:
    labels = (
        tr("Default sigma of a direction, mgon"),
        tr("Default sigma of a zenith angle, mgon"),
        tr("Default sigma of a distance, mm"),
        tr("Default sigma of a distance, ppm"),
        tr("Sigma of centring, mm"),
        tr("Default sigma of levelling, mm per root km"),
        tr("Sigma of instrument and target heights, mm"),
        tr("Wavelength of the distance meter, nm"),
        tr("Its reference refractivity in ppm, or 0 for standard air"),
    )
    for (name, (_, default)), label in zip(_INSTRUMENT.items(), labels):
        form.number(name, label, default)


def define_reading(form: Form) -> None:
    define_table_format(form)
    form.choice(
        "ANGLE_UNIT",
        tr("Unit of angles"),
        {"gon": "gon", "deg": tr("degrees"), "dms": tr("degrees, minutes, seconds"), "rad": "rad"},
    )
    sigmas = {
        None: tr("automatic"),
        "mgon": "mgon",
        "arcsec": tr("seconds of arc"),
        "cc": "cc",
        "gon": "gon",
        "deg": tr("degrees"),
    }
    form.choice("ANGLE_SIGMA_UNIT", tr("Unit of the sigmas of angles"), sigmas)
    types = ("dh", "direction", "angle", "azimuth", "distance", "slope", "zenith", "baseline", "position")
    form.choice(
        "OBSERVATION_TYPE",
        tr("Type of a table without a type column"),
        {None: tr("automatic"), **{name: name for name in types}},
    )
    define_instrument(form)
    hint = tr("Turn this off if the observations are already reduced to the grid.")
    form.flag("REDUCE", tr("Reduce for projection, height, curvature and refraction"), True, hint)
    form.number("REFRACTION", tr("Coefficient of refraction"), 0.13)
    form.number("GEOID_HEIGHT", tr("Geoid height, m"), 0.0)
    form.file("GEOID", tr("Or a geoid grid: GeoTIFF, GTX or NTv2"))


def read_options(run: Run, **more: Any) -> ReadOptions:
    """Each algorithm has some of the parameters, and the rest keep their defaults."""
    from ..geodef_qgis.formats.options import ReadOptions
    from ..geodef_qgis.network.frame import Reductions
    from ..geodef_qgis.network.instrument import Instrument

    names = ("LENGTH_UNIT", "HEIGHT_UNIT", "LENGTH_SIGMA_UNIT", "ANGLE_UNIT", "ANGLE_SIGMA_UNIT", "OBSERVATION_TYPE")
    values = {name.lower(): run.choice(name) for name in names if run.given(name)}
    if run.given("REDUCE"):
        values["reductions"] = (
            Reductions(run.number("REFRACTION"), run.number("GEOID_HEIGHT")) if run.flag("REDUCE") else None
        )
    instrument = Instrument(**{field: run.number(name) for name, (field, _) in _INSTRUMENT.items() if run.given(name)})
    values["instrument"] = None if instrument == Instrument() else instrument
    values["progress"], values["stations"] = run.reading, run.text("STATIONS")
    values["geoid"] = run.file("GEOID")
    picked = [
        f"points: {key}={run.text(f'{key.upper()}_FIELD')}"
        for key in ("id", "role")
        if run.given(f"{key.upper()}_FIELD")
    ]
    columns = "; ".join(filter(None, [run.text("COLUMNS"), *picked]))
    return ReadOptions(crs=run.crs("CRS"), columns=columns, encoding=run.text("ENCODING") or None, **values, **more)


def require_one(run: Run, *names: str) -> None:
    if sum(map(run.given, names)) != 1:
        first, second = (f"“{run.algorithm.parameterDefinition(name).description()}” ({name})" for name in names)
        raise InputError(tr("Fill in exactly one of {first} and {second}.", first=first, second=second))


def read_one(
    run: Run, options: ReadOptions, table: str = "OBSERVATIONS", file: str = "NETWORK", needed: bool = True
) -> Any:
    """One epoch, from its table or its file."""
    from ..geodef_qgis.formats.reading import read_survey_or_points

    if not (needed or run.given(table) or run.given(file)):
        return None
    require_one(run, table, file)
    source = run.source(table, options) or run.file(file)
    return read_survey_or_points(source, run.source("POINTS", options), options, run.number("SIGMA"))


def reference_of(run: Run) -> list[str] | None:
    from ..geodef_qgis.formats.reading import listed_ids, lone_point_table
    from ..geodef_qgis.network.ids import natural_order, to_ids

    ids = to_ids(run.text("REFERENCE_IDS"))
    if run.given("REFERENCE_POINTS"):
        options = read_options(run)
        # With none, all points would be searched, which is not what was asked.
        if not is_text_file(run.parameters["REFERENCE_POINTS"]) and not run.features("REFERENCE_POINTS").count:
            raise InputError(tr("No reference point is selected. Select some, or leave the field empty."))
        ids += sorted(listed_ids(lone_point_table(run.source("REFERENCE_POINTS", options), options)), key=natural_order)
    return list(dict.fromkeys(ids)) or None
