from functools import lru_cache

from django.db import models
from django.urls import reverse

from courses.models.course import Course
from solver.tables import Table
from solver.tables.block import name_for
from solver.tables.build import build_table
from solver.tables.spec import TableSpec


class CourseTable(models.Model):
    """A table in one course's data book. No problem reads it, so changing it changes no mark."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="tables")
    title = models.CharField(max_length=200)
    source = models.TextField()
    """Its `TableSpec`, as JSON."""
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["title"]
        constraints = [
            models.UniqueConstraint(fields=["course", "title"], name="one_table_a_title")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("data-book", args=[self.course_id], query={"table": self.key})

    @property
    def key(self) -> str:
        return f"course-{self.pk}"

    @property
    def spec(self) -> TableSpec:
        return TableSpec.model_validate_json(self.source)

    @property
    def table(self) -> Table:
        return _built(self.source)


@lru_cache(maxsize=256)
def _built(source: str) -> Table:
    spec = TableSpec.model_validate_json(source)
    return build_table(name_for(spec.title), spec)
