"""A site's own layers in the project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...common.language import tr


def show_layers(project: QgsProject, site: Path, name: str, has_gauges: bool) -> QgsVectorLayer | None:
    """Those that are loaded get the new features and style. Returns the points, once an update has made them."""
    loaded = {layer.source(): layer for layer in project.mapLayers().values()}
    titles = {"site_arrows": tr("Movement since the zero survey"), "site_status": tr("Levels of the points")}
    if has_gauges:
        titles = {"site_gauge_status": tr("Gauges"), **titles}
    layer = None
    for table, title in titles.items():
        source = f"{site.as_posix()}|layername={table}"
        if (layer := loaded.get(source)) is not None:
            # An update makes the table anew, which a mere reload would not see.
            layer.setDataSource(source, layer.name(), "ogr", True)
            layer.triggerRepaint()
        elif (layer := QgsVectorLayer(source, title, "ogr")).isSpatial():
            root = project.layerTreeRoot()
            (root.findGroup(name) or root.insertGroup(0, name)).insertLayer(0, project.addMapLayer(layer, False))
    return layer if layer is not None and layer.isSpatial() else None
