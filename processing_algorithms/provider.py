"""The provider `geodef`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .adjust import Adjust
from .aicc import Aicc
from .analyse import Analyse
from .base import icon
from .blockshift import BlockShift
from .bodies import Bodies
from .cidia import Cidia
from .create_site import CreateSite
from .detectable import Detectable
from .epoch_from_points import EpochFromPoints
from .example import Example
from .gauges import Gauges
from .gct import Gct
from .import_network import ImportNetwork
from .imprecision import Imprecision
from .iwst import Iwst
from .layout import Layout
from .msplit import Msplit
from .overview import Overview
from .pairs import Pairs
from .penalised import Penalised
from .plan import Plan
from .profile import Profile
from .series import Series
from .strain import Strain
from .success_rate import SuccessRate
from .surface import Surface
from .update_site import UpdateSite

ALGORITHMS = (
    *(CreateSite, UpdateSite, Overview),
    *(Example, Analyse, Series, Layout, ImportNetwork, Adjust, EpochFromPoints),
    *(Pairs, Gauges, Profile, Strain, Surface, Bodies),
    *(Gct, Cidia, Penalised, BlockShift, Aicc, Iwst, Msplit, Detectable, Plan, SuccessRate, Imprecision),
)


class GeoDefProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodef"

    def name(self) -> str:
        return "GeoDef"

    def icon(self) -> QIcon:
        return QIcon(icon("geodef"))

    def svgIconPath(self) -> str:
        return icon("geodef")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
