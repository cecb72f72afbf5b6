"""One problem with images, hidden givens and part credit, through homework, exams and regrades."""

import json
from io import BytesIO

import pytest
from pypdf import PdfReader

from courses.errors import Refused
from exams.copying import evidence
from exams.copying.scripts import StoredWork
from exams.entry.cells import read_cell, slots_on
from exams.online.stored import read_script
from grading.insights.analysis import step_reports
from grading.insights.errors import work_in
from grading.models import Attempt
from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from problems.rendering import markdown
from solver.loading import load_problem
from solver.notation import Notation
from tests.exams.printing.printed import content_of, paper_exam, print_exam, text_of, warnings_of
from tests.factories import (
    Api,
    attempt_of,
    exam,
    homework,
    pass_due_date,
    person,
    sitting_of,
    stored,
)
from tests.grading.regrades.shaft import finish
from tests.pictures import png, svg, uri_of
from tests.samples import problem_text

IMAGES = {
    "lever": uri_of(svg(), "svg+xml"),
    "decoy": uri_of(png(shade=1)),
    "hint": uri_of(png(shade=2)),
    "worked": uri_of(png(shade=3)),
}


def lever(answer="good", decimals=1, force=(30,), images=IMAGES):
    given = {
        "F": {"one_of": force, "unit": "N", "decimals": 2},
        "rightone": {"formula": "2 * F", "hidden": True, "decimals": decimals},
        "wrongone": {"formula": "F / 2", "hidden": True},
        "arm": {"value": 7.125, "hidden": True},
    }
    moment = {
        "ask": "Moment",
        "formula": "F * arm",
        "mistakes": [{"formula": "F * arm", "tolerance": "10%", "credit": 0.6}],
        "when_partly_right": "Nearly. ![A hint](hint)",
        "explanation": "Force times arm.",
    }
    options = {"good": "{{ rightone }} N", "bad": "{{ wrongone }} N", "odd": "![A dot](decoy)"}
    choice = {"ask": "Twice?", "options": options, "answer": answer, "credit": {"odd": 0.125}}
    texts = {"statement": "![A <lever>](lever)", "explanation": "In sum: ![All of it](worked)"}
    return stored(problem_text({"M": moment, "c": choice}, given, images=images, **texts))


def shown_to(client, attempt):
    page = client.get(attempt.get_absolute_url(), follow=True).text
    return page, json.dumps(Api(client, attempt).read())


def test_each_thing_is_shown_when_its_time_comes(course, student, client_of):
    attempt = attempt_of(homework(course, lever()), student)
    client = client_of(student)
    api = Api(client, attempt)
    for text in shown_to(client, attempt):
        assert [name for name, uri in IMAGES.items() if uri in text] == ["lever", "decoy"]
        for secret in ("rightone", "wrongone", "decoy", "7.125", "0.125", "times arm", "Nearly"):
            assert secret not in text
        assert "30.00" in text
    assert 'alt="A &lt;lever&gt;"' in shown_to(client, attempt)[0]
    [picture, *numbers] = sorted(api.steps()["c"]["options"])
    assert numbers == ["15 N", "60.0 N"]
    api.check({"c": "{{ rightone }} N"})
    assert api.verdicts()["c"] == "unreadable"
    api.check({"M": "220", "c": picture})
    assert [step["points"] for step in api.steps().values()] == [0.6, 0.125]
    assert "Partly right" in shown_to(client, attempt)[0]
    for text in shown_to(client, attempt):
        assert (IMAGES["hint"] in text, IMAGES["worked"] in text) == (True, False)
    pass_due_date(attempt.assignment)
    assert api.open_solution().status_code == 200
    for text in shown_to(client, attempt):
        assert (IMAGES["worked"] in text, "times arm" in text) == (True, True)


@pytest.mark.parametrize(
    ("penalty", "tries", "points"),
    [(10, ["220", "214"], 0.9), (50, ["220", "214"], 0.6), (50, ["1", "220", "214"], 0.3)],
)
def test_part_credit_is_a_wrong_try_but_bettering_it_costs_nothing(
    course, student, client_of, penalty, tries, points
):
    assignment = homework(course, lever(), try_penalty_percent=penalty, tries=5)
    api = Api(client_of(student), attempt_of(assignment, student))
    for typed in tries:
        api.check({"M": typed})
    assert api.steps()["M"]["points"] == pytest.approx(points)


