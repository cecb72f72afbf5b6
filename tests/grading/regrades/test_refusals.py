import pytest

from courses.errors import Refused
from courses.models import Kind
from exams.papers import ensure_papers
from grading.answering import save_drafts
from grading.models import Regrade
from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from grading.rubrics import mark_written
from tests.factories import exam, homework, stored_problem
from tests.grading.regrades.shaft import points, shaft, worked

PICK = {"options": ["Spur", "Bevel", "Worm"], "answer": "Spur"}
WHY = {"rubric": ["Says why", "Says how"], "answer": "Because."}
FIRST = {"v": {"formula": "2 * x", "unit": "m/s"}, "pick": PICK, "why": WHY}


def refusal(work, instructor, **change):
    item = work.items.get()
    with pytest.raises(Refused) as previewing:
        preview(item, Change(**change))
    with pytest.raises(Refused) as applying:
        apply(item, Change(**change), instructor, "Why not")
    assert str(previewing.value) == str(applying.value)
    assert not Regrade.objects.exists()
    assert work.items.get().version == item.version
    return applying.value.code, str(applying.value)


@pytest.fixture
def work(course, instructor):
    work = homework(course, shaft(**FIRST))
    attempt = worked(work, "ada", {"v": "16", "pick": "Bevel", "why": "So."})
    save_drafts(attempt, {"F": "4"})
    step = attempt.variant.problem.asked["why"]
    mark_written(attempt, step, instructor, answer="So.", criteria_met=[1])
    return work


@pytest.mark.parametrize(
    ("changed", "reason"),
    [
        ({"given": {"x": 8, "y": 1}}, "a new given, “y”"),
        ({"given": {"x": {"value": 8, "unit": "mm"}}}, "given “x” goes from no unit to mm"),
        ({"v": {"formula": "2 * x", "unit": "mm/s"}}, "step “v” goes from m/s to mm/s"),
        ({"pick": None}, "no longer asks for “pick”, which has answers"),
        ({"F": None}, "no longer asks for “F”, which has answers"),
        ({"G": "x"}, "a new step, “G”, which nobody could answer"),
        ({"pick": "x"}, "“pick” takes another kind of answer"),
        ({"pick": PICK | {"options": ["Spur", "Worm"]}}, "match the stored answer “Bevel”"),
        ({"why": WHY | {"rubric": ["Says why"]}}, "rubric that no longer fits"),
        ({"why": WHY | {"rubric": ["Says how", "Says why"]}}, "rubric that no longer fits"),
        ({"n": "1 / (x - 8)"}, "On the givens of ada, the step “n” has no value: it divides"),
    ],
)
def test_a_version_that_cannot_be_replayed_is_refused(work, instructor, changed, reason):
    code, said = refusal(work, instructor, version=shaft(**FIRST | changed))
    assert code == "cannot_replay"
    assert reason in said


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"tolerances": {"v": "0.5%"}}, "not_wider"),
        ({"tolerances": {"v": "exact"}}, "not_wider"),
        ({"tolerances": {"v": "0.1"}}, "not_wider"),
        ({"tolerances": {"v": "wide"}}, "bad_tolerance"),
        ({"tolerances": {"v": "100%"}}, "bad_tolerance"),
        ({"tolerances": {"pick": "2%"}}, "no_tolerance"),
        ({"void_steps": ["x"]}, "no_such_step"),
    ],
)
def test_a_change_that_makes_no_sense_is_refused(work, instructor, change, code):
    assert refusal(work, instructor, **change)[0] == code


def test_another_problem_or_a_draft_is_refused(work, course, instructor, winch):
    assert refusal(work, instructor, version=winch)[0] == "not_a_version"
    draft = homework(course, winch, published=False)
    assert refusal(draft, instructor, void_problem=True)[0] == "not_published"


def test_what_can_be_replayed_is_allowed_and_told(work, regrade):
    steps = {"n": None, "pick": PICK | {"options": ["Spur", "Bevel"], "answer": "Bevel"}}
    version = shaft(keys={"statement": "Do it."}, **FIRST | steps)
    told = " ".join(preview(work.items.get(), Change(version=version)).cautions)
    for words in ("statement has changed", "weight of steps 1, 2, 3 and 4", "“n” is no longer"):
        assert words in told
    attempt = work.items.get().attempts.get()
    made = regrade(work, version=version)
    assert points(attempt) == [pytest.approx(3 * 6 / 5)]
    regrade(work, undo=made)
    assert points(attempt) == [2]


def test_what_is_printed_on_paper_must_fit_too(course, instructor):
    test = exam(course, shaft(pick=PICK), kind=Kind.PAPER_EXAM)
    (spare,) = ensure_papers(test, 1)
    undefined = shaft(pick=PICK, n="1 / (x - 8)")
    assert f"spare paper {spare.code}" in refusal(test, instructor, version=undefined)[1]
    relettered = shaft(pick=PICK | {"options": ["Spur", "Bevel"]})
    assert "papers print" in refusal(test, instructor, version=relettered)[1]
    unshuffled = shaft(pick=PICK | {"shuffle": False})
    reordered = stored_problem({"pick": PICK, "v": "2 * x", "F": "3 * v", "n": "x + 1"}, {"x": 8})
    for version in (unshuffled, reordered):
        assert "than the papers do" in refusal(test, instructor, version=version)[1]
