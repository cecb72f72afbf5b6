from datetime import timedelta
from typing import Any

from django import forms
from django.utils import timezone

from courses.forms import MomentField
from courses.models import Assignment
from problems.catalogue import offered_versions
from problems.models import ProblemVersion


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
