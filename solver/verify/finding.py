"""One thing that is wrong with a problem, or may be."""

from dataclasses import dataclass

from solver.errors import Place


@dataclass(frozen=True)
class Finding:
    place: Place
    message: str
    """The cause, then what to do."""
    key: str = ""
    """The key within `place` that it concerns, such as `unit`, if it is any one."""
    is_fault: bool = True
    """Otherwise it is a warning, and the problem still passes."""
    key_place: Place | None = None
    """Where `key` stands, once that has been looked up in the file."""

    def __str__(self) -> str:
        told = self.message if self.is_fault else f"Warning: {self.message}"
        return str(self.place.fault(told))


def short(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(short, value))}]"
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def percentage(share: float) -> str:
    return f"{100 * share:.{1 if 0 < share < 0.1 else 0}f} %"
