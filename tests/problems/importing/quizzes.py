"""Moodle XML, written for the tests, and the ways to try what it becomes."""

import base64
import struct
import zlib

from authoring.review import review
from grading.marking import mark_script, score
from problems.importing.report import convert
from solver.loading import load_problem


def _chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


PNG = base64.b64encode(
    b"\x89PNG\r\n\x1a\n"
    + _chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    + _chunk(b"IDAT", zlib.compress(b"\0\0"))
    + _chunk(b"IEND", b"")
).decode()


def text(tag, html, inner=""):
    return f'<{tag} format="html"><text><![CDATA[{html}]]></text>{inner}</{tag}>'


def answer(value, fraction=100, tolerance=None, feedback=""):
    band = "" if tolerance is None else f"<tolerance>{tolerance}</tolerance>"
    inner = f"<text><![CDATA[{value}]]></text>{band}{text('feedback', feedback)}"
    return f'<answer fraction="{fraction}">{inner}</answer>'


def question(kind, *parts, name="Shaft", asks="<p>How much?</p>", files="", **tags):
    simple = "".join(f"<{tag}>{value}</{tag}>" for tag, value in tags.items())
    head = f"<name><text>{name}</text></name>{text('questiontext', asks, files)}"
    return f'<question type="{kind}">{head}{simple}{"".join(parts)}</question>\n'


def category(path):
    return f'<question type="category"><category><text>{path}</text></category></question>\n'


def quiz(*questions):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{"".join(questions)}</quiz>\n'


def entries_of(*questions):
    return convert(quiz(*questions).encode(), "quiz.xml", review).entries


def entry_of(*arguments, **keys):
    (entry,) = entries_of(question(*arguments, **keys))
    return entry


def problem_in(entry):
    assert entry.reason == ""
    return load_problem(entry.text)


def mark_of(entry, typed):
    return mark_script(problem_in(entry), {}, {"answer": typed})["answer"]


def shares(entry, typed):
    return {one: mark_of(entry, one).credit for one in typed}


def score_of(entry, answers):
    problem = problem_in(entry)
    return score(problem, mark_script(problem, {}, answers))
