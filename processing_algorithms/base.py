"""What all algorithms share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ..geodef_qgis.common.errors import CancelledError, InputError
from ..geodef_qgis.common.language import tr
from ..geodef_qgis.common.libraries import library_problems
from ..geodef_qgis.gis.inputs.text_files import is_text_file
from ..geodef_qgis.gis.manual import manual_page
from ..geodef_qgis.gis.versions import forget_systems_of_this_thread
from .form import Form

if TYPE_CHECKING:
    from ..geodef_qgis.gis.inputs.given import Given
    from ..geodef_qgis.gis.run import Run
    from ..geodef_qgis.report.present import Presentation

ROOT = Path(__file__).resolve().parents[1]


def icon(name: str) -> str:
    return str(ROOT / "icons" / f"{name}.svg")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives its `key` and `task`, its title and help, its form, and what it computes."""

    key = ""
    task = ""
    _inputs: Given | None = None

    def paragraphs(self) -> list[str]:
        raise NotImplementedError

    def define(self, form: Form) -> None:
        raise NotImplementedError

    def compute(self, run: Run) -> Presentation:
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def groupId(self) -> str:
        return self.task

    def group(self) -> str:
        return {
            "site": tr("A site from month to month"),
            "analysis": tr("Find what moved"),
            "data": tr("Prepare epochs"),
            "methods": tr("Find what moved, by a chosen method"),
            "structure": tr("Ask what it means for the structure"),
            "trust": tr("Judge a network or a result"),
        }[self.task]

    def icon(self) -> QIcon:
        return QIcon(icon(self.task))

    def svgIconPath(self) -> str:
        return icon(self.task)

    def tags(self) -> list[str]:
        return tr("deformation,monitoring,survey,geodesy,displacement,adjustment").split(",")

    def shortHelpString(self) -> str:
        return "\n".join(self.paragraphs())

    def helpUrl(self) -> str:
        return manual_page(
            {"site": "site", "analysis": "tutorial", "data": "input", "structure": "structure"}.get(
                self.task, "choosing"
            )
        )

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        form = Form(self)
        self.define(form)
        form.advanced()
        form.crs("OUTPUT_CRS", tr("CRS of the output layers"), tr("Leave it empty for that of the input."))
        form.sink("SUMMARY", tr("Summary"), "table", by_default=False)
        form.sink("FINDINGS", tr("Findings"), "table", by_default=False)
        form.outcome("IN_DOUBT", tr("The verdict may be wrong"), bool)
        form.outcome("VERDICT", tr("Verdict"), str)
        form.outcome("LOG_WARNINGS", tr("Number of warnings in the log"))
        self.choices = form.choices

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        if problem := library_problems():
            return False, problem
        # QGIS would refuse text files that it cannot open as a layer, such as those in UTF-16.
        sources = {definition.name() for definition in self.parameterDefinitions() if definition.type() == "source"}
        return super().checkParameterValues(
            {name: value for name, value in parameters.items() if not (name in sources and is_text_file(value))},
            context,
        )

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._inputs = self._take_inputs(parameters, context)
        return True

    def _take_inputs(self, parameters: dict[str, Any], context: Any) -> Given:
        if problem := library_problems():
            raise QgsProcessingException(problem)
        from ..geodef_qgis.gis.inputs.given import Given

        return Given(self, parameters, context)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        # They are let go with the run, for they keep the layers' files open.
        inputs, self._inputs = self._inputs or self._take_inputs(parameters, context), None
        from ..geodef_qgis.common.progress import cancelled_by
        from ..geodef_qgis.formats.output import HeldFileError
        from ..geodef_qgis.gis.run import Run, tell

        try:
            run = Run(self, parameters, context, feedback, inputs)
            run.check_outputs()
            with cancelled_by(run.reading):
                return run.deliver(self.compute(run))
        except InputError as error:
            message = str(error)
            if isinstance(error, HeldFileError) and (layer := inputs.layer_showing(error.file)):
                message += " " + tr("In this project it is the layer “{name}”.", name=layer)
            tell(feedback, [finding for finding in error.log.findings if finding != error.cause])
        except MemoryError:
            message = tr("The memory ran out. Close other programs, or split the network.")
        except CancelledError:
            return {}
        finally:
            forget_systems_of_this_thread()
        raise QgsProcessingException(message)
