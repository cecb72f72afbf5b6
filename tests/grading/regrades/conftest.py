import pytest

from grading.regrades.applying import apply, preview
from grading.regrades.keys import Change
from grading.scores import rescore_many
from tests.grading.regrades.shaft import finish, said, shaft


@pytest.fixture
def faulty(db):
    return shaft(v="x + 2")


@pytest.fixture
def mended(faulty):
    return shaft()


@pytest.fixture
def regrade(instructor):
    """Regrades the first problem to the end, and holds what it does to its preview.

    Scoring afresh from the stored marks must agree too.
    """

    def run(assignment, reason="The key was wrong.", position=1, **change):
        item = assignment.items.get(position=position)
        seen = preview(item, Change(**change))
        made = apply(item, Change(**change), instructor, reason, seen.stamp)
        if made:
            finish(made)
            assert not made.work_had_changed
            assert [*map(said, made.results.all())] == [*map(said, seen.results)]
            stored = dict(item.attempts.values_list("pk", "points"))
            assert all(stored[one.attempt_id] == one.points_after for one in seen.results)
            rescore_many(stored)
            assert dict(item.attempts.values_list("pk", "points")) == stored
        return made

    return run
