from datetime import datetime, timedelta
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib.auth.forms import UsernameField
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.utils import timezone

from courses.models import Assignment, Course, Role
from problems.catalogue import chapter_title, chapters, offered_versions
from problems.models import ProblemVersion


@cache
def _time_zones() -> list[tuple[str, str]]:
    places = sorted(zone for zone in available_timezones() if "/" in zone and "Etc/" not in zone)
    return [(zone, zone.replace("_", " ")) for zone in ["UTC", *places]]


class CourseForm(forms.ModelForm[Course]):
    time_zone = forms.ChoiceField(
        choices=_time_zones, help_text="Opening and due dates are set and shown in this zone."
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


class PersonForm(forms.Form):
    username = UsernameField(max_length=150, validators=[UnicodeUsernameValidator()])
    name = forms.CharField(max_length=200, required=False, help_text="Needed for a new account.")
    email = forms.EmailField(max_length=254, required=False, help_text="Optional.")
    role = forms.ChoiceField(choices=Role.choices)


class MomentField(forms.DateTimeField):
    """A date and time in the active time zone."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= 2200:
            raise forms.ValidationError("The year must be from 2000 to 2200.")


class AssignmentForm(forms.ModelForm[Assignment]):
    """Use it with the course's time zone active."""

    opens_at = MomentField(label="Opens")
    due_at = MomentField(label="Due")
    problems = forms.MultipleChoiceField(
        choices=lambda: offered_versions().values_list("pk", "title"),
        error_messages={"required": "Choose at least one problem."},
    )

    class Meta:
        model = Assignment
        fields = [
            "title",
            "opens_at",
            "due_at",
            "tries",
            "carried_percent",
            "require_unit",
            "feedback_release",
            "solution_release",
        ]
        labels = {
            "tries": "Tries for each step",
            "carried_percent": "Follow-through credit, %",
            "require_unit": "Require the unit to be typed",
            "feedback_release": "Show marks and feedback",
            "solution_release": "Show worked solutions",
        }
        help_texts = {
            "tries": "Leave it empty for no limit. An unreadable answer uses no try.",
            "carried_percent": "For a step that follows correctly from an earlier slip.",
            "require_unit": "No unit is shown beside a box, and a bare number is unreadable.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.pk:
            now = timezone.localtime().replace(second=0, microsecond=0)
            due = (now + timedelta(weeks=1)).replace(hour=23, minute=59)
            self.initial |= {"opens_at": now, "due_at": due}  # type: ignore[operator]
        elif self.instance.published_at:
            del self.fields["problems"]
            self.fields["carried_percent"].disabled = True
            self.fields["require_unit"].disabled = True
        else:
            chosen = self.instance.items.values_list("version__problem__current", flat=True)
            self.fields["problems"].initial = list(chosen)

    def clean_problems(self) -> list[ProblemVersion]:
        return list(offered_versions().filter(pk__in=self.cleaned_data["problems"]))

    def chosen_problems(self) -> set[str]:
        return {str(version_id) for version_id in self["problems"].value() or ()}
