from django.db import models

from grading.models import Attempt, Draft


class LateText(models.Model):
    """Text that reached the server after its sitting had ended. It never counts."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="late_texts")
    step = models.CharField(max_length=40)
    text = models.TextField(blank=True)
    typed_at = models.DateTimeField()
    """As its sender claims."""
    arrived_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Late text of {self.step}"


def missed_texts() -> models.QuerySet[LateText]:
    """Without those whose box has been saved since, in a reopened sitting."""
    saved_since = Draft.objects.filter(
        attempt=models.OuterRef("attempt"),
        step=models.OuterRef("step"),
        saved_at__gt=models.OuterRef("arrived_at"),
    )
    return LateText.objects.exclude(models.Exists(saved_since))
