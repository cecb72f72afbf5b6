from functools import lru_cache
from typing import Any

from django.db import models

from solver import problem as solver
from solver.loading import load_problem


class Bank(models.Model):
    BUNDLED = "bundled"

    key = models.SlugField(unique=True)
    title = models.CharField(max_length=200)

    def __str__(self) -> str:
        return self.title


class Problem(models.Model):
    """The lasting identity of a problem. All that it says is in its versions."""

    bank = models.ForeignKey(Bank, models.PROTECT, related_name="problems")
    key = models.CharField(max_length=200)
    """The id in its file: `chapter/name`."""
    chapter = models.CharField(max_length=60)
    current = models.OneToOneField(
        "ProblemVersion", models.PROTECT, null=True, related_name="current_of"
    )
    """The version offered for new work. With none, the problem is withdrawn."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["bank", "key"], name="one_key_in_a_bank")]

    def __str__(self) -> str:
        return self.key


class ProblemVersion(models.Model):
    """Never changed, so that an attempt can always be replayed."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    title = models.CharField(max_length=200)
    points = models.FloatField()
    kind = models.CharField(max_length=20, default="calculation")
    difficulty = models.CharField(max_length=20, blank=True, default="")
    tags = models.JSONField(default=list, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["problem", "number"], name="one_number_a_version")
        ]

    def __str__(self) -> str:
        return self.title

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A problem version cannot be changed. Add a new one.")
        super().save(*args, **kwargs)

    @property
    def open_tags(self) -> list[str]:
        """For students. A question's topic may be its answer."""
        return self.tags if self.kind == "calculation" else []

    @property
    def search_text(self) -> str:
        chapter = self.problem.chapter
        words = (self.title, chapter, chapter.replace("-", " "), self.kind, self.difficulty)
        return " ".join([*words, *self.open_tags])

    @property
    def definition(self) -> solver.Problem:
        return _loaded(self.source)


_loaded = lru_cache(maxsize=512)(load_problem)
