"""The least of a GeoPackage (OGC 12-128) that holds one point layer, written without GDAL."""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

from ...network.crs import Crs, standard_texts
from ..geopackages import add_wkt2

_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_OWN_SYSTEM = 100000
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


def create(database: sqlite3.Connection, layer: str, crs: Crs | None) -> int:
    """Register a point layer with the geometry column `geom`, and return the number of its CRS."""
    database.executescript(_SCHEMA)
    systems = {
        -1: ("Undefined Cartesian SRS", "NONE", -1, "undefined"),
        0: ("Undefined geographic SRS", "NONE", 0, "undefined"),
        4326: ("WGS 84", "EPSG", 4326, _WGS84),
    }
    number = -1 if crs is None else crs.epsg or _OWN_SYSTEM
    older, newer = standard_texts(crs) if crs else (None, "")
    if crs is not None:
        systems.setdefault(number, (crs.name, "EPSG" if crs.epsg else "NONE", number, older or "undefined"))
    database.executemany(
        "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        [(name, key, *rest) for key, (name, *rest) in systems.items()],
    )
    if crs is not None:
        add_wkt2(database)
        database.execute("UPDATE gpkg_spatial_ref_sys SET definition_12_063 = ? WHERE srs_id = ?", (newer, number))
    database.executemany(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, ?, ?, ?)",
        [(layer, "features", layer, number), ("layer_styles", "attributes", "layer_styles", 0)],
    )
    database.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'POINT', ?, 0, 0)", (layer, number))
    return number


def point_blob(system: int, position: np.ndarray) -> bytes | None:
    x, y = position[:2]
    return struct.pack("<2sBBiBIdd", b"GP", 0, 1, system, 1, 1, x, y) if math.isfinite(x + y) else None
