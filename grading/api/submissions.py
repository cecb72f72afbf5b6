from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.retries import retry_header, retry_key_if_sent
from accounts.limits import TooOften, spend
from accounts.requests import signed_in
from grading import answering
from grading.access import attempt_to_read, attempt_to_work_on
from grading.api.serializers import AttemptSerializer, SubmissionSerializer
from grading.api.views import sent_for, sheet_reply
from grading.marking import Verdict
from grading.models import Attempt
from grading.submissions import History

_REPEAT = "A request that repeats it changes nothing, and gets the attempt as it now stands."


class PastSubmissionSerializer(s.Serializer[Any]):
    number = s.IntegerField()
    created_at = s.DateTimeField()
    answers = s.DictField(child=s.CharField(), help_text="The text sent, by step name.")
    verdicts = s.DictField(
        child=s.ChoiceField([one.value for one in Verdict]),
        allow_null=True,
        help_text="Of every step after it, as last marked. Null while marks are held back.",
    )


def _count_check(attempt: Attempt, sent: dict[str, Any]) -> None:
    try:
        spend(answering.CHECKS.on(attempt.student_id))
    except TooOften:
        timing = {key: sent[key] for key in ("typed_at", "edited_from") if key in sent}
        answering.save_drafts(attempt, sent["answers"], **timing)
        raise


class Submissions(GenericAPIView[Any]):
    serializer_class = SubmissionSerializer

    @extend_schema(
        summary="An attempt's submissions, the earliest first",
        responses=PastSubmissionSerializer(many=True),
    )
    def get(self, request: Request, attempt_id: int) -> Response:
        """Of an exam, a student gets only the script that counts, once marks are released."""
        user = signed_in(request)
        history = History(attempt_to_read(user, attempt_id)[1], user)
        rows = [history.row(one) for one in self.paginate_queryset(history.submissions()) or ()]
        return self.get_paginated_response(PastSubmissionSerializer(rows, many=True).data)

    @extend_schema(
        summary="Check one step or several",
        parameters=[retry_header(_REPEAT)],
        request=SubmissionSerializer,
        responses=AttemptSerializer,
    )
    def post(self, request: Request, attempt_id: int) -> Response:
        """An unchanged, blank or unreadable answer uses no try."""
        _, attempt = attempt_to_work_on(signed_in(request), attempt_id)
        sent = sent_for(request, SubmissionSerializer, attempt)
        key = retry_key_if_sent(request)
        # Past the limit its text would be saved, and a retry must not bring that back.
        if key is None or not attempt.check_keys.filter(key=key).exists():
            _count_check(attempt, sent)
        texts = sent.pop("answers")
        if key is None:
            return sheet_reply(request, answering.check(attempt, texts, **sent))
        return sheet_reply(request, answering.check_once(attempt, key, texts, **sent))
