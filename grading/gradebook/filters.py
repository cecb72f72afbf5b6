"""Narrowing a course to some of its students and assignments, for pages and the API alike."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.db.models import Q, QuerySet

from courses.access import assignments_for
from courses.models import Assignment, Membership
from courses.people.members import students_of
from grading.gradebook.rows import class_of

_SEARCHED = ("user__name", "user__username", "user__email", "student_id")


class Filter(forms.Form):
    """If it is not valid, it lets nothing through."""

    q = forms.CharField(
        label="Name, username or ID",
        required=False,
        max_length=100,
        widget=forms.TextInput({"type": "search"}),
    )

    def __init__(self, member: Membership, sent: Mapping[str, Any]) -> None:
        super().__init__(sent)
        self.member = member
        self.published = assignments_for(member).exclude(published_at=None)
        self.fields["section"] = forms.ModelChoiceField(
            member.course.sections.all(), required=False, empty_label="All sections"
        )
        self.fields["assignment"] = forms.ModelChoiceField(
            self.published.prefetch_related(None), required=False, empty_label="All assignments"
        )
        self.fields["student"] = forms.ModelChoiceField(students_of(member.course), required=False)

    def members(self) -> QuerySet[Membership]:
        members = class_of(self.member.course)
        if not self.is_valid():
            return members.none()
        if section := self.cleaned_data["section"]:
            members = members.filter(section=section)
        if student := self.cleaned_data["student"]:
            members = members.filter(user=student)
        for word in self.cleaned_data["q"].split():
            anywhere = [(f"{field}__icontains", word) for field in _SEARCHED]
            members = members.filter(Q(*anywhere, _connector=Q.OR))
        return members

    def assignments(self) -> QuerySet[Assignment]:
        chosen = self.cleaned_data["assignment"] if self.is_valid() else None
        return self.published.filter(pk=chosen.pk) if chosen else self.published

    def sets_on_record(self) -> dict[str, Any]:
        """Unless some students are picked out, those who have left the class are included."""
        is_anyone = self.is_valid() and set(self.changed_data) <= {"assignment"}
        return {"assignment__in": self.assignments().values("pk")} if is_anyone else self.sets()

    def sets(self, path: str = "") -> dict[str, Any]:
        """As a filter on problem sets, or on rows that reach theirs by `path`."""
        return {
            f"{path}assignment__in": self.assignments().values("pk"),
            f"{path}student__in": self.members().values("user"),
        }
