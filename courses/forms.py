from datetime import datetime
from functools import cache
from zoneinfo import available_timezones

from django import forms

from courses.models import Course
from problems.catalogue import chapter_title, chapters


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
        help_text="Practice shows worked solutions, on other numbers than a student's homework.",
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "decimal_comma", "practice_chapters"]
        labels = {"decimal_comma": "Write decimals with a comma, as in 4,02"}
        help_texts = {"decimal_comma": "Problems that are already drawn are not changed."}


class CopyForm(forms.Form):
    title = forms.CharField(label="Title of the new course", max_length=200)
    starts_on = forms.DateField(
        label="The first assignment opens on",
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
        help_text="Every date moves by the same number of days, and keeps its time of day.",
    )


class MomentField(forms.DateTimeField):
    """A date and time in the active time zone."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= 2200:
            raise forms.ValidationError("The year must be from 2000 to 2200.")
