"""Log lines, less the secrets that an address can hold."""

import logging
import re

_SECRETS = re.compile(
    r"""
      (?P<code> /(?:join|way-in)/ ) [^/\s?]+
    | (?P<query> /\? ) \S+
    | (?P<password> ://[^/\s:@]*: ) \S+ (?=@)
    """,
    re.VERBOSE,
)


class WithoutSecrets(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")

    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub(r"\g<code>\g<query>\g<password>***", super().format(record))
