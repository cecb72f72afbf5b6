"""An upload waits here, apart from any bank, until its report has been seen and accepted."""

from django.db import models
from django.urls import reverse

from accounts.models import User
from jobs.models import Job
from problems.models import Bank, Problem


class BankImport(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="bank_imports")
    name = models.CharField(max_length=200)
    bank = models.ForeignKey(Bank, models.CASCADE, null=True, related_name="+")
    title = models.CharField(max_length=200)
    """With no `bank`, it goes to the user's own of this title, which is made if need be."""
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    accepted_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("bank-import", args=[self.pk])

    @property
    def is_ready(self) -> bool:
        return not self.files.filter(is_examined=False).exists()


class ImportedFile(models.Model):
    upload = models.ForeignKey(BankImport, models.CASCADE, related_name="files")
    name = models.CharField(max_length=300)
    left_out_because = models.TextField(blank=True)
    source = models.TextField(blank=True)
    record = models.JSONField(null=True)
    """What an exported bank says of it: a `zips.layout.Record`, with its versions' texts."""
    data = models.BinaryField(null=True)
    """A whole file of Moodle XML or GIFT. A row for each of its questions replaces this one."""
    line = models.PositiveIntegerField(null=True)
    """Where its question starts in such a file."""
    notes = models.JSONField(default=list)
    """What converting that question lost."""

    is_examined = models.BooleanField(default=False)
    key = models.CharField(max_length=200, blank=True)
    heading = models.JSONField(null=True)
    """The `Summary` of `source`."""
    passes = models.BooleanField(default=False)
    last_version = models.JSONField(null=True)
    """The `Summary` of the last version in `record`, only if that passes the check."""
    faults = models.JSONField(default=list)

    outcome = models.CharField(max_length=20, blank=True)
    """This and the rest are set when the import is accepted."""
    is_published = models.BooleanField(default=False)
    problem = models.ForeignKey(Problem, models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name
