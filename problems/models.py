from functools import lru_cache
from typing import Any
from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from solver import problem as solver
from solver.loading import load_problem


def unique_key() -> str:
    return uuid4().hex


class Bank(models.Model):
    BUNDLED = "bundled"

    key = models.SlugField(unique=True, default=unique_key)
    title = models.CharField(max_length=200)
    owner = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="banks")
    """None for the bundled bank, and for what courses still use of a deleted one."""

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["owner", "title"], name="one_bank_a_title_an_owner")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("bank", args=[self.pk])

    @property
    def is_bundled(self) -> bool:
        return self.key == self.BUNDLED


class BankShare(models.Model):
    bank = models.ForeignKey(Bank, models.CASCADE, related_name="shares")
    user = models.ForeignKey(User, models.CASCADE, related_name="bank_shares")
    may_edit = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["bank", "user"], name="one_share_a_person")]

    def __str__(self) -> str:
        return f"{self.bank} with {self.user}"


class Problem(models.Model):
    """The lasting identity of a problem. All that it says is in its versions and its draft."""

    bank = models.ForeignKey(Bank, models.PROTECT, related_name="problems")
    key = models.CharField(max_length=200)
    """The id in its file: `chapter/name`. Another bank may have the same."""
    family = models.CharField(max_length=200, default=unique_key, db_index=True)
    """The same in all its copies, whose answers may be its own. A bundled problem's is its id."""
    chapter = models.CharField(max_length=60)
    current = models.OneToOneField(
        "ProblemVersion", models.PROTECT, null=True, related_name="current_of"
    )
    """The version offered for new work. With none, it is withdrawn or not yet published."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["bank", "key"], name="one_key_in_a_bank")]

    def __str__(self) -> str:
        return self.key

    def get_absolute_url(self) -> str:
        return reverse("bank-problem", args=[self.pk])

    @property
    def last_version(self) -> "ProblemVersion | None":
        return self.versions.order_by("number").last()


class ProblemDraft(models.Model):
    """The text that authors work on. It may be unsound, and it stays after publishing."""

    problem = models.OneToOneField(Problem, models.CASCADE, related_name="draft")
    source = models.TextField(blank=True)
    revision = models.PositiveIntegerField(default=1)
    """Rises with each change, so that a save can say which text it was edited from."""
    saved_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    saved_at = models.DateTimeField(default=timezone.now)

    # For lists: what the text said when it could last be read.
    key = models.CharField(max_length=200)
    title = models.CharField(max_length=200)
    kind = models.CharField(max_length=20, default="calculation")
    difficulty = models.CharField(max_length=20, blank=True, default="")
    tags = models.JSONField(default=list, blank=True)

    def __str__(self) -> str:
        return self.title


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
    created_at = models.DateTimeField(default=timezone.now)
    published_by = models.CharField(max_length=200, blank=True, default="")
    """A name, since an imported history tells of people who have no account here."""
    note = models.CharField(max_length=500, blank=True, default="")
    is_imported = models.BooleanField(default=False)
    is_checked = models.BooleanField(default=True)
    """Imported history that has not passed the check is only text: never loaded or offered."""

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
