"""Saving and publishing a draft. Each change names the revision that it was made from."""

from contextlib import suppress

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from authoring.banks.headings import NOT_TEXT, heading_of, skimmed, summarised
from authoring.bounded import bounded
from authoring.checking import Finding, check
from courses.errors import Refused
from problems.catalogue import offer
from problems.index import Summary
from problems.likeness import family_among, originals_of
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion
from solver.yaml_reading import size_fault

LONGEST_NOTE = 500


def draft_of(problem: Problem) -> ProblemDraft:
    """As it is stored now. A bundled problem's is its last version, and is never saved."""
    if draft := ProblemDraft.objects.filter(problem=problem).select_related("saved_by").first():
        return draft
    if (last := problem.last_version) is None:
        raise Refused("out_of_date", "This problem has been deleted.")
    said = Summary(problem.key, last.title, last.kind, last.difficulty, last.tags, last.points)
    fields = {"source": last.source, "saved_at": last.created_at, **listed_fields(said)}
    if problem.bank.is_bundled:
        return ProblemDraft(problem_id=problem.pk, **fields)
    return ProblemDraft.objects.get_or_create(problem=problem, defaults=fields)[0]


def save_draft(problem: Problem, user: User, source: str, *, revision: int) -> ProblemDraft:
    """Any text may be saved, sound or not. The same text again makes no new revision."""
    refuse_unstorable(source)
    draft = at_revision(problem, revision)
    if draft.source == source:
        return draft
    heading = read_heading(source, heading_in(draft))
    with transaction.atomic():
        lock(problem.bank)
        return write_draft(at_revision(problem, revision), user, source, heading)


def publish_draft(problem: Problem, user: User, *, revision: int, note: str = "") -> ProblemVersion:
    """Call it outside any transaction: the check takes seconds, and must hold no lock."""
    if len(note) > LONGEST_NOTE or NOT_TEXT.search(note):
        raise Refused("too_long", f"A note is plain text of up to {LONGEST_NOTE} characters.")
    source = at_revision(problem, revision).source
    report = check(source)
    if not report.passes:
        faults = [finding for finding in report.findings if finding.is_fault]
        more = f" It has {len(faults)} faults in all." if len(faults) > 1 else ""
        raise Refused("fails_check", f"It is not published. {fault_text(faults[0])}{more}")
    definition = bounded(summarised, source)
    originals = originals_of(source, definition)
    with transaction.atomic():
        lock(problem.bank)
        at_revision(problem, revision)
        problem.refresh_from_db()
        if other := holder_of(definition.id, problem):
            raise Refused(
                "id_taken",
                f"It is not published: “{draft_of(other)}” in this bank already has the id "
                f"{definition.id}. Give one of them another id.",
            )
        has_versions = problem.versions.exists()
        problem.family = family_among(originals, problem.family, has_versions=has_versions)
        _give_id(problem, definition.id)
        ProblemDraft.objects.filter(problem=problem).update(**listed_fields(definition))
        return offer(problem, source, definition, published_by=str(user), note=note)


def fault_text(fault: Finding) -> str:
    place = f"Line {fault.line}, {fault.part}" if fault.part else f"Line {fault.line}"
    return NOT_TEXT.sub("", f"{place}: {fault.message}")


def lock(bank: Bank) -> None:
    """Changes to a bank take turns, so that ids and revisions cannot cross."""
    if not Bank.objects.select_for_update().filter(pk=bank.pk).exclude(owner=None):
        raise Refused("out_of_date", "This bank has been deleted, or is not one to change.")


def refuse_unstorable(source: str) -> None:
    if found := NOT_TEXT.search(source):
        line = source.count("\n", 0, found.start()) + 1
        raise Refused("not_text", f"Line {line} holds a character that is not text.")
    if fault := size_fault(source):
        raise Refused("too_long", fault)


def read_heading(source: str, before: Summary) -> Summary:
    with suppress(Refused):
        return bounded(heading_of, source, before)
    return skimmed(source, before)


def heading_in(draft: ProblemDraft) -> Summary:
    return Summary(draft.key, draft.title, draft.kind, draft.difficulty, draft.tags, 0)


def listed_fields(heading: Summary) -> dict[str, object]:
    return {
        "key": heading.id,
        "title": heading.title,
        "kind": heading.kind,
        "difficulty": heading.difficulty,
        "tags": heading.tags,
    }


def write_draft(draft: ProblemDraft, user: User, source: str, heading: Summary) -> ProblemDraft:
    """Under the bank's lock. Until it is first published, a problem follows its draft's id."""
    ProblemDraft.objects.filter(pk=draft.pk).update(
        source=source,
        revision=draft.revision + 1,
        saved_by=user,
        saved_at=timezone.now(),
        **listed_fields(heading),
    )
    draft.refresh_from_db()
    problem = draft.problem
    if not problem.versions.exists() and not holder_of(heading.id, problem):
        _give_id(problem, heading.id)
    return draft


def _give_id(problem: Problem, key: str) -> None:
    problem.key, problem.chapter = key, key.partition("/")[0]
    problem.save(update_fields=["key", "chapter", "family"])


def holder_of(key: str, problem: Problem) -> Problem | None:
    """Another problem of its bank that has this id."""
    return problem.bank.problems.filter(key=key).exclude(pk=problem.pk).first()


def at_revision(problem: Problem, revision: int) -> ProblemDraft:
    draft = draft_of(problem)
    if draft.revision != revision:
        who = draft.saved_by or "Someone"
        raise Refused(
            "out_of_date", f"{who} has saved this problem since you opened it. Nothing was changed."
        )
    return draft
