from django.db.models import Q

_MOST_WORDS = 8


def having_words(typed: str, *fields: str) -> Q:
    """Each word is in one of the fields."""
    found = Q()
    for word in typed.replace("\0", " ").replace(",", " ").split()[:_MOST_WORDS]:
        found &= Q(*((f"{field}__icontains", word) for field in fields), _connector=Q.OR)
    return found
