import json
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from courses.assignments.serializers import AssignmentSerializer
from grading.marking import Verdict
from jobs.models import Job
from problems.prompts import KINDS
from solver.formula.kinds import did_you_mean

_MARKDOWN = "Markdown, with LaTeX between dollar signs."
OPTION_IMAGES = "A `data:` address for each name in an option's `![text](name)`."
_HELD_BACK = "Null while marks are held back."
_EDITED_FROM = "The box's `version` that you edited. Any other writing that is displaced is kept."
_PENDING = "What the written answers that await marking are worth. It is not in `points`."


@extend_schema_field(
    {"oneOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}
)
class TypedText(s.Field[str, Any, str, Any]):
    """Any text, or the options ticked. What cannot be read is a verdict, not a bad request."""

    def to_internal_value(self, data: Any) -> str:
        if isinstance(data, list) and all(isinstance(item, str) for item in data):
            return json.dumps(data, ensure_ascii=False, separators=(",", ":")) if data else ""
        if isinstance(data, bool) or not isinstance(data, str | int | float):
            raise s.ValidationError("Send the answer as text.")
        if isinstance(data, str):
            return data
        return repr(data).replace(".", "," if self.context["decimal_comma"] else ".")


class DraftSerializer(s.Serializer[Any]):
    text = TypedText()
    typed_at = s.DateTimeField(
        required=False, help_text="By the server's clock; default now. The later text stays."
    )
    edited_from = s.CharField(default="", allow_blank=True, help_text=_EDITED_FROM)


class SubmissionSerializer(s.Serializer[Any]):
    answers = s.DictField(child=TypedText(), help_text="Text as typed, by step name.")
    after = s.IntegerField(
        required=False,
        help_text="The `last_submission` that you saw. If another has come since, nothing counts.",
    )
    edited_from = s.DictField(
        child=s.CharField(allow_blank=True), default=dict, help_text=f"By step name. {_EDITED_FROM}"
    )

    def validate_answers(self, answers: dict[str, str]) -> dict[str, str]:
        asked = self.context["asked"]
        for name in answers.keys() - asked:
            shown = name[:40]
            raise s.ValidationError(f"“{shown}” is not a step.{did_you_mean(shown, asked)}")
        return answers


class FinishSerializer(s.Serializer[Any]):
    leave_unchecked = s.BooleanField(
        default=False, help_text="Go ahead even if some drafts could still be checked."
    )


class WrittenMarkSerializer(s.Serializer[Any]):
    answer = s.CharField(help_text="One of the step's `markable_texts`, as you read it.")
    criteria_met = s.ListField(child=s.IntegerField(), help_text="Each criterion's `number`.")
    comment = s.CharField(default="", allow_blank=True, help_text="Plain text, for the student.")
    replaces = s.CharField(
        default="", allow_blank=True, help_text="The step's `mark_version`, as you read it."
    )


class EarlierTextSerializer(s.Serializer[Any]):
    text = s.CharField()
    version = s.CharField()


class MarkableSerializer(s.Serializer[Any]):
    text = s.CharField()
    origin = s.CharField(help_text="Such as `The text handed in`.")
    is_cut = s.BooleanField(help_text="Whether the saved text goes on past the limit.")


class BoxSerializer(s.Serializer[Any]):
    text = s.CharField()
    typed_at = s.DateTimeField(allow_null=True)
    version = s.CharField(help_text="Send it back as `edited_from`.")
    earlier_texts = EarlierTextSerializer(many=True, help_text="Writing that was displaced.")
    read_as = s.CharField(allow_null=True, help_text="Such as `4.02 m/s`.")
    mathml = s.CharField(
        source="typeset.html", allow_null=True, help_text="A symbolic answer as read, typeset."
    )
    unreadable = s.CharField(allow_null=True, help_text="Why it cannot be read, as plain text.")
    is_checked = s.BooleanField(help_text="Whether it has the value of the answer that counts.")


class VariableSerializer(s.Serializer[Any]):
    name = s.CharField()
    symbol = s.CharField(help_text="LaTeX.")
    description = s.CharField(help_text=_MARKDOWN)


class CriterionSerializer(s.Serializer[Any]):
    number = s.IntegerField()
    text = s.CharField(help_text=_MARKDOWN)
    points = s.FloatField()
    is_met = s.BooleanField(allow_null=True, help_text="Null until the answer is marked.")


class StepSerializer(s.Serializer[Any]):
    name = s.CharField()
    kind = s.ChoiceField(KINDS)
    ask = s.CharField(help_text=_MARKDOWN)
    symbol = s.CharField(allow_null=True, help_text="LaTeX.")
    unit = s.CharField(
        allow_null=True, help_text="With `require_unit`, null until an answer counts."
    )
    options = s.ListField(
        child=s.CharField(), help_text=f"{_MARKDOWN} Send one back as it is, or a list of them."
    )
    option_images = s.DictField(child=s.CharField(), help_text=OPTION_IMAGES)
    is_strict = s.BooleanField(help_text="Whether three significant figures may be too few.")
    variables = VariableSerializer(many=True, help_text="What a symbolic answer may use.")
    rubric = CriterionSerializer(many=True, allow_null=True, help_text="Only with the solution.")
    markable_texts = MarkableSerializer(many=True, help_text="For staff, on a written step.")
    mark_version = s.CharField(help_text="For staff. Empty until a written answer is marked.")
    box = BoxSerializer()
    answer = s.CharField(allow_null=True, help_text="The text that counts.")
    value = s.JSONField(allow_null=True, help_text="That text as read, in the step's unit.")
    verdict = s.ChoiceField([v.value for v in Verdict], allow_null=True, help_text=_HELD_BACK)
    feedback = s.CharField(
        help_text=f"{_MARKDOWN} Plain text on a written step, or if the verdict is `unreadable`."
    )
    points = s.FloatField(allow_null=True, help_text=_HELD_BACK)
    out_of = s.FloatField()
    deductions = s.ListField(
        child=s.CharField(), help_text="Why the verdict alone would give other points."
    )
    is_overridden = s.BooleanField(help_text="Whether staff have set `points`.")
    tries_used = s.IntegerField()
    tries_left = s.IntegerField(allow_null=True, help_text="Null for no limit.")


class QuantitySerializer(s.Serializer[Any]):
    name = s.CharField()
    description = s.CharField(help_text=_MARKDOWN)
    value = s.JSONField()
    unit = s.CharField(allow_null=True)
    text = s.CharField(help_text="The value and unit, as the page prints them.")


class GivenSerializer(QuantitySerializer):
    symbol = s.CharField(help_text="LaTeX.")


class FigureSerializer(s.Serializer[Any]):
    svg = s.CharField(help_text="A whole SVG document, drawn in `currentColor`.")
    alt = s.CharField(help_text="Its text alternative, as plain text.")
    caption = s.CharField(help_text=_MARKDOWN)


class SolvedOptionSerializer(s.Serializer[Any]):
    text = s.CharField(help_text=_MARKDOWN)
    is_right = s.BooleanField()
    credit = s.FloatField(allow_null=True, help_text="Its share, if the problem gives it one.")
    feedback = s.CharField(help_text=_MARKDOWN)


class SolutionStepSerializer(QuantitySerializer):
    value = s.JSONField(allow_null=True, help_text="Null on a written step.")
    working = s.ListField(child=s.CharField(), help_text="Lines of LaTeX.")
    readings = s.ListField(child=s.CharField(), help_text="What is read from each table.")
    options = SolvedOptionSerializer(many=True)
    model_answer = s.CharField(allow_null=True, help_text=_MARKDOWN)
    explanation = s.CharField(allow_null=True, help_text=_MARKDOWN)


class AttemptRowSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    points = s.FloatField(allow_null=True, help_text="Null before the first check.")
    counts = s.BooleanField(help_text="Whether it is the best.")


class RegradedStepSerializer(s.Serializer[Any]):
    step = s.CharField()
    number = s.IntegerField()
    verdict_before = s.CharField()
    verdict_after = s.CharField()
    points_before = s.FloatField()
    points_after = s.FloatField()


class RegradeNoticeSerializer(s.Serializer[Any]):
    at = s.DateTimeField(source="regrade.created_at")
    by = s.CharField(source="regrade.made_by", allow_null=True)
    reason = s.CharField(source="regrade.reason")
    points_before = s.FloatField(allow_null=True)
    points_after = s.FloatField(allow_null=True)
    points_kept = s.FloatField(help_text="So that the score does not fall.")
    steps = RegradedStepSerializer(many=True)


class AttemptSerializer(s.Serializer[Any]):
    id = s.IntegerField()
    assignment = s.IntegerField(
        source="assignment_id", allow_null=True, help_text="Null in practice."
    )
    problem = s.CharField()
    title = s.CharField()
    statement = s.CharField(help_text=_MARKDOWN)
    figures = FigureSerializer(many=True)
    givens = GivenSerializer(many=True)
    steps = StepSerializer(many=True)
    decimal_comma = s.BooleanField()
    require_unit = s.BooleanField()
    last_submission = s.IntegerField()
    points = s.FloatField(allow_null=True, help_text=_HELD_BACK)
    points_pending = s.FloatField(allow_null=True, help_text=_PENDING)
    out_of = s.FloatField()
    closed_because = s.CharField(allow_null=True, help_text="Null while answers are taken.")
    is_late = s.BooleanField(help_text="Whether a check made now would be late work.")
    retries_left = s.IntegerField()
    attempts = AttemptRowSerializer(many=True, help_text="All at this problem, once it is retried.")
    regrades = RegradeNoticeSerializer(many=True, help_text="Empty while marks are held back.")
    offers_solution = s.BooleanField()
    solution = SolutionStepSerializer(many=True, allow_null=True, help_text="Null until opened.")
    explanation = s.CharField(allow_null=True, help_text=f"{_MARKDOWN} Only with the solution.")


class ProblemProgressSerializer(s.Serializer[Any]):
    number = s.IntegerField()
    attempt = s.IntegerField(source="attempt_id", help_text="The latest. `points` is the best's.")
    title = s.CharField()
    steps = s.IntegerField()
    checked = s.IntegerField(help_text="Steps with an answer that counts.")
    unchecked = s.IntegerField(help_text="Steps with text that does not count yet.")
    points = s.FloatField(allow_null=True, help_text=f"{_HELD_BACK} Null before the first check.")
    points_pending = s.FloatField(allow_null=True, help_text=_PENDING)
    out_of = s.FloatField()
    retries_used = s.IntegerField()
    retries_left = s.IntegerField()


class ProblemSetSerializer(s.Serializer[Any]):
    assignment = AssignmentSerializer()
    points = s.FloatField(allow_null=True, help_text=f"{_HELD_BACK} Null before the first check.")
    points_pending = s.FloatField(allow_null=True, help_text=_PENDING)
    problems = ProblemProgressSerializer(many=True)


class PracticeProblemSerializer(s.Serializer[Any]):
    problem = s.CharField(source="problem.key", max_length=200, help_text="`chapter/name`")
    title = s.CharField(read_only=True)
    kind = s.CharField(read_only=True, help_text="`calculation`, `concept` or `written`")
    difficulty = s.CharField(read_only=True, help_text="`easy`, `medium`, `hard` or empty")
    tags = s.ListField(
        source="open_tags", child=s.CharField(), read_only=True, help_text="Calculations only."
    )


class JobSerializer(s.ModelSerializer[Job]):
    class Meta:
        model = Job
        fields = read_only_fields = ["id", "kind", "status", "done", "total", "error"]
