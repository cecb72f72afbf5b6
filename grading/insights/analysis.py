"""How a class did on each problem of an assignment."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from courses.models import Assignment, AssignmentItem
from grading.insights.cohort import Cohort, Score
from grading.insights.errors import Outcome, StepWork, Work, over_retries, work_in
from grading.insights.measures import (
    Discrimination,
    Spread,
    difficulty_in_words,
    discrimination_of,
    spread_of,
)
from grading.insights.slips import SlipCount, for_the_class, is_explained, slips_at
from problems.rendering import Prose
from solver.problem import Asked, Problem
from solver.questions import Written


@dataclass(frozen=True)
class StepReport:
    name: str
    number: int
    ask: Prose
    is_written: bool
    outcomes: Mapping[str, int]
    """Everyone who started the problem has one `Outcome` here."""
    first_errors: int
    first_errors_mended: int
    slips: list[SlipCount]
    unexplained: int
    """Students whose error here fits no known slip."""

    @property
    def first_errors_standing(self) -> int:
        return self.first_errors - self.first_errors_mended

    @property
    def errors(self) -> int:
        return self.outcomes[Outcome.MENDED] + self.outcomes[Outcome.WRONG]

    @property
    def answered(self) -> int:
        return self.errors + self.outcomes[Outcome.RIGHT] + self.outcomes[Outcome.CARRIED]


@dataclass(frozen=True)
class ProblemReport:
    item: AssignmentItem
    given_to: int
    started: int
    steps: list[StepReport]
    faultless: int
    unfinished: int
    """With no error so far, but with a step left blank or awaiting marking."""
    awaiting_marking: int
    spread: Spread
    discrimination: Discrimination

    @property
    def slips(self) -> list[SlipCount]:
        found = (slip for step in self.steps for slip in step.slips)
        return sorted(found, key=lambda slip: -slip.students)

    @property
    def worst_step(self) -> StepReport | None:
        erred = (step for step in self.steps if step.first_errors)
        return max(erred, key=lambda step: step.first_errors, default=None)

    @property
    def longest_bar(self) -> int:
        return max(self.faultless, self.unfinished, *(step.first_errors for step in self.steps))

    @property
    def unexplained(self) -> int:
        return sum(step.unexplained for step in self.steps)

    @property
    def difficulty_in_words(self) -> str:
        return "" if self.spread.mean is None else difficulty_in_words(self.spread.mean)


@dataclass(frozen=True)
class AssignmentReport:
    assignment: Assignment
    students: int
    started: int
    awaiting_marking: int
    spread: Spread
    problems: list[ProblemReport]


def report_on(assignment: Assignment, cohort: Cohort) -> AssignmentReport:
    items = list(assignment.items.select_related("version", "pool"))
    scores, work = cohort.scores(assignment), work_by_item(cohort, [assignment])
    totals = list(
        cohort.sets([assignment]).exclude(points=None).values_list("points", "points_pending")
    )
    out_of = assignment.out_of
    final = [points / out_of for points, pending in totals if points is not None and not pending]
    return AssignmentReport(
        assignment,
        students=cohort.members.count(),
        started=len(totals),
        awaiting_marking=len(totals) - len(final),
        spread=spread_of(final),
        problems=[_problem(item, items, scores, work[item.pk]) for item in items],
    )


def work_by_item(cohort: Cohort, assignments: Sequence[Assignment]) -> defaultdict[int, list[Work]]:
    """One for each student who has checked something."""
    checked = cohort.attempts(assignments).exclude(marking=None)
    # Listed first: an attempt whose first check came between the two would seem faultless.
    listed = list(checked.order_by("retry").values_list("pk", "item", "problem_set"))
    work, tried = work_in(checked), defaultdict[tuple[int, int], list[Work]](list)
    for attempt, item, problem_set in listed:
        tried[item, problem_set].append(work[attempt])
    found: defaultdict[int, list[Work]] = defaultdict(list)
    for (item, _), attempts in tried.items():
        found[item].append(over_retries(attempts))
    return found


def step_reports(problem: Problem, class_work: Sequence[Work]) -> list[StepReport]:
    by_step, firsts = defaultdict[str, list[StepWork]](list), Counter[tuple[str, Outcome]]()
    for work in class_work:
        for name, step in work.items():
            by_step[name].append(step)
        if first := next((n for n in problem.asked if n in work and work[n].is_error), None):
            firsts[first, work[first].outcome] += 1
    return [
        _step(problem, step, by_step[name], len(class_work), firsts)
        for name, step in problem.asked.items()
        if name not in problem.voided
    ]


def _step(
    problem: Problem,
    step: Asked,
    flawed: list[StepWork],
    started: int,
    firsts: Counter[tuple[str, Outcome]],
) -> StepReport:
    outcomes = Counter(work.outcome for work in flawed)
    outcomes[Outcome.RIGHT] += started - len(flawed)
    erred = [work for work in flawed if work.is_error]
    return StepReport(
        step.name,
        problem.numbers[step.name],
        for_the_class(problem, step.ask or ""),
        is_written=isinstance(step, Written),
        outcomes={outcome.value: outcomes[outcome] for outcome in Outcome},
        first_errors=firsts[step.name, Outcome.MENDED] + firsts[step.name, Outcome.WRONG],
        first_errors_mended=firsts[step.name, Outcome.MENDED],
        slips=slips_at(problem, step, erred),
        unexplained=sum(not is_explained(step, work) for work in erred),
    )


def _problem(
    item: AssignmentItem,
    items: Sequence[AssignmentItem],
    scores: Mapping[int, Mapping[int, Score]],
    class_work: Sequence[Work],
) -> ProblemReport:
    steps, own = step_reports(item.definition, class_work), scores[item.pk]
    final = _final_shares(item, own)
    # While a problem is half marked, it would lift only those whose answers were marked first.
    others = [
        (other.points, scores[other.pk])
        for other in items
        if other != item and not any(score.is_pending for score in scores[other.pk].values())
    ]
    faultless = sum(
        all(step.outcome in (Outcome.RIGHT, Outcome.CARRIED) for step in work.values())
        for work in class_work
    )
    return ProblemReport(
        item,
        given_to=len(own),
        started=len(class_work),
        steps=steps,
        faultless=faultless,
        unfinished=len(class_work) - faultless - sum(step.first_errors for step in steps),
        awaiting_marking=sum(score.is_pending for score in own.values()),
        spread=spread_of(list(final.values())),
        discrimination=discrimination_of(
            list(final.values()), [_rest(problem_set, others) for problem_set in final]
        ),
    )


def _final_shares(item: AssignmentItem, scores: Mapping[int, Score]) -> dict[int, float]:
    """By set, for those who have started and have nothing there that awaits marking."""
    return {
        problem_set: points / item.points
        for problem_set, (points, is_pending) in scores.items()
        if points is not None and not is_pending
    }


def _rest(problem_set: int, others: Sequence[tuple[float, Mapping[int, Score]]]) -> float | None:
    """The share of the other problems in this set. One that was not started earns nothing."""
    earned = possible = 0.0
    for out_of, scores in others:
        if score := scores.get(problem_set):
            earned, possible = earned + (score.points or 0), possible + out_of
    return earned / possible if possible else None
