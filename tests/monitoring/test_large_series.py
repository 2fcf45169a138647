"""Large series: lean covariances, a store that spares all old epochs, and quiet points that are followed together.

Small series are made to count as large, and must then agree with the full way.
"""

import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import robots
from scipy.spatial.transform import Rotation

import geodef
from geodef.geodef_qgis.adjustment.adjust import begin, freed
from geodef.geodef_qgis.common import memory, thresholds
from geodef.geodef_qgis.common.progress import SILENT
from geodef.geodef_qgis.congruence.pairing.framing import transformed
from geodef.geodef_qgis.network.alignment import fit_alignment

LIMITS = geodef.Limits(20, 40)


@pytest.fixture
def lean(monkeypatch):
    return lambda: monkeypatch.setattr(thresholds, "MOST_KEPT_IN_FULL", 100)


def site(epochs=6, points=20, **options):
    rows, table, moving = robots.large_site(points, epochs, references=6, **options)
    return geodef.read_series(rows, table), moving


def codes(result):
    return {finding.code for finding in result.findings}


@pytest.mark.parametrize("centring", [0.0, 0.001])
def test_a_lean_covariance_is_the_full_one_also_when_it_is_turned_and_widened(centring):
    network = freed(site(1)[0][0])
    network = replace(network, calibration=replace(network.calibration, centring=centring, height=centring))
    refinement, generator = begin(network, 0.001, False, SILENT), np.random.default_rng(0)
    full, light = refinement.finished(), refinement.lean()
    turned = Rotation.from_rotvec([0.1, -0.2, 0.7]).apply(full.local)
    alignment = fit_alignment(
        full.local, turned, ("shift_east", "shift_north", "shift_up", "rotation", "tilt_east", "tilt_north")
    )
    root, index = generator.normal(0, 1e-3, (full.axes.sum(), 2)), np.array([7, 2, 11])
    full, light = (transformed(one.widened(root), alignment, one.frame) for one in (full, light))
    axes = np.array([[1, 1, 1], [0, 0, 1], [1, 1, 0]], bool)
    assert light.is_lean and not full.is_lean
    for ask in (lambda one: one.covariance_on(index, axes), lambda one: one.covariance, lambda one: one.sigmas):
        assert ask(light) == pytest.approx(ask(full), abs=1e-13, rel=1e-6)
    assert light.columns_of_covariance(index) == pytest.approx(full.covariance[:, index], abs=1e-13)


def test_a_lean_series_agrees_with_the_full_one(lean, tmp_path):
    epochs, moving = site(12)
    full = geodef.series(epochs, limits=LIMITS)
    lean()
    light = geodef.series(epochs, limits=LIMITS)
    assert light.epochs[3].is_lean and "large_series" in codes(light) and set(light.displaced) <= set(moving)
    for name, track in full.tracks.items():
        own, sigmas = light.tracks[name].since_first, np.einsum("eii->ei", track.since_first.covariances) ** 0.5
        assert np.nanmax(np.abs(own.values - track.since_first.values)[1:] / sigmas[1:]) < 0.7
        assert np.nanmedian(np.einsum("eii->ei", own.covariances)[1:] ** 0.5 / sigmas[1:]) == pytest.approx(1, abs=0.15)
    geodef.write_epoch(light.epochs[3], tmp_path / "one.gpkg")
    assert geodef.read_epoch(tmp_path / "one.gpkg").sigmas == pytest.approx(light.epochs[3].sigmas)


def test_the_first_epochs_tell_the_precision_of_all(lean):
    lean()
    result = geodef.series(site(8, 30, scatter=2.0)[0])
    assert [cause.size for cause in result.causes if cause.kind == "sigmas"][:1] == pytest.approx([2], rel=0.15)
    assert np.mean([epoch.variance_factor for epoch in result.epochs[3:]]) == pytest.approx(1, abs=0.3)


@pytest.mark.files
def test_a_store_adjusts_only_the_new_epoch_and_gives_the_same_result(lean, tmp_path):
    lean()
    epochs = site(7, scatter=1.5)[0]
    geodef.series(epochs[:-1], store=tmp_path)
    before = {file: file.stat().st_mtime_ns for file in tmp_path.iterdir()}
    damaged = sorted(tmp_path.glob("*.npz"))[2]
    damaged.write_bytes(damaged.read_bytes()[:-900])
    stored, fresh = geodef.series(epochs, store=tmp_path), geodef.series(epochs)
    changed = [file for file in tmp_path.iterdir() if before.get(file) != file.stat().st_mtime_ns]
    assert len(changed) == 2 and damaged in changed and stored.findings == fresh.findings
    for name, track in fresh.tracks.items():
        np.testing.assert_allclose(stored.tracks[name].since_first.covariances, track.since_first.covariances, 1e-9)


