"""The manual's code runs, and its links lead somewhere."""

import re
import shlex
import subprocess
import sys
from pathlib import Path
from types import ModuleType

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"
RESULTS = ROOT / "benchmarks" / "results"
BLOCK = re.compile(r"(<!-- not run -->\n)?```(\w*)\n(.*?)```", re.DOTALL)
FILE = re.compile(r"# (\w+\.(?:py|toml))\n")  # A block that the reader saves under this name.


def blocks(page):
    found = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [
        (kind, code)
        for skip, kind, code in found
        if not skip and (kind in ("python", "sh") or FILE.match(code))
    ]


def with_marks(page):
    needs_octave = any(re.search(r"--verify|\.m\b", code) for _, code in blocks(page))
    return pytest.param(page, id=page.name, marks=[pytest.mark.octave] if needs_octave else [])


def follow(page, cli, monkeypatch):
    """Do what a reader of the page does, and return the variables of the session."""
    monkeypatch.setitem(sys.modules, "__main__", script := ModuleType("__main__"))
    for kind, code in blocks(page):
        if file := FILE.match(code):
            Path(file[1]).write_text(code, encoding="utf-8")
        if kind == "python":
            exec(compile(code, page.name, "exec"), vars(script))
        if kind != "sh":
            continue
        for line in code.replace("\\\n", " ").splitlines():
            program, *arguments = shlex.split(line, comments=True)
            assert program == "lcmoea", f"mark the block of {line!r} as not run"
            outcome = cli(*arguments)
            assert outcome.status == 0, (line, outcome)
    return script


@pytest.mark.parametrize(
    "page", [with_marks(page) for page in PAGES if blocks(page) and page != TUTORIAL]
)
def test_the_code_of_a_page_runs_in_order(page, cli, monkeypatch):
    follow(page, cli, monkeypatch)


def test_the_tutorial_gets_past_crashes_and_hangs_to_a_better_beam(cli, monkeypatch):
    session = follow(TUTORIAL, cli, monkeypatch)
    journal = session.lcmoea.read_journal("beam.sqlite")
    designs = session.problem.to_designs(journal.population.X)
    assert designs[0] == session.known
    assert len({tuple(design.values()) for design in designs}) == len(designs) == 108
    hanging = [row for row, each in enumerate(designs) if each["width"] > 1.25 * each["height"]]
    assert {journal.errors[row].partition(":")[0] for row in hanging} == {"Timeout"}
    assert any("mesh" in error for error in journal.errors.values())
    assert session.today.F.round().tolist() == [[66, 1188]]
    mass, stiffness = session.more.best.F.T
    assert ((mass < 66) & (stiffness > 1188)).any()
    assert session.more.best.F.tolist() != session.result.best.F.tolist()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(
    "page", [*PAGES, *sorted(RESULTS.glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def printed_by(script, *arguments):
    command = [sys.executable, ROOT / "benchmarks" / script, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize(
    ("name", "command"),
    [
        ("reproduction.md", ["reproduction.py", "--rows"]),
        ("plus.md", ["plus_tables.py", "--rows"]),
        ("competitors.md", ["competitor_evidence.py"]),
    ],
)
def test_a_file_of_long_tables_is_what_its_script_prints(name, command):
    assert (RESULTS / name).read_text(encoding="utf-8") == printed_by(*command)


@pytest.mark.parametrize("script", ["reproduction.py", "plus_tables.py"])
def test_the_tables_of_results_are_those_of_the_recorded_runs(script):
    printed = printed_by(script)
    tables = [part.strip() for part in printed.split("\n\n") if part.startswith("|")]
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert tables
    assert [table for table in tables if table not in manual] == []
