"""The `pitchline` command. What it does not know itself goes to Django's own commands."""

import io
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from importlib import import_module
from importlib.metadata import version

from solver.errors import SolverError

# Imported only when run, so that the first seven start quickly and need no database.
_MODULES = {
    "bank": "pitchline.commands.bank",
    "solve": "pitchline.commands.solve",
    "grade": "pitchline.commands.grade",
    "verify": "pitchline.commands.verify",
    "table": "pitchline.commands.table",
    "roster": "pitchline.commands.roster",
    "convert": "pitchline.commands.convert",
    "backup": "pitchline.backups.command",
    "restore": "pitchline.backups.command",
    "demo": "pitchline.site.launch",
    "serve": "pitchline.site.launch",
    "web": "pitchline.site.processes",
    "worker": "pitchline.site.processes",
}


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or not least <= int(text) <= most:
            raise ArgumentTypeError(f"it must be a whole number from {least} to {most}")
        return int(text)

    return parse


def _describe_roster(roster: ArgumentParser) -> None:
    roster.add_argument("file", metavar="FILE", help="CSV, TSV or XLSX")
    roster.add_argument("--json", action="store_true", help="print JSON")
    roster.add_argument("--sheet", default="", metavar="NAME", help="one of a workbook's sheets")
    roster.add_argument("--encoding", default="", metavar="NAME", help="such as cp1250")
    roster.add_argument(
        "--header-line", type=_whole_number(0, 10**7), metavar="N", help="0 if there is none"
    )
    roster.add_argument(
        "--column", action="append", default=[], metavar="LETTER=FIELD", help="such as B=student_id"
    )
    roster.add_argument("--leave-out", default="", metavar="LINES", help="such as 4,17")
    roster.add_argument(
        "--course", type=_whole_number(1, 10**18), metavar="ID", help="import it into this course"
    )
    roster.add_argument(
        "--doubtful",
        choices=("same", "different"),
        default="",
        help="whether people who only resemble an account are its owner",
    )
    roster.add_argument(
        "--except", dest="exceptions", default="", metavar="LINES", help="where it is the other way"
    )


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="pitchline",
        description="Randomised machine-design homework, marked step by step.",
        epilog="Django's commands, such as createsuperuser, also work: "
        "`pitchline help --commands` lists them.",
    )
    parser.add_argument("--version", action="version", version=version("pitchline"))
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    bank = commands.add_parser("bank", help="list the bundled problems")
    solve = commands.add_parser("solve", help="print a worked solution")
    grade = commands.add_parser("grade", help="mark scripts given as JSON Lines, CSV or XLSX")
    for command in (solve, grade):
        command.add_argument("problem", metavar="PROBLEM", help="a file or a bundled id")
    for command in (bank, solve):
        command.add_argument("--json", action="store_true", help="print JSON")
    solve.add_argument("--seed", type=int, default=0, metavar="N", help="the variant (default 0)")
    solve.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="fix a given"
    )
    grade.add_argument("file", metavar="FILE", help="a script a line; - for standard input")
    grade.add_argument("--decimal-comma", action="store_true", help="read 1,500 as one and a half")
    grade.add_argument("--require-unit", action="store_true", help="refuse a bare number")
    grade.add_argument("--sheet", default="", metavar="NAME", help="which sheet of a workbook")
    grade.add_argument("--encoding", default="", help="of a CSV file, such as cp1250")

    verify = commands.add_parser("verify", help="check problem files")
    verify.add_argument("paths", nargs="*", metavar="PATH", help="default: the bundled bank")
    verify.add_argument(
        "--variants", type=_whole_number(1, 10**6), default=200, metavar="N", help="default 200"
    )

    table = commands.add_parser("table", help="print a CSV file as a table for a problem file")
    table.add_argument("file", metavar="FILE", help="a heading for each column, then the rows")
    table.add_argument("--name", help="its name in formulas (default: from the file's name)")
    table.add_argument(
        "--decimal-mark", choices=("point", "comma"), help="where the numbers do not show it"
    )

    _describe_roster(commands.add_parser("roster", help="read a class list, or import it"))

    convert = commands.add_parser("convert", help="write problem files from Moodle XML or GIFT")
    convert.add_argument("files", nargs="+", metavar="FILE", help="exports from question banks")
    convert.add_argument("--out", required=True, metavar="DIR", help="the folder to write them in")
    convert.add_argument("--json", action="store_true", help="print the report as JSON")
    convert.add_argument("--overwrite", action="store_true", help="replace files that differ")

    backup = commands.add_parser("backup", help="copy the whole site to a file, while it runs")
    backup.add_argument("file", metavar="FILE", help="such as pitchline-monday.zip")
    backup.add_argument("--overwrite", action="store_true", help="if FILE is an earlier backup")
    restore = commands.add_parser("restore", help="make the site what a backup holds")
    restore.add_argument("file", metavar="FILE", help="from `pitchline backup`")
    restore.add_argument("--replace", action="store_true", help="delete the data that it has now")

    demo = commands.add_parser("demo", help="run a site with a sample course")
    serve = commands.add_parser("serve", help="run a real site")
    web = commands.add_parser("web", help="run one of a site's web servers")
    commands.add_parser("worker", help="run one of a site's workers")
    web.add_argument(
        "--processes", type=_whole_number(1, 256), metavar="N", help="default: one a core, up to 4"
    )
    for site in (demo, serve, web):
        site.add_argument(
            "--port", type=_whole_number(0, 65535), default=8000, metavar="N", help="default 8000"
        )
        site.add_argument("--host", default="127.0.0.1", help="the address to listen on")
    return parser


def _run_djangos(arguments: Sequence[str]) -> int:
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import OperationalError

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pitchline.settings")
    try:
        execute_from_command_line(["pitchline", *arguments])
    except (ImproperlyConfigured, OperationalError) as error:
        if "--traceback" in arguments:
            raise
        about = "The database cannot be used: " if isinstance(error, OperationalError) else ""
        print(f"{about}{error}", file=sys.stderr)
        return 1
    return 0


def run(arguments: Sequence[str]) -> int:
    if not arguments or list(arguments) == ["help"]:
        _parser().print_help()
        return 0
    if arguments[0] == "help" and arguments[1] in _MODULES:
        arguments = [arguments[1], "--help"]
    if arguments[0] not in _MODULES and not arguments[0].startswith("-"):
        if meant := get_close_matches(arguments[0], _MODULES, n=1, cutoff=0.8):
            _parser().error(f"there is no command “{arguments[0]}”. Did you mean “{meant[0]}”?")
        return _run_djangos(arguments)
    options = _parser().parse_args(arguments)
    try:
        return int(import_module(_MODULES[options.command]).run(options))
    except SolverError as error:
        print(error, file=sys.stderr)
        return 1


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:  # `pitchline grade … | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    except KeyboardInterrupt:
        status = 130
    sys.exit(status)
