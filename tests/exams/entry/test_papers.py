import re
from itertools import combinations
from string import ascii_uppercase, digits

import pytest

from courses.assignments.saving import Part
from courses.errors import Refused
from courses.models import Kind
from exams.codes import new_code, passes_check, read_code
from exams.papers import attempts_on, ensure_papers
from tests.factories import attempt_of, change, exam, person, stored
from tests.samples import WINCH


def test_a_named_paper_is_its_students_own_set(course, student):
    paper_exam = exam(course, stored(WINCH), kind=Kind.PAPER_EXAM)
    [paper] = ensure_papers(paper_exam)
    [printed], own = attempts_on(paper), attempt_of(paper_exam, student)
    assert paper.printed_for == student
    assert (printed.item, printed.variant.givens) == (own.item, own.variant.givens)


def test_asking_again_adds_only_what_is_missing(course, student, winch):
    paper_exam = exam(course, winch, kind=Kind.PAPER_EXAM)
    first = ensure_papers(paper_exam, 2)
    assert ensure_papers(paper_exam, 1) == first
    late = person("late", course)
    second = ensure_papers(paper_exam, 3)
    assert second[:3] == first
    assert [paper.printed_for for paper in second] == [student, None, None, late, None]


def test_spares_follow_the_blueprint_with_variants_of_their_own(course, student, winch):
    pool = Part([stored(WINCH.replace("winch", name)) for name in ("hoist", "crane")], draw=1)
    papers = ensure_papers(exam(course, winch, pool, kind=Kind.PAPER_EXAM), 20)
    drawn = [attempts_on(paper) for paper in papers]
    assert {tuple(one.item.position for one in paper) for paper in drawn} == {(1, 2), (1, 3)}
    assert len({paper[1].fingerprint for paper in drawn}) == 21


def test_a_paper_follows_its_items_version(course, student, winch):
    paper_exam = exam(course, winch, kind=Kind.PAPER_EXAM)
    [paper] = ensure_papers(paper_exam)
    corrected = stored(winch.source + "\n# corrected\n")
    change(paper_exam.items.get(), version=corrected)
    paper.refresh_from_db()
    paper.assignment.refresh_from_db()
    assert attempts_on(paper)[0].version == corrected != winch


def test_a_draft_has_no_papers(course, winch):
    with pytest.raises(Refused, match="published"):
        ensure_papers(exam(course, winch, kind=Kind.PAPER_EXAM, published=False))


def test_no_slip_turns_one_code_into_another():
    for code in (new_code() for _ in range(200)):
        assert re.fullmatch(r"[A-Z]\d[A-Z]\w{3}", code)
        slips = [code[:i] + c + code[i + 1 :] for i in range(6) for c in ascii_uppercase + digits]
        slips += [
            code[:i] + code[j] + code[i + 1 : j] + code[i] + code[j + 1 :]
            for i, j in combinations(range(6), 2)
        ]
        assert {read_code(slip) for slip in slips if passes_check(read_code(slip))} == {code}


@pytest.mark.parametrize("text", ["K0M3XP", " k0m-3xp ", "KOM 3XP", "kom\u20133xp", "\uff2b0M3XP"])
def test_a_code_is_read_however_it_is_typed(text):
    assert read_code(text) == "K0M3XP"
