"""What LCMOEA_plus does beyond the contract of all algorithms."""

from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import lcmoea
from lcmoea.algorithms.plus.shifts import Shifts
from lcmoea.algorithms.plus.tolerant import share_of_generations
from lcmoea.metrics import igd, igd_plus
from lcmoea.running.contract.checks import checked_run
from lcmoea.running.contract.problems import AWKWARD, constrained, objectives, problem_of

PARTS = list(lcmoea.LCMOEA_plus().options)


def run(problem, max_evals, **options):
    return lcmoea.minimize(problem, "LCMOEA_plus", max_evals=max_evals, seed=1, **options)


def disguised(benchmark, scales, constraint_scales=1):
    """The benchmark with its variables shuffled, mirrored and stretched, and scaled values."""
    rng, n_var = np.random.default_rng(7), benchmark.n_var
    order, mirrored = rng.permutation(n_var), rng.random(n_var) < 0.5
    widths = 10 ** rng.uniform(-3, 3, n_var)

    def function(X):
        unit = X / widths - 1
        population = benchmark.evaluate(np.where(mirrored, 1 - unit, unit)[:, order])
        return population.F * scales, population.G * constraint_scales

    return problem_of(function, widths, 2 * widths)


def on_spheres(X):
    """Six equalities on twelve variables, of very different scales."""
    radii = X[:, ::2] ** 2 + X[:, 1::2] ** 2
    return objectives(X), np.abs((radii - 0.5) * 10.0 ** np.arange(-2, 4)) - 1e-4


@pytest.mark.parametrize("name", ["LIRCMOP6", "LIRCMOP10"])
def test_the_scout_finds_the_whole_front_of_a_disguised_problem(name):
    benchmark, scales = lcmoea.get_problem(name, n_var=60), np.array([1e4, 1e-3])
    problem, front = disguised(benchmark, scales), benchmark.reference_front()
    assert igd_plus(run(problem, 60_000).front.F / scales, front) < 0.01
    assert igd_plus(run(problem, 60_000, scout=False).front.F / scales, front) > 0.05


def test_the_walk_follows_a_front_that_no_single_variable_spans():
    axes = np.linalg.qr(np.random.default_rng(0).standard_normal((40, 40)))[0]

    def function(X):
        along, across = np.hsplit(X @ axes, [1])
        depth = 10 * np.square(across - np.sin(np.arange(39) + along) / 8).sum(1, keepdims=True)
        return np.hstack((along - 1, along + 1)) ** 2 / 4 + depth

    problem, along = problem_of(function, [-1] * 40, [1] * 40), np.linspace(-1, 1, 200)[:, None]
    front = np.hstack((along - 1, along + 1)) ** 2 / 4
    errors = [igd(run(problem, 30_000, scout=on, sweep=False).front, front) for on in (True, False)]
    assert errors[0] < 0.02
    assert errors[1] > 0.1


def test_the_scale_of_an_objective_changes_no_decision():
    benchmark = lcmoea.get_problem("LIRCMOP2", n_var=10)
    plain, scaled = (run(disguised(benchmark, s), 8000) for s in ([1, 1], [2.0**20, 2.0**-10]))
    assert_array_equal(plain.population.X, scaled.population.X)


def test_the_scale_of_a_constraint_changes_no_decision():
    benchmark = lcmoea.get_problem("LIRCMOP3", n_var=10)
    plain, scaled = (
        run(disguised(benchmark, 1, s), 8000) for s in (1, [2.0**20, 2.0**-10, 2.0**-30])
    )
    assert_array_equal(plain.population.X, scaled.population.X)


def test_an_infeasible_answer_reports_its_plain_violation():
    problem = problem_of(lambda X: (objectives(X), 1 + X[:, :2] ** 2 * [1, 1000]))
    answer = run(problem, 500, pop_size=20).population
    assert_array_equal(answer.cv, answer.G.sum(axis=1))


def test_the_sweep_leaves_a_corner_that_dominates_its_surroundings():
    def function(X):
        gaps = 10 * (X[:, 1:] * np.linspace(1, 2, 12) - X[:, :1] / 2)
        radius = 1 + (gaps**2 + 10 - 10 * np.cos(2 * np.pi * gaps)).sum(axis=1, keepdims=True)
        return radius * np.hstack((np.sin(np.pi / 2 * X[:, :1]), np.cos(np.pi / 2 * X[:, :1])))

    problem, angles = problem_of(function, [0] * 13, [1] * 13), np.linspace(0, np.pi / 2, 100)
    front = np.column_stack((np.sin(angles), np.cos(angles)))
    errors = [igd(run(problem, 40_000, pop_size=40, sweep=on).front, front) for on in (True, False)]
    assert errors[0] < 0.05
    assert errors[1] > 0.2


def test_the_polish_follows_a_narrow_valley_that_lies_askew():
    axes = np.linalg.qr(np.random.default_rng(0).standard_normal((6, 6)))[0]

    def depth(X):
        return ((X[:, 1:] - 0.4) @ axes) ** 2 @ np.logspace(1, 5, 6)

    def function(X):
        return np.column_stack((X[:, 0], 1 - X[:, 0])) + depth(X)[:, None]

    problem, others = problem_of(function, [0] * 7, [1] * 7), {"scout": False, "tolerant": False}
    polished, plain = (
        depth(run(problem, 40_000, polish=on, **others).front.X).min() for on in (True, False)
    )
    assert polished < plain / 10


def shifting(problem):
    """The shifts, and parents of which many variables lie on a bound."""
    rng, box = np.random.default_rng(1), problem.box
    X = box.clip(box.lower + box.span * rng.uniform(-0.3, 1.3, (500, box.n_var)))
    return Shifts(SimpleNamespace(box=box, rng=rng)), problem.evaluate(X)


