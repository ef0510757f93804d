import itertools
import os

import numpy as np
import pytest

import lcmoea
from lcmoea.algorithms import algorithm_names
from lcmoea.core.clock import run_clock
from lcmoea.running.side_by_side import side_by_side
from lcmoea_bridge import compare, load, run_study
from lcmoea_bridge.comparison import read_records
from lcmoea_bridge.studies import local, work
from lcmoea_bridge.studies.backlog import Backlog
from lcmoea_bridge.studies.columns import choose_columns
from lcmoea_bridge.studies.plan import make_plan
from lcmoea_bridge.studies.rows import choose_rows
from lcmoea_bridge.studies.spec import read_spec
from tests.folders import contents
from tests.studies.helpers import outcomes, own_problem

STEADY = [name for name in algorithm_names() if lcmoea.get_algorithm(name).is_steady_state]
SMALL = {"algorithms": ["CMOEAD"], "problems": ["MW3"], "N": 12, "max_fe": 250, "runs": 4}
SMALL |= {"metrics": ["Feasible_rate"]}
ALONE = {"metric": "runtime"}
MW3 = type(lcmoea.get_problem("MW3"))


def estimated(folder):
    runs = {int(path.stem.rpartition("_")[2]): load(path) for path in folder.rglob("*.mat")}
    return sorted(number for number, run in runs.items() if "runtime_is_estimated" in run.record)


def plan_of(keys):
    spec = read_spec(keys)
    return make_plan(spec, choose_columns(spec, [], None), choose_rows(spec, [], [], []))


def groups(keys, folder, n_workers):
    backlog = Backlog(plan_of(keys), folder)
    return [[job.number for job in group] for group in iter(lambda: backlog.take(n_workers), ())]


@pytest.mark.parametrize("name", ["MW3", "C2_DTLZ2", "ZDT1", "RWMOP13"])
@pytest.mark.parametrize("algorithm", list(map(lcmoea.get_algorithm, STEADY)), ids=STEADY)
def test_each_run_is_what_it_is_alone(name, algorithm):
    problem, sizes = lcmoea.get_problem(name), {"pop_size": 12, "max_evals": 233, "snapshots": 4}
    for seed, result in enumerate(side_by_side(problem, algorithm, range(3), **sizes)):
        alone = lcmoea.minimize(problem, algorithm, seed=seed, **sizes)
        assert (result.status, result.n_failed) == (alone.status, alone.n_failed)
        for ours, theirs in zip(result.history, alone.history, strict=True):
            assert ours.n_evals == theirs.n_evals
            for table in "XFG":
                one, other = getattr(ours.population, table), getattr(theirs.population, table)
                assert one.tobytes() == other.tobytes()


def test_runtime_is_what_the_run_would_take_alone(monkeypatch):
    """On this clock a call takes 10 seconds and one more a solution, and nothing else counts."""
    costs, evaluate = [], MW3.evaluate_table
    monkeypatch.setattr(run_clock, "seconds", lambda: float(sum(costs)))
    monkeypatch.setattr(
        MW3, "evaluate_table", lambda self, X: costs.append(10 + len(X)) or evaluate(self, X)
    )
    sizes = {"pop_size": 12, "max_evals": 300}
    results = side_by_side(MW3(), lcmoea.get_algorithm("CMOEAD"), range(5), **sizes)
    n_calls = len(costs)
    alone = lcmoea.minimize(MW3(), "CMOEAD", **sizes)
    assert [result.runtime for result in results] == [alone.runtime] * 5
    assert n_calls < 1.1 * (len(costs) - n_calls)


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_files_are_those_of_runs_alone_and_resume_one_by_one(tmp_path, jobs):
    spec = SMALL | {"runs": 6}
    run_study(spec | ALONE, tmp_path / "alone", jobs=1)
    run_study(spec | ALONE, tmp_path / "Data", jobs=1, runs=3)
    next((tmp_path / "Data").rglob("*_2.mat")).unlink()
    before = contents(tmp_path / "Data")
    assert run_study(spec, tmp_path / "Data", jobs=jobs).n_new == 4
    assert before.items() <= contents(tmp_path / "Data").items()
    assert (estimated(tmp_path / "alone"), estimated(tmp_path / "Data")) == ([], [2, 4, 5, 6])
    assert outcomes(tmp_path / "Data") == outcomes(tmp_path / "alone")


def test_a_table_of_runtime_says_which_times_are_estimates(tmp_path):
    def notes(table):
        return [note for note in table.notes if "estimate" in note]

    assert not notes(run_study(SMALL | ALONE, tmp_path, jobs=1, runs=1).table)
    assert not notes(run_study(SMALL, tmp_path, jobs=1).table)
    [note] = notes(compare(tmp_path, metric="runtime"))
    assert note.startswith("3 runs of CMOEAD")
    assert notes(run_study(SMALL | ALONE, tmp_path, jobs=1).table) == [note]


