"""An exam with a secret planted in each of its parts, and the phases that it goes through."""

from django.utils import timezone

from courses.models import Kind, Role
from exams.grading import grade_finished
from exams.papers import ensure_papers
from grading.gradebook.overriding import override
from grading.gradebook.targets import Target
from grading.models import MarkQuery
from grading.problem_sets import problem_set_for
from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from grading.rubrics import mark_written
from grading.scripts import hand_in
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import DAY, MINUTE, attempt_of, change, exam, person, sitting_of
from tests.grading.regrades.shaft import finish

HOIST = """\
format: 1
id: tapirs/hoist
title: The zebra hoist
statement: A quagga pulls with {{ x }}.
tables:
  ropes:
    title: Ropes for an ibex
    columns: {size: {label: Size}, k: {label: Factor}}
    rows: |
      thin, 1
      thick, 2
given:
  x: {label: Pull, unit: N, one_of: [613.7, 827.3]}
steps:
  y:
    ask: Load on the okapi
    unit: N
    formula: KEY
    mistakes:
      - {formula: SLIP, says: Mind the narwhal.}
  z: {ask: Twice the load, unit: N, formula: 2 * y}
  why:
    ask: Why is it safe?
    rubric: [Names the wombat]
    answer: Because of the dugong.
"""
ESSAY = "It is stout."
# By the pull: what the student types, which is 100 more, and the other key, which is 200 less.
TYPED, OTHER_KEY = {613.7: "713.7", 827.3: "927.3"}, {613.7: "413.7", 827.3: "627.3"}


def hoist(key, slip):
    return HOIST.replace("KEY", key).replace("SLIP", slip)


class Hall:
    """The classmate has a make-up still to sit, so there is never anything for them to see."""

    def __init__(self, course, kind):
        self.course, self.instructor = course, person("instructor", course, Role.INSTRUCTOR)
        self.student, self.classmate = person("student", course), person("classmate", course)
        bank = Bank.objects.create(title="Private", owner=self.instructor)
        self.version = add_version(bank, hoist("x + 100", "x - 200"))
        code = "" if kind == Kind.PAPER_EXAM else "marmoset"
        self.exam = exam(course, self.version, kind=kind, access_code=code)
        self.attempt = attempt_of(self.exam, self.student)
        self.other = attempt_of(self.exam, self.classmate)
        self.exam.extensions.create(
            student=self.classmate, due_at=timezone.now() + 9 * DAY, reason="Bitten by a gecko"
        )
        if self.exam.is_on_paper:
            ensure_papers(self.exam, 1)
        self.is_right = True

    def secrets(self):
        """In the order that they may come out."""
        pull, other_pull = self.attempt.givens["x"], self.other.givens["x"]
        return {
            "problem": ["zebra", "quagga", "okapi", "ibex", "tapirs", str(pull)],
            "score": ["pangolin", "2.37"],
            "marks": [
                '"verdict":"wrong"',
                'data-verdict="wrong"',
                "narwhal",
                "lemur",
                "ocelot",
                "aardvark",
            ],
            "solution": ["wombat", "dugong", OTHER_KEY[pull]],
            "never": ["marmoset", "gecko", str(other_pull), OTHER_KEY[other_pull]],
        }

    def make_wrong(self):
        """The key changes and the typing does not, so that nothing else can differ."""
        change(self.version, source=hoist("x - 200", "x + 100"))
        self.is_right = False

    def draft(self):
        change(self.exam, published_at=None)

    def upcoming(self):
        change(self.exam, opens_at=timezone.now() + 10 * MINUTE)

    def open(self):
        pass

    def sit(self):
        script = {"y": TYPED[self.attempt.givens["x"]], "why": ESSAY}
        if self.exam.is_on_paper:
            hand_in({self.attempt.pk: script}, by=self.instructor)
        saved = {} if self.exam.is_on_paper else script
        # With an id of its own choosing, it has the same one when it is made again.
        self.sitting = sitting_of(self.exam, self.student, saved, pk=1)

    def submit(self):
        change(self.sitting, submitted_at=timezone.now())
        if self.exam.is_on_paper:
            change(self.sitting, graded_at=timezone.now())

    def close(self):
        now = timezone.now()
        change(self.exam, opens_at=now - 2 * DAY, due_at=now - DAY)

    def grade(self):
        grade_finished(self.exam)
        self.attempt = attempt_of(self.exam, self.student)
        if not self.is_right:
            why = self.attempt.variant.problem.asked["why"]
            mark = {"answer": ESSAY, "criteria_met": [], "comment": "Ask a lemur."}
            mark_written(self.attempt, why, self.instructor, **mark)
        self.override()

    def override(self):
        if not self.is_right:
            self._set_points()
        item, void = self.exam.items.get(), Change(void_steps=["why"])
        finish(apply(item, void, self.instructor, "An aardvark", preview(item, void).stamp))

    def _set_points(self):
        own = problem_set_for(self.exam, self.student)
        step = Target(self.exam, self.student, own, self.attempt, "z")
        override(step, self.instructor, points=0.83, reason="For the ocelot")
        whole = Target(self.exam, self.student, own)
        override(whole, self.instructor, points=2.37, reason="For the pangolin")
        query = MarkQuery.objects.create(**step.key, state=MarkQuery.State.REPLIED)
        query.messages.create(author=self.instructor, is_reply=True, text="See the lemur.")

    def release(self):
        change(self.exam, marks_released_at=timezone.now())

    def solutions(self):
        change(self.exam, solutions_released_at=timezone.now())

    def withdraw(self):
        change(self.exam, marks_released_at=None)

    def reopen(self):
        change(self.sitting, submitted_at=None, graded_at=None)

    def make_up(self):
        self.exam.extensions.create(student=self.student, due_at=timezone.now() + DAY)
