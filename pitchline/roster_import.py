"""`pitchline roster --course`, the part of the command that needs the database."""

import os
from argparse import Namespace

import django
from django.db import DatabaseError

from courses.errors import Refused
from courses.rosters.reading.roster import Roster, read_lines
from pitchline.commands.roster import refuse, skip_told
from solver.errors import SolverError


def run(roster: Roster, options: Namespace) -> list[str]:
    """Returns what to tell the user."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
    django.setup()
    try:
        return _imported(roster, options)
    except Refused as refusal:
        raise SolverError(str(refusal)) from None
    except DatabaseError as error:
        raise SolverError(
            f"The site’s database cannot be used: {error}. Check PITCHLINE_DATA_DIR, "
            "and that `pitchline serve` has run there."
        ) from None


def _imported(roster: Roster, options: Namespace) -> list[str]:
    from courses.models import Course, Role
    from courses.rosters.importing import import_roster, outcome_told
    from courses.rosters.planning import Answers, plan_import

    course = Course.objects.filter(pk=options.course).first()
    if course is None:
        raise SolverError(f"There is no course {options.course}. Its number is in its address.")
    by = [member.user for member in course.memberships.filter(role=Role.INSTRUCTOR)]
    answers = Answers(options.doubtful, read_lines(options.exceptions))
    plan = plan_import(course, roster, by, answers)
    hint = "" if plan.is_answered else "Answer with --doubtful same or --doubtful different."
    refuse(options.file, plan.obstacles, hint)
    plan = import_roster(course, roster, by, answers, plan.digest)
    listed = {person.line for person in roster.people}
    staff = [one for one in plan.skipped if one.line in listed]
    absent = ", ".join(str(member.user) for member in plan.absent)
    return [
        *map(skip_told, staff),
        *([f"In the course, but not in the file: {absent}."] if absent else []),
        outcome_told(plan),
    ]
