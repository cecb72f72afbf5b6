"""Who sent a request, where a TLS proxy stands in between."""

from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str:
    """Only the last forwarded address counts: the proxy wrote it, and the client any others."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2]
    client = _address(forwarded) if is_from_proxy(request) else None
    return str(client or _address(request.META.get("REMOTE_ADDR", "")) or "")


def is_from_proxy(request: HttpRequest) -> bool:
    """Pitchline speaks plain HTTP, so an https site has a proxy, here or on a private network."""
    peer = _address(request.META.get("REMOTE_ADDR", ""))
    return bool(settings.SECURE_PROXY_SSL_HEADER and peer and not peer.is_global)


def _address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.strip())
    except ValueError:
        return None
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address
