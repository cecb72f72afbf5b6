"""This site's own keys. They are in the database, so every host signs with the same one."""

import secrets
from datetime import timedelta
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from jwt.algorithms import RSAAlgorithm

from lms.models import ToolKey

ALGORITHM = "RS256"
PUBLISHED_AFTER_RETIRING = timedelta(hours=1)
"""Longer than anything that we sign lasts."""


def sign(claims: dict[str, Any]) -> str:
    key = current_key()
    return jwt.encode(claims, _loaded(key.private_pem), ALGORITHM, headers={"kid": key.kid})


def key_set() -> dict[str, list[dict[str, str]]]:
    """The public halves, as JWKS."""
    current_key()
    return {"keys": [_public(key) for key in ToolKey.objects.filter(_published()).order_by("-pk")]}


def current_key() -> ToolKey:
    """Two hosts may each make a first key. Both are published, so either will do."""
    return ToolKey.objects.filter(retired_at=None).order_by("pk").last() or _new_key()


@transaction.atomic
def rotate() -> ToolKey:
    ToolKey.objects.exclude(_published()).delete()
    ToolKey.objects.filter(retired_at=None).update(retired_at=timezone.now())
    return _new_key()


def _published() -> Q:
    return Q(retired_at=None) | Q(retired_at__gt=timezone.now() - PUBLISHED_AFTER_RETIRING)


def _new_key() -> ToolKey:
    pem = rsa.generate_private_key(public_exponent=65537, key_size=2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return ToolKey.objects.create(kid=secrets.token_hex(12), private_pem=pem.decode())


@lru_cache(maxsize=8)  # Loading checks the key, which takes far longer than signing with it.
def _loaded(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), password=None)
    if not isinstance(key, rsa.RSAPrivateKey):
        raise TypeError("A tool key must be an RSA key.")
    return key


def _public(key: ToolKey) -> dict[str, str]:
    jwk = RSAAlgorithm.to_jwk(_loaded(key.private_pem).public_key(), as_dict=True)
    numbers = {part: jwk[part] for part in ("kty", "n", "e")}
    return numbers | {"kid": key.kid, "alg": ALGORITHM, "use": "sig"}
