from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from accounts.models import STAND_IN, User
from courses.errors import Refused
from pitchline.personal.erasing import erase, preview_of
from pitchline.personal.exporting import as_text, export_of


class Command(BaseCommand):
    help = "Print all of a person's data as JSON, or erase it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=("export", "erase"))
        parser.add_argument("username")
        parser.add_argument("--confirm", metavar="USERNAME", help="without it, nothing is erased")

    def handle(self, *, action: str, username: str, confirm: str | None, **_: Any) -> None:
        person = User.objects.exclude(username=STAND_IN).filter(username__iexact=username).first()
        if person is None:
            raise CommandError(f"No account has the username “{username}”.")
        if action == "export":
            self.stdout.write(as_text(export_of(person, None)))
        elif confirm is None:
            preview = preview_of(person, None)
            for line in (*(f"{one.what}: {one.count}" for one in preview.goes), *preview.obstacles):
                self.stdout.write(str(line))
            self.stdout.write("Nothing was erased. To erase the account, add --confirm USERNAME.")
        else:
            try:
                erase(person, confirm, None)
            except Refused as refusal:
                raise CommandError(refusal) from None
            self.stdout.write("The account and its data are erased.")
