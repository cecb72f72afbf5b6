"""Who may read and change banks. Pages and API routes start here.

A bank that is not yours or shared with you does not exist (404), even to an administrator.
"""

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.shortcuts import get_object_or_404

from accounts.models import User
from authoring.models import BankImport
from courses.models import Membership, Role
from database.compiled import compiled
from problems.catalogue import banks_open_to, closed_to
from problems.models import Bank, BankShare, Problem


def colleagues() -> QuerySet[User]:
    """Everyone but those who are only students. A bank may be shared with them."""
    studies = _has_role(Role.STUDENT)
    is_staff = _has_role(Role.ASSISTANT, Role.INSTRUCTOR)
    return User.objects.filter(Q(is_superuser=True) | is_staff | ~studies, is_active=True)


def _has_role(*roles: Role) -> Exists:
    return Exists(Membership.objects.filter(user=OuterRef("pk"), role__in=roles))


def is_author(user: User) -> bool:
    """Whether they get into the banks at all. It is one query, since every page asks."""
    return user.is_superuser or bool(_as_author(user.pk))


@compiled
def _as_author(user_id: int) -> QuerySet[User, int]:
    owns = Exists(Bank.objects.filter(owner=OuterRef("pk")))
    shares = Exists(BankShare.objects.filter(user=OuterRef("pk")))
    authors = colleagues().filter(
        _has_role(Role.INSTRUCTOR) | Q(starts_courses=True) | owns | shares
    )
    return authors.filter(pk=user_id).values_list("pk", flat=True)


def author(user: User) -> User:
    if not is_author(user):
        raise PermissionDenied("Problem banks are for instructors and their colleagues.")
    return user


def banks_to_read(user: User) -> QuerySet[Bank]:
    return banks_open_to(author(user)).select_related("owner")


def banks_to_edit(user: User) -> QuerySet[Bank]:
    shared = user.bank_shares.filter(may_edit=True).values("bank")
    return Bank.objects.filter(Q(owner=user) | Q(pk__in=shared)).select_related("owner")


def may_edit(user: User, bank: Bank) -> bool:
    return banks_to_edit(user).filter(pk=bank.pk).exists()


def bank_to_read(user: User, bank_id: int) -> Bank:
    return get_object_or_404(banks_to_read(user), pk=bank_id)


def bank_to_edit(user: User, bank_id: int) -> Bank:
    bank = bank_to_read(user, bank_id)
    if not may_edit(user, bank):
        raise PermissionDenied(
            f"You can read “{bank}” but not change it. Copy a problem to a bank of your own."
        )
    return bank


def bank_to_manage(user: User, bank_id: int) -> Bank:
    bank = bank_to_read(user, bank_id)
    if bank.owner_id != user.pk:
        raise PermissionDenied("Only a bank’s owner can rename, share or delete it.")
    return bank


def share_to_end(user: User, bank_id: int, share_id: int) -> BankShare:
    """The owner ends any, and a colleague their own."""
    share = get_object_or_404(bank_to_read(user, bank_id).shares, pk=share_id)
    if share.user != user:
        bank_to_manage(user, bank_id)
    return share


def import_of(user: User, import_id: int) -> BankImport:
    upload = get_object_or_404(author(user).bank_imports, pk=import_id)
    if upload.bank_id:
        bank_to_edit(user, upload.bank_id)
    return upload


def problems_to_read(user: User) -> QuerySet[Problem]:
    return Problem.objects.filter(bank__in=banks_to_read(user)).exclude(pk__in=closed_to(user))


def problem_to_read(user: User, problem_id: int) -> Problem:
    problems = Problem.objects.filter(bank__in=banks_to_read(user)).select_related("bank__owner")
    problem = get_object_or_404(problems, pk=problem_id)
    if closed_to(user).filter(pk=problem.pk).exists():
        raise PermissionDenied(
            "This problem is set in a course where you are a student. "
            "It is closed to you until you have seen its solution there."
        )
    return problem


def problem_to_edit(user: User, problem_id: int) -> Problem:
    problem = problem_to_read(user, problem_id)
    bank_to_edit(user, problem.bank_id)
    return problem
