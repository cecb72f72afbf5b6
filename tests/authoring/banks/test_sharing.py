import json

import pytest
from django.utils import timezone

from authoring.drafts import draft_of
from authoring.editor.text import fields_of
from courses.errors import Refused
from courses.models import Role
from grading.practice import start_practice
from problems.catalogue import offered_versions, versions_open_to
from problems.models import Bank, Problem
from tests.authoring.banks.authors import Author, edit, published, unzipped, wheel
from tests.factories import Api, attempt_of, bundled, change, homework, person, refusal

LEWIS = "spur-gears/assumptions-of-lewis"


def test_banks_are_made_and_renamed_with_no_two_titles_alike(author, bank, colleague):
    assert refusal(author.post("banks/", title="Winches")) == (409, "title_taken")
    assert colleague.post("banks/", title="Winches").status_code == 201
    other = author.post("banks/", title="Hoists").json()["id"]
    assert refusal(author.send("put", f"banks/{other}/", title="Winches")) == (409, "title_taken")
    author.send("put", f"banks/{other}/", title="Cranes")
    listed = author.get("banks/").json()["results"]
    assert [(one["title"], one["role"]) for one in listed] == [
        ("Cranes", "owner"),
        ("Winches", "owner"),
        ("Pitchline", "reader"),
    ]


def test_a_colleague_reads_then_edits_then_loses_a_bank(author, bank, colleague):
    problem, shares = published(bank), f"banks/{bank.pk}/shares/"
    assert colleague.found(q="wheels/radius") == []
    share = author.post(shares, colleague="MN@example.edu").json()
    assert colleague.found(q="wheels/radius") == ["wheels/radius"]
    assert colleague.publish(problem).status_code == 403
    assert colleague.post("problems/", title="A", chapter="b", bank=bank.pk).status_code == 403
    assert colleague.upload(b"id: a/b", "a.yaml", bank=bank.pk).status_code == 403
    author.post(shares, colleague="Colleague", may_edit=True)
    assert colleague.publish(problem).status_code == 201
    assert colleague.send("delete", f"banks/{bank.pk}/").status_code == 403
    author.send("delete", f"{shares}{share['id']}/")
    assert colleague.get(f"problems/{problem.pk}/").status_code == 404
    assert not versions_open_to(colleague.user).filter(problem=problem)


def test_a_colleague_may_leave(bank, colleague):
    share = bank.shares.create(user=colleague.user)
    colleague.client.post(f"/banks/{bank.pk}/shares/{share.pk}/end/")
    assert not bank.shares.exists()


@pytest.mark.parametrize("name", ["student", "nobody", "instructor"])
def test_a_bank_is_shared_only_with_a_colleague(author, bank, student, name):
    reply = author.post(f"banks/{bank.pk}/shares/", colleague=name)
    assert refusal(reply) == (409, "no_such_colleague")


def test_an_administrator_sees_no_private_bank(bank, client_of):
    client = client_of(person("head", is_superuser=True))
    assert client.get("/banks/").status_code == 200
    assert client.get(bank.get_absolute_url()).status_code == 404


def test_only_authors_have_the_link(instructor, student, course, client_of):
    people = (instructor, student, person("assistant", course, Role.ASSISTANT))
    assert ['href="/banks/"' in client_of(one).get("/").text for one in people] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("ending", ["share", "bank"])
def test_a_course_keeps_what_it_has_set(author, bank, colleague, client_of, ending):
    problem, unused = published(bank), published(bank, wheel("unused"))
    share = bank.shares.create(user=colleague.user)
    course = colleague.user.memberships.get().course
    assignment = homework(course, problem.current)
    path = f"banks/{bank.pk}/" + (f"shares/{share.pk}/" if ending == "share" else "")
    assert author.send("delete", path).status_code == 204

    learner = person("learner", course)
    attempt = attempt_of(assignment, learner)
    api = Api(client_of(learner), attempt)
    api.check({"r": str(attempt.givens["d"] / 2)})
    assert api.verdicts() == {"r": "correct"}
    preview = f"/courses/{course.pk}/problems/{problem.current_id}/variants/1/"
    assert colleague.client.get(preview).status_code == 200
    if ending == "bank":
        assert not Problem.objects.filter(pk=unused.pk).exists()
        assert author.get(f"problems/{problem.pk}/").status_code == 404
        assert author.post("banks/", title="Winches").status_code == 201


