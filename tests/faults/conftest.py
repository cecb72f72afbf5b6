from contextlib import ExitStack

import pytest

from tests.faults.load import Load
from tests.faults.scene import Scene
from tests.servers import Campus, PostgreSQL, Redis


def _load_on(folder, *, is_embedded):
    with ExitStack() as held:
        servers = [] if is_embedded else [held.enter_context(one()) for one in (PostgreSQL, Redis)]
        workers = 1 if is_embedded else 2
        scene = Scene(held.enter_context(Campus(folder, *servers, webs=2, workers=workers)))
        yield Load(scene)


@pytest.fixture(scope="module")
def on_campus(tmp_path_factory):
    yield from _load_on(tmp_path_factory.mktemp("campus"), is_embedded=False)


@pytest.fixture(scope="module")
def embedded(tmp_path_factory):
    yield from _load_on(tmp_path_factory.mktemp("embedded"), is_embedded=True)


@pytest.fixture(params=["on_campus", "embedded"])
def on_either(request):
    return request.getfixturevalue(request.param)
