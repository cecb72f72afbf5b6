import pytest

from courses.models import Course, Role
from tests.factories import person
from tests.people import api_of


@pytest.fixture
def api(instructor, course):
    return api_of(instructor, f"courses/{course.pk}/")


@pytest.fixture
def pages(instructor, course, client_of):
    client = client_of(instructor)

    def visit(path, sent=None):
        url = f"/courses/{course.pk}/{path}"
        return client.get(url) if sent is None else client.post(url, sent, follow=True)

    return visit


@pytest.fixture
def other_course(db):
    other = Course.objects.create(title="Other")
    person("colleague", other, Role.INSTRUCTOR)
    return other
