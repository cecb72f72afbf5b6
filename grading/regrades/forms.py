"""It only reads what was sent. The rules are in `keys` and `fitting`."""

from typing import Any

from django import forms
from django.http import QueryDict

from accounts.models import User
from courses.models import AssignmentItem
from grading.regrades.keys import Change, steps_of, version_text, versions_to_move_to
from problems.models import ProblemVersion
from problems.rendering import Prose, Variant
from solver.notation import Notation
from solver.variants import draw


class VersionField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: ProblemVersion) -> str:
        text = version_text(obj)
        return text[0].upper() + text[1:] + (f": {obj.note}" if obj.note else "")


class ChangeForm(forms.Form):
    void_problem = forms.BooleanField(label="Void the whole problem", required=False)
    never_lower = forms.BooleanField(
        label="Never lower a score",
        required=False,
        help_text="Anyone who would lose points keeps them, and is told so.",
    )

    def __init__(self, sent: QueryDict | None, item: AssignmentItem, user: User) -> None:
        super().__init__(sent)
        self.item, self.steps = item, steps_of(item)
        self.takes_comma = item.assignment.course.decimal_comma
        self.fields["version"] = VersionField(
            versions_to_move_to(user, item),
            label="Corrected version",
            empty_label="Keep the present version",
            required=False,
        )
        self.fields["undo"] = forms.ModelChoiceField(item.regrades.all(), required=False)
        for step in self.steps:
            self.fields[f"void-{step.name}"] = forms.BooleanField(required=False)
            self.fields[f"tolerance-{step.name}"] = forms.CharField(
                required=False, max_length=20, widget=forms.TextInput({"autocomplete": "off"})
            )

    def step_rows(self) -> list[tuple[Any, ...]]:
        problem = self.item.definition
        sample = Variant(problem, draw(problem, 1), Notation(self.takes_comma), 1)
        return [
            (
                step,
                Prose(problem.asked[step.name].ask or "", sample),
                self[f"tolerance-{step.name}"],
                self[f"void-{step.name}"],
            )
            for step in self.steps
        ]

    def change(self) -> Change:
        said, names = self.cleaned_data, [step.name for step in self.steps]
        return Change(
            tolerances={
                name: text.replace(",", ".") if self.takes_comma else text
                for name in names
                if (text := said[f"tolerance-{name}"])
            },
            void_steps=[name for name in names if said[f"void-{name}"]],
            **{name: said[name] for name in ("version", "void_problem", "undo", "never_lower")},
        )
