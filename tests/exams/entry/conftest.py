import pytest

from courses.models import Kind, Role
from exams.entry.entering import PaperAnswers, enter_papers
from exams.papers import ensure_papers
from tests.factories import exam, person, stored
from tests.samples import QUIZ


@pytest.fixture
def assistant(course):
    return person("assistant", course, Role.ASSISTANT, name="Tara Assistant")


@pytest.fixture
def paper_exam(course, student, winch):
    """The winch, of 6 points, and then the quiz, of 8."""
    return exam(course, winch, stored(QUIZ), kind=Kind.PAPER_EXAM)


@pytest.fixture
def paper(paper_exam):
    return ensure_papers(paper_exam)[0]


@pytest.fixture
def enter(instructor):
    def enter_one(paper, answers, by=instructor, **said):
        return enter_papers(paper.assignment, [PaperAnswers(paper.code, answers, **said)], by)[0]

    return enter_one
