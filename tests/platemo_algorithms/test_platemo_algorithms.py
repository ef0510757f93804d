import _thread
import json
import tempfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

import lcmoea
from lcmoea_bridge import load, load_problem, run_platemo
from lcmoea_bridge.octave import OctaveError
from lcmoea_bridge.platemo_algorithms import PlatemoAlgorithm
from tests.checkouts import walking_algorithm, write_checkout
from tests.folders import left_unchanged

EXTRAS = {
    "Walker": "if Ending && problem.FE >= problem.maxFE, walkers = walkers(1:Ending); end",
    "Hopeless": "walkers = [];",
    "Mortal": "if problem.FE > 20, kill(getpid(), 9); end",
    "Needy": "onlyInMatlab(walkers);",
    "Borrowing": "walkers = walkers(1:lent(class(problem)) + roundn(0));",
    "Hasty": "if false, [model, ~] = deal(1); end; disp(model);",
    "Stalling": "while problem.FE > 20, pause(0.05); end",
}
OWN_CLASS = """classdef Bowl < PROBLEM
    methods
        function Setting(self)
            [self.M, self.D, self.lower, self.upper, self.encoding] = deal(2, 2, [0 0], [1 9], 1:2);
        end
        function F = CalObj(self, X)
            F = X * self.ParameterSet(1);
        end
    end
end
"""
MW3 = lcmoea.get_problem("MW3", n_var=4)


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    kind = "Algorithms/Some kind"
    files = {
        "Algorithms/ALGORITHM.m": "Octave cannot load this.",
        "Algorithms/Utility functions/forward.m": "function X = forward(X, s)\nX = X + s;\n",
        f"{kind}/The-Needy/lent.m": "function n = lent(s)\nn = 1 + 2 * contains(s, 'LIRCMOP');\n",
        # The first is in an earlier folder than the class's own; the second is also a shim.
        f"{kind}/stride.m": "function stride()\n",
        f"{kind}/The-Borrowing/roundn.m": "function x = roundn(x)\nx = 1;",
    }
    for name, extra in {**EXTRAS, "Lonely": ""}.items():
        label = "single" if name == "Lonely" else "multi/many"
        files[f"{kind}/The-{name}/{name}.m"] = walking_algorithm(name, label, extra)
        files[f"{kind}/The-{name}/inner/stride.m"] = "function X = stride(X, s)\nX = forward(X, s);"
    top = write_checkout(tmp_path_factory.mktemp("checkout") / "it's 数据", files)
    with left_unchanged(top):
        yield top


@pytest.fixture(scope="module")
def walker(checkout):
    with closing(PlatemoAlgorithm("walker", checkout, {})) as algorithm:
        yield algorithm


@pytest.mark.octave
def test_a_run_is_scored_and_saved_under_a_name_of_its_own(cli, checkout):
    sizes = ("-M", 2, "-D", 5, "-N", 10, "--max-fe", 60, "--snapshots", 3, "--seed", 7)
    algorithm = ("-a", "platemo:walker", "--platemo", checkout, "-o", "ending=4")
    status, out, _ = cli("run", "C2_DTLZ2", *algorithm, *sizes, "--json")
    facts = json.loads(out)
    assert (status, facts["algorithm"], facts["n_evals"]) == (0, "platemo_Walker", 60)
    assert Path(facts["file"]) == Path("Data/platemo_Walker/platemo_Walker_C2_DTLZ2_M2_D5_1.mat")
    run = load(facts["file"])
    assert (run.record["seed"], run.record["options"]) == (7, {"Ending": 4})
    assert [shot.n_evals for shot in run.snapshots] == [20, 40, 60]
    # Four steps of the default length, the first parameter having been left out.
    expected = np.minimum(run.snapshots[0].population.X[:4] + 0.5, 1)
    np.testing.assert_allclose(run.population.X, expected)
    again = run.benchmark().evaluate(run.population.X)
    np.testing.assert_allclose(run.population.F, again.F, atol=1e-12)
    np.testing.assert_allclose(run.population.G, again.G, atol=1e-12)
    assert facts["metrics"]["Feasible_rate"] == again.feasible.mean()


@pytest.mark.octave
def test_the_seed_decides_the_result(walker):
    seeds = (1, 1, 2, 2**32 + 1)
    runs = [walker.solve(MW3, pop_size=5, max_evals=10, seed=seed) for seed in seeds]
    np.testing.assert_array_equal(runs[0].population.X, runs[1].population.X)
    assert len({run.population.X.tobytes() for run in runs}) == 3


@pytest.mark.octave
def test_the_last_generation_is_finished_and_counted(walker, caplog):
    seen = []
    result = walker.solve(
        MW3, pop_size=10, max_evals=25, snapshots=1, progress=lambda *counts: seen.append(counts)
    )
    assert (result.n_evals, result.max_evals, result.finished) == (30, 25, True)
    assert (len(result.history), seen[-1]) == (1, (30, 25))
    assert "30 evaluations rather than 25" in caplog.text


@pytest.mark.octave
def test_a_problem_class_is_solved(walker, tmp_path):
    (tmp_path / "Bowl.m").write_text(OWN_CLASS)
    problem = load_problem(tmp_path / "Bowl.m", parameters=[3])
    population = walker.solve(problem, pop_size=6, max_evals=12, seed=1).population
    np.testing.assert_array_equal(population.F, 3 * population.X)
    assert (population.X[:, 1] % 1 == 0).all()


