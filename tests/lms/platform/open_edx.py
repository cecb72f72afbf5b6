"""Runs the platform in `host/`, and sets up its courses as their staff would."""

import os
import re
import uuid
from itertools import count
from pathlib import Path
from typing import NamedTuple

import requests

from tests.servers import CHECKOUT, NotInstalled, Web
from tests.sites import PATIENCE, environment

WEIGHT = 20
"""What each block is worth in the platform's gradebook."""
_IDS = count(1)


class Person(NamedTuple):
    id: int
    username: str
    name: str
    email: str
    role: str
    subject: str


def person(name, role="student"):
    number, first = next(_IDS), name.split()[0].lower()
    return Person(number, f"{first}{number}", name, f"{first}@example.edu", role, str(uuid.uuid4()))


class OpenEdx(Web):
    """`tool` has Pitchline's addresses."""

    def __init__(self, folder):
        venv = Path(os.environ.get("PITCHLINE_PLATFORM_VENV") or CHECKOUT / ".venv-platform")
        if not (python := venv.absolute() / "bin/python").exists():
            raise NotInstalled("The platform is not installed. `make test` installs it.")
        extra = {"PYTHONPATH": str(Path(__file__).parent), "no_proxy": "127.0.0.1"}
        options = {"cwd": folder, "env": environment(folder, **extra)}
        super().__init__([python, "-m", "host"], folder / "log", **options)
        self.issuer = f"http://localhost:{self.port}"
        # Blocks that share a passport share a client ID and keys, and so one registration.
        self.passport, self.tool = str(uuid.uuid4()), None

    def control(self, path, sent=None):
        with requests.Session() as session:
            session.trust_env = False
            method, url = "PUT" if sent else "GET", f"{self.url}/control/{path}"
            reply = session.request(method, url, json=sent, timeout=PATIENCE)
        assert reply.ok, self.output
        return reply.json()


class Course:
    def __init__(self, platform, *people, shares_names=True):
        self.platform, self.shares_names = platform, shares_names
        self.key = f"Works+ME301+{uuid.uuid4().hex[:8]}"
        self.enrol(*people)

    def enrol(self, *people):
        """In place of those before."""
        sent = {"people": [one._asdict() for one in people], "shares_names": self.shares_names}
        self.platform.control(f"courses/course-v1:{self.key}", sent)


class Block:
    """One LTI component in a course."""

    def __init__(self, course, grades="declarative"):
        self.platform = platform = course.platform
        self.key = f"block-v1:{course.key}+type@lti_consumer+block@{uuid.uuid4().hex}"
        self.unit = f"{platform.issuer}/units/{self.key}"
        self.studio = f"{platform.issuer}/studio/{self.key}"
        fields = {
            "lti_version": "lti_1p3",
            "lti_1p3_passport_id": platform.passport,
            "lti_1p3_oidc_url": platform.tool["login_url"],
            "lti_1p3_launch_url": platform.tool["launch_url"],
            "lti_1p3_tool_key_mode": "keyset_url",
            "lti_1p3_tool_keyset_url": platform.tool["key_set_url"],
            "lti_1p3_enable_nrps": True,
            "lti_advantage_deep_linking_enabled": True,
            "lti_advantage_deep_linking_launch_url": platform.tool["deep_linking_url"],
            "lti_advantage_ags_mode": grades,
            "ask_to_send_full_name": course.shares_names,
            "ask_to_send_email": course.shares_names,
            "has_score": True,
            "weight": WEIGHT,
        }
        platform.control(f"blocks/{self.key}", fields)

    @property
    def scores(self):
        """The rows of the library's table, by username."""
        return self.platform.control(f"scores/{self.key}")["rows"]

    @property
    def grades(self):
        """What the library has passed on to the course's gradebook, by username."""
        return self.platform.control(f"scores/{self.key}")["grades"]


def details_in(studio_page):
    """What the library tells an author to register in the tool, by its labels."""
    return dict(re.findall(r"<b>([\w ]+): </b>\s*(\S+)", studio_page))
