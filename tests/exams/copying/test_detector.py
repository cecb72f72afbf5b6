from random import Random

import pytest

from benchmarks.copying import COPYING, Class, Tally, marked, plant
from exams.copying.detector import find_copying
from exams.copying.variants import Variants
from exams.copying.work import Work
from solver.loading import load_problem
from solver.variants import draw
from tests.exams.copying.shafts import OTHERS, OWN, SHAFT, worked
from tests.samples import FIXED_WINCH, QUIZ, WINCH, WINCH_ANSWERS, WINCH_GIVENS, WINCH_SLIP

PROBLEM = load_problem(SHAFT)


def found(answers, theirs=OTHERS, problems=1, classmates=0, all_type=None):
    """What is found when “me” gives these answers to each problem, and “them” has `theirs`."""
    works = {
        "me": marked(PROBLEM, OWN, answers),
        "them": marked(PROBLEM, theirs, worked(theirs)),
    }
    scripts = {who: dict.fromkeys(range(problems), work) for who, work in works.items()}
    for seed in range(classmates):
        givens = draw(PROBLEM, seed)
        scripts[seed] = {0: marked(PROBLEM, givens, all_type or worked(givens))}
    return find_copying(scripts)


def test_the_copier_is_reported_and_the_source_is_not():
    findings = found(worked(OTHERS), classmates=28)
    assert list(findings) == ["me"]
    assert findings["me"].sources == ["them"]
    assert {name for _, name in findings["me"].matches} == {"T", "Z", "M", "tau", "sigma"}


def test_one_slip_carried_onto_a_classmates_whole_chain_is_not_reported():
    theirs = OWN | {"P": 43.5, "N": 290.0}
    assert worked(theirs) == worked(OWN, T=9550 * 43.5 / 290)
    assert found(worked(theirs), theirs) == {}


def test_one_misread_given_is_one_mistake_however_many_steps_it_spoils():
    theirs = OWN | {"d": 79.0}
    shown = {name: text for name, text in worked(theirs).items() if name != "Z"}
    assert list(marked(PROBLEM, OWN, shown).clues) == ["tau", "sigma"]
    assert found(shown, theirs) == {}
    assert found(shown, theirs, problems=5)["me"].mistakes == 5


def test_named_slips_weigh_nothing():
    theirs = OWN | {"P": 1.2, "F": 235.0}
    assert marked(PROBLEM, OWN, worked(theirs)).marks["T"].diagnosis == "power-of-ten"
    assert found(worked(theirs), theirs, problems=5) == {}


def test_final_answers_are_reported_only_when_there_are_several():
    final = {"sigma": worked(OTHERS)["sigma"]}
    assert found(final, problems=2) == {}
    assert found(final, problems=5)["me"].sources == ["them"]


def test_a_larger_class_makes_the_same_match_likelier():
    small, large = (found(worked(OTHERS), classmates=count)["me"] for count in (8, 98))
    assert large.by_chance / small.by_chance == pytest.approx(100 * 99 / (10 * 9), rel=0.5)


def test_mistakes_are_no_surprise_where_the_whole_class_makes_them():
    wrong = {"T": "7777", "Z": "777", "M": "77.7"}
    usual, faulty = (found(worked(OTHERS), classmates=8, all_type=it) for it in (None, wrong))
    assert faulty["me"].by_chance / usual["me"].by_chance == pytest.approx(20 * 20)


def test_steps_that_share_their_givens_are_no_rarer_together_than_alone():
    steps = "  a: {ask: A, formula: 3 * x}\n  b: {ask: B, formula: x^2}\n"
    problem = load_problem(
        "format: 1\nid: a/b\ntitle: T\nstatement: '{{ x }}'\n"
        f"given:\n  x: {{one_of: [2, 5, 7, 11]}}\nsteps:\n{steps}"
    )
    variants = Variants([Work(problem, {"x": x}) for x in (2.0, 5.0, 7.0, 11.0) * 250])
    assert variants.chance_of({"a": 15.0, "b": 25.0}, Work(problem, {"x": 5.0})) == 0.25


def test_a_classmates_key_follows_their_sound_design_choice():
    work = marked(load_problem(WINCH), WINCH_GIVENS, {"m": "9"})
    assert work.key["D"] == 180


def test_problems_with_one_variant_or_no_numbers_report_nobody():
    winch, quiz = load_problem(FIXED_WINCH), load_problem(QUIZ)
    scripts = {
        who: {1: marked(winch, WINCH_GIVENS, answers), 2: marked(quiz, draw(quiz, 1), {"D": "7"})}
        for who, answers in enumerate([WINCH_ANSWERS, WINCH_SLIP, {"D": "77", "v": "13"}, {}])
    }
    assert find_copying(scripts) == find_copying({}) == {}


def test_a_simulated_class_raises_no_alarm_until_a_copier_is_planted():
    rng = Random(0)
    sat = Class([PROBLEM, PROBLEM, load_problem(WINCH)], 60, rng)
    assert sum(bool(work.clues) for it in sat.scripts.values() for work in it.values()) > 30
    assert find_copying(sat.scripts) == {}
    scripts, planted = plant(sat, list(sat.scripts), list(COPYING)[:1] * 3, rng)
    named = {who: finding.sources for who, finding in find_copying(scripts).items()}
    assert named == {who: [source] for who, (_, source) in planted.items()}


@pytest.mark.parametrize(("alarms", "missed"), [([1, 1], False), ([0, 2], True)])
def test_the_benchmark_misses_at_two_alarms_in_one_class(alarms, missed):
    tally = Tally()
    tally.alarms["5 problems", 1000] = alarms
    assert tally.missed is missed
