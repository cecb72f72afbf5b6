from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.requests import signed_in
from courses.access import STAFF
from courses.assignments.schedule import ExamSchedule
from courses.models import Sitting
from courses.models.sittings import GRACE
from exams.access import exam_for
from exams.models import LateText
from exams.online import serializers
from exams.online.receipts import receipt_of
from exams.online.saving import LONG_AGO, Typed, save_answers
from exams.online.starting import own_schedule, start
from exams.online.stored import Script, read_script
from exams.online.views import sitter_of

# Making a serializer's fields costs more than using them, so each save shares these.
_ANSWERS, _SINCE = serializers.ExamAnswersSerializer(), serializers.SinceSerializer()
_SCRIPT = serializers.ScriptSerializer()


def _clock(sitting: Sitting) -> dict[str, Any]:
    return {
        "now": timezone.now(),
        "ends_at": sitting.ends_at,
        "grace_seconds": GRACE.total_seconds(),
        "saved_at": sitting.saved_at,
        "submitted_at": sitting.submitted_at,
        "is_finished": sitting.is_finished,
    }


def _own_sitting(schedule: ExamSchedule) -> Response:
    exam, sitting = schedule.assignment, schedule.sitting or Sitting()
    has_receipt = schedule.has_started and not exam.is_on_paper
    found = _clock(sitting) | {
        "id": sitting.pk if schedule.has_started else None,
        "opens_at": exam.opens_at,
        "closes_at": schedule.closes_at,
        "duration_seconds": schedule.duration.total_seconds(),
        "needs_access_code": bool(exam.access_code) and not schedule.has_started,
        "started_at": sitting.started_at,
        "is_released": schedule.shows_marks,
        "receipt": receipt_of(exam, sitting) if has_receipt else None,
    }
    return Response(serializers.OwnSittingSerializer(found).data)


def _reply(script: Script) -> Response:
    return Response(_SCRIPT.to_representation({"boxes": script.boxes, **_clock(script.sitting)}))


def _save(request: Request, sitting_id: int, *, submit: bool = False) -> Response:
    sent = _ANSWERS.run_validation(request.data)
    answers = [Typed(**one) for one in sent["answers"]]
    student_id, since = signed_in(request).pk, sent.get("since")
    return _reply(save_answers(sitting_id, student_id, answers, since=since, submit=submit))


class OwnSitting(APIView):
    @extend_schema(summary="Your own time in an exam", responses=serializers.OwnSittingSerializer)
    def get(self, request: Request, assignment_id: int) -> Response:
        return _own_sitting(own_schedule(*sitter_of(signed_in(request), assignment_id)))


class Start(APIView):
    @extend_schema(
        summary="Start an exam",
        request=serializers.StartSerializer,
        responses=serializers.OwnSittingSerializer,
    )
    def post(self, request: Request, assignment_id: int) -> Response:
        """This starts your clock. Sending it again changes nothing, and needs no code."""
        member, exam = sitter_of(signed_in(request), assignment_id)
        sent = serializers.StartSerializer().run_validation(request.data)
        return _own_sitting(start(member, exam, sent["access_code"]))


class Answers(APIView):
    @extend_schema(
        summary="Your clock and saved answers",
        parameters=[serializers.SinceSerializer],
        responses=serializers.ScriptSerializer,
    )
    def get(self, request: Request, sitting_id: int) -> Response:
        since = _SINCE.run_validation(request.query_params).get("since", LONG_AGO)
        return _reply(read_script(sitting_id, signed_in(request).pk, since=since))

    @extend_schema(
        summary="Save answers, and see how they are read",
        request=serializers.ExamAnswersSerializer,
        responses=serializers.ScriptSerializer,
    )
    def post(self, request: Request, sitting_id: int) -> Response:
        """Boxes that are left out stay as they are. Sending the same again is safe."""
        return _save(request, sitting_id)


class Submit(APIView):
    @extend_schema(
        summary="Submit an exam",
        request=serializers.ExamAnswersSerializer,
        responses=serializers.ScriptSerializer,
    )
    def post(self, request: Request, sitting_id: int) -> Response:
        """Any `answers` are saved first. Submitting again changes nothing."""
        return _save(request, sitting_id, submit=True)


@extend_schema(summary="Text that came too late to count")
class LateTexts(ListAPIView[LateText]):
    """For staff."""

    serializer_class = serializers.LateTextSerializer

    def get_queryset(self) -> QuerySet[LateText]:
        _, exam = exam_for(signed_in(self.request), self.kwargs["assignment_id"], STAFF)
        found = LateText.objects.filter(attempt__problem_set__assignment=exam)
        return found.select_related("attempt")
