import numpy as np
import pytest

import lcmoea
from lcmoea.algorithms.competitors.nsgaiii import _survivors
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.scaling import feasible_ideal
from tests.competitors.stepping import numbered


def survivors(union, ideal):
    rng = np.random.default_rng(0)
    return sorted(_survivors(union, np.array(ideal, float), uniform_points(3, 2), rng))


def test_only_feasible_solutions_set_the_ideal_point():
    population = numbered([[1, 4], [3, 2], [0, 0]], [0, -1, 1])
    assert feasible_ideal(population).tolist() == [1, 2]
    assert np.isposinf(feasible_ideal(population[2:])).all()


@pytest.mark.parametrize(("units", "origin"), [([1, 1], [0, 0]), ([1, 100], [-7, 500])])
def test_the_nearest_to_each_vector_survives_in_any_units(units, origin):
    share = np.array([0, 0.05, 0.3, 0.52, 0.7, 0.99, 1])
    union = numbered(np.column_stack((share, 1 - share)) * units + origin)
    assert survivors(union, origin) == [0, 3, 6]


def test_with_nothing_feasible_the_least_violating_survive():
    union = numbered([[0, 0], [1, 1], [2, 2], [3, 3], [4, 4]], [5, 4, 1, 3, 2])
    assert survivors(union, [np.inf, np.inf]) == [2, 3, 4]


def test_the_population_settles_on_the_reference_vectors():
    def simplex(X):
        s, t = X.T
        return np.column_stack((s * t, s * (1 - t), 1 - s))

    problem = lcmoea.Problem(simplex, lower=[0, 0], upper=[1, 1], vectorized=True)
    F = lcmoea.minimize(problem, "NSGAIII", pop_size=12, max_evals=4000, seed=1).population.F
    assert len(F) == 10
    assert lcmoea.metrics.igd(F, uniform_points(10, 3)) < 0.03