def test_the_base_of_a_lean_series_is_searched_among_some_of_many_reference_points(lean, monkeypatch):
    lean()
    monkeypatch.setattr(thresholds, "FEWEST_CANDIDATES", 8)
    rows, table, _ = robots.large_site(20, 6, references=16)
    rows.loc[(rows.to == "R1") & (rows.date >= robots.days(6)[3]), "slope"] += 0.03
    result = geodef.series(geodef.read_series(rows[rows["from"] == "S1"], table[table.id != "S2"]))
    assert "base_thinned" in codes(result) and len(result.base) == 8 and "R1" in result.displaced


def test_a_job_that_cannot_fit_is_refused_before_its_first_adjustment(monkeypatch):
    monkeypatch.setattr(memory, "_memory", lambda: 1e6)
    shares = []
    with pytest.raises(geodef.InputError, match="a series of 6 such epochs needs about"):
        geodef.series(site()[0], progress=shares.append)
    assert not shares


def many_points(seed, untidy=False, count=60, epochs=40):
    """The first eight each move in a way of their own, and the ninth is three times as noisy."""
    generator, time = np.random.default_rng(seed), np.arange(epochs)
    sigmas = generator.uniform(0.7, 1.4, (epochs if untidy else 1, count, 3)).round(2) * np.ones((epochs, 1, 1))
    values = generator.normal(size=sigmas.shape) * sigmas
    ways = [0.15 * time, 5.0 * (time > 17), 12.0 * (time == epochs - 1), 12.0 * (abs(time - 20.5) < 1)]
    ways += [1.5 * np.maximum(time - 33, 0), 3 * np.sin(time * np.pi / 6), 7 * (1 - 0.7**time), 0.004 * time**2]
    values[:, :8] += np.transpose(ways)[:, :, None] * [0.6, 0.0, -0.8]
    values[:, 8] *= 2
    places = (generator.uniform(0, 500, (count, 3)) + values / 1000).reshape(-1, 3)
    frame = pd.DataFrame(
        np.hstack([places, sigmas.reshape(-1, 3)]), columns=[*AXES, *(f"sigma_{axis}" for axis in AXES)]
    )
    dates = np.datetime64("2020-01-01") + (30.4 * time).astype(int)
    frame = frame.assign(id=[f"P{number}" for number in range(count)] * epochs, date=dates.astype(str).repeat(count))
    return geodef.read_series(frame[(generator.random(len(frame)) > 0.05 * untidy) | (frame.index % count < 8)])


AXES = "east", "north", "up"


@pytest.fixture
def large(monkeypatch):
    return lambda: [monkeypatch.setattr(thresholds, name, 1) for name in ("MANY_POINTS", "MANY_READINGS")]


@pytest.mark.parametrize("untidy", [False, True])
def test_the_screen_names_and_alerts_as_the_full_way_does(large, untidy):
    epochs, limits = many_points(1, untidy), geodef.Limits(5, 10)
    full = geodef.series(epochs, limits=limits)
    large()
    screened = pickle.loads(pickle.dumps(geodef.series(epochs, limits=limits)))
    assert screened.displaced == full.displaced and len(full.displaced) >= 7 and "large_series" in codes(screened)
    assert screened.alerts == full.alerts
    quiet = [name for name, track in screened.tracks.items() if "curve" not in vars(track.motion)]
    assert len(quiet) > 45
    for name in quiet:
        own, other = screened.tracks[name], full.tracks[name]
        np.testing.assert_array_equal(own.since_previous.covariances, other.since_previous.covariances)
        if not other.motion.events:
            assert own.motion.curve + own.curve_offset == pytest.approx(
                other.motion.curve + other.curve_offset, abs=1e-8
            )
            assert own.motion.curve_sigmas == pytest.approx(other.motion.curve_sigmas, rel=0.25)


def test_a_large_series_tells_its_progress_and_can_be_cancelled(large):
    large()
    epochs, shares = many_points(2, count=12, epochs=12), []
    geodef.series(epochs, progress=shares.append)
    assert shares[-1] == 1 and shares == sorted(shares)
    with pytest.raises(geodef.CancelledError):
        geodef.series(epochs, progress=lambda share: share > 0.4)
