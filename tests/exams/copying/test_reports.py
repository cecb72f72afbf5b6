import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Kind, Role
from exams.copying.reports import search
from exams.models import CopyingCase
from exams.papers import ensure_papers
from exams.templatetags.copying import one_in
from grading.regrades.applying import apply
from grading.regrades.keys import Change
from grading.scripts import hand_in
from jobs.models import Job
from jobs.running import run_job
from tests.exams.copying.conftest import seat
from tests.exams.copying.shafts import OTHERS, OWN, worked
from tests.factories import change, exam, person, refusal

THIRD = {"P": 47.0, "N": 230.0, "d": 33.0, "F": 650.0, "L": 410.0}


@pytest.mark.parametrize("kind", Kind)
def test_a_copied_script_is_reported_with_its_evidence(hall):
    (case,) = hall.search()
    assert (case["student"], case["matches"], case["mistakes"]) == (hall.cleo.pk, 5, 3)
    assert case["sources"] == [
        {"student": hall.sam.pk, "name": "Sam Source", "paper": None, "has_script": True}
    ]
    (problem,) = case["problems"]
    torque = problem["steps"][0]
    # By calculator: 9550 × 12 / 710 and 9550 × 43.5 / 290.
    assert torque["own_answer"].split()[0] == "161.4"
    assert torque["source_answer"].split()[0] == "1433"
    assert (torque["typed"], torque["source_typed"]) == (worked(OTHERS)["T"], "1.433 kN m")
    assert 0 < torque["share"] < 0.01
    kinds = [step["match"] for step in problem["steps"]]
    assert kinds == ["unexplained"] * 3 + ["follow_through"] * 2


def test_the_page_goes_from_asking_to_the_evidence(hall):
    assert "Check the scripts" in hall.client.get(hall.url).text
    assert "Checking the scripts" in hall.client.post(hall.url, follow=True).text
    hall.search()
    assert Job.objects.filter(kind="find-copying").count() == 1
    page = hall.client.get(hall.url).text
    assert "1 of 2 scripts fits another variant" in page
    assert "may have known nothing" in page
    assert "Cleo &lt;i&gt;" in page
    assert "Cleo <i>" not in page
    for student in (hall.cleo, hall.sam):
        record = f"/assignments/{hall.exam.pk}/students/{student.pk}/"
        assert f'href="{record}"' in page
        assert hall.client.get(record).status_code == 200


def test_the_search_writes_nothing_but_its_report(hall):
    with CaptureQueriesContext(connection) as queries:
        assert hall.search()
        hall.client.get(hall.url)
    writes = [it["sql"] for it in queries if it["sql"].startswith(("INSERT", "UPDATE", "DELETE"))]
    tables = {sql.split('"')[1] for sql in writes}
    assert tables == {"jobs_job", "exams_copyingreport", "exams_copyingcase"}


def test_nothing_changes_for_students_or_assistants(hall, course, client_of, mailoutbox):
    change(hall.exam, marks_released_at=timezone.now())
    paths = [
        f"/api/v1/{path}/"
        for path in (
            f"attempts/{hall.copy.pk}",
            f"assignments/{hall.exam.pk}",
            f"assignments/{hall.exam.pk}/students/{hall.cleo.pk}",
            f"assignments/{hall.exam.pk}/students/{hall.cleo.pk}/notes",
            f"courses/{course.pk}/audit-trail",
        )
    ]
    people = (hall.cleo, hall.sam, person("assistant", course, Role.ASSISTANT))
    clients = [client_of(user) for user in people]
    before = [client.get(path).json() for client in clients for path in paths]
    assert hall.search()
    assert [client.get(path).json() for client in clients for path in paths] == before
    for client in clients:
        assert hall.url not in client.get(hall.exam.get_absolute_url(), follow=True).text
        for path in (hall.url, hall.api, f"{hall.api}cases/"):
            assert client.get(path).status_code == 403
    assert mailoutbox == []


