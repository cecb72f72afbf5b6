import json

import pytest

from grading.answering import check
from lms.models import Delivery
from lms.services.starting import send_again, switch_column
from tests.factories import change, homework
from tests.grading.regrades.shaft import RIGHT, shaft
from tests.lms.factories import NOWHERE
from tests.lms.services.campus import SCORE
from tests.lms.test_deep_links import choose, picker


@pytest.fixture(autouse=True)
def a_score(assignment, learner):
    check(learner("ada", assignment), RIGHT)


def failure():
    return Delivery.objects.get(status="failed").reason


def test_an_assignment_with_no_link_is_sent_only_when_asked(campus, worker, link, assignment):
    worker.settle()
    assert campus.lms.requests == []
    switch_column(link, assignment, is_on=True)
    worker.settle()
    (item,) = campus.items.values()
    assert item == {
        "id": item["id"],
        "label": "Homework",
        "scoreMaximum": 3,
        "resourceId": f"pitchline-assignment-{assignment.pk}",
    }
    assert campus.grades(item) == {"ada": 3}
    assert {one.query["type_id"] for one in campus.lms.asked_for("/items")} == {"7"}


@pytest.mark.parametrize("key", ["resourceId", "resourceLinkId"])
def test_one_on_a_later_page_is_found(campus, worker, assignment, placed, key):
    placed(assignment, with_item=False)
    for number in range(4):
        campus.add_item(resourceId=f"other-{number}")
    known = {"resourceId": f"pitchline-assignment-{assignment.pk}", "resourceLinkId": "link-0"}
    ours = campus.add_item(**{key: known[key]})
    worker.settle()
    assert (len(campus.items), campus.grades(ours)) == (5, {"ada": 3})


def test_a_lost_reply_does_not_make_a_second(campus, worker, assignment, placed):
    def made_but_lost(request):
        if (request.method, request.path) == ("POST", "/items"):
            campus.add_item(**json.loads(request.body))
            return 504, {}, ""
        return None

    placed(assignment, with_item=False)
    campus.trouble = made_but_lost
    worker.settle()
    worker.settle(minutes=1)
    (item,) = campus.items.values()
    assert (item["resourceLinkId"], campus.grades(item)) == ("link-0", {"ada": 3})


def test_a_deleted_one_is_made_again_only_when_asked(campus, worker, link, assignment, placed):
    campus.delete_item(placed(assignment))
    worker.settle()
    worker.settle(days=1)
    assert "is gone" in failure()
    assert campus.items == {}
    send_again(link, assignment)
    worker.settle()
    assert (len(campus.items), campus.grades()) == (1, {"ada": 3})


@pytest.mark.parametrize("only_scores", [False, True])
def test_a_second_link_takes_over_only_when_the_first_is_gone(
    campus, worker, link, assignment, placed, only_scores
):
    if only_scores:
        change(link, scopes=[SCORE])
    first, second = placed(assignment), placed(assignment)
    worker.settle()
    assert (campus.grades(first), campus.grades(second)) == ({"ada": 3}, {})
    campus.delete_item(first)
    send_again(link, assignment)
    worker.settle()
    assert campus.grades(second) == {"ada": 3}


def test_a_links_own_item_takes_over_from_ours(campus, worker, link, assignment, placed):
    switch_column(link, assignment, is_on=True)
    worker.settle()
    own = placed(assignment)
    worker.settle()
    assert campus.grades(own) == {"ada": 3}


def test_an_item_that_has_passed_to_another_assignment_gets_no_more(
    campus, worker, link, assignment, placed
):
    item = placed(assignment)
    item["resourceId"] = f"pitchline-assignment-{assignment.pk}"
    worker.settle()
    link.assignment_links.update(assignment=homework(link.course, shaft()))
    send_again(link, assignment)
    worker.settle()
    assert [one["item"] for one in campus.scores].count(item["id"]) == 1


def test_without_leave_to_make_one_staff_are_told_what_to_do(worker, link, assignment, placed):
    change(link, scopes=[SCORE])
    placed(assignment, with_item=False)
    worker.settle()
    assert "Add the assignment there as a graded activity" in failure()


def test_an_item_on_another_host_is_sent_no_token(campus, worker, assignment, placed):
    placed(assignment, with_item=False)
    campus.add_item(resourceLinkId="link-0", id=f"{NOWHERE}/item")
    worker.settle()
    assert failure() == f"The platform gave an address outside {campus.lms.url}."


def test_a_course_that_is_closed_for_a_while_keeps_its_column(campus, worker, assignment, placed):
    item = placed(assignment)
    campus.trouble = lambda request: request.path != "/token" and (404, {}, "")
    worker.settle()
    assert failure() == "The platform answered 404."
    campus.trouble = lambda request: None
    worker.settle(minutes=1)
    assert campus.grades(item) == {"ada": 3}


def test_a_link_that_nobody_opens_gets_its_scores_once_it_is_saved(
    campus, worker, visitor, assignment
):
    choose(picker(visitor), content=assignment.pk)
    worker.settle()
    assert (campus.items, "Save its link there" in failure()) == ({}, True)
    item = campus.add_item(resourceId=f"pitchline-assignment-{assignment.pk}")
    worker.settle(minutes=1)
    assert campus.grades(item) == {"ada": 3}


@pytest.mark.parametrize("takes_item", [False, True])
def test_a_chosen_link_that_comes_with_no_item_is_made_one(
    campus, worker, visitor, assignment, placed, takes_item
):
    choose(picker(visitor, accept_lineitem=takes_item), content=assignment.pk)
    if takes_item:
        placed(assignment, with_item=False)
    worker.settle()
    assert (len(campus.items), campus.grades()) == (1, {"ada": 3})


def test_choosing_it_again_does_not_undo_a_stop(campus, worker, visitor, link, assignment):
    switch_column(link, assignment, is_on=False)
    choose(picker(visitor, accept_lineitem=False), content=assignment.pk)
    worker.settle()
    assert campus.scores == []
