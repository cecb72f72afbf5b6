"""The job, the page and the API."""

import subprocess
import sys
from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import Role
from exams.models import FilePart, Printing
from exams.printing import work
from exams.printing.printings import start_printing
from exams.printing.setting.engine import CannotSet
from jobs.models import Job
from jobs.running import run_job, sweep
from tests.exams.printing.printed import (
    by_code,
    content_of,
    pages_in,
    pages_of,
    paper_exam,
    print_exam,
    run_jobs,
    text_of,
)
from tests.factories import DAY, change, exam, person, refusal, stored
from tests.samples import WINCH


@pytest.fixture
def on_paper(course, student):
    return paper_exam(course, stored(WINCH), title="Mid-term")


@pytest.fixture
def staff(instructor, client_of):
    return client_of(instructor)


@pytest.fixture
def one_at_a_time(monkeypatch):
    monkeypatch.setattr(work, "PAGES_A_BATCH", 1)


def api(exam):
    return f"/api/v1/exams/{exam.pk}/printings/"


def page(exam):
    return f"/exams/{exam.pk}/printings/"


def order(client, exam, **sent):
    return client.post(api(exam), sent, "application/json")


def files_of(client, exam):
    return {one["holds"]: one for one in client.get(api(exam)).json()["results"][-1]["files"]}


def test_printing_by_the_api(on_paper, staff, one_at_a_time):
    reply = order(staff, on_paper, spares=2)
    assert (reply.status_code, reply.json()["files"]) == (202, [])
    url = f"{api(on_paper)}{reply.json()['id']}/"
    assert staff.get(f"{url}papers.pdf").status_code == 404
    assert refusal(order(staff, on_paper)) == (409, "printing_under_way")
    run_jobs()
    job = staff.get(f"{url}job/").json()
    assert staff.get(f"/api/v1/jobs/{job['id']}/").json() == job
    assert (job["status"], job["done"], job["total"], job["error"]) == ("done", 6, 6, "")
    for file, holds in zip(staff.get(url).json()["files"], ("papers", "key"), strict=True):
        reply = staff.get(file["url"], headers={"Accept": "application/pdf"})
        content = reply.getvalue()
        assert reply["Content-Disposition"] == f'attachment; filename="mid-term-{holds}.pdf"'
        assert len(content) == file["size"] == int(reply["Content-Length"])
        assert (file["papers"], file["pages"]) == (3, len(pages_in(content)))


def test_printing_by_the_page(on_paper, staff, course):
    reply = staff.post(page(on_paper), {"page_size": "letter", "spares": 1}, follow=True)
    assert "<progress" in reply.text
    run_jobs()
    shown = staff.get(page(on_paper)).text
    assert "2 papers" in shown
    assert "Every student has a paper" in shown
    assert pages_in(staff.get(f"{page(on_paper)}{Printing.objects.get().pk}/key.pdf").getvalue())
    sent = {"page_size": "a4", "spares": 1, "only_new": "true"}
    assert "Every paper has been printed" in staff.post(page(on_paper), sent).text
    person("late", course)
    assert "1 paper has not been printed" in staff.get(page(on_paper)).text


def test_printing_again_gives_the_same_papers_and_those_that_are_new(on_paper, course):
    first = by_code(print_exam(on_paper, spares=1))
    person("late", course)
    further = by_code(print_exam(on_paper, spares=2, only_new=True))
    assert len(further) == 2
    assert not further.keys() & first.keys()
    assert Printing.objects.count() == 2
    again = print_exam(on_paper)
    assert by_code(again) == first | further
    assert list(Printing.objects.all()) == [again]


def test_one_who_has_left_gets_no_paper(on_paper, course, student):
    print_exam(on_paper, spares=1)
    course.memberships.filter(user=student).delete()
    assert list(by_code(print_exam(on_paper))) == [on_paper.papers.get(printed_for=None).code]


def test_a_regrade_outdates_the_key_until_it_is_made_again(course, student, winch, staff):
    on_paper = paper_exam(course, winch)
    printing = print_exam(on_paper)
    papers = content_of(printing, "papers")
    assert not files_of(staff, on_paper)["key"]["is_outdated"]
    on_paper.items.update(tolerances={"v": "10%"}, voided=["R"])
    outdated = {holds: one["is_outdated"] for holds, one in files_of(staff, on_paper).items()}
    assert outdated == {"papers": False, "key": True}
    assert "Make the key again" in staff.get(page(on_paper)).text
    assert staff.post(f"{api(on_paper)}{printing.pk}/key/").status_code == 202
    run_jobs()
    assert "Out of date" not in staff.get(page(on_paper)).text
    assert content_of(printing, "papers") == papers
    # 3.35103 less and more a tenth.
    assert "3.016to3.6861" in text_of(printing, "key")
    assert "RadialloadVoided" in text_of(printing, "key")


