"""`pitchline verify`"""

import subprocess
import sys

from pitchline.cli import run
from problems.bundled import bundled_files

SOURCE = bundled_files()["spur-gears/tooth-forces"].read_text(encoding="utf-8")


def checked(tmp_path, capsys, old, new):
    assert old in SOURCE
    file = tmp_path / "changed.yaml"
    file.write_text(SOURCE.replace(old, new), encoding="utf-8")
    return run(["verify", str(file)]), *capsys.readouterr()


def test_a_fault_names_its_file_line_and_step(tmp_path, capsys):
    status, printed, error = checked(tmp_path, capsys, "unit: N*m", "unit: N")
    line = SOURCE.splitlines().index("  M_t:") + 1
    assert (status, printed) == (1, "0 of 1 sound, on 200 variants each.\n")
    assert error.startswith(f"{tmp_path / 'changed.yaml'}, line {line}, step M_t: The dimensions")
    assert error.count("\n") == 1


def test_a_warning_is_printed_and_passes(tmp_path, capsys):
    status, printed, error = checked(tmp_path, capsys, "unit: N/mm", "unit: kN/mm")
    assert (status, error) == (0, "")
    assert "step b: Warning: To give mm, the formula seems to lack a factor of 10^-3." in printed


def test_verifying_loads_neither_django_nor_sympy():
    command = [sys.executable, "-X", "importtime", "-m", "pitchline", "verify"]
    done = subprocess.run(
        [*command, "spur-gears/tooth-forces"], capture_output=True, text=True, check=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "lark" in loaded
    assert not loaded & {"django", "sympy"}
