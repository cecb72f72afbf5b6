from grading.models.attempts import Attempt, Draft, ProblemSet
from grading.models.marks import CheckKey, Marking, StepMark, Submission
from grading.models.overrides import Override
from grading.models.queries import MarkQuery, QueryMessage
from grading.models.regrades import Regrade, RegradeResult
from grading.models.set_aside import SetAsideChange

__all__ = [
    "Attempt",
    "CheckKey",
    "Draft",
    "MarkQuery",
    "Marking",
    "Override",
    "ProblemSet",
    "QueryMessage",
    "Regrade",
    "RegradeResult",
    "SetAsideChange",
    "StepMark",
    "Submission",
]
