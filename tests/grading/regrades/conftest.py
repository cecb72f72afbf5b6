import pytest

from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from tests.grading.regrades.shaft import finish, said, shaft


@pytest.fixture
def faulty(db):
    return shaft(v="x + 2")


@pytest.fixture
def mended(faulty):
    return shaft()


@pytest.fixture
def regrade(instructor):
    """Regrades the first problem to the end, and holds what it does to its preview."""

    def run(assignment, reason="The key was wrong.", position=1, **change):
        item = assignment.items.get(position=position)
        seen = preview(item, Change(**change))
        made = apply(item, Change(**change), instructor, reason, seen.stamp)
        if made:
            finish(made)
            assert not made.work_had_changed
            assert [*map(said, made.results.all())] == [*map(said, seen.results)]
            for result in made.results.all():
                assert result.attempt.points == result.points_after
        return made

    return run