def test_an_estimate_stays_marked_in_a_per_run_file_and_in_show(cli):
    run_study(SMALL | ALONE, "Data", jobs=1, runs=1)
    run_study(SMALL, "Data", jobs=1, runs=3)
    cli("compare", "Data", "--metric", "Feasible_rate", "--per-run", "runs.csv")
    records = read_records("runs.csv")
    assert [run.runtime_is_estimated for run in records] == [False, True, True]
    assert records == read_records("Data")
    assert compare("runs.csv", metric="runtime").notes[-1].startswith("2 runs of CMOEAD")
    shown = [cli("show", f"Data/CMOEAD/CMOEAD_MW3_M2_D15_{n}.mat").out for n in (1, 2)]
    assert ["(an estimate)" in text for text in shown] == [False, True]


@pytest.mark.parametrize("culprit", ["problem", "algorithm"])
def test_a_failure_costs_only_its_run(tmp_path, monkeypatch, culprit):
    from lcmoea.operators.decomposition import Brood

    run_study(SMALL, tmp_path / "whole", jobs=1)
    fatal = load(next((tmp_path / "whole").rglob("*_3.mat"))).population.X[0]

    def checked(X):
        if (fatal == X).all(axis=1).any():
            raise ArithmeticError("a fatal solution")
        return X

    evaluate, child = MW3.evaluate_table, Brood.child
    if culprit == "problem":
        monkeypatch.setattr(MW3, "evaluate_table", lambda self, X: evaluate(self, checked(X)))
    else:
        monkeypatch.setattr(Brood, "child", lambda *given: checked(child(*given)))
    [(path, reason)] = run_study(SMALL, tmp_path / "Data", jobs=1).failures.items()
    assert path.name.endswith("_3.mat")
    assert "a fatal solution" in reason
    assert estimated(tmp_path / "Data") == [1, 2, 4]
    assert outcomes(tmp_path / "Data").items() <= outcomes(tmp_path / "whole").items()
    assert len(contents(tmp_path / "Data-unfinished")) == 1


def test_a_run_that_kills_its_worker_takes_no_other_with_it(tmp_path, monkeypatch, caplog):
    def execute(group):
        return os._exit(3) if any(job.number == 2 for job in group) else work.execute(group)

    monkeypatch.setattr(local, "execute", execute)
    monkeypatch.setattr(local, "_ATTEMPTS", 1)
    report = run_study(SMALL, tmp_path, jobs=2)
    assert [path.stem[-1] for path in report.failures] == ["2"]
    assert report.n_finished == 3
    assert "trying each run alone" in caplog.text


def test_users_code_and_generational_algorithms_run_alone(tmp_path):
    class Mine(type(lcmoea.get_algorithm("CMOEAD"))):
        pass

    spec = {"algorithms": ["NSGAII", Mine(), "CMOEAD"], "problems": ["MW3", own_problem(tmp_path)]}
    shared = [cell for cell in plan_of(SMALL | spec).cells if cell.side_by_side]
    assert [(cell.column.label, cell.row.name) for cell in shared] == [("CMOEAD", "MW3")]


@pytest.mark.parametrize(
    ("keys", "n_workers", "sizes"),
    [
        ({"runs": 30}, 1, [15, 15]),
        ({"runs": 10}, 2, [5, 5]),
        ({"runs": 10}, 8, [2, 2, 1, 1, 1, 1, 1, 1]),
        ({"runs": 10, "algorithms": STEADY[:3]}, 2, [10, 10, 5, 5]),
        ({"runs": 4, "algorithms": ["PPS", "NSGAII"]}, 2, [2, 1, 1, 2, 1, 1]),
        ({"runs": 2, "N": 4000, "max_fe": 8000}, 1, [1, 1]),
    ],
)
def test_groups_keep_every_worker_busy(tmp_path, keys, n_workers, sizes):
    assert list(map(len, groups(SMALL | keys, tmp_path, n_workers))) == sizes


def test_every_run_is_dealt_once_however_workers_come_and_go(tmp_path):
    rng = np.random.default_rng(0)
    for runs in (1, 7, 16, 41):
        plan = plan_of(SMALL | {"algorithms": [*STEADY, "NSGAII"], "runs": runs})
        backlog = Backlog(plan, tmp_path)
        dealt = iter(lambda backlog=backlog: backlog.take(int(rng.integers(1, 9))), ())
        identities = sorted(job.identity for job in itertools.chain(*dealt))
        assert identities == sorted(job.identity for job in plan.jobs())