def test_a_shift_moves_at_most_two_variables_by_the_same_share_of_their_ranges():
    lower, upper = np.array([0, -5, 2, 1e3]), np.array([1, 50, 2.5, 2e3])
    shifts, parents = shifting(problem_of(constrained, lower, upper))
    places = (shifts.children(parents) - lower) / (upper - lower)
    assert np.abs(places - 0.5).max() < 0.5 + 1e-12
    steps = np.sort(np.abs(places - (parents.X - lower) / (upper - lower)), axis=1)
    pairs = steps[:, 2] > 1e-9
    assert not steps[:, :2].any()
    assert 0.3 < pairs.mean() < 0.8
    assert_allclose(steps[pairs, 2], steps[pairs, 3])


def test_shifts_learn_the_pair_whose_sum_is_held():
    def function(X):
        cost = X[:, 3] + 100 * np.abs(X[:, 3] + X[:, 7] - 1) + np.abs(X - 0.5)[:, 8:].sum(axis=1)
        return np.column_stack((cost, cost)), np.abs(X[:, 3:4] + X[:, 7:8] - 1) - 1e-9

    problem = problem_of(function, [0] * 12, [1] * 12)
    shifts, parents = shifting(problem)[0], problem.evaluate(np.full((500, 12), 0.5))
    shares = []
    for _ in range(6):
        children = problem.evaluate(shifts.children(parents))
        shifts.learn(children)
        shares.append(np.mean(children.F[:, 0] < parents.F[:, 0]))
    assert shares[0] < 0.03
    assert shares[-1] > 0.15


def test_the_tolerant_get_the_generations_that_they_can_use():
    def share(n_var, n_obj, generations):
        box = SimpleNamespace(n_var=n_var)
        task = SimpleNamespace(box=box, n_obj=n_obj, pop_size=100, max_evals=100 * generations)
        return share_of_generations(task)

    assert share(10, 2, 5000) > share(10, 2, 1000) > share(1000, 2, 1000) > share(10, 4, 5000) == 0


def test_the_repair_meets_equalities_that_breeding_misses():
    problem = problem_of(on_spheres, [-1] * 12, [1] * 12)
    assert run(problem, 8000).population.feasible.all()
    assert not run(problem, 8000, repair=False).population.feasible.any()


def test_the_repair_solves_a_power_network():
    assert run(lcmoea.get_problem("RWMOP47"), 50_000).population.feasible.all()


def test_the_explorers_cross_an_infeasible_barrier():
    problem = lcmoea.get_problem("C1_DTLZ3")
    others = {"scout": False, "tolerant": False, "polish": False}
    radii = [
        np.linalg.norm(run(problem, 40_000, explorers=on, **others).front.F, axis=1).min()
        for on in (True, False)
    ]
    assert radii[0] < 4 < 8.9 < radii[1]  # The barrier lies between the radii 4 and 9.


@pytest.mark.parametrize("part", PARTS)
def test_each_option_switches_something_off(part):
    problem = problem_of(on_spheres, [-1] * 12, [1] * 12)
    whole, without = (
        checked_run(problem, lcmoea.LCMOEA_plus(**{part: on}), pop_size=50, max_evals=6100)
        for on in (True, False)
    )
    assert not np.array_equal(whole.population.X, without.population.X)


def test_an_option_must_be_true_or_false():
    with pytest.raises(lcmoea.InputError, match="scout must be true or false"):
        lcmoea.LCMOEA_plus(scout="no")


def with_extreme_values(X):
    F, G = on_spheres(X)
    F[X[:, 1] > 0.5], G[X[:, 2] > 0.5, 0], G[X[:, 3] > 0.5, 1] = 1e300, 1e300, -np.inf
    return F, G


def failing_beside_the_optimum(X):
    F, G = on_spheres(X)
    F[(X[:, 1] < 0) | (X[:, 2] < 0.01)] = np.nan
    return F, G


HARD_ON_SLOPES = {
    **AWKWARD,
    "extreme values": lambda: problem_of(with_extreme_values, [-1] * 12, [1] * 12),
    "failing probes": lambda: problem_of(failing_beside_the_optimum, [-1] * 12, [1] * 12),
    "steps": lambda: problem_of(lambda X: constrained(X.round(1))),
    "only integers": lambda: problem_of(constrained, [0] * 4, [5] * 4, integer=[0, 1, 2, 3]),
    "narrow and far away": lambda: problem_of(constrained, [1e15] * 4, [1e15 + 1] * 4),
}


@pytest.mark.parametrize("case", HARD_ON_SLOPES)
def test_a_budget_that_lets_every_part_work_is_spent(case):
    result = checked_run(HARD_ON_SLOPES[case](), lcmoea.LCMOEA_plus(), pop_size=20, max_evals=3000)
    assert result.n_evals > 3000 - 20


def test_no_batch_is_larger_than_a_generation():
    problem = lcmoea.get_problem("LIRCMOP1", n_var=50)
    optimizer = lcmoea.Optimizer(problem, "LCMOEA_plus", pop_size=8, max_evals=4000, seed=1)
    while not optimizer.done:
        X = optimizer.ask()
        assert len(X) <= 8
        optimizer.tell(problem.evaluate(X))


def test_a_journal_continues_a_run_that_stopped_during_the_scouts_walk(tmp_path):
    problem, journal = problem_of(on_spheres, [-1] * 12, [1] * 12), tmp_path / "run.journal"
    stopped = run(problem, 4000, journal=journal, callback=lambda run: run.n_evals > 1400)
    assert not stopped.finished
    continued, unbroken = run(problem, 4000, journal=journal), run(problem, 4000)
    assert_array_equal(continued.population.X, unbroken.population.X)
