"""Sign-in codes as a spreadsheet, for a mail merge."""

import csv
import io

from django.http import HttpRequest

from accounts.links import address_of
from accounts.models import SignInLink
from courses.models import Membership
from solver.sheets.inert import inert

_HEADINGS = ("Name", "Username", "Email", "Student ID", "Section", "Code", "Link", "Expires")


def as_csv(request: HttpRequest, links: dict[Membership, SignInLink]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_HEADINGS)
    for member, link in links.items():
        user, section = member.user, str(member.section or "")
        typed = (user.name, user.username, user.email, member.student_id, section)
        expires = link.expires_at.astimezone(member.course.zone).strftime("%Y-%m-%d %H:%M")
        address = address_of(request, "way-in", link.code)
        writer.writerow([*(inert(cell.strip()) for cell in typed), link.code, address, expires])
    return text.getvalue().encode("utf-8-sig")
