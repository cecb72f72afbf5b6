import pytest

from problems import catalogue
from problems.bundled import bundled_files
from problems.catalogue import add_version, offered_versions, store_bundled_bank
from problems.index import INDEX_FILE, index_text
from problems.models import Bank, ProblemVersion
from solver.errors import ProblemError
from tests.samples import WINCH

pytestmark = pytest.mark.django_db


def test_migrating_stores_the_bundled_bank_once():
    store_bundled_bank()
    assert {version.problem.key for version in offered_versions()} == set(bundled_files())
    assert ProblemVersion.objects.count() == len(bundled_files())


def test_an_upgrade_adds_versions_and_withdraws_problems_but_deletes_nothing(winch, monkeypatch):
    monkeypatch.setattr(catalogue, "bundled_sources", lambda: {"samples/winch": WINCH})
    store_bundled_bank()
    assert [(version.number, version.source) for version in offered_versions()] == [(2, WINCH)]
    assert ProblemVersion.objects.count() == len(bundled_files()) + 2


def test_a_version_cannot_be_changed(winch):
    winch.source = WINCH
    with pytest.raises(TypeError, match="cannot be changed"):
        winch.save()


def test_a_faulty_file_leaves_the_current_version(winch):
    with pytest.raises(ProblemError):
        add_version(Bank.objects.get(key=Bank.BUNDLED), WINCH.replace("m * T", "m * nothing"))
    assert winch.problem.versions.get() == winch


def test_the_index_is_that_of_the_bundled_files():
    assert INDEX_FILE.read_text(encoding="utf-8") == index_text(), "Run make index."


def test_a_chapter_lists_calculations_first_and_the_easiest_of_each_kind_first():
    listed = offered_versions().filter(problem__chapter="spur-gears")
    sorts = list(dict.fromkeys((version.kind, version.difficulty) for version in listed))
    assert sorts[:4] == [
        ("calculation", "easy"),
        ("calculation", "medium"),
        ("calculation", "hard"),
        ("concept", "easy"),
    ]


@pytest.mark.parametrize(("key", "title"), [("v-belts", "V-belts"), ("flat-belts", "Flat belts")])
def test_a_chapters_title(key, title):
    assert catalogue.chapter_title(key) == title


def test_students_get_no_tags_of_a_question(student, course, client_of):
    client = client_of(student)
    page = client.get(f"/courses/{course.pk}/practice/").content.decode()
    listed = client.get(f"/api/v1/courses/{course.pk}/practice/").json()["results"]
    assert "backlash" in offered_versions().get(title="Gears that bind when warm").tags
    assert "Gears that bind when warm" in page
    assert "backlash" not in page
    assert {row["kind"] for row in listed if row["tags"]} == {"calculation"}
