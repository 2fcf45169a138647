"""Findings: their order, their merging, and the way of a doubt to every output."""

import ast
import json
import pickle
import re
import sqlite3
import subprocess
from dataclasses import replace

import numpy as np
import pytest

import geodef
from geodef.geodef_qgis.common.findings import SEVERITY_OF

from desktop import ROOT, TWO_EPOCHS, new_feedback, rows, run, start
from field_work import building, codes, finding, quarry, random_moves, survey, tables
from surveys import NOWEL_LINES, levelling, network


def with_blunder(metres, seed=1):
    """Two epochs of the quarry as tables. Row 14 of the second is the distance R2-R3."""
    rng = np.random.default_rng(seed)
    (first, points), (second, _) = (tables(quarry(), rng) for _ in "12")
    second.loc[13, "value"] += metres
    return first, second, points


def test_the_manual_lists_each_code_with_its_severity_and_each_is_used():
    page = (ROOT / "docs" / "findings.md").read_text()
    listed = {}
    for severity, section in re.findall(r"^## (Doubt|Warning|Note|Refusal)s\n(.*?)(?=^## |\Z)", page, re.M | re.S):
        for cell in re.findall(r"^\| (`.*?) \|", section, re.M):
            listed.update(dict.fromkeys(re.findall(r"`(\w+)`", cell), severity.lower().replace("refusal", "doubt")))
    assert listed == SEVERITY_OF
    files = [*ROOT.glob("geodef_qgis/**/*.py"), *ROOT.glob("processing_algorithms/*.py")]
    nodes = [node for file in files if file.name != "findings.py" for node in ast.walk(ast.parse(file.read_text()))]
    assert set(SEVERITY_OF) <= {node.value for node in nodes if isinstance(node, ast.Constant)}
    added = [
        node.args[0] for node in nodes if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("log.add")
    ]
    assert {node.value for node in added if isinstance(node, ast.Constant)} <= set(SEVERITY_OF)


def test_a_refusal_leads_with_the_blunder_that_caused_it():
    first, second, points = with_blunder(1.0)
    with pytest.raises(geodef.NoCongruentGroupError) as caught:
        geodef.compare(geodef.read_network(first, points), geodef.read_network(second, points))
    error = pickle.loads(pickle.dumps(caught.value))
    assert codes(error)[:2] == ["gross_error", "no_stable_group"] and "columns_read" in codes(error)
    assert str(error).startswith(error.findings[0].text) and "distance R2-R3" in str(error) and "row 14" in str(error)
    assert (error.findings[0].ids, error.findings[0].epochs) == (("R2", "R3"), ("data frame (epoch 2)",))
    assert float(re.search(r"about ([\d.]+) mm", str(error))[1]) == pytest.approx(1000, abs=5)


def test_a_readers_refusal_keeps_what_was_found_before_it():
    with pytest.raises(geodef.InputError) as caught:
        network([["dh", "A", "B", "1.0", "1"], ["dh", "B", "C", "one", "1"]])
    assert codes(caught.value) == ["bad_input", "columns_read"] and caught.value.findings[0].text == str(caught.value)


@pytest.mark.lengthy
def test_sixty_flawed_epochs_give_few_warnings_and_the_table_has_the_detail():
    rng, site = np.random.default_rng(0), quarry(targets=6)
    epochs = [survey(site, rng, optimism=2, blunders=[30]) for _ in range(60)]
    dates = [f"{1960 + year}-01-01" for year in range(60)]
    assert len(geodef.series(epochs, dates).log.warnings) <= 10
    result = geodef.series(epochs, dates, variance="estimated", remedies=())
    assert len(result.log.warnings) <= 10 and result.findings[0].code == "gross_error"
    large = finding(result, "residuals_too_large")
    assert "In 60 of 60 epochs" in large.text and len(large.epochs) == len(large.details) == 60
    table = geodef.to_geodataframes(result)["FINDINGS"]
    assert (table["code"] == "residuals_too_large").sum() == 60
    ranks = [("doubt", "warning", "note").index(one.severity) for one in result.findings]
    assert ranks == sorted(ranks) and len(set(codes(result))) == len(result.findings)
    assert [*result.log.warnings, *result.log.notes] == [one.text for one in result.findings]
    assert result.doubts == tuple(one.text for one in result.findings if one.severity == "doubt")


@pytest.mark.parametrize("site", [quarry(), building()], ids=["quarry", "building"])
@pytest.mark.lengthy
def test_clean_surveys_seldom_carry_a_doubt(site):
    rng = np.random.default_rng(5)
    pairs = [(survey(site, rng), survey(site, rng, random_moves(site, rng, [6], [6, 6]))) for _ in range(40)]
    # At a true rate of 5 %, more than 5 of 40 would happen in 1.4 % of such tests.
    assert sum(bool(geodef.compare(*pair, "penalised").doubts) for pair in pairs) <= 5


