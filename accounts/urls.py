from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.api.administration import AccountLinks, Accounts, OneAccount
from accounts.api.first_run import FirstAdministrator
from accounts.api.own import OwnAccount, OwnPassword
from accounts.api.tokens import CurrentToken, OwnToken, OwnTokens, Tokens
from accounts.views import administration
from accounts.views.first_run import first_administrator
from accounts.views.own import own_account
from accounts.views.signing_in import ChangePassword, SignIn
from accounts.views.tokens import new_token, revoke_token

pages = [
    path("first-run/", first_administrator, name="first-run"),
    path("sign-in/", SignIn.as_view(), name="sign-in"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("password/", ChangePassword.as_view(), name="change-password"),
    path("account/", own_account, name="own-account"),
    path("account/tokens/new/", new_token, name="new-token"),
    path("account/tokens/<int:token_id>/revoke/", revoke_token, name="revoke-token"),
    path("accounts/", administration.all_accounts, name="accounts"),
    path("accounts/new/", administration.new_account, name="new-account"),
    path("accounts/<int:user_id>/", administration.one_account, name="account"),
    path("accounts/<int:user_id>/link/", administration.account_link, name="account-link"),
]
api = [
    path("first-run/", FirstAdministrator.as_view(), name="api-first-run"),
    path("tokens/", Tokens.as_view(), name="api-tokens"),
    path("tokens/current/", CurrentToken.as_view(), name="api-current-token"),
    path("account/", OwnAccount.as_view(), name="api-own-account"),
    path("account/password/", OwnPassword.as_view(), name="api-own-password"),
    path("account/tokens/", OwnTokens.as_view(), name="api-own-tokens"),
    path("account/tokens/<int:token_id>/", OwnToken.as_view(), name="api-own-token"),
    path("accounts/", Accounts.as_view(), name="api-accounts"),
    path("accounts/<int:user_id>/", OneAccount.as_view(), name="api-account"),
    path("accounts/<int:user_id>/links/", AccountLinks.as_view(), name="api-account-links"),
]
