"""geodef:analyse"""

from __future__ import annotations

from ..geodef_qgis.language import tr
from .comparison import Search


class Analyse(Search):
    key, task = "analyse", "analysis"

    def displayName(self) -> str:
        return tr("Analyse two epochs")

    def description(self) -> str:
        return tr(
            "Finds which points moved between two surveys, and by how much. Start here if you do not want to choose a "
            "method. It uses the penalised search, checks the answer with the other methods, and shows for each point "
            "which of them agree."
        )
