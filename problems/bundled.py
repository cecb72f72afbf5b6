"""The problem files that come with Pitchline. No Django."""

from pathlib import Path

from solver.decoding import read_text
from solver.loading import MOST_BYTES

BANK_DIR = Path(__file__).parent / "bank"


def problem_files(folder: Path) -> list[Path]:
    """Every problem file below `folder`, less the hidden files that editors and archives leave."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml", ".json")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def bundled_files() -> dict[str, Path]:
    """By id. A bundled problem's path is its id."""
    return {f"{path.parent.name}/{path.stem}": path for path in problem_files(BANK_DIR)}


def bundled_sources() -> dict[str, str]:
    return {key: read_text(path, most_bytes=MOST_BYTES) for key, path in bundled_files().items()}
