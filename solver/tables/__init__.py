"""Data tables, and those that come with Pitchline."""

from functools import cache
from pathlib import Path

from ruamel.yaml import YAML

from solver.tables.build import build_table
from solver.tables.spec import TableSpec
from solver.tables.table import Cell, Column, Table

__all__ = ["Cell", "Column", "Table", "bundled_names", "bundled_table"]

_DATA = Path(__file__).parent / "data"


@cache
def bundled_names() -> dict[str, str]:
    """Each table's name, and its chapter."""
    return {path.stem: path.parent.name for path in sorted(_DATA.glob("*/[a-z]*.yaml"))}


@cache
def bundled_table(name: str) -> Table:
    text = (_DATA / bundled_names()[name] / f"{name}.yaml").read_text(encoding="utf-8")
    return build_table(name, TableSpec.model_validate(YAML(typ="safe", pure=True).load(text)))
