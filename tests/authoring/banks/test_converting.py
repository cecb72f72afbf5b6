"""Moodle XML and GIFT, through the import that problem files take."""

import pytest

from authoring.banks.zips import converting, staging
from authoring.bounded import Limits
from authoring.checking import Finding, Report
from authoring.models import BankImport, ImportedFile
from courses.errors import Refused
from problems.models import Problem
from tests.authoring.banks.authors import WHEEL, outcomes, zipped
from tests.factories import refusal
from tests.problems.importing.quizzes import answer, category, question, quiz

GIFT = b"""\
$CATEGORY: Keys

::Shear:: A key fails in shear. {T}

::Name:: Name a half-moon key. {=Woodruff}

::Pairs:: Match. {=key -> torque =nut -> preload}
"""


def test_the_report_tells_all_before_anything_is_saved(author):
    report = author.checked(GIFT, "Week 1.txt")
    told = {it["name"]: (it["outcome"], it["line"], it["key"]) for it in report["files"]}
    assert told == {
        "Name": ("left_out", 5, "keys/name"),
        "Pairs": ("new", 7, "keys/pairs"),
        "Shear": ("new", 3, "keys/shear"),
    }
    assert (report["job"]["done"], report["job"]["total"]) == (3, 3)
    name, pairs, _ = report["files"]
    assert "short answer" in name["left_out_because"]
    page = author.client.get(f"/bank-imports/{report['id']}/").text
    assert name["left_out_because"] in page
    assert pairs["notes"][0] in page
    shear = ImportedFile.objects.get(name="Shear")
    preview = author.client.get(f"/bank-imports/{report['id']}/files/{shear.pk}/").text
    assert preview.count('type="radio"') == 2
    assert not author.user.banks.exists()

    author.accept(report)
    bank = author.user.banks.get(title="Week 1")
    assert sorted(author.found(bank=bank.pk, state="published")) == ["keys/pairs", "keys/shear"]


def test_a_later_export_finds_the_problems_of_the_first(author):
    def export(length):
        same = question("numerical", answer(4), name="Bolts")
        return quiz(category("top/Joints"), same, question("numerical", answer(length))).encode()

    author.imported(export(10), "questions-ME2-top-20260105-0910.xml")
    again = author.imported(export(10), "questions-ME2-top-20260105-0910 (1).xml")
    assert outcomes(again) == {"Bolts": "same", "Shaft": "same"}
    later = author.checked(export(12), "questions-ME2-top-20260301-1400.xml")
    assert outcomes(later) == {"Bolts": "same", "Shaft": "differs"}
    author.accept(later, replace=later["files"][:1])
    problems = author.user.banks.get(title="questions-ME2-top").problems
    assert dict(problems.values_list("key", "current__number")) == {
        "joints/bolts": 1,
        "joints/shaft": 2,
    }


def test_a_note_on_most_problems_is_shown_once(author):
    asked = (question("numerical", answer(4), name=name, penalty=0.1) for name in "abc")
    report = author.checked(quiz(*asked).encode(), "quiz.xml")
    page = author.client.get(f"/bank-imports/{report['id']}/").text
    assert page.count("The penalty for another try") == page.count("On 3 problems") == 1


def test_a_question_that_fails_the_check_is_left_out(author, monkeypatch):
    monkeypatch.setattr(staging, "check", lambda source: Report((Finding("It is unfair."),)))
    (file,) = author.imported(b"Is it? {T}", "quiz.gift")["files"]
    assert file["left_out_because"] == "It does not pass the check: It is unfair."
    assert not Problem.objects.filter(bank__owner=author.user).exists()


@pytest.mark.parametrize(
    ("data", "name", "told"),
    [
        (b"%PDF-1.7", "quiz.pdf", "is a PDF file"),
        (quiz(question("essay")).encode()[:-12], "quiz.xml", "is cut short"),
        ("Is 5 µm small? {T}".encode("cp1252"), "quiz.gift", "line 1: This is not UTF-8"),
        (b"Read this. {=a}\n\n" * 1001, "quiz.gift", "has over 1,000 questions"),
    ],
    ids=["PDF", "cut short", "code page", "too many"],
)
def test_a_file_that_cannot_be_converted_names_the_cause(author, data, name, told):
    report = author.checked(data, name)
    assert (report["job"]["status"], report["files"]) == ("failed", None)
    assert told in report["job"]["error"]
    assert told in author.client.get(f"/bank-imports/{report['id']}/").text
    assert refusal(author.accept(report)) == (409, "not_ready")
    assert not ImportedFile.objects.get().data


def test_converting_is_stopped_at_its_limit(author, monkeypatch):
    monkeypatch.setattr(converting, "LIMITS", Limits(0.01, 60, 512))
    report = author.checked(b"Is it? {T}\n\n" * 1000, "quiz.gift")
    assert "more time or memory" in report["job"]["error"]


def test_a_job_that_meets_a_busy_site_or_runs_twice_converts_once(author, monkeypatch):
    def busy(*arguments, limits):
        raise Refused("busy", "Busy.")

    upload = BankImport.objects.get(pk=author.upload(GIFT, "quiz.gift").json()["id"])
    sent = upload.files.get()
    with monkeypatch.context() as patch:
        patch.setattr(converting, "bounded", busy)
        with pytest.raises(Refused):
            list(staging.examine_import(upload.pk))
    list(staging.examine_import(upload.pk))
    list(converting.convert_upload(sent))
    assert [file.name for file in upload.files.all()] == ["Shear", "Name", "Pairs"]


def test_a_problem_file_is_told_by_its_text_and_a_zipped_export_is_explained(author):
    assert author.checked(WHEEL.encode(), "wheel.txt")["files"][0]["key"] == "wheels/radius"
    assert "by itself" in author.upload(zipped({"quiz.gift": GIFT})).json()["error"]["message"]
