"""Sign-in codes as a spreadsheet, for a mail merge."""

import csv
import io
import re

from django.http import HttpRequest

from accounts.links import address_of
from accounts.models import SignInLink
from courses.models import Membership

_HEADINGS = ("Name", "Username", "Email", "Student ID", "Section", "Code", "Link", "Expires")
# A spreadsheet that splits at semicolons starts a cell after each one.
_FORMULA_START = re.compile(r'(^|;)(?=[ "]*[-=+@＝＋－＠])')


def as_csv(request: HttpRequest, links: dict[Membership, SignInLink]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_HEADINGS)
    for member, link in links.items():
        user, section = member.user, str(member.section or "")
        typed = (user.name, user.username, user.email, member.student_id, section)
        expires = link.expires_at.astimezone(member.course.zone).strftime("%Y-%m-%d %H:%M")
        address = address_of(request, "way-in", link.code)
        writer.writerow([*map(_as_text, typed), link.code, address, expires])
    return text.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    return _FORMULA_START.sub(r"\1'", " ".join(cell.split()))
