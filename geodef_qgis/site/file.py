"""The site's GeoPackage. docs/site.md describes its tables. Each change is one transaction."""

from __future__ import annotations

import hashlib
import json
import math
import sqlite3
import struct
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict, astuple, replace
from pathlib import Path

import numpy as np

from ..common.errors import InputError
from ..common.language import listing, tr
from ..formats import geopackages
from ..formats.output import failing_as, replacing, unwritable
from ..formats.results import geopackage
from ..formats.tables.table import Table
from ..network.crs import describe
from ..network.ids import to_text
from .contents import KINDS, TABLES, Contents, Decision, Delivery, SiteSettings, Snapshot

FORMAT_VERSION = 1
RESULTS = ("status", "arrows", "readings", "news", "campaigns", "gauge_status", "gauge_readings")
OWN_TABLE = "Kept by GeoDef as part of a site"  # the description by which its tables are told from users' own
_DECISION_FIELDS = ("kind", "subject", "date", "reason", "time", "facts", "undone", "undo_reason")
_SCHEMA = """
CREATE TABLE geodef_site (key TEXT PRIMARY KEY NOT NULL, value);
CREATE TABLE geodef_deliveries (number INTEGER PRIMARY KEY, name TEXT NOT NULL, added TEXT NOT NULL,
    date TEXT NOT NULL, date_is_given INTEGER NOT NULL, digest TEXT NOT NULL, content BLOB NOT NULL, prj BLOB);
CREATE TABLE geodef_snapshots (number INTEGER PRIMARY KEY, snapshot TEXT NOT NULL);
"""
_DAMAGE = sqlite3.DatabaseError, zlib.error, struct.error, ValueError, TypeError, KeyError, IndexError, AttributeError


def table_name(kind: str) -> str:
    return f"site_{kind}"


def create(path: Path, contents: Contents) -> None:
    """In a new GeoPackage, or beside the tables of one that exists."""
    present = geopackages.tables_in(path)
    if path.exists() and path.stat().st_size and not geopackages.is_geopackage(path):
        raise InputError(
            tr("{file} exists and is no {kind} file, so it was kept. Choose another name.", file=path, kind=".gpkg")
        )
    if taken := [name for kind in (*TABLES, "decisions", *RESULTS) if (name := table_name(kind)) in present]:
        raise InputError(
            tr(
                "{file} holds a site already, or tables named {names}, and was kept. Update that site, or choose "
                "another file.",
                file=path,
                names=listing(taken, 3),
            )
        )
    with replacing(path) as temporary, closing(sqlite3.connect(temporary)) as database:
        geopackage.begin(database)
        database.executescript(_SCHEMA)
        writer = Writer(database, path)
        writer.set("format_version", FORMAT_VERSION)
        writer.table("decisions", dict.fromkeys(_DECISION_FIELDS, str), [])
        for kind in (*TABLES, *RESULTS):
            writer.table(kind, {"id": str}, [])  # so that their names are taken from the start
        writer.set_up(contents, contents.tables)
        database.commit()


@contextmanager
def _reading(path: Path) -> Iterator[sqlite3.Connection]:
    if not path.is_file():
        raise InputError(tr("{file}: there is no such site. Check the path, or create the site.", file=path))
    with _noticing_damage(path), geopackages.reading(path) as database:
        database.execute("BEGIN")
        _require_site(database, path)
        yield database


