"""The pages of the manual."""

import re
from pathlib import Path

DOCS = Path(__file__).parents[1] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def yaml_blocks(name):
    return re.findall(r"```yaml\n(.*?)```", page(name), re.DOTALL)