def test_an_unused_bank_leaves_nothing(author, bank):
    published(bank)
    author.client.post(f"/banks/{bank.pk}/delete/")
    assert [one.key for one in Bank.objects.all()] == [Bank.BUNDLED]


def copy_of_lewis(author, way):
    """Published under another id, and so not known by that."""
    original = bundled(LEWIS)
    changed = original.source.replace(LEWIS, "mine/lewis")
    if way.startswith("renamed"):
        fields = fields_of(changed) | {"title": "Teeth", "tags": ["mine"]}
        changed = json.dumps(fields | {"statement": f"Week 3. {fields['statement']}"})
    if way.endswith("zip"):
        author.imported(changed.encode(), "lewis.yaml")
        return author.user.banks.get().problems.get()
    if way == "copy":
        made = author.post(f"problems/{original.problem_id}/copies/")
        changed = changed.replace(original.title, "Lewis, again")
    elif way.endswith("over another copy"):
        other = offered_versions().exclude(pk=original.pk).first()
        made = author.post(f"problems/{other.problem_id}/copies/")
    else:
        made = author.post("problems/", title="Pasted", chapter="mine")
    problem = Problem.objects.get(pk=made.json()["id"])
    edit(problem, author.user, changed)
    author.publish(problem)
    problem.refresh_from_db()
    return problem


@pytest.mark.parametrize(
    "way", ["copy", "paste", "zip", "renamed paste", "renamed zip", "renamed over another copy"]
)
def test_practising_the_original_does_not_give_away_a_copy(author, course, student, way):
    member = student.memberships.get()
    homework(course, copy_of_lewis(author, way).current)
    with pytest.raises(Refused, match="same answers as your homework"):
        start_practice(member, LEWIS)


def test_an_instructor_who_studies_elsewhere_cannot_read_their_homework(
    author, course, colleague, client_of
):
    course.memberships.create(user=colleague.user, role=Role.STUDENT)
    copy, original = copy_of_lewis(author, "copy"), bundled(LEWIS).problem
    copy.bank.shares.create(user=colleague.user, may_edit=True)
    own_course = colleague.user.memberships.get(role=Role.INSTRUCTOR).course
    homework(course, copy.current, published=False)
    assert colleague.get(f"problems/{copy.pk}/").status_code == 200
    assignment = homework(course, copy.current)

    for problem in (copy, original):
        for path in ("", "preview/", "versions/1/", "diff/"):
            assert colleague.get(f"problems/{problem.pk}/{path}").status_code == 403
        assert colleague.post(f"problems/{problem.pk}/copies/").status_code == 403
        assert colleague.client.get(problem.get_absolute_url()).status_code == 403
        preview = f"/courses/{own_course.pk}/problems/{problem.current_id}/variants/1/"
        assert colleague.client.get(preview).status_code == 404
        assert f"{problem.key}.yaml" not in unzipped(colleague.export(problem.bank))
    assert colleague.found(q="cantilever crushing") == []
    probe = colleague.checked(b"id: mine/lewis", "probe.yaml", bank=copy.bank_id)
    assert [(it["outcome"], it["problem_id"]) for it in probe["files"]] == [("left_out", None)]

    homework(course, published(copy.bank).current)
    change(attempt_of(assignment, colleague.user), solution_seen_at=timezone.now())
    assert colleague.get(f"problems/{copy.pk}/").json()["draft"] == draft_of(copy).source
    assert colleague.found(bank=copy.bank_id) == ["mine/lewis"]


def test_a_colleague_with_no_course_gets_in_by_a_share(author, bank, client_of):
    user = person("retired")
    retired = Author(client_of(user), user)
    assert retired.get("banks/").status_code == 403
    author.post(f"banks/{bank.pk}/shares/", colleague="retired")
    assert retired.get(f"banks/{bank.pk}/").json()["role"] == "reader"
