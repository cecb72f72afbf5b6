"""The tables as some set of migrations left them, which need not be today's models."""

from collections.abc import Collection
from typing import Any

from django.db.migrations import Migration
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.migrations.state import ProjectState
from django.db.models import Field, Model

Applied = Collection[tuple[str, str]]


def are_known(applied: Applied) -> bool:
    return set(applied) <= set(MigrationLoader(None).graph.nodes)


def in_order(applied: Applied) -> list[Migration]:
    graph = MigrationLoader(None).graph
    keys = dict.fromkeys(key for leaf in graph.leaf_nodes() for key in graph.forwards_plan(leaf))
    return [migration for key in keys if key in applied and (migration := graph.nodes[key])]


def models_at(applied: Applied) -> dict[str, type[Model]]:
    """By table. They have fields and no behaviour, so nothing is stamped, guarded or signalled."""
    state = ProjectState()
    for migration in in_order(applied):
        migration.mutate_state(state, preserve=False)
    recorded: Any = MigrationRecorder.Migration
    models = [*state.apps.get_models(include_auto_created=True), recorded]
    stored = (model for model in models if model._meta.managed and not model._meta.proxy)
    return {model._meta.db_table: model for model in stored}


def fields_of(model: type[Model]) -> dict[str, "Field[Any, Any]"]:
    """By column, with the primary key first."""
    fields = [field for field in model._meta.local_fields if not field.generated]
    fields.sort(key=lambda field: not field.primary_key)
    return {field.column: field for field in fields if field.column}
