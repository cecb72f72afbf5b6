"""Gives a row to each table that has none, and stores the values that are easiest to spoil."""

from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from uuid import UUID

import django

TEXT = "Zoë 🔩 \\u0000 \\N '%s' \t\r\n\u2028 "
MOMENT = datetime(2026, 3, 29, 1, 30, 59, 999_999, UTC)
JSON = {"zz": [0.1, 1.0, 2**63, None, TEXT], "a": {"": False}}
_BY_KIND = {
    "BinaryField": bytes(range(256)) * 300,
    "BooleanField": True,
    "DateField": date(2026, 2, 28),
    "DateTimeField": MOMENT,
    "DecimalField": Decimal("0.1"),
    "DurationField": timedelta(days=1, microseconds=1),
    "FloatField": 0.1 + 0.2,
    "GenericIPAddressField": "127.0.0.1",
    "JSONField": JSON,
    "TextField": TEXT,
    "UUIDField": UUID(int=7),
}


def any_value(field):
    if field.is_relation:
        return field.related_model._base_manager.order_by("pk").last() or any_row(
            field.related_model
        )
    if field.choices:
        return field.choices[0][0]
    if field.max_length and field.get_internal_type() not in _BY_KIND:
        return TEXT[: field.max_length]
    return _BY_KIND.get(field.get_internal_type(), 1)


def any_row(model):
    from django.db import IntegrityError, transaction

    fields = [field for field in model._meta.concrete_fields if field is not model._meta.auto_field]
    needed = [field for field in fields if not field.null and not field.has_default()]
    # A table's own rules may ask for one of the columns that can be empty.
    for extra in ([], *([field] for field in fields if field.null)):
        try:
            with transaction.atomic():
                values = {field.name: any_value(field) for field in needed + extra}
                return model._base_manager.bulk_create([model(**values)])[0]
        except IntegrityError:
            continue
    return None


def fill():
    django.setup()
    from django.apps import apps
    from django.core.management import call_command
    from django.db.models import JSONField, Value

    from accounts.models import User
    from authoring.models import BankImport, ImportedFile
    from courses.models import Course
    from grading.models import Attempt
    from problems.models import ProblemVersion

    call_command("migrate", verbosity=0, skip_checks=True)
    course, user = Course.objects.create(title=TEXT), User.objects.create(username="filler")
    version = ProblemVersion.objects.first()
    for seed, points in ((2**63 - 1, 5e-324), (2**53 + 1, 1.7976931348623157e308), (0, 1 / 3)):
        Attempt.objects.bulk_create(
            [
                Attempt(
                    course=course,
                    student=user,
                    version=version,
                    seed=seed,
                    givens=JSON,
                    decimal_comma=False,
                    points=points,
                )
            ]
        )
    upload = BankImport.objects.create(user=user, name="nulls")
    for record in (None, Value(None, JSONField()), "null", 1, JSON):
        ImportedFile.objects.create(upload=upload, record=record)
    for model in apps.get_models(include_auto_created=True):
        if not model._base_manager.exists():
            any_row(model)
    Course.objects.create(title="Deleted, and its id is not to be used again").delete()


if __name__ == "__main__":
    fill()
