"""A question's XML, read with the defaults that Moodle's own import has."""

from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from problems.importing.choices import Option, choice_step
from problems.importing.draft import Draft
from problems.importing.numeric import NumericAnswer, numeric_step, share_of
from problems.importing.prompts import asking
from problems.importing.records import CannotConvert, Keys, Text, filled, number
from problems.importing.units import unit_keys, warn_of_penalty

_FORMATS = ("html", "moodle_auto_format", "markdown", "plain_text")
_NO_UNITS = "3"
_COMBINED = {
    "when_right": "correctfeedback",
    "when_partly_right": "partiallycorrectfeedback",
    "when_wrong": "incorrectfeedback",
}


@dataclass(frozen=True)
class Source:
    """A `<question>`, or an element within one. A path of "." is the element itself."""

    element: Element
    format: str = "html"
    """Of a text that names none."""

    def all(self, path: str) -> list["Source"]:
        return [Source(child, self.format) for child in self.element.findall(path)]

    def word(self, path: str, default: str = "") -> str:
        """What the element holds, within a `<text>` or not."""
        found = self.element.find(f"{path}/text")
        found = self.element.find(path) if found is None else found
        if found is None:
            return default
        if found.tag == "text" and len(found):
            raise CannotConvert("One of its texts has HTML that is not escaped, or in CDATA.")
        return (found.text or "").strip() or default

    def number(self, path: str, default: float) -> float:
        return number(word, f"Its <{path}>") if (word := self.word(path)) else default

    def flag(self, path: str, default: bool) -> bool:
        if self.element.find(path) is None:
            return default
        return self.word(path).lower() not in ("false", "0", "")

    def text(self, path: str) -> Text:
        if (found := self.element.find(path)) is None:
            return Text()
        if (format := found.get("format") or self.format) not in _FORMATS:
            raise CannotConvert(f"One of its texts is in the unknown format “{format[:40]}”.")
        files = {
            file.get("path", "/") + file.get("name", ""): file.text or ""
            for file in found.findall("file")
        }
        return Text(self.word(path), format, files)

    @property
    def question_text(self) -> Text:
        """With the image that Moodle 1.9 kept apart from it."""
        text, name = self.text("questiontext"), self.word("image")
        if not name:
            return text
        if not (content := self.word("image_base64")):
            raise CannotConvert(f"Its image “{name[:100]}” is not in the file.")
        source = f'{text.source}\n\n<p><img src="@@PLUGINFILE@@/old"></p>'
        format = "moodle_auto_format" if text.format == "plain_text" else text.format
        return Text(source, format, {**text.files, "/old": content})

    @property
    def points(self) -> float:
        return self.number("defaultgrade", 1.0)

    @property
    def share(self) -> float:
        """What an `<answer>` earns, where 1 is full marks."""
        if self.word("fraction"):
            return share_of(100 * self.number("fraction", 0.0))
        return share_of(number(self.element.get("fraction") or "0", "An answer's grade"))


def with_texts(source: Source, draft: Draft, steps: Keys) -> Keys:
    """The problem that has these steps, and the question's text and general feedback."""
    return {
        "statement": draft.prose(source.question_text),
        "steps": steps,
        "explanation": draft.prose(source.text("generalfeedback")),
    }


def combined_feedback(source: Source) -> dict[str, Text]:
    """By the key of a step that each becomes."""
    return {key: source.text(tag) for key, tag in _COMBINED.items()}


def choice_of(source: Source, draft: Draft, options: Sequence[Option]) -> Keys:
    """The step of a multiple-choice question, calculated or not."""
    step = choice_step(
        options,
        single=source.flag("single", True),
        shuffle=source.flag("shuffleanswers", False),
        numbering=source.word("answernumbering", "abc"),
        points=source.points,
    )
    feedback = {key: draft.prose(text) for key, text in combined_feedback(source).items()}
    return step | filled(feedback)


def numeric_of(source: Source, draft: Draft, answers: Sequence[NumericAnswer]) -> Keys:
    """The step of a numerical or calculated question."""
    step = numeric_step(answers, source.points, _units_of(source, draft))
    return step | asking(draft.prose(source.text("instructions")), step["ask"])


def _units_of(source: Source, draft: Draft) -> Keys:
    units = [
        (name, unit.number("multiplier", 1.0))
        for unit in source.all("units/unit")
        if (name := unit.word("unit_name"))
    ]
    if not units or source.word("showunits") == _NO_UNITS:
        return {}
    if source.word("unitgradingtype", "0") != "0":
        warn_of_penalty(source.number("unitpenalty", 0.1), draft)
    if source.word("showunits") in ("1", "2"):
        draft.note("Students type a unit, and do not pick it from a list.")
    return unit_keys(units, draft)
