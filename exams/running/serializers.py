from typing import Any

from rest_framework import serializers as s

from accounts.vouching import pass_for
from courses.models import Assignment, ExamAct
from exams.running.hall import Seat, Status
from exams.running.releasing import unmarked_answers
from exams.running.timing import MOST_AT_ONCE


def _moment(source: str, **options: Any) -> s.DateTimeField:
    return s.DateTimeField(source=source, allow_null=True, **options)


class SeatSerializer(s.Serializer[Any]):
    student = s.IntegerField(source="member.user_id", help_text="A user's id.")
    name = s.CharField(source="member.user")
    username = s.CharField(source="member.user.username")
    section = s.IntegerField(source="member.section_id", allow_null=True)
    status = s.ChoiceField(Status.choices)
    closes_at = s.DateTimeField(source="schedule.closes_at", help_text="The end of their window.")
    wrong_codes = s.IntegerField(source="sitting.wrong_codes", help_text="Access codes tried.")
    started_at = _moment("sitting.started_at")
    saved_at = _moment("sitting.saved_at")
    ends_at = _moment("sitting.ends_at")
    submitted_at = _moment("sitting.submitted_at")
    graded_at = _moment("sitting.graded_at")
    seconds_left = s.IntegerField(allow_null=True)
    answered = s.IntegerField(help_text="Boxes with something saved in them.")
    boxes = s.IntegerField()
    late = s.IntegerField(help_text="Boxes whose text came too late to count.")
    sign_in_pass = s.SerializerMethodField(help_text="Gets them past others' wrong passwords.")

    def get_sign_in_pass(self, seat: Seat) -> str:
        return pass_for(seat.member.user)


class ExamConfirmSerializer(s.Serializer[Any]):
    confirm = s.BooleanField(default=False, help_text="Go ahead in spite of the refusal.")


class MinutesSerializer(ExamConfirmSerializer):
    minutes = s.IntegerField(min_value=1, max_value=MOST_AT_ONCE)


class ExamActSerializer(s.ModelSerializer[ExamAct]):
    by = s.CharField(allow_null=True)

    class Meta:
        model = ExamAct
        fields = ["id", "deed", "student", "minutes", "what", "by", "at"]


class ExamStandingSerializer(s.ModelSerializer[Assignment]):
    unmarked_answers = s.SerializerMethodField(help_text="Written answers that await marking.")

    class Meta:
        model = Assignment
        fields = ["added_minutes", "marks_released_at", "solutions_released_at", "unmarked_answers"]

    def get_unmarked_answers(self, exam: Assignment) -> int:
        return unmarked_answers(exam)
