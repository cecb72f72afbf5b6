from datetime import UTC, datetime
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils import timezone
from django.utils.dateparse import parse_datetime

from courses.models import Course
from problems.catalogue import chapter_title, chapters

_AS_TYPED = "%Y-%m-%dT%H:%M"


@cache
def time_zones() -> list[tuple[str, str]]:
    places = sorted(zone for zone in available_timezones() if "/" in zone and "Etc/" not in zone)
    return [(zone, zone.replace("_", " ")) for zone in ["UTC", *places]]


class CourseForm(forms.ModelForm[Course]):
    time_zone = forms.ChoiceField(
        choices=time_zones, help_text="Opening and due dates are set and shown in this zone."
    )
    practice_chapters = forms.MultipleChoiceField(
        label="Chapters open for practice",
        choices=lambda: [(chapter, chapter_title(chapter)) for chapter in chapters()],
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text="Practice shows worked solutions, on other numbers than a student’s homework.",
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "decimal_comma", "practice_chapters"]
        labels = {"decimal_comma": "Write decimals with a comma, as in 4,02"}
        help_texts = {"decimal_comma": "A later change leaves problems already drawn alone."}


class CopyForm(forms.Form):
    title = forms.CharField(label="Title of the new course", max_length=200)
    starts_on = forms.DateField(
        label="The first assignment opens on",
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
        help_text="Every date moves by the same number of days, and keeps its time of day.",
    )


class MomentField(forms.DateTimeField):
    """A date and time in the active time zone."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, _AS_TYPED)
    stored: datetime | None = None
    """Kept if the box is left alone, since the box shows no seconds and no offset."""

    def to_python(self, value: Any) -> datetime | None:
        if self.stored and value == timezone.localtime(self.stored).strftime(_AS_TYPED):
            return self.stored
        try:
            typed = parse_datetime(value.strip()) if isinstance(value, str) else None
        except ValueError:
            typed = None
        moment = typed or super().to_python(value)
        return real_moment(moment) if moment else None


def real_moment(moment: datetime) -> datetime:
    """In UTC. With no offset it is in the active zone, whose clocks must show it just once."""
    if not 2000 <= moment.year <= 2200:
        raise forms.ValidationError("The year must be from 2000 to 2200.")
    if moment.tzinfo:
        return moment.astimezone(UTC)
    zone = timezone.get_current_timezone()
    first, second = (moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first != second:
        fault = "happens twice" if first < second else "does not exist"
        raise forms.ValidationError(
            f"{moment:%H:%M} {fault} on {moment.day} {moment:%B %Y} in {zone}, because the clocks "
            f"go {'back' if first < second else 'forward'}. Choose a time before or after that."
        )
    return first
