from typing import Any

from rest_framework import serializers as s

from authoring.banks.browsing import DIFFICULTIES, KINDS, STATES
from authoring.banks.owning import LONGEST_TITLE
from authoring.drafts import LONGEST_NOTE
from courses.book.api import TableSerializer
from grading.api.serializers import (
    FigureSerializer,
    GivenSerializer,
    SolutionStepSerializer,
    VariableSerializer,
)

_WHICH = "A version's number, or `draft`. Default: the version on offer, or else the draft."
_OR_FIRST = "Default: your first bank, which is made if need be."


def valid(serializer: type[s.Serializer[Any]], data: Any) -> dict[str, Any]:
    sent = serializer(data=data)
    sent.is_valid(raise_exception=True)
    return dict(sent.validated_data)


def _one_of(words: tuple[str, ...]) -> str:
    return "One of " + ", ".join(f"`{word}`" for word in words) + "."


class BankSerializer(s.Serializer[Any]):
    id = s.IntegerField(read_only=True)
    title = s.CharField(max_length=LONGEST_TITLE)
    owner = s.CharField(read_only=True, allow_null=True, help_text="Null for the bundled bank.")
    role = s.CharField(read_only=True, help_text=_one_of(("owner", "editor", "reader")))
    problems = s.IntegerField(source="size", read_only=True)


class BankShareSerializer(s.Serializer[Any]):
    id = s.IntegerField(read_only=True)
    colleague = s.CharField(write_only=True, help_text="A username or an email address.")
    username = s.CharField(source="user.username", read_only=True)
    name = s.CharField(source="user", read_only=True)
    may_edit = s.BooleanField(default=False)


class BankSearchSerializer(s.Serializer[Any]):
    q = s.CharField(required=False, max_length=200, help_text="Words that must all be in its text.")
    bank = s.IntegerField(required=False, min_value=1, max_value=2**62)
    chapter = s.CharField(required=False)
    kind = s.CharField(required=False, help_text=_one_of(KINDS))
    difficulty = s.CharField(required=False, help_text=_one_of(DIFFICULTIES))
    tag = s.CharField(required=False)
    state = s.CharField(required=False, help_text=_one_of(STATES))


class BankProblemSerializer(s.Serializer[Any]):
    id = s.IntegerField(source="problem.pk")
    bank = s.IntegerField(source="problem.bank_id")
    key = s.CharField(source="problem.key", help_text="Its file's `id`. Unique within a bank.")
    chapter = s.CharField(source="problem.chapter")
    title = s.CharField()
    kind = s.CharField(help_text=_one_of(KINDS))
    difficulty = s.CharField()
    tags = s.ListField(child=s.CharField())
    state = s.CharField(help_text=_one_of(STATES))
    version_number = s.IntegerField(
        source="version", allow_null=True, help_text="The number of the version on offer."
    )
    version = s.IntegerField(
        source="problem.current_id", allow_null=True, help_text="That version's id, to set it by."
    )
    has_changes = s.BooleanField(help_text="Whether the draft differs from what was published.")


class WholeBankProblemSerializer(BankProblemSerializer):
    draft = s.CharField(source="draft.source", help_text="The draft's text.")
    revision = s.IntegerField(source="draft.revision")


class NewBankProblemSerializer(s.Serializer[Any]):
    title = s.CharField(max_length=200)
    chapter = s.CharField(max_length=60)
    bank = s.IntegerField(required=False, help_text=_OR_FIRST)


class ProblemCopySerializer(s.Serializer[Any]):
    bank = s.IntegerField(required=False, help_text=_OR_FIRST)
    version = s.CharField(default="", help_text=_WHICH)


class SeenRevisionSerializer(s.Serializer[Any]):
    revision = s.IntegerField(help_text="The draft's revision, as you last read it.")


class PublishingSerializer(SeenRevisionSerializer):
    note = s.CharField(max_length=LONGEST_NOTE, allow_blank=True, default="")


class ProblemVersionSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    number = s.IntegerField()
    title = s.CharField()
    published_by = s.CharField()
    published_at = s.DateTimeField(source="created_at")
    note = s.CharField()
    is_imported = s.BooleanField()
    is_checked = s.BooleanField(help_text="Imported history may not have passed the check here.")


class WholeProblemVersionSerializer(ProblemVersionSerializer):
    text = s.CharField(source="source")


class TextsToCompareSerializer(s.Serializer[Any]):
    old = s.CharField(default="", help_text=_WHICH)
    new = s.CharField(default="draft", help_text="A version's number, or `draft`.")


class HistoryLineSerializer(s.Serializer[Any]):
    change = s.CharField(help_text=_one_of(("same", "removed", "added", "gap")))
    old_number = s.IntegerField(allow_null=True)
    new_number = s.IntegerField(allow_null=True)
    text = s.CharField()


class VariantToShowSerializer(s.Serializer[Any]):
    version = s.CharField(default="", help_text=_WHICH)
    variant = s.IntegerField(default=1, min_value=0, max_value=2**62)


class BankPromptSerializer(s.Serializer[Any]):
    name = s.CharField()
    kind = s.CharField()
    ask = s.CharField()
    unit = s.CharField(allow_null=True)
    options = s.ListField(child=s.CharField())
    option_images = s.DictField(child=s.CharField())
    variables = VariableSerializer(many=True)
    out_of = s.FloatField()


class BankPreviewSerializer(s.Serializer[Any]):
    variant = s.IntegerField()
    varies = s.BooleanField()
    statement = s.CharField()
    figures = FigureSerializer(many=True)
    givens = GivenSerializer(many=True)
    steps = BankPromptSerializer(many=True)
    solution = SolutionStepSerializer(many=True)
    explanation = s.CharField(allow_null=True)
    tables = TableSerializer(many=True)


def as_data(parts: dict[str, Any]) -> dict[str, Any]:
    return dict(BankPreviewSerializer(parts).data)
