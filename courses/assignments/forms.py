from datetime import timedelta
from typing import Any

from django import forms
from django.utils import timezone

from courses.assignments.extensions import faults_in_dates
from courses.assignments.saving import FIXED_BY_PUBLISHING, SETTINGS
from courses.forms import MomentField
from courses.models import Assignment
from courses.people.members import students_of

_NONE_IF_EMPTY = ("late_penalty_percent", "try_penalty_percent", "retries")


class AssignmentForm(forms.ModelForm[Assignment]):
    """Use it with the course's time zone active."""

    opens_at = MomentField(label="Opens")
    due_at = MomentField(label="Due")
    late_until = MomentField(
        label="Take late work until", required=False, help_text="Leave it empty to take none."
    )

    class Meta:
        model = Assignment
        fields = SETTINGS
        labels = {
            "late_penalty_percent": "Late penalty, %",
            "tries": "Tries for each step",
            "try_penalty_percent": "Penalty for each wrong try, %",
            "retries": "Retries with new numbers",
            "carried_percent": "Follow-through credit, %",
            "require_unit": "Require the unit to be typed",
            "final_answers_only": "Ask for final answers only",
            "feedback_release": "Show marks and feedback",
            "solution_release": "Show worked solutions",
        }
        help_texts = {
            "late_penalty_percent": "Off what is gained late. Points earned on time are kept.",
            "tries": "Leave it empty for no limit. An unreadable answer uses no try.",
            "try_penalty_percent": "Off that step’s points, when a later try earns them.",
            "retries": "How often a student may start a calculation again. The best one counts.",
            "carried_percent": "For a step that follows correctly from an earlier slip.",
            "require_unit": "No unit is shown beside a box, and a bare number is unreadable.",
            "final_answers_only": "The steps on the way are not shown. Design choices still are.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in _NONE_IF_EMPTY:
            self.fields[name].required = False
        if not self.instance.pk:
            now = timezone.localtime().replace(second=0, microsecond=0)
            due = (now + timedelta(weeks=1)).replace(hour=23, minute=59)
            self.initial |= {"opens_at": now, "due_at": due}  # type: ignore[operator]
        for name in FIXED_BY_PUBLISHING:
            self.fields[name].disabled = bool(self.instance.published_at)

    def clean(self) -> None:
        super().clean()
        self.cleaned_data |= {name: self.cleaned_data.get(name) or 0 for name in _NONE_IF_EMPTY}


class ExtensionForm(forms.Form):
    """Use it with the course's time zone active. Its cleaned data is what `grant` takes."""

    whom = forms.ChoiceField(label="Student or section")
    due_at = MomentField(label="New due date")
    late_until = MomentField(
        label="Take their late work until",
        required=False,
        help_text="If it is empty, any cut-off of the class’s holds for them too.",
    )
    reason = forms.CharField(max_length=200, required=False, help_text="Only staff see it.")
    holds_release = forms.BooleanField(
        label="Make the class wait for it",
        required=False,
        initial=True,
        help_text="Marks and solutions that come after the due date then come, for everyone, "
        "after this extension. Without it, a classmate could pass on a solution.",
    )

    def __init__(self, sent: Any, assignment: Assignment) -> None:
        super().__init__(sent)
        self.assignment = assignment
        sections = {f"section-{one.pk}": one for one in assignment.course.sections.all()}
        students = {f"student-{one.pk}": one for one in students_of(assignment.course)}
        self._whom = {**sections, **students}
        self.fields["whom"].choices = [  # type: ignore[attr-defined]
            ("", "Choose…"),
            *([("Sections", list(sections.items()))] if sections else []),
            ("Students", [(key, f"{one} ({one.username})") for key, one in students.items()]),
        ]

    def clean_whom(self) -> Any:
        return self._whom[self.cleaned_data["whom"]]

    def clean(self) -> None:
        if due_at := self.cleaned_data.get("due_at"):
            late_until = self.cleaned_data.get("late_until")
            for name, fault in faults_in_dates(self.assignment, due_at, late_until).items():
                self.add_error(name, fault)
