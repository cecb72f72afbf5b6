"""They only read what was sent. The rules are in `overriding` and `queries`."""

from typing import Any

from django import forms
from django.http import QueryDict

from courses.models import Course
from grading.gradebook.overriding import MOST_TEXT


class PointsField(forms.FloatField):
    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})
    takes_comma = False

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".") if value and self.takes_comma else value)


class PointsForm(forms.Form):
    points = PointsField(required=False)
    is_final = forms.BooleanField(
        label="Keep these points even if later work earns more", required=False
    )

    def __init__(self, sent: QueryDict | None, course: Course) -> None:
        super().__init__(sent)
        self.fields["points"].takes_comma = course.decimal_comma  # type: ignore[attr-defined]


class OverrideForm(PointsForm):
    reason = forms.CharField(
        widget=forms.Textarea({"rows": 3}),
        help_text=f"The student sees it with their marks. Up to {MOST_TEXT:,} characters.",
    )
    replaces = forms.CharField()

    def clean_points(self) -> float | None:
        points: float | None = self.cleaned_data["points"]
        if points is None and "withdraw" not in self.data:
            raise forms.ValidationError("Give the points.")
        return points

    def clean(self) -> None:
        if "withdraw" in self.data:
            self.cleaned_data["points"] = None


class MessageForm(PointsForm):
    text = forms.CharField(
        widget=forms.Textarea({"rows": 4}), help_text=f"Up to {MOST_TEXT:,} characters."
    )
    after = forms.IntegerField()
    replaces = forms.CharField(required=False)

    def message(self) -> dict[str, Any]:
        sent = dict(self.cleaned_data)
        override = {name: sent.pop(name) for name in ("points", "is_final", "replaces")}
        return sent | {"override": None if override["points"] is None else override}
