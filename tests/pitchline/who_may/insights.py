from tests.pitchline.who_may import MEMBERS, STAFF

_PAGES = {"insights": STAFF, "assignment-insights": STAFF, "progress": MEMBERS}
WHO_MAY = {
    f"{prefix}{name}": {"GET": who} for name, who in _PAGES.items() for prefix in ("", "api-")
}


def arguments(name, scene):
    return {}
