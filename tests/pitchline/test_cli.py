import pytest
from django.core.management import get_commands

from pitchline import cli


@pytest.mark.parametrize("arguments", [[], ["help"]])
def test_help_lists_our_own_commands(arguments, capsys):
    assert cli.run(arguments) == 0
    assert {"serve", "demo", "convert"} <= set(capsys.readouterr().out.split())


def test_help_on_one_of_them(capsys):
    with pytest.raises(SystemExit, match="0"):
        cli.run(["help", "convert"])
    assert "--out DIR" in capsys.readouterr().out


def test_a_mistyped_command_is_pointed_to_ours(capsys):
    with pytest.raises(SystemExit, match="2"):
        cli.run(["serv"])
    assert "Did you mean “serve”?" in capsys.readouterr().err


def test_none_of_djangos_commands_is_taken_for_a_slip(monkeypatch):
    passed_on = []
    monkeypatch.setattr(cli, "_run_djangos", passed_on.extend)
    for name in get_commands():
        cli.run([name])
    assert passed_on == list(get_commands())
