"""What stands between a GIFT question's braces, as steps."""

import re
from collections.abc import Callable
from decimal import Decimal

from problems.importing.choices import (
    Option,
    choice_step,
    essay_step,
    matching_steps,
    true_false_step,
)
from problems.importing.draft import Draft
from problems.importing.gift.syntax import Parts, marked, plain
from problems.importing.numeric import ANY, NumericAnswer, numeric_step, share_of
from problems.importing.records import CannotConvert, Keys, Text, number

MOST_ANSWERS = 100

_TRUTHS = {"T": True, "TRUE": True, "F": False, "FALSE": False}
_WEIGHT = re.compile(r"%(-?\d{1,3}(?:\.\d{0,20})?)%")
_NEARLY_A_WEIGHT = re.compile(r"%[-+−\d\s.,]{1,30}%")
_OF_OTHERS = re.compile(r"\bof the above\b|\b[a-e]\)? (?:and|or|&) \(?[a-e]\b", re.IGNORECASE)


def kind_of(answers: str) -> str:
    """Moodle's name for it, by Moodle's tests in Moodle's order."""
    if not answers:
        return "essay"
    if answers.startswith("#"):
        return "numerical"
    if "~" in answers:
        return "multichoice"
    if "=" in answers and "->" in answers:
        return "matching"
    return "truefalse" if answers.partition("#")[0].strip() in _TRUTHS else "shortanswer"


def steps_of(parts: Parts, draft: Draft) -> Keys:
    if parts.answers.count("=") + parts.answers.count("~") > MOST_ANSWERS:
        raise CannotConvert(f"It has over {MOST_ANSWERS} answers.")
    return _READERS[kind_of(parts.answers)](parts.answers, parts.wording.format, draft)


def _essay(answers: str, format: str, draft: Draft) -> Keys:
    return {"answer": essay_step()}


def _true_false(answers: str, format: str, draft: Draft) -> Keys:
    truth, _, feedback = answers.partition("#")
    if_wrong, if_right = (draft.prose(marked(it, format)) for it in feedback.partition("#")[::2])
    is_true = _TRUTHS[truth.strip()]
    if_true, if_false = (if_right, if_wrong) if is_true else (if_wrong, if_right)
    return {"answer": true_false_step(is_true, if_true=if_true, if_false=if_false)}


def _multichoice(answers: str, format: str, draft: Draft) -> Keys:
    options = []
    for written in answers.replace("=", "~=").split("~"):
        is_right = written.startswith("=")
        share, rest = _weighed(written.removeprefix("="), 1.0 if is_right else 0.0)
        if is_right and share != 1:
            raise CannotConvert(
                "An option has both = and a weight, which Moodle would print and not count. "
                "Start it with ~, as in ~%50%."
            )
        text, _, feedback = rest.partition("#")
        prose = draft.prose(marked(feedback, format))
        options.append(Option(draft.line(marked(text, format)), share, prose))
    lines = answers.split("\n")
    is_one_to_a_line = sum(line.startswith(("=", "~")) for line in lines) > 1
    if is_one_to_a_line and any(re.search("[=~]", line[1:]) for line in lines):
        draft.note(
            "An = or ~ within a line starts another option, as in Moodle. "
            r"If it is meant as text, write \= or \~."
        )
    if is_ordered := any(_OF_OTHERS.search(option.text) for option in options):
        draft.note("Its options keep their order, since one seems to refer to the others.")
    return {"answer": choice_step(options, single="=" in answers, shuffle=not is_ordered)}


def _matching(answers: str, format: str, draft: Draft) -> Keys:
    pairs = []
    for written in filter(str.strip, answers.split("=")):
        item, arrow, answer = written.partition("->")
        if not arrow:
            raise CannotConvert(f"The pair “{plain(written)[:40]}” has no -> in it.")
        pairs.append((draft.prose(marked(item, format)), draft.line(Text(plain(answer)))))
    draft.note("Each item to match is a choice of its own, and the items keep their order.")
    return matching_steps(pairs)


def _numerical(answers: str, format: str, draft: Draft) -> Keys:
    listed, tilde, otherwise = answers.removeprefix("#").partition("~")
    found = []
    for written in filter(str.strip, listed.split("=")):
        share, rest = _weighed(written, 1.0)
        text, _, feedback = rest.partition("#")
        value, tolerance = _band(plain(text))
        prose = draft.prose(marked(feedback, format))
        found.append(NumericAnswer(value, share, tolerance, feedback=prose))
    if tilde:
        ignored, _, feedback = otherwise.partition("#")
        if "=" in otherwise or "~" in otherwise or _WEIGHT.match(ignored.strip()):
            raise CannotConvert(
                "Moodle reads all that follows ~ as the feedback on any wrong number. "
                "Start each answer with =, as in =%50%12:1."
            )
        if ignored.strip():
            draft.note("The feedback after ~ is for any wrong number, as in Moodle.")
        found.append(NumericAnswer(ANY, 0.0, feedback=draft.prose(marked(feedback, format))))
    return {"answer": numeric_step(found)}


def _short_answer(answers: str, format: str, draft: Draft) -> Keys:
    reason = "It is a short answer, and Pitchline does not mark typed words against a pattern."
    if answers.partition("#")[0].strip().upper() in _TRUTHS:
        reason += " For true or false, write the answer in capitals."
    elif not answers.startswith("="):
        reason += r" If the braces are part of the text, write them as \{ and \}."
    raise CannotConvert(reason)


def _weighed(written: str, default: float) -> tuple[float, str]:
    """The share that an answer earns, and the rest of it."""
    written = written.strip()
    if (found := _WEIGHT.match(written)) and abs(percentage := float(found[1])) <= 100:
        return share_of(percentage), written[found.end() :]
    if found := _NEARLY_A_WEIGHT.match(written):
        raise CannotConvert(
            f"The weight “{found[0]}” is not a percentage from -100 to 100, such as %33.33333%."
        )
    return default, written


def _band(text: str) -> tuple[float | str, float]:
    """The middle, and how far it reaches either way."""
    if text == ANY:
        return ANY, 0.0
    if "," in text:
        raise CannotConvert(
            f"The answer “{text[:40]}” has a comma. GIFT writes numbers as 1234.5, with no comma."
        )
    least, dots, greatest = text.partition("..")
    if dots:
        # In decimal, so that the ends of the band are the numbers as written.
        low, high = (Decimal(str(number(it, "An end of its range"))) for it in (least, greatest))
        return float((low + high) / 2), float((high - low) / 2)
    value, colon, tolerance = text.partition(":")
    return number(value, "An answer"), number(tolerance, "A tolerance") if colon else 0.0


_READERS: dict[str, Callable[[str, str, Draft], Keys]] = {
    "essay": _essay,
    "truefalse": _true_false,
    "multichoice": _multichoice,
    "matching": _matching,
    "numerical": _numerical,
    "shortanswer": _short_answer,
}
