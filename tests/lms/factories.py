from lms.models import Platform

NOWHERE = "http://127.0.0.1:1"
DEPLOYMENT, CONTEXT = "deployment-1", "context-1"


def details_of(url=NOWHERE, **fields):
    return {
        "name": "Campus",
        "issuer": url,
        "client_id": "client-1",
        "deployment_ids": [DEPLOYMENT],
        "login_url": f"{url}/auth",
        "token_url": f"{url}/token",
        "key_set_url": f"{url}/keys",
    } | fields


def registered(url=NOWHERE, **fields):
    return Platform.objects.create(**details_of(url, **fields))


def linked(course, platform, **fields):
    fields = {"deployment_id": DEPLOYMENT, "context_id": CONTEXT} | fields
    return platform.course_links.create(course=course, **fields)
