WHO_MAY = {}


def arguments(name, scene):
    return {}
