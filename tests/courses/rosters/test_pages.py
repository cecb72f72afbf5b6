import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.factories import person, refusal
from tests.rosters import CANVAS, CLASSROOM, PLAIN, ROWS, expected, load, workbook


@pytest.fixture
def client(instructor, client_of):
    return client_of(instructor)


def file(data):
    return SimpleUploadedFile("class.xls", data.encode() if isinstance(data, str) else data)


def previewed(client, course, data):
    return client.post(f"/courses/{course.pk}/roster/", {"file": file(data)}).url


def test_nothing_is_saved_until_the_preview_is_confirmed(client, course):
    url = previewed(client, course, workbook(ROWS))
    digest = client.get(url).context["plan"].digest
    assert course.memberships.count() == 1
    assert "ways-in" in client.post(url, {"confirm": digest}).url
    assert course.memberships.count() == 4
    assert "no longer held" in client.post(url, {"confirm": digest}, follow=True).text


@pytest.mark.parametrize("change", ["column", "course"])
def test_only_what_was_previewed_is_imported(client, course, change):
    url = previewed(client, course, PLAIN)
    sent = {"confirm": client.get(url).context["plan"].digest}
    if change == "column":
        sent["column"] = "C=ignore"
    else:
        person("amuller", name="Adam Muller")
    assert "changed since the preview" in client.post(url, sent).text
    assert course.memberships.count() == 1


def test_a_second_upload_is_never_confirmed_by_the_first_page(client, course):
    first = previewed(client, course, PLAIN)
    previewed(client, course, CANVAS)
    assert "no longer held" in client.get(first, follow=True).text


def test_faults_are_named_and_a_files_text_stays_text(client, course):
    reply = client.post(f"/courses/{course.pk}/roster/", {"file": file("<html>")})
    assert "class.xls is a web page" in reply.text
    url = previewed(client, course, PLAIN + "<b>Bo,<i>,7,,\n")
    page = client.get(url).text
    assert "<b>Line 5</b> (&lt;b&gt;Bo, &lt;i&gt;, 7)" in page
    assert 'name="confirm"' not in page
    assert 'name="confirm"' in client.post(url, {"leave_out": "5"}).text
    page = client.post(url, {"leave_out": "five", "column": "C=ignore"}).text
    assert all(it in page for it in ("Give line numbers", 'value="five"', 'value="C=ignore"'))


def test_the_api_previews_and_then_imports(client, course):
    url = f"/api/v1/courses/{course.pk}/roster/"
    plan = client.post(url + "preview/", {"file": file(CANVAS)}).json()
    assert [entry["person"] for entry in plan["entries"]] == expected({"email"})
    assert [one["line"] for one in plan["skipped"]] == [2, 3, 7]
    assert (plan["new_sections"], course.memberships.count()) == (["A", "B"], 1)
    assert client.post(url, {"file": file(CANVAS), "digest": plan["digest"]}).status_code == 200
    assert course.memberships.count() == 4


@pytest.mark.parametrize(
    ("data", "sent", "outcome"),
    [
        (b"%PDF", {}, (400, "invalid")),
        (PLAIN, {"columns": "A=nom"}, (400, "invalid")),
        (PLAIN, {"encoding": "hex"}, (400, "invalid")),
        (PLAIN, {"columns": "B=ignore,C=email"}, (409, "bad_roster")),
        (PLAIN, {"digest": "stale"}, (409, "out_of_date")),
        (CLASSROOM, {}, (409, "doubtful_people")),
    ],
    ids=range(6),
)
def test_the_apis_refusals(client, course, data, sent, outcome):
    load(course, CANVAS)
    reply = client.post(f"/api/v1/courses/{course.pk}/roster/", {"file": file(data), **sent})
    assert refusal(reply) == outcome
