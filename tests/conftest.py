"""Imports the checkout as `geodef`, whatever its folder is called, and finds the shared data."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

from public_data import DATA

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

if "geodef" not in sys.modules:
    _spec = importlib.util.spec_from_file_location(
        "geodef", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["geodef"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["geodef"])


def pytest_collect_directory(path, parent):
    # The root has an __init__.py, and pytest would import it a second time under the folder's name.
    return pytest.Dir.from_parent(parent, path=path) if path == ROOT else None


@pytest.fixture(scope="session")
def data():
    if not DATA.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no public data sets in {DATA}")
    return DATA
