from django.db import models

from lms.outgoing import LONGEST_URL, validate_address


def _address(label: str) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=LONGEST_URL, validators=[validate_address])


class Platform(models.Model):
    """A learning platform on which Pitchline is registered as an LTI 1.3 tool."""

    name = models.CharField(max_length=100)
    issuer = models.CharField(max_length=255)
    client_id = models.CharField("client ID", max_length=255)
    deployment_ids = models.JSONField("deployment IDs", default=list, blank=True)
    login_url = _address("login URL")
    token_url = _address("token URL")
    key_set_url = _address("key set URL")
    token_audience = models.CharField(max_length=255, blank=True)
    """If it is empty, the token URL is the audience."""
    is_on = models.BooleanField(default=True)
    keys = models.JSONField(default=list, editable=False)
    """Its public keys, as they were at `keys_fetched_at`."""
    keys_fetched_at = models.DateTimeField(null=True, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name", "pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["issuer", "client_id"],
                name="one_platform_a_client",
                violation_error_message="This issuer and client ID are registered already.",
            )
        ]

    def __str__(self) -> str:
        return self.name


class ToolKey(models.Model):
    """A key with which this site signs what it sends to platforms. The newest is in use."""

    kid = models.CharField(max_length=64, unique=True)
    private_pem = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)
    retired_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Key {self.kid}"


class Launch(models.Model):
    """Spends a login's nonce, and holds what the platform said until the browser comes for it."""

    nonce = models.CharField(max_length=64, unique=True)
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    ticket_digest = models.CharField(max_length=64, db_index=True)
    """Emptied, with `message`, once it has been used."""
    message = models.JSONField(default=dict)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"Launch {self.nonce}"