def test_a_killed_worker_loses_only_its_batch(on_paper, one_at_a_time, monkeypatch):
    real, batches = work.papers_pdf, []

    def dying(exam, copies, *rest):
        batches.append(copies[0].code)
        if len(batches) == 3:
            raise SystemExit
        return real(exam, copies, *rest)

    monkeypatch.setattr(work, "papers_pdf", dying)
    printing = start_printing(on_paper, "a4", 3, only_new=False)
    with pytest.raises(SystemExit):
        run_jobs()
    sweep(timedelta(0))
    run_jobs()
    a, b, c, d = by_code(printing)
    assert batches == [a, b, c, c, d]
    assert pages_of(printing) == pages_of(print_exam(on_paper))


def test_two_workers_on_one_printing_add_each_paper_once(on_paper, one_at_a_time, monkeypatch):
    real, rival = work.papers_pdf, []

    def overtaken(*arguments):
        if not rival:
            rival.append(work.print_for_a_turn(printing.pk, 1))
            next(progress for progress in rival[0] if progress[0] == 2)
        return real(*arguments)

    monkeypatch.setattr(work, "papers_pdf", overtaken)
    monkeypatch.setattr(work, "TURN_SECONDS", 1e6)
    printing = start_printing(on_paper, "a4", 2, only_new=False)
    run_jobs()
    assert pages_of(printing) == pages_of(print_exam(on_paper))


def test_other_jobs_get_a_turn(on_paper, one_at_a_time, monkeypatch, staff):
    monkeypatch.setattr(work, "TURN_SECONDS", 0)
    run_jobs()
    printing, seen = start_printing(on_paper, "a4", 1, only_new=False), []
    while queued := list(Job.objects.filter(status="queued")):
        (job,) = queued
        run_job(job.pk)
        # Its worker may die once it has started the next turn, and the job be run again.
        assert list(work.print_for_a_turn(**job.arguments)) == []
        seen.append(staff.get(f"{api(on_paper)}{printing.pk}/job/").json())
    assert [one["status"] for one in seen] == ["queued"] * (len(seen) - 1) + ["done"]
    assert list(dict.fromkeys(one["done"] for one in seen)) == [0, 1, 2, 3, 4]
    assert len(by_code(printing)) == 2


def test_a_failure_is_told_and_leaves_the_earlier_files(on_paper, staff, monkeypatch):
    def failing(*_):
        raise CannotSet("It is too deep.")

    earlier = print_exam(on_paper)
    with monkeypatch.context() as broken:
        broken.setattr(work, "papers_pdf", failing)
        failed = order(staff, on_paper).json()["id"]
        run_jobs()
    assert "could not be printed. It is too deep." in staff.get(page(on_paper)).text
    assert refusal(staff.post(f"{api(on_paper)}{failed}/key/")) == (409, "no_papers")
    assert pages_of(earlier)
    print_exam(on_paper)
    assert Printing.objects.count() == 1
    assert FilePart.objects.values("file").distinct().count() == 2


def test_assistants_download_only_once_the_exam_has_opened(on_paper, course, client_of):
    printing = print_exam(on_paper)
    assistant = client_of(person("assistant", course, Role.ASSISTANT))
    urls = [
        f"{start}{printing.pk}/{holds}.pdf"
        for start in (api(on_paper), page(on_paper))
        for holds in ("papers", "key")
    ]
    assert {assistant.get(url).status_code for url in urls} == {200}
    change(on_paper, opens_at=timezone.now() + DAY, due_at=timezone.now() + 2 * DAY)
    assert {assistant.get(url).status_code for url in urls} == {403}
    assert ".pdf" not in assistant.get(page(on_paper)).text


def test_a_file_is_reached_only_through_its_own_exam(on_paper, course, winch, staff):
    printing = print_exam(on_paper)
    assert staff.get(f"{api(paper_exam(course, winch))}{printing.pk}/key.pdf").status_code == 404


@pytest.mark.parametrize(("title", "stem"), [('../a"\r\nb', "a-b"), ("परीक्षा", "exam")])
def test_a_files_name_is_safe(on_paper, staff, title, stem):
    change(on_paper, title=title)
    reply = staff.get(f"{api(on_paper)}{print_exam(on_paper).pk}/key.pdf")
    assert reply["Content-Disposition"] == f'attachment; filename="{stem}-key.pdf"'


def test_what_cannot_be_printed_is_refused(course, winch, staff):
    draft, empty = paper_exam(course, winch, published=False), paper_exam(course, winch)
    assert refusal(order(staff, draft, spares=1)) == (409, "not_published")
    assert refusal(order(staff, empty)) == (409, "nothing_to_print")
    assert order(staff, exam(course, winch), spares=1).status_code == 404
    for sent in ({"spares": -1}, {"spares": 1001}, {"page_size": "a3"}):
        assert order(staff, empty, **sent).status_code == 400
    assert not Printing.objects.exists()


def test_starting_the_site_loads_neither_typst_nor_pypdf():
    script = (
        "import sys, django; django.setup(); import pitchline.urls, exams.tasks;"
        "sys.exit(bool({'typst', 'pypdf'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
