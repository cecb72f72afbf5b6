import pytest
from django.db import connection

from authoring import drafts
from authoring.checking import check
from authoring.drafts import draft_of, publish_draft, save_draft
from courses.errors import Refused
from problems.catalogue import offered_versions, versions_open_to
from problems.models import Bank, Problem
from tests.authoring.banks.authors import THIRD, WHEEL, WRONG_UNIT, edit, published, wheel
from tests.factories import attempt_of, bundled, homework, refusal

LEWIS = "spur-gears/assumptions-of-lewis"


def started(author, title="Belt tension", chapter="Flat belts", **sent):
    reply = author.post("problems/", title=title, chapter=chapter, **sent)
    return Problem.objects.get(pk=reply.json()["id"])


@pytest.mark.parametrize(
    ("title", "key"),
    [
        ("Belt tension", "flat-belts/belt-tension"),
        ('No: "#1" \\ {{ d }}', "flat-belts/no-1-d"),
        ("पट्टा", "flat-belts/problem"),
    ],
)
def test_a_new_problem_is_a_sound_draft_in_a_first_bank(author, title, key):
    problem = started(author, title)
    assert (problem.key, problem.bank.title) == (key, "instructor’s problems")
    assert not versions_open_to(author.user).filter(problem=problem)
    assert author.publish(problem).json()["title"] == title
    assert versions_open_to(author.user).filter(problem=problem)
    assert not offered_versions().filter(problem=problem)


def test_two_new_problems_of_one_title_get_two_ids_in_one_bank(author):
    first, second = started(author), started(author)
    assert (second.key, second.bank) == ("flat-belts/belt-tension-2", first.bank)


def test_a_chapter_with_no_letters_keeps_the_form_and_makes_no_bank(author):
    page = author.client.post("/problems/new/", {"title": "Belt tension", "chapter": "??"})
    assert "needs a letter" in page.text
    assert 'value="Belt tension"' in page.text
    assert not author.user.banks.exists()


def test_a_copy_has_the_text_and_leaves_the_original(author):
    original = bundled(LEWIS)
    first, second = (author.post(f"problems/{original.problem_id}/copies/").json() for _ in "12")
    assert (first["key"], first["draft"], first["state"]) == (LEWIS, original.source, "draft")
    assert second["draft"] == original.source.replace(f"id: {LEWIS}", f"id: {LEWIS}-2")
    assert bundled(LEWIS) == original


def test_a_save_from_an_old_revision_is_refused(bank, instructor, colleague):
    problem = published(bank)
    save_draft(problem, colleague.user, "half: [done", revision=1)
    with pytest.raises(Refused, match="Meera Nair has saved"):
        save_draft(problem, instructor, THIRD, revision=1)
    assert (draft_of(problem).source, draft_of(problem).title) == (
        "half: [done",
        "The radius of a wheel",
    )


@pytest.mark.parametrize(
    ("source", "told"),
    [("a\n\0", "Line 2"), ("\ud800", "not text"), ("é" * 100_001, "200,000")],
    ids=range(3),
)
def test_what_no_database_can_hold_is_refused(bank, instructor, source, told):
    with pytest.raises(Refused, match=told):
        edit(published(bank), instructor, source)


def test_publishing_needs_a_passing_check(author, bank):
    problem = published(bank)
    edit(problem, author.user, WRONG_UNIT)
    reply = author.publish(problem)
    assert refusal(reply) == (409, "fails_check")
    assert "step r" in reply.json()["error"]["message"]
    sent = {"revision": 2, "note": "In kilograms"}
    assert (
        'value="In kilograms"' in author.client.post(f"/problems/{problem.pk}/publish/", sent).text
    )
    assert problem.versions.count() == 1


def test_a_save_during_the_check_is_not_published(bank, instructor, monkeypatch):
    problem = published(bank)
    edit(problem, instructor, THIRD)
    depth = len(connection.atomic_blocks)

    def interrupted(source):
        assert len(connection.atomic_blocks) == depth
        edit(problem, instructor, WRONG_UNIT)
        return check(source)

    monkeypatch.setattr(drafts, "check", interrupted)
    with pytest.raises(Refused, match="has saved"):
        publish_draft(problem, instructor, revision=2)
    assert [version.source for version in problem.versions.all()] == [WHEEL]


