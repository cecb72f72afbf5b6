"""One question on its way to being a problem."""

import logging
from collections.abc import Callable, Iterable

from problems.importing.choices import fits_an_option
from problems.importing.prompts import with_blocks_moved
from problems.importing.records import MARKS_DIFFER, CannotConvert, Keys, Question, Text, filled
from problems.importing.text.blocks import STRUCTURES, Writer
from problems.importing.text.tree import html_tree
from solver.fields import MOST_SHORT
from solver.schema import MOST_TAGS

_KEY_ORDER = (
    "title",
    "tags",
    "allow_few_variants",
    "statement",
    "given",
    "steps",
    "explanation",
    "images",
)

logger = logging.getLogger(__name__)


class Draft:
    """Turns a question's texts into prose, and gathers their images and the notes on it."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self._writer = Writer(self.note)
        self.images = self._writer.images

    def note(self, sentence: str) -> None:
        """Tells of a loss that changes neither marks nor meaning."""
        if sentence not in self.notes:
            self.notes.append(sentence)

    def warn(self, sentence: str) -> None:
        """Tells of a way in which an answer may earn another mark than in Moodle."""
        self.note(f"{MARKS_DIFFER}{sentence}")

    def printed(self, given: str) -> str:
        """A character to put in a `Text`'s source. It comes out as `{{ given }}`, in maths too."""
        return self._writer.inline.printed(given)

    def prose(self, text: Text) -> str:
        return self._writer.prose(html_tree(text, self.note), text.files)

    def line(self, text: Text) -> str:
        """Prose of one line, for an option."""
        return self._writer.line(html_tree(text, self.note), text.files)

    def option(self, text: Text) -> str:
        """A line if it can be one. Otherwise prose, which `choice_step` sets out."""
        tree = html_tree(text, self.note)
        is_large = any(element.tag in STRUCTURES for element in tree.iter())
        option = (self._writer.prose if is_large else self._writer.line)(tree, text.files)
        if not fits_an_option(option):
            self.note("Options too large for a line are set out in the statement, in one order.")
        return option


def converted(
    build: Callable[[Draft], Keys],
    *,
    name: str,
    category: tuple[str, ...],
    kind: str,
    line: int,
    tags: Iterable[str] = (),
) -> Question:
    """`build` gives the statement, the steps and so on. Title, tags and images are added here."""
    draft, name = Draft(), " ".join(name.split()) or "Question"
    try:
        keys = filled(build(draft))
        if "statement" not in keys:
            raise CannotConvert("It has no question text.")
        keys = with_blocks_moved(keys) | {"images": draft.images.by_name()}
    except CannotConvert as error:
        return Question(name, category, kind, line, reason=str(error))
    except RecursionError:
        return Question(name, category, kind, line, reason="It is nested too deeply to be read.")
    except MemoryError:
        raise
    except Exception:  # A fault of ours on one question must not lose the others.
        logger.exception("The question on line %d could not be converted", line)
        reason = "Pitchline failed on this question, through a fault of its own."
        return Question(name, category, kind, line, reason=reason)
    all_tags = list(dict.fromkeys(tag for tag in (*category, *tags) if tag))
    if len(all_tags) > MOST_TAGS:
        draft.note(f"Only its first {MOST_TAGS} tags are kept.")
    if any(len(text) > MOST_SHORT for text in (name, *all_tags)):
        draft.note(f"Its name or a tag is cut to {MOST_SHORT} characters.")
    keys |= {
        "title": name[:MOST_SHORT],
        "tags": [tag[:MOST_SHORT] for tag in all_tags[:MOST_TAGS]],
    }
    document = filled(dict.fromkeys(_KEY_ORDER) | keys)
    notes = sorted(draft.notes, key=lambda note: not note.startswith(MARKS_DIFFER))
    return Question(name, category, kind, line, document, tuple(notes))
