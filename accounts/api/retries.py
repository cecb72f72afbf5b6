"""The header that makes a request safe to send again."""

import re

from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

_HEADER = "Idempotency-Key"
_SOUND = "^[!-~]{1,64}$"


def retry_header(effect: str, *, required: bool = False) -> OpenApiParameter:
    return OpenApiParameter(
        _HEADER,
        location=OpenApiParameter.HEADER,
        required=required,
        pattern=_SOUND,
        description=f"Of your choice, such as a UUID. {effect}",
    )


def retry_key(request: Request) -> str:
    key = request.headers.get(_HEADER, "")
    if not re.fullmatch(_SOUND, key):
        raise ValidationError({_HEADER: "Send this header: 1 to 64 ASCII characters, no spaces."})
    return key


def retry_key_if_sent(request: Request) -> str | None:
    return retry_key(request) if _HEADER in request.headers else None
