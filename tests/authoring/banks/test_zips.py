import json
import re
from random import Random
from zipfile import ZIP_BZIP2

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from authoring.banks.zips import accepting, reading, staging
from authoring.banks.zips.accepting import accept_import
from authoring.banks.zips.reading import MOST_PROBLEMS
from authoring.checking import Report
from authoring.drafts import draft_of
from authoring.models import BankImport
from problems.bundled import bundled_sources
from problems.catalogue import versions_open_to
from problems.index import summary
from problems.models import Bank, Problem, ProblemDraft, ProblemVersion
from tests.authoring.banks.authors import (
    THIRD,
    WHEEL,
    WRONG_UNIT,
    edit,
    outcomes,
    published,
    unzipped,
    wheel,
    zipped,
)
from tests.factories import refusal
from tests.pictures import png, uri_of
from tests.samples import problem_text

MANIFEST = ".pitchline/bank.json"


def contents(bank):
    return {
        problem.key: (
            problem.family,
            problem.draft.source,
            problem.draft.title,
            problem.current and problem.current.number,
            list(
                problem.versions.order_by("number").values_list(
                    "number", "source", "note", "published_by", "created_at"
                )
            ),
        )
        for problem in bank.problems.all()
    }


def everything():
    return [list(model.objects.values()) for model in (Bank, Problem, ProblemDraft, ProblemVersion)]


def test_a_bank_goes_out_and_in_losing_nothing(author, bank, colleague):
    revised = published(bank)
    edit(revised, author.user, THIRD)
    author.publish(revised, note="A third – “really”")
    edit(revised, author.user, "\ufeff" + WHEEL.replace("\n", "  \r\n"))
    withdrawn = published(bank, wheel("withdrawn"))
    author.send("put", f"problems/{withdrawn.pk}/withdrawal/")
    for title, source in [
        ("Unsound", "steps: ["),
        ("Empty", ""),
        ("Clash", WHEEL),
        ("Sound", None),
    ]:
        made = author.post("problems/", title=title, chapter="new", bank=bank.pk).json()
        edit(
            Problem.objects.get(pk=made["id"]),
            author.user,
            made["draft"] if source is None else source,
        )
    data = author.export(bank)
    assert unzipped(data)["wheels/withdrawn.yaml"] == wheel("withdrawn").encode()

    colleague.imported(data)
    assert contents(colleague.user.banks.get(title="Winches")) == contents(bank)
    assert colleague.found(state="withdrawn") == ["wheels/withdrawn"]
    before = everything()
    for importer in (colleague, author):
        assert set(outcomes(importer.imported(data)).values()) == {"same"}
    assert everything() == before


def test_the_bundled_bank_goes_out_and_in(author, monkeypatch):
    # The bank's own tests check each of its problems, which takes minutes.
    monkeypatch.setattr(staging, "check", lambda source: Report(()))
    monkeypatch.setattr(staging, "bounded", lambda work, source: summary(source))
    author.imported(author.export(Bank.objects.get(key=Bank.BUNDLED)))
    stored = author.user.banks.get().problems.values_list("key", "current__source")
    assert dict(stored) == bundled_sources()


def test_a_zip_as_people_make_it(author):
    files = {
        "My bank/": "",
        "My bank/wheels/plain.yaml": wheel("plain"),
        "My bank\\Week 1\\WINDOWS.YML": wheel("windows").replace("\n", "\r\n").encode("utf-8-sig"),
        "My bank/a/b/c/notepad.yaml.txt": wheel("notepad").encode("utf-16"),
        "./Räder.json": problem_text({"y": "2 * x"}, {"x": {"range": [1, 500], "by": 1}}),
        "My bank/Half done.yaml": "title: Half done\nstatement: So far\nsteps: [",
        "__MACOSX/My bank/wheels/._plain.yaml": b"\0\5\26\7",
        "My bank/._plain.yaml": b"\0\5\26\7",
        "My bank/.DS_Store": b"\0",
        "My bank/Thumbs.db": b"\0",
        "My bank/notes.docx": b"PK",
        "My bank/settings.yml": "theme: dark",
        "My bank/old.yaml": wheel("old").replace("Radius", "Längd").encode("cp1252"),
    }
    report = author.checked(zipped(files), "Term 1.zip")
    assert not author.user.banks.exists()
    left_out = {
        it["name"]: it["left_out_because"] for it in report["files"] if it["left_out_because"]
    }
    assert list(left_out) == ["My bank/notes.docx", "My bank/old.yaml", "My bank/settings.yml"]
    assert "line 12: This is not UTF-8" in left_out["My bank/old.yaml"]

    author.accept(report)
    bank = author.user.banks.get(title="Term 1")
    assert dict(bank.problems.values_list("key", "current__source")) == {
        "wheels/plain": wheel("plain"),
        "wheels/windows": wheel("windows"),
        "wheels/notepad": wheel("notepad"),
        "samples/made": files["./Räder.json"],
        "my-bank/half-done": None,
    }
    before = everything()
    author.imported(zipped(files), "Term 1.zip")
    assert everything() == before


