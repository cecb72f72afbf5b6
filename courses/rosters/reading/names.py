"""People's names, in the orders that rosters give them."""

import re
import unicodedata

_SUFFIX = re.compile(r"(jr|sr|jnr|snr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)


def words_of(text: str) -> list[str]:
    """In lower case, with no accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if unicodedata.category(c)[0] != "M"))


def name_key(name: str) -> frozenset[str]:
    return frozenset(words_of(name))


def could_be_one(name: str, other: str) -> bool:
    """One may lack a middle name, or be missing altogether."""
    return name_key(name) <= name_key(other) or name_key(other) <= name_key(name)


def first_and_last(name: str) -> tuple[str, str] | None:
    """Of “Müller, Ana” or “King, Jr., Martin”. None if no comma parts the two."""
    parts = [part.strip() for part in name.split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    return (names[1], ", ".join([names[0], *suffixes])) if len(names) == 2 else None
