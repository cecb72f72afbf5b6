from django.utils.crypto import get_random_string

_UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789"


def new_password() -> str:
    """Easy to read out, and to type on a phone."""
    return "-".join(get_random_string(4, _UNMISTAKABLE) for _ in range(3))
