"""A student queries a mark, and staff reply."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet

from courses.errors import Refused
from courses.models import Membership
from database.compiled import compiled
from grading.answering import standing_answers
from grading.gradebook import overriding
from grading.gradebook.filters import Filter
from grading.gradebook.standing import Standing, standing_of
from grading.gradebook.targets import RELATED, Target
from grading.marking import Verdict
from grading.models import MarkQuery, QueryMessage
from grading.terms import terms_of

MOST_QUERIES = 10
"""By one student, on one assignment."""
MOST_MESSAGES = 5
"""By the student, in one query."""
MOST_REPLIES = 20


@dataclass(frozen=True)
class Thread:
    target: Target
    mark: Standing
    state: str | None
    """None until the student has asked."""
    messages: list[QueryMessage]
    closed_because: str | None
    """Why its reader cannot add a message."""

    @property
    def last_message(self) -> int:
        return self.messages[-1].pk if self.messages else 0


def read_thread(member: Membership, target: Target) -> Thread:
    """The student's reading of it takes the notice of a new reply away."""
    _require_released(member, target)
    if not member.is_staff:
        # This comes first, so that a reply which is not in the thread below stays new.
        replied = MarkQuery.objects.filter(**target.key, state=MarkQuery.State.REPLIED)
        replied.update(state=MarkQuery.State.READ)
    return _thread(member, target)


@transaction.atomic
def add_message(
    member: Membership,
    target: Target,
    *,
    text: str,
    after: int | None = None,
    override: Mapping[str, Any] | None = None,
) -> None:
    """`after` is the last message that the sender saw. A reply may bring an `override`."""
    if override and not member.is_staff:
        raise PermissionDenied("Only the course's staff can change a mark.")
    target = target.locked()
    _require_released(member, target)
    thread, text = _thread(member, target), overriding.bounded_text(text, "a message")
    last = thread.messages[-1] if thread.messages else None
    is_repeat = last is not None and (last.author, last.text) == (member.user, text)
    if not is_repeat:
        _require_room(thread, after)
    if override:
        overriding.override(target, member.user, **{"reason": text, **override})
    if is_repeat:
        return
    state = MarkQuery.State.REPLIED if member.is_staff else MarkQuery.State.OPEN
    query, _ = MarkQuery.objects.get_or_create(**target.key)
    if query.state != state:  # Adding to an open query must not send it to the back of the line.
        query.state = state
        query.save()
    query.messages.create(author=member.user, is_reply=member.is_staff, text=text)


def queries_in(narrowed: Filter) -> QuerySet[MarkQuery]:
    """For staff. Those that have waited longest come first."""
    return MarkQuery.objects.filter(**narrowed.sets("problem_set__")).select_related(*RELATED)


def own_queries(member: Membership, **narrowed: Any) -> list[MarkQuery]:
    """A later due date can hold marks back again, and what was said of them goes too."""
    return _released(_asked_by(member.user_id, member.course_id).filter(**narrowed))


def new_replies(member: Membership) -> list[MarkQuery]:
    return _released(_replied(member.user_id, member.course_id))


def _asked_by(student_id: int, course_id: int) -> QuerySet[MarkQuery]:
    own = {"problem_set__assignment__course": course_id, "problem_set__student": student_id}
    return MarkQuery.objects.filter(**own).prefetch_related(*RELATED)


@compiled
def _replied(student_id: int, course_id: int) -> QuerySet[MarkQuery]:
    return _asked_by(student_id, course_id).filter(state=MarkQuery.State.REPLIED)


def _released(asked: Iterable[MarkQuery]) -> list[MarkQuery]:
    return [one for one in asked if Target.of(one).shows_marks]


def _require_released(member: Membership, target: Target) -> None:
    if not member.is_staff and not target.shows_marks:
        raise Refused("marks_not_released", "You can query a mark once it has been released.")


def _require_room(thread: Thread, after: int | None) -> None:
    if thread.closed_because:
        raise Refused("query_closed", thread.closed_because)
    if after not in (None, thread.last_message):
        raise Refused(
            "out_of_date",
            "Nothing was sent: another message has come since you opened this query. "
            "Read it, then send yours again.",
        )


def _thread(member: Membership, target: Target) -> Thread:
    query, mark = MarkQuery.objects.filter(**target.key).first(), standing_of(target)
    messages = list(query.messages.select_related("author")) if query else []
    own = sum(message.is_reply == member.is_staff for message in messages)
    if query:
        most = MOST_REPLIES if member.is_staff else MOST_MESSAGES
        closed = _too_many(member, most) if own >= most else None
    elif member.is_staff:
        closed = "The student has not queried this mark."
    else:
        closed = _why_not_to_ask(target, mark)
    return Thread(target, mark, query.state if query else None, messages, closed)


def _too_many(member: Membership, most: int) -> str:
    if member.is_staff:
        return f"A query takes {most} replies. You can still override the mark."
    return f"A query takes {most} messages from you. Please speak to your instructor."


def _why_not_to_ask(target: Target, mark: Standing) -> str | None:
    if MarkQuery.objects.filter(problem_set=target.problem_set).count() >= MOST_QUERIES:
        return f"You may make {MOST_QUERIES} queries on an assignment. Add to one of those."
    attempt, has_mark = target.any_attempt, mark.points is not None
    if target.attempt and not mark.override:
        answer = standing_answers(target.attempt)[target.step]
        if answer.mark.verdict is Verdict.PENDING:
            return "This answer has not been marked yet."
        has_mark = answer.tries > 0
    return None if has_mark or (attempt and terms_of(attempt).is_over) else "There is no mark yet."
