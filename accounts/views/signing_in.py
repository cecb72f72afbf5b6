from typing import Any

from django.contrib.auth import forms, views
from django.contrib.messages.views import SuccessMessageMixin
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse_lazy

from accounts import first_run
from accounts.guessing import is_current_password
from accounts.limits import TooOften
from accounts.middleware import delayed
from accounts.models import User
from accounts.vouching import remember_browser


class SignInForm(forms.AuthenticationForm):
    error_messages = {
        **forms.AuthenticationForm.error_messages,
        "invalid_login": "The username or the password is wrong.",
    }

    delay: TooOften | None = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = "Username or email"

    def clean(self) -> dict[str, Any]:
        try:
            return super().clean()
        except TooOften as refusal:
            self.delay = refusal
            raise ValidationError(str(refusal), refusal.code) from None


class SignIn(views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if first_run.is_waiting() and not User.objects.exists():
            return redirect("first-run")
        return super().get(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        return remember_browser(self.request, super().form_valid(form))

    def form_invalid(self, form: Any) -> HttpResponse:
        page = super().form_invalid(form)
        return delayed(page, form.delay) if form.delay else page


class ChangePasswordForm(forms.PasswordChangeForm):
    def clean_old_password(self) -> str:
        password: str = self.cleaned_data["old_password"]
        if not is_current_password(self.user, password):
            raise ValidationError(self.error_messages["password_incorrect"], "password_incorrect")
        return password


class ChangePassword(SuccessMessageMixin[Any], views.PasswordChangeView):
    form_class = ChangePasswordForm
    template_name = "accounts/change_password.html"
    success_url = reverse_lazy("home")
    success_message = "Your password is changed."
