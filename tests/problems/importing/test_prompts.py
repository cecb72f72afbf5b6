import pytest

from tests.problems.importing.quizzes import answer, entry_of, problem_in, text

LIST, PARAGRAPHS = "<ul><li>Oil</li><li>Air</li></ul>", "<p>Oil.</p><p>Air.</p>"


def item(html, right):
    inner = f"<answer><text>{right}</text></answer>"
    return text("subquestion", html, inner)


@pytest.mark.parametrize(
    ("kind", "parts", "statement", "asks"),
    [
        ("essay", [text("responsetemplate", LIST)], "Answer in this form:", ["Your answer"]),
        ("numerical", [answer(1), text("instructions", LIST)], "", ["Answer"]),
        (
            "matching",
            [item(PARAGRAPHS, "Wet"), item(LIST, "Dry")],
            "**For step 2**",
            ["Oil.\\\nAir.", "Choose one."],
        ),
    ],
)
def test_a_list_goes_in_the_statement_and_never_in_a_prompt(kind, parts, statement, asks):
    problem = problem_in(entry_of(kind, *parts, asks="Go."))
    assert problem.statement.split("\n\n") == [*filter(None, ("Go.", statement, "- Oil\n- Air"))]
    assert [problem.every_step[name].ask for name in problem.order] == asks
