"""What lists show of a problem, without the seconds that loading the whole bank takes. No Django.

`make index` rewrites the bundled bank's index. A file that it does not know is simply loaded.
"""

import json
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

from problems.bundled import bundled_sources
from solver.loading import load_problem

INDEX_FILE = Path(__file__).parent / "index.json"


class Summary(NamedTuple):
    id: str
    title: str
    kind: str
    difficulty: str
    tags: list[str]
    points: float


def loaded_summary(source: str, file: str = "problem") -> Summary:
    """Raises `ProblemError` for a faulty file."""
    it = load_problem(source, file)
    return Summary(it.id, it.title, it.kind, it.difficulty, list(it.tags), it.points)


def summary(source: str, file: str = "problem") -> Summary:
    known = _index().get(_digest(source))
    return Summary(*known) if known else loaded_summary(source, file)


def index_text() -> str:
    lines = (
        f'"{_digest(source)}": {json.dumps(loaded_summary(source, key))}'
        for key, source in bundled_sources().items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _digest(source: str) -> str:
    return blake2b("\n".join(source.splitlines()).encode(), digest_size=16).hexdigest()


@cache
def _index() -> dict[str, Summary]:
    index: dict[str, Summary] = json.loads(INDEX_FILE.read_text(encoding="utf-8"))
    return index


if __name__ == "__main__":
    INDEX_FILE.write_text(index_text(), encoding="utf-8")
