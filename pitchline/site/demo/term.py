"""The weeks of the sample course that have already gone by."""

from datetime import timedelta

from django.utils import timezone

from courses.assignments.saving import Part, save_draft
from courses.models import Assignment, Course
from grading.problem_sets import publish
from problems.catalogue import offered_versions

# A tuple is a pool, of which each student gets one.
_PAST: dict[str, list[str | tuple[str, ...]]] = {
    "Flat belts": [
        "flat-belts/open-belt",
        "flat-belts/tensions",
        "flat-belts/where-slip-starts",
    ],
    "Chains and V-belts": [
        "chain-drives/links-and-centres",
        ("v-belts/tensions-in-a-groove", "v-belts/grooved-pulley"),
    ],
    "Forces on gear teeth": [
        "spur-gears/tooth-forces",
        "helical-gears/tooth-forces",
        "helical-gears/explain-a-failed-bearing",
    ],
}
PRACTICE = ("flat-belts/crossed-belt", "gear-kinematics/rack-contact-ratio", "flat-belts/open-belt")
QUERY = "I think my method is right here. Could you look at this step again? (Simulated.)"
ESSAYS = (
    ("The teeth slide into mesh, so they are quiet. The washer was too thin.", ()),
    (
        "Helical teeth come into contact a little at a time, so there is less impact. "
        "A thicker washer would last longer.",
        (1,),
    ),
    (
        "The load comes on gradually across the face. The slanting teeth also push along the "
        "shaft, and roller bearings cannot take that, so the washer did. The push is about half "
        "the tangential load.",
        (1, 2),
    ),
    (
        "Contact starts at one end of a tooth and spreads, so the mesh is smoother. The helix "
        "gives a thrust of tan 30° = 0.58 of the tangential load, which spur gears did not, and "
        "only the washer resists it. Fit taper roller bearings.",
        (1, 2, 3, 4),
    ),
)
"""Answers to the written question, the weakest first, with the criteria that each meets."""


def set_past_assignments(course: Course) -> list[Assignment]:
    """One a week, the last of them due two days ago."""
    now, past = timezone.now(), []
    versions = {version.problem.key: version for version in offered_versions()}
    for number, (title, keys) in enumerate(_PAST.items(), start=1):
        due_at = now.replace(hour=23, minute=59, second=0, microsecond=0) - timedelta(
            weeks=len(_PAST) - number, days=2
        )
        assignment = Assignment(
            course=course,
            title=f"{title} (simulated)",
            opens_at=due_at - timedelta(weeks=1),
            retries=1,
            # Nothing is published after its due date.
            due_at=now + timedelta(days=1),
        )
        parts = [
            Part([versions[key]])
            if isinstance(key, str)
            else Part([versions[one] for one in key], draw=1)
            for key in keys
        ]
        save_draft(assignment, parts)
        publish(assignment)
        course.assignments.filter(pk=assignment.pk).update(due_at=due_at)
        past.append(assignment)
    return past
