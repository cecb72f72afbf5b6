import pytest

from courses.models import Role
from tests.factories import person


@pytest.fixture
def staff(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def colleague(client_of, course):
    return client_of(person("assistant", course, Role.ASSISTANT))


@pytest.fixture
def own(client_of, student):
    return client_of(student)