def test_one_file_goes_to_the_first_bank_and_need_not_be_published(author, bank):
    author.accept(author.checked(WHEEL.encode(), "wheel.yaml"), publish=False)
    assert author.found(bank=bank.pk, state="draft") == ["wheels/radius"]


def test_a_title_with_an_escaped_nul_can_be_stored(author, bank):
    source = WHEEL.replace("title: The radius of a wheel", 'title: "Radius\\0"')
    author.imported(source.encode(), "wheel.yaml")
    assert "\0" not in bank.problems.get().draft.title
    assert not any("\0" in version.title for version in bank.problems.get().versions.all())
    assert unzipped(author.export(bank))["wheels/radius.yaml"] == source.encode()


def test_two_texts_with_one_id_are_both_left_out(author):
    files = {"a.yaml": WHEEL, "b.yaml": THIRD, "c.yaml": wheel("c"), "d.yaml": wheel("c")}
    report = author.imported(zipped(files))
    assert {it["name"]: it["left_out_because"][:22] for it in report["files"]} == {
        "a.yaml": "b.yaml also has the id",
        "b.yaml": "a.yaml also has the id",
        "c.yaml": "",
        "d.yaml": "It is the same as c.ya",
    }


@pytest.mark.parametrize("claimed", [WRONG_UNIT, wheel("another")], ids=["faulty", "other id"])
def test_a_zips_claim_publishes_nothing(author, bank, colleague, claimed):
    published(bank)
    files = unzipped(author.export(bank)) | {".pitchline/history/wheels/radius/1.yaml": claimed}
    problem_id = colleague.imported(zipped(files))["files"][0]["problem_id"]
    assert not versions_open_to(colleague.user).filter(problem=problem_id)
    assert colleague.get(f"problems/{problem_id}/versions/1/").json()["text"] == claimed
    reply = colleague.send("delete", f"problems/{problem_id}/withdrawal/")
    assert refusal(reply) == (409, "not_published")


def test_a_file_that_fails_comes_in_as_a_draft_with_its_faults(author, bank):
    (file,) = author.imported(WRONG_UNIT.encode(), "wheel.yaml")["files"]
    assert "step r" in file["faults"][0]
    assert author.found(state="draft") == ["wheels/radius"]


def test_an_export_is_edited_moved_and_zipped_again(author, bank, colleague):
    published(bank)
    files = unzipped(author.export(bank))
    del files["wheels/radius.yaml"]
    files = {f"Winches/{name}": data for name, data in (files | {"Mine.yml": THIRD}).items()}
    colleague.imported(zipped(files))
    problem = colleague.user.banks.get(title="Winches").problems.get()
    assert [it.source for it in problem.versions.order_by("number")] == [WHEEL, THIRD]
    assert problem.current.number == 2


def test_a_problem_is_replaced_only_by_choice_and_as_it_was_seen(author, bank, colleague):
    problem = published(bank)
    data = zipped({"a.yaml": THIRD, "b.yaml": wheel("b")})
    report = author.checked(data, bank=bank.pk)
    assert outcomes(report) == {"a.yaml": "differs", "b.yaml": "new"}

    edit(problem, colleague.user, WRONG_UNIT)
    before = everything()
    reply = author.accept(report, replace=[{"problem_id": problem.pk, "revision": 1}])
    assert refusal(reply) == (409, "out_of_date")
    assert everything() == before
    assert (
        "unpublished draft will be lost" in author.client.get(f"/bank-imports/{report['id']}/").text
    )

    author.accept(report)
    assert draft_of(problem).source == WRONG_UNIT
    again = author.checked(data, bank=bank.pk)
    author.client.post(
        f"/bank-imports/{again['id']}/", {"replace": f"{problem.pk} 2", "publish": 1}
    )
    assert [it.source for it in problem.versions.order_by("number")] == [WHEEL, THIRD]
    assert draft_of(problem).revision == 3  # So an editor that is open on it cannot save over it.


def test_every_problem_of_the_largest_upload_can_be_ticked(author, bank):
    problem = published(bank)
    report = author.checked(THIRD.encode(), "wheel.yaml")
    ticks = {"replace": [f"{problem.pk} 1"] * MOST_PROBLEMS, "publish": 1}
    author.client.post(f"/bank-imports/{report['id']}/", ticks)
    assert draft_of(problem).source == THIRD


def test_a_problem_with_large_images_goes_out_and_in(author, bank, colleague):
    source = f"{WHEEL}images:\n  a: {uri_of(png(padding=300_000))}\n"
    published(bank, source)
    colleague.imported(author.export(bank))
    assert colleague.user.banks.get().problems.get().current.source == source


def test_a_later_export_adds_its_new_versions(author, bank, colleague):
    problem = published(bank)
    colleague.imported(author.export(bank))
    edit(problem, author.user, THIRD)
    author.publish(problem, note="A third")
    report = colleague.checked(author.export(bank))
    colleague.accept(report, replace=report["files"])
    assert contents(colleague.user.banks.get()) == contents(bank)


