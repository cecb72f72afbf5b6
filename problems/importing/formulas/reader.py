"""The reader of the Formulas type."""

from itertools import accumulate

from problems.importing.calculated.graph import Graph
from problems.importing.calculated.variables import Variables
from problems.importing.draft import Draft
from problems.importing.formulas.parts import Part
from problems.importing.formulas.scope import Scope
from problems.importing.formulas.texts import Printer, with_parts_named
from problems.importing.moodle.source import Source, combined_feedback
from problems.importing.records import CannotConvert, Keys, filled
from solver.schema import MOST_NAMES


def formulas(source: Source, draft: Draft) -> Keys:
    scope, text = Scope(Variables()), source.question_text
    scope.draw(source.word("varsrandom"))
    scope.run(source.word("varsglobal"))

    def place(part: Source) -> float:
        """Parts with no placeholder follow the text."""
        found = text.source.find(f"{{{part.word('placeholder', '#')}}}")
        return len(text.source) if found < 0 else found

    sources = sorted(source.all("answers"), key=place)
    if not 0 < len(sources) <= MOST_NAMES:
        raise CannotConvert(
            f"It has {len(sources)} parts, and a problem has from 1 to {MOST_NAMES}."
        )
    parts = [Part(part, scope, draft) for part in sources]
    *firsts, past_last = accumulate((len(part.answers) for part in parts), initial=1)
    steps = {part.word("placeholder"): first for part, first in zip(sources, firsts, strict=True)}
    printer = Printer(scope, draft)
    statement = printer.prose(with_parts_named(text, steps), is_shown=True)
    feedback = {key: it for key, it in combined_feedback(source).items() if it.source}
    if feedback and past_last > 2:
        draft.note(
            "The feedback on the question as a whole is dropped: here each step has its own."
        )
        feedback = {}
    whole = filled({key: printer.prose(it, is_shown=False) for key, it in feedback.items()})
    graph = Graph(scope.variables)
    for number, part in enumerate(parts, start=1):
        part.add_steps(graph, f"part_{number}" if parts[1:] else "answer", whole)
    explanation = printer.prose(source.text("generalfeedback"), is_shown=False)
    return graph.document(
        {"statement": statement or "Answer each step.", "explanation": explanation}
    )
