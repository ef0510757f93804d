import numpy as np
import pytest
from hypothesis import given

from lcmoea import Population
from lcmoea.core.box import Box
from lcmoea.core.stand_ins import FAILED_VIOLATION
from lcmoea.operators.decomposition import (
    Brood,
    boundary_intersection,
    crossover_steps,
    neighbourhoods,
    shuffled_pools,
    tchebycheff,
    worst_violation,
)
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.variation import crossover, mutate
from tests.operators.point_sets import point_sets


def test_a_neighbourhood_starts_with_its_own_vector_and_has_room_for_two_parents():
    weights = uniform_points(9, 2)
    assert neighbourhoods(weights, 3)[[0, 4, 8]].tolist() == [[0, 1, 2], [4, 3, 5], [8, 7, 6]]
    assert neighbourhoods(weights, 1).shape == (9, 2)


def test_pools_are_shuffled_neighbourhoods_or_the_whole_population():
    neighbours = np.tile([2, 3, 4], (200, 1))
    pools = shuffled_pools(neighbours, np.arange(200) < 100, 6, np.random.default_rng(0))
    assert {tuple(sorted(pool)) for pool in pools[:100]} == {(2, 3, 4)}
    assert {tuple(sorted(pool)) for pool in pools[100:]} == {tuple(range(6))}
    assert {pool[0] for pool in pools[:100]} == {2, 3, 4}
    assert {pool[0] for pool in pools[100:]} == set(range(6))


def test_children_made_one_by_one_are_those_of_the_batch_crossover_after_mutation():
    X = np.random.default_rng(0).random((10, 7))
    batch = crossover(X, np.arange(10), np.random.default_rng(1), count=5)
    steps = crossover_steps(5, 7, np.random.default_rng(1))
    box, rng = Box(np.zeros(7), np.ones(7), np.zeros(7, bool)), np.random.default_rng(2)
    brood = Brood(steps, box, np.random.default_rng(2))
    singles = [brood.child(i, X, i, i + 5, i) for i in range(5)]
    expected = [mutate(batch[i : i + 1], box, rng) for i in range(5)]
    np.testing.assert_allclose(singles, expected, atol=1e-14)


@given(point_sets(least=3))
def test_a_child_steps_from_its_base_by_the_difference_of_two_others(points):
    steps, n_var = points[2] + 0.1, points.shape[1]
    moved = np.array([points[2] + steps * (points[0] - points[1])])
    box = Box(moved[0] - 1, moved[0] + 1, np.zeros(n_var, bool))
    child = Brood(steps[None], box, np.random.default_rng(1)).child(0, points, 2, 0, 1)
    np.testing.assert_allclose(child, mutate(moved, box, np.random.default_rng(1)))


@given(point_sets(least=3))
def test_kernels_match_their_formulas(points):
    f, ideal, weight = points[0], points[1], points[2] + 0.1
    assert tchebycheff(f, ideal, weight) == np.max(np.abs(f - ideal) * weight)
    line = weight / np.linalg.norm(weight)
    along = (f - ideal) @ line
    expected = along + 5 * np.linalg.norm(f - ideal - along * line)
    assert boundary_intersection(f, ideal, line, 5.0) == pytest.approx(expected, abs=1e-5)


def test_a_failed_solution_does_not_count_as_the_worst_violation():
    population = Population(F=np.zeros((3, 2)), G=[[2], [FAILED_VIOLATION], [-1]])
    assert worst_violation(population) == 2
    assert worst_violation(population[1]) == 0
