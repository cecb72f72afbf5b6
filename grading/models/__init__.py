from grading.models.attempts import Attempt, Draft, ProblemSet
from grading.models.marks import Marking, StepMark, Submission
from grading.models.overrides import Override
from grading.models.queries import MarkQuery, QueryMessage
from grading.models.regrades import Regrade, RegradeResult

__all__ = [
    "Attempt",
    "Draft",
    "MarkQuery",
    "Marking",
    "Override",
    "ProblemSet",
    "QueryMessage",
    "Regrade",
    "RegradeResult",
    "StepMark",
    "Submission",
]
