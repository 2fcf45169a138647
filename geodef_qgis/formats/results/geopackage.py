"""The least of a GeoPackage (OGC 12-128), written and read without GDAL."""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...network.crs import Crs, standard_texts
from ..geopackages import STYLES, add_wkt2, drop, execute, quoted

_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_OWN_SYSTEM = 100000
_TYPES = {str: "TEXT", float: "REAL", int: "INTEGER"}
# With one registered attribute table, GDAL lists only registered ones, so the file opens as its points alone.
_SCHEMA = """
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
    organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL, column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
    PRIMARY KEY (table_name, column_name));
CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT,
    styleSLD TEXT, useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME);
"""


class Shapes(NamedTuple):
    """For each row its vertices in the CRS, or None. `geometry` is POINT or LINESTRING."""

    geometry: str
    crs: Crs | None
    vertices: Sequence[np.ndarray | None]


def create(database: sqlite3.Connection, layer: str, crs: Crs | None) -> int:
    """Begin a file, register a point layer with the geometry column `geom`, and return the number of its CRS."""
    begin(database)
    number = system_number(database, crs)
    register(database, layer, "POINT", number, z=int(crs is not None and crs.kind == "geocentric"))
    return number


def begin(database: sqlite3.Connection) -> None:
    database.executescript(_SCHEMA)
    systems = {
        -1: ("Undefined Cartesian SRS", "NONE", -1, "undefined"),
        0: ("Undefined geographic SRS", "NONE", 0, "undefined"),
        4326: ("WGS 84", "EPSG", 4326, _WGS84),
    }
    database.executemany(
        "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        [(name, key, *rest) for key, (name, *rest) in systems.items()],
    )
    register(database, STYLES)


def system_number(database: sqlite3.Connection, crs: Crs | None) -> int:
    """The file's number for a CRS, which is added if it is new there."""
    if crs is None:
        return -1
    older, newer = standard_texts(crs)
    add_wkt2(database)
    query = (
        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition_12_063 = ? OR (upper(organization) = 'EPSG' AND "
        "organization_coordsys_id = ?)"
    )
    if found := database.execute(query, (newer, crs.epsg)).fetchone():
        return found[0]
    taken = {number for (number,) in database.execute("SELECT srs_id FROM gpkg_spatial_ref_sys")}
    number = crs.epsg if crs.epsg and crs.epsg not in taken else max(_OWN_SYSTEM - 1, *taken) + 1
    database.execute(
        "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition, "
        "definition_12_063) VALUES (?, ?, ?, ?, ?, ?)",
        (crs.name, number, "EPSG" if crs.epsg else "NONE", crs.epsg or number, older or "undefined", newer),
    )
    return number


def register(
    database: sqlite3.Connection, table: str, geometry: str = "", system: int = 0, description: str = "", z: int = 0
) -> None:
    """`geometry` is the type of the column `geom`, if it has one. `z` is 1 if shapes have a Z, and 2 if they may."""
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?, ?, ?, ?, ?)",
        (table, "features" if geometry else "attributes", table, description, system),
    )
    if geometry:
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)", (table, geometry, system, z)
        )


def point_blob(system: int, position: np.ndarray) -> bytes | None:
    """With a Z if the position has three values."""
    return shape_blob(system, "POINT", position[None]) if np.isfinite(position[:2]).all() else None


def shape_blob(system: int, geometry: str, vertices: np.ndarray) -> bytes:
    """A POINT or a LINESTRING, with heights if the vertices have three columns."""
    code = (1 if geometry == "POINT" else 2) + 1000 * (vertices.shape[1] == 3)
    count = b"" if geometry == "POINT" else struct.pack("<I", len(vertices))
    return struct.pack("<2sBBiBI", b"GP", 0, 1, system, 1, code) + count + vertices.astype("<f8").tobytes()


def position_in(blob: bytes | None) -> tuple[float, float, float]:
    """x, y and z of a point, as any program may have written it."""
    if not blob:
        return math.nan, math.nan, math.nan
    start = 8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7]  # after the envelope
    order = "<" if blob[start] else ">"
    code, x, y = struct.unpack_from(f"{order}Idd", blob, start + 1)
    has_height = code in (1001, 3001, 0x80000001)
    return x, y, struct.unpack_from(f"{order}d", blob, start + 21)[0] if has_height else math.nan


def write_table(
    database: sqlite3.Connection,
    table: str,
    fields: Mapping[str, type],
    rows: Iterable[Sequence[object]],
    description: str,
    shapes: Shapes | None = None,
) -> None:
    """In place of one of that name."""
    drop(database, table)
    columns = {name: _TYPES[kind] for name, kind in fields.items()}
    if shapes is None:
        register(database, table, description=description)
    else:
        system, drawn = system_number(database, shapes.crs), [one for one in shapes.vertices if one is not None]
        z = 2 * any(one.shape[1] == 3 for one in drawn)
        register(database, table, shapes.geometry, system, description, z)
        blobs = (None if one is None else shape_blob(system, shapes.geometry, one) for one in shapes.vertices)
        columns["geom"], rows = shapes.geometry, [(*row, blob) for row, blob in zip(rows, blobs)]
    declared = "".join(f", {quoted(name)} {kind}" for name, kind in columns.items())
    database.execute(f"CREATE TABLE {quoted(table)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{declared})")
    for row in rows:
        execute(database, "INSERT INTO {table} ({columns}) VALUES ({marks})", *row, table=table, columns=list(columns))


def write_style(database: sqlite3.Connection, table: str, qml: str) -> None:
    """GeoDef's own style of a layer. It is the default unless a user has saved another as that."""
    database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = 'GeoDef'", (table,))
    chosen = database.execute("SELECT 1 FROM layer_styles WHERE f_table_name = ? AND useAsDefault", (table,)).fetchone()
    database.execute(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, "
        "styleQML, useAsDefault) VALUES ('', '', ?, 'geom', 'GeoDef', ?, ?)",
        (table, qml, chosen is None),
    )
