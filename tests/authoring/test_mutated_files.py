"""Whatever is done to a problem file, it is reported on, and one that passes can be used."""

import json
import re
from copy import deepcopy

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from authoring.review import review
from problems.display import given_rows, solution_steps
from problems.figures import shown_figures
from problems.printed_tables import printed
from problems.prompts import prompt_of
from problems.rendering import Prose, Variant
from solver.loading import load_problem
from solver.notation import Notation
from solver.variants import draw
from tests.manual import yaml_blocks

SOURCES = [
    block
    for page in ("problem-files.md", "figures.md")
    for block in yaml_blocks(page)
    if block.startswith("format:")
]
TREES = [YAML(typ="safe", pure=True).load(source) for source in SOURCES]
KEYS = sorted({key for source in SOURCES for key in re.findall(r"(\w+):", source)})

NUMBERS = [0, -1, 1, 2, 90, 0.5, 1e-320, 1e-99, 1e99, 1e308, 10**400, float("nan"), float("inf")]
TERMS = ["0", "1", "2", "90", "1e-300", "1e308", "pi", "'a'", "[1, 2]", "gear_modules.m", "(1 < 2)"]
FORMS = [
    *(f"(@) {sign} (#)" for sign in ("+", "-", "*", "/", "^", "<", "==", "in", "and")),
    *(f"{name}(@)" for name in ("sqrt", "exp", "ln", "tan", "asin", "floor", "min", "abs", "-")),
    *(f"{name}(@, #)" for name in ("round", "max", "next_up")),
    *("(#) * (@)", "(#) ^ (@)", "(@) if (@) > (#) else (#)", "[@, #]", "(@) * (#) * (#)"),
    *("nearest(gear_modules.m, m == @)", "lookup(gear_modules.m, m >= @)", "#"),
]
SCRAPS = [*"[]{}:,-'\"#|>?&*!%@\t\n\0\\$", "&a ", "*a", "<<: ", "!!set ", "---\n", "{{ P }}", "  "]
ODD_VALUES = st.recursive(
    st.sampled_from([None, True, "", "exact", "mm", "GPa^9", "degC", "%", *NUMBERS, *TERMS])
    | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3)
    ),
    max_leaves=4,
)
QUICKLY = settings(
    max_examples=100, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck)
)


def slots(tree):
    """Each list or mapping within, with each of its keys."""
    keys = tree if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else ()
    for key in keys:
        yield tree, key
        yield from slots(tree[key])


def assert_reported_or_usable(source):
    found = review(source)
    for finding in found:
        assert finding.message
        assert 1 <= finding.place.line <= len(source.splitlines()) + 2
    if any(finding.is_fault for finding in found):
        return
    problem = load_problem(source)
    variant = Variant(problem, draw(problem, 1), Notation())
    assert len(given_rows(variant)) == sum(not one.hidden for one in problem.givens.values())
    assert len(shown_figures(variant)) == len(problem.figures)
    assert [step.name for step in solution_steps(variant)] == list(problem.order)
    for text in problem.texts:
        Prose(text, variant).html()
    for step in problem.asked.values():
        prompt_of(variant, step)
    for table in problem.own_tables.values():
        printed(table, variant.notation)


@QUICKLY
@given(st.data())
def test_changed_text(data):
    source = data.draw(st.sampled_from(SOURCES))
    for _ in range(data.draw(st.integers(1, 3))):
        at, cut = data.draw(st.integers(0, len(source))), data.draw(st.integers(0, 12))
        source = source[:at] + data.draw(st.sampled_from(SCRAPS)) + source[at + cut :]
    assert_reported_or_usable(source)


@QUICKLY
@given(st.data())
def test_changed_keys_and_values(data):
    tree = deepcopy(data.draw(st.sampled_from(TREES)))
    for _ in range(data.draw(st.integers(1, 2))):
        (parent, key), (other, its) = (data.draw(st.sampled_from([*slots(tree)])) for _ in "ab")
        value = data.draw(ODD_VALUES | st.just(deepcopy(other[its])))
        how = data.draw(st.sampled_from(["change", "change", "add", "remove"]))
        if how == "remove":
            del parent[key]
        else:
            is_new = how == "add" and isinstance(parent, dict)
            parent[data.draw(st.sampled_from([its, *KEYS])) if is_new else key] = value
    assert_reported_or_usable(json.dumps(tree, indent=1))


@QUICKLY
@given(st.data())
def test_changed_formulas_and_numbers(data):
    tree = deepcopy(data.draw(st.sampled_from(TREES)))
    terms = st.sampled_from([*TERMS, *tree.get("given", ()), *tree["steps"]])
    places = [
        (parent, key)
        for parent, key in slots(tree)
        if key in ("formula", "accept", "solve", "expression")
        or (isinstance(parent[key], int | float) and key != "format")
    ]
    for _ in range(data.draw(st.integers(1, 3))):
        parent, key = data.draw(st.sampled_from(places))
        if isinstance(old := parent[key], str):
            form = data.draw(st.sampled_from(FORMS)).replace("#", data.draw(terms))
            left, sign, right = old.rpartition("==")
            parent[key] = left + sign + form.replace("@", right)
        else:
            parent[key] = data.draw(st.sampled_from(NUMBERS))
    assert_reported_or_usable(json.dumps(tree, indent=1))
