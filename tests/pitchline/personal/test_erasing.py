import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db.models import CASCADE
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts.guessing import NAME
from accounts.limits import spend
from accounts.models import STAND_IN, Tally, User
from authoring.banks.owning import delete_bank, own_bank
from courses.models import Role
from exams.copying import reports
from exams.entry.entering import PaperAnswers, enter_papers
from exams.models import CopyingCase
from exams.papers import ensure_papers
from exams.printing.printings import start_printing
from exams.printing.work import print_for_a_turn
from exams.sheets.saving import hold
from grading.answering import check
from grading.gradebook.audit import changes_at, trail_of
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from grading.rubrics import mark_written
from jobs.models import Job
from pitchline.personal import traces
from pitchline.personal.erasing import erase
from pitchline.personal.exporting import export_of
from pitchline.personal.holdings import DONE_FOR_OTHERS, ONE_BY_ONE, THEIRS
from problems.catalogue import add_version
from tests.exams.copying.conftest import seat
from tests.exams.copying.shafts import OTHERS, OWN, SHAFT, worked
from tests.exams.printing.printed import paper_exam, print_exam, run_jobs, text_of
from tests.exams.secrecy.hall import ESSAY, hoist
from tests.factories import (
    DAY,
    Api,
    attempt_of,
    change,
    exam,
    homework,
    person,
    refusal,
    sitting_of,
    stored,
)
from tests.grading.regrades.shaft import RIGHT, fresh, points, set_points, shaft
from tests.manual import page
from tests.pitchline.personal.life import (
    FOR_STAFF,
    IDENTITY,
    IN_A_SHEET,
    TYPED,
    USERNAME,
    places_of,
)

PLANTED = [*IDENTITY, *TYPED.values(), FOR_STAFF, IN_A_SHEET]
# Each table whose rows go with a person's, and where the export gives them.
EXPORTED_AS = {
    "accounts.ApiToken": "api_tokens",
    "accounts.SignInLink": "sign_in_links",
    "authoring.BankImport": "uploads_of_problems",
    "authoring.ImportedFile": "uploads_of_problems",
    "courses.ExamAct": "acts",
    "courses.Extension": "extension",
    "courses.Invitation": "done_as_staff",
    "courses.Membership": "membership",
    "courses.Origin": "made_for",
    "courses.Sitting": "sitting",
    "exams.AnswerSheet": "done_as_staff",
    "exams.CopyingCase": "copying",
    "exams.Entry": "entries",
    "exams.LateText": "late_texts",
    "exams.Paper": "papers",
    "grading.Attempt": "attempts",
    "grading.CheckKey": "check_keys",
    "grading.Draft": "drafts",
    "grading.MarkQuery": "queries",
    "grading.Marking": "markings",
    "grading.Override": "overrides",
    "grading.ProblemSet": "points",
    "grading.QueryMessage": "messages",
    "grading.RegradeResult": "regrades",
    "grading.SetAsideChange": "set_aside",
    "grading.StepMark": "steps",
    "grading.Submission": "submissions",
    "lms.Delivery": "sent_to_platform",
    "lms.GivenRole": "role_on_platform",
    "lms.Identity": "identities",
    "lms.Listing": "platform_roster",
    "problems.BankShare": "banks_shared_with_them",
}


def references_to(model):
    fields = (field for one in apps.get_models(True) for field in one._meta.concrete_fields)
    return [field for field in fields if field.related_model is model]


def erasure(client, user, username=None):
    sent = {"username": username or user.username}
    return client.post(f"/api/v1/accounts/{user.pk}/erasure/", sent, "application/json")


def test_every_column_that_refers_to_a_person_is_accounted_for():
    """A new one belongs in `pitchline.personal.holdings`."""
    columns = {f"{it.model._meta.label}.{it.name}": it for it in references_to(User)}
    assert sorted(columns) == sorted([*THEIRS, *DONE_FOR_OTHERS.values(), *ONE_BY_ONE])
    assert {columns[name].remote_field.on_delete for name in THEIRS} == {CASCADE}


def test_every_table_of_a_persons_rows_is_exported():
    """A new one belongs in the export, in its page of the manual, and above."""
    found, waiting = set(), [User]
    while waiting:
        held = {
            it.model for it in references_to(waiting.pop()) if it.remote_field.on_delete is CASCADE
        }
        waiting += held - found
        found |= held
    assert {model._meta.label for model in found} == EXPORTED_AS.keys()
    assert [it for it in EXPORTED_AS.values() if f"`{it}`" not in page("personal-data.md")] == []


