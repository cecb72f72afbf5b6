from django.test import Client

from courses.models import Role
from courses.people.members import account_made_for

PASSWORD = "involute pinion"
CHOSEN = {"password": PASSWORD, "again": PASSWORD}


def api_of(user=None, under=""):
    """Sends JSON as `user`, as in `api("post", "joins/", code=code)`."""
    client = Client()
    if user:
        client.force_login(user)

    def send(method, path, **sent):
        return getattr(client, method)(
            f"/api/v1/{under}{path}", sent, content_type="application/json"
        )

    return send


def listed(course, username, role=Role.STUDENT, password=None, **fields):
    """A member whose account was made for the course, as by a class list."""
    user = account_made_for(course, username, password, **fields)
    return course.memberships.create(user=user, role=role)


def use_code(code, password=PASSWORD):
    return api_of()("post", "passwords/", code=code, password=password)


def register_with(code, username="joiner", **sent):
    sent = {"code": code, "username": username, "name": "Joiner", "password": PASSWORD} | sent
    return api_of()("post", "registrations/", **sent)


def signs_in(username, password=PASSWORD):
    return Client().login(username=username, password=password)
