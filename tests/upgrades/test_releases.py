"""Today's code opens what each release stored, and keeps what it offered."""

from importlib.metadata import version

import pytest

from solver.loading import load_file
from solver.variants import draw
from tests.upgrades import surface
from tests.upgrades.making import RELEASES, read
from tests.upgrades.places import Place
from tests.upgrades.scripts import marked
from tests.upgrades.visiting import marks_in

each_release = pytest.mark.parametrize(
    "release", sorted(RELEASES.glob("*.*")), ids=lambda it: it.name
)


def test_there_are_fixtures():
    assert any(RELEASES.glob("*.*")), f"Run `make fixtures` for {version('pitchline')}."


@each_release
@pytest.mark.parametrize("kept_as", ["database", "backup"])
def test_a_site_opens_with_its_sign_ins_and_its_marks(release, kept_as, tmp_path):
    site = Place(tmp_path)
    if kept_as == "database":
        site.load(release)
    else:
        site.run("pitchline", "restore", release / "backup.zip")
    found = site.visit(release)

    for visit, marks in read(release / "marks.json.xz").items():
        now = marks_in(found["replies"][visit])
        assert {place: now.get(place, "gone") for place in marks} == pytest.approx(marks), visit
    assert len(found["attempts"]) >= 6
    for attempt in found["attempts"].values():
        assert attempt["again"] == attempt["stored"]
        assert attempt["drawn"] == attempt["givens"]
    assert [status for _, status in found["jobs"]] == ["done"]


@each_release
def test_a_problem_file_gives_the_same_givens_and_marks(release):
    problem = load_file(release / "problem.yaml")
    for seed, then in read(release / "seeds.json.xz").items():
        givens = draw(problem, int(seed))
        assert {
            name: list(value) if isinstance(value, tuple) else value
            for name, value in givens.items()
        } == then["givens"]
        for script in then["scripts"]:
            now = marked(problem, int(seed), script["answers"])
            assert (now["steps"], now["score"]) == (script["steps"], pytest.approx(script["score"]))


@each_release
def test_the_api_is_kept(release, db):
    assert list(surface.api_breaks(read(release / "api.json.xz"), surface.api())) == []


@each_release
def test_the_commands_are_kept(release):
    assert list(surface.command_breaks(read(release / "commands.json"), surface.commands())) == []


@each_release
def test_the_bundled_tables_are_kept(release):
    """Stored problems read them by name. To change one, add it under a new name."""
    assert list(surface.table_breaks(read(release / "tables.json.xz"), surface.tables())) == []
