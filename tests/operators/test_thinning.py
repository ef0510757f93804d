"""Thinning, against a version that recomputes every loss after each removal."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from lcmoea.operators.thinning import corners, thin_by_shifted_distance


def plain_thin(points, size):
    table = (np.maximum(points[None] - points[:, None], 0) ** 2).sum(axis=2)
    table *= np.sqrt((1.2 - points + points.min(axis=0)).prod(axis=1))[:, None]
    table[corners(points)] = 1e100
    np.fill_diagonal(table, np.inf)
    rows = np.arange(len(points))
    while len(rows) > size:
        losses = np.sort(table[np.ix_(rows, rows)], axis=1)[:, :2].clip(max=1e100).prod(axis=1)
        rows = np.delete(rows, losses.argmin())
    return rows


@pytest.mark.parametrize("n_obj", [2, 3, 8])
@pytest.mark.parametrize("size", [1, 2, 15, 39, 40, 41])
def test_it_equals_the_plain_version(n_obj, size):
    rng = np.random.default_rng(size)
    points = rng.dirichlet(np.ones(n_obj), 36) * rng.uniform(1, 1.05, (36, 1))
    points = np.vstack([points, points[:4]])
    assert_array_equal(thin_by_shifted_distance(points, size), plain_thin(points, size))


def test_of_two_neighbours_the_one_behind_the_front_goes():
    points = np.array([[0, 1], [0.5, 0.5], [0.49, 0.56], [0.25, 0.75], [1, 0]])
    assert thin_by_shifted_distance(points, 4).tolist() == [0, 1, 3, 4]


def test_a_point_that_gains_next_to_nothing_at_great_cost_is_no_corner():
    points = np.array([[1e-6, 1], [0.5, 0.5], [1, 0], [0, 50]])
    assert corners(points).tolist() == [2, 0]
    assert thin_by_shifted_distance(points, 3).tolist() == [0, 1, 2]


def test_identical_points_are_thinned_to_the_size():
    assert len(thin_by_shifted_distance(np.ones((9, 3)), 4)) == 4


def test_evenness_keeps_points_on_a_nearly_flat_part():
    x = np.linspace(0, 1, 201)
    points = np.column_stack((x, np.maximum(1 - 2 * x, 0.01 * (1 - x))))
    on_the_flat = [np.sum(x[thin_by_shifted_distance(points, 30, e)] > 0.55) for e in (0, 0.3)]
    assert on_the_flat[0] <= 2
    assert on_the_flat[1] >= 6


def test_evenness_keeps_no_far_strays_along_an_edge_of_the_front():
    rng = np.random.default_rng(1)
    front = rng.dirichlet(np.ones(3), 60) / 5 + 1e-4
    along = np.linspace(0.3, 1, 10)
    strays = np.column_stack((front[:, 0].min() - 1e-6 * along, along, 1.3 - along))
    assert thin_by_shifted_distance(np.vstack((front, strays)), 30, 0.3).max() < len(front)
