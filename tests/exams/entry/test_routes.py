import pytest
from django.urls import reverse

from courses.models import Kind
from exams.models import Entry
from exams.papers import ensure_papers
from grading.models import Submission
from tests.exams.entry.test_entering import RIGHT, SLIP
from tests.factories import change, exam, person, refusal


@pytest.fixture
def staff(assistant, client_of):
    return client_of(assistant)


def api(paper, path):
    return f"/api/v1/exams/{paper.assignment_id}/{path}"


def send(client, paper, *papers, **said):
    return client.post(api(paper, "entries/"), {"papers": papers, **said}, "application/json")


def test_a_batch_is_tried_and_then_entered(course, paper, staff):
    person("late", course)
    spare = ensure_papers(paper.assignment, 1)[-1]
    batch = [
        {"code": paper.code, "answers": RIGHT | {"1.v": 3.35, "2.3": ["Helical", "Bevel"]}},
        {"code": spare.code.lower(), "answers": SLIP | {"2.5": 4}, "writer": "late"},
    ]
    tried = send(staff, paper, *batch, dry_run=True).json()
    assert [(one["points"], one["points_pending"]) for one in tried["papers"]] == [(7, 4), (9, 0)]
    assert [one["written_by"]["username"] for one in tried["papers"]] == ["student", "late"]
    assert not any(rows.exists() for rows in (Entry.objects, Submission.objects))
    assert not paper.assignment.papers.exclude(written_by=None).exists()
    assert not paper.assignment.sittings.exists()
    assert send(staff, paper, *batch).json() == tried | {"is_saved": True}
    assert {one["change"] for one in send(staff, paper, *batch).json()["papers"]} == {"none"}


def test_a_refused_batch_names_each_fault(paper, staff):
    reply = send(
        staff,
        paper,
        {"code": paper.code, "answers": {"1.v": "3 kg\0", "1.W": "9" * 3000, "\ud800": "1"}},
        {"code": "K7M3", "answers": {}},
    )
    assert refusal(reply) == (409, "not_entered")
    assert list(reply.json()["error"]["details"]) == [
        "papers.0.answers.\ud800",
        "papers.0.answers.1.4",
        "papers.0.answers.1.5",
        "papers.1",
    ]


@pytest.mark.parametrize(
    "papers",
    [
        [],
        [None],
        ["x"],
        [{"code": "A", "answers": {"1.1": None}}],
        [{"code": "A", "answers": {}}] * 251,
    ],
    ids=range(5),
)
def test_a_batch_of_the_wrong_shape(paper, staff, papers):
    assert refusal(send(staff, paper, *papers)) == (400, "invalid")


def test_a_json_number_takes_its_papers_decimal_mark(course, student, winch, staff):
    change(course, decimal_comma=True)
    [paper] = ensure_papers(exam(course, winch, kind=Kind.PAPER_EXAM))
    change(course, decimal_comma=False)
    reply = send(staff, paper, {"code": paper.code, "answers": {"1.v": 3.351}})
    assert reply.json()["papers"][0]["points"] == 1


def test_the_list_tells_what_is_entered_and_by_whom(course, paper, staff, assistant, enter):
    person("absent", course)
    *_, spare, _ = ensure_papers(paper.assignment, 2)
    enter(spare, RIGHT, assistant, student="student")

    def listed(query=""):
        rows = staff.get(api(paper, f"papers/?{query}")).json()["results"]
        return [(row["state"], row["changed_by"], row["points"]) for row in rows]

    entered, unused = ("entered", "Tara Assistant", 6), ("unused", None, None)
    assert listed() == [("waiting", None, None), unused, entered, unused]
    assert listed("state=entered") == listed(f"q={spare.code.lower()}") == [entered]
    assert listed("q=stud") == [unused, entered]
    page = staff.get(reverse("exam-entry", args=[paper.assignment_id])).text
    assert "Entered for 1 of 2 students" in page


def test_nothing_tells_the_key_before_saving(paper, staff):
    def reading(answers):
        url = api(paper, f"papers/{paper.code}/reading/")
        return staff.post(url, {"answers": answers}, "application/json").text

    boxes = staff.get(reverse("exam-entry-boxes", args=[paper.assignment_id]), {"code": paper.code})
    assert "Pitch line velocity" in boxes.text
    for text in (boxes.text, staff.get(api(paper, f"papers/{paper.code}/")).text, reading({})):
        assert not any(key in text for key in ("secret", "3.35", "60000"))
    assert reading({"1.v": "3.35"}) == reading({"1.v": "9.99"}).replace("9.99", "3.35")


def test_a_unit_that_is_not_printed_is_not_shown(course, student, winch, staff):
    [paper] = ensure_papers(exam(course, winch, kind=Kind.PAPER_EXAM, require_unit=True))
    steps = staff.get(api(paper, f"papers/{paper.code}/")).json()["steps"]
    assert {step["unit"] for step in steps} == {None}


def test_a_withdrawal_by_api(paper, staff, enter):
    enter(paper, RIGHT)
    url = api(paper, f"papers/{paper.code}/withdrawal/")
    told = staff.post(url, {"replaces": 1}, "application/json").json()
    assert (told["state"], told["points"], told["version"]) == ("waiting", None, 2)
    assert [one["answers"] for one in told["entries"]] == [RIGHT, {}]
    assert refusal(staff.post(url, {"replaces": 2}, "application/json")) == (409, "nothing_entered")


def test_a_papers_page_exchanges_and_withdraws(course, paper, student, staff, enter):
    other = person("other", course)
    second = ensure_papers(paper.assignment)[1]
    enter(paper, RIGHT | {"2.why": "<b>Typed</b>"})
    url = reverse("exam-paper", args=[paper.assignment_id, paper.code])

    def post(**sent):
        return staff.post(url, sent, follow=True).text

    assert "both entered" in post(replaces=1, other=second.code)
    enter(second, SLIP)
    page = post(replaces=1, other=second.code)
    assert all(text in page for text in ("Entered for other", "&lt;b&gt;Typed", "Mark by rubric"))
    assert [one.problem_sets.get().points for one in (student, other)] == [5, 6]
    assert "has changed this entry" in post(replaces=1, withdraw=1)
    assert "Withdrawn from other" in post(replaces=2, withdraw=1)
