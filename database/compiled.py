"""Queries that a whole hall asks at once, turned into SQL only once.

The ORM takes several times as long to build a query as the database takes to answer it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Any, Generic, TypeVar

from django.core.exceptions import EmptyResultSet
from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Expression, Model, QuerySet

from database.statements import rows_from

Argument = int | str | datetime | list[int] | list[str]
LARGEST_ID = 2**63 - 1
_Shape = tuple[type, int]
"""The type of an argument's values, and their number."""
_Row = TypeVar("_Row")
_FIELDS: dict[type, type[models.Field[Any, Any]]] = {
    int: models.BigIntegerField,
    str: models.TextField,
    datetime: models.DateTimeField,
}


@dataclass(frozen=True)
class _Place:
    index: int

    def __str__(self) -> str:
        raise TypeError("A compiled query cannot use a lookup that rewrites its value.")


class _Slot(Expression):
    """Stands for one value, or for the list of an `in`."""

    def __init__(self, kind: type, places: range) -> None:
        super().__init__(_FIELDS[kind]())
        self.places = places

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if not self.places:
            raise EmptyResultSet
        return f"({', '.join('%s' for _ in self.places)})", [*map(_Place, self.places)]


class compiled(Generic[_Row]):  # noqa: N801 - a decorator
    """Wraps a function that makes a queryset. Calling the result gives the rows.

    The function runs once, with stand-ins for its arguments, which it may only hand to lookups.
    So whatever can vary, the time too, must be an argument.
    """

    def __init__(self, build: Callable[..., QuerySet[Any, _Row]]) -> None:
        self.build = build

    def __call__(self, *arguments: Argument) -> list[_Row]:
        connection = connections[DEFAULT_DB_ALIAS]
        values = [one for it in arguments for one in (it if isinstance(it, list) else [it])]
        try:
            queryset, compiler, sql, parameters = _compile(self.build, *map(_shape, arguments))
        except EmptyResultSet:
            return []
        stored = [_as_stored(one, connection) for one in values]
        filled = [stored[one.index] if isinstance(one, _Place) else one for one in parameters]
        rows = rows_from(sql, filled)
        # Django still makes the objects, from a compiler that has its rows already.
        answered, found = copy(compiler), queryset.all()
        answered.connection, answered.execute_sql = connection, lambda *_, **__: [rows]
        found.query.get_compiler = lambda *_, **__: answered  # type: ignore[method-assign]
        return list(found)

    def first(self, *arguments: Argument) -> _Row | None:
        return next(iter(self(*arguments)), None)


def _as_stored(value: int | str | datetime, connection: BaseDatabaseWrapper) -> object:
    if isinstance(value, datetime):
        return connection.ops.adapt_datetimefield_value(value)
    # An address may hold any number. SQLite would refuse a larger one, and no row has this.
    return min(value, LARGEST_ID) if isinstance(value, int) else value


def _shape(argument: Argument) -> _Shape:
    sample, count = argument, 1
    if isinstance(argument, list):
        sample, count = argument[0] if argument else 0, len(argument)
    return next(kind for kind in _FIELDS if isinstance(sample, kind)), count


@lru_cache(maxsize=512)
def _compile(
    build: Callable[..., QuerySet[Any, Any]], *shapes: _Shape
) -> tuple[QuerySet[Any, Any], Any, str, Sequence[Any]]:
    slots, used = [], 0
    for kind, count in shapes:
        slots.append(_Slot(kind, range(used, used := used + count)))
    queryset = build(*slots)
    compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
    sql, parameters = compiler.as_sql()
    return queryset, compiler, sql, parameters


def prefetch(owners: Iterable[Model], relation: str, children: compiled[Any]) -> None:
    """`prefetch_related_objects` for a reverse foreign key. `children` takes the owners' ids."""
    lacking = [
        one
        for one in owners
        if relation not in vars(one).setdefault("_prefetched_objects_cache", {})
    ]
    if not lacking:
        return
    key, by_owner = getattr(type(lacking[0]), relation).field, defaultdict(list)
    for child in children([one.pk for one in lacking]):
        by_owner[getattr(child, key.attname)].append(child)
    for owner in lacking:
        related = getattr(owner, relation).get_queryset()
        related._result_cache, related._prefetch_done = by_owner[owner.pk], True
        vars(owner)["_prefetched_objects_cache"][relation] = related
        for child in related:
            key.set_cached_value(child, owner)
