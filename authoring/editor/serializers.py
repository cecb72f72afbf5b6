from base64 import b64decode
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grading.boxes import MOST_SAVED

_KEY = {"oneOf": [{"type": "string"}, {"type": "integer"}]}


def _text(told: str, **options: Any) -> serializers.CharField:
    return serializers.CharField(trim_whitespace=False, allow_blank=True, help_text=told, **options)


@extend_schema_field({"type": "array", "items": _KEY})
class PathField(serializers.ReadOnlyField):
    """Keys and list indexes, such as `["steps", "v", "unit"]`."""


class _WithFields(serializers.Serializer[Any]):
    # A serializer has an attribute called `fields`, so that one cannot be declared.
    is_reply = False

    def get_fields(self) -> dict[str, Any]:
        told = "The problem file as JSON. The order of its keys counts."
        field = serializers.DictField(
            required=self.is_reply, allow_null=True, default=serializers.empty, help_text=told
        )
        return {**super().get_fields(), "fields": field}


class DraftTextSerializer(serializers.Serializer[Any]):
    source = _text("YAML. By default, the saved draft's.", required=False)  # type: ignore[assignment]


class DraftEditSerializer(_WithFields, DraftTextSerializer):
    """`fields` are written into `source`, whose comments and layout stay."""


class DraftSaveSerializer(DraftEditSerializer):
    revision = serializers.IntegerField(help_text="The revision that was edited.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "source" not in attrs and attrs.get("fields") is None:
            raise serializers.ValidationError({"source": "Send this, or `fields`."})
        return attrs


class SavedDraftSerializer(serializers.Serializer[Any]):
    source = _text("YAML.")  # type: ignore[assignment]
    revision = serializers.IntegerField()
    saved_by = serializers.CharField(allow_null=True)
    saved_at = serializers.DateTimeField()


class DraftViewsSerializer(_WithFields):
    is_reply = True

    source = _text("YAML.")  # type: ignore[assignment]
    unreadable = serializers.CharField(allow_null=True, help_text="Why `fields` is null.")


class WholeDraftSerializer(DraftViewsSerializer, SavedDraftSerializer):
    pass


class DraftToCompareSerializer(DraftEditSerializer):
    edited_from = _text("The text that both were edited from.", required=False)


class DifferingLineSerializer(serializers.Serializer[Any]):
    change = serializers.CharField()
    before = serializers.CharField()
    changed = serializers.CharField()
    after = serializers.CharField()


class DraftComparisonSerializer(serializers.Serializer[Any]):
    mine = _text("What was sent, as YAML.")
    theirs = SavedDraftSerializer()
    is_own = serializers.BooleanField(help_text="Whether you saved `theirs` yourself.")
    difference = DifferingLineSerializer(many=True, help_text="From theirs to mine.")
    combined = _text("Both sets of changes, unless they touch the same lines.", allow_null=True)


class DraftFindingSerializer(serializers.Serializer[Any]):
    message = serializers.CharField()
    is_fault = serializers.BooleanField(help_text="Otherwise it is a warning.")
    line = serializers.IntegerField()
    path = PathField()
    part = serializers.CharField(help_text="Such as `step v`, or empty.")


class DraftReportSerializer(serializers.Serializer[Any]):
    passes = serializers.BooleanField()
    findings = DraftFindingSerializer(many=True)


class DraftVariantSerializer(DraftTextSerializer):
    seed = serializers.IntegerField(min_value=0, max_value=10**9, default=1)


class TypesetFormulaSerializer(serializers.Serializer[Any]):
    path = PathField()
    mathml = serializers.CharField()


class SampleVariantSerializer(serializers.Serializer[Any]):
    seed = serializers.IntegerField()
    values = serializers.DictField(help_text="Each given and worked step, by name.")


class DraftPreviewSerializer(serializers.Serializer[Any]):
    formulas = TypesetFormulaSerializer(many=True)
    unsound = serializers.CharField(allow_null=True, help_text="Why no variant can be shown.")
    variants = SampleVariantSerializer(many=True)
    html = serializers.DictField(
        child=serializers.CharField(),
        allow_null=True,
        help_text="`brief`, `steps` and `solution` for the seed, and the table of `variants`.",
    )


class DraftAnswersSerializer(DraftVariantSerializer):
    answers = serializers.DictField(
        child=_text("As a student types it.", max_length=MOST_SAVED),
        help_text="By step. A multiple choice takes a JSON list of options, as text.",
    )


class TriedStepSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    verdict = serializers.CharField()
    value = serializers.JSONField(allow_null=True, help_text="The answer as it was read.")
    points = serializers.FloatField()
    out_of = serializers.FloatField()
    feedback = serializers.CharField()
    html = serializers.CharField()


class DraftTrialSerializer(serializers.Serializer[Any]):
    points = serializers.FloatField()
    out_of = serializers.FloatField()
    steps = TriedStepSerializer(many=True)


class SheetToReadSerializer(serializers.Serializer[Any]):
    csv = _text("The text of a CSV file, or cells copied from a spreadsheet.", required=False)
    base64 = serializers.CharField(required=False, help_text="Or a file, in any usual encoding.")
    name = serializers.CharField(
        max_length=200, default="Table", help_text="Its title, if it holds none."
    )
    decimal_mark = serializers.ChoiceField(["point", "comma"], required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("csv" in attrs) == ("base64" in attrs):
            raise serializers.ValidationError({"csv": "Send either this or `base64`."})
        try:
            data = attrs["csv"].encode() if "csv" in attrs else b64decode(attrs["base64"])
        except ValueError:
            raise serializers.ValidationError({"base64": "This is not Base64."}) from None
        return {**attrs, "data": data}


class ReadSheetSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(help_text="A name for formulas.")
    table = serializers.DictField(help_text="To put under that name in `tables`.")
    notices = serializers.ListField(child=serializers.CharField())


class FormulaColumnSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    unit = serializers.CharField(allow_null=True)


class FormulaTableSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField()
    chapter = serializers.CharField()
    columns = FormulaColumnSerializer(many=True)
