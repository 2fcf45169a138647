"""The class that QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ...processing_algorithms.base import icon
from ...processing_algorithms.provider import GeoDefProvider
from ..common.language import set_language, tr


class GeoDefPlugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.panel: Any = None
        self.site_panel: Any = None
        self.provider: GeoDefProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            set_language(QgsApplication.locale())
            self.provider = GeoDefProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            from .panel import Panel

            self.panel = Panel(self.iface.mapCanvas())
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.panel.hide()
            self.action = QAction(QIcon(icon("geodef")), tr("Inspect a point of a GeoDef result"), self.panel)
            self.action.setCheckable(True)
            self.action.triggered.connect(self.inspect)
            self.panel.tool.setAction(self.action)
            self.iface.addToolBarIcon(self.action)
            self.iface.addPluginToMenu("GeoDef", self.action)
            self._add_site_panel()

    def _add_site_panel(self) -> None:
        from .site_panel.panel import SitePanel

        self.site_panel = SitePanel(self.iface.mapCanvas())
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.site_panel)
        self.site_panel.hide()
        self.site_action = QAction(QIcon(icon("site")), tr("GeoDef site"), self.site_panel)
        self.site_panel.setToggleVisibilityAction(self.site_action)
        self.iface.addToolBarIcon(self.site_action)
        self.iface.addPluginToMenu("GeoDef", self.site_action)

    def inspect(self) -> None:
        self.iface.mapCanvas().setMapTool(self.panel.tool)
        self.panel.setUserVisible(True)

    def unload(self) -> None:
        if self.panel is not None:
            for panel, action in ((self.panel, self.action), (self.site_panel, self.site_action)):
                panel.release()
                self.iface.removeToolBarIcon(action)
                self.iface.removePluginMenu("GeoDef", action)
                self.iface.removeDockWidget(panel)
                panel.deleteLater()
            self.panel = self.site_panel = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
            self.provider = None
        set_language("en")
