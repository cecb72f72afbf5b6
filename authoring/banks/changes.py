"""A problem's life in its bank, apart from saving and publishing."""

import json
import re
from itertools import count

from django.db import transaction
from django.utils.text import slugify

from accounts.models import User
from authoring.banks.headings import id_from
from authoring.banks.history import text_of
from authoring.banks.owning import erase, own_bank
from authoring.drafts import at_revision, draft_of, heading_in, listed_fields, lock, read_heading
from courses.errors import Refused
from problems.index import Summary
from problems.models import Bank, Problem, ProblemDraft

_STARTER = """\
format: 1
id: {key}
title: {title}
statement: |
  A wheel has a diameter of {{{{ d }}}}. Put your own problem in place of this one.
given:
  d: {{label: Diameter, unit: mm, range: [100, 900], by: 5}}
steps:
  r:
    ask: Radius
    unit: mm
    formula: d / 2
"""


@transaction.atomic
def new_problem(bank: Bank | None, user: User, title: str, chapter: str) -> Problem:
    """With no bank, it goes in the user's first."""
    if not slugify(chapter).strip("_-"):
        raise Refused("no_chapter", "A chapter’s name needs a letter from a to z, or a digit.")
    bank = bank or own_bank(user)
    lock(bank)
    title = " ".join("".join(it if it.isprintable() else " " for it in title).split())
    key = _free_id(bank, id_from(chapter, title))
    source = _STARTER.format(key=key, title=json.dumps(title, ensure_ascii=False))
    return _started(Problem(bank=bank), user, source, Summary(key, title, "calculation", "", [], 0))


def copy_problem(original: Problem, bank: Bank | None, user: User, which: str = "") -> Problem:
    """The copy is a draft with no history. It keeps its id, unless `bank` has that already."""
    source = text_of(original, which).source
    heading = read_heading(source, heading_in(draft_of(original)))
    with transaction.atomic():
        bank = bank or own_bank(user)
        lock(bank)
        key = _free_id(bank, heading.id)
        if key != heading.id:
            line = rf"""(^[ \t{{]*["']?id["']?:\s*["']?|"id":\s*"){re.escape(heading.id)}"""
            source = re.sub(line, rf"\g<1>{key}", source, count=1, flags=re.MULTILINE)
        copy = Problem(bank=bank, family=original.family)
        return _started(copy, user, source, heading._replace(id=key))


def _free_id(bank: Bank, wanted: str) -> str:
    taken = set(bank.problems.values_list("key", flat=True))
    chapter, _, name = wanted.partition("/")
    numbered = (f"{chapter}/{name[:90]}-{number}" for number in count(2))
    return wanted if wanted not in taken else next(key for key in numbered if key not in taken)


def _started(problem: Problem, user: User, source: str, heading: Summary) -> Problem:
    problem.key, problem.chapter = heading.id, heading.id.partition("/")[0]
    problem.save()
    ProblemDraft.objects.create(
        problem=problem, source=source, saved_by=user, **listed_fields(heading)
    )
    return problem


@transaction.atomic
def set_withdrawn(problem: Problem, *, is_withdrawn: bool) -> None:
    """A withdrawn problem is not offered for new work. Assignments that have it keep it."""
    lock(problem.bank)
    draft_of(problem)  # Lists know a withdrawn problem by its draft.
    problem.refresh_from_db()
    last = problem.versions.filter(is_checked=True).order_by("number").last()
    if last is None:
        raise Refused("not_published", "This problem has never been published.")
    problem.current = None if is_withdrawn else problem.current or last
    problem.save(update_fields=["current"])


@transaction.atomic
def delete_problem(problem: Problem, *, revision: int) -> None:
    lock(problem.bank)
    at_revision(problem, revision)
    if problem.versions.filter(is_checked=True).exists():
        raise Refused("published", "A problem that has been published can only be withdrawn.")
    erase(problem)
