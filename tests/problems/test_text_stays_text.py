"""Markup in each text that an author controls, on each page that shows it."""

import json
import re
import sys
from html.parser import HTMLParser

import pytest
from django.urls import reverse

from authoring.banks.changes import new_problem
from authoring.drafts import save_draft
from authoring.review import review
from problems.display import solution_steps
from problems.rendering import Variant, markdown, maths
from solver.errors import ProblemError
from solver.loading import load_problem
from solver.notation import Notation
from solver.variants import draw
from tests.authoring.editor.test_api import Editor
from tests.factories import Api, attempt_of, homework, stored
from tests.samples import WINCH, problem_text

TAG = "\"'><kbd onclick=x>"
"""Short enough for a figure's name. No page has the word `onclick` of its own."""
LATEX = (
    r"\text{</math><kbd onclick=x>} \href{javascript:x}{a} \style{color:red}{b} \class{planted}{c}"
    r" \text{&lt;kbd onclick=x&gt;} \color{red}{d}"
)
PROSE = (
    f"{TAG} <script>x</script> [a](javascript:x) <javascript:x> ![i](/planted.png) "
    f"[b](/ '\" onclick=\"x') ${LATEX}$"
)
FILLED = f"{PROSE} {{{{ w }}}} ${{{{ w }}}}$\n\n$${LATEX}$$\n\n```{TAG}\n{TAG}\n```"
SHORT = f"{TAG} [a](javascript:x) {{{{ w }}}}"
SOURCE = problem_text(
    {
        "y": {
            "ask": FILLED,
            "label": SHORT,
            "symbol": LATEX,
            "formula": "d * lookup(t.k, word == w) if w != '<kbd onclick=x>' else 1",
            "mistakes": [{"formula": "7 * d", "says": FILLED}],
        },
        "pick": {"options": [TAG, "plain"], "formula": "w"},
        "size": {"accept": "size in [1, 200] and size > d", "tolerance": "exact"},
        "choice": {
            "options": {TAG: PROSE, "b": "Plain"},
            "answer": "b",
            "feedback": {TAG: FILLED},
            "explanation": FILLED,
        },
        "sum": {
            "expression": "2 * a",
            "symbol": LATEX,
            "variables": {"a": SHORT},
            "mistakes": [{"formula": "a", "says": FILLED}],
        },
        "why": {"rubric": [FILLED], "answer": FILLED},
    },
    {
        "w": {"value": TAG, "label": SHORT, "symbol": LATEX},
        "d": {"value": 100, "label": SHORT, "symbol": r"\text{<kbd onclick=x>}"},
    },
    title=TAG,
    tags=[TAG],
    statement=FILLED,
    figures=[
        {"kind": "belt-drive", "caption": SHORT, "with": {"diameters": ["d", 200], "names": [TAG]}}
    ],
    tables={
        "t": {
            "title": TAG,
            "standard": TAG,
            "notes": PROSE,
            "corrections": [PROSE],
            "columns": {
                "word": {"label": TAG, "symbol": LATEX},
                "side": {"label": TAG, "across": [TAG, "other"]},
                "k": {"label": TAG, "symbol": LATEX},
            },
            "rows": '"{}", 2, 2'.format(TAG.replace('"', '""')),
        }
    },
)
ANSWERS = {"y": "700", "pick": TAG, "size": "1", "choice": PROSE, "sum": "a", "why": "So."}


class Planted(HTMLParser):
    """The elements that only the author's markup could have made."""

    def __init__(self, html):
        super().__init__()
        self.found, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        held = dict(attrs)
        if (tag, held.get("type"), len(held)) == ("script", "application/json", 2):
            return  # The editor's data, with its id.
        address = held.get("href") or held.get("src") or ""
        if (
            held.keys() & {"onclick", "style", "mathcolor"}
            or held.get("class") == "planted"
            or address.lower().startswith(("javascript:", "data:", "file:", "ms-word:"))
            or (tag, address) in {("script", ""), ("img", "/planted.png")}
        ):
            self.found.append((tag, held))

    def handle_data(self, data):
        self.text += data


def assert_text(html):
    page = Planted(html)
    assert page.found == []
    assert "<kbd onclick=x>" in page.text.replace("\N{NO-BREAK SPACE}", " ")


def test_the_search_finds_markup_that_is_not_escaped():
    assert [tag for tag, _ in Planted(PROSE).found[:2]] == ["kbd", "script"]


def test_every_page_shows_it_as_text(course, student, instructor, client_of):
    version = stored(SOURCE)
    assignment = homework(course, version)
    attempt = attempt_of(assignment, student)
    learner, teacher = client_of(student), client_of(instructor)
    assert Api(learner, attempt).check(ANSWERS).status_code == 200
    book = reverse("attempt-book", args=[attempt.pk])
    table = re.search(r'\?table=[^"&]+', learner.get(book).text)[0]
    for client, url in [
        (learner, attempt.get_absolute_url()),
        (learner, assignment.get_absolute_url()),
        (learner, book),
        (learner, book + table),
        (learner, f"{book}?q=kbd"),
        (teacher, attempt.get_absolute_url()),
        (teacher, assignment.get_absolute_url()),
        (teacher, reverse("preview-problem", args=[course.pk, version.pk, 0])),
        (teacher, reverse("bank-problem", args=[version.problem_id])),
        (teacher, reverse("student-record", args=[assignment.pk, student.pk])),
        (teacher, reverse("marking-queue", args=[course.pk])),
        (teacher, reverse("assignment-insights", args=[assignment.pk])),
    ]:
        assert_text(client.get(url, follow=True).text)

    reply = teacher.get(Api(teacher, attempt).url)
    assert reply["Content-Type"] == "application/json"
    assert reply["X-Content-Type-Options"] == "nosniff"
    assert reply.json()["title"] == TAG
    assert_text(reply.json()["figures"][0]["svg"])


