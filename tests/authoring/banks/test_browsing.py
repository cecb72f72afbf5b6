import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from authoring.banks import previews
from tests.authoring.banks.authors import WHEEL, edit, published, wheel
from tests.bank import BANK
from tests.factories import bundled, refusal
from tests.samples import FIXED_WINCH, QUIZ


@pytest.mark.parametrize(
    ("asked", "keys"),
    [
        ({"q": "WHEEL across"}, ["wheels/radius"]),
        ({"q": "wheel pinion"}, []),
        ({"q": "pinion"}, ["samples/winch", "samples/quiz"]),
        ({"q": "%"}, []),
        ({"chapter": "samples"}, ["samples/quiz", "samples/winch"]),
        ({"kind": "calculation", "chapter": "wheels"}, ["wheels/radius"]),
        ({"kind": "concept", "chapter": "wheels"}, []),
        ({"difficulty": "easy"}, ["wheels/radius"]),
        ({"tag": "geometry"}, ["wheels/radius"]),
        ({"state": "draft"}, ["wheels/radius"]),
    ],
)
def test_searching_takes_in_drafts(author, bank, asked, keys):
    published(bank, FIXED_WINCH), published(bank, QUIZ)
    made = author.post("problems/", title="New", chapter="new", bank=bank.pk).json()
    edit(bank.problems.get(pk=made["id"]), author.user, WHEEL)
    assert author.found(bank=bank.pk, **asked) == keys
    page = author.client.get(bank.get_absolute_url(), asked)
    assert [one.problem.key for one in page.context["page"]] == keys


def test_the_bundled_bank_is_searched_too(author):
    keys = [key for key, it in BANK.items() if (it.chapter, it.kind) == ("v-belts", "written")]
    assert sorted(author.found(chapter="v-belts", kind="written")) == sorted(keys) != []


def test_more_problems_take_no_more_queries(author, bank):
    def queries():
        with CaptureQueriesContext(connection) as made:
            author.client.get("/banks/?q=wheel")
            author.export(bank)
        return len(made)

    published(bank)
    few = queries()
    for name in "abc":
        published(bank, wheel(name))
    assert queries() == few


def test_a_preview_has_the_question_and_its_solution(author, bank):
    problem = published(bank, FIXED_WINCH)
    shown = author.get(f"problems/{problem.pk}/preview/").json()
    assert shown["statement"].replace("\xa0", " ") == "A winch takes 20 kW at 400 rpm on 20 teeth."
    assert {step["name"]: step["value"] for step in shown["solution"]}["D"] == 160


def test_variants_differ(author, bank):
    url = f"problems/{published(bank).pk}/preview/"
    assert len({author.get(url, variant=seed).json()["statement"] for seed in range(5)}) > 1


def test_a_preview_has_its_tables(author):
    key, problem = next((key, it) for key, it in BANK.items() if "roller_chains" in it.tables)
    page = author.client.get(bundled(key).problem.get_absolute_url())
    assert f"Data table: {problem.tables['roller_chains'].title}" in page.text


def test_a_draft_is_shown_without_being_loaded_here(author, bank, monkeypatch):
    problem = published(bank)
    edit(problem, author.user, QUIZ.replace("A quiz", "<script>A quiz"))
    monkeypatch.setattr(previews, "load_problem", None)
    page = author.client.get(problem.get_absolute_url(), {"show": "draft"}).text
    assert page.count("A secret model.") == 2  # In the solution, and in the file.
    assert "<script>" not in page
    assert len(author.get(f"problems/{problem.pk}/preview/", version="draft").json()["steps"]) == 5


def test_an_unsound_draft_says_why_it_has_no_preview(author, bank):
    problem = published(bank)
    edit(problem, author.user, WHEEL.replace("d / 2", "e / 2"))
    assert "line 14" in author.client.get(problem.get_absolute_url(), {"show": "draft"}).text
    reply = author.get(f"problems/{problem.pk}/preview/", version="draft")
    assert refusal(reply) == (409, "unsound_problem")


@pytest.mark.parametrize(
    ("query", "status"),
    [("?show=2", 404), ("?show=x", 404), (f"?show={10**30}", 404), ("?variant=-²", 200)],
)
def test_an_odd_address(author, bank, query, status):
    assert author.client.get(published(bank).get_absolute_url() + query).status_code == status
