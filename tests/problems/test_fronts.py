"""Reference fronts at sizes that were not recorded, and feasible regions."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from lcmoea.problems import get_problem, problem_names, select_problems
from lcmoea.problems._formulas import sphere, sphere_position
from lcmoea.problems._fronts import colon

pytestmark = pytest.mark.filterwarnings("error")

SCALABLE = select_problems(["CDTLZ", "MW4", "MW8", "MW14", "ZXH_CF"])
DRAWN = [
    *problem_names("MW")[:13],
    *problem_names("LIRCMOP")[4:12],
    *problem_names("DASCMOP")[:6],
]


@pytest.mark.parametrize("count", [2, 7, 10_000])
def test_colon_grid_is_symmetric(count):
    grid = colon(count, 1.5)
    assert_allclose(grid, np.linspace(0, 1.5, count), atol=1e-15)
    assert_array_equal(1.5 - grid[: count // 2], grid[::-1][: count // 2])


def test_sphere_position_inverts_sphere():
    position = np.random.default_rng(0).random((20, 5))
    assert_allclose(sphere_position(sphere(position)), position, rtol=1e-12)


@pytest.mark.parametrize("n_obj", [2, 50])
@pytest.mark.parametrize("name", SCALABLE)
def test_fronts_at_the_extreme_numbers_of_objectives(name, n_obj):
    front = get_problem(name, n_obj=n_obj).reference_front()
    assert front.shape[1] == n_obj
    assert (1000 if n_obj == 2 else 0) <= len(front) <= 10_000
    assert np.isfinite(front).all()


def test_mw14_says_when_its_front_is_a_sample(caplog):
    problem = get_problem("MW14", n_obj=21)
    front = problem.reference_front()
    assert "2^20 points" in caplog.text
    assert_array_equal(front, problem.reference_front())
    corners = get_problem("MW14", n_obj=15).reference_front()
    assert_allclose(front.max(axis=0)[-2:], corners.max(axis=0)[-2:])
    assert_allclose(front.min(axis=0)[-2:], corners.min(axis=0)[-2:])


def test_the_warning_counts_a_grid_of_three_points_an_axis(caplog):
    get_problem("DTLZ7", n_obj=13).reference_front()
    assert "3^12 points" in caplog.text


@pytest.mark.parametrize("name", DRAWN)
def test_region_agrees_with_evaluation(name):
    problem = get_problem(name, n_obj=2, n_var=4)
    f1, f2, mask = problem.feasible_region()
    assert f1.shape == f2.shape == mask.shape == (400, 400)
    assert 0 < mask.mean() < 1

    rng = np.random.default_rng(0)
    X = rng.random((40_000, 4))
    if name in ("DASCMOP4", "DASCMOP5", "DASCMOP6"):
        X[:, 1:] = 0.5 + 0.03 * X[:, 1:]  # the one basin of Rastrigin's function that is in view
    population = problem.evaluate(X)
    corner, step = np.array([f1[0, 0], f2[0, 0]]), np.array([f1[0, 1], f2[1, 0]])
    cells = np.rint((population.F - corner) / (step - corner)).astype(int)
    in_view = (cells < 400).all(axis=1)
    drawn, feasible = mask[cells[in_view, 1], cells[in_view, 0]], population.feasible[in_view]
    assert feasible.any()
    assert drawn[feasible].mean() > 0.8  # the rest lie within a cell of an edge
    if name not in ("DASCMOP3", "DASCMOP6"):  # there an x1 in a gap can reach the same objectives
        assert feasible[drawn].mean() > 0.8


@pytest.mark.parametrize("name", ["MW4", "MW14", "LIRCMOP1", "DASCMOP7", "C2_DTLZ2", "ZXH_CF13"])
def test_no_region_where_none_is_known(name):
    assert get_problem(name).feasible_region() is None
