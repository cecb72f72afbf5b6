from collections.abc import Iterator

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models.functions import Lower, Upper
from django.utils import timezone

from accounts.codes import digest_of, new_code

STAND_IN = "(erased account)"
"""The username that takes over what erased people did as staff. Nobody could register it."""


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username__iexact=username)

    def create_user(self, username: str, password: str | None = None, **fields: object) -> "User":
        user = self.model(username=self.model.normalize_username(username), **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, username: str, password: str | None, **fields: object) -> "User":
        return self.create_user(username, password, is_superuser=True, **fields)


class User(AbstractBaseUser):
    """What a person may do comes from their role in each course."""

    username = models.CharField(
        max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    name = models.CharField(max_length=200, blank=True)
    email = models.EmailField(blank=True)
    is_active = models.BooleanField(default=True)
    is_superuser = models.BooleanField("administrator", default=False)
    starts_courses = models.BooleanField(default=False)
    """An administrator has let them, though they may teach none yet."""
    chose_username = models.BooleanField(default=False)
    """They typed it themselves, so it is no evidence of who they are. Staff's word is."""
    chose_email = models.BooleanField(default=False)
    """Likewise, until they use a link that was mailed to it."""
    times_deactivated = models.PositiveIntegerField(default=0)
    """Part of what a session must match, so that reactivating revives none."""
    created_at = models.DateTimeField(auto_now_add=True)

    objects = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["email"]

    class Meta:
        constraints = [models.UniqueConstraint(Lower("username"), name="username_in_any_case")]
        indexes = [
            models.Index(Upper("username"), name="username_to_sign_in"),
            models.Index(Upper("email"), name="email_to_sign_in"),
        ]

    def __str__(self) -> str:
        return self.name or self.username

    def get_session_auth_hash(self) -> str:
        return self._since_deactivation(super().get_session_auth_hash())

    def get_session_auth_fallback_hash(self) -> Iterator[str]:
        return map(self._since_deactivation, super().get_session_auth_fallback_hash())

    def _since_deactivation(self, digest: str) -> str:
        return f"{digest} {self.times_deactivated}" if self.times_deactivated else digest

    @property
    def is_unclaimed(self) -> bool:
        """Made for someone who has not yet come in."""
        return not self.has_usable_password() and self.last_login is None

    @property
    def relies_on_platform(self) -> bool:
        """A learning platform signs them in, and they have no password."""
        return not self.has_usable_password() and self.identities.exists()


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="api_tokens")
    name = models.CharField(max_length=100, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    """The token itself is shown once, and never stored."""
    password_hash_digest = models.CharField(max_length=64)
    """Ties the token to a password, as Django does a session, so that a new one ends it."""
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name or "Unnamed token"


class OneTimeCode(models.Model):
    """A secret that is shown or mailed once, and never stored. Using it deletes the row."""

    digest = models.CharField(max_length=64, unique=True)
    issued_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    expires_at = models.DateTimeField()
    mailed_at = models.DateTimeField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)

    code = ""
    """Known only to the object that drew it."""

    class Meta:
        abstract = True

    def draw_code(self) -> None:
        self.code = new_code(groups=4)
        self.digest = digest_of(self.code)

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class SignInLink(OneTimeCode):
    """Lets its holder choose the account's password. With no `issued_by`, it went by mail."""

    user = models.ForeignKey(User, models.CASCADE, related_name="sign_in_links")
    account_digest = models.CharField(max_length=64)
    """Ties it to a password and an email, so that a change to either ends it."""

    def __str__(self) -> str:
        return f"Sign-in link of {self.user}"


class FirstRun(models.Model):
    """The secret that makes the first administrator."""

    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return "First run"


class Tally(models.Model):
    """How much of a rate limit someone has used. See `accounts.limits`."""

    digest = models.CharField(max_length=64, unique=True)
    clear_at = models.BigIntegerField(db_index=True)
    """When they have all their turns again, in milliseconds since 1970."""

    def __str__(self) -> str:
        return f"Tally {self.digest}"
