"""geodef:importnetwork"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..geodef_qgis.common.language import tr
from . import inputs
from .adjust import define_date, with_date
from .base import Algorithm
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation


class ImportNetwork(Algorithm):
    key, task = "importnetwork", "data"

    def displayName(self) -> str:
        return tr("Import a field file or Gama XML")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns a field file into a point layer and an observation layer that you can look at and edit. It "
                "reads GSI, IDEX, LandXML, JobXML, M5, RW5, SDR, Nikon RAW, GTS-7, STAR*NET, DynAdjust and GNU Gama."
            ),
            tr(
                "Repeated readings and both faces are averaged, and their spread is given. Most field files hold no "
                "sigmas, so "
                "set those of your instrument under the advanced parameters."
            ),
        ]

    def define(self, form: Form) -> None:
        form.file("INPUT", tr("Field file or Gama XML"), optional=False)
        form.crs("CRS", tr("CRS of points that have none"))
        define_date(form)
        form.advanced()
        form.text("ENCODING", tr("Encoding of text files, such as cp1250"))
        inputs.define_instrument(form)
        form.sink("POINTS", tr("Points"), "point")
        form.sink("OBSERVATIONS", tr("Observations"), "table")
        form.sink("MISCLOSURES", tr("Misclosures"), "line", by_default=False)
        form.outcome("POINT_COUNT", tr("Number of points"))
        form.outcome("OBSERVATION_COUNT", tr("Number of observations"))

    def compute(self, run: Run) -> Presentation:
        from ..geodef_qgis.formats.reading import field_book_of, network_from_book, network_of, source_format
        from ..geodef_qgis.report.layers.network import network_layers
        from ..geodef_qgis.report.present import Presentation

        path, options = run.file("INPUT") or "", inputs.read_options(run)
        book = field_book_of(path, options) if source_format(path) == "field" else None
        network = with_date(run, network_from_book(book, None, options) if book else network_of(path, None, options))
        layers = network_layers(network, book.spreads if book else (), network.log, run.progress)
        counts = [len(layer.rows) for layer in layers.values()]
        verdict = tr(
            "{points} points and {observations} observations were imported.", points=counts[0], observations=counts[1]
        )
        return Presentation(
            network.log.qualify(verdict), network.log, layers, dict(zip(("POINT_COUNT", "OBSERVATION_COUNT"), counts))
        )
