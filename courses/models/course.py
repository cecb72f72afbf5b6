from datetime import datetime
from zoneinfo import ZoneInfo

from django.db import models
from django.urls import reverse
from django.utils import dateformat


class Course(models.Model):
    title = models.CharField(max_length=200)
    time_zone = models.CharField(max_length=64, default="UTC")
    decimal_comma = models.BooleanField(default=False)
    practice_chapters = models.JSONField(default=list, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def time_text(self, moment: datetime, layout: str = "D j M Y, H:i") -> str:
        """With the zone's short name, which tells apart the two hours that share a clock time."""
        local = moment.astimezone(self.zone)
        return f"{dateformat.format(local, layout)} {local.tzname()}"
