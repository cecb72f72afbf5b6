"""The reference holds every key with its default, and its examples are sound."""

import re

import pytest

from authoring.review import review
from solver import schema
from solver.figures.spec import FigureSpec
from solver.tables.spec import ColumnSpec, TableSpec
from tests.manual import page, yaml_blocks

SECTIONS = {
    "The problem": schema.ProblemSpec,
    "A given": schema.GivenSpec,
    "A worked step": schema.StepSpec,
    "A mistake": schema.WorkedMistakeSpec,
    "A mistaken expression": schema.MistakeSpec,
    "A choice": schema.ChoiceSpec,
    "A symbolic step": schema.SymbolicSpec,
    "A variable": schema.VariableSpec,
    "A written step": schema.WrittenSpec,
    "A criterion": schema.CriterionSpec,
    "An example": schema.ExampleSpec,
    "A table": TableSpec,
    "A column": ColumnSpec,
    "A figure": FigureSpec,
}


def definitions(spec):
    """The keys of each part of the file, whatever the part is called."""
    seen, waiting = set(), [spec]
    while waiting:
        kind = waiting.pop()
        if fields := getattr(kind, "model_fields", None):
            seen.add(frozenset(fields))
            waiting += [field.annotation for field in fields.values()]
        waiting += getattr(kind, "__args__", ())
    return seen


def test_every_part_of_the_file_has_a_section():
    assert {frozenset(it.model_fields) for it in SECTIONS.values()} == definitions(
        schema.ProblemSpec
    )


@pytest.mark.parametrize("heading", SECTIONS)
def test_a_section_has_each_key_with_its_default(heading):
    section = page("problem-files.md").partition(f"# {heading}\n")[2].partition("\n#")[0]
    stated = dict(re.findall(r"^\| `(\w+)` \| ([^|]+) \|", section, re.MULTILINE))
    fields = {it.alias or name: it for name, it in SECTIONS[heading].model_fields.items()}
    assert stated.keys() == fields.keys()
    for key, field in fields.items():
        assert (stated[key] == "Required") == field.is_required(), key
        if field.default in ([], {}):
            assert stated[key] == "None", key
        elif not field.is_required() and field.default is not None:
            assert stated[key] == f"`{str(field.default).lower().removesuffix('.0')}`", key


@pytest.mark.parametrize("source", yaml_blocks("problem-files.md"), ids=lambda it: it.split()[3])
def test_an_example_verifies_with_no_warning(source):
    assert [str(finding) for finding in review(source)] == []
