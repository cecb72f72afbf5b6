from typing import Any

from django import forms

from courses import access
from courses.models import Membership
from grading.exports.export import Export, export_of
from grading.exports.layouts import LAYOUTS


class ExportForm(forms.Form):
    """The page and the API both take their query through this."""

    layout = forms.ChoiceField(
        label="Export for",
        choices=[(kind, layout.label) for kind, layout in LAYOUTS.items()],
        initial="xlsx",
        widget=forms.RadioSelect,
    )
    assignment = forms.TypedMultipleChoiceField(
        label="Assignments",
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Tick none to have them all.",
    )

    def __init__(self, member: Membership, query: Any) -> None:
        super().__init__(query or None)
        self.course = member.course
        self.published = list(access.assignments_for(member).exclude(published_at=None))
        self.fields["assignment"].choices = [(one.pk, one.title) for one in self.published]  # type: ignore[attr-defined]
        for one in self.published:
            heading = forms.CharField(label=one.title, max_length=300, required=False)
            self.fields[f"heading_{one.pk}"] = heading

    def headings(self) -> list[forms.BoundField]:
        return [self[f"heading_{one.pk}"] for one in self.published]

    def export(self) -> Export:
        said = self.cleaned_data
        ticked = [one for one in self.published if one.pk in said["assignment"]]
        chosen = ticked or self.published
        headings = {one.pk: said[f"heading_{one.pk}"] for one in chosen}
        return export_of(self.course, said["layout"], chosen, headings, are_named=bool(ticked))
