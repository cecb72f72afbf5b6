"""Each limit holds, at the figure that the manual states."""

import re

import pytest

from authoring import bounded, rehearsal
from authoring import review as reviewing
from authoring.checking import check
from authoring.review import review
from pitchline.cli import run
from problems.bundled import bundled_sources
from solver import backstop
from solver.effort import metered
from solver.errors import ProblemError
from solver.loading import load_problem
from solver.verify import findings
from tests.manual import page
from tests.samples import problem_text

STATED = {
    what: int(most.replace(",", ""))
    for what, most in re.findall(r"^\| ([^|]+) \| ([\d,]+) \|", page("limits.md"), re.MULTILINE)
}
X = {"x": {"range": [1, 2], "by": 0.0001}}
SIZES = list(range(1, 501))


def stated(start):
    (most,) = (most for what, most in STATED.items() if what.startswith(start))
    return most


def named(count, value):
    return {f"n{number}": value for number in range(count)}


def with_step(**keys):
    return problem_text({"y": keys})


def plain(given=None, **keys):
    return problem_text({"y": "1"}, given, **keys)


def table(rows=1, columns=1, **keys):
    lines = "\n".join(",".join([str(row)] * columns) for row in range(1, rows + 1))
    return {"title": "T", "columns": named(columns, {"label": "C"}), "rows": lines, **keys}


def formula_of(terms):
    return f"max({','.join('1' * (terms - 1))})"


