"""The product as users get it: qgis_process, models, batches, the ZIP, the wheel, loading and translation."""

import json
import os
import shutil
import string
import subprocess
import sys
import zipfile

import pytest

import geodef
from geodef.geodef_qgis.common.language import read_catalogue

import simulate_dam
from desktop import (
    DAM,
    MOVED,
    ROOT,
    SERIES,
    TWO_EPOCHS,
    checkout_profile,
    command,
    displaced,
    enabled,
    in_own_process,
    results_of,
    rows,
)
from samples import LEVEL
from surveys import nowel_table_3


@pytest.mark.parametrize("number", [1, 2])
@pytest.mark.lengthy
def test_the_prague_tunnels_through_qgis_process(data, tmp_path, number):
    epochs = {f"EPOCH_{phase + 1}": data / "gama" / f"2020-barta-phase_{phase}-{number}TK.gkf" for phase in (0, 1)}
    reference = ",".join(name for name in geodef.read_network(epochs["EPOCH_1"]).points.ids if len(name) == 3)
    results = results_of(
        command(
            "geodef:cidia",
            **epochs,
            REFERENCE_IDS=reference,
            CLASSIFICATION=tmp_path / "points.gpkg",
            TESTS=tmp_path / "tests.gpkg",
        )
    )
    points, test = {row["id"]: row for row in rows(results["CLASSIFICATION"])}, rows(results["TESTS"])[0]
    assert (test["omega"], test["degrees"], test["critical"] * 20) == pytest.approx(
        ((28.76, 22.20)[number - 1], 20, 28.41), abs=0.01
    )
    assert points["4901"]["status"] == points["4902"]["status"] == "not compared"
    objects = [f"{ring}{place}" for ring in "12" for place in "12345"]
    assert displaced(results) == ({"203"} if number == 1 else set(objects))
    if number == 2:
        assert [points[name]["du_mm"] for name in objects] == pytest.approx(
            [0.54, 0.69, 0.47, 0.88, 0.64, 0.58, 0.70, 0.62, 0.86, 0.75], abs=0.006
        )
    analysed = results_of(command("geodef:analyse", **epochs, REFERENCE_IDS=reference, REPORT=tmp_path / "report.html"))
    assert displaced(analysed) <= displaced(results) and analysed["VERDICT"] in (tmp_path / "report.html").read_text()
    unnamed = results_of(command("geodef:gct", **epochs))
    assert unnamed["DISPLACED_IDS"] == ("31,33,34,211", "102,103,104,114,14,113,101")[number - 1] and (
        number == 1 or unnamed["AMBIGUOUS"]
    )


def test_the_model_that_extracts_the_displaced_points(tmp_path):
    model = ROOT / "models" / "displaced_points.model3"
    inputs = {name.lower(): value for name, value in TWO_EPOCHS.items()}
    results_of(command(model, **inputs, **{"extract:displaced": tmp_path / "displaced.gpkg"}))
    assert {row["id"] for row in rows(tmp_path / "displaced.gpkg")} == MOVED


def test_the_model_that_imports_a_series(tmp_path):
    inputs = {}
    for number, reading in enumerate(("180000", "181000", "182000"), 1):
        (tmp_path / f"{number}.gsi").write_text(LEVEL.replace("180000", reading))
        inputs.update({f"file_{number}": tmp_path / f"{number}.gsi", f"date_{number}": f"202{number}-01-01"})
    results_of(
        command(
            ROOT / "models" / "imported_series.model3",
            **inputs,
            reference="BM1,SIDE",
            **{"series:motion": tmp_path / "motion.gpkg"},
        )
    )
    roof = next(row for row in rows(tmp_path / "motion.gpkg") if row["id"] == "ROOF")
    assert (roof["motion"], roof["vu_mm_a"]) == ("velocity", pytest.approx(10, abs=0.05))


