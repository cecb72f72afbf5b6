"""This site's addresses, as a platform is given them."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from django.http import HttpRequest

from accounts.links import address_of
from lms.outgoing import origin_of


@dataclass(frozen=True)
class Addresses:
    login_url: str
    launch_url: str
    """It is the one redirect URL too."""
    deep_linking_url: str
    key_set_url: str

    @property
    def origin(self) -> str:
        return origin_of(self.launch_url)

    @property
    def domain(self) -> str:
        return urlsplit(self.launch_url).netloc


def addresses_for(request: HttpRequest) -> Addresses:
    routes = ("lti-login", "lti-launch", "lti-choose", "lti-keys")
    return Addresses(*(address_of(request, route) for route in routes))


def is_same_page(one: str, other: str) -> bool:
    """Whatever their queries."""
    try:
        return len({(origin_of(url), urlsplit(url).path.rstrip("/")) for url in (one, other)}) == 1
    except ValueError:
        return False
