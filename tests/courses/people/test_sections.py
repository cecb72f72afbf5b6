from courses.models import JoinCode
from tests.factories import DAY, change, person, refusal


def test_a_section_is_added_renamed_filled_and_removed(pages, course, student):
    person("stays", course)
    pages("sections/", {"name": " Lab   1 "})
    section, member = course.sections.get(name="Lab 1"), student.memberships.get()
    pages(f"sections/{section.pk}/", {"name": "Lab A"})
    reply = pages("people/move/?q=stu", {"members": [member.pk], "section": section.pk})
    assert "1 person is now in “Lab A”" in reply.text
    assert reply.redirect_chain[0][0].endswith("/people/?q=stu")
    assert section.memberships.get() == member
    pages("join-codes/", {"section": section.pk})
    pages(f"sections/{section.pk}/remove/", {})
    assert student.memberships.get().section is None
    assert not JoinCode.objects.exists()


def test_moving_nobody_is_explained(pages):
    assert "Tick the people to move" in pages("people/move/", {"section": ""}).text


def test_names_differ_by_more_than_case(api):
    first = api("post", "sections/", name="Lab A").json()
    assert refusal(api("post", "sections/", name="lab a")) == (400, "invalid")
    assert api("put", f"sections/{first['id']}/", name="LAB A").json() == first | {"name": "LAB A"}


def test_removing_a_section_never_takes_an_extension_from_its_students(api, assignment, student):
    section, member = assignment.course.sections.create(name="A"), student.memberships.get()
    change(member, section=section)
    assignment.extensions.create(section=section, due_at=assignment.due_at + DAY)
    assert refusal(api("delete", f"sections/{section.pk}/")) == (409, "section_has_extension")
    api("post", "people/moves/", members=[member.pk], section=None)
    assert api("delete", f"sections/{section.pk}/").status_code == 204
