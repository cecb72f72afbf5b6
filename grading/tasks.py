from collections.abc import Iterator

from courses.errors import Refused
from courses.models import Assignment
from grading.problem_sets import DRAW_SETS, drawing_of
from grading.regrades.applying import REGRADE
from grading.regrades.catching_up import regrading
from grading.rescoring import AT_A_TIME, RESCORE
from grading.scores import rescore_many
from jobs.running import JobFailed, job_kind


@job_kind(DRAW_SETS)
def draw_problem_sets(assignment_id: int) -> Iterator[tuple[int, int]]:
    assignment = Assignment.objects.prefetch_related("items__version", "items__pool").get(
        pk=assignment_id
    )
    try:
        yield from drawing_of(assignment)
    except Refused as refusal:
        raise JobFailed(f"{refusal} {refusal.__cause__}") from refusal


@job_kind(RESCORE)
def rescore_attempts(attempt_ids: list[int]) -> Iterator[tuple[int, int]]:
    for start in range(0, len(attempt_ids), AT_A_TIME):
        batch = attempt_ids[start : start + AT_A_TIME]
        rescore_many(batch)
        yield start + len(batch), len(attempt_ids)


job_kind(REGRADE)(regrading)
