"""One-time links with which to choose a password. Who may have one is decided by the caller."""

from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone

from accounts.codes import digest_of, tidied
from accounts.models import SignInLink, User

FIRST_WAY_IN = timedelta(days=14)
HANDED_RESET = timedelta(days=2)


def issue_links(
    users: Iterable[User], by: User | None, lasting: timedelta | None = None
) -> list[SignInLink]:
    """Earlier links still work, so that a second sheet does not spoil the first."""
    now, links = timezone.now(), []
    SignInLink.objects.filter(expires_at__lt=now).delete()
    for user in users:
        life = lasting or (FIRST_WAY_IN if user.is_unclaimed else HANDED_RESET)
        link = SignInLink(
            user=user, issued_by=by, expires_at=now + life, account_digest=_account_digest(user)
        )
        link.draw_code()
        links.append(link)
    return SignInLink.objects.bulk_create(links)


def live_link(code: str) -> SignInLink | None:
    links = SignInLink.objects.select_related("user", "issued_by").filter(user__is_active=True)
    link = links.filter(digest=digest_of(tidied(code))).first()
    is_live = link and not link.has_expired and link.account_digest == _account_digest(link.user)
    return link if is_live else None


def _account_digest(user: User) -> str:
    return digest_of(f"{user.password} {user.email}")


def address_of(request: HttpRequest, route: str, *arguments: str) -> str:
    """To show to whoever asked. Mail never uses a request's host, which anyone can forge."""
    return request.build_absolute_uri(settings.SITE_URL + reverse(route, args=arguments))
