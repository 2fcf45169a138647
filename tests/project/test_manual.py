"""The manual's code and commands run, and its links lead somewhere."""

import re
import subprocess

import pytest

from geodef.geodef_qgis.congruence.methods import METHODS
from geodef.geodef_qgis.formats.instruments.files import READERS

from desktop import QGIS_PROCESS, ROOT, algorithm, checkout_profile

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name in ("examples", "models", "scripts"):
        (tmp_path / name).symlink_to(ROOT / name)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_the_code_runs(page, folder, capsys):
    try:
        exec("\n".join(blocks(page, "python")), {})
    finally:
        METHODS.pop("single", None)
        READERS.pop("Example", None)
    assert {"bodies.md": "S46"}.get(page.name, "R5") in capsys.readouterr().out


@pytest.mark.lengthy
def test_the_tutorials_commands_run(folder):
    script = f'qgis_process() {{ {QGIS_PROCESS} "$@"; }}\n' + "\n".join(blocks(ROOT / "docs" / "tutorial.md", "sh"))
    finished = subprocess.run(["bash", "-e", "-c", script], env=checkout_profile(), capture_output=True, text=True)
    assert finished.returncode == 0, finished.stderr
    assert all(
        (folder / name).stat().st_size
        for name in ("points.gpkg", "alerts.csv", "results/dam.json", "moved.gpkg", "site.pdf")
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_scripts_and_algorithms_exist(page):
    text = page.read_text("utf-8")
    files = [page.parent / target for target in re.findall(r"\]\(([^)#]+)[^)]*\)", text)]
    files += [ROOT / script for script in re.findall(r"\bscripts/\w+", text)]
    assert [file for file in files if not file.exists()] == []
    code = re.findall(r"`(\w+/[\w/]+\.py)`", text)
    assert [name for name in code if not ((ROOT / name).exists() or (ROOT / "geodef_qgis" / name).exists())] == []
    for name, anchor in re.findall(r"\]\(([^)#]*)#([^)]+)\)", text):
        titles = re.findall(r"^#+ (.*)", (page.parent / (name or page.name)).read_text("utf-8"), re.MULTILINE)
        assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]
    assert all(algorithm(name) is not None for name in re.findall(r"geodef:(\w+)", text))
