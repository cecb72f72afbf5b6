from typing import Any

from django.apps import AppConfig
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


class ProblemsConfig(AppConfig):
    name = "problems"

    def ready(self) -> None:
        post_migrate.connect(_store_bundled_bank, sender=self)


def _store_bundled_bank(**_: Any) -> None:
    from problems.catalogue import store_bundled_bank

    # After a partial or backward migration, the tables are not those that the models expect.
    executor = MigrationExecutor(connection)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes("problems")):
        store_bundled_bank()
