import re

from problems.bundled import bundled_sources
from problems.index import Summary
from problems.likeness import originals_of
from tests.samples import QUIZ, WINCH

MINE = Summary("mine/one", "Mine", "calculation", "", [], 1)


def test_each_bundled_problem_is_known_without_its_heading_comments_or_numbers():
    for key, source in bundled_sources().items():
        changed = re.sub(r"(?m)^(id:|title:|tags:| *#).*\n", "", source)
        assert originals_of(re.sub(r"\b\d+\b", "7", changed), MINE)[:1] == [key]


def test_other_problems_on_the_same_subject_are_no_copies():
    assert originals_of(WINCH, MINE) == originals_of(QUIZ, MINE) == []