@pytest.mark.lengthy
def test_a_batch_from_the_shell_goes_on_after_a_failure_and_exits_non_zero(tmp_path):
    for site in ("broken", "north"):
        shutil.copytree(DAM, tmp_path / site)
    (tmp_path / "broken" / "epoch2.csv").write_text("type,from,to,value,sigma\nslope,R1,R2,100,0\n")
    arguments = [ROOT / "examples" / "batch.sh", tmp_path / "out", tmp_path / "broken", tmp_path / "north"]
    finished = subprocess.run(arguments, env=checkout_profile(), capture_output=True, text=True)
    assert finished.returncode == 1 and "epoch2.csv, row 2: sigma is 0" in finished.stderr
    assert displaced(json.loads((tmp_path / "out" / "north.json").read_text())["results"]) == MOVED
    assert not (tmp_path / "out" / "broken.gpkg").exists()


@pytest.mark.lengthy
def test_the_batch_dialog_runs_several_sites(tmp_path):
    code = f"""
desktop.start()
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtWidgets import QTextEdit
dialog, context = BatchAlgorithmDialog(desktop.algorithm("analyse")), QgsProcessingContext()
panel = dialog.mainWidget()
panel.addRow()
for row, second in enumerate(("epoch1.csv", "epoch2.csv")):
    for name, value in dict(desktop.TWO_EPOCHS, OBSERVATIONS_2=str(desktop.DAM / second)).items():
        panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, context)
    cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["CLASSIFICATION"])
    cell.setValue("{tmp_path}/%d.gpkg" % row)
dialog.show()
dialog.runAlgorithm()
# Newer versions of QGIS run the rows as background tasks.
while "Batch execution completed" not in dialog.findChild(QTextEdit, "txtLog").toPlainText():
    QgsApplication.processEvents()
    QThread.msleep(20)
"""
    in_own_process(code)
    found = [{row["id"] for row in rows(tmp_path / f"{site}.gpkg") if row["status"] == "displaced"} for site in (0, 1)]
    assert found == [set(), MOVED]


@pytest.mark.lengthy
def test_the_zip_is_clean_and_runs_in_a_fresh_profile(tmp_path):
    built = subprocess.run(
        [sys.executable, ROOT / "scripts" / "package", tmp_path], capture_output=True, text=True, check=True
    )
    with zipfile.ZipFile(built.stdout.strip()) as archive:
        assert not [
            name for name in archive.namelist() if not name.startswith("geodef/") or "test" in name or "cache" in name
        ]
        archive.extractall(tmp_path / "plugins")
    audit = subprocess.run(
        [sys.executable, "-m", "bandit", "-q", "-r", tmp_path / "plugins"], capture_output=True, text=True
    )
    assert audit.returncode == 0, audit.stdout
    profile = enabled(tmp_path)
    assert displaced(results_of(command("geodef:analyse", profile, **TWO_EPOCHS))) == MOVED
    assert displaced(results_of(command("geodef:example", profile, FOLDER=tmp_path / "example"))) == MOVED


@pytest.mark.slow
def test_pip_installs_it_without_qgis_on_the_newest_numpy_and_scipy(tmp_path):
    def call(*arguments):
        finished = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert finished.returncode == 0, finished.stderr
        return finished.stdout

    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    shutil.copytree(
        ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "__pycache__", "demo", "dist", "build")
    )
    for step in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "All"],
    ):
        call("git", "-C", "source", *step)
    call(sys.executable, "-m", "venv", "fresh")
    python = tmp_path / "fresh" / "bin" / "python"
    call(python, "-m", "pip", "wheel", "--no-deps", "-w", "wheels", "./source")
    job = f"""
import geodef, importlib.util
first, second = (geodef.read_network(f"{DAM}/epoch{{number}}.csv", "{DAM}/points.csv") for number in (1, 2))
geodef.write_report(result := geodef.analyse(first, second), "report.html")
print(importlib.util.find_spec("qgis"), geodef.set_language("de"), *result.displaced)
print(*geodef.series(geodef.read_series("{SERIES}/epochs.csv", "{SERIES}/points.csv")).displaced)
"""
    for source in (next((tmp_path / "wheels").iterdir()), f"git+{(tmp_path / 'source').as_uri()}"):
        call(python, "-m", "pip", "install", source)
        assert set(call(python, "-W", "error", "-c", job).split()) == {"None", "True", *MOVED}
        call(python, "-m", "pip", "uninstall", "--yes", "geodef")


