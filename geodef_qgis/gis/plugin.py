"""The class that QGIS loads."""

from __future__ import annotations

from qgis.core import QgsApplication

from ...processing_algorithms.provider import GeoDefProvider
from ..language import set_language


class GeoDefPlugin:
    def __init__(self) -> None:
        self.provider: GeoDefProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            set_language(QgsApplication.locale())
            self.provider = GeoDefProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
            self.provider = None
        set_language("en")
