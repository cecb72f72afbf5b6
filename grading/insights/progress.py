"""How one student is getting on, and what they should practise."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from django.template.defaultfilters import pluralize

from courses.models import Membership
from grading.insights.errors import Outcome
from grading.insights.own_work import OwnWork, Worked, own_work
from grading.insights.slips import NAMES, listed_mistakes
from grading.lockout import require_no_exam
from grading.marking.diagnosis.kinds import SAYS, Slip
from grading.models import Attempt
from grading.practice import has_one_key, held_back, practice_versions
from problems.catalogue import chapter_title
from problems.models import ProblemVersion
from problems.rendering import Prose

_MOST_SLIPS, _MOST_SUGGESTIONS = 5, 3


@dataclass(frozen=True)
class ChapterProgress:
    chapter: str
    title: str
    right: int
    """Steps with no error of their own, which includes those carried from an earlier slip."""
    mended: int
    wrong: int
    homework_points: float
    homework_points_pending: float
    homework_out_of: float
    practised: int

    @property
    def steps(self) -> int:
        return self.right + self.mended + self.wrong

    @property
    def share(self) -> float | None:
        return self.right / self.steps if self.steps else None


@dataclass(frozen=True)
class OwnSlip:
    diagnosis: str
    name: str
    advice: Prose
    times: int
    attempt: Attempt
    """With the step, where it was last made."""
    step: str
    step_number: int
    ask: Prose


@dataclass(frozen=True)
class Suggestion:
    version: ProblemVersion
    reason: str


@dataclass(frozen=True)
class Progress:
    chapters: list[ChapterProgress]
    slips: list[OwnSlip]
    suggestions: list[Suggestion]
    held_back: int


def progress_of(member: Membership) -> Progress:
    require_no_exam(member)
    work, by_chapter = own_work(member), defaultdict[str, list[Worked]](list)
    for one in (*work.worked, *(Worked(attempt, {}, Counter()) for attempt in work.missed)):
        by_chapter[one.attempt.version.problem.chapter].append(one)
    chapters = [_chapter(chapter, by_chapter[chapter]) for chapter in sorted(by_chapter)]
    return Progress(
        chapters, _slips(work.worked), _suggestions(member, work, chapters), work.held_back
    )


def _chapter(chapter: str, worked: Sequence[Worked]) -> ChapterProgress:
    outcomes = sum((one.outcomes for one in worked), Counter[Outcome]())
    attempts = sorted((one.attempt for one in worked), key=lambda attempt: attempt.points or 0)
    homework = [one for one in attempts if one.assignment and not one.assignment.is_exam]
    best = {attempt.item_id: attempt for attempt in homework}.values()
    return ChapterProgress(
        chapter,
        chapter_title(chapter),
        right=outcomes[Outcome.RIGHT] + outcomes[Outcome.CARRIED],
        mended=outcomes[Outcome.MENDED],
        wrong=outcomes[Outcome.WRONG],
        homework_points=sum(attempt.points or 0 for attempt in best),
        homework_points_pending=sum(attempt.points_pending for attempt in best),
        homework_out_of=sum(attempt.out_of for attempt in best),
        practised=sum(attempt.item_id is None for attempt in attempts),
    )


def _slips(worked: Sequence[Worked]) -> list[OwnSlip]:
    """The commonest first, and of those the latest."""
    places = defaultdict[tuple[str, int, str], list[tuple[Attempt, str]]](list)
    for one in reversed(worked):
        for name, step in one.steps.items():
            for diagnosis in sorted({error.diagnosis for error in step.errors.values()} - {""}):
                # An author numbers the mistakes of each step afresh.
                where = (0, "") if diagnosis in NAMES else (one.attempt.version_id, name)
                places[diagnosis, *where].append((one.attempt, name))
    commonest = sorted(places.items(), key=lambda found: -len(found[1]))[:_MOST_SLIPS]
    return [_slip(diagnosis, len(made), *made[0]) for (diagnosis, *_), made in commonest]


def _slip(diagnosis: str, times: int, attempt: Attempt, step: str) -> OwnSlip:
    variant = attempt.variant
    asked = variant.problem.asked[step]
    advice = SAYS[Slip(diagnosis)] if diagnosis in SAYS else listed_mistakes(asked).get(diagnosis)
    return OwnSlip(
        diagnosis,
        NAMES.get(diagnosis, ""),
        Prose(advice or "", variant),
        times,
        attempt,
        step,
        variant.problem.numbers[step],
        Prose(asked.ask or "", variant),
    )


def _suggestions(
    member: Membership, work: OwnWork, chapters: Sequence[ChapterProgress]
) -> list[Suggestion]:
    """Homework that is still hidden has no bearing on these, or they would give it away."""
    versions = practice_versions(member.course).filter(kind="calculation")
    refused = {one for one, homework in held_back(member, versions) if homework.has_opened}
    on_offer = {version.problem_id: version for version in versions if version not in refused}
    reasons: dict[int, str] = {}
    for problem, reason in _candidates(work, chapters, list(on_offer.values())):
        if problem in on_offer:
            reasons.setdefault(problem, reason)
    # Practice may refuse a problem whose answers are the same as the homework's.
    sound = (
        Suggestion(on_offer[problem], reason)
        for problem, reason in reasons.items()
        if not has_one_key(on_offer[problem].definition)
    )
    return list(islice(sound, _MOST_SUGGESTIONS))


def _candidates(
    work: OwnWork, chapters: Sequence[ChapterProgress], on_offer: Sequence[ProblemVersion]
) -> Iterator[tuple[int, str]]:
    """Problems by their ids, the most useful first."""
    latest = {one.attempt.version.problem_id: one for one in work.worked}
    erred = [(problem, one) for problem, one in latest.items() if one.errors]
    erred.sort(key=lambda pair: (-pair[1].outcomes[Outcome.WRONG], -pair[1].errors))
    for problem, one in erred:
        left = one.outcomes[Outcome.WRONG]
        did, count = ("left {} wrong", left) if left else ("had to mend {}", one.errors)
        steps = f"{count} step{pluralize(count)}"
        yield problem, f"Last time you {did.format(steps)}. Try it with new numbers."
    for attempt in work.missed:
        if attempt.version.problem_id not in latest:
            yield attempt.version.problem_id, "You did not get to this one in the homework."
    untried = [version for version in on_offer if version.problem_id not in latest]
    for chapter in sorted(chapters, key=lambda chapter: chapter.share or 0):
        for version in untried:
            if version.problem.chapter == chapter.chapter:
                yield version.problem_id, "A new problem from a chapter that you have met."
    for version in untried:
        yield version.problem_id, "You have not tried this one yet."