def test_a_regrade_keeps_picks_that_print_givens(course, student, instructor, client_of):
    assignment = homework(course, lever(answer="bad"))
    api, item = Api(client_of(student), attempt_of(assignment, student)), assignment.items.get()
    api.check({"c": "60.0 N"})
    assert api.verdicts()["c"] == "wrong"
    with pytest.raises(Refused, match=r"no longer match the stored answer “60\.0 N”"):
        preview(item, Change(lever(decimals=2)))
    change = Change(lever())
    finish(apply(item, change, instructor, "Wrong key.", preview(item, change).stamp))
    assert api.verdicts()["c"] == "correct"


def test_insights_count_an_option_once_whatever_it_read(course, client_of):
    assignment = homework(course, lever(force=[*range(10, 90, 2)]))
    for name in "ab":
        attempt = attempt_of(assignment, user := person(name, course))
        Api(client_of(user), attempt).check({"c": f"{attempt.givens['F'] / 2:g} N"})
    work = list(work_in(Attempt.objects.all()).values())
    [slip] = step_reports(assignment.items.get().definition, work)[1].slips
    assert (str(slip.quote), slip.students) == ("[wrongone] N", 2)


def test_an_exam_reads_a_saved_pick(course, student, client_of):
    paper = exam(course, lever())
    sitting = sitting_of(paper, student, {"c": "60.0 N"})
    [placed] = read_script(sitting.pk, student.pk, [(attempt_of(paper, student).pk, "c")]).boxes
    assert (placed.box.picked, placed.box.unreadable) == (("60.0 N",), None)
    page = client_of(student).get(paper.get_absolute_url(), follow=True).text
    assert [name for name, uri in IMAGES.items() if uri in page] == ["lever", "decoy"]
    assert "rightone" not in page


def test_paper_and_key_have_their_own_images_and_a_damaged_one_is_described(course, student):
    paper = paper_exam(course, lever(images=IMAGES | {"lever": uri_of(png(pixels=b"junk"))}))
    printing = print_exam(paper)
    assert "“lever” cannot be drawn" in warnings_of(printing)[0]
    for holds, shade in (("papers", 1), ("key", 3)):
        pages = PdfReader(BytesIO(content_of(printing, holds))).pages
        drawn = [
            it.get_object()
            for page in pages
            for it in page["/Resources"].get("/XObject", {}).values()
        ]
        assert {one.get_data()[0] for one in drawn} == {shade}
    text, key = text_of(printing), text_of(printing, "key")
    assert ("[A<lever>]" in text, "60.0N" in text, "7.125" in text) == (True, True, False)
    assert ("192.38to235.13:60%" in key, "Forcetimesarm." in key) == (True, True)
    slot = slots_on(paper.papers.get())[1]
    letter = text.partition("60.0N")[0][-1]
    assert read_cell(slot, letter).text == "60.0 N"


@pytest.mark.parametrize(
    ("step", "is_warned"),
    [
        ({"formula": "1945", "tolerance": "exact"}, True),
        ({"formula": "pi", "tolerance": 0.00005}, True),
        ({"formula": "unasked^3", "tolerance": "1%"}, True),
        ({"formula": "pi", "tolerance": "1%"}, False),
    ],
)
def test_a_paper_promises_three_figures_only_if_they_are_enough(course, student, step, is_warned):
    steps = {"unasked": {"formula": "a / 24.9"}, "x": {"ask": "x", "strict": True, **step}}
    text = text_of(print_exam(paper_exam(course, stored(problem_text(steps, {"a": 25})))))
    assert ("Threefiguresmaybetoofewhere" in text) == is_warned
    assert ("figuresareenough,exceptwhere" in text) == is_warned
    assert ("figuresareenough." in text) != is_warned


def test_evidence_of_copying_describes_an_image(db):
    step = {"ask": "From ![the graph](g)(roughly), find x", "formula": "a"}
    problem = load_problem(problem_text({"x": step}, {"a": 25}, images={"g": IMAGES["hint"]}))
    work = StoredWork(problem, {"a": 25.0})
    [shown] = evidence._steps(work, work, Notation())
    assert markdown(shown["ask"]).strip() == "<p>From [the graph](roughly), find x</p>"


@pytest.mark.parametrize("images", [IMAGES, {}])
def test_an_exam_opens_with_a_choice_not_yet_answered(course, student, client_of, images):
    paper = exam(course, lever(images=images))
    sitting_of(paper, student, {})
    page = client_of(student).get(paper.get_absolute_url(), follow=True).text
    assert ('value="60.0 N"' in page, IMAGES["decoy"] in page) == (True, bool(images))
