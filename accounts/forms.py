from typing import Any

from django import forms
from django.contrib.auth.forms import UsernameField
from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.validators import UnicodeUsernameValidator

from accounts.passwords import LONGEST_PASSWORD


def password_field(label: str, autocomplete: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(
        label=label, max_length=LONGEST_PASSWORD, strip=False, widget=widget, **options
    )


class NewPasswordForm(forms.Form):
    password = password_field(
        "Password",
        "new-password",
        validators=[validate_password],
        help_text="At least 8 characters, and not a common one.",
    )
    again = password_field("Type it again", "new-password")

    def clean(self) -> None:
        again = self.cleaned_data.pop("again", None)
        if again and again != self.cleaned_data.get("password", again):
            self.add_error("again", "The two passwords differ.")


class AccountForm(forms.Form):
    name = forms.CharField(label="Full name", max_length=200)
    username = UsernameField(max_length=150, validators=[UnicodeUsernameValidator()])
    email = forms.EmailField(max_length=254, required=False, help_text="Optional.")


class NewAccountForm(NewPasswordForm, AccountForm):
    pass


class ColleagueForm(AccountForm):
    starts_courses = forms.BooleanField(label="May start courses", required=False, initial=True)


class DetailsForm(forms.Form):
    name = AccountForm.base_fields["name"]
    email = forms.EmailField(max_length=254, required=False)


class OwnAccountForm(DetailsForm):
    current_password = password_field(
        "Current password",
        "current-password",
        required=False,
        help_text="Needed only to change your email.",
    )


class RightsForm(DetailsForm):
    starts_courses = forms.BooleanField(
        label="May start courses",
        required=False,
        help_text="An instructor of any course already may.",
    )
    is_superuser = forms.BooleanField(
        label="Administrator",
        required=False,
        help_text="Can change every account, and get into any of them.",
    )
    is_active = forms.BooleanField(
        label="Active",
        required=False,
        help_text="Untick to stop them signing in. Their work is kept.",
    )
