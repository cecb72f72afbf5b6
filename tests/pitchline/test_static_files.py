from pathlib import Path

import pytest
from django.core.handlers.wsgi import WSGIHandler
from django.templatetags.static import static
from django.test import RequestFactory

import pitchline
from pitchline.static_files import remembering

STYLES = Path(pitchline.__file__).with_name("static") / "pitchline" / "site.css"
pytestmark = pytest.mark.django_db(transaction=True)


class Site:
    def __init__(self):
        self.reached, self.django = 0, WSGIHandler()
        self.application = remembering(self.counted)

    def counted(self, request, start):
        self.reached += 1
        return self.django(request, start)

    def get(self, path, **headers):
        told, request = [], RequestFactory().get(path, headers=headers).environ
        body = b"".join(self.application(request, lambda *said: told.extend(said)))
        return told[0], dict(told[1]), body


def test_a_file_is_sent_again_whole_without_django():
    site = Site()
    first, second = (site.get(static("pitchline/site.css")) for _ in range(2))
    assert first == second
    assert (second[0], second[2], site.reached) == ("200 OK", STYLES.read_bytes(), 1)
    assert second[1]["X-Content-Type-Options"] == "nosniff"


def test_a_part_of_a_file_is_neither_remembered_nor_answered_with_the_whole():
    site, path = Site(), static("pitchline/site.css")
    bodies = [site.get(path, **headers)[2] for headers in ({"Range": "bytes=0-3"}, {}) * 2]
    assert bodies == [STYLES.read_bytes()[:4], STYLES.read_bytes()] * 2


def test_other_editions_cannot_fill_the_memory():
    site = Site()
    statuses = [site.get("/static/0123456789ab/pitchline/site.css")[0] for _ in range(2)]
    assert (statuses, site.reached) == (["200 OK"] * 2, 2)