@pytest.mark.octave
def test_a_class_sees_the_problems_name_and_the_whole_checkout(checkout):
    with closing(PlatemoAlgorithm("Borrowing", checkout, {})) as borrowing:
        problems = (lcmoea.get_problem("LIRCMOP1"), MW3)
        runs = [borrowing.solve(problem, pop_size=5, max_evals=10) for problem in problems]
    assert [len(run.population) for run in runs] == [4, 2]


@pytest.mark.octave
def test_classes_of_one_name_are_told_apart(walker, tmp_path):
    for factor in (2, 5):
        (path := tmp_path / str(factor) / "Bowl.m").parent.mkdir()
        path.write_text(OWN_CLASS.replace("ParameterSet(1)", f"ParameterSet({factor})"))
        population = walker.solve(load_problem(path), pop_size=5, max_evals=5).population
        np.testing.assert_array_equal(population.F, factor * population.X)


@pytest.mark.octave
def test_an_empty_population_is_saved(cli, checkout):
    algorithm = ("-a", "platemo:Hopeless", "--platemo", checkout)
    status, _, err = cli("run", "MW3", *algorithm, "-N", 5, "--max-fe", 10)
    assert status == 0
    assert "returned nothing feasible" in err
    run = load("Data/platemo_Hopeless/platemo_Hopeless_MW3_M2_D15_1.mat")
    assert [len(shot.population) for shot in run.snapshots] == [5, 0]


@pytest.mark.octave
def test_what_octave_lacks_is_named(checkout):
    with pytest.raises(OctaveError, match=r"Needy needs onlyInMatlab \(Needy.m, line 11\)") as stop:
        run_platemo(MW3, "Needy", platemo=checkout)
    with pytest.raises(OctaveError, match=r"Hasty read model .* before setting it"):
        run_platemo(MW3, "Hasty", platemo=checkout)
    assert (stop.value.result.status, stop.value.result.n_evals) == ("error", 105)


@pytest.mark.octave
def test_the_command_saves_the_latest_population_when_octave_is_killed(checkout, cli):
    status, _, _ = cli("run", "MW3", "-a", "platemo:Mortal", "--platemo", checkout, "-N", 10)
    run = load("Data/platemo_Mortal/platemo_Mortal_MW3_M2_D15_1_unfinished.mat")
    assert (status, run.n_evals) == (1, 20)


@pytest.mark.octave
def test_ctrl_c_and_the_time_limit_keep_the_latest_population(checkout, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    pressed = []

    def press_once(done, _):
        if done == 20 and not pressed:
            pressed.append(True)
            _thread.interrupt_main()

    with closing(PlatemoAlgorithm("Stalling", checkout, {})) as stalling:
        with pytest.raises(lcmoea.Interrupted) as stop:
            stalling.solve(MW3, pop_size=10, progress=press_once)
        assert (stop.value.result.n_evals, stop.value.result.status) == (20, "interrupted")
        assert not list(tmp_path.iterdir())
        with pytest.raises(OctaveError, match="no population within the time limit"):
            stalling.solve(MW3, max_time=0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["MW3", "-a", "platemo:Waker"], "did you mean 'Walker'?"),
        (["MW3", "-a", "platemo:stride"], "Unknown PlatEMO algorithm"),
        (["MW3", "-a", "platemo:Lonely"], "for one objective"),
        (["MW3", "-o", "stop=1"], "did you mean 'step'?"),
        (["MW3", "-o", "misleading=1"], "has no option"),
        (["MW3", "-o", "step=far"], "must be a finite number"),
        (["MW3", "-N", 20, "--max-fe", 10], "at least 20"),
        (["MW3", "--journal", "log"], "leave out --journal"),
        (["MW3", "-D", 3, "--initial", "known.csv"], "leave out --initial"),
        (["MW3", "--workers", 2], "leave out --workers"),
        (["MW3", "--chunk-size", 2], "leave out --chunk-size"),
        (["MW3", "--on-error", "continue"], "leave out --on-error"),
        (["own.py:f", "--lower", "0,0", "--upper", "1,1"], "a benchmark or a PROBLEM class"),
    ],
)
def test_what_cannot_apply_is_refused(cli, checkout, arguments, message):
    Path("own.py").write_text("def f(x):\n    return x\n")
    Path("known.csv").write_text("x1,x2,x3\n0.1,0.2,0.3\n0.4,0.5,0.6\n")
    status, out, err = cli("run", "-a", "platemo:Walker", "--platemo", checkout, *arguments)
    assert (status, out) == (2, "")
    assert message in err
    assert not Path("Data").exists()


def test_a_subclass_of_a_benchmark_is_not_taken_for_its_port(walker):
    class Changed(type(MW3)):
        name = "MW3"

    with pytest.raises(lcmoea.InputError, match="a benchmark or a PROBLEM class"):
        walker.solve(Changed())


def test_a_checkout_is_needed(cli):
    status, _, err = cli("run", "MW3", "-a", "platemo:Walker")
    assert status == 2
    assert "--platemo DIR" in err