def test_the_editor_shows_it_as_text(instructor, client_of):
    """The editor's script puts each of these pieces of HTML into its page as it comes."""
    problem = new_problem(None, instructor, TAG, "Gears")
    save_draft(problem, instructor, SOURCE, revision=1)
    editor = Editor(client_of(instructor), problem)
    shown = editor.post("preview").json()
    assert shown["html"].keys() == {"brief", "steps", "variants", "solution"}
    for html in shown["html"].values():
        assert_text(html)
    assert_text("".join(formula["mathml"] for formula in shown["formulas"]))
    marked = editor.post("trial", answers=ANSWERS).json()["steps"]
    assert_text("".join(step["html"] for step in marked))
    for url in (reverse("edit-problem", args=[problem.pk]), problem.get_absolute_url()):
        # The form's lists of kinds and names are Pitchline's own data, in a script element.
        assert_text(editor.client.get(url).text.replace('<script id="vocabulary"', "<data", 1))


@pytest.mark.parametrize(
    "address", ["JavaScript:x", "&#106;avascript:x", "data:image/png;x", "file:///x", "ms-word:x"]
)
def test_a_link_to_anything_but_a_page_is_text(address):
    assert "<a" not in markdown(f"[a]({address}) <{address}> ![a]({address})")


@pytest.mark.parametrize(
    "address", ["https://example.org/a:b", "/courses/", "mailto:a@example.org"]
)
def test_a_link_to_a_page_is_kept(address):
    assert f'<a href="{address}">' in markdown(f"[a]({address})")


@pytest.mark.parametrize(
    "latex",
    [
        r"\def\a{xx}\a",
        r"\newcommand{\a}{xx}\a",
        r"\newenvironment{a}{x}{x}",
        r"\DeclareMathOperator{\a}{x}",
    ],
)
def test_maths_cannot_define_commands(latex):
    assert maths(latex) == f"<code>{latex}</code>"
    for source in (
        problem_text({"y": "1"}, statement=f"${latex}$"),
        problem_text({"y": {"formula": "1", "symbol": latex}}),
    ):
        with pytest.raises(ProblemError, match="cannot define commands"):
            load_problem(source)


def test_a_courses_notes_cannot_print_far_more_than_they_hold():
    table = "|a" * 200 + "\n" + "|-" * 200 + "\nb" * 200
    references = f"[a]: /{'b' * 1000}\n\n" + "[a] " * 200
    for notes in (table, references):
        assert len(markdown(notes)) < 2 * len(notes)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("A winch pinion", "!!python/object/apply:print [a]", "A YAML tag"),
        ("A winch pinion", "!include other.yaml", "A YAML tag"),
        ("A winch pinion", "!!binary YQ==", "A YAML tag"),
        ("A winch pinion", r'"a\0"', "stands for no character"),
        ("A winch pinion", r'"a\ud800"', "stands for no character"),
        ("A winch pinion", "{{ P }}", "Put text that starts with"),
        ("  D:", "  <kbd>:", "A name is a letter"),
        ("unit: mm", "unit: <kbd>", "not a known unit"),
        ("samples/winch", "../winch", "An id is"),
        ("m * T", "print('a')", "not a function"),
        ("m * T", "__name__", "cannot stand"),
        ("m * T", "m.real", "not a table"),
        ("steps:", "figures: [{kind: ..svg}]\nsteps:", "not a kind of figure"),
    ],
)
def test_what_is_not_of_the_language_is_refused(old, new, told):
    with pytest.raises(ProblemError, match=told):
        load_problem(WINCH.replace(old, new))


def test_a_rare_character_loads_from_json():
    assert load_problem(problem_text({"y": "1"}, title="𝜎")).title == "𝜎"


def test_no_text_reaches_the_interpreter_an_import_or_a_file():
    events, is_listening = [], True

    def listen(event, arguments):
        if is_listening and event in ("compile", "import", "open", "os.system", "os.listdir"):
            events.append(f"{event} {arguments[0]!r}")

    source = SOURCE.replace("onclick", "marked").replace('"d"', '"marked"').replace(" d", " marked")
    source = json.dumps(json.loads(source.replace('"d *', '"marked *')) | {"id": "marked/marked"})
    sys.addaudithook(listen)
    try:
        review(source)
        problem = load_problem(source)
        solution_steps(Variant(problem, draw(problem, 0), Notation()))
        compile("'heard'", "", "eval")
    finally:
        is_listening = False
    assert any("heard" in event for event in events)
    assert [event for event in events if "marked" in event] == []
