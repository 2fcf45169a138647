"""GeoPackages that exist already: reading them anywhere, and adding tables without touching the others."""

from __future__ import annotations

import shutil
import sqlite3
import struct
import tempfile
import time
from collections.abc import Collection, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path, PurePath

STYLES = "layer_styles"
_PATIENCE = 60.0  # seconds that another writer may take
_BY_TABLE = ("gpkg_geometry_columns", "gpkg_ogr_contents", "gpkg_extensions")
_ONLY_DROPPED = ("gpkg_data_columns", "gpkg_metadata_reference")
_WGS84 = (
    'GEODCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]],'
    'CS[ellipsoidal,2],AXIS["latitude",north],AXIS["longitude",east],ANGLEUNIT["degree",0.0174532925199433],'
    'ID["EPSG",4326]]'
)


def is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return stream.read(15) == b"SQLite format 3"


def read_only_uri(path: PurePath) -> str:
    """SQLite refuses a server in the place of a URI's host, and takes it at the start of the path."""
    uri = path.as_uri()
    return (uri if uri.startswith("file:///") else "file:////" + uri[len("file://") :]) + "?mode=ro"


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """A file that QGIS has touched stays in WAL mode, which needs a writable folder. Then a copy is read."""
    with ExitStack() as stack:
        database = stack.enter_context(
            closing(sqlite3.connect(read_only_uri(path.resolve()), timeout=_PATIENCE, uri=True))
        )
        try:
            database.execute("SELECT count(*) FROM sqlite_master")
        except sqlite3.OperationalError:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            for ending in ("", "-wal", "-journal"):
                if Path(f"{path}{ending}").exists():
                    shutil.copyfile(f"{path}{ending}", folder / f"copy{ending}")
            database = stack.enter_context(closing(sqlite3.connect(folder / "copy")))
        yield database


def tables_in(path: Path) -> dict[str, str]:
    """When each table was last changed, by its name in lower case. Empty for anything but a sound GeoPackage."""
    if not is_database(path):
        return {}
    try:
        with reading(path) as database:
            changed = {
                name: ""
                for (name,) in database.execute("SELECT lower(name) FROM sqlite_master WHERE name = 'geodef_epoch'")
            }
            return {**changed, **dict(database.execute("SELECT lower(table_name), last_change FROM gpkg_contents"))}
    except sqlite3.DatabaseError:
        return {}


def is_foreign(path: Path, table: str, fields: Collection[str]) -> bool:
    """Whether it has such a table that is no output of GeoDef's: without its style, and without most of the fields."""
    if table.lower() not in tables_in(path):
        return False
    with reading(path) as database:
        query = "SELECT 1 FROM layer_styles WHERE lower(f_table_name) = lower(?) AND styleName = 'GeoDef'"
        if STYLES in _tables(database, "main") and database.execute(query, (table,)).fetchone():
            return False
        return 2 * len(set(fields) & set(_columns(database, "main", table))) <= len(fields)


def is_geopackage(path: Path) -> bool:
    """A sound one, with tables or without."""
    try:
        with reading(path) as database:
            database.execute("SELECT 1 FROM gpkg_contents")
    except sqlite3.DatabaseError:
        return False
    return True


def require_nothing_to_keep(path: Path) -> None:
    """A database that shows no tables because it is locked, or is no GeoPackage, must stay. A damaged one may go."""
    try:
        if is_database(path):
            with reading(path) as database:
                database.execute("SELECT 1 FROM gpkg_contents")
    except sqlite3.DatabaseError as error:
        if isinstance(error, sqlite3.OperationalError):
            raise


def add_wkt2(database: sqlite3.Connection) -> None:
    """The standard's extension gpkg_crs_wkt: `definition` holds WKT 1, and a further column WKT 2."""
    if "definition_12_063" in _columns(database, "main", "gpkg_spatial_ref_sys"):
        return
    # The standard allows that column no default, and SQLite adds none without one. So the table is made anew.
    systems = database.execute(
        "SELECT srs_name, srs_id, organization, organization_coordsys_id, definition, description "
        "FROM main.gpkg_spatial_ref_sys"
    ).fetchall()
    database.execute("DROP TABLE main.gpkg_spatial_ref_sys")
    database.execute(
        "CREATE TABLE main.gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, "
        "organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, "
        "description TEXT, definition_12_063 TEXT NOT NULL)"
    )
    database.executemany("INSERT INTO main.gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, ?, 'undefined')", systems)
    database.execute("UPDATE main.gpkg_spatial_ref_sys SET definition_12_063 = ? WHERE srs_id = 4326", (_WGS84,))
    database.execute(
        "CREATE TABLE IF NOT EXISTS main.gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT "
        "NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, "
        "extension_name))"
    )
    database.execute(
        "INSERT INTO main.gpkg_extensions VALUES ('gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt', "
        "'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write')"
    )


