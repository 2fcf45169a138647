"""The epoch file: a GeoPackage of the adjusted points that also holds all that a comparison needs.

The point layer is for people. GeoDef reads only its own two tables: a JSON header, and arrays as checksummed bytes.
docs/outputs.md describes the format.
"""

from __future__ import annotations

import json
import math
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from ...common.errors import InputError
from ...common.findings import DOUBT, NOTE, SEVERITY_OF
from ...common.language import tr
from ...common.log import Log
from ...common.memory import require_memory
from ...common.progress import SILENT, Callback, Progress, as_progress
from ...network.calibration import Calibration, SharedError
from ...network.chart import Chart
from ...network.crs import Crs
from ...network.data import Network, Observations, Points
from ...network.epoch import Epoch, Residuals
from ...network.frame import Frame, Reductions
from ...network.instrument import Instrument
from ...network.kinds import KIND_BY_NAME, KINDS
from ...network.units import MILLIMETRE
from ..geopackages import reading, tables_in
from ..output import replacing, require_replaceable
from ..text import FilePath, read_bytes
from . import geopackage

FORMAT_VERSION = 2
POINT_LAYER, _OTHER_LAYER = "points", "epoch_points"
_PIECE = 1 << 24
_TYPES = {"f": "<f8", "i": "<i8", "b": "|b1"}
_OBSERVATION_ARRAYS = [column.name for column in fields(Observations) if column.name not in ("group", "correlation")]
_RESIDUAL_ARRAYS = [column.name for column in fields(Residuals) if column.name != "level"]
# Version 1 kept bare texts. These words tell those in English that are doubts.
_VERSION_1_DOUBTS = {
    "all rows were taken as one epoch": "mixed_epochs",
    "may be in the wrong unit": "sigma_unit",
    "sigmas look wrong for their unit": "sigma_unit",
    "fit the network's mirror image": "mirror_image",
    "Geocentric baselines need": "geocentric_without_crs",
    "could as well lie in": "outlier_ambiguous",
    "has no redundancy": "no_redundancy",
    "their stability is assumed": "fixed_in_result",
    "holds only a band": "banded_covariance",
    "is unusual. Choose the transformation": "unusual_defect",
}
_TABLES = """
CREATE TABLE points (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT, id TEXT, role TEXT,
    east REAL, north REAL, up REAL, se_mm REAL, sn_mm REAL, su_mm REAL);
CREATE TABLE geodef_epoch (format_version INTEGER NOT NULL, header TEXT NOT NULL, checksum INTEGER NOT NULL);
CREATE TABLE geodef_arrays (name TEXT NOT NULL, piece INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (name, piece));
"""


def write_epoch(epoch: Epoch, path: FilePath, progress: Callback | Progress | None = SILENT) -> None:
    """Store an epoch as a GeoPackage. In an existing one, it replaces an earlier epoch, and other layers stay.

    Parameters
    ----------
    epoch
        From `adjust` or `epoch_from_points`. Its covariance, observations and findings are all kept.
    path
        The file to write.
    progress
        Gets the share done, from 0 to 1, and returns True to cancel.

    Raises
    ------
    InputError
        If the file cannot be written, or exists and is no GeoPackage.
    """
    require_replaceable(path, (".gpkg",), b"SQLite format 3")
    with replacing(path) as temporary:
        store_epoch(epoch, temporary, point_layer_in(Path(path)), as_progress(progress))


def point_layer_in(path: Path) -> str:
    """The name that the epoch's points get in this file, where a user's own layer may be called points."""
    tables = tables_in(path)
    taken = POINT_LAYER in tables and "geodef_epoch" not in tables
    return _OTHER_LAYER if taken or _OTHER_LAYER in tables else POINT_LAYER


def store_epoch(epoch: Epoch, new_file: Path, layer: str, progress: Progress) -> None:
    with closing(sqlite3.connect(new_file)) as database:
        database.execute("PRAGMA journal_mode = OFF")
        _store(epoch, database, layer, progress)
        database.commit()


