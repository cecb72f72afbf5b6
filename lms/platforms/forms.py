from typing import Any

from django import forms

from lms.models import Platform
from lms.platforms.registering import FIELDS


class LinesField(forms.CharField):
    widget = forms.Textarea({"rows": 2})

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]


_FIELDS = forms.fields_for_model(
    Platform,
    FIELDS,
    labels={"is_on": "Take launches from it, and send it grades"},
    help_texts={
        "name": "What its users call it, such as Moodle.",
        "issuer": "Exactly as the platform gives it. Moodle calls it the platform ID.",
        "login_url": "Its OpenID Connect authentication, or authorisation, endpoint.",
        "token_url": "Its OAuth 2 access token endpoint.",
        "key_set_url": "Its public keys, as JWKS.",
        "token_audience": "Only if the platform gives one, as Brightspace does.",
    },
)
_FIELDS["deployment_ids"] = LinesField(
    label="Deployment IDs",
    required=False,
    help_text="One on each line. You can add them later: a launch that is refused shows its own.",
)


class PlatformForm(forms.BaseForm):
    base_fields = _FIELDS