LARGE = [
    ("Bytes in the file", lambda n: plain().ljust(n)),
    ("Bytes in the file", lambda n: f"{plain()} #{'é' * 50_000}".ljust(n - 50_000)),
    ("Givens", lambda n: plain(named(n, 1))),
    ("Givens", lambda n: problem_text(named(n, "1"))),
    ("Givens", lambda n: plain(require=["1 < 2"] * n)),
    ("Figures", lambda n: plain(figures=[{"kind": "journal"}] * n)),
    ("Tags", lambda n: plain(tags=["a"] * n)),
    ("Examples", lambda n: plain(examples=[{"expect": {"y": 1}}] * n)),
    ("Items in a list", lambda n: plain({"L": [1] * n})),
    ("Characters in a word", lambda n: plain({"w": "a" * n})),
    ("Characters in a word", lambda n: plain({"w": ["a" * n]})),
    ("Characters in a word", lambda n: plain(title="a" * n)),
    ("Characters in any other", lambda n: plain(statement="a" * n)),
    ("Cells in the Markdown", lambda n: plain(statement="a|b\n-|-" + "\nc" * ((n + 1) // 2 - 2))),
    ("Depth of braces", lambda n: plain(statement=f"${'{' * n}1{'}' * n}$")),
    ("Sum of the powers", lambda n: with_step(formula="1", unit="*".join(["GPa"] * n))),
    ("Characters in a formula", lambda n: with_step(formula="1." + "0" * (n - 2))),
    ("Depth of a formula", lambda n: with_step(formula="+".join("1" * n))),
    (
        "Names, numbers",
        lambda n: plain(
            named(19, {"formula": formula_of(500)}) | {"z": {"formula": formula_of(n - 9501)}}
        ),
    ),
    ("Mistakes", lambda n: with_step(formula="1", mistakes=[{"formula": "2", "says": "No"}] * n)),
    ("Mistakes", lambda n: with_step(expression="n0", variables=named(n, "a"))),
    ("Mistakes", lambda n: with_step(rubric=["a"] * n)),
    ("Points", lambda n: with_step(formula="1", points=n)),
    ("Words to pick", lambda n: with_step(formula="'n0'", options=list(named(n, 0)))),
    ("Options of", lambda n: with_step(answer="n0", options=list(named(n, 0)))),
    ("Characters in an option", lambda n: with_step(answer="b", options=["a" * n, "b"])),
    ("Tables", lambda n: plain(tables=named(n, table()))),
    ("Rows of", lambda n: plain(tables={"t": table(rows=n)})),
    ("Columns of", lambda n: plain(tables={"t": table(columns=n)})),
    ("Entries in", lambda n: plain(tables={"t": table(499, 40), "u": table(n - 499 * 40)})),
    ("Corrections", lambda n: plain(tables={"t": table(corrections=["a"] * n)})),
]


@pytest.mark.parametrize(("what", "made"), LARGE, ids=[what for what, _ in LARGE])
def test_a_file_loads_at_a_limit_and_not_past_it(what, made):
    most = stated(what)
    load_problem(made(most))
    with pytest.raises(ProblemError, match=f"{most:,}|{most}"):
        load_problem(made(most + 1))


def aliases(first, levels):
    lines = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]" for n in range(levels))
    return "\n".join([f"a0: &a0 {first}", *lines])


@pytest.mark.parametrize(
    ("what", "source"),
    [
        ("Keys and values", aliases("1", 9)),
        ("Bytes in the file", aliases("a" * 10_000, 2)),
        ("Depth of its lists", "a: " + "[" * 13 + "]" * 13),
        ("Characters printed", plain({"L": SIZES}, statement="{{ L }}" * 50)),
        ("Characters printed", problem_text({"y": "+".join(["min(L)"] * 40)}, {"L": SIZES})),
        (
            "Characters printed",
            plain({"w": "a" * 200, "L": {"formula": f"[{'w,' * 100}]"}}, statement="{{ L }}" * 6),
        ),
    ],
    ids=range(6),
)
def test_a_short_file_that_stands_for_much_is_refused(what, source):
    with pytest.raises(ProblemError, match=f" {stated(what):,}[ .]"):
        load_problem(source)


def test_an_alias_may_save_typing_but_not_hold_itself():
    start = "format: 1\nid: a/b\ntitle: T\nstatement: S\nsteps:\n"
    problem = load_problem(start + "  a: &a {ask: A, formula: 1}\n  b: {<<: *a, points: 2}")
    assert problem.points == 3
    with pytest.raises(ProblemError, match="line 6, step a: An alias cannot stand inside"):
        load_problem(start + "  a: &a {ask: *a}")


def test_the_limits_on_work_are_as_stated():
    assert [stated(f"To {it}") for it in ("load", "verify", "draw", "mark")] == [
        reviewing.MOST_TO_LOAD,
        reviewing.MOST_TO_VERIFY,
        rehearsal.MOST_TO_DRAW,
        rehearsal.MOST_TO_MARK,
    ]
    assert {stated(it) for it in ("Drawing", "Marking", "Setting out")} == {backstop.MOST_SECONDS}
    assert stated("Verifying") == reviewing.MOST_SECONDS
    assert tuple(map(stated, ("Seconds of proc", "Seconds by", "Megabytes"))) == bounded.LIMITS
    assert list(map(stated, ("Bytes of result", "Running", "Waiting", "Seconds of waiting"))) == [
        bounded.MOST_REPLY_BYTES,
        bounded.MOST_RUNNING,
        bounded.MOST_WAITING,
        bounded.SECONDS_TO_WAIT,
    ]


CHOICE = {"d": {"accept": "d in L and d > x", "tolerance": "exact"}}
COSTLY = {
    "equations after a choice": problem_text(
        CHOICE | {
            name: {"solve": f"{name}^3 + {name} == d * x", "between": [0, 100]}
            for name in named(20, None)
        },
        X | {"L": SIZES},
    ),
    "a table searched for each choice": problem_text(
        {"d": {"accept": "d in L and lookup(t.n1, n0 >= d * x / 4, n0 >= 1) > 110"}},
        X | {"L": SIZES},
        tables={"t": table(500, 2)},
    ),
    "rounding within long formulas": problem_text(
        {f"y{n}": {"formula": "+".join([f"y{n - 1}" if n else "x"] * 40), "ask": None}
         for n in range(5)} | {"z": "+".join(["y4"] * 40)},
        X,
    ),
}  # fmt: skip


@pytest.mark.parametrize("kind", COSTLY)
def test_a_small_but_costly_problem_is_a_fault_at_a_step(kind, monkeypatch):
    monkeypatch.setattr(reviewing, "MOST_TO_VERIFY", 3_000_000)  # So that it is soon reached.
    monkeypatch.setattr(rehearsal, "MOST_TO_MARK", 3_000_000)
    (finding,) = review(COSTLY[kind])
    assert finding.is_fault
    assert "over the limit of 3,000,000 operations" in finding.message
    assert finding.place.path[0] == "steps"


def test_the_site_and_the_command_give_one_verdict(tmp_path, capsys):
    sizes = {"accept": f"d in L and {'1 in L and ' * 8} d > 450 + x", "tolerance": "exact"}
    source = problem_text({"y": "x", "d": sizes}, X | {"L": SIZES})
    (tmp_path / "costly.yaml").write_text(source)
    (finding,) = check(source).findings
    assert (finding.is_fault, finding.path) == (True, ("steps", "d"))
    assert "operations" in finding.message
    assert run(["verify", str(tmp_path / "costly.yaml")]) == 1
    assert finding.message in capsys.readouterr().err


def test_the_count_owes_nothing_to_earlier_work():
    def operations():
        with metered() as meter:
            findings(load_problem(bundled_sources()["chain-drives/design-a-drive"]), 200)
        return meter.spent

    assert operations() == operations() > 0


def test_what_the_count_misses_is_stopped_by_the_clock(monkeypatch):
    monkeypatch.setattr(reviewing, "MOST_SECONDS", 0.01)
    (finding,) = review(COSTLY["equations after a choice"])
    assert "over the limit of 0.01 s" in finding.message
