"""The columns of an exam's answer sheet."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import prefetch_related_objects

from courses.models import Assignment
from courses.rosters.reading.names import words_of
from exams.models import Paper
from grading.marking.sheets.headings import name_and_unit
from solver.delimited import Record
from solver.problem import Asked, Step

CODE, NAME, STUDENT_ID, WRITTEN_BY = ABOUT_A_PAPER = ("Code", "Name", "Student ID", "Written by")
_CALLED = {
    **dict.fromkeys(("code", "papercode"), CODE),
    **dict.fromkeys(("name", "studentname", "fullname"), NAME),
    **dict.fromkeys(("studentid", "id"), STUDENT_ID),
    "writtenby": WRITTEN_BY,
}
# Without the Q, a spreadsheet would make a date of 2.4, and 1.1 of 1.10.
_STEP = re.compile(r"q ?0?([0-9]{1,3})[._ ]0?([0-9]{1,3})(?:[ _:]+(\w+))?", re.IGNORECASE)


class Box(NamedTuple):
    step: Asked
    decimal_comma: bool


class StepHeading(NamedTuple):
    label: str
    """Such as `2.4`."""
    name: str
    unit: str


class Layout:
    """Which step each paper has under each printed number. Pools make papers differ."""

    def __init__(self, exam: Assignment, papers: Iterable[Paper]) -> None:
        prefetch_related_objects([exam], "items__version")
        self._exam = exam
        self._asked = {item.pk: item.definition.asked for item in exam.items.all()}
        self.steps: dict[str, set[Asked]] = defaultdict(set)
        for paper in papers:
            for label, box in self.boxes_on(paper).items():
                self.steps[label].add(box.step)

    def boxes_on(self, paper: Paper) -> dict[str, Box]:
        return {
            f"{place}.{number}": Box(step, problem["decimal_comma"])
            for place, problem in enumerate(paper.problems, start=1)
            for number, step in enumerate(self._asked[problem["item"]].values(), start=1)
        }

    @property
    def labels(self) -> list[str]:
        return sorted(self.steps, key=lambda label: [*map(int, label.split("."))])

    def heading(self, label: str) -> str:
        """It names the step and its unit only where every paper agrees."""
        told = {self._named(step) for step in self.steps[label]}
        return f"Q{label} {told.pop()}" if len(told) == 1 else f"Q{label}"

    def _named(self, step: Asked) -> str:
        unit = step.unit if isinstance(step, Step) and not self._exam.require_unit else None
        return f"{step.name} ({unit.text})" if unit else step.name


def meaning_of(heading: str) -> str | StepHeading | None:
    """One of `ABOUT_A_PAPER`, or a step."""
    written, unit = name_and_unit(heading)
    if found := _STEP.fullmatch(written):
        return StepHeading(f"{int(found[1])}.{int(found[2])}", found[3] or "", unit)
    return _CALLED.get("".join(words_of(written[:100])))


def is_header(record: Record) -> bool:
    meanings = [meaning_of(heading) for heading in record.cells[:1000] if heading]
    return CODE in meanings and any(isinstance(one, StepHeading) for one in meanings)
