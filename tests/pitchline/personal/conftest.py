import pytest

from tests.factories import person
from tests.pitchline.personal.life import Life


@pytest.fixture
def admin(db):
    return person("admin", is_superuser=True)


@pytest.fixture
def life(course, instructor, client_of, settings):
    settings.SENDS_MAIL, settings.SITE_URL = True, "http://localhost"
    return Life(course, instructor, client_of)
