import pytest

from courses.models import Course, Role
from problems.models import Bank
from tests.authoring.banks.authors import Author
from tests.factories import person


@pytest.fixture
def bank(instructor):
    return Bank.objects.create(owner=instructor, title="Winches")


@pytest.fixture
def author(instructor, client_of):
    return Author(client_of(instructor), instructor)


@pytest.fixture
def colleague(db, client_of):
    """Teaches another course."""
    course = Course.objects.create(title="Statics")
    user = person("colleague", course, Role.INSTRUCTOR, name="Meera Nair", email="mn@example.edu")
    return Author(client_of(user), user)
