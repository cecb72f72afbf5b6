from exams.models.copying import CopyingCase, CopyingReport
from exams.models.late import LateText
from exams.models.papers import Entry, Paper
from exams.models.printing import FilePart, PageSize, PrintedFile, Printing
from exams.models.sheets import AnswerSheet

__all__ = [
    "AnswerSheet",
    "CopyingCase",
    "CopyingReport",
    "Entry",
    "FilePart",
    "LateText",
    "PageSize",
    "Paper",
    "PrintedFile",
    "Printing",
]