def _store(epoch: Epoch, database: sqlite3.Connection, layer: str, progress: Progress) -> None:
    system = geopackage.create(database, layer, epoch.frame.crs)
    database.executescript(_TABLES)
    drawn = 3 if epoch.frame.geocentric else 2
    database.executemany(
        "INSERT INTO points VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (
                geopackage.point_blob(system, position[:drawn]),
                name,
                role,
                *position.tolist(),
                *(sigmas / MILLIMETRE).tolist(),
            )
            for name, role, position, sigmas in zip(epoch.ids, epoch.roles, epoch.map_coordinates, epoch.sigmas)
        ],
    )
    if layer != POINT_LAYER:
        database.execute("ALTER TABLE points RENAME TO epoch_points")
    header, arrays = describe_epoch(epoch, epoch.covariance if epoch.is_lean else epoch.kept)
    for name, array in arrays.items():
        data, checksum = np.ascontiguousarray(array, _TYPES[array.dtype.kind]), 0
        raw = data.reshape(-1).view(np.uint8)
        for start in range(0, len(raw), _PIECE):
            progress(start / len(raw) if name == "covariance" else 0.0)
            piece = raw[start : start + _PIECE].tobytes()
            checksum = zlib.crc32(piece, checksum)
            database.execute("INSERT INTO geodef_arrays VALUES (?, ?, ?)", (name, start // _PIECE, piece))
        header["arrays"][name] = {"type": array.dtype.kind, "shape": data.shape, "checksum": checksum}
    text = json.dumps(header)
    database.execute("INSERT INTO geodef_epoch VALUES (?, ?, ?)", (FORMAT_VERSION, text, zlib.crc32(text.encode())))


def describe_epoch(epoch: Epoch, covariance: np.ndarray) -> tuple[dict[str, Any], dict[str, np.ndarray]]:
    """A header for JSON, and the arrays."""
    header: dict[str, Any] = {
        name: getattr(epoch, name) for name in ("name", "ids", "roles", "open_parameters", "date", "only_occupied")
    }
    header.update(vtpv=float(epoch.vtpv), dof=int(epoch.dof), defect=int(epoch.defect))
    header.update(frame=asdict(epoch.frame), log=describe_log(epoch.log), arrays={})
    header["shared_errors"] = [asdict(error) for error in epoch.shared_errors]
    arrays = {"local": epoch.local, "axes": epoch.axes, "covariance": covariance, "turn": epoch.turn}
    if epoch.network is not None and epoch.residuals is not None:
        header["network"] = _describe_network(epoch.network, epoch.residuals, arrays)
    return header, arrays


def _describe_network(network: Network, residuals: Residuals, arrays: dict[str, np.ndarray]) -> dict[str, Any]:
    points, observations = network.points, network.observations
    groups, group = np.unique(observations.group.astype(str), return_inverse=True)
    correlation = observations.correlation.tocoo()
    arrays.update({"observation_" + name: getattr(observations, name) for name in _OBSERVATION_ARRAYS})
    arrays.update({"residual_" + name: getattr(residuals, name) for name in _RESIDUAL_ARRAYS})
    arrays.update(
        listed=points.listed, given=points.coordinates, fixed=points.fixed, datum=points.datum, observation_group=group
    )
    arrays.update(correlation_row=correlation.row, correlation_column=correlation.col, correlation=correlation.data)
    return {
        "name": network.name,
        "roles": points.roles,
        "kinds": [kind.name for kind in KINDS],
        "groups": groups.tolist(),
        "numbering": network.numbering,
        "instrument": asdict(network.instrument),
        "frame": asdict(network.frame),
        "log": describe_log(network.log),
        "outlier_level": residuals.level,
        "calibration": asdict(network.calibration),
        "prisms": network.prisms,
        "unlisted": network.unlisted,
    }


def read_epoch(path: FilePath) -> Epoch:
    """Read a stored epoch, of any released format version.

    Parameters
    ----------
    path
        A file from `write_epoch`.

    Returns
    -------
    Epoch
        As it was stored, under the name of its file.

    Raises
    ------
    InputError
        If the file is no epoch file, is damaged, or comes from a newer GeoDef.
    """
    name = Path(path).name
    foreign = InputError(tr("{file} is not an epoch file of GeoDef. Make one by adjusting a network.", file=name))
    if not read_bytes(path, 16).startswith(b"SQLite format 3"):
        raise foreign
    try:
        with reading(Path(path)) as database:
            if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'geodef_epoch'").fetchone():
                raise foreign
            (version,) = database.execute("SELECT format_version FROM geodef_epoch").fetchone()
            if version > FORMAT_VERSION:
                raise InputError(
                    tr(
                        "{file} has format version {version}, and this GeoDef reads up to version {known}. Update "
                        "GeoDef.",
                        file=name,
                        version=version,
                        known=FORMAT_VERSION,
                    )
                )
            text, checksum = database.execute("SELECT header, checksum FROM geodef_epoch").fetchone()
            if zlib.crc32(text.encode()) != checksum:
                raise ValueError("header")
            header = json.loads(text)
            require_memory(name, math.isqrt(math.prod(header["arrays"]["covariance"]["shape"])), 1.2)
            return restore_epoch(name, header, dict(_arrays(database, header["arrays"])))
    except InputError:
        raise
    except (sqlite3.Error, ValueError, KeyError, TypeError, AttributeError):
        raise InputError(
            tr("{file}: the epoch file is damaged. Restore it, or adjust the network again.", file=name)
        ) from None


def _arrays(database: sqlite3.Connection, described: dict[str, Any]) -> Iterator[tuple[str, np.ndarray]]:
    for name, facts in described.items():
        data = bytearray()
        for (piece,) in database.execute("SELECT data FROM geodef_arrays WHERE name = ? ORDER BY piece", (name,)):
            data += piece
        if zlib.crc32(data) != facts["checksum"]:
            raise ValueError(name)
        kind = _TYPES[facts["type"]]
        yield (
            name,
            (np.frombuffer(data, kind) if math.prod(facts["shape"]) else np.zeros(0, kind)).reshape(facts["shape"]),
        )


def describe_log(log: Log) -> dict[str, Any]:
    return {"findings": [asdict(entry) for entry in log.entries]}


def restore_log(facts: dict[str, Any]) -> Log:
    log = Log()
    for entry in facts.get("findings", ()):
        # A code that a later release has added must not shut this one out of the file.
        known = entry["code"] in SEVERITY_OF
        code = entry["code"] if known else "other_note" if entry["severity"] == NOTE else "other_warning"
        log.add(code, entry["text"], entry["ids"], entry["epochs"], doubt=entry["severity"] == DOUBT)
    for text in facts.get("warnings", ()):
        log.add(next((code for words, code in _VERSION_1_DOUBTS.items() if words in text), "other_warning"), text)
    for text in facts.get("notes", ()):
        log.note(text)
    return log


def _frame(facts: dict[str, Any]) -> Frame:
    crs, chart, reductions = facts["crs"], facts["chart"], facts["reductions"]
    parts = {
        "crs": crs and Crs(**{**crs, "axes": tuple(crs["axes"])}),
        "chart": chart and Chart(**chart),
        "reductions": reductions and Reductions.from_plain(reductions),
    }
    return Frame(**{**facts, **parts})


def _calibration(facts: dict[str, Any] | None, frame: Frame) -> Calibration:
    if facts is None:
        # In version 1, each row's sigma holds the centring, and nothing says whether observations were raw.
        return Calibration(centring=0.0, height=0.0, earth=Reductions() if frame.chart is None else None)
    parts = {
        "unknowns": tuple(facts["unknowns"]),
        "unlevelled": tuple(facts["unlevelled"]),
        "earth": facts["earth"] and Reductions.from_plain(facts["earth"]),
        "further": tuple(SharedError(**error) for error in facts["further"]),
    }
    return Calibration(**{**facts, **parts})


def restore_epoch(name: str, header: dict[str, Any], arrays: dict[str, np.ndarray]) -> Epoch:
    ids, network, residuals = tuple(header["ids"]), None, None
    if facts := header.get("network"):
        for column in ("setup", "face"):  # version 1 lacks them
            arrays.setdefault("observation_" + column, np.zeros_like(arrays["observation_kind"]))
        columns = {column: arrays["observation_" + column] for column in _OBSERVATION_ARRAYS}
        columns["kind"] = np.array([KIND_BY_NAME[kind].code for kind in facts["kinds"]])[columns["kind"]]
        where = arrays["correlation_row"], arrays["correlation_column"]
        observations = Observations(
            group=np.array(facts["groups"], object)[arrays["observation_group"]],
            correlation=sparse.csr_matrix((arrays["correlation"], where), shape=(len(columns["kind"]),) * 2),
            **columns,
        )
        listed = arrays.get("listed", np.zeros(len(ids), bool))
        points = Points(ids, tuple(facts["roles"]), arrays["given"], arrays["fixed"], arrays["datum"], listed)
        frame, log, instrument = _frame(facts["frame"]), restore_log(facts["log"]), Instrument(**facts["instrument"])
        network = Network(facts["name"], points, observations, frame, log, facts["numbering"], instrument)
        prisms = tuple((name, constant) for name, constant in facts.get("prisms", ()))
        network = replace(network, calibration=_calibration(facts.get("calibration"), frame), prisms=prisms)
        # The format holds these only as the ids of their finding.
        stored = [entry["ids"] for entry in facts["log"].get("findings", ()) if entry["code"] == "maybe_turning_points"]
        network = replace(network, passed_over=tuple(name for ids in stored for name in ids))
        network = replace(network, unlisted=tuple(facts.get("unlisted", ())))
        residuals = Residuals(
            level=facts["outlier_level"], **{key: arrays["residual_" + key] for key in _RESIDUAL_ARRAYS}
        )
    return Epoch(
        name=name,
        ids=ids,
        roles=tuple(header["roles"]),
        local=arrays["local"],
        axes=arrays["axes"],
        covariance=arrays["covariance"],
        vtpv=header["vtpv"],
        dof=header["dof"],
        defect=header["defect"],
        open_parameters=tuple(header["open_parameters"]),
        frame=_frame(header["frame"]),
        network=network,
        residuals=residuals,
        log=restore_log(header["log"]),
        date=header["date"],
        turn=arrays["turn"],
        only_occupied=tuple(header.get("only_occupied", ())),
        shared_errors=tuple(SharedError(**error) for error in header.get("shared_errors", ())),
    )
