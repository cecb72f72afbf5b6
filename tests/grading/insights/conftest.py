import pytest


@pytest.fixture
def staff(instructor, client_of):
    return client_of(instructor)


@pytest.fixture
def report(staff):
    return lambda assignment, **query: staff.get(
        f"/api/v1/assignments/{assignment.pk}/insights/", query
    ).json()


@pytest.fixture
def overview(staff, course):
    return lambda **query: staff.get(f"/api/v1/courses/{course.pk}/insights/", query).json()
