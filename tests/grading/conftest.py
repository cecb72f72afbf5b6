import pytest

from tests.factories import Api


@pytest.fixture
def api(client_of, student, attempt):
    return Api(client_of(student), attempt)
