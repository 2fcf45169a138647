import numpy as np
import pytest
from scipy import optimize

import geodef
from geodef.geodef_qgis.common.libraries import release_of
from geodef.geodef_qgis.common.progress import SILENT
from geodef.geodef_qgis.congruence.methods import iwst
from geodef.geodef_qgis.congruence.settings import Settings
from geodef.geodef_qgis.congruence.transformation import LocalTests
from geodef.geodef_qgis.report.present import present

from brute_force import model_of
from scenarios import nowel_2019
from surveys import grid_lines, levelling, network, random_pair

REFERENCE = list("1234567")
RAW = dict(zip([1, 2, 3, 4, 5, 6, 7, 11, 12], [-5.7, -5.7, -5.4, -1.5, 0.8, 2.3, 15.2, -5.7, -4.8]))


def experiment_1(method, **options):
    return geodef.compare(nowel_2019({}), nowel_2019(RAW), method, REFERENCE, alpha=0.05, **options)


@pytest.mark.parametrize("starts", [1, 20])
def test_experiment_1_by_msplit(starts):
    result = experiment_1("msplit", starts=starts)
    assert result.figures == {"models": 4, "fell_back": 0}
    assert [group.best for group in result.groups] == [False, True, False, False]
    assert result.groups[1].ids == ("1", "2", "3") and result.displaced == ("4", "5", "6", "7")
    # The paper's displacements do not quite add up to zero, and ours count from their mean.
    assert 1000 * result.groups[1].parameters["shift_up"] + np.mean(list(RAW.values())) == pytest.approx(-5.6, abs=0.05)
    assert [1000 * result.displacements[name][2] for name in "4567"] == pytest.approx([4.1, 6.4, 7.9, 20.8], abs=1e-6)


def test_experiment_1_misleads_iwst_as_in_the_paper():
    result = experiment_1("iwst", local_level=0.001)
    assert result.stable == ("4",) and result.doubts
    assert [1000 * result.displacements[name][2] for name in REFERENCE] == pytest.approx(
        [-4.2, -4.2, -3.9, 0, 2.3, 3.8, 16.7]
    )


def robust(seed, dimension, count=15, **options):
    model = model_of(*random_pair(seed, dimension, count, count // 3)[:2])
    local = LocalTests(model, 0.001)
    residuals = iwst.robust_residuals(model, Settings(**options), local, SILENT)
    return 1000 * residuals, model.design.datum, 1000 * model.difference, 1000 * np.sqrt(local.variances.ravel())


@pytest.mark.parametrize("dimension", [1, 2, 3])
@pytest.mark.parametrize("seed", range(6))
def test_iwst_reaches_the_optimum_of_the_linear_programme(dimension, seed):
    residuals, datum, difference, _ = robust(seed, dimension, 10 + 7 * seed)
    rows, count = datum.shape
    costs, equations = np.append(np.zeros(count), np.ones(2 * rows)), np.hstack([datum, np.eye(rows), -np.eye(rows)])
    bounds, method = [(None, None)] * count + [(0, None)] * 2 * rows, "highs"
    if release_of("scipy") < (1, 6):
        method = "revised simplex"
    best = optimize.linprog(costs, A_eq=equations, b_eq=difference, bounds=bounds, method=method)
    assert np.abs(residuals).sum() == pytest.approx(best.fun, rel=1e-7)
    np.testing.assert_allclose(datum @ (datum.T @ (difference - residuals)), difference - residuals, atol=1e-8)


@pytest.mark.parametrize("huber", [False, True])
def test_lengths_and_huber_reach_their_own_optimum(huber):
    residuals, datum, difference, sigmas = robust(1, 2, huber=huber, norm="components" if huber else "lengths")

    def objective(values):
        if not huber:
            return np.linalg.norm(values.reshape(-1, 2), axis=1).sum()
        return np.where(
            np.abs(values) < 1.5 * sigmas, values**2 / 2, 1.5 * sigmas * (np.abs(values) - 0.75 * sigmas)
        ).sum()

    best = optimize.minimize(
        lambda motion: objective(difference - datum @ motion),
        np.zeros(3),
        method="Nelder-Mead",
        options={"xatol": 1e-8, "fatol": 1e-10, "maxiter": 5000, "initial_simplex": np.eye(4, 3)},
    )
    assert objective(residuals) == pytest.approx(best.fun, rel=1e-5)


@pytest.mark.parametrize("method", ["iwst", "msplit"])
@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_both_find_clear_displacements_and_end_on_the_stable_points(method, dimension):
    first, second, shifts = random_pair(7, dimension, 12, 3, 15, 25)
    result = geodef.compare(first, second, method, local_level=1e-4)
    assert set(result.displaced) == set(shifts)
    assert np.nansum([result.displacements[name] for name in result.stable], axis=0) == pytest.approx(
        [0, 0, 0], abs=1e-9
    )


@pytest.mark.parametrize("heights", [{}, {1: 5}, {1: 5, 2: 5}, {1: 5, 2: 5, 3: 5}, {1: 1e6, 2: -1e6}], ids=str)
@pytest.mark.parametrize(
    "options", [{"method": "iwst"}, {"method": "msplit"}, {"method": "msplit", "models": 6, "starts": 1}], ids=str
)
def test_exact_zeros_and_equal_displacements_never_give_nan(heights, options):
    lines = grid_lines(2, 3)
    try:
        result = geodef.compare(
            *(network(levelling(lines, height, np.zeros(11))) for height in ({}, heights)), **options
        )
    except geodef.NoCongruentGroupError:
        assert len(heights) == 3
    else:
        assert np.isfinite(
            [[vector[2] for vector in result.displacements.values()], [point.sigmas[2] for point in result.points]]
        ).all()
        assert len(result.displaced) == len(heights)
        assert heights or result.figures.get("models", 1) == 1


def test_a_failed_validation_falls_back_to_iwst_and_says_so():
    epochs = nowel_2019({}), nowel_2019({1: 1.2, 2: -1.2, 3: 1.2, 4: -1.2, 7: 20})
    result = geodef.compare(*epochs, "msplit", REFERENCE, starts=1)
    assert result.figures["fell_back"] and any("falls back to IWST" in text for text in result.warnings)
    assert "Msplit(q), which failed and fell back to IWST" in present(result).summary.byline
    assert result.displaced == geodef.compare(*epochs, "iwst", REFERENCE, local_level=0.001).displaced


def test_every_model_is_in_the_tables():
    layers = geodef.to_geodataframes(experiment_1("msplit"))
    assert layers["DATUMS"].best.tolist() == ["no", "yes", "no", "no"]
    assert sorted(layers["GROUPS"].id) == REFERENCE and layers["GROUPS"].model.nunique() == 4
