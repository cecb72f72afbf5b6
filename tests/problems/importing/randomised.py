"""Calculated and Formulas questions in Moodle XML, and the ways to try their variants."""

from grading.marking import mark_script
from solver.notation import Notation
from solver.variants import worked_draw
from tests.problems.importing.quizzes import entry_of, problem_in, text


def fields(**tags):
    return "".join(f"<{tag}><text><![CDATA[{it}]]></text></{tag}>" for tag, it in tags.items())


def dataset(name, values, low=1, high=10, decimals=1, status="private", distribution="uniform"):
    items = "".join(
        f"<dataset_item><number>{row}</number><value>{value}</value></dataset_item>"
        for row, value in enumerate(values, start=1)
    )
    keys = fields(
        status=status,
        name=name,
        distribution=distribution,
        minimum=low,
        maximum=high,
        decimals=decimals,
    )
    return (
        f"<dataset_definition>{keys}<itemcount>{len(values)}</itemcount>"
        f"<dataset_items>{items}</dataset_items></dataset_definition>"
    )


def formula(written, fraction=100, tolerance=0.01, kind=1, feedback="", display=1, length=2):
    return (
        f'<answer fraction="{fraction}"><text><![CDATA[{written}]]></text>'
        f"<tolerance>{tolerance}</tolerance><tolerancetype>{kind}</tolerancetype>"
        f"<correctanswerformat>{display}</correctanswerformat>"
        f"<correctanswerlength>{length}</correctanswerlength>{text('feedback', feedback)}</answer>"
    )


def calculated(datasets, *parts, kind="calculated", **keys):
    definitions = f"<dataset_definitions>{''.join(datasets)}</dataset_definitions>"
    return entry_of(kind, *parts, definitions, **keys)


def part(answer, correctness="_relerr < 0.01", **tags):
    return f"<answers>{fields(answer=answer, correctness=correctness, **tags)}</answers>"


def formulas(random, variables, *parts, **keys):
    return entry_of("formulas", fields(varsrandom=random, varsglobal=variables), *parts, **keys)


class Variant:
    def __init__(self, problem, seed=0):
        self.problem, self.values = problem, worked_draw(problem, seed)
        self.givens = {name: self.values[name] for name in problem.givens}

    def __getitem__(self, name):
        return self.values[name]

    def filled(self, prose):
        return Notation().filled(prose, self.problem, self.givens)

    def marks(self, *typed):
        """For the asked steps in order. None leaves one blank."""
        pairs = zip(self.problem.asked, typed, strict=True)
        answers = {name: str(it) for name, it in pairs if it is not None}
        return list(mark_script(self.problem, self.givens, answers).values())

    def verdicts(self, *typed):
        return [mark.verdict.value for mark in self.marks(*typed)]

    def credit(self, typed):
        return self.marks(typed)[0].credit


def variants(entry, count=20):
    problem = problem_in(entry)
    return [Variant(problem, seed) for seed in range(count)]
