"""Starts and runs the search for copying. It writes its own report, and never a mark."""

from collections.abc import Iterator

from django.db import transaction
from django.utils import timezone

from courses.assignments.saving import locked
from courses.errors import Refused
from courses.models import Assignment
from exams.copying.detector import Detector
from exams.copying.evidence import evidence_for
from exams.copying.scripts import Scripts, stamp_of, unused_papers, work_on
from exams.models import CopyingCase, CopyingReport
from grading.models import Attempt
from jobs.running import start_job

FIND_COPYING = "find-copying"
_AT_A_TIME = 50


def report_on(assignment: Assignment) -> CopyingReport | None:
    return CopyingReport.objects.select_related("job").filter(assignment=assignment).first()


def has_scripts(assignment: Assignment) -> bool:
    return Attempt.objects.filter(item__assignment=assignment, marking__isnull=False).exists()


def is_outdated(report: CopyingReport) -> bool:
    return report.checked_at is not None and report.stamp != stamp_of(report.assignment)


@transaction.atomic
def start_search(assignment: Assignment) -> CopyingReport:
    """While one is under way, asking again changes nothing."""
    locked(assignment)
    if (report := report_on(assignment)) and not report.job.is_over:
        return report
    if not has_scripts(assignment):
        raise Refused("no_scripts", "No script has been marked yet, so there is nothing to check.")
    job = start_job(FIND_COPYING, assignment_id=assignment.pk)
    return CopyingReport.objects.update_or_create(assignment=assignment, defaults={"job": job})[0]


def search(assignment_id: int) -> Iterator[tuple[int, int]]:
    assignment = Assignment.objects.prefetch_related("items__version").get(pk=assignment_id)
    # The stamp comes first, so that a change during the search leaves the report outdated.
    checked_at, stamp = timezone.now(), stamp_of(assignment)
    items = {item.position: item for item in assignment.items.all()}
    scripts: Scripts = {}
    for number, item in items.items():
        for who, work in work_on(item):
            scripts.setdefault(who, {})[number] = work
        yield 0, len(scripts)
    scripts |= unused_papers(assignment)
    detector, cases = Detector(scripts), []
    total = len(detector.answered)
    for number in {number for script in scripts.values() for number in script}:
        detector.variants(number)
        yield 0, total
    for done, who in enumerate(detector.answered):
        if who.student_id and (finding := detector.examine(who)):
            evidence = evidence_for(who, finding, scripts, detector, items)
            cases.append((who.student_id, finding.by_chance, evidence))
        if done % _AT_A_TIME == 0:
            yield done, total
    yield total, total
    with transaction.atomic():
        report = CopyingReport.objects.select_for_update().get(assignment=assignment)
        report.checked_at, report.stamp, report.scripts = checked_at, stamp, total
        report.save(update_fields=["checked_at", "stamp", "scripts"])
        report.cases.all().delete()
        found = (
            CopyingCase(report=report, student_id=who, by_chance=by_chance, evidence=evidence)
            for who, by_chance, evidence in cases
        )
        # Someone may have been erased since their script was read.
        still_here = set(assignment.problem_sets.values_list("student", flat=True))
        CopyingCase.objects.bulk_create(
            case for case in found if {case.student_id, *case.source_ids} <= still_here
        )
