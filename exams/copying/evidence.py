"""Sets a finding out step by step, for an instructor to judge."""

from collections.abc import Mapping
from typing import Any

from accounts.models import User
from courses.models import AssignmentItem
from exams.copying.detector import Detector, Finding
from exams.copying.scripts import Holder, Scripts, StoredWork
from grading.models import StepMark
from solver.images import REFERENCE
from solver.notation import Notation
from solver.problem import Step

MOST_NAMED = 10
"""Of the sources that fit equally."""


def evidence_for(
    who: Holder,
    finding: Finding[Holder],
    scripts: Scripts,
    detector: Detector[Holder],
    items: Mapping[int, AssignmentItem],
) -> dict[str, Any]:
    named, best = finding.sources[:MOST_NAMED], scripts[finding.sources[0]]
    users = User.objects.in_bulk([it.student_id for it in named if it.student_id])
    problems = []
    for number in sorted({number for number, _ in finding.matches}):
        work, source, variants = scripts[who][number], best[number], detector.variants(number)
        steps = _steps(work, source, Notation(items[number].assignment.course.decimal_comma, 4))
        for step in steps:
            if (number, name := step["name"]) in finding.matches:
                fitting = variants.fitting(name, work.misses[name], source.key[name])
                step |= {"match": _kind(work, name), "share": len(fitting) / len(variants)}
        problems.append({"number": number, "title": work.problem.title, "steps": steps})
    return {
        "sources": [
            {
                "student_id": it.student_id,
                "name": str(users[it.student_id]) if it.student_id else None,
                "paper": it.paper,
                "has_script": any(work.marks for work in scripts[it].values()),
            }
            for it in named
        ],
        "equal_sources": len(finding.sources),
        "matches": len(finding.matches),
        "mistakes": finding.mistakes,
        "problems": problems,
    }


def _kind(work: StoredWork, name: str) -> str:
    if name in work.clues:
        return "unexplained"
    return "named_slip" if work.marks[name].diagnosis else "follow_through"


def _steps(work: StoredWork, source: StoredWork, notation: Notation) -> list[dict[str, Any]]:
    problem, typed, source_typed = work.problem, _typed(work), _typed(source)

    def answer(whose: StoredWork, step: Step) -> str:
        text = notation.text(whose.key[step.name], step.unit) if step.name in whose.key else ""
        return text.replace("\N{NO-BREAK SPACE}", " ")  # In a narrow column, the unit goes below.

    return [
        {
            "name": name,
            "number": problem.numbers[name],
            "ask": notation.filled(_described(step.ask or ""), problem, work.givens),
            "typed": typed.get(name, ""),
            "verdict": work.marks[name].verdict if name in work.marks else "blank",
            "own_answer": answer(work, step),
            "source_answer": answer(source, step),
            "source_typed": source_typed.get(name, ""),
            "match": None,
            "share": None,
        }
        for name, step in problem.asked.items()
        if isinstance(step, Step)
    ]


def _described(prose: str) -> str:
    """A report is stored, so it holds each image's description and not its bytes."""
    return REFERENCE.sub(r"\\[\1\\]", prose)


def _typed(work: StoredWork) -> dict[str, str]:
    return dict(StepMark.objects.filter(marking=work.marking_id).values_list("step", "typed"))
