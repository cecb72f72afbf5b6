"""Order, points, pools and banks, on the form and in the API."""

import pytest

from courses.assignments.saving import Part
from courses.models import Assignment, Role
from problems.catalogue import add_version
from problems.models import Bank
from tests.factories import homework, person, refusal, stored
from tests.samples import FIXED_WINCH, QUIZ, WINCH

DATES = {"title": "Gears", "opens_at": "2031-01-10T09:00", "due_at": "2031-01-17T23:59"}
FORM = DATES | {"carried_percent": 100, "feedback_release": "at_once", "solution_release": "never"}


@pytest.fixture
def staff(instructor, client_of):
    return client_of(instructor)


@pytest.fixture
def three(winch):
    return winch, stored(QUIZ), stored(WINCH.replace("samples/", "others/"))


@pytest.fixture
def private(instructor):
    return add_version(Bank.objects.create(title="My own", owner=instructor), FIXED_WINCH)


def layout(assignment):
    return [(item.version, item.points, item.pool and item.draw) for item in assignment.items.all()]


def save_unchanged(client, assignment):
    url = f"/assignments/{assignment.pk}/edit/"
    shown = {field.name: field.value() for field in client.get(url).context["parts"]}
    sent = {name: value for name, value in shown.items() if value is not None}
    assert client.post(url, FORM | sent).status_code == 302


def test_the_form_orders_weighs_and_pools_and_keeps_it_all(staff, course, three):
    a, b, c = three
    sent = {"problems": [a.pk, b.pk, c.pk], f"order-{b.pk}": 1, f"points-{b.pk}": "2.5"}
    sent |= {f"pool-{a.pk}": "C", f"pool-{c.pk}": "C", "draw-C": 1, "points-C": 4}
    staff.post(f"/courses/{course.pk}/assignments/new/", FORM | sent)
    assignment, expected = Assignment.objects.get(), [(b, 2.5, None), (a, 4, 1), (c, 4, 1)]
    assert (layout(assignment), assignment.out_of) == (expected, 6.5)
    save_unchanged(staff, assignment)
    assert (layout(assignment), assignment.pools.count()) == (expected, 1)


@pytest.mark.parametrize(
    ("fault", "told"),
    [
        ({"pool-{}": "A", "draw-A": 2}, "This pool has 1 problem, so"),
        ({"pool-{}": "A", "draw-A": 0}, "greater than or equal to 1"),
        ({"pool-{}": "nowhere"}, "valid choice"),
        ({"points-{}": "0"}, "greater than or equal to 0.01"),
        ({"points-{}": "nan"}, "Enter a number"),
        ({"order-{}": "first"}, "Enter a number"),
        ({"late_until": "2031-01-17T23:59"}, "must come after the due date"),
        ({"late_penalty_percent": 10}, "needs a cut-off"),
        ({"retries": 1, "feedback_release": "after_due"}, "shown at once"),
    ],
)
def test_a_fault_is_named_and_the_ticks_stay(staff, course, winch, fault, told):
    sent = {name.format(winch.pk): value for name, value in fault.items()}
    page = staff.post(
        f"/courses/{course.pk}/assignments/new/", FORM | sent | {"problems": winch.pk}
    )
    assert told in page.text
    assert f'value="{winch.pk}" data-points="6" checked' in page.text
    assert not Assignment.objects.exists()


def test_a_colleague_without_the_bank_keeps_its_problems_but_cannot_set_them(
    course, private, winch, staff, client_of
):
    colleague = client_of(person("colleague", course, Role.INSTRUCTOR))
    new, look = (
        f"/courses/{course.pk}/{path}/"
        for path in ("assignments/new", f"problems/{private.pk}/variants/1")
    )
    assert [client.get(look).status_code for client in (staff, colleague)] == [200, 404]
    assert ["My own" in client.get(new).text for client in (staff, colleague)] == [True, False]
    assert "valid choice" in colleague.post(new, FORM | {"problems": private.pk}).text
    sent = DATES | {"problems": [{"versions": [private.pk]}]}
    reply = colleague.post(f"/api/v1/courses/{course.pk}/assignments/", sent, "application/json")
    assert refusal(reply) == (400, "invalid")
    draft = homework(course, private, winch, published=False)
    save_unchanged(colleague, draft)
    assert layout(draft) == [(private, 6, None), (winch, 6, None)]
    assert colleague.get(look).status_code == 200


def test_saving_a_draft_takes_up_newer_versions(course, private, staff):
    draft = homework(course, Part([private], points=9), published=False)
    newer = add_version(private.problem.bank, FIXED_WINCH.replace("A winch takes", "It takes"))
    assert "newer version" in staff.get(draft.get_absolute_url()).text
    save_unchanged(staff, draft)
    assert layout(draft) == [(newer, 9, None)]


@pytest.mark.parametrize(
    ("fault", "field"),
    [
        (lambda a, b: {"problems": []}, "problems"),
        (lambda a, b: {"problems": [7]}, "problems.0.non_field_errors"),
        (lambda a, b: {"problems": [{"versions": [a, b]}]}, "problems"),
        (lambda a, b: {"problems": [{"versions": [a, b], "draw": 3}]}, "problems"),
        (lambda a, b: {"problems": [{"versions": [a]}] * 2}, "problems"),
        (lambda a, b: {"problems": [{"versions": [a], "points": -1}]}, "problems.0.points"),
        (lambda a, b: {"problems": [{"versions": [a], "points": "nan"}]}, "problems.0.points"),
        (lambda a, b: {"due_at": "2030-01-01T00:00"}, "due_at"),
        (lambda a, b: {"opens_at": "0001-01-01T00:00"}, "opens_at"),
        (lambda a, b: {"late_penalty_percent": 5}, "late_until"),
    ],
)
def test_the_api_names_the_field_at_fault(staff, course, three, fault, field):
    sent = DATES | {"problems": [{"versions": [three[0].pk]}]} | fault(three[0].pk, three[1].pk)
    reply = staff.post(f"/api/v1/courses/{course.pk}/assignments/", sent, "application/json")
    assert list(reply.json()["error"]["details"]) == [field]
    assert not Assignment.objects.exists()


def test_the_api_changes_only_what_publishing_leaves_open(staff, course, three):
    draft = homework(course, Part(three[:2], draw=1), published=False)
    url, before = f"/api/v1/assignments/{draft.pk}/", layout(draft)

    def patch(**sent):
        return staff.patch(url, sent, "application/json")

    assert patch(final_answers_only=True).json()["final_answers_only"]
    whole = staff.post(url + "publish/").json()
    assert patch(**whole | {"tries": 9}).json() == whole | {"tries": 9}
    assert refusal(patch(final_answers_only=False)) == (400, "invalid")
    assert refusal(patch(problems=[{"versions": [three[2].pk]}])) == (400, "invalid")
    assert refusal(staff.delete(url)) == (409, "published")
    assert layout(draft) == before