def test_a_report_says_when_the_scripts_have_changed(hall):
    hall.search()
    assert hall.client.get(hall.api).json()["is_outdated"] is False
    assert "out of date" not in hall.client.get(hall.url).text
    hand_in({hall.copy.pk: worked(OWN)})
    assert hall.client.get(hall.api).json()["is_outdated"] is True
    assert "out of date" in hall.client.get(hall.url).text
    assert hall.search() == []
    report = hall.client.get(hall.api).json()
    assert (report["is_outdated"], report["scripts"], report["reported"]) == (False, 2, 0)
    assert "does not show that nobody copied" in hall.client.get(hall.url).text


@pytest.mark.parametrize("regraded", [{"tolerances": {"T": "2%"}}, {"void_steps": ["T"]}])
def test_a_report_says_when_it_predates_a_regrade(hall, instructor, regraded):
    hall.search()
    apply(hall.exam.items.get(), Change(**regraded), instructor, "It was unfair.")
    run_job(Job.objects.latest("pk").pk)
    assert hall.client.get(hall.api).json()["is_outdated"] is True
    assert len(hall.search()) == 1


def test_a_job_that_runs_twice_reports_once(hall):
    hall.search()
    list(search(hall.exam.pk))
    assert CopyingCase.objects.count() == 1


def test_a_failed_search_is_told_and_can_be_run_again(hall):
    hall.client.post(hall.api)
    change(Job.objects.latest("pk"), status="failed", error="It stopped.")
    assert "did not finish. It stopped." in hall.client.get(hall.url).text
    assert len(hall.search()) == 1


@pytest.mark.parametrize("problems", [2])
def test_classmates_who_fit_equally_are_all_named(hall, course):
    seat(hall.exam, person("twin", course, name="Tam Twin"), OTHERS, {})
    (case,) = hall.search()
    assert {source["name"] for source in case["sources"]} == {"Sam Source", "Tam Twin"}
    page = hall.client.get(hall.url).text
    assert "2 sets of numbers fit equally well" in page
    assert "Tam Twin" in page


@pytest.mark.parametrize(("kind", "is_source"), [(Kind.ONLINE_EXAM, 0), (Kind.PAPER_EXAM, 1)])
def test_an_absent_students_variant_is_a_source_only_if_printed(hall, course, is_source):
    absent = person("absent", course)
    seat(hall.exam, absent, THIRD)
    hand_in({hall.copy.pk: worked(THIRD)})
    named = [(it["student"], it["has_script"]) for c in hall.search() for it in c["sources"]]
    assert named == [(absent.pk, False)] * is_source


@pytest.mark.parametrize("kind", [Kind.PAPER_EXAM])
def test_a_spare_paper_can_be_the_source(hall):
    spare = ensure_papers(hall.exam, spares=1)[-1]
    change(spare, problems=[spare.problems[0] | {"givens": THIRD}])
    hand_in({hall.copy.pk: worked(THIRD)})
    (case,) = hall.search()
    assert [source["paper"] for source in case["sources"]] == [spare.code]
    assert f"the unused paper {spare.code}" in hall.client.get(hall.url).text


def test_an_exam_with_no_scripts_is_refused(course, winch, instructor, client_of):
    client, url = client_of(instructor), f"/assignments/{exam(course, winch).pk}/copying/"
    assert refusal(client.post(f"/api/v1{url}")) == (409, "no_scripts")
    assert refusal(client.get(f"/api/v1{url}")) == (404, "not_found")
    assert "nothing to check" in client.get(url).text


@pytest.mark.parametrize(
    ("chance", "words"),
    [
        (0.001, "about 1 in 1,000"),
        (1 / 290, "about 1 in 200"),
        (0.5, "about 1 in 2"),
        (0.8, "most"),
        (0.0, "fewer than 1 in a million"),
    ],
)
def test_a_chance_is_never_said_to_be_rarer_than_it_is(chance, words):
    assert one_in(chance) == words