def test_nothing_of_them_is_left_and_a_classmate_loses_nothing(life, admin, client_of):
    before = places_of(PLANTED)
    assert list(before) == PLANTED
    hidden = {"PDFs", "sessions", "exams_copyingcase.evidence", "courses_examact.what"}
    assert hidden <= before["Quillfeather"]
    work = export_of(life.classmate, None)["courses"]

    assert erasure(client_of(admin), life.user, USERNAME.upper()).status_code == 204

    assert places_of(PLANTED) == {}
    assert life.client.get("/api/v1/account/").status_code == 401
    bearer = {"Authorization": f"Bearer {life.token}"}
    assert Client().get("/api/v1/account/", headers=bearer).status_code == 401
    for one in work[0]["assignments"]:
        one["for_staff"] |= {"copying": [], "named_as_source": 0}
    assert export_of(life.classmate, None)["courses"] == work
    theirs, course = client_of(life.classmate), life.course.pk
    for attempt in life.classmate.attempts.all():
        assert theirs.get(attempt.get_absolute_url(), follow=True).status_code == 200
    pages = [reverse(name, args=[course]) for name in ("gradebook", "people")]
    for one in life.course.assignments.all():
        pages += [one.get_absolute_url(), reverse("exam-copying", args=[one.pk])]
        pages.append(reverse("student-record", args=[one.pk, life.classmate.pk]))
    for paper in life.on_paper.papers.all():
        pages.append(reverse("exam-paper", args=[life.on_paper.pk, paper.code]))
    assert {life.staff.get(url, follow=True).status_code for url in pages} == {200}
    assert "CleoClassmate" in text_of(print_exam(life.on_paper))
    assert Job.objects.get(status="failed").error.endswith(f"{STAND_IN}, a@b.example.")


