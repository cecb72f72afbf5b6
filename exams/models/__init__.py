from exams.models.copying import CopyingCase, CopyingReport
from exams.models.late import LateText
from exams.models.papers import Entry, Paper
from exams.models.sheets import AnswerSheet

__all__ = ["AnswerSheet", "CopyingCase", "CopyingReport", "Entry", "LateText", "Paper"]
