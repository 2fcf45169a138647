"""Any result as layers, a report, a verdict and the numbers that a model can branch on."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable, Union

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.log import HasFindings, Log
from ..common.progress import SILENT, Progress
from ..comparison.result import Comparison
from ..imprecision.assess import ImprecisionResult
from ..monitoring.result import Series
from ..network.epoch import Epoch
from ..planning.detectable import Detectability
from ..planning.sights.result import Plan
from ..planning.success import SuccessRates
from ..site.overview import Overview
from ..site.points import LEVELS
from ..site.state import SiteState
from ..structure.bodies.result import Bodies
from ..structure.result import Derived
from .client import ClientReport, client_report, site_summary
from .figures.history import plots_of
from .figures.plot import Plot
from .figures.residuals import residual_plots
from .figures.sections import section_figures
from .layers.bodies import bodies_layers
from .layers.canvas import DIAGRAM
from .layers.comparison import comparison_layers
from .layers.detectable import detectable_layers
from .layers.epoch import epoch_layers
from .layers.findings import findings_layer, mark_doubts
from .layers.imprecision import imprecision_layers
from .layers.layer import Layer, length_of
from .layers.plan import plan_layers
from .layers.series import series_layers
from .layers.site import site_layers
from .layers.success import success_layers
from .outputs import MOVED_MM
from .pages.bodies import bodies_numbers, bodies_report
from .pages.comparison import comparison_report
from .pages.detectable import detectable_report, detectable_verdict
from .pages.epoch import epoch_report, epoch_verdict
from .pages.imprecision import imprecision_report, imprecision_verdict
from .pages.overview import overview_layer, overview_page
from .pages.plan import plan_numbers, plan_report
from .pages.series import by_urgency, series_report
from .pages.site import site_page
from .pages.structure import structure_layers, structure_report
from .pages.success import success_report, success_verdict
from .summary import Summary, summarise

_MOST_STORED = 300
Result = Union[
    Epoch, Comparison, Series, Detectability, Plan, SuccessRates, ImprecisionResult, Derived, SiteState, Overview
]


@dataclass
class Presentation:
    verdict: str
    log: Log
    layers: dict[str, Layer]
    numbers: dict[str, object]
    report: Callable[[], str] | None = None
    summary: Summary = field(default_factory=Summary)
    plots: Callable[[], dict[str, list[Plot]]] = dict

    def __post_init__(self) -> None:
        findings = self.log.findings
        mark_doubts(self.layers.values(), findings)
        self.layers["FINDINGS"] = findings_layer(findings)
        self.numbers["IN_DOUBT"] = bool(self.log.doubts)
        self.summary.verdict = self.verdict
        self.summary.findings = [[finding.severity, finding.code, finding.text] for finding in findings]


def present(result: Any, exaggeration: float | None = None, progress: Progress = SILENT) -> Presentation:
    if isinstance(result, SiteState):
        return present_site(result, exaggeration)[0]
    if isinstance(result, Overview):
        return _present_overview(result)
    log = Log()
    if isinstance(result, HasFindings):
        log.extend(result.log, result.name if isinstance(result, Epoch) else None)
    numbers: dict[str, object]
    report: Callable[..., str]
    if isinstance(result, Comparison):
        layers, report, verdict = comparison_layers(result, exaggeration, log), comparison_report, result.verdict
        lengths = [length_of(result.displacements[name]) for name in result.displaced]
        numbers = {
            **_moved(result),
            "STABLE_COUNT": len(result.stable),
            "NOT_COMPARED_COUNT": len(result.not_compared),
            "MAX_DISPLACEMENT_MM": 1000 * max(lengths, default=0.0),
            "BORDERLINE_IDS": ",".join(result.borderline),
            "CAUSE_COUNT": len(result.causes),
            "AMBIGUOUS": bool(result.rival),
            "HYPOTHESES": result.figures.get("hypotheses", 0),
            "MODEL_COUNT": result.figures.get("models", 0),
            "FELL_BACK": bool(result.figures.get("fell_back")),
        }
    elif isinstance(result, Epoch):
        layers, report, verdict = epoch_layers(result, exaggeration, log, progress), epoch_report, epoch_verdict(result)
        numbers = {"POINT_COUNT": len(result.ids), "VTPV": result.vtpv, "DOF": result.dof, "DEFECT": result.defect}
        numbers["SUSPECT_COUNT"] = int(result.residuals.suspect.sum()) if result.residuals else 0
        numbers["SIGMA0"] = math.sqrt(result.variance_factor) if result.dof else None
    elif isinstance(result, Series):
        layers, report, verdict = (
            series_layers(result, exaggeration, log, progress),
            series_report,
            result.verdict,
        )
        numbers = {**_moved(result), "EPOCH_COUNT": len(result.epochs), "ALARM_IDS": ",".join(result.alerted("alarm"))}
        numbers["ACCELERATING_IDS"] = ",".join(result.accelerating)
        numbers.update({f"{name.upper()}_COUNT": count for name, count in result.counts.items()})
    elif isinstance(result, Detectability):
        layers, report, verdict = (
            detectable_layers(result, exaggeration, log),
            detectable_report,
            detectable_verdict(result),
        )
        numbers = {
            "MISSING_COUNT": len(result.missing),
            "GLOBAL_POWER": result.global_power,
            "NONCENTRALITY": result.noncentrality,
        }
    elif isinstance(result, SuccessRates):
        layers, report, verdict = success_layers(result), success_report, success_verdict(result)
        numbers = {"RELIABILITY": min(rate.success for rate in result.rates)}
    elif isinstance(result, ImprecisionResult):
        layers, report, verdict = (
            imprecision_layers(result, exaggeration, log),
            imprecision_report,
            imprecision_verdict(result),
        )
        numbers = {
            "EXPLAINABLE_COUNT": len(result.explainable),
            "OUTLIER_COUNT": sum(test.rejected for test in result.outliers),
        }
        if result.congruence:
            test = result.congruence[0]
            numbers.update(REJECTABILITY=test.rejectability, REJECTED=test.rejected, EXPLAINABLE=test.explainable)
    elif isinstance(result, Plan):
        layers, numbers, report, verdict = plan_layers(result, log), plan_numbers(result), plan_report, result.verdict
    elif isinstance(result, Bodies):
        layers, report, verdict = bodies_layers(result, exaggeration, log), bodies_report, result.verdict
        sizes = {name: 1000 * length_of(vector) for name, vector in zip(result.ids, result.values)}
        numbers = {**bodies_numbers(result), MOVED_MM: sizes}
    elif isinstance(result, Derived):
        (layers, numbers), report, verdict = structure_layers(result, log), structure_report, result.verdict
        numbers[MOVED_MM] = {name: 1000 * length_of(_last(result.source, name)) for name in result.source.displaced}
    else:
        raise InputError(tr("Only a result or an epoch can be presented. Adjust the network first."))
    for arrows, scale in (("VECTORS", "SCALE"), ("VELOCITIES", "VELOCITY_SCALE")):
        if arrows in layers and not any(row["component"] == "plan" for row in layers[arrows].rows):
            layers[scale].hidden = True
    summary = summarise(result, verdict, layers, log)
    return Presentation(
        verdict, log, layers, numbers, partial(report, result, layers, log, summary), summary, partial(_plots, result)
    )


def present_site(state: SiteState, exaggeration: float | None = None) -> tuple[Presentation, ClientReport]:
    log, summary = state.log.copy(), site_summary(state)
    layers = site_layers(state, exaggeration, log)
    summary.diagram, summary.sections = (
        layers["CLASSIFICATION"].frame is DIAGRAM,
        section_figures(layers["CLASSIFICATION"]),
    )
    numbers: dict[str, object] = {
        "STATUS": state.status,
        "CAMPAIGN_DATE": state.date,
        "CAMPAIGN_COUNT": len(state.dates),
        "CAMPAIGN_OVERDUE": state.is_overdue,
        "NEWS": "\n".join(one.text for one in state.news),
        "NEWS_COUNT": len(state.news),
        "CHANGED": state.changed,
        "UNACKNOWLEDGED_COUNT": sum(bool(one.reached) and not one.is_acknowledged for one in state.watched.values()),
    }
    for name, ids in {**{level: state.at_level(level) for level in LEVELS}, "overdue": state.overdue}.items():
        numbers.update({f"{name.upper()}_COUNT": len(ids), f"{name.upper()}_IDS": ",".join(ids)})
    report = client_report(state, layers, log, summary)
    page = partial(site_page, state, report, layers)
    return Presentation(summary.verdict, log, layers, numbers, page, summary, partial(_plots, state.series)), report


def _present_overview(result: Overview) -> Presentation:
    numbers: dict[str, object] = {f"{level.upper()}_COUNT": len(result.names(level)) for level in LEVELS}
    numbers.update(SITE_COUNT=len(result.sites), FAILED_COUNT=len(result.failed))
    numbers["CHANGED"] = any(site.changed for site in result.sites)
    layers = {"SITES": overview_layer(result)}
    return Presentation(result.verdict, result.log.copy(), layers, numbers, partial(overview_page, result))


def _plots(result: Any) -> dict[str, list[Plot]]:
    """By point, the most urgent first. Those of the whole result have no id."""
    if isinstance(result, Series):
        return {name: plots_of(result, result.tracks[name]) for name in by_urgency(result)[:_MOST_STORED]}
    epochs = (result.first, result.second) if isinstance(result, Comparison) else ()
    return {"": [plot for epoch in epochs for plot in residual_plots(epoch)]}


def _last(result: Comparison | Series, name: str) -> np.ndarray:
    if isinstance(result, Comparison):
        return result.displacements[name]
    track = result.tracks[name]
    return track.since_first.values[track.epochs[-1]]


def _moved(result: Comparison | Series) -> dict[str, object]:
    ids = ",".join(result.displaced)
    return {
        "DISPLACED_COUNT": len(result.displaced),
        "DISPLACED_IDS": ids,
        "PROVEN": bool(result.proven),
    }
