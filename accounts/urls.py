from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.api.first_run import FirstAdministrator
from accounts.api.tokens import CurrentToken, Tokens
from accounts.views.first_run import first_administrator
from accounts.views.signing_in import ChangePassword, SignIn

pages = [
    path("first-run/", first_administrator, name="first-run"),
    path("sign-in/", SignIn.as_view(), name="sign-in"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("password/", ChangePassword.as_view(), name="change-password"),
]
api = [
    path("first-run/", FirstAdministrator.as_view(), name="api-first-run"),
    path("tokens/", Tokens.as_view(), name="api-tokens"),
    path("tokens/current/", CurrentToken.as_view(), name="api-current-token"),
]
