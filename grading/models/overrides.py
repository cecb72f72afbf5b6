from typing import Any, NoReturn

from django.db import models

from accounts.models import User
from grading.models.attempts import Attempt, ProblemSet


class Override(models.Model):
    """Points set by staff, for a step or, with no attempt, a whole set. The latest stands."""

    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="overrides")
    attempt = models.ForeignKey(Attempt, models.CASCADE, null=True, related_name="overrides")
    step = models.CharField(max_length=40, blank=True)
    points = models.FloatField(null=True)
    """None withdraws the override before it."""
    points_before = models.FloatField(null=True)
    """What counted until then. None if there was no score."""
    earned = models.FloatField(null=True)
    """What the work had earned by then, without an override."""
    regrade_shift = models.FloatField(default=0)
    """What regrades have since added to `earned`. It alone ever changes."""
    is_final = models.BooleanField(default=False)
    """Whether it stands even if later work earns more."""
    reason = models.TextField()
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Override of {self.step or self.problem_set}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("An override cannot be changed. Add a new one.")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("An override stays on record. Withdraw it.")

    @property
    def to_beat(self) -> float:
        """Unless it is final, it gives way to later work that earns more than this."""
        return max(self.points or 0, (self.earned or 0) + self.regrade_shift)
