from typing import Any, cast

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from exams.codes import read_code
from exams.entry.listing import STATES, boxes_on
from exams.models import Paper
from grading.api.serializers import TypedText

MOST_PAPERS = 250
"""In one request. On SQLite, other writers wait while they are marked."""
_MARKDOWN = "Markdown, with LaTeX between dollar signs."
_REPLACES = "The paper's `version`, as you read it."


class _Shape(s.Serializer[Any]):
    pass  # Plain data, with no model behind it.


class PaperTextsSerializer(_Shape):
    answers = s.DictField(
        child=TypedText(),
        help_text="By printed numbers (`2.4`), or problem number and step name (`2.v`). "
        "A step that is left out keeps what was last entered for it.",
    )
    writer = s.CharField(
        source="student",
        default="",
        allow_blank=True,
        max_length=400,
        help_text="A username, student ID, email or name. A spare needs it.",
    )
    replaces = s.IntegerField(default=0, help_text=f"{_REPLACES} A correction needs it.")
    accepts_unreadable = s.BooleanField(
        default=False, help_text="Take each answer that cannot be read as what the student wrote."
    )


class PaperAnswersSerializer(PaperTextsSerializer):
    code = s.CharField(max_length=100)

    def to_internal_value(self, data: Any) -> Any:
        """A JSON number is written with the decimal mark of its own paper."""
        code = read_code(str(data.get("code"))) if isinstance(data, dict) else ""
        cast(dict[str, Any], self.context)["decimal_comma"] = code in self.context["with_commas"]
        return super().to_internal_value(data)


class PaperBatchSerializer(_Shape):
    papers = s.ListField(child=PaperAnswersSerializer(), min_length=1, max_length=MOST_PAPERS)
    dry_run = s.BooleanField(
        default=False, help_text="Give the scores or faults, and save nothing."
    )


class PaperWithdrawalSerializer(_Shape):
    replaces = s.IntegerField(help_text=_REPLACES)


class PaperPersonSerializer(_Shape):
    id = s.IntegerField()
    username = s.CharField()
    name = s.CharField()


class EnteredPaperSerializer(_Shape):
    code = s.CharField(source="paper.code")
    written_by = PaperPersonSerializer(source="student")
    change = s.CharField(help_text="`new`, `correction` or `none`.")
    version = s.IntegerField()
    points = s.FloatField()
    points_pending = s.FloatField(help_text="What the answers that await marking are worth.")


class EnteredPapersSerializer(_Shape):
    is_saved = s.BooleanField()
    out_of = s.FloatField()
    papers = EnteredPaperSerializer(many=True)


class PaperFaultSerializer(_Shape):
    code = s.CharField()
    message = s.CharField()
    step = s.CharField(help_text="Such as `2.4`. Empty if the fault is the whole paper's.")


class PaperCellSerializer(_Shape):
    key = s.CharField(source="slot.key")
    read_as = s.CharField()
    fault = s.CharField(help_text="Empty if there is none.")
    may_confirm = s.BooleanField(help_text="Whether a final `?` would confirm it as unreadable.")


class PaperReadingSerializer(_Shape):
    written_by = PaperPersonSerializer(source="student", allow_null=True)
    cells = PaperCellSerializer(many=True)
    faults = PaperFaultSerializer(many=True)


class PaperEntrySerializer(_Shape):
    version = s.IntegerField(source="number")
    written_by = PaperPersonSerializer(source="student", allow_null=True)
    answers = s.DictField(child=s.CharField(), help_text="As typed, by `key`.")
    is_withdrawal = s.BooleanField()
    set_aside = s.ListField(child=s.CharField(), help_text="Marks by hand that it took away.")
    by = s.CharField(source="entered_by", allow_null=True)
    at = s.DateTimeField(source="created_at")


class PaperBoxSerializer(_Shape):
    key = s.CharField(source="slot.key", help_text="Such as `2.v`.")
    printed_as = s.CharField(source="slot.label", help_text="Such as `2.4`.")
    problem = s.CharField(source="slot.attempt.variant.problem.id")
    kind = s.CharField(source="slot.prompt.kind")
    ask = s.CharField(source="slot.prompt.ask", help_text=_MARKDOWN)
    unit = s.CharField(source="slot.prompt.unit", allow_null=True)
    options = s.DictField(source="slot.options", child=s.CharField(), help_text="By letter.")
    out_of = s.FloatField(source="slot.out_of")
    typed = s.CharField()


class ListedPaperSerializer(_Shape):
    code = s.CharField()
    state = s.CharField(help_text=f"One of {', '.join(f'`{state}`' for state in STATES)}.")
    printed_for = PaperPersonSerializer(allow_null=True, help_text="Null on a spare.")
    written_by = PaperPersonSerializer(allow_null=True, help_text="Null until it is entered.")
    version = s.IntegerField(help_text="Send it back as `replaces`.")
    changed_by = s.CharField(source="last_entry.entered_by", allow_null=True)
    changed_at = s.DateTimeField(source="last_entry.created_at", allow_null=True)
    points = s.FloatField(allow_null=True)
    points_pending = s.FloatField(allow_null=True)


class WholePaperSerializer(ListedPaperSerializer):
    givens = s.SerializerMethodField(help_text="Of each problem, in order.")
    steps = s.SerializerMethodField()
    entries = PaperEntrySerializer(many=True, help_text="Oldest first.")

    def get_givens(self, paper: Paper) -> list[dict[str, Any]]:
        return [problem["givens"] for problem in paper.problems]

    @extend_schema_field(PaperBoxSerializer(many=True))
    def get_steps(self, paper: Paper) -> Any:
        return PaperBoxSerializer(boxes_on(paper), many=True).data
