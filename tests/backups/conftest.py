import shutil
from itertools import count

import psycopg
import pytest

from tests.servers import PostgreSQL
from tests.upgrades.places import Place

_numbers = count()


@pytest.fixture(scope="package")
def made(tmp_path_factory):
    """What `make fixtures` writes today."""
    folder = tmp_path_factory.mktemp("made")
    Place(folder / "unused").run("tests.upgrades.making", folder)
    return folder


@pytest.fixture(scope="package")
def full(made, tmp_path_factory):
    """A site on SQLite with rows in every table. Tests leave it as it is."""
    site = Place(tmp_path_factory.mktemp("full")).load(made)
    site.run("tests.backups.filling")
    return site


@pytest.fixture(scope="package")
def backup(full):
    full.run("pitchline", "backup", full.folder / "backup.zip")
    return full.folder / "backup.zip"


@pytest.fixture
def copy(full, tmp_path):
    site = Place(tmp_path / "copy")
    shutil.copy(full.file, site.file)
    return site


@pytest.fixture(scope="package")
def server():
    with PostgreSQL(fsync="off", timezone="Asia/Kolkata") as running:
        yield running


@pytest.fixture(scope="package")
def moved(server, backup, tmp_path_factory):
    """The full site, restored to PostgreSQL. Tests leave it as it is."""
    with psycopg.connect(server.url, autocommit=True) as database:
        database.execute("CREATE DATABASE moved")
    site = Place(tmp_path_factory.mktemp("moved"), server.url.rpartition("/")[0] + "/moved")
    site.run("pitchline", "restore", backup)
    return site


@pytest.fixture
def copy_on_postgresql(server, moved, tmp_path):
    name = f"copy{next(_numbers)}"
    with psycopg.connect(server.url, autocommit=True) as database:
        database.execute(f"CREATE DATABASE {name} TEMPLATE moved")
    return Place(tmp_path / name, f"{server.url.rpartition('/')[0]}/{name}")


@pytest.fixture(params=["copy", "copy_on_postgresql"], ids=["sqlite", "postgresql"])
def either(request):
    return request.getfixturevalue(request.param)
