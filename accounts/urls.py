from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts import views
from accounts.api import CurrentToken, Tokens

pages = [
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("password/", views.ChangePassword.as_view(), name="change-password"),
]
api = [
    path("tokens/", Tokens.as_view(), name="api-tokens"),
    path("tokens/current/", CurrentToken.as_view(), name="api-current-token"),
]
