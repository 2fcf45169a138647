"""The rules of the source tree."""

import ast
import re
from importlib.util import resolve_name
from pathlib import Path

import pytest

ENGINE = Path(__file__).resolve().parents[2] / "geodef_qgis"
COMPUTING = ["adjustment", "congruence", "causes", "comparison", "monitoring", "structure", "planning", "imprecision"]
ORDER = ["common", "network", "formats", *COMPUTING, "site", "report", "front", "gis"]
FILES = sorted(file.relative_to(ENGINE) for file in ENGINE.rglob("*.py"))


def imports(file):
    """The full names of all that a file imports, with the engine's own beginning in `engine`."""
    package = ".".join(["geodef", "engine", *file.parts[:-1]])
    for node in ast.walk(ast.parse((ENGINE / file).read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}".split(".")[bool(node.level) :] for alias in node.names)


def test_only_the_gis_folder_imports_qgis_and_one_file_pyproj():
    for file in FILES:
        for name, *_ in imports(file):
            assert name not in ("PyQt5", "PyQt6", "geodef") and (name != "qgis" or file.parts[0] == "gis"), file
            assert name != "pyproj" or file.name == "crs.py", file


def test_imports_point_up():
    for file in FILES:
        own = ORDER.index(file.parts[0]) if len(file.parts) > 1 else -1
        for name in imports(file):
            assert name[0] != "engine" or name[1] not in ORDER[own + 1 :], (file, name)


@pytest.mark.parametrize("folder", [*COMPUTING, "report"])
def test_the_computing_folders_know_nothing_of_files(folder):
    names = [name for file in FILES if file.parts[0] == folder for name in imports(file)]
    assert names and not [name for name in names if name[:2] == ["engine", "formats"]]
    names = [name for name in names if name not in (["io", "StringIO"], ["io", "BytesIO"])]
    assert not {name[0] for name in names} & {"os", "pathlib", "io", "csv", "sqlite3"}


def test_pip_installs_every_folder():
    listed = (ENGINE.parent / "pyproject.toml").read_text()
    assert all(f'"{".".join(["geodef", ENGINE.name, *file.parts[:-1]])}"' in listed for file in FILES)


@pytest.mark.parametrize("folder", ["network", "formats", *COMPUTING, "front"])
def test_the_log_only_tells_and_options_travel_by_name(folder):
    for file in (file for file in FILES if file.parts[0] == folder):
        text = (ENGINE / file).read_text("utf-8")
        assert not re.search(r"log\.has\(|log\.entries =|if \S*log\.entries|locals\(\)", text), file
