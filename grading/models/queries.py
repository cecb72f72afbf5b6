from django.db import models

from accounts.models import User
from grading.models.attempts import Attempt, ProblemSet


class MarkQuery(models.Model):
    """A student's question on the mark of a step or, with no attempt, of a whole set."""

    class State(models.TextChoices):
        OPEN = "open", "Awaiting a reply"
        REPLIED = "replied", "New reply"
        READ = "read", "Answered"

    problem_set = models.ForeignKey(ProblemSet, models.CASCADE, related_name="queries")
    attempt = models.ForeignKey(Attempt, models.CASCADE, null=True, related_name="queries")
    step = models.CharField(max_length=40, blank=True)
    state = models.CharField(max_length=10, choices=State, default=State.OPEN)
    changed_at = models.DateTimeField(auto_now=True)
    """When it came to await a reply, or last got one."""

    class Meta:
        ordering = ["changed_at", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["attempt", "step"], name="one_query_a_step"),
            models.UniqueConstraint(
                fields=["problem_set"], condition=models.Q(attempt=None), name="one_query_a_set"
            ),
        ]

    def __str__(self) -> str:
        return f"Query on {self.step or self.problem_set}"


class QueryMessage(models.Model):
    query = models.ForeignKey(MarkQuery, models.CASCADE, related_name="messages")
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    is_reply = models.BooleanField()
    text = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Message in {self.query}"
