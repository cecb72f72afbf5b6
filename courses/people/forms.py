from django import forms
from django.contrib.auth.forms import UsernameField
from django.contrib.auth.validators import UnicodeUsernameValidator

from courses.models import Role


class PersonForm(forms.Form):
    username = UsernameField(max_length=150, validators=[UnicodeUsernameValidator()])
    name = forms.CharField(max_length=200, required=False, help_text="Needed for a new account.")
    email = forms.EmailField(max_length=254, required=False, help_text="Optional.")
    role = forms.ChoiceField(choices=Role.choices)
