"""The data book, and a course's own tables, through the pages and the API."""

import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from courses.book import uploads
from courses.errors import Refused
from courses.models import Course, Role
from solver.loading import load_problem
from solver.tables import bundled_names
from tests.factories import attempt_of, change, homework, own_table, person, refusal, stored_problem
from tests.samples import WINCH

BARS = {
    "title": "Secret stock",
    "standard": "Works list",
    "notes": "Weighed as $m$.",
    "columns": {
        "d": {"label": "Diameter", "unit": "mm"},
        "steel": {"label": "Steel", "across": ["C20", "C45"]},
        "mass": {"label": "Mass", "unit": "kg"},
        "price": {"label": "Price"},
    },
    "rows": "20, 7.40, 11, 7.4, 14000\n25, 11.6, -17, 11.6, 22?\n32, 18.9, 27, -, -",
    "corrections": ["The list prints *1.89*."],
}
STEPS = {
    "mass": "lookup(bars.mass, steel == 'C20', d == size)",
    "bore": "lookup(ball_bearings.d, bearing == 205, type == 'deep groove')",
}
CSV = "Size;Pitch (mm)\nXK9;12,70\n"


@pytest.fixture
def book(course):
    return reverse("data-book", args=[course.pk])


@pytest.fixture
def api(course):
    return reverse("api-tables", args=[course.pk])


@pytest.fixture
def bar_problem(db):
    return stored_problem(STEPS, {"size": {"one_of": [20, 25, 32]}}, tables={"bars": BARS})


def keys_on(reply):
    return re.findall(r'href="[^"]*\?table=([\w-]+)', reply.text)


def lines_on(reply):
    """Each row of the table, with a bar between its cells."""
    return [
        "|".join(re.sub("<.*?>", "", cell) for cell in re.findall("<t[hd] .*?>(.*?)</t[hd]>", row))
        for row in re.findall("<tr>(.*?)</tr>", reply.text, re.DOTALL)
    ]


def runs_on(reply):
    """The parts of a list that runs across the page."""
    parts = re.findall('<ul>(<li class="number">.*?)</ul>', reply.text)
    return [re.sub("<.*?>", "", part.replace("</li>", "|")).split("|")[:-1] for part in parts]


def upload(client, url, csv=CSV, **fields):
    return client.post(url, {"file": SimpleUploadedFile("chains.csv", csv.encode()), **fields})


def save(client, url, preview, **fields):
    hidden = re.findall(r'name="(kept\w*)" value="(.*?)"', preview.text)
    return client.post(url, {**dict(hidden), "save": "", **fields})


def test_every_bundled_table_is_listed_and_opens(book, student, client_of):
    client = client_of(student)
    assert sorted(keys_on(client.get(book))) == sorted(bundled_names())
    for name in bundled_names():
        page = client.get(book, {"table": name})
        assert len(lines_on(page)) > 1 or runs_on(page), name
        assert "<code>" not in page.text, f"{name} has maths that cannot be typeset"
    assert client.get(book, {"table": "nothing"}).status_code == 404


def test_a_two_way_table_in_the_attempts_notation(course, bar_problem, student, client_of):
    change(course, decimal_comma=True)
    attempt = attempt_of(homework(course, bar_problem), student)
    page = client_of(student).get(f"/attempts/{attempt.pk}/data-book/?table=problem-bars")
    assert lines_on(page) == [
        "Diameter d, mm|C20|C45",
        "Mass kg|Price|Mass kg|Price",
        "20|7,40|11|7,4|14\u202f000",
        "25|11,6|−17|11,6|22? (doubtful)",
        "32|18,9|27|–|–",
    ]
    for part in ('scope="colgroup" colspan="2"', "Works list", "<math", "<em>1.89</em>"):
        assert part in page.text
    assert "may be a misprint" in page.text


def test_a_two_way_table_of_one_quantity_names_it_once(book, student, client_of):
    page = client_of(student).get(book, {"table": "gear_service_factors"})
    assert lines_on(page)[:2] == [
        "Load|Running time",
        "3 hours a day|8 to 10 hours a day|24 hours a day",
    ]
    assert re.search('class="book-entries">Service factor <math', page.text)


