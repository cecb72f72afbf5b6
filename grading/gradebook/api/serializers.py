from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from grading.api.serializers import GivenSerializer, RegradedStepSerializer

_NO_SCORE = "Null if not attempted."
_REPLACES = "The mark's `version`, as you read it. It may be left out for a first override."


class _Shape(s.Serializer[Any]):
    pass  # Plain data, with no model behind it.


@extend_schema_field({"type": "number", "minimum": 0})
class SentPoints(s.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if isinstance(data, bool):
            self.fail("invalid")
        return super().to_internal_value(data)


class NewPointsSerializer(_Shape):
    points = SentPoints(allow_null=True, help_text="Null withdraws the override.")
    is_final = s.BooleanField(default=False, help_text="Stand even if later work earns more.")
    replaces = s.CharField(default="", allow_blank=True, help_text=_REPLACES)


class NewOverrideSerializer(NewPointsSerializer):
    reason = s.CharField(help_text="Plain text. The student sees it with their marks.")


class NewMessageSerializer(_Shape):
    text = s.CharField(help_text="Plain text.")
    after = s.IntegerField(
        required=False, help_text="The `last_message` that you saw. If another has come, it fails."
    )
    override = NewPointsSerializer(required=False, help_text="For staff. `text` is its reason.")


class MarkPlaceSerializer(_Shape):
    assignment = s.IntegerField(source="assignment.pk")
    student = s.IntegerField(source="student.pk")
    attempt = s.IntegerField(source="attempt.pk", allow_null=True, help_text="Null for a score.")
    step = s.CharField(help_text="Empty for a whole score or problem.")
    title = s.CharField()


class StandingOverrideSerializer(_Shape):
    points = s.FloatField()
    reason = s.CharField()
    is_final = s.BooleanField()
    by = s.CharField(source="made_by", allow_null=True)
    at = s.DateTimeField(source="created_at")


class StandingMarkSerializer(_Shape):
    points = s.FloatField(allow_null=True, help_text=f"What counts. {_NO_SCORE}")
    out_of = s.FloatField()
    earned = s.FloatField(allow_null=True, help_text="Without the override.")
    override = StandingOverrideSerializer(allow_null=True)
    counts_override = s.BooleanField(help_text="False with none, or if later work has beaten it.")
    version = s.CharField(help_text="Send it back as `replaces`.")


class QueryMessageSerializer(_Shape):
    id = s.IntegerField()
    by = s.CharField(source="author", allow_null=True)
    is_reply = s.BooleanField()
    text = s.CharField()
    at = s.DateTimeField(source="created_at")


def _query_state(**options: Any) -> s.CharField:
    told = "`open`, `replied` until the student has read the reply, or `read`."
    return s.CharField(help_text=told, **options)


class QueryThreadSerializer(_Shape):
    about = MarkPlaceSerializer(source="target")
    mark = StandingMarkSerializer()
    state = _query_state(allow_null=True)
    messages = QueryMessageSerializer(many=True)
    last_message = s.IntegerField()
    closed_because = s.CharField(allow_null=True, help_text="Null if you may add a message.")


class ListedQuerySerializer(_Shape):
    about = MarkPlaceSerializer()
    state = _query_state()
    changed_at = s.DateTimeField()


class MarkNoteSerializer(_Shape):
    about = MarkPlaceSerializer(source="target")
    mark = StandingMarkSerializer(allow_null=True, help_text="Null where there is no override.")
    query = _query_state(source="query.state", allow_null=True)


class MarkChangeSerializer(_Shape):
    at = s.DateTimeField()
    by = s.CharField(allow_null=True)
    action = s.CharField(help_text="`override`, `withdrawal`, `rubric` or `regrade`.")
    about = MarkPlaceSerializer(source="target")
    points_before = s.FloatField(allow_null=True)
    points_after = s.FloatField(allow_null=True)
    reason = s.CharField(help_text="For `rubric`, the marker's comment.")
    is_final = s.BooleanField()
    criteria_met = s.ListField(child=s.IntegerField(), allow_null=True)
    steps = RegradedStepSerializer(
        source="result.steps", many=True, allow_null=True, help_text="Those that a regrade changed."
    )


class ScoreCellSerializer(_Shape):
    points = s.FloatField(allow_null=True, help_text=_NO_SCORE)
    points_pending = s.FloatField()
    has_override = s.BooleanField()


class AssignmentScoreSerializer(ScoreCellSerializer):
    assignment = s.IntegerField(source="column_id")


class ProblemScoreSerializer(ScoreCellSerializer):
    item = s.IntegerField(source="column_id")
    attempt = s.IntegerField(
        source="attempt_id", allow_null=True, help_text="The best. Null if not in their set."
    )
    attempts = s.IntegerField()
    has_writing_not_handed_in = s.BooleanField()


class ScoreRowSerializer(_Shape):
    student = s.IntegerField(source="student.pk")
    name = s.CharField(source="student")
    username = s.CharField(source="student.username")
    student_id = s.CharField(source="member.student_id", help_text="The university's.")
    section_name = s.CharField(source="member.section", allow_null=True)
    total = s.FloatField(allow_null=True, help_text=_NO_SCORE)
    points_pending = s.FloatField()


class GradebookRowSerializer(ScoreRowSerializer):
    scores = AssignmentScoreSerializer(source="cells", many=True)


class ByProblemRowSerializer(ScoreRowSerializer):
    has_override = s.BooleanField(help_text="Of the total.")
    scores = ProblemScoreSerializer(source="cells", many=True)


class EarlierSlipSerializer(_Shape):
    step = s.CharField()
    read_as = s.CharField()


class StepEventSerializer(_Shape):
    kind = s.CharField(help_text="`try`, `unreadable`, `marked_again`, `rubric` or `regraded`.")
    at = s.DateTimeField()
    number = s.IntegerField(allow_null=True, help_text="Of the try.")
    typed = s.CharField(allow_null=True)
    read_as = s.CharField(allow_null=True)
    verdict = s.CharField()
    feedback = s.CharField()
    slip = s.CharField(help_text="The slip's name, if one was found.")
    earlier_slips = EarlierSlipSerializer(many=True)
    own_value = s.CharField(allow_null=True, help_text="What follows from the student's answers.")
    criteria_met = s.ListField(child=s.IntegerField())
    by = s.CharField(allow_null=True, help_text="The marker, if a person did it.")


class RecordedStepSerializer(_Shape):
    name = s.CharField(source="shown.name")
    ask = s.CharField(source="shown.ask")
    right_value = s.JSONField(source="key.solved.value", allow_null=True)
    unit = s.CharField(source="key.solved.unit", allow_null=True)
    low = s.FloatField(source="key.band.low", allow_null=True, help_text="Null with no band.")
    high = s.FloatField(source="key.band.high", allow_null=True)
    events = StepEventSerializer(many=True)
    deductions = s.ListField(child=s.CharField())
    mark = StandingMarkSerializer()
    query = _query_state(source="query.state", allow_null=True)


class RecordedAttemptSerializer(_Shape):
    id = s.IntegerField(source="attempt.pk")
    title = s.CharField(source="sheet.title")
    givens = GivenSerializer(source="sheet.givens", many=True)
    points = s.FloatField(source="attempt.points", allow_null=True, help_text=_NO_SCORE)
    out_of = s.FloatField(source="attempt.out_of")
    counts = s.BooleanField(help_text="Of several attempts at one problem, only the best does.")
    steps = RecordedStepSerializer(many=True)


class StudentRecordSerializer(_Shape):
    about = MarkPlaceSerializer(source="target")
    mark = StandingMarkSerializer()
    query = _query_state(source="query.state", allow_null=True)
    attempts = RecordedAttemptSerializer(many=True)
    changes = MarkChangeSerializer(many=True)


class WaitingAnswerSerializer(_Shape):
    assignment = s.IntegerField()
    student = s.IntegerField()
    attempt = s.IntegerField()
    step = s.CharField()