def test_a_fault_half_way_erases_nothing(life, admin, monkeypatch):
    before = places_of(PLANTED)
    monkeypatch.setattr(User, "delete", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        erase(life.user, USERNAME, admin)
    assert places_of(PLANTED) == before


def test_what_staff_did_for_others_still_counts(course, instructor, student, admin, client_of):
    marker = person("mvetch", course, Role.ASSISTANT, name="Marigold Vetch")
    bank = own_bank(marker)
    version = add_version(bank, hoist("x + 100", "x - 200"))
    change(version, published_by="Marigold Vetch")
    assignment = homework(course, version)
    attempt = attempt_of(assignment, student)
    check(attempt, {"why": ESSAY})
    why = attempt.variant.problem.asked["why"]
    mark_written(fresh(attempt), why, marker, answer=ESSAY, criteria_met=[1], comment="Good.")
    set_points(attempt, marker, "y", 0.5)
    on_paper = paper_exam(course, shaft())
    (paper,) = ensure_papers(on_paper)
    enter_papers(on_paper, [PaperAnswers(paper.code, {"1.v": "16"})], marker)
    paper.entries.update(set_aside=["Step 1: 2 points from Marigold Vetch, 2026-01-01 09:00 UTC."])
    record = {"versions": [{"number": 1, "published_by": "Marigold Vetch"}]}
    instructor.bank_imports.create(name="a.zip").files.create(name="a.yaml", record=record)
    assert refusal(erasure(client_of(admin), marker)) == (409, "owns_bank")
    delete_bank(bank)
    assert export_of(marker, admin)["done_as_staff"] == {
        "written_marks": 1,
        "hand_ins": 1,
        "overrides": 1,
        "paper_entries": 1,
    }

    erase(marker, "mvetch", admin)

    assert places_of(["Marigold", "Vetch"]) == {}
    assert points(attempt, attempt_of(on_paper, student)) == [1.5, 1]
    trail = changes_at(trail_of(assignment=assignment))
    assert [(it.action, str(it.by)) for it in trail] == [
        ("override", STAND_IN),
        ("rubric", STAND_IN),
    ]
    # A replay tells a person's mark from the student's own check by who made it.
    apply(assignment.items.get(), Change(tolerances={"z": "5%"}), instructor, "Wider", "")
    run_jobs()
    assert points(attempt) == [1.5]
    stand_in = User.objects.get(username=STAND_IN)
    assert (stand_in.is_active, stand_in.has_usable_password()) == (False, False)
    assert client_of(admin).get(f"/accounts/{stand_in.pk}/").status_code == 404


def test_their_rate_limits_go_and_a_classmates_stay(attempt, course, admin, client_of):
    def tallies_after_a_check(user):
        Api(client_of(user), attempt_of(attempt.assignment, user)).check({"v": "1"})
        return set(Tally.objects.values_list("digest", flat=True))

    classmates = tallies_after_a_check(person("cleo", course))
    spend(NAME.on("student"))
    assert len(tallies_after_a_check(attempt.student) - classmates) == 2
    erase(attempt.student, "student", admin)
    assert set(Tally.objects.values_list("digest", flat=True)) == classmates != set()


def test_a_namesake_keeps_their_name_on_what_they_published(instructor, student, admin):
    for one in (instructor, student):
        change(one, name="Kim Lee")
    version = add_version(own_bank(instructor), SHAFT)
    change(version, published_by="Kim Lee")
    erase(student, "student", admin)
    version.refresh_from_db()
    assert version.published_by == "Kim Lee"


def test_each_refusal_gives_its_reason(course, instructor, student, admin, client_of):
    client = client_of(admin)

    def codes(user):
        told = client.get(f"/api/v1/accounts/{user.pk}/erasure/").json()["obstacles"]
        assert refusal(erasure(client, user)) == (409, told[0]["code"])
        assert told[0]["message"] in client.get(f"/accounts/{user.pk}/erase/").text
        return [one["code"] for one in told]

    assert refusal(erasure(client, student, "instructor")) == (409, "wrong_username")
    assert refusal(erasure(client_of(instructor), student)) == (403, "permission_denied")
    assert codes(admin) == ["last_administrator"]
    person("second", is_superuser=True)
    assert codes(admin) == ["own_account"]
    own_bank(instructor)
    person("retired", course, Role.INSTRUCTOR, is_active=False)
    assert codes(instructor) == ["last_instructor", "owns_bank"]
    sitting = sitting_of(exam(course, shaft()), student)
    assert codes(student) == ["sitting_exam"]
    change(sitting, submitted_at=timezone.now())
    on_paper = paper_exam(course, sitting.assignment.items.get().version)
    assert codes(student) == ["sitting_exam"]
    change(on_paper, opens_at=timezone.now() - 2 * DAY, due_at=timezone.now() - DAY)
    rows = f"Code,Q1.1\n{ensure_papers(on_paper)[0].code},16\n".encode()
    sheet = hold(on_paper, instructor, SimpleUploadedFile("answers.csv", rows))
    change(sheet, job=Job.objects.create())
    assert codes(student) == ["sheet_saving"]
    change(sheet.job, status="done")
    assert erasure(client, student).status_code == 204


def test_jobs_that_await_them_finish(course, instructor, student, admin):
    version, now = shaft(), timezone.now()
    classmate, assignment = person("cleo", course), homework(course, version)
    online = exam(course, version)
    for who in (student, classmate):
        check(attempt_of(assignment, who), RIGHT | {"n": "1"})
        sitting_of(online, who, RIGHT, submitted_at=now)
    apply(assignment.items.get(), Change(void_steps=["n"]), instructor, "Unfair", "")
    Job.objects.create(kind="grade-sittings", arguments={"assignment_id": online.pk})
    printing = start_printing(
        paper_exam(course, version, opens_at=now + DAY, due_at=now + 2 * DAY), "a4", 0, False
    )
    next(done for done, _ in print_for_a_turn(printing.pk, printing.turn) if done)
    erase(student, "student", admin)
    run_jobs()
    assert set(Job.objects.values_list("status", flat=True)) == {"done"}
    assert points(attempt_of(assignment, classmate), attempt_of(online, classmate)) == [3, 3]


def test_a_search_under_way_does_not_bring_their_name_back(course, student, admin):
    assignment = homework(course, stored(SHAFT))
    seat(assignment, student, OTHERS, worked(OTHERS))
    seat(assignment, person("cleo", course), OWN, worked(OTHERS))
    reports.start_search(assignment)
    run_jobs()
    assert traces.cases_with_source(student).count() == 1
    search = reports.search(assignment.pk)
    next(done for done, total in search if done == total)
    erase(student, "student", admin)
    list(search)
    assert not CopyingCase.objects.exists()


def test_the_command_erases_only_once_it_is_confirmed(attempt, capsys):
    call_command("personal_data", "export", "Student")
    assert '"username": "student"' in capsys.readouterr().out
    call_command("personal_data", "erase", "student")
    assert "every answer, draft and mark: 1" in capsys.readouterr().out
    with pytest.raises(CommandError, match="Nothing was erased"):
        call_command("personal_data", "erase", "student", confirm="other")
    call_command("personal_data", "erase", "student", confirm="student")
    with pytest.raises(CommandError, match="No account"):
        call_command("personal_data", "export", "student")
