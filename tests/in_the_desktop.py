"""Runs inside the QGIS desktop, as a user would, and writes what it saw as JSON. test_desktop.py starts it."""

import json
import os
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QMimeData, QPoint, QPointF, Qt, QThreadPool, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

FOLDER, seen = Path(os.environ["GEODEF_DESKTOP_FOLDER"]), {}


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def press_run(name, **parameters):
    dialog = processing.createAlgorithmDialog(f"geodef:{name}", parameters)
    dialog.show()
    dialog.runButton().click()
    for _ in range(600):
        wait(0.2)
        if dialog.wasExecuted() and dialog.runButton().isEnabled():
            break
    results = dialog.results()
    dialog.close()
    wait(0.5)
    return results


def tree():
    groups = QgsProject.instance().layerTreeRoot().children()
    return [
        [group.name(), group.isVisible(), [[node.name(), node.itemVisibilityChecked()] for node in group.children()]]
        for group in groups
    ]


def click(name):
    canvas, plugin = utils.iface.mapCanvas(), utils.plugins["geodef"]
    layer = QgsProject.instance().layerTreeRoot().children()[0].children()[0].layer()
    plugin.action.trigger()
    wait(0.3)
    canvas.setExtent(layer.extent().buffered(70))
    canvas.refresh()
    wait(1)
    place = next(layer.getFeatures(f"id = '{name}'")).geometry().asPoint()
    pixel = canvas.getCoordinateTransform().transform(canvas.mapSettings().layerToMapCoordinates(layer, place))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel.toQPointF().toPoint())
    wait(0.5)
    return layer, plugin.panel


def on_site_panel(panel, action):
    """Does it, and waits until the work in the background is done. Returns whether the window stayed alive."""
    loop, ticks, timer = QEventLoop(), [], QTimer()
    timer.timeout.connect(lambda: ticks.append(1))
    timer.start(50)
    panel.idle.connect(loop.quit)
    QTimer.singleShot(90_000, loop.quit)
    action()
    loop.exec()
    panel.idle.disconnect(loop.quit)
    return len(ticks) > 2


def drop(widget, file):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(str(file))])
    arguments = Qt.DropAction.CopyAction, content, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(QPoint(9, 9), *arguments))
    QApplication.sendEvent(widget, QDropEvent(QPointF(9, 9), *arguments))


def a_month_on_the_site_panel():
    """The user's steps are counted: each click and each drop."""
    plugin, project, steps = utils.plugins["geodef"], QgsProject.instance(), []
    press_run("example", EXAMPLE=2, FOLDER=str(FOLDER / "job"))
    project.clear()
    plugin.panel.hide(), utils.plugins["processing"].resultsDock.hide()
    panel, last = plugin.site_panel, FOLDER / "job" / "campaigns" / "2025-10-10.csv"

    def press(widget):
        steps.append(widget)
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def levels():
        branches = map(panel.points.topLevelItem, range(panel.points.topLevelItemCount()))
        return {one.text(0): [one.child(row).text(0) for row in range(one.childCount())] for one in branches}

    press(utils.iface.pluginToolBar().widgetForAction(plugin.site_action))
    for file in (FOLDER / "job" / "dam.gpkg", last):
        steps.append(file)
        alive = on_site_panel(panel, lambda file=file: drop(panel.news.viewport(), file))
        seen[f"site after {file.suffix}"] = levels()
    wait(1)
    utils.iface.mainWindow().grab().save(str(FOLDER / "site.png"))
    on_site_panel(panel, lambda: press(panel.buttons["print"]))
    (status,) = project.mapLayersByName("Levels of the points")
    seen["site"] = {"steps": len(steps), "alive": alive, "news": panel.news.toPlainText(), "plot": panel.plot.toHtml()}
    seen["site"]["map"] = [rule.label() for rule in status.renderer().rootRule().children()]
    seen["site"]["messages"] = [item.text() for item in utils.iface.messageBar().items()]
    seen["site"]["red"] = [one["id"] for one in status.getFeatures("colour = 'red'")]
    press(panel.buttons["decide"])
    QTest.keyClicks(panel.dialog.reason, "The engineer knows")
    panel.dialog.grab().save(str(FOLDER / "decision.png"))
    on_site_panel(panel, lambda: press(panel.dialog.buttons.buttons()[0]))
    seen["site"]["decided"] = panel.news.toPlainText()
    on_site_panel(panel, lambda: drop(panel, FOLDER / "job" / "truth.csv"))
    seen["site"]["refused"] = panel.message.text()
    project.write(str(FOLDER / "job" / "project.qgz"))
    project.clear()
    on_site_panel(panel, lambda: project.read(str(FOLDER / "job" / "project.qgz")))
    seen["site"]["reopened"] = levels(), len(project.mapLayers())


def main():
    utils.iface.mainWindow().resize(1400, 860)
    utils.iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    assert utils.loadPlugin("geodef") and utils.startPlugin("geodef")
    # Idle threads end after half a minute, and that is when the CRS was lost.
    manager = QgsApplication.taskManager()
    for pool in (QThreadPool.globalInstance(), *([manager.threadPool()] if hasattr(manager, "threadPool") else [])):
        pool.setExpiryTimeout(50)
    for number in range(3):
        press_run("example", CLASSIFICATION=str(FOLDER / f"points{number}.shp"))
    layers = [layer for layer in QgsProject.instance().mapLayers().values() if layer.isSpatial()]
    seen["systems"] = [QgsCoordinateReferenceSystem("EPSG:25832").toWkt(), *(layer.crs().toWkt() for layer in layers)]
    seen["repeated"] = tree()
    QgsProject.instance().clear()
    for number in (0, 1):
        verdict = press_run("example", EXAMPLE=number).get("VERDICT")
        utils.plugins["processing"].resultsDock.hide()
        layer, panel = click("C5")
        seen[f"example {number}"] = {"verdict": verdict, "tree": tree(), "clicked": panel.text.toHtml()}
        utils.iface.mainWindow().grab().save(str(FOLDER / f"example{number}.png"))
        utils.iface.setActiveLayer(layer)
        layer.selectByExpression("id = 'R1'")
        wait(0.3)
        seen[f"example {number}"]["selected"] = panel.text.toPlainText()
        layer.removeSelection()
        press_run("layout", RESULT=layer.id(), PDF=str(FOLDER / f"example{number}.pdf"))
    seen["frames"] = utils.iface.mapCanvas().temporalController().totalFrameCount()
    dialog = processing.createAlgorithmDialog("geodef:analyse")
    dialog.show()
    wait(0.2)
    dialog.resize(1000, 860)
    wait(0.5)
    dialog.grab().save(str(FOLDER / "dialog.png"))
    seen["help"], seen["models"] = dialog.algorithm().helpUrl(), []
    seen["help text"] = Path(seen["help"].removeprefix("file://")).read_text()
    for file in (FOLDER / "plugins" / "geodef" / "models").glob("*.model3"):
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(file))
        seen["models"].append(model.validate()[1])
    dialog.close()
    a_month_on_the_site_panel()
    seen["unloaded"] = utils.unloadPlugin("geodef")


def guarded():
    try:
        main()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(500, guarded)
