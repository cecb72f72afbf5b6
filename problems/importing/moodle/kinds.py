"""The readers of the question types that have no variables."""

from problems.importing.choices import Option, essay_step, matching_steps, true_false_step
from problems.importing.draft import Draft
from problems.importing.moodle.source import Source, choice_of, numeric_of, with_texts
from problems.importing.numeric import ANY, NumericAnswer
from problems.importing.prompts import ABOVE
from problems.importing.records import CannotConvert, Keys, Text, number


def numerical(source: Source, draft: Draft) -> Keys:
    answers = [
        NumericAnswer(
            ANY if written == ANY else number(written, "An answer"),
            answer.share,
            answer.number("tolerance", 0.0),
            feedback=draft.prose(answer.text("feedback")),
        )
        for answer in source.all("answer")
        if (written := answer.word("."))
    ]
    return with_texts(source, draft, {"answer": numeric_of(source, draft, answers)})


def multichoice(source: Source, draft: Draft) -> Keys:
    options = [
        Option(draft.option(answer.text(".")), answer.share, draft.prose(answer.text("feedback")))
        for answer in source.all("answer")
    ]
    return with_texts(source, draft, {"answer": choice_of(source, draft, options)})


def true_false(source: Source, draft: Draft) -> Keys:
    answers = source.all("answer")
    if len(answers) != 2 or sorted(answer.share >= 1 for answer in answers) != [False, True]:
        raise CannotConvert("It needs two answers, of which one is right.")
    # Old files name the two in the site's language, with “true” first.
    true, false = answers[::-1] if answers[0].word(".").lower() == "false" else answers
    step = true_false_step(
        true.share >= 1,
        if_true=draft.prose(true.text("feedback")),
        if_false=draft.prose(false.text("feedback")),
        points=source.points,
    )
    return with_texts(source, draft, {"answer": step})


def matching(source: Source, draft: Draft) -> Keys:
    pairs = [
        (draft.prose(item.text(".")), draft.line(Text(item.word("answer"))))
        for item in source.all("subquestion")
    ]
    draft.note("Each item to match is a choice of its own, and the items keep their order.")
    if any(source.word(f"{kind}feedback") for kind in ("correct", "partiallycorrect", "incorrect")):
        draft.note("The feedback on the matching as a whole is dropped.")
    return with_texts(source, draft, matching_steps(pairs, source.points))


def essay(source: Source, draft: Draft) -> Keys:
    if source.number("attachmentsrequired", 0) or source.word("responseformat") == "noinline":
        raise CannotConvert("It is answered with an attached file, and here answers are typed.")
    if source.number("attachments", 0) or source.word("responseformat") == "editorfilepicker":
        draft.note("Students cannot attach files to their answer.")
    if source.number("minwordlimit", 0) or source.number("maxwordlimit", 0):
        draft.note("Its word limit is not enforced.")
    step = essay_step(for_graders=draft.prose(source.text("graderinfo")), points=source.points)
    if "answer" in step:
        draft.note("The information for graders is the model answer, shown with the solution.")
    if template := draft.prose(source.text("responsetemplate")):
        draft.note("Its response template is shown in the statement, and not in the box.")
        step[ABOVE] = f"Answer in this form:\n\n{template}"
    return with_texts(source, draft, {"answer": step})
