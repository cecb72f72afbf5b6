"""`make fixtures`: writes this release's fixtures, or writes them to the folder that is named."""

import json
import lzma
import os
import sqlite3
import sys
from contextlib import closing
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

import django

from solver.loading import load_file
from solver.variants import draw
from tests.sites import environment
from tests.upgrades import surface, visiting
from tests.upgrades.scripts import PROBLEM, SEEDS, marked, scripts_for

RELEASES = Path(__file__).with_name("releases")


def write(path, content):
    text = content if isinstance(content, str) else json.dumps(content, indent=1) + "\n"
    path.write_bytes(lzma.compress(text.encode()) if path.suffix == ".xz" else text.encode())


def read(path):
    text = (
        lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    ).decode()
    return json.loads(text) if ".json" in path.suffixes else text


def write_site(folder):
    from django.conf import settings
    from django.core.management import call_command

    from pitchline.backups.saving import back_up
    from tests.upgrades.term import build

    settings.WHITENOISE_AUTOREFRESH = True
    call_command("migrate", verbosity=0, skip_checks=True)
    ways_in = build()
    back_up(folder / "backup.zip", overwrite=True)
    (folder / "backup.zip").chmod(0o644)
    with closing(sqlite3.connect(settings.DATABASES["default"]["NAME"])) as database:
        write(folder / "database.sql.xz", "\n".join(database.iterdump()))
    write(folder / "ways-in.json", ways_in)
    marks = {visit: visiting.marks_in(reply) for visit, reply in visiting.seen(ways_in).items()}
    write(folder / "marks.json.xz", marks)


def write_problem(folder):
    problem, seeds = load_file(PROBLEM), {}
    for seed in SEEDS:
        givens = draw(problem, seed)
        scripts = scripts_for(problem, givens)
        marks = [{"answers": one, **marked(problem, seed, one)} for one in scripts]
        seeds[seed] = {"givens": givens, "scripts": marks}
    write(folder / "problem.yaml", PROBLEM.read_text())
    write(folder / "seeds.json.xz", seeds)


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as data:
        clean = environment(
            data,
            DJANGO_SETTINGS_MODULE="pitchline.settings",
            CELERY_BROKER_URL="memory://localhost/",
        )
        os.environ.clear()
        os.environ.update(clean)
        django.setup()
        write_site(folder)
        write_problem(folder)
        write(folder / "api.json.xz", surface.api())
        write(folder / "commands.json", surface.commands())
        write(folder / "tables.json.xz", surface.tables())


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else RELEASES / version("pitchline"))
