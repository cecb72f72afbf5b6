from collections.abc import Mapping
from io import BytesIO
from typing import IO, Any

from rest_framework.exceptions import APIException
from rest_framework.parsers import BaseParser
from rest_framework.settings import api_settings

MOST_SENT = 4_000_000
"""Bytes. A request may hold a problem, with its images, three times over."""


class TooLarge(APIException):
    status_code, default_code = 413, "too_large"
    default_detail = f"A request from the editor may have {MOST_SENT:,} bytes."


class DraftParser(BaseParser):
    """Not a kind of `JSONParser`, since those are held to the site's smaller limit."""

    media_type = "application/json"

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        if len(sent := stream.read(MOST_SENT + 1)) > MOST_SENT:
            raise TooLarge
        usual = api_settings.DEFAULT_PARSER_CLASSES[0]()
        return usual.parse(BytesIO(sent), media_type, parser_context)
