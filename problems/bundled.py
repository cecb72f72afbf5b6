"""The problem files that come with Pitchline. No Django."""

from pathlib import Path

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
