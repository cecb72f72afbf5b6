"""What schemathesis sends: cases that it draws, and sound requests with one part spoilt."""

import os
from datetime import timedelta

from django.utils import timezone
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.transport.serialization import Binary

from tests.samples import WINCH

EXAMPLES = int(os.environ.get("PITCHLINE_FUZZ_EXAMPLES", "2"))
PASSWORD = "a long lever"
_TEXTS = ["a\0b", "\ud800", "9" * 300, "0001-01-01T00:00+14:00", "9999-12-31T23:59-12:00"]
_NUMBERS = [2**31, 10**30, -(10**30)]


def drawn(operation, path):
    """The same ones on every run, both within the schema and against it."""
    cases = []
    has_input = bool(operation.body or list(operation.query))
    for mode in GenerationMode if has_input else ():

        @settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(operation.as_strategy(mode, path_parameters=path))
        def keep(case):
            cases.append(case)

        try:
            keep()
        except Unsatisfiable:
            continue
    return cases


class Requests:
    """For one operation. `known` holds sound values, by the name of the field."""

    def __init__(self, operation, raw, components, path, known):
        self.operation, self.components, self.path, self.known = operation, components, path, known
        content = raw.get("requestBody", {}).get("content", {})
        self.media_type = next(iter(content), None)
        self.fields, required = {}, ()
        if content:
            shape = self._resolved(content[self.media_type]["schema"])
            self.fields, required = shape.get("properties", {}), shape.get("required", ())
        wanted = [*required, *(name for name in known["also"] if name in self.fields)]
        self.body = {name: self._sound(name, self.fields[name]) for name in wanted}
        self.asked = {it["name"]: it for it in raw.get("parameters", ()) if it["in"] == "query"}
        self.query = {
            name: self._sound(name, it["schema"])
            for name, it in self.asked.items()
            if it.get("required")
        }
        needed = (it for it in raw.get("parameters", ()) if it.get("required"))
        self.headers = {it["name"]: "x" for it in needed if it["in"] == "header"}

    def sound(self, path=(), query=(), body=()):
        sent = {"body": self.body | dict(body), "media_type": self.media_type}
        return self.operation.Case(
            path_parameters=self.path | dict(path),
            query=self.query | dict(query),
            headers=self.headers,
            **sent if self.media_type else {},
        )

    def spoilt(self):
        """With what databases choke on, which a draw seldom gets past the other fields."""
        for name, value in list(self.path.items())[-1:]:
            yield self.sound(path={name: 10**30 if isinstance(value, int) else "a%00b"})
        for name in self.asked.keys() - {"page"}:
            for value in ("a\0b", 10**30):
                yield self.sound(query={name: value})
        for name, shape in self.fields.items():
            for value in self._spoilt(self._sound(name, shape), shape):
                if self.media_type == "application/json" or value != "\ud800":
                    yield self.sound(body={name: value})

    def _resolved(self, shape):
        shape = shape | next(iter(shape.get("allOf") or shape.get("oneOf") or [{}]))
        return self.components[shape["$ref"].split("/")[-1]] if "$ref" in shape else shape

    def _sound(self, name, shape):
        shape = self._resolved(shape)
        if "enum" in shape:
            return shape["enum"][0]
        for value in self.known.get(name, ()):
            if _TYPES.get(shape.get("type"), object) is type(value):
                return value
        if shape.get("format") == "binary":
            return Binary(self.known["upload"])
        if "properties" in shape:
            inner = shape["properties"]
            return {key: self._sound(key, inner[key]) for key in shape.get("required", ())}
        if shape.get("type") == "array":
            return [self._sound(name, shape["items"])]
        if shape.get("format") == "date-time":
            return (timezone.now() + timedelta(days=0 if name == "opens_at" else 9)).isoformat()
        return {"integer": 1, "number": 1, "boolean": True, "object": {}}.get(
            shape.get("type"), "x"
        )

    def _spoilt(self, value, shape):
        shape = self._resolved(shape)
        if "enum" in shape or shape.get("type") == "boolean":
            return []
        if shape.get("type") == "array":
            return [[one] for one in self._spoilt(value[0], shape["items"])]
        if "properties" in shape:
            return [
                value | {key: one}
                for key, inner in shape["properties"].items()
                for one in self._spoilt(self._sound(key, inner), inner)
            ]
        if shape.get("type") == "object":
            keys = [{text: "1"} for text in _TEXTS[:2]]
            return keys + [{next(iter(value), "v"): one} for one in (*_TEXTS[:2], 10**400)]
        if shape.get("type") in ("integer", "number"):
            return _NUMBERS
        if shape.get("format") == "binary":
            return [Binary(b"\0\xff")]
        if shape.get("format") in ("date", "date-time"):
            return [text[: 10 if shape["format"] == "date" else None] for text in _TEXTS[3:]]
        return _TEXTS[:3]


_TYPES = {
    "string": str,
    "integer": int,
    "number": int,
    "array": list,
    "object": dict,
    "boolean": bool,
}


def sound_values(name, scene, ids):
    """Each field's candidates. The first of the schema's type is sent."""
    version, editing = scene.attempt.version, "draft" in name or "editor" in name
    return {
        "also": ["current_password", "source", "void_steps", "name", "student", "writer", "spares"],
        "upload": b"Name,Email\nAsha Rao,asha@example.org\n"
        if "roster" in name
        else WINCH.encode(),
        "username": ["instructor" if name == "api-tokens" else "newcomer2"],
        "password": [PASSWORD],
        "current_password": [PASSWORD],
        "email": ["asha@example.org"],
        "emails": [["asha@example.org"]],
        "time_zone": ["UTC"],
        "code": [ids.get("code")],
        "student": [scene.student.pk],
        "writer": ["student"],
        "members": [[ids.get("membership_id")]],
        "section": [ids.get("section_id")],
        "colleague": ["other_instructor"],
        "bank": [ids.get("bank_id")],
        "attempt": [scene.student.attempts.latest("pk").pk],
        "step": ["v"],
        "void_steps": [["W"]],
        "answers": [{"v": "3.35"}],
        "problem": [scene.practice],
        "problem_id": [ids.get("problem_id")],
        "versions": [[version.pk]],
        "version": [version.pk, "1"],
        "source": [WINCH],
        "text": [WINCH if editing else "3.35"],
        "csv": ["Size,Pitch (mm)\nXK9,12.70\n"],
        "layout": ["csv"],
        "scripts": [[{"seed": 1, "answers": {"v": "3.35"}}]],
        "starts_on": ["2040-01-01"],
    }
