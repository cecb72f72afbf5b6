import re
from typing import Any

from django import forms
from django.contrib.auth.forms import UsernameField
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.validators import validate_email
from django.db.models import QuerySet
from django.http import QueryDict

from accounts.codes import LONGEST_CODE
from courses.models import Course, Membership, Role
from courses.models.people import MOST_TIME_FACTOR
from courses.people.invitations import MOST_AT_ONCE, MOST_DAYS, USUAL_DAYS
from courses.people.members import people_of

_NO_SECTION = "none"


class SectionChoiceForm(forms.Form):
    section_label, no_section = "Section", "No section"

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["section"] = forms.ModelChoiceField(
            course.sections.all(),
            required=False,
            label=self.section_label,
            empty_label=self.no_section,
            widget=None if course.sections.exists() else forms.HiddenInput,
        )
        self.order_fields(self.field_order)


class PlaceForm(SectionChoiceForm):
    role = forms.ChoiceField(choices=Role.choices)
    student_id = forms.CharField(label="Student ID", max_length=64, required=False)

    field_order = ["username", "name", "email", "role", "section", "student_id"]


class NamedPlaceForm(PlaceForm):
    name = forms.CharField(max_length=200)
    email = forms.EmailField(max_length=254, required=False, help_text="Optional.")


class MemberForm(PlaceForm):
    time_factor = forms.FloatField(
        label="Time factor in exams",
        required=False,
        min_value=1,
        max_value=MOST_TIME_FACTOR,
        help_text="1.25 gives a quarter more time in every exam of this course, and keeps its "
        "window open that much longer. Only instructors see it.",
    )

    def clean_time_factor(self) -> float:
        if "time_factor" not in self.data:
            return float(self.initial["time_factor"])
        return float(self.cleaned_data["time_factor"] or 1)


class UnclaimedMemberForm(MemberForm, NamedPlaceForm):
    pass


class PersonForm(NamedPlaceForm):
    username = UsernameField(max_length=150, validators=[UnicodeUsernameValidator()])
    name = forms.CharField(max_length=200, required=False, help_text="Needed for a new account.")
    is_recognised = forms.BooleanField(
        label="I know that this account is theirs", required=False, widget=forms.HiddenInput
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs["autocomplete"] = "off"


class JoinCodeForm(SectionChoiceForm):
    section_label, no_section = "New code for", "Whole course"


class MoveForm(SectionChoiceForm):
    section_label = "Move those ticked to"

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(course, *args, auto_id="move_%s", **kwargs)
        self.people = course.memberships.all()
        # A field of models would pass any number on to the database, however large.
        self.fields["members"] = forms.MultipleChoiceField(
            choices=lambda: [(person.pk, "") for person in self.people],
            error_messages={"required": "Tick the people to move."},
        )

    def clean_members(self) -> list[Membership]:
        ticked = set(self.cleaned_data["members"])
        return [person for person in self.people if str(person.pk) in ticked]


class FinderForm(forms.Form):
    q = forms.CharField(
        label="Name, email or ID", required=False, max_length=200, widget=forms.SearchInput
    )
    role = forms.ChoiceField(choices=[("", "Any"), *Role.choices], required=False)

    def __init__(self, course: Course, asked: QueryDict) -> None:
        super().__init__(asked, auto_id="find_%s")
        self.course = course
        if sections := list(course.sections.values_list("pk", "name")):
            choices = [("", "Any"), *sections, (_NO_SECTION, "In no section")]
            self.fields["section"] = forms.ChoiceField(choices=choices, required=False)

    def found(self) -> QuerySet[Membership]:
        if not self.is_valid():
            return people_of(self.course).none()
        people = people_of(self.course, self.cleaned_data["q"])
        if role := self.cleaned_data["role"]:
            people = people.filter(role=role)
        if section := self.cleaned_data.get("section"):
            people = people.filter(section=None if section == _NO_SECTION else section)
        return people


class SectionForm(forms.Form):
    name = forms.CharField(max_length=100)


class InvitationForm(SectionChoiceForm):
    emails = forms.CharField(
        label="Email addresses",
        required=False,
        widget=forms.Textarea({"rows": 3}),
        help_text="One a line, or between commas. Leave it empty for a single link to pass on.",
    )
    role = forms.ChoiceField(choices=Role.choices)
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=MOST_DAYS, initial=USUAL_DAYS
    )

    field_order = ["emails", "role", "section", "days"]

    def clean_emails(self) -> list[str]:
        emails: list[str] = []
        for part in re.split(r"[,;\n]", re.sub(r'"[^"]*"', "", self.cleaned_data["emails"])):
            # Mail programs copy an address as `Name <address>` or `"Last, First" <address>`.
            emails += re.findall(r"<([^<>]+)>", part) or part.split()
        if len(emails) > MOST_AT_ONCE:
            raise forms.ValidationError(
                f"Invite at most {MOST_AT_ONCE} at once. For a whole class, import its list."
            )
        if faults := [email for email in emails if not _is_email(email)]:
            raise forms.ValidationError(f"“{faults[0][:80]}” is not an email address.")
        return emails


def _is_email(text: str) -> bool:
    try:
        validate_email(text)
    except forms.ValidationError:
        return False
    return len(text) <= 254


class CodeForm(forms.Form):
    code = forms.CharField(
        max_length=LONGEST_CODE,
        widget=forms.TextInput(
            {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}
        ),
        help_text="A join code or a sign-in code from your instructor.",
    )


class ResetForm(forms.Form):
    email = forms.EmailField(max_length=254, widget=forms.EmailInput({"autocomplete": "email"}))