def test_wrong_sigmas_are_a_doubt_only_where_they_turn_a_verdict():
    rng, site = np.random.default_rng(2), quarry()
    first, second = survey(site, rng, optimism=2), survey(site, rng, {"Q3": (40, 0, 0)}, optimism=2)
    trusted = geodef.compare(first, second, "penalised")
    assert set(finding(trusted, "sigmas_feign_movement").ids) == set(trusted.displaced) - {"Q3"} != set()
    assert "sigmas_feign_movement" not in codes(geodef.compare(first, second, "penalised", variance="estimated"))
    first, second = survey(site, rng, optimism=0.1), survey(site, rng, {"Q3": (1, 0, 0)}, optimism=0.1)
    hidden = geodef.compare(first, second, "penalised")
    assert not hidden.displaced and finding(hidden, "sigmas_hide_movement").ids == ("Q3",) and hidden.doubts


def test_a_point_that_is_spelt_anew_is_a_doubt():
    lines = [(f"P{start}", f"P{end}") for start, end in NOWEL_LINES]
    first = network(levelling(lines, {}, np.zeros(11)))
    second = network(levelling([[name.replace("P7", "p7") for name in line] for line in lines], {}, np.zeros(11)))
    result = geodef.compare(first, second)
    assert codes(result, "doubt") == ["ids_spelt_differently"] and result.findings[0].ids == ("P7", "p7")


def test_every_result_has_findings():
    rng = np.random.default_rng(0)
    first, second = survey(building(), rng), survey(building(), rng)
    results = [first, geodef.adjust(first), geodef.detectable(first), geodef.success_rates(first, draws=2)]
    for result in [*results, geodef.imprecision(first, second), geodef.series([first, second])]:
        assert isinstance(finding(result, "columns_read"), geodef.Finding)


def test_an_epoch_file_keeps_its_findings(tmp_path):
    _, second, points = with_blunder(0.05)
    epoch = geodef.adjust(replace(geodef.read_network(second, points), name="epoch.gpkg"))
    geodef.write_epoch(epoch, tmp_path / "epoch.gpkg")
    assert geodef.read_epoch(tmp_path / "epoch.gpkg").findings == epoch.findings and codes(epoch)[0] == "gross_error"


def test_a_file_of_version_1_keeps_its_texts():
    file = ROOT / "tests" / "fixtures" / "epoch_version_1.gpkg"
    database = sqlite3.connect(f"{file.as_uri()}?immutable=1", uri=True)
    stored = json.loads(database.execute("SELECT header FROM geodef_epoch").fetchone()[0])["log"]
    database.close()
    log = geodef.read_epoch(file).log
    assert (log.warnings, log.notes) == (stored["warnings"], stored["notes"]) and log.notes


def test_a_doubt_reaches_the_verdict_the_log_the_layers_the_report_and_the_pdf(tmp_path):
    from qgis.core import QgsProcessingException

    files = {name: tmp_path / f"{name}.csv" for name in ("OBSERVATIONS_1", "OBSERVATIONS_2", "POINTS")}
    for table, file in zip(with_blunder(0.012), files.values()):
        table.to_csv(file, index=False)
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("CLASSIFICATION", "VECTORS", "FINDINGS")}
    results = run("gct", feedback := new_feedback(), **files, **outputs, REPORT=tmp_path / "report.html")
    assert results["IN_DOUBT"] and "in doubt" in results["VERDICT"]
    assert feedback.warnings[-1].startswith("Doubt:") and "gross_error" in feedback.warnings[-1]
    assert all("gross_error" in row["doubts"] for name in ("CLASSIFICATION", "VECTORS") for row in rows(outputs[name]))
    first = rows(outputs["FINDINGS"])[0]
    assert (first["severity"], first["code"], first["ids"]) == ("doubt", "gross_error", "R2, R3")
    assert '<ul class="doubts"><li>OBSERVATIONS_2.csv holds a gross error' in (tmp_path / "report.html").read_text()
    layers = {"CLASSIFICATION": outputs["CLASSIFICATION"], "RESULT_FINDINGS": outputs["FINDINGS"]}
    assert run("layout", **layers, PDF=tmp_path / "map.pdf")["IN_DOUBT"]
    text = subprocess.run(["pdftotext", tmp_path / "map.pdf", "-"], capture_output=True, text=True).stdout
    assert "is in doubt" in text and "gross_error" not in text.split("\f")[0] and "R2-R3" in text
    with_blunder(1.0)[1].to_csv(files["OBSERVATIONS_2"], index=False)
    with pytest.raises(QgsProcessingException, match=r"^OBSERVATIONS_2\.csv holds a gross error"):
        run("gct", **files)


def test_each_algorithm_gives_findings_and_a_clean_run_no_doubt():
    from qgis.core import QgsApplication

    start()
    for algorithm in QgsApplication.processingRegistry().providerById("geodef").algorithms():
        assert algorithm.parameterDefinition("FINDINGS") and algorithm.outputDefinition("IN_DOUBT")
    results = run("gct", **TWO_EPOCHS, CLASSIFICATION="memory:", FINDINGS="memory:")
    assert not results["IN_DOUBT"] and not any(row["doubts"] for row in rows(results["CLASSIFICATION"]))
    assert "reductions" in {row["code"] for row in rows(results["FINDINGS"])}
