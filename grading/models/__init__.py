from grading.models.attempts import Attempt, Draft, ProblemSet
from grading.models.marks import Marking, StepMark, Submission
from grading.models.overrides import Override

__all__ = ["Attempt", "Draft", "Marking", "Override", "ProblemSet", "StepMark", "Submission"]
