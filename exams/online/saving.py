"""Saving a student's answers, and submitting them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from django.utils import timezone

from courses.errors import Refused
from courses.models import Sitting
from courses.models.sittings import taking_answers
from database.together import committed
from exams.online.late import keep_late
from exams.online.stored import Place, Script, read_script, stamp, write_drafts
from grading.boxes import MOST_SAVED, storable
from grading.drafts import place_text, version_of
from grading.models import Draft
from solver.problem import Asked

LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)
_COULD_BE_A_STEP = re.compile(r"\w{1,40}")


@dataclass(frozen=True)
class Typed:
    attempt: int
    step: str
    text: str
    typed_at: datetime | None = None
    edited_from: str = ""

    @property
    def place(self) -> Place:
        return self.attempt, self.step


def save_answers(
    sitting_id: int,
    student_id: int,
    answers: Sequence[Typed],
    *,
    since: datetime | None = None,
    submit: bool = False,
) -> Script:
    """Whatever can be saved is saved, even if the rest is refused. Then nothing is submitted.

    The script has the boxes that were sent, and any others saved after `since`.
    """
    now = timezone.now()
    places = {one.place for one in answers if _COULD_BE_A_STEP.fullmatch(one.step)}

    def save() -> tuple[Script, list[Refused]]:
        is_in_time = _lock(sitting_id, student_id, now, is_saving=bool(answers))
        script = read_script(sitting_id, student_id, places, since)
        sound, faults = _sorted_out(script, answers)
        if is_in_time:
            faults += _store(script, sound, now)
        elif _keep_as_late(script, sound, now):
            told = (
                "The exam is over. This text is on record for your instructor, but does not count."
            )
            faults.insert(0, Refused("too_late", told))
        if submit and is_in_time and not faults:
            script.sitting.submitted_at = now
            Sitting.objects.filter(pk=sitting_id).update(submitted_at=now)
        return script, faults

    script, faults = committed(save)
    if faults:
        raise faults[0]
    return script


def _lock(sitting_id: int, student_id: int, arrived_at: datetime, *, is_saving: bool) -> bool:
    """Whether the request came in time. If so, the sitting is left ungraded."""
    if stamp(sitting_id, student_id, arrived_at, is_saving=is_saving):
        return True
    own = Sitting.objects.filter(pk=sitting_id, student=student_id)
    running = own.filter(taking_answers(arrived_at))
    stamps = {"graded_at": None, **({"saved_at": arrived_at} if is_saving else {})}
    list(own.select_for_update().values("pk"))
    # A grader's stamp stands, whatever this host's clock says, unless it was made while we waited.
    return bool(running.filter(graded_at__range=(arrived_at, timezone.now())).update(**stamps))


def _sorted_out(
    script: Script, answers: Sequence[Typed]
) -> tuple[list[tuple[Asked, Typed]], list[Refused]]:
    sound, faults = [], []
    for one in answers:
        if (step := script.step_at(*one.place)) is None:
            told = f"Attempt {one.attempt} has no step “{one.step[:40]}” in your exam."
            faults.append(Refused("no_such_step", f"{told} The other answers were taken."))
        elif len(text := storable(step, one.text)) > MOST_SAVED:
            told = "One text is far too long to save. Shorten it."
            faults.append(Refused("too_long", f"{told} The other answers were taken."))
        else:
            sound.append((step, replace(one, text=text)))
    return sound, faults


def _store(script: Script, sound: Sequence[tuple[Asked, Typed]], now: datetime) -> list[Refused]:
    faults = []
    for step, one in sound:
        draft = script.drafts.setdefault(one.place, Draft(attempt_id=one.attempt, step=one.step))
        is_stale = _is_stale(one, draft)
        place_text(
            draft, step, one.text, LONG_AGO if is_stale else one.typed_at, one.edited_from, now
        )
        if is_stale and version_of(one.text) != one.edited_from:
            told = "Some answers were changed in another tab or on another device, and those stand."
            faults.append(Refused("out_of_date", f"{told} The other answers were taken."))
    write_drafts([script.drafts[place] for place in {one.place for _, one in sound}])
    return faults


def _is_stale(one: Typed, draft: Draft) -> bool:
    """With no time to go by, text may replace only the text that it was edited from."""
    if one.typed_at or not one.edited_from or not draft.typed_at:
        return False
    return one.text != draft.text and one.edited_from != version_of(draft.text)


def _keep_as_late(script: Script, sound: Sequence[tuple[Asked, Typed]], now: datetime) -> bool:
    """Whether any of it is news. A request may come again because its reply was lost."""
    is_news = False
    for step, one in sound:
        stored = script.drafts.get(one.place) or Draft(typed_at=LONG_AGO)
        would_be = Draft(text=stored.text, typed_at=stored.typed_at, earlier_texts=[])
        place_text(would_be, step, one.text, one.typed_at, one.edited_from, now)
        is_kept = one.text in would_be.earlier_texts or one.text == would_be.text
        if is_kept and one.text not in (stored.text, *stored.earlier_texts):
            keep_late(one.attempt, one.step, one.text, min(one.typed_at or now, now), now)
            is_news = True
    return is_news
