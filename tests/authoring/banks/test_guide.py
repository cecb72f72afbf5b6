"""What the guide says of zips and routes is so."""

import re

from django.urls import resolve

from authoring.banks import urls
from authoring.banks.zips import converting, reading
from tests.authoring.banks.authors import published, unzipped
from tests.test_docs import page

GUIDE = page("banks.md")


def test_a_zip_holds_the_files_listed(author, bank):
    published(bank)
    listed = re.findall(r"^\| `(\S+\.(?:yaml|json))` \|", GUIDE, re.MULTILINE)
    assert sorted(unzipped(author.export(bank))) == sorted(listed)


def test_the_limits_are_as_stated():
    assert f"| Upload | {reading.MOST_UPLOADED / 1e6:g} MB |" in GUIDE
    assert f"| Unpacked | {reading.MOST_UNPACKED / 1e6:g} MB |" in GUIDE
    assert f"| Files in a zip | {reading.MOST_FILES:,} |" in GUIDE
    assert f"| Problems or questions in an upload | {reading.MOST_PROBLEMS:,} |" in GUIDE
    assert f"to convert a file | {converting.LIMITS.cpu_seconds} |" in GUIDE


def test_every_route_is_listed():
    paths = re.findall(r"`[A-Z]+ (\S+/)` \|", GUIDE)
    named = {resolve("/api/v1/" + re.sub(r"\{\w+\}", "1", path)).url_name for path in paths}
    assert named == {route.name for route in urls.api}
