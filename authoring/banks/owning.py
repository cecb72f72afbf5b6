"""Making, sharing and deleting banks."""

from contextlib import suppress

from django.db import IntegrityError, transaction
from django.db.models import ProtectedError

from accounts.models import User
from authoring.access import colleagues
from authoring.drafts import lock
from courses.errors import Refused
from problems.models import Bank, BankShare, Problem, ProblemDraft

LONGEST_TITLE = 200


def save_bank(bank: Bank, title: str) -> Bank:
    """Makes or renames it."""
    try:
        with transaction.atomic():
            if not bank.pk:
                return Bank.objects.create(owner=bank.owner, title=title)
            lock(bank)
            Bank.objects.filter(pk=bank.pk).update(title=title)
    except IntegrityError:
        raise Refused("title_taken", f"You already have a bank called “{title}”.") from None
    bank.title = title
    return bank


def first_title(user: User) -> str:
    """Of their first bank, or of the one that will be made for them."""
    first = user.banks.order_by("pk").first()
    return first.title if first else f"{str(user)[:150]}’s problems"


def own_bank(user: User, title: str = "") -> Bank:
    """Made if they lack it. With no title, it is their first."""
    return Bank.objects.get_or_create(owner=user, title=title or first_title(user))[0]


@transaction.atomic
def delete_bank(bank: Bank) -> None:
    """The problems that courses have set stay behind, with no draft and in nobody's reach."""
    lock(bank)
    bank.shares.all().delete()
    ProblemDraft.objects.filter(problem__bank=bank).delete()
    bank.problems.update(current=None)
    for problem in bank.problems.all():
        with suppress(ProtectedError):
            erase(problem)
    if bank.problems.exists():
        Bank.objects.filter(pk=bank.pk).update(owner=None)
    else:
        bank.delete()


@transaction.atomic
def erase(problem: Problem) -> None:
    problem.versions.all().delete()
    problem.delete()


@transaction.atomic
def share(bank: Bank, colleague: str, *, may_edit: bool) -> BankShare:
    """`colleague` is a username or an email address. Sharing again changes what they may do."""
    found = list(
        colleagues().filter(username__iexact=colleague)
        or colleagues().exclude(email="").filter(email__iexact=colleague)
    )
    if not found:
        raise Refused(
            "no_such_colleague",
            f"No colleague signs in as “{colleague}”. They need an account on this site, "
            "and a bank cannot be shared with someone who is only a student.",
        )
    if len(found) > 1:
        raise Refused("no_such_colleague", "Several accounts have that address. Give a username.")
    if found[0] == bank.owner:
        raise Refused("no_such_colleague", "This bank is your own.")
    lock(bank)
    return bank.shares.update_or_create(user=found[0], defaults={"may_edit": may_edit})[0]
