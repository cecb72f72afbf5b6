"""Two tabs on one written answer."""

import pytest
from django.utils import timezone

from tests.factories import DAY, homework, stored
from tests.samples import QUIZ


@pytest.fixture
def assignment(course):
    return homework(course, stored(QUIZ))


def version(api, step="why"):
    return api.steps()[step]["box"]["version"]


def texts(api):
    box = api.steps()["why"]["box"]
    return [box["text"], *(one["text"] for one in box["earlier_texts"])]


def test_editing_what_was_seen_keeps_nothing_else(api):
    for text in ("First.", "Second.", "", "Third."):
        api.type("why", text, edited_from=version(api))
        assert texts(api) == [text]
    api.check({"why": "Fourth."}, edited_from={"why": version(api)})
    assert texts(api) == ["Fourth."]


@pytest.mark.parametrize("names_a_version", [True, False])
def test_writing_that_was_not_seen_is_kept(api, names_a_version):
    stale = version(api) if names_a_version else ""
    api.type("why", "An essay.", edited_from=stale)
    api.type("why", " ", edited_from=stale)
    assert texts(api) == [" ", "An essay."]
    api.type("why", "Another.", edited_from=version(api))
    api.check({"why": "A third."}, edited_from={"why": stale})
    assert texts(api) == ["A third.", "An essay.", "Another."]
    api.type("why", "An essay.")
    assert texts(api) == ["An essay.", "Another.", "A third."]


def test_writing_that_arrives_late_is_kept_once(api):
    late = {"edited_from": version(api), "typed_at": timezone.now() - DAY}
    api.type("why", "At home.")
    for _ in range(2):
        api.type("why", "On the train.", **late)
    assert texts(api) == ["At home.", "On the train."]


def test_an_earlier_text_goes_only_when_it_lives_on(api):
    seen = api.type("why", "An essay.").json()["version"]
    api.type("why", "A note.")
    api.type("why", "An essay.", edited_from=seen, typed_at=timezone.now() - DAY)
    assert texts(api) == ["A note.", "An essay."]
    api.type("why", "A better essay.", edited_from=seen)
    assert texts(api) == ["A better essay.", "A note."]
    api.type("why", "A better essay. A note.", edited_from=version(api))
    assert texts(api) == ["A better essay. A note."]


@pytest.mark.parametrize("button", [{}, {"check": "*"}])
def test_boxes_left_alone_in_a_stale_form_change_nothing(api, attempt, button):
    form = {f"version-{name}": version(api, name) for name in ("why", "D")}
    api.type("why", "An essay.")
    api.type("D", "100")
    api.client.post(attempt.get_absolute_url(), form | button | {"answer-why": "", "answer-D": ""})
    assert (texts(api), api.steps()["D"]["box"]["text"]) == (["An essay."], "100")


def test_a_stale_hand_in_that_is_refused_still_saves_its_text(api, attempt):
    form = {"version-why": version(api), "answer-why": "A note.", "after": 0, "check": "why"}
    api.check({"why": "An essay."})
    assert api.client.post(attempt.get_absolute_url(), form).status_code == 409
    assert (texts(api), api.steps()["why"]["answer"]) == (["A note.", "An essay."], "An essay.")
