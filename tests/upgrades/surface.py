"""What scripts and stored problems rely on: the API, the commands and the bundled tables.

Each `*_breaks` yields a sentence for every promise of `old` that `new` does not keep.
"""

from argparse import _SubParsersAction

from pitchline.cli import _parser
from solver.tables import bundled_names, bundled_table

_UPPER, _LOWER = ("maximum", "maxLength", "maxItems"), ("minimum", "minLength", "minItems")


def api():
    from drf_spectacular.generators import SchemaGenerator

    return SchemaGenerator().get_schema(public=True)


def commands():
    found = next(one for one in _parser()._actions if isinstance(one, _SubParsersAction))
    return {
        name: {
            flag: {
                "takes": action.nargs,
                "required": action.required,
                "default": action.default,
                "choices": list(action.choices or ()),
            }
            for place, action in enumerate(parser._actions)
            for flag in action.option_strings
            or [f"#{parser._get_positional_actions().index(action)}"]
            if place  # The first is --help.
        }
        for name, parser in found.choices.items()
    }


def tables():
    return {
        name: {
            column.name: {
                "unit": column.unit and column.unit.text,
                "entries": [row.get(column.name) for row in bundled_table(name).rows],
            }
            for column in bundled_table(name).columns.values()
        }
        for name in bundled_names()
    }


def table_breaks(old, new):
    """A new row counts too: it changes what a seed draws, and what lies between two rows."""
    for name, columns in old.items():
        for column, held in columns.items():
            if (now := new.get(name, {}).get(column)) != held:
                yield f"{name}.{column} {'has changed' if now else 'is gone'}"


def command_breaks(old, new):
    for name, flags in old.items():
        now = new.get(name, {})
        for flag, was in flags.items():
            if flag not in now:
                yield f"{name} {flag} is gone"
            elif any(now[flag][key] != was[key] for key in ("takes", "default")) or _has_lost(
                was["choices"], now[flag]["choices"]
            ):
                yield f"{name} {flag} has changed"
        for flag, said in now.items():
            if said["required"] and not flags.get(flag, {}).get("required"):
                yield f"{name} {flag} is now required"


def _has_lost(old, new):
    """No list of choices allows anything."""
    return bool(new) and (not old or any(choice not in new for choice in old))


def api_breaks(old, new):
    for path, methods in old["paths"].items():
        for method, was in methods.items():
            at, now = f"{method.upper()} {path}", new["paths"].get(path, {}).get(method)
            if now is None:
                yield f"{at} is gone"
                continue
            sent = _Shapes(old, new, is_sent=True)
            yield from sent.breaks(_parameters(was), _parameters(now), f"{at} parameters")
            before, after = was.get("requestBody", {}), now.get("requestBody", {})
            if after.get("required") and not before.get("required"):
                yield f"{at} body is now required"
            yield from sent.content_breaks(before, after, f"{at} body")
            for status, reply in was["responses"].items():
                if status not in now["responses"]:
                    yield f"{at} {status} is gone"
                    continue
                got = _Shapes(old, new, is_sent=False)
                yield from got.content_breaks(reply, now["responses"][status], f"{at} {status}")


def _parameters(operation):
    named = {f"{one['in']}:{one['name']}": one for one in operation.get("parameters", [])}
    return {
        "properties": {name: one["schema"] for name, one in named.items()},
        "required": [name for name, one in named.items() if one.get("required")],
    }


class _Shapes:
    """What is sent may only widen. What comes back may only narrow, or gain fields and choices."""

    def __init__(self, old, new, *, is_sent):
        self.old, self.new, self.is_sent, self.within = old, new, is_sent, []

    def content_breaks(self, was, now, at):
        for media, content in was.get("content", {}).items():
            if media in now.get("content", {}):
                shapes = content.get("schema", {}), now["content"][media].get("schema", {})
                yield from self.breaks(*shapes, at)
            else:
                yield f"{at} is no longer {media}"

    def breaks(self, was, now, at):
        if (was, now) not in self.within:  # A shape may hold itself.
            self.within.append((was, now))
            found = list(self._breaks(_resolved(was, self.old), _resolved(now, self.new), at))
            self.within.pop()
            yield from found

    def _breaks(self, was, now, at):
        narrow, wide = (was, now) if self.is_sent else (now, was)
        if narrow.get("nullable") and not wide.get("nullable") and _is_typed(wide):
            yield f"{at} {'may no longer' if self.is_sent else 'may now'} be null"
        if "oneOf" in was or "oneOf" in now:
            yield from self._choice_breaks(was, now, at)
            return
        kinds = narrow.get("type"), wide.get("type")
        if kinds[1] not in (None, kinds[0]) and kinds != ("integer", "number"):
            yield f"{at} was {was.get('type')} and is {now.get('type')}"
            return
        if kinds[0] == "string" and wide.get("format") not in (None, narrow.get("format")):
            yield f"{at} has another format"
        if (self.is_sent or "enum" in was) and _has_lost(was.get("enum"), now.get("enum")):
            yield f"{at} has lost a choice"
        if self.is_sent:
            yield from (f"{at} has a tighter {limit}" for limit in _tightened(was, now))
        yield from self._part_breaks(was, now, at)

    def _choice_breaks(self, was, now, at):
        before, after = (one.get("oneOf", [{**one, "nullable": False}]) for one in (was, now))
        fits = [[not list(self.breaks(one, other, at)) for other in after] for one in before]
        if not all(map(any, fits if self.is_sent else zip(*fits, strict=True))):
            yield f"{at} has other forms"

    def _part_breaks(self, was, now, at):
        for name, part in was.get("properties", {}).items():
            if name in now.get("properties", {}):
                yield from self.breaks(part, now["properties"][name], f"{at}.{name}")
            else:
                yield f"{at}.{name} is gone"
        before, after = set(was.get("required", ())), set(now.get("required", ()))
        if self.is_sent:
            yield from (f"{at}.{name} is now required" for name in sorted(after - before))
        else:
            kept = before & set(now.get("properties", ()))
            yield from (f"{at}.{name} may now be missing" for name in sorted(kept - after))
        for key in ("items", "additionalProperties"):
            if isinstance(was.get(key), dict):
                yield from self.breaks(was[key], now.get(key) or {}, f"{at}[]")


def _is_typed(shape):
    return "type" in shape or "oneOf" in shape


def _tightened(was, now):
    far = float("inf")
    yield from (key for key in _UPPER if now.get(key, far) < was.get(key, far))
    yield from (key for key in _LOWER if now.get(key, -far) > was.get(key, -far))
    if now.get("pattern") not in (None, was.get("pattern")):
        yield "pattern"


def _resolved(shape, schema):
    merged = {}
    if "$ref" in shape:
        merged |= _resolved(schema["components"]["schemas"][shape["$ref"].split("/")[-1]], schema)
    for part in shape.get("allOf", ()):
        merged |= _resolved(part, schema)
    return merged | {key: value for key, value in shape.items() if key not in ("$ref", "allOf")}
