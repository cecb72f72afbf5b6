from datetime import timedelta
from typing import Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS
from django.utils import timezone

from courses.assignments.clocks import TO_CONFIRM
from courses.assignments.extensions import faults_in_dates
from courses.assignments.saving import EXAM_ONLY, FIXED_BY_PUBLISHING, HOMEWORK_ONLY, SETTINGS
from courses.forms import MomentField
from courses.models import Assignment, Kind
from courses.models.assignments import MOST_MINUTES
from courses.people.members import students_of

_NONE_IF_EMPTY = ("late_penalty_percent", "try_penalty_percent", "retries")
_LABELS = {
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
_HELP = {
    "late_penalty_percent": "Off what is gained late. Points earned on time are kept.",
    "tries": "Leave it empty for no limit. An unreadable answer uses no try.",
    "try_penalty_percent": "Off that step’s points, when a later try earns them.",
    "retries": "How often a student may start a calculation again. The best one counts.",
    "carried_percent": "For a step that follows correctly from an earlier slip.",
    "require_unit": "No unit is shown beside a box, and a bare number is unreadable.",
    "final_answers_only": "The steps on the way are not shown. Design choices still are.",
    "access_code": "Optional. Students need it to start, so give it out in the hall.",
}


class _SettingsForm(forms.ModelForm[Assignment]):
    """Use it with the course's time zone active."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            field.disabled = name in FIXED_BY_PUBLISHING and bool(self.instance.published_at)
            if isinstance(field, MomentField):
                field.stored = getattr(self.instance, name)


class AssignmentForm(_SettingsForm):
    opens_at = MomentField(label="Opens")
    due_at = MomentField(label="Due")
    late_until = MomentField(
        label="Take late work until", required=False, help_text="Leave it empty to take none."
    )

    class Meta:
        model = Assignment
        fields = [name for name in SETTINGS if name not in ("kind", *EXAM_ONLY)]
        labels, help_texts = _LABELS, _HELP

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in _NONE_IF_EMPTY:
            self.fields[name].required = False
        if not self.instance.pk:
            now = timezone.localtime().replace(second=0, microsecond=0)
            due = (now + timedelta(weeks=1)).replace(hour=23, minute=59)
            self.initial |= {"opens_at": now, "due_at": due}  # type: ignore[operator]

    def clean(self) -> None:
        super().clean()
        self.cleaned_data |= {name: self.cleaned_data.get(name) or 0 for name in _NONE_IF_EMPTY}


class ExamForm(_SettingsForm):
    kind = forms.ChoiceField(
        label="Students sit it",
        choices=[(Kind.ONLINE_EXAM, "Online"), (Kind.PAPER_EXAM, "On paper")],
        widget=forms.RadioSelect,
    )
    opens_at = MomentField(label="Window opens")
    due_at = MomentField(label="Window closes")
    duration_minutes = forms.IntegerField(
        label="Duration, minutes",
        min_value=1,
        max_value=MOST_MINUTES,
        help_text="It must fit in the window.",
    )
    confirm = forms.BooleanField(label="Do it anyway", required=False)

    class Meta:
        model = Assignment
        fields = [name for name in SETTINGS if name not in HOMEWORK_ONLY]
        labels, help_texts = _LABELS, _HELP
        widgets = {"access_code": forms.TextInput({"autocomplete": "off", "spellcheck": "false"})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.pk:
            # Not now, or publishing a draft with its dates untouched would start the exam.
            opens = (timezone.localtime() + timedelta(days=1)).replace(hour=9, minute=0)
            times = {"opens_at": opens, "due_at": opens.replace(hour=11), "duration_minutes": 90}
            self.initial |= times  # type: ignore[operator]

    def clean(self) -> None:
        super().clean()
        if self.cleaned_data.get("kind") == Kind.PAPER_EXAM:
            self.cleaned_data["access_code"] = ""  # Its box is hidden.

    @property
    def asks_to_confirm(self) -> bool:
        return any(self.has_error(NON_FIELD_ERRORS, code) for code in TO_CONFIRM)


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
        if assignment.is_exam:
            del self.fields["late_until"], self.fields["holds_release"]
            self.fields["due_at"].label = "Their window closes"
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
