"""A table as it stands in a problem file."""

import io

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.scalarstring import LiteralScalarString, SingleQuotedScalarString

from solver.tables import bundled_names
from solver.tables.headings import formula_name
from solver.tables.spec import TableSpec


def name_for(title: str) -> str:
    """A name for formulas that no bundled table has."""
    return formula_name(title.lower(), bundled_names(), fallback="table")


def tables_block(name: str, spec: TableSpec) -> str:
    table = spec.model_dump(exclude_defaults=True)
    for key, column in table["columns"].items():
        if column["label"][0] in ":?":  # The writer leaves these bare, and the reader refuses them.
            column["label"] = SingleQuotedScalarString(column["label"])
        table["columns"][key] = CommentedMap(column)
        table["columns"][key].fa.set_flow_style()
    table["rows"] = LiteralScalarString(spec.rows.strip() + "\n")
    writer, block = YAML(), io.StringIO()
    writer.width = 10**6
    writer.dump({"tables": {name: table}}, block)
    return block.getvalue()
