"""Which reader each of Moodle's question types has."""

from collections.abc import Callable

from problems.importing.calculated.readers import calculated, calculated_choice
from problems.importing.draft import Draft
from problems.importing.formulas.reader import formulas
from problems.importing.moodle import kinds
from problems.importing.moodle.source import Source
from problems.importing.records import CannotConvert, Keys

READERS: dict[str, Callable[[Source, Draft], Keys]] = {
    "numerical": kinds.numerical,
    "multichoice": kinds.multichoice,
    "truefalse": kinds.true_false,
    "matching": kinds.matching,
    "match": kinds.matching,
    "essay": kinds.essay,
    "calculated": calculated,
    "calculatedsimple": calculated,
    "calculatedmulti": calculated_choice,
    "formulas": formulas,
}
_DRAGGED = "Pitchline has no questions that are answered by dragging."
REASONS = {
    "description": "A description asks nothing. Copy its text into the problems that need it.",
    "shortanswer": "Pitchline does not mark typed words against a pattern.",
    "cloze": "Pitchline has no answer boxes within a text (Cloze).",
    "multianswer": "Pitchline has no answer boxes within a text (Cloze).",
    "gapselect": "Pitchline has no lists to choose from within a text.",
    "random": "It only stands for a question drawn from a category. Use an assignment's pool.",
    **dict.fromkeys(("ddwtos", "ddmarker", "ddimageortext", "ordering"), _DRAGGED),
}


def read(source: Source, draft: Draft) -> Keys:
    kind = source.element.get("type", "")
    if kind not in READERS:
        raise CannotConvert(
            REASONS.get(kind, f"Pitchline has no question type like “{kind[:40]}”.")
        )
    keys = READERS[kind](source, draft)
    if any(hint.word(".") for hint in source.all("hint")):
        draft.note("Its hints are dropped.")
    if kind not in ("truefalse", "essay") and source.number("penalty", 0.0):
        draft.note("The penalty for another try is dropped: here the assignment sets it.")
    if source.flag("hidden", False):
        draft.note("It was hidden in Moodle's question bank.")
    return keys
