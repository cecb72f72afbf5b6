"""What to teach next, over a whole course."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.db.models import Avg, Count, Prefetch, Q, Sum

from courses.models import Assignment, AssignmentItem
from grading.insights.analysis import StepReport, step_reports, work_by_item
from grading.insights.cohort import Cohort
from grading.insights.errors import Work
from grading.insights.slips import NAMES, SlipCount
from problems.catalogue import chapter_title

RECENT = 3
"""Assignments. What went wrong before these is no longer next."""
_LEAST_TURNOUT = 0.2
"""Of the best attended. A few early starters must not push last week's work off the page."""
_MOST_TOPICS, _MOST_OF_A_PROBLEM, _MOST_SLIPS = 5, 2, 6
_DOUBT = 5
"""Sound answers added to every step's count, so that two errors in two do not head the list."""


@dataclass(frozen=True)
class Topic:
    item: AssignmentItem
    step: StepReport

    @property
    def share(self) -> float:
        return self.step.errors / self.step.answered

    @property
    def slip(self) -> SlipCount | None:
        return self.step.slips[0] if self.step.slips else None


@dataclass(frozen=True)
class Habit:
    """A kind of slip that can be made in any problem."""

    diagnosis: str
    name: str
    times: int
    problems: int


@dataclass(frozen=True)
class ChapterScore:
    chapter: str
    title: str
    problems: int
    mean: float


@dataclass(frozen=True)
class AssignmentScore:
    assignment: Assignment
    started: int
    mean: float | None


@dataclass(frozen=True)
class Overview:
    students: int
    recent: list[Assignment]
    topics: list[Topic]
    slips: list[Habit]
    chapters: list[ChapterScore]
    assignments: list[AssignmentScore]


def overview_of(cohort: Cohort) -> Overview:
    items = AssignmentItem.objects.select_related("version__problem", "pool")
    published = cohort.course.assignments.exclude(published_at=None)
    assignments = [
        one for one in published.prefetch_related(Prefetch("items", items)) if one.has_opened
    ]
    scores = _assignment_scores(cohort, assignments)
    turnout = _LEAST_TURNOUT * max((score.started for score in scores), default=0)
    recent = [score.assignment for score in scores if score.started > turnout][-RECENT:]
    steps = _steps(recent, work_by_item(cohort, recent))
    return Overview(
        students=cohort.members.count(),
        recent=recent,
        topics=_topics(steps),
        slips=_habits(steps),
        chapters=_chapters(cohort, assignments),
        assignments=scores[::-1],
    )


def _assignment_scores(cohort: Cohort, assignments: Sequence[Assignment]) -> list[AssignmentScore]:
    rows = (
        cohort.sets(assignments)
        .values_list("assignment")
        .annotate(started=Count("points"), mean=Avg("points", filter=Q(points_pending=0)))
    )
    found, scores = {pk: (started, mean) for pk, started, mean in rows}, []
    for assignment in assignments:
        started, mean = found.get(assignment.pk, (0, None))
        share = None if mean is None else mean / assignment.out_of
        scores.append(AssignmentScore(assignment, started, share))
    return scores


def _steps(assignments: Sequence[Assignment], work: Mapping[int, list[Work]]) -> list[Topic]:
    return [
        Topic(item, step)
        for assignment in assignments
        for item in assignment.items.all()
        for step in step_reports(item.definition, work[item.pk])
    ]


def _topics(steps: Sequence[Topic]) -> list[Topic]:
    # Few written answers earn every point, so they would always come first.
    erred = [topic for topic in steps if topic.step.errors and not topic.step.is_written]
    erred.sort(key=lambda topic: -topic.step.errors / (topic.step.answered + _DOUBT))
    topics: list[Topic] = []
    for topic in erred:
        if sum(other.item == topic.item for other in topics) < _MOST_OF_A_PROBLEM:
            topics.append(topic)
    return topics[:_MOST_TOPICS]


def _habits(steps: Sequence[Topic]) -> list[Habit]:
    times, problems = Counter[str](), defaultdict[str, set[int]](set)
    for topic in steps:
        for slip in topic.step.slips:
            if slip.diagnosis in NAMES:
                times[slip.diagnosis] += slip.students
                problems[slip.diagnosis].add(topic.item.pk)
    return [
        Habit(diagnosis, NAMES[diagnosis], count, len(problems[diagnosis]))
        for diagnosis, count in times.most_common(_MOST_SLIPS)
    ]


def _chapters(cohort: Cohort, assignments: Sequence[Assignment]) -> list[ChapterScore]:
    """The weakest first."""
    scored = cohort.best_attempts(assignments).filter(points__isnull=False, points_pending=0)
    rows = scored.values_list("item").annotate(Count("pk"), Sum("points"))
    items = {item.pk: item for assignment in assignments for item in assignment.items.all()}
    problems, scores, shares = Counter[str](), Counter[str](), defaultdict[str, float](float)
    for item, count, points in rows:
        chapter = items[item].version.problem.chapter
        problems[chapter] += 1
        scores[chapter] += count
        shares[chapter] += points / items[item].points
    chapters = [
        ChapterScore(chapter, chapter_title(chapter), count, shares[chapter] / scores[chapter])
        for chapter, count in problems.items()
    ]
    return sorted(chapters, key=lambda chapter: (chapter.mean, chapter.title))
