from typing import Any

from django import forms
from django.utils.html import format_html

from courses.forms import CourseForm
from courses.models import Assignment, Course
from lms.launching.deep_links import Choosing
from lms.launching.messages import WHOLE_COURSE


class NewCourseForm(CourseForm):
    practice_chapters = None  # type: ignore[assignment]

    class Meta(CourseForm.Meta):
        fields = ["title", "time_zone"]


class OwnCourseForm(forms.Form):
    course = forms.ModelChoiceField(Course.objects.none(), widget=forms.RadioSelect)

    def __init__(self, data: Any, courses: Any) -> None:
        super().__init__(data)
        self.fields["course"].queryset = courses  # type: ignore[attr-defined]


class ContentForm(forms.Form):
    def __init__(self, data: Any, choosing: Choosing) -> None:
        super().__init__(data)
        course = choosing.course
        found = course.assignments.prefetch_related("items__pool") if course else []
        self._offered: dict[str, Assignment | None] = {str(one.pk): one for one in found}
        self._offered[WHOLE_COURSE] = None
        options: dict[str, Any] = {
            "label": "Link to",
            "choices": [(key, _label(one)) for key, one in self._offered.items()],
            "initial": None if found else WHOLE_COURSE,
            "error_messages": {
                "required": "Choose what to link to.",
                "invalid_choice": "That assignment is no longer in the course.",
            },
        }
        self.fields["content"] = (
            forms.MultipleChoiceField(widget=forms.CheckboxSelectMultiple, **options)
            if choosing.asked.accept_multiple
            else forms.ChoiceField(widget=forms.RadioSelect, **options)
        )

    @property
    def chosen(self) -> list[Assignment | None]:
        keys = self.cleaned_data["content"]
        picked = [keys] if isinstance(keys, str) else keys
        return [one for key, one in self._offered.items() if key in picked]


def _label(assignment: Assignment | None) -> str:
    if assignment is None:
        return "The whole course, with no grade"
    draft = "" if assignment.published_at else ", not yet published"
    about = f"{assignment.get_kind_display()}, out of {assignment.out_of:g}{draft}"
    return format_html('<span>{}<br><span class="help">{}</span></span>', assignment.title, about)
