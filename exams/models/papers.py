from django.db import models

from accounts.models import User
from courses.models import Assignment


class Paper(models.Model):
    """One printed copy of an exam. What is on it never changes."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="papers")
    code = models.CharField(max_length=12)
    printed_for = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    """None on a spare."""
    problems = models.JSONField()
    """In order, each one's `item` id, `seed`, `givens`, `fingerprint` and `decimal_comma`."""
    written_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    """The student for whom its answers are entered. None until they are."""
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "code"], name="one_paper_a_code"),
            models.UniqueConstraint(
                fields=["assignment", "printed_for"], name="one_paper_printed_a_student"
            ),
            models.UniqueConstraint(
                fields=["assignment", "written_by"], name="one_paper_written_a_student"
            ),
        ]

    def __str__(self) -> str:
        return f"Paper {self.code}"

    @property
    def last_entry(self) -> "Entry | None":
        return max(self.entries.all(), key=lambda entry: entry.number, default=None)

    @property
    def version(self) -> int:
        return len(self.entries.all())


class Entry(models.Model):
    """A paper's answers, as staff typed them. The latest stands, and none is ever changed."""

    paper = models.ForeignKey(Paper, models.CASCADE, related_name="entries")
    number = models.PositiveIntegerField()
    """From 1, for each paper. The latest is the paper's version."""
    student = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    answers = models.JSONField(default=dict)
    """By problem number and step name, such as `2.v`."""
    is_withdrawal = models.BooleanField(default=False)
    set_aside = models.JSONField(default=list)
    """A sentence for each mark that a person had given to work which this took off a student."""
    entered_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["paper", "number"], name="one_number_an_entry")
        ]

    def __str__(self) -> str:
        return f"Entry {self.number} of {self.paper}"
