from exams.models.copying import CopyingCase, CopyingReport
from exams.models.papers import Entry, Paper

__all__ = ["CopyingCase", "CopyingReport", "Entry", "Paper"]