def test_an_assignment_keeps_its_version(author, bank, course, student):
    problem = published(bank)
    assignment = homework(course, problem.current)
    edit(problem, author.user, THIRD)
    assert author.publish(problem, note="A third").json()["number"] == 2
    assert author.publish(problem).json()["number"] == 2
    assert attempt_of(assignment, student).version.source == WHEEL
    history = author.get(f"problems/{problem.pk}/versions/").json()["results"]
    assert (history[0]["published_by"], history[0]["note"]) == ("instructor", "A third")


def test_a_changed_id_takes_effect_on_publishing_and_keeps_the_history(author, bank):
    problem = published(bank)
    edit(problem, author.user, WHEEL.replace("wheels/radius", "discs/half"))
    assert author.found(bank=bank.pk) == ["wheels/radius"]
    assert (
        "Publishing gives this problem that id"
        in author.client.get(problem.get_absolute_url()).text
    )
    assert author.publish(problem).json()["number"] == 2
    assert author.found(bank=bank.pk, chapter="discs") == ["discs/half"]


def test_an_unpublished_problem_follows_its_id(author):
    problem = started(author)
    edit(problem, author.user, WHEEL)
    assert author.found(bank=problem.bank_id) == ["wheels/radius"]


def test_an_id_that_the_bank_has_is_saved_but_not_published(author, bank):
    holder, problem = published(bank), started(author, bank=bank.pk)
    edit(problem, author.user, THIRD)
    assert refusal(author.publish(problem)) == (409, "id_taken")
    assert (
        f'href="/problems/{holder.pk}/">Another'
        in author.client.get(problem.get_absolute_url()).text
    )
    assert [version.source for version in holder.versions.all()] == [WHEEL]


def test_one_id_in_two_banks_is_two_problems(author, bank):
    other = Bank.objects.create(owner=author.user, title="Other")
    first, second = published(bank), published(other)
    edit(second, author.user, THIRD)
    author.publish(second)
    assert (first.versions.count(), second.versions.count()) == (1, 2)
    assert first.family != second.family


def test_withdrawing_and_restoring(author, bank):
    problem = published(bank)
    url = f"problems/{problem.pk}/withdrawal/"
    assert author.send("put", url).json()["state"] == "withdrawn"
    assert not versions_open_to(author.user).filter(problem=problem)
    assert author.send("delete", url).json()["version_number"] == 1
    assert refusal(author.send("delete", f"problems/{problem.pk}/?revision=1")) == (
        409,
        "published",
    )


def test_a_draft_is_deleted_only_as_it_was_seen(author):
    problem = started(author)
    url = f"problems/{problem.pk}/"
    assert refusal(author.send("delete", f"{url}withdrawal/")) == (409, "not_published")
    edit(problem, author.user, WHEEL)
    assert refusal(author.send("delete", f"{url}?revision=1")) == (409, "out_of_date")
    assert author.send("delete", f"{url}?revision=2").status_code == 204
    assert author.get(url).status_code == 404


def test_an_old_version_goes_back_into_the_draft(author, bank):
    problem = published(bank)
    edit(problem, author.user, THIRD)
    author.publish(problem)
    url = f"problems/{problem.pk}/versions/1/restore/"
    assert refusal(author.post(url, revision=1)) == (409, "out_of_date")
    restored = author.post(url, revision=2).json()
    assert (restored["draft"], restored["has_changes"]) == (WHEEL, True)
    assert restored["version_number"] == 2


def test_the_draft_is_compared_with_the_version_on_offer(author, bank):
    problem = published(bank, wheel("spoke"))
    edit(problem, author.user, wheel("spoke", THIRD))
    lines = author.get(f"problems/{problem.pk}/diff/").json()
    assert [list(line.values()) for line in lines if line["change"] in ("removed", "added")] == [
        ["removed", 14, None, "    formula: d / 2  # not d"],
        ["added", None, 14, "    formula: d / 3  # not d"],
    ]
    assert "d / <mark>3</mark>" in author.client.get(f"/problems/{problem.pk}/history/").text