def read(path: Path) -> Contents:
    with _reading(path) as database:
        if (fault := database.execute("PRAGMA quick_check").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(fault[:200])
        contents = _contents(database)
        for delivery in contents.deliveries:
            if digest_of(zlib.decompress(delivery.content)) != delivery.digest:
                raise ValueError(delivery.name)
        return contents


def is_of_a_site(path: Path, table: str) -> bool:
    if table.lower() not in geopackages.tables_in(path):
        return False
    with geopackages.reading(path) as database:
        return _is_own(database, table.lower())


def _is_own(database: sqlite3.Connection, table: str) -> bool:
    query = "SELECT description FROM gpkg_contents WHERE lower(table_name) = ?"
    return database.execute(query, (table,)).fetchone() == (OWN_TABLE,)


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@contextmanager
def changing(path: Path) -> Iterator[Writer]:
    """Other writers wait meanwhile. All is kept at the end, or nothing."""
    with _reading(path):
        pass  # a file that is missing, or not for this version, must not even be opened for writing
    with failing_as(path), geopackages.writing(path) as database:
        database.execute("BEGIN IMMEDIATE")
        yield Writer(database, path)
        database.execute("COMMIT")


@contextmanager
def _noticing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        if isinstance(error, InputError):
            raise
        if "disk I/O" in str(error) or "disk is full" in str(error):  # even a reader writes beside the file
            raise unwritable(path, error) from None
        if "locked" in str(error):
            raise InputError(tr("{file} is locked by another program. Close that, and try again.", file=path)) from None
        raise InputError(
            tr(
                "{file} is damaged, or is no site ({cause}). It was not changed. Restore it from a copy, or create the "
                "site again from its files.",
                file=path,
                cause=error,
            )
        ) from None


def _require_site(database: sqlite3.Connection, path: Path) -> None:
    if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'geodef_site'").fetchone():
        raise InputError(tr("{file} holds no site. Choose another file, or create the site.", file=path))
    (version,) = database.execute("SELECT value FROM geodef_site WHERE key = 'format_version'").fetchone()
    if int(version) > FORMAT_VERSION:
        raise InputError(
            tr(
                "{file} is a site of version {version}, from a later GeoDef. It was not changed. Update GeoDef.",
                file=path,
                version=version,
            )
        )


def _contents(database: sqlite3.Connection) -> Contents:
    values = dict(database.execute("SELECT key, value FROM geodef_site"))
    settings = SiteSettings.from_json(values["settings"])
    tables = {kind: table for kind in TABLES if (table := _read_table(database, kind, settings)).rows}
    deliveries = tuple(Delivery(*row) for row in database.execute("SELECT * FROM geodef_deliveries ORDER BY number"))
    query = "SELECT fid, {columns} FROM site_decisions ORDER BY fid"
    decisions = tuple(map(_decision, geopackages.execute(database, query, columns=list(_DECISION_FIELDS))))
    rows = database.execute("SELECT snapshot FROM geodef_snapshots ORDER BY number")
    snapshots = tuple(Snapshot(**json.loads(text)) for (text,) in rows)
    stamp = digest_of(repr((values, tables, deliveries, decisions)).encode())
    logo, template = values.get("logo"), values.get("template")
    return Contents(settings, tables, deliveries, decisions, snapshots, logo, template, stamp)


def _decision(row: Sequence[object]) -> Decision:
    texts = {name: str(cell or "") for name, cell in zip(_DECISION_FIELDS, row[1:])}
    if texts["kind"] not in KINDS:
        raise ValueError(f"site_decisions: {texts['kind']}")
    return Decision(int(str(row[0])), facts=json.loads(texts.pop("facts") or "{}"), **texts)


def _read_table(database: sqlite3.Connection, kind: str, settings: SiteSettings) -> Table:
    """Users may have edited it in QGIS, so it is read as it is now."""
    cursor = geopackages.execute(database, "SELECT * FROM {table} ORDER BY fid", table=table_name(kind))
    titles, rows = [column[0] for column in cursor.description], cursor.fetchall()
    plain = [place for place, title in enumerate(titles) if title not in ("fid", "geom")]
    geometry = [geopackage.position_in(row[titles.index("geom")]) for row in rows] if "geom" in titles else None
    return Table(
        settings.sources.get(kind) or table_name(kind),
        [titles[place] for place in plain],
        [[row[place] for place in plain] for row in rows],
        [row[titles.index("fid")] for row in rows],
        "feature",
        geometry,
        settings.systems.get(kind),
    )


class Writer:
    def __init__(self, database: sqlite3.Connection, path: Path) -> None:
        self.database, self.path = database, path

    def contents(self) -> Contents:
        with _noticing_damage(self.path):
            return _contents(self.database)

    def set(self, key: str, value: object) -> None:
        self.database.execute("INSERT OR REPLACE INTO geodef_site VALUES (?, ?)", (key, value))

    def set_up(self, contents: Contents, tables: Mapping[str, Table]) -> None:
        """The settings, the logo and the template of these contents, and some tables in place of the earlier ones."""
        earlier = contents.settings
        sources = {**earlier.sources, **{kind: table.name for kind, table in tables.items()}}
        systems = {**earlier.systems, **{kind: table.crs for kind, table in tables.items()}}
        self.set("settings", replace(earlier, sources=sources, systems=systems).to_json())
        self.set("logo", contents.logo)
        self.set("template", contents.template)
        for kind, table in tables.items():
            rows = [[to_text(cell) for cell in row] for row in table.rows]
            self.table(kind, dict.fromkeys(_titles(table), str), rows, _shapes(table))

    def table(
        self,
        kind: str,
        fields: Mapping[str, type],
        rows: Iterable[Sequence[object]],
        shapes: geopackage.Shapes | None = None,
        style: str = "",
    ) -> None:
        name = table_name(kind)
        exists = self.database.execute("SELECT 1 FROM sqlite_master WHERE lower(name) = ?", (name,)).fetchone()
        if exists and not _is_own(self.database, name):
            raise InputError(
                tr("{file}: the table {name} is not the site's, and was kept. Rename it.", file=self.path, name=name)
            )
        geopackage.write_table(self.database, name, fields, rows, OWN_TABLE, shapes)
        if style:
            geopackage.write_style(self.database, name, style)

    def add_delivery(self, delivery: Delivery) -> None:
        geopackages.execute(
            self.database, "INSERT INTO geodef_deliveries VALUES (NULL, {marks})", *astuple(delivery)[1:]
        )

    def add_decision(self, decision: Decision) -> Decision:
        values = {**vars(decision), "facts": json.dumps(decision.facts)}
        statement = "INSERT INTO site_decisions ({columns}) VALUES ({marks})"
        cells = [values[name] for name in _DECISION_FIELDS]
        cursor = geopackages.execute(self.database, statement, *cells, columns=list(_DECISION_FIELDS))
        return replace(decision, number=cursor.lastrowid or 0)

    def undo(self, number: int, time: str, reason: str) -> None:
        statement = "UPDATE site_decisions SET undone = ?, undo_reason = ? WHERE fid = ?"
        self.database.execute(statement, (time, reason, number))

    def add_snapshot(self, snapshot: Snapshot) -> None:
        self.database.execute("INSERT INTO geodef_snapshots VALUES (NULL, ?)", (json.dumps(asdict(snapshot)),))


def _titles(table: Table) -> list[str]:
    """Each with its unit. SQLite needs them all different, whatever their case."""
    titles: list[str] = []
    for place, title in enumerate(table.header):
        title = f"{title} [{table.units[place]}]" if table.units.get(place) else title or str(place + 1)
        while title.lower() in ("fid", "geom", *(other.lower() for other in titles)):
            title += "_"
        titles.append(title)
    return titles


def _shapes(table: Table) -> geopackage.Shapes | None:
    if table.geometry is None:
        return None
    vertices = [
        None if math.isnan(x) else np.array([[x, y] if math.isnan(z) else [x, y, z]]) for x, y, z in table.geometry
    ]
    return geopackage.Shapes("POINT", describe(table.crs) if table.crs else None, vertices)