def standalone(path: Path) -> Path:
    """The checked content as one file, even while QGIS holds part of it in a write-ahead log."""
    with closing(sqlite3.connect(path, timeout=_PATIENCE)) as database:
        if (fault := database.execute("PRAGMA quick_check").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(fault)
        if database.execute("PRAGMA journal_mode").fetchone()[0] != "wal":
            return path
        with closing(sqlite3.connect(copy := path.with_name(f"whole-{path.name}"))) as whole:
            database.backup(whole)
            whole.execute("PRAGMA journal_mode = DELETE")
    return copy


@contextmanager
def writing(path: Path) -> Iterator[sqlite3.Connection]:
    """What is not committed by the end is taken back.

    A killed writer's journal must be rolled back by the next writer, and until then GDAL cannot open the file to read
    it. A write-ahead log needs no such repair, so the file has one meanwhile.
    """
    with closing(sqlite3.connect(path, timeout=_PATIENCE, isolation_level=None)) as database:
        had_log = _begin_log(database)
        try:
            yield database
        finally:
            with suppress(sqlite3.Error):  # with another reader it stays as it is, which does no harm
                database.rollback()
                database.execute("PRAGMA busy_timeout = 1000")
                database.execute("PRAGMA main.wal_checkpoint(FULL)")  # so that a copy of the file alone is up to date
                if not had_log:
                    database.execute("PRAGMA busy_timeout = 0")
                    database.execute("PRAGMA main.journal_mode = DELETE")


def _begin_log(database: sqlite3.Connection) -> bool:
    """Returns whether the file had a log already. For this change SQLite does not wait for another writer."""
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            had_log = database.execute("PRAGMA journal_mode").fetchone()[0] == "wal"
            database.execute("PRAGMA journal_mode = WAL")
            return had_log
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.05)


def begin_merge(database: sqlite3.Connection, source: Path, expected: dict[str, str]) -> bool:
    """Copy the source's tables, for the caller to commit. False if one of them is no longer as `expected`."""
    database.execute("ATTACH ? AS new", (str(source),))
    database.create_function(
        "with_system",
        2,
        lambda blob, system: blob and blob[:4] + struct.pack("<i" if blob[3] & 1 else ">i", system) + blob[8:],
    )
    database.execute("BEGIN IMMEDIATE")
    tables = [name for (name,) in database.execute("SELECT table_name FROM new.gpkg_contents") if name != STYLES]
    present = dict(database.execute("SELECT lower(table_name), last_change FROM main.gpkg_contents"))
    if any(present.get(name.lower()) != expected.get(name.lower()) for name in tables):
        return False
    own = [name for name in _tables(database, "new") if name.startswith("geodef_") and name not in tables]
    for name in (*tables, *own):
        drop(database, name)
        _copy(database, name)
    if STYLES in _tables(database, "new"):
        _copy_styles(database)
    return True


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def execute(database: sqlite3.Connection, statement: str, *values: object, **names: str | list[str]) -> sqlite3.Cursor:
    """Names cannot be bound as values can, so they are quoted."""
    texts = {key: ", ".join(map(quoted, [name] if isinstance(name, str) else name)) for key, name in names.items()}
    return database.execute(statement.format(**texts, marks=", ".join("?" * len(values))), values)


def _tables(database: sqlite3.Connection, side: str) -> list[str]:
    return [
        name for (name,) in execute(database, "SELECT name FROM {side}.sqlite_master WHERE type = 'table'", side=side)
    ]


def _columns(database: sqlite3.Connection, side: str, table: str) -> list[str]:
    return [row[1] for row in execute(database, "PRAGMA {side}.table_info({table})", side=side, table=table)]


def _indices(database: sqlite3.Connection, side: str, table: str) -> list[str]:
    if "gpkg_geometry_columns" not in _tables(database, side):
        return []
    query = "SELECT table_name, column_name FROM {side}.gpkg_geometry_columns WHERE lower(table_name) = lower(?)"
    names = [f"rtree_{name}_{column}" for name, column in execute(database, query, table, side=side)]
    return [name for name in names if name in _tables(database, side)]


