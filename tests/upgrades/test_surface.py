"""The comparisons fail when they should, and only then."""

from copy import deepcopy

import pytest
from pydantic import BaseModel
from ruamel.yaml import YAML

from solver import schema
from solver.figures.spec import FigureSpec
from solver.tables.spec import ColumnSpec, TableSpec
from tests.upgrades import surface
from tests.upgrades.scripts import PROBLEM

GONE = object()
TEXT, WHOLE = {"type": "string"}, {"type": "integer"}


def json_of(name):
    return {"content": {"application/json": {"schema": {"$ref": f"#/components/schemas/{name}"}}}}


API = {
    "paths": {
        "marks": {
            "post": {
                "parameters": [{"in": "query", "name": "page", "schema": {**WHOLE}}],
                "requestBody": json_of("Sent"),
                "responses": {"200": json_of("Got")},
            }
        }
    },
    "components": {
        "schemas": {
            "Sent": {
                "type": "object",
                "properties": {
                    "reason": {**TEXT, "maxLength": 100, "nullable": True},
                    "kind": {**TEXT, "enum": ["a", "b"]},
                    "answer": {"oneOf": [{**TEXT}, {**WHOLE}]},
                },
            },
            "Got": {
                "type": "object",
                "required": ["points"],
                "properties": {
                    "points": {"type": "number"},
                    "parts": {"type": "array", "items": {"$ref": "#/components/schemas/Got"}},
                    "steps": {"type": "array", "items": {**TEXT}},
                },
            },
        }
    },
}
POST, SENT, GOT = "paths marks post", "components schemas Sent", "components schemas Got"


def changed(old, place, value):
    new = part = deepcopy(old)
    *way, last = (int(key) if key.isdecimal() else key for key in place.split())
    for key in way:
        part = part[key]
    if value is GONE:
        del part[last]
    else:
        part[last] = value
    return new


@pytest.mark.parametrize(
    ("place", "value", "told"),
    [
        ("paths marks", GONE, "POST marks is gone"),
        (POST, GONE, "POST marks is gone"),
        (f"{POST} parameters", [], "query:page is gone"),
        (f"{POST} parameters 0 required", True, "query:page is now required"),
        (f"{POST} parameters 0 schema", TEXT, "was integer and is string"),
        (f"{POST} requestBody required", True, "body is now required"),
        (f"{POST} responses", {"201": json_of("Got")}, "200 is gone"),
        (f"{SENT} required", ["kind"], "kind is now required"),
        (f"{SENT} properties kind", GONE, "kind is gone"),
        (f"{SENT} properties kind enum", ["a"], "kind has lost a choice"),
        (f"{SENT} properties reason maxLength", 99, "tighter maxLength"),
        (f"{SENT} properties reason nullable", GONE, "may no longer be null"),
        (f"{SENT} properties answer", TEXT, "answer has other forms"),
        (f"{GOT} properties points", GONE, "200.points is gone"),
        (f"{GOT} properties points", TEXT, "was number and is string"),
        (f"{GOT} properties points nullable", True, "may now be null"),
        (f"{GOT} required", [], "points may now be missing"),
        (f"{GOT} properties steps items", WHOLE, "steps[] was string and is integer"),
    ],
)
def test_a_break_in_the_api_is_found(place, value, told):
    assert told in "\n".join(surface.api_breaks(API, changed(API, place, value)))


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("paths more", {"get": {}}),
        (f"{SENT} properties note", TEXT),
        (f"{SENT} properties kind enum", ["a", "b", "c"]),
        (f"{SENT} properties reason maxLength", GONE),
        (f"{GOT} properties note", TEXT),
        (f"{GOT} properties points", WHOLE),
    ],
)
def test_the_api_may_grow(place, value):
    assert list(surface.api_breaks(API, changed(API, place, value))) == []


@pytest.mark.parametrize(
    ("place", "value", "told"),
    [
        ("solve --seed", GONE, "solve --seed is gone"),
        ("solve --seed default", 1, "solve --seed has changed"),
        ("solve --json required", True, "solve --json is now required"),
        ("table --decimal-mark choices", ["point"], "table --decimal-mark has changed"),
        ("bank", GONE, "bank --json is gone"),
    ],
)
def test_a_break_in_a_command_is_found(place, value, told):
    old = surface.commands()
    assert list(surface.command_breaks(old, changed(old, place, value))) == [told]


@pytest.mark.parametrize(
    ("place", "value", "told"),
    [
        ("m", GONE, "is gone"),
        ("m unit", "in", "has changed"),
        ("m entries 0", GONE, "has changed"),
        ("m entries 0", 1.01, "has changed"),
    ],
)
def test_a_break_in_a_table_is_found(place, value, told):
    old = surface.tables()
    new = changed(old, f"gear_modules {place}", value)
    assert list(surface.table_breaks(old, new)) == [f"gear_modules.m {told}"]


def keys_in(part):
    if isinstance(part, dict):
        return set(part).union(*map(keys_in, part.values()))
    return set().union(*map(keys_in, part)) if isinstance(part, list) else set()


def test_the_problem_uses_every_key_of_the_format():
    specs = [
        spec
        for spec in (*vars(schema).values(), FigureSpec, TableSpec, ColumnSpec)
        if isinstance(spec, type) and issubclass(spec, BaseModel)
    ]
    keys = {field.alias or name for spec in specs for name, field in spec.model_fields.items()}
    assert keys - keys_in(YAML(typ="safe").load(PROBLEM)) == set()
