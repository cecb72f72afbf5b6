from django.db import models

from accounts.models import User
from courses.models import Assignment
from jobs.models import Job


class AnswerSheet(models.Model):
    """A spreadsheet of answers, held from its upload until they are entered."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="answer_sheets")
    uploaded_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    data = models.BinaryField()
    """Emptied once it is saved, since the entries then hold all that it said."""
    encoding = models.CharField(max_length=20, blank=True)
    title = models.CharField(max_length=255, blank=True)
    """Which of a workbook's sheets."""
    leave_out = models.JSONField(default=list)
    """Line numbers."""
    accepts_unreadable = models.BooleanField(default=False)
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    batches = models.JSONField(default=list)
    """The papers as they were confirmed, for the job to enter. Emptied with `data`."""
    entered = models.PositiveIntegerField(default=0)
    """How many papers it has entered or corrected so far. They stay if the job stops."""
    saved = models.JSONField(null=True)
    """How many papers were `new`, `corrected`, `unchanged` and `left_out`. None until they are."""
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    @property
    def state(self) -> str:
        """`preview`, `saving` or `saved`. After a failed job, the rest is previewed again."""
        if self.saved is not None:
            return "saved"
        return "saving" if self.job and not self.job.is_over else "preview"