def test_loading_is_light_and_unloading_leaves_nothing():
    code = """
application = QgsApplication([], False)
application.initQgis()
registry = QgsApplication.processingRegistry()
for _ in range(3):
    plugin = geodef.classFactory(None)
    plugin.initProcessing()
    plugin.initGui()
    loaded = [algorithm.shortHelpString() for algorithm in registry.algorithms()]
    plugin.unload()
    print(len(loaded), len(registry.algorithms()), len(registry.providers()))
print(sorted({"scipy", "pyproj", "geopandas"} & set(sys.modules)))
"""
    assert in_own_process(code).splitlines() == ["27 0 0"] * 3 + ["[]"]


@pytest.mark.lengthy
def test_thirty_crs_heavy_runs_as_background_tasks():
    code = """
from qgis.PyQt.QtCore import QEventLoop
for number in range(30):
    context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
    parameters = {**desktop.TWO_EPOCHS, **dict.fromkeys(["CLASSIFICATION", "VECTORS", "ELLIPSES"], "memory:")}
    algorithm = desktop.algorithm("gct")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, results: (print(results.get("DISPLACED_COUNT")), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
"""
    assert in_own_process(code).split() == ["9"] * 30


def test_a_missing_package_says_how_to_install_it():
    code = """
for name in ("pyproj", "scipy"):
    sys.modules[name] = None
    try:
        desktop.run("gct", **desktop.TWO_EPOCHS)
    except QgsProcessingException as error:
        print(f"Python package {name}, version" in str(error))
"""
    assert in_own_process(code).split() == ["True"] * 2


def test_the_translations_are_whole_and_keep_their_placeholders():
    assert subprocess.run([sys.executable, ROOT / "scripts" / "translations", "--check"]).returncode == 0
    for file in (ROOT / "i18n").glob("*.ts"):
        assert "Model-translated" in file.read_text()[:300]
        for texts in read_catalogue(file).items():
            source, translated = ({part[1:3] for part in string.Formatter().parse(text) if part[1]} for text in texts)
            assert source == translated, texts


def test_a_translation_loads_with_qgis_and_reaches_the_engine(tmp_path):
    code = """
application = QgsApplication([], False, os.path.join(desktop.scratch()))
application.initQgis()
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", "de_DE")
plugin = geodef.classFactory(None)
plugin.initGui()
print(QgsApplication.processingRegistry().algorithmById("geodef:analyse").displayName())
QgsSettings().remove("locale")
"""
    assert in_own_process(code) == "Zwei Epochen analysieren"
    try:
        assert geodef.set_language("pl")
        geodef.write_report(geodef.compare(*nowel_table_3()), tmp_path / "report.html")
    finally:
        assert not geodef.set_language("en")
    assert "Ostrzeżenia" in (tmp_path / "report.html").read_text()


@pytest.mark.slow
def test_the_demo_leaves_a_project_a_map_and_a_report(tmp_path):
    subprocess.run([ROOT / "scripts" / "demo", tmp_path], check=True, capture_output=True)
    assert all(
        (tmp_path / name).stat().st_size > 5000
        for name in ("demo.qgz", "map.png", "map.pdf", "report.html", "site.pdf", "site.html")
    )


def test_the_examples_are_what_their_script_makes(tmp_path):
    simulate_dam.main(tmp_path)
    for file in tmp_path.rglob("*.csv"):
        assert file.read_text() == (ROOT / "examples" / file.relative_to(tmp_path)).read_text()
