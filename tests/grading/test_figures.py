"""Figures on the problem page, in the preview and in the API."""

from django.urls import reverse

from tests.factories import Api, attempt_of, change, homework, stored_problem

GIVEN = {"d": {"value": 62.5, "unit": "mm"}, "oil": "<b>thick</b>"}
JOURNAL = {
    "kind": "journal",
    "caption": "It runs in {{ oil }} oil.",
    "with": {"diameter": "d", "length": "1.5 * d"},
}


def with_figures(*figures):
    return stored_problem({"l": "1.5 * d"}, GIVEN, figures=list(figures))


def test_the_page_and_the_api_show_one_figure(course, student, client_of):
    change(course, decimal_comma=True)
    attempt = attempt_of(homework(course, with_figures(JOURNAL)), student)
    client = client_of(student)
    [figure] = Api(client, attempt).read()["figures"]
    page = client.get(attempt.get_absolute_url()).text
    assert "d = 62,5\N{NO-BREAK SPACE}mm" in figure["alt"]
    assert f'role="img" aria-label="{figure["alt"]}"' in figure["svg"]
    assert page.index("Work it out.") < page.index(figure["svg"]) < page.index('class="givens"')
    assert "<figcaption>It runs in &lt;b&gt;thick&lt;/b&gt; oil." in page
    assert "93,75" not in page


def test_the_preview_shows_it(course, instructor, client_of):
    url = reverse("preview-problem", args=[course.pk, with_figures(JOURNAL).pk, 1])
    assert 'aria-label="A journal in its bush' in client_of(instructor).get(url).text


def test_one_that_cannot_be_drawn_is_left_out(course, student, client_of):
    version = with_figures({"kind": "journal", "with": {"length": "-d"}}, JOURNAL)
    attempt = attempt_of(homework(course, version), student)
    client = client_of(student)
    assert client.get(attempt.get_absolute_url()).text.count("<figure") == 1
    assert len(Api(client, attempt).read()["figures"]) == 1
