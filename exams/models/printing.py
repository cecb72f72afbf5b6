from django.db import models

from courses.models import Assignment
from jobs.models import Job


class PageSize(models.TextChoices):
    A4 = "a4", "A4"
    LETTER = "letter", "Letter"


class Printing(models.Model):
    """Some papers of an exam, as one file of papers and one of their key."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="printings")
    page_size = models.CharField(max_length=6, choices=PageSize)
    spares = models.PositiveSmallIntegerField()
    """How many the exam is to have in all."""
    only_new = models.BooleanField()
    paper_ids = models.JSONField(null=True)
    """In the order printed. None until the job has made them."""
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    """The latest. Each works for a short turn, and then starts the next."""
    turn = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Printing of {self.assignment}"

    @property
    def is_under_way(self) -> bool:
        return self.job is not None and not self.job.is_over


class PrintedFile(models.Model):
    class Holds(models.TextChoices):
        PAPERS = "papers"
        KEY = "key"

    printing = models.ForeignKey(Printing, models.CASCADE, related_name="files")
    holds = models.CharField(max_length=6, choices=Holds)
    basis = models.CharField(max_length=32)
    """A digest of the exam as it was when the file was begun."""
    is_whole = models.BooleanField(default=False)
    papers = models.PositiveIntegerField(default=0)
    """This and the rest count the parts that are stored so far."""
    pages = models.PositiveIntegerField(default=0)
    objects_used = models.PositiveIntegerField(default=0)
    size = models.PositiveBigIntegerField(default=0)
    warnings = models.JSONField(default=list)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["printing", "holds"], name="one_file_a_kind")
        ]

    def __str__(self) -> str:
        return f"{self.printing}: {self.holds}"


class FilePart(models.Model):
    """A stretch of a file. In order, the parts are the PDF, so nobody need hold it all."""

    file = models.ForeignKey(PrintedFile, models.CASCADE, related_name="parts")
    start = models.PositiveBigIntegerField()
    offsets = models.JSONField()
    """Where each of its PDF objects starts in the file."""
    content = models.BinaryField()

    class Meta:
        ordering = ["start"]
        constraints = [models.UniqueConstraint(fields=["file", "start"], name="one_part_a_place")]

    def __str__(self) -> str:
        return f"{self.file} from byte {self.start}"
