"""One student's assignment, down to why each step got its mark. It holds the key: staff only."""

from dataclasses import dataclass, replace

from accounts.models import User
from grading.access import whole_attempts
from grading.gradebook import audit
from grading.gradebook.standing import Standing, standing_of, step_standing
from grading.gradebook.targets import Target
from grading.gradebook.tries import Event, events_of
from grading.models import Attempt, MarkQuery
from grading.scores import step_scores
from grading.sheet import Sheet, SheetStep, sheet_for
from problems.display import SolutionStep
from solver.bands import Band, reference_bands
from solver.notation import Notation
from solver.problem import Step


@dataclass(frozen=True)
class Key:
    """The right answer for the student's numbers, and for their own sound choices."""

    solved: SolutionStep
    band: Band | None = None
    """For a student who shows no other step."""
    band_text: str = ""
    off_by: str = ""
    """How the answer that counts lies from it, such as `2.5 % above`."""
    is_in_band: bool | None = None


@dataclass(frozen=True)
class StepRecord:
    target: Target
    shown: SheetStep
    key: Key
    events: list[Event]
    mark: Standing
    deductions: tuple[str, ...]
    query: MarkQuery | None

    @property
    def has_unchecked_text(self) -> bool:
        box = self.shown.box
        return box.awaits_check and all(event.typed != box.text for event in self.events[-1:])


@dataclass(frozen=True)
class AttemptRecord:
    attempt: Attempt
    sheet: Sheet
    steps: list[StepRecord]
    counts: bool
    """Of several attempts at one problem, only the one with most points does."""
    is_one_of_several: bool


@dataclass(frozen=True)
class Record:
    target: Target
    mark: Standing
    query: MarkQuery | None
    attempts: list[AttemptRecord]
    changes: list[audit.Change]


def record_of(whole: Target, viewer: User) -> Record:
    mine = {"assignment": whole.assignment, "student": whole.student}
    found = whole_attempts().filter(item__assignment=whole.assignment, student=whole.student)
    attempts = list(found.order_by("item__position", "pk").prefetch_related("marking__steps"))
    asked = MarkQuery.objects.filter(problem_set=whole.problem_set)
    queries = {(one.attempt_id, one.step): one for one in asked}
    records = []
    for attempt in attempts:
        rivals = [one for one in attempts if one.item_id == attempt.item_id]
        best = max(rivals, key=lambda one: (one.points is not None, one.points or 0, one.pk))
        sheet = sheet_for(attempt, viewer)
        steps = _steps(whole, attempt, sheet, queries)
        records.append(AttemptRecord(attempt, sheet, steps, attempt == best, len(rivals) > 1))
    changes = audit.changes_at(audit.trail_of(**mine))
    return Record(whole, standing_of(whole), queries.get((None, "")), records, changes)


def step_record(target: Target, viewer: User) -> StepRecord | None:
    """None for a whole score."""
    if target.attempt is None:
        return None
    steps = _steps(target, target.attempt, sheet_for(target.attempt, viewer), {})
    return next(one for one in steps if one.target.step == target.step)


def _steps(
    whole: Target, attempt: Attempt, sheet: Sheet, queries: dict[tuple[int | None, str], MarkQuery]
) -> list[StepRecord]:
    events, scores, keys = events_of(attempt), step_scores(attempt), _keys(attempt, sheet)
    latest = {one.step: one for one in attempt.overrides.select_related("made_by")}
    return [
        StepRecord(
            target=replace(whole, attempt=attempt, step=step.name),
            shown=step,
            key=keys[step.name],
            events=events[step.name],
            mark=step_standing(attempt, scores[step.name], latest.get(step.name)),
            deductions=scores[step.name].deductions,
            query=queries.get((attempt.pk, step.name)),
        )
        for step in sheet.steps
    ]


def _keys(attempt: Attempt, sheet: Sheet) -> dict[str, Key]:
    variant, solved = attempt.variant, {one.name: one for one in sheet.solution or ()}
    values = {**variant.givens, **{name: solved[name].value for name in variant.problem.steps}}
    # To the later steps a choice is a given. Its own formula would bring the model choice back.
    worked = {name: step for name, step in variant.problem.steps.items() if not step.accept}
    bands = reference_bands(replace(variant.problem, steps=worked), values)
    keys = {}
    for shown in sheet.steps:
        name, step = shown.name, variant.problem.asked[shown.name]
        keys[name] = key = Key(solved[name])
        if not isinstance(step, Step) or step.exact or step.accept or step.options:
            continue
        band, right = bands[name], values[name]
        brief = replace(variant.notation, figures=step.figures_for(right, 5))
        text = f"{brief.text(band.low)} to {brief.text(band.high, step.unit)}"
        keys[name] = key = replace(key, band=band, band_text=text)
        if isinstance(shown.value, int | float):
            off_by = _off_by(shown.value, right, variant.notation)
            keys[name] = replace(key, off_by=off_by, is_in_band=band.holds(shown.value))
    return keys


def _off_by(value: float, right: float, notation: Notation) -> str:
    """Far from the right value, a percentage tells nothing."""
    if not 0 < abs(value - right) < abs(right) / 2:
        return ""
    percent = replace(notation, figures=2).text(100 * abs(value / right - 1))
    return f"{percent} % {'above' if value > right else 'below'}"
