import json
import re
import shlex
import subprocess
import sys

import pytest

from pitchline.cli import run
from tests.rosters import CANVAS, CLASSROOM, PLAIN, ROWS, expected, workbook
from tests.test_docs import DOCS, page


@pytest.fixture
def roster(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(text, *words):
        (tmp_path / "class.csv").write_text(text, encoding="utf-8")
        return run(["roster", "class.csv", *map(str, words)]), *capsys.readouterr()

    return command


def test_reading_loads_no_django(tmp_path):
    (tmp_path / "class.csv").write_bytes(workbook(ROWS))
    code = "import sys; sys.modules['django'] = None; from pitchline.cli import main; main()"
    words = [sys.executable, "-c", code, "roster", tmp_path / "class.csv", "--json"]
    assert json.loads(subprocess.check_output(words, cwd=DOCS.parent)) == expected()


def test_a_fault_goes_to_standard_error_with_nothing_printed(roster):
    told = "class.csv, line 5: The name is missing.\n"
    assert roster(PLAIN + ",,7,,\n", "--json") == (1, "", told)


def test_importing_into_a_course(roster, course):
    assert roster(CANVAS, "--course", course.pk + 1)[0] == 1
    status, printed, told = roster(CANVAS, "--json", "--course", course.pk)
    assert (status, json.loads(printed)) == (0, expected({"email"}))
    assert told.endswith("3 new, 0 changed and 0 unchanged.\n")
    assert "--doubtful same" in roster(CLASSROOM, "--course", course.pk)[2]
    assert "3 changed" in roster(CLASSROOM, "--course", course.pk, "--doubtful", "same")[2]


def test_the_manuals_example(roster):
    text, session = re.findall(r"```(?:csv|console)\n(.*?)```", page("rosters.md"), re.DOTALL)
    command, *shown = session.splitlines()
    status, printed, told = roster(text, *shlex.split(command)[4:])
    assert (status, (printed + told).splitlines()) == (0, shown)
