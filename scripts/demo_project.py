"""Puts the demo's layers in a QGIS project and draws its map. The styles come from the files alone."""

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

NAMES = {
    "tests": "Tests",
    "ellipses": "Confidence regions",
    "vectors": "Displacements",
    "scale": "Reference arrow",
    "classification": "Stable and displaced points",
}


def main(folder):
    project = QgsProject.instance()
    layers = [project.addMapLayer(QgsVectorLayer(str(folder / f"{file}.gpkg"), name)) for file, name in NAMES.items()]
    settings = QgsMapSettings()
    settings.setLayers(layers[:0:-1])
    settings.setDestinationCrs(layers[-1].crs())
    settings.setOutputSize(QSize(1500, 1150))
    settings.setOutputDpi(140)
    extent = settings.fullExtent()
    extent.scale(1.1)
    settings.setExtent(extent)
    project.setCrs(layers[-1].crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    written = job.renderedImage().save(str(folder / "map.png")) and project.write(str(folder / "demo.qgz"))
    project.clear()
    return written


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    succeeded = main(Path(sys.argv[1]))
    application.exitQgis()
    sys.exit(0 if succeeded else "The project or the map could not be written.")
