"""Figures with their counts and targets, printed as Markdown tables."""

import sys
from collections import Counter
from dataclasses import dataclass, field


@dataclass
class Figure:
    """A share of cases. A figure that has a target and no cases misses it."""

    title: str
    least: float | None = None
    most: float | None = None
    cases: int = 0
    hits: int = 0
    flat_hits: int | None = None
    failures: list = field(default_factory=list)
    """(where, a function that describes the case)"""

    def count(self, hit, flat=None, case=None):
        self.cases += 1
        self.hits += hit
        if flat is not None:
            self.flat_hits = (self.flat_hits or 0) + flat
        if case and hit == (self.least is None):
            self.failures.append(case)

    @property
    def missed(self):
        if self.least is not None:
            return not self.cases or 100 * self.hits < self.least * self.cases
        return self.most is not None and (
            not self.cases or 100 * self.hits > self.most * self.cases
        )

    @property
    def row(self):
        target = f"≥ {self.least} %" if self.least else f"≤ {self.most} %" if self.most else ""
        flat = "" if self.flat_hits is None else share(self.flat_hits, self.cases)
        counts = f"{self.hits:,} of {self.cases:,}"
        return self.title, share(self.hits, self.cases), counts, flat, judged(target, self.missed)

    def print_failures(self, most):
        """Where the failures lie, and a case from each of the commonest places."""
        if self.failures:
            print(f"\n{self.title}: {len(self.failures):,} cases")
        examples = dict(reversed(self.failures))
        for where, count in Counter(where for where, _ in self.failures).most_common(most):
            print(f"  {count} × {where}\n{examples[where]()}")


def share(part, whole):
    return f"{100 * part / whole:.2f} %" if whole else "–"


def judged(target, missed):
    return f"{target}: MISSED" if missed else target


def print_table(heads, rows):
    rows = [[str(cell) for cell in row] for row in (heads, *rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    print()
    for row in rows:
        print("|", " | ".join(map(str.ljust, row, widths)), "|", flush=True)


def peak_megabytes(usage):
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
