from typing import Any

from rest_framework import serializers as s

from database.compiled import LARGEST_ID
from grading.api.serializers import BoxSerializer, DraftSerializer, TypedText

MOST_AT_ONCE = 250


class AnswerText(TypedText):
    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str | list):
            raise s.ValidationError("Send the answer as text.")
        return super().to_internal_value(data)


class ExamAnswerSerializer(DraftSerializer):
    attempt = s.IntegerField(min_value=1, max_value=LARGEST_ID)
    step = s.CharField(max_length=40)
    text = AnswerText()


class SinceSerializer(s.Serializer[Any]):
    since = s.DateTimeField(
        required=False, help_text="The last `saved_at` that you saw, to get the boxes saved since."
    )


class ExamAnswersSerializer(SinceSerializer):
    answers = ExamAnswerSerializer(many=True, max_length=MOST_AT_ONCE, default=list)  # type: ignore[call-arg]


class StartSerializer(s.Serializer[Any]):
    access_code = s.CharField(default="", allow_blank=True)


class PlacedBoxSerializer(s.Serializer[Any]):
    attempt = s.IntegerField()
    step = s.CharField()
    box = BoxSerializer()


class ClockSerializer(s.Serializer[Any]):
    now = s.DateTimeField(help_text="The server's clock.")
    ends_at = s.DateTimeField(allow_null=True)
    grace_seconds = s.IntegerField(help_text="How long after `ends_at` answers are still taken.")
    saved_at = s.DateTimeField(allow_null=True)
    submitted_at = s.DateTimeField(allow_null=True)
    is_finished = s.BooleanField()


class ScriptSerializer(ClockSerializer):
    boxes = PlacedBoxSerializer(many=True, help_text="Empty once the sitting is over.")


class MissedAnswerSerializer(s.Serializer[Any]):
    problem_number = s.IntegerField(source="problem", help_text="In your set.")
    step_number = s.IntegerField(source="step", help_text="In the problem.")
    text = s.CharField()
    arrived_at = s.DateTimeField()


class ReceiptSerializer(s.Serializer[Any]):
    steps = s.IntegerField()
    saved = s.IntegerField(help_text="Steps with a saved answer.")
    missed = MissedAnswerSerializer(many=True, help_text="What came too late to count.")


class OwnSittingSerializer(ClockSerializer):
    id = s.IntegerField(allow_null=True, help_text="Null until you start.")
    opens_at = s.DateTimeField()
    closes_at = s.DateTimeField(help_text="The end of your own window.")
    duration_seconds = s.IntegerField(help_text="With all your extra time.")
    needs_access_code = s.BooleanField()
    started_at = s.DateTimeField(allow_null=True)
    is_released = s.BooleanField(help_text="Whether you may see your marks.")
    receipt = ReceiptSerializer(allow_null=True, help_text="Null until you start, and on paper.")


class LateTextSerializer(s.Serializer[Any]):
    student = s.IntegerField(source="attempt.student_id", help_text="The user's id.")
    attempt = s.IntegerField(source="attempt_id")
    step = s.CharField()
    text = s.CharField()
    typed_at = s.DateTimeField(help_text="As its sender claims.")
    arrived_at = s.DateTimeField()
