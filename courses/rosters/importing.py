"""Carries out a roster's plan: all of it, or none."""

from collections.abc import Collection

from django.db import IntegrityError, transaction
from django.dispatch import Signal

from accounts.models import User
from courses.assignments.clocks import retiming
from courses.errors import Refused
from courses.models import Course, Membership, Origin, Section
from courses.people.members import lock
from courses.rosters.planning import Answers, Entry, Outcome, Plan, plan_import
from courses.rosters.reading.roster import Roster

members_placed = Signal()
"""Sent with `course_id` and `student_ids`, since saving in bulk sends no `post_save`."""

_MOST_FAULTS_TOLD = 20


def import_roster(
    course: Course, roster: Roster, by: Collection[User], answers: Answers, previewed: str = ""
) -> Plan:
    """`previewed` is the digest of the plan that the user saw."""
    try:
        with transaction.atomic():
            lock(course)
            plan = plan_import(course, roster, by, answers)
            if obstacles := plan.obstacles[:_MOST_FAULTS_TOLD]:
                code = "bad_roster" if plan.faults else "doubtful_people"
                raise Refused(code, " ".join(["Nobody was imported.", *map(str, obstacles)]))
            if previewed and previewed != plan.digest:
                raise _out_of_date()
            _save(course, plan)
    except IntegrityError:  # Someone has just taken a username, or joined.
        raise _out_of_date() from None
    return plan


def outcome_told(plan: Plan) -> str:
    new, changed, unchanged = (len(plan.having(outcome)) for outcome in Outcome)
    return (
        f"The class list is imported: {new:,} new, {changed:,} changed and {unchanged:,} unchanged."
    )


def _out_of_date() -> Refused:
    told = "Nobody was imported, because what would be done has changed since the preview."
    return Refused("out_of_date", f"{told} Check it again.")


def _save(course: Course, plan: Plan) -> None:
    Section.objects.bulk_create(Section(course=course, name=name) for name in plan.new_sections)
    sections = {section.name: section for section in course.sections.all()}
    new, changed = plan.having(Outcome.NEW), plan.having(Outcome.CHANGED)
    _make_accounts(course, new)
    moved = []
    for entry in (*new, *changed):
        if entry.member.section != sections.get(entry.section):
            entry.member.section = sections[entry.section]
            moved.append(entry.member.user.pk)
    with retiming(course.assignments.all(), moved):
        Membership.objects.bulk_create(entry.member for entry in new)
        fields = ["section", "student_id", "listed_as"]
        Membership.objects.bulk_update([one.member for one in changed], fields, batch_size=500)
    if moved:
        members_placed.send(Membership, course_id=course.pk, student_ids=moved)


def _make_accounts(course: Course, entries: list[Entry]) -> None:
    users = [entry.member.user for entry in entries if entry.member.user.pk is None]
    for user in users:
        user.set_unusable_password()
    User.objects.bulk_create(users)
    Origin.objects.bulk_create(Origin(user=user, course=course) for user in users)