def test_a_failure_part_way_saves_nothing(author, monkeypatch):
    report = author.checked(zipped({"a.yaml": WRONG_UNIT, "b.yaml": wheel("b")}))
    before = everything()
    monkeypatch.setattr(accepting, "_update", None)
    with pytest.raises(TypeError):
        author.accept(report)
    assert everything() == before


def test_a_job_that_stops_takes_up_where_it_was(author, monkeypatch):
    upload = author.upload(zipped({f"{name}.yaml": wheel(name) for name in "abc"})).json()
    next(done for done, _ in staging.examine_import(upload["id"]) if done == 2)
    assert refusal(author.accept(upload)) == (409, "not_ready")
    checked = []
    monkeypatch.setattr(staging, "check", lambda source: checked.append(source) or Report(()))
    assert list(staging.examine_import(upload["id"]))[-1] == (3, 3)
    assert checked == [wheel("c")]


def test_an_import_ends_with_the_share(bank, colleague):
    share = bank.shares.create(user=colleague.user, may_edit=True)
    report = colleague.checked(WHEEL.encode(), "wheel.yaml", bank=bank.pk)
    share.delete()
    assert colleague.accept(report).status_code == 404


def with_password():
    data = bytearray(zipped({"a.yaml": WHEEL}))
    data[data.index(b"PK\1\2") + 8] |= 1
    return bytes(data)


REFUSED = {
    "may have 10 MB": lambda: b" " * 10_000_001,
    "may unpack to 40 MB": lambda: zipped({"a.yaml": b" " * 40_000_001}),
    "may hold 1,000 problems": lambda: zipped({f"{n}.yaml": "" for n in range(1001)}),
    "may hold 10,000 files": lambda: zipped({f"{n}.txt": "" for n in range(10_001)}),
    "holds no file whose name": lambda: zipped({"xl/workbook.xml": ""}),
    "is damaged, or": lambda: zipped({"a.yaml": WHEEL})[:-30],
    "is not a zip": lambda: b"Rar!",
    "has a password": with_password,
    "unusual method": lambda: zipped({"a.yaml": WHEEL}, ZIP_BZIP2),
    "later Pitchline": lambda: zipped({MANIFEST: json.dumps({"format": 2})}),
}


@pytest.mark.parametrize("told", REFUSED)
def test_an_upload_that_cannot_be_taken_names_the_cause(author, told):
    reply = author.upload(REFUSED[told]())
    assert refusal(reply) == (400, "invalid")
    assert told in reply.json()["error"]["message"]
    assert not BankImport.objects.exists()


def test_accepting_more_problems_takes_no_more_queries(author, bank):
    def queries(*names):
        files = {f"{name}.yaml": wheel(name) for name in names}
        upload = BankImport.objects.get(pk=author.checked(zipped(files), bank=bank.pk)["id"])
        with CaptureQueriesContext(connection) as made:
            accept_import(upload, publish=True, replace={})
        return len(made)

    assert queries("a") == queries("b", "c", "d")
    assert [problem.current.number for problem in bank.problems.all()] == [1, 1, 1, 1]


def pictured(name, seed=0):
    """With 20,000 bytes that do not pack."""
    image = uri_of(png(pixels=Random(seed).randbytes(20_000)))
    return wheel(name).replace("across.", "across. ![A wheel](w)") + f"images:\n  w: {image}\n"


@pytest.mark.parametrize(
    ("limit", "most"),
    [("MOST_UPLOADED", 100_000), ("MOST_UNPACKED", 130_000), ("MOST_PROBLEMS", 2)],
)
def test_a_bank_too_large_for_one_import_goes_out_in_parts(
    author, bank, colleague, monkeypatch, limit, most
):
    for name in "abc":
        published(bank, pictured(name))
    monkeypatch.setattr(reading, limit, most)
    whole = author.export(bank)
    assert "unpack it and import each" in colleague.upload(whole).text
    parts = unzipped(whole)
    assert list(parts) == ["part-1-of-2.zip", "part-2-of-2.zip"]
    for name, part in parts.items():
        colleague.imported(part, name)
    assert contents(Bank.objects.get(owner=colleague.user)) == contents(bank)


def test_pages_tell_of_an_image_and_do_not_spell_it_out(author, bank):
    problem = published(bank, pictured("a"))
    edit(problem, author.user, pictured("a", seed=1))
    report = author.checked(pictured("a", seed=2).encode(), "a.yaml", bank=bank.pk)
    file = BankImport.objects.get(pk=report["id"]).files.get()
    url = problem.get_absolute_url()
    for path in (url, f"{url}history/", reverse("bank-import-file", args=[report["id"], file.pk])):
        page = re.sub("<img[^>]*>", "", author.client.get(path).text)
        assert "bytes, not shown" in page
        assert not re.search("[A-Za-z0-9+/]{200}", page)
