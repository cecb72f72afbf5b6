import pytest

from solver.errors import ProblemError, SolverError
from solver.loading import load_file, load_problem
from solver.variants import draw
from tests.samples import WINCH, problem_of


@pytest.mark.parametrize(
    ("old", "new", "place", "cause"),
    [
        ("m * T", "m * Z", "line 23, step D", "“Z” is not a given or an earlier step"),
        ("m * T", "m * v", "line 23, step D", "“v” is not a given or an earlier step"),
        ("m * T", "m T", "line 23, step D", "needs its *"),
        ("m * T", "m > T", "line 23, step D", "is a condition"),
        ("formula: m * T", "formla: m * T", "line 23, step D", "Did you mean “formula”"),
        ("    formula: m * T\n", "", "line 20, step D", "exactly one of formula and solve"),
        ("formula: m * T", "solve: D == m * T", "line 20, step D", "“between” go together"),
        ("unit: m/s", "unit: m/sek", "line 26, step v", "“sek” is not a known unit"),
        ("unit: m/s", "unit: m//s", "line 26, step v", "is not a unit"),
        ("tolerance: exact", "tolerance: tight", "line 19, step m", "A tolerance is"),
        ("accept: m in", "accept: m among", "line 18, step m", "cannot stand"),
        ("W * sin(20)", "W * sin(x)", "line 37, step R", "“x” is not"),
        ("  W:\n", "  v:\n", "line 28", "already used"),
        ("  W:\n", "  P:\n", "line 28, step P", "already the name of a given"),
        ("  W:\n", "  pi:\n", "line 28, step pi", "a word of the formula language"),
        ("[5, 25], by: 0.5", "[25, 5], by: 0.5", "line 6, given P", "lower bound"),
        ("by: 0.5", "by: 0", "line 6, given P", "greater than zero"),
        ("by: 0.5", "by: half", "line 6, given P", "must be a number"),
        ("{{ P }}", "{{ W }}", "line 4", "is not a given"),
        ("format: 1", "format: 2", "line 1", "must be 1"),
        ("samples/winch", "winch", "line 2", "chapter/name"),
        ("title: A winch pinion\n", "", "line 1", "“title” is missing"),
        ("ask: Pitch diameter", "ask: Pitch: diameter", "line 21", "not valid YAML"),
        ("ask: Pitch diameter", "ask: !!python/name:os.system ''", "line 21, step D", "text"),
        ("steps:", "require:\n  - v + 1\nsteps:", "line 10, condition 1", "must be a condition"),
        ("steps:", "examples:\n  - expect: {Q: 1}\nsteps:", "line 10, example 1", "not a step"),
    ],
)
def test_a_fault_names_its_file_line_and_step(old, new, place, cause):
    with pytest.raises(ProblemError) as refusal:
        load_problem(WINCH.replace(old, new), "winch.yaml")
    assert f"winch.yaml, {place}: " in str(refusal.value)
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    "text", ["", "- 1", "plain words", "[" * 5000, "a: 2026-13-45", "%YAML 9.9\n---\na: 1", "a: \0"]
)
def test_what_is_no_problem_at_all_is_refused(text):
    with pytest.raises(ProblemError, match=r"^bad\.yaml, line 1"):
        load_problem(text, "bad.yaml")


def test_a_pick_must_come_from_its_options():
    with pytest.raises(ProblemError, match="“rack” is not among the options"):
        problem_of({"a": {"formula": "'gear' if 1 < 2 else 'rack'", "options": ["gear", "worm"]}})


def test_something_must_be_asked():
    with pytest.raises(ProblemError, match="needs an “ask”"):
        problem_of({"a": {"formula": "1", "ask": None}})


def test_yaml_1_2_numbers_and_words():
    problem = load_problem(
        WINCH.replace("given:", "given:\n  E: {value: 2.1e5}\n  oiled: {value: no}")
    )
    givens = draw(problem, 0)
    assert (givens["E"], givens["oiled"]) == (210000, "no")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_as_editors_save_it(tmp_path, encoding, line_end):
    path = tmp_path / "winch.yaml"
    text = WINCH.replace("A winch pinion", "Ritzel, 20°").replace("\n", line_end)
    path.write_bytes(text.encode(encoding))
    problem = load_file(path)
    assert problem.title == "Ritzel, 20°"
    assert problem.steps["D"].place.line == 20


def test_a_code_page_is_not_guessed(tmp_path):
    path = tmp_path / "winch.yaml"
    path.write_bytes(WINCH.replace("A winch pinion", "20°").encode("cp1252"))
    with pytest.raises(SolverError, match=r"line 3: .* Save the file as UTF-8"):
        load_file(path)


def test_a_huge_file_is_refused(tmp_path):
    path = tmp_path / "winch.yaml"
    path.write_text(WINCH + "#" * 200_000)
    with pytest.raises(SolverError, match="limit of 200,000 bytes"):
        load_file(path)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("m * T", "2001-13-45", "line 23: .*in quotes"),
        ("unit: m/s", "unit: N-m", r"Did you mean “N\*m”"),
        ("unit: m/s", "unit: Nm", r"Did you mean “N\*m”"),
    ],
)
def test_the_advice_fits_the_fault(old, new, told):
    with pytest.raises(ProblemError, match=told):
        load_problem(WINCH.replace(old, new))