def drop(database: sqlite3.Connection, table: str) -> None:
    for name in (*_indices(database, "main", table), table):
        execute(database, "DROP TABLE IF EXISTS main.{table}", table=name)
    for register in (*_BY_TABLE, *_ONLY_DROPPED, "gpkg_contents"):
        if register in _tables(database, "main"):
            execute(
                database, "DELETE FROM main.{register} WHERE lower(table_name) = lower(?)", table, register=register
            )


def _create(database: sqlite3.Connection, table: str, *kinds: str) -> None:
    for kind in kinds:
        query = "SELECT sql FROM new.sqlite_master WHERE tbl_name = ? AND type = ? AND sql NOT NULL"
        for (statement,) in database.execute(query, (table, kind)).fetchall():
            database.execute(statement)


def _copy_rows(
    database: sqlite3.Connection, table: str, condition: str = "", *values: object, without: str = ""
) -> None:
    if table not in _tables(database, "main"):
        _create(database, table, "table")
    shared = [
        name
        for name in _columns(database, "new", table)
        if name in _columns(database, "main", table) and name != without
    ]
    statement = "INSERT INTO main.{table} ({columns}) SELECT {columns} FROM new.{table} "
    execute(database, statement + condition, *values, table=table, columns=shared)


def _copy(database: sqlite3.Connection, table: str) -> None:
    """Triggers come last: they call functions that only GDAL has."""
    for name in (table, *_indices(database, "new", table)):
        _copy_rows(database, name)
    for register in ("gpkg_contents", *_BY_TABLE):
        if register in _tables(database, "new"):
            _copy_rows(database, register, "WHERE table_name = ?", table)
    now = "UPDATE main.gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?"
    database.execute(now, (table,))
    query = "SELECT column_name, srs_id FROM new.gpkg_geometry_columns WHERE table_name = ?"
    for column, system in database.execute(query, (table,)).fetchall():
        if (number := _system_in_target(database, system)) != system:
            execute(
                database,
                "UPDATE main.{table} SET {column} = with_system({column}, ?)",
                number,
                table=table,
                column=column,
            )
            for register in ("gpkg_contents", "gpkg_geometry_columns"):
                execute(
                    database,
                    "UPDATE main.{register} SET srs_id = ? WHERE table_name = ?",
                    number,
                    table,
                    register=register,
                )
    _create(database, table, "index", "trigger")


def _system_in_target(database: sqlite3.Connection, system: int) -> int:
    """Two files can give one number to different systems of their own."""
    cursor = database.execute("SELECT * FROM new.gpkg_spatial_ref_sys WHERE srs_id = ?", (system,))
    row = dict(zip((column[0] for column in cursor.description), cursor.fetchone()))
    query = (
        "SELECT srs_id FROM main.gpkg_spatial_ref_sys WHERE (srs_id = ?1 AND ?1 < 1) OR (definition = ?2 AND ?2 != "
        "'undefined') OR (upper(organization) = 'EPSG' AND upper(?3) = 'EPSG' AND organization_coordsys_id = ?4)"
    )
    if found := database.execute(
        query, (system, row["definition"], row["organization"], row["organization_coordsys_id"])
    ).fetchone():
        return found[0]
    taken = {number for (number,) in database.execute("SELECT srs_id FROM main.gpkg_spatial_ref_sys")}
    row["srs_id"] = max(100000, *taken) + 1 if system in taken else system
    if "definition_12_063" in row:
        add_wkt2(database)
    row.setdefault("definition_12_063", "undefined")
    columns = [name for name in _columns(database, "main", "gpkg_spatial_ref_sys") if name in row]
    statement = "INSERT INTO main.gpkg_spatial_ref_sys ({columns}) VALUES ({marks})"
    execute(database, statement, *map(row.get, columns), columns=columns)
    return row["srs_id"]


def _copy_styles(database: sqlite3.Connection) -> None:
    """A user's own styles of a replaced layer stay, but no longer as its default."""
    if STYLES not in _tables(database, "main"):
        _copy(database, STYLES)
        return
    for table, style in database.execute("SELECT f_table_name, styleName FROM new.layer_styles").fetchall():
        database.execute("DELETE FROM main.layer_styles WHERE f_table_name = ? AND styleName = ?", (table, style))
        database.execute("UPDATE main.layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", (table,))
    _copy_rows(database, STYLES, without="id")