def test_a_long_list_runs_across_the_page(course, student, client_of):
    def page_of(title, headings, line):
        csv = "\n".join([headings, *map(line, range(1, 21))])
        return client_of(student).get(own_table(course, csv, title=title).get_absolute_url())

    page = page_of("Widths", "Width (mm)", lambda n: f"{n}?" if n == 20 else str(n))
    assert runs_on(page) == [[*map(str, range(1, 20)), "20? (doubtful)"]]
    assert "Width, in mm" in page.text
    page = page_of("Sizes", "Size,Choice", lambda n: f"{n},{'odd' if n % 2 else 'even'}")
    assert runs_on(page) == [[str(n) for n in range(first, 21, 2)] for first in (1, 2)]
    assert re.findall("<h3>(.*?)</h3>", page.text) == ["Choice: odd", "Choice: even"]
    for title, line in {"Pairs": "{0},{0}", "Codes": "K{0},{0}"}.items():
        assert len(lines_on(page_of(title, "a,b", line.format))) == 21


def test_a_table_removed_while_it_is_replaced_stays_removed(course):
    table = own_table(course)
    course.tables.all().delete()
    with pytest.raises(Refused, match="has just been removed"):
        uploads.save_table(table, table.spec)
    assert not course.tables.exists()


def test_more_tables_cost_no_more_queries(course, book, api, student, client_of):
    client, counts = client_of(student), []
    for batch in range(3):  # The first warms the session.
        for number in range(3):
            own_table(course, title=f"Table {batch}.{number}")
        with CaptureQueriesContext(connection) as queries:
            assert client.get(book, {"q": "xk9"}).status_code == client.get(api).status_code == 200
        counts.append(len(queries))
    assert counts[1] == counts[2]


def test_a_problems_tables_come_first_and_load_on_demand(course, bar_problem, student, client_of):
    attempt, client = attempt_of(homework(course, bar_problem), student), client_of(student)
    keys = keys_on(client.get(f"/attempts/{attempt.pk}/data-book/"))
    assert keys[:2] == ["problem-bars", "ball_bearings"]
    assert len(keys) == len(bundled_names()) + 1
    assert "Secret stock" not in client.get(attempt.get_absolute_url()).text
    sent = client.get(f"/api/v1/attempts/{attempt.pk}/tables/").json()["results"]
    assert [one["key"] for one in sent] == keys[:2]
    assert sent[0]["rows"][3] == {"d": 25, "steel": "C45", "mass": 11.6, "price": 22}
    assert sent[0]["doubtful"] == [{"row": 3, "column": "price"}]


def test_a_table_looks_the_same_whatever_the_numbers(course, bar_problem, student, client_of):
    attempt, views = attempt_of(homework(course, bar_problem), student), set()
    for size in (20, 32):
        change(attempt, givens={"size": size})
        page = client_of(student).get(f"/attempts/{attempt.pk}/data-book/?table=problem-bars")
        views.add(page.text.split("<main")[1])
    assert len(views) == 1


@pytest.mark.parametrize(
    ("query", "is_found"),
    [
        *((query, True) for query in ("WORKS", "pitch xk9", "12,7", "12.7", "stores", "durr")),
        *((query, False) for query in ("xk9 absent", "2.7", "orks")),
    ],
)
def test_search(course, book, api, student, client_of, query, is_found):
    key = own_table(course, notes="Ask the stores.", standard="Dürr").key
    assert (key in keys_on(client_of(student).get(book, {"q": query}))) == is_found
    found = client_of(student).get(api, {"q": query}).json()["results"]
    assert (key in [one["key"] for one in found]) == is_found


def test_search_puts_a_title_before_a_note(course, book, student, client_of):
    noted, named = own_table(course, notes="Of zirconium."), own_table(course, title="Zirconium")
    assert keys_on(client_of(student).get(book, {"q": "zircon"})) == [named.key, noted.key]


def test_a_table_is_previewed_saved_replaced_and_removed(course, book, instructor, client_of):
    client, new = client_of(instructor), reverse("new-table", args=[course.pk])
    preview = upload(client, new)
    assert lines_on(preview) == ["Size|Pitch mm", "XK9|12.70"]
    assert not course.tables.exists()
    page = client.get(save(client, new, preview, title="Our chains", standard="Stores").url)
    assert "Source: Stores" in page.text
    block = unescape(re.search("<textarea.*?>(.*?)</textarea>", page.text, re.DOTALL)[1])
    assert load_problem(WINCH + block).tables["our_chains"].rows == (
        {"size": "XK9", "pitch": 12.7},
    )

    ids = [course.pk, course.tables.get().pk]
    edit = reverse("replace-table", args=ids)
    preview = upload(client, edit, CSV.replace("12,70", "19,05"))
    save(client, edit, preview, title="Our chains", standard="Stores")
    page = client.get(save(client, edit, client.get(edit), title="Renamed").url)
    assert (course.tables.get().title, lines_on(page)[1]) == ("Renamed", "XK9|19.05")
    assert "Source:" not in page.text

    assert client.post(reverse("remove-table", args=ids)).url == book
    assert not course.tables.exists()


