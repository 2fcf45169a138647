"""Real QGIS for the tests: in this process, and as qgis_process."""

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer

import geodef

ROOT = Path(__file__).resolve().parents[1]
DAM, SERIES = ROOT / "examples" / "dam", ROOT / "examples" / "dam_series"
TWO_EPOCHS = {
    "POINTS": str(DAM / "points.csv"),
    "OBSERVATIONS_1": str(DAM / "epoch1.csv"),
    "OBSERVATIONS_2": str(DAM / "epoch2.csv"),
}
MOVED = {"R5", "F2", *(f"C{number}" for number in range(2, 9))}
QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


def scratch():
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


@cache
def start():
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(scratch())
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = geodef.classFactory(None)
    plugin.initGui()
    return application, plugin


def algorithm(name):
    start()
    return QgsApplication.processingRegistry().algorithmById(f"geodef:{name}")


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


def run(name, feedback=None, **parameters):
    start()
    import processing

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return processing.run(f"geodef:{name}", parameters, context=context, feedback=feedback or Feedback())


def opened(source):
    start()
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer")
    assert layer.isValid()
    return layer


def rows(source):
    layer = opened(source)
    return [dict(zip(layer.fields().names(), feature.attributes())) for feature in layer.getFeatures()]


def displaced(results):
    return set(filter(None, results["DISPLACED_IDS"].split(",")))


def environment(folder):
    """A profile of its own, and the system's Python first, which is the one that QGIS embeds."""
    plain = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    return {
        **plain,
        "PATH": "/usr/bin:/bin",
        "QGIS_PLUGINPATH": str(folder / "plugins"),
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
    }


def enabled(folder):
    subprocess.run(
        [QGIS_PROCESS, "plugins", "enable", "geodef"], env=environment(folder), check=True, capture_output=True
    )
    return environment(folder)


@cache
def checkout_profile():
    folder = scratch()
    (folder / "plugins").mkdir()
    (folder / "plugins" / "geodef").symlink_to(ROOT)
    return enabled(folder)


def command(name, profile=None, **parameters):
    pairs = [
        f"{key}={value}"
        for key, given in parameters.items()
        for value in (given if isinstance(given, list) else [given])
    ]
    return subprocess.run(
        [QGIS_PROCESS, "--json", "run", str(name), "--", *pairs],
        env=profile or checkout_profile(),
        capture_output=True,
        text=True,
    )


def results_of(finished):
    assert finished.returncode == 0, finished.stderr
    return json.loads(finished.stdout)["results"]


def in_own_process(code):
    """For what could crash QGIS, or must begin with nothing imported. The code prints its result."""
    start_up = "import conftest, desktop, geodef, os, sys\nfrom qgis.core import *\n"
    script = f"{start_up}{code}\nsys.stdout.flush()\nos._exit(0)"
    finished = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT / "tests", capture_output=True, text=True, timeout=600
    )
    assert finished.returncode == 0, finished.stderr
    return finished.stdout.strip()
