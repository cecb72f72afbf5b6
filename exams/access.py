"""Who may open an exam. To these routes, homework does not exist."""

from collections.abc import Collection

from django.http import Http404

from accounts.models import User
from courses.access import ANYONE, assignment_for
from courses.models import Assignment, Kind, Membership, Role


def exam_for(
    user: User, assignment_id: int, roles: Collection[Role] = ANYONE, kind: Kind | None = None
) -> tuple[Membership, Assignment]:
    member, exam = assignment_for(user, assignment_id, roles)
    if not exam.is_exam or kind not in (None, exam.kind):
        raise Http404
    return member, exam