def test_only_what_was_previewed_is_saved(course, instructor, client_of):
    client, new = client_of(instructor), reverse("new-table", args=[course.pk])
    refused = upload(client, new, "Size;Load\nA;1,250\n")
    assert "line 2, column 2 (Load): “1,250” could be" in refused.text
    assert lines_on(save(client, new, refused, decimal_mark="comma"))[1] == "A|1.250"
    assert lines_on(upload(client, new, save=""))[1] == "XK9|12.70"
    assert "Choose a CSV file." in client.post(new, {"save": ""}).text
    assert "Choose the file again." in client.post(new, {"save": "", "kept": "é"}).text
    assert not course.tables.exists()


def test_only_the_course_sees_its_table(course, book, student, client_of):
    table, other = own_table(course), Course.objects.create(title="Other")
    page = client_of(student).get(table.get_absolute_url())
    assert "XK9" in page.text
    assert "tables:" not in page.text
    outsider = client_of(person("outsider", other, Role.INSTRUCTOR))
    assert table.key not in keys_on(outsider.get(f"/courses/{other.pk}/data-book/"))
    for reply in (
        outsider.get(f"/courses/{other.pk}/data-book/?table={table.key}"),
        outsider.get(f"/courses/{other.pk}/tables/{table.pk}/"),
        outsider.post(f"/courses/{other.pk}/tables/{table.pk}/remove/"),
        outsider.delete(f"/api/v1/courses/{other.pk}/tables/{table.key}/"),
    ):
        assert reply.status_code == 404


def test_users_text_stays_text(course, book, instructor, client_of):
    tag = "</textarea><img src=x>"
    table = own_table(course, f"{tag},b\n{tag},1\n", title=f'"{tag}', standard=tag, notes=tag)
    for sent in ({}, {"q": tag}, {"table": table.key, "q": tag}):
        page = client_of(instructor).get(book, sent)
        assert "&lt;img src=x&gt;" in page.text
        assert "<img src=x>" not in page.text


@pytest.mark.parametrize(
    ("latex", "count"),
    [(r"a = 1 \qquad b = 2", 2), (r"\frac{a \qquad b}{c}", 1), (r"\left( a \qquad b \right)", 1)],
)
def test_formulas_side_by_side_can_be_stacked(course, student, client_of, latex, count):
    page = client_of(student).get(own_table(course, notes=f"$${latex}$$").get_absolute_url())
    assert page.text.count('<math display="block">') == count


def test_the_api_adds_replaces_and_removes(course, api, instructor, student, client_of):
    staff, reader = client_of(instructor), client_of(student)
    added = staff.post(api, {"title": "Chains", "csv": CSV}, "application/json")
    assert (added.status_code, added.json()["notices"]) == (201, [])
    url = f"{api}{added.json()['key']}/"
    assert [column["unit"] for column in reader.get(url).json()["columns"]] == [None, "mm"]
    staff.put(
        url,
        {"title": "Chains", "csv": "a\tb\n1\t1,250", "decimal_mark": "point"},
        "application/json",
    )
    assert reader.get(url).json()["rows"] == [{"a": 1, "b": 1250}]
    assert staff.delete(url).status_code == 204
    assert refusal(reader.get(url)) == (404, "not_found")


def test_the_apis_refusals(course, api, instructor, client_of, monkeypatch):
    staff = client_of(instructor)

    def add(title, csv=CSV):
        return staff.post(api, {"title": title, "csv": csv}, "application/json")

    own_table(course, title="Chains")
    assert "line 3, column 2" in add("New", "a,b\nx,1\ny,n/a").json()["error"]["details"]["csv"][0]
    assert refusal(add("New", "a,b\n\ud800,1")) == (400, "invalid")
    assert refusal(add("Chains")) == (409, "title_taken")
    monkeypatch.setattr(uploads, "MOST_TABLES", 1)
    assert refusal(add("New")) == (409, "too_many_tables")
    assert refusal(staff.delete(f"{api}ball_bearings/")) == (403, "permission_denied")
    assert course.tables.count() == 1
