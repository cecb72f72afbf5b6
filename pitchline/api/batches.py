"""`pitchline grade`, for those who may read the problem's key. Nothing is stored."""

import json
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api.base import sent_as
from accounts.requests import signed_in
from authoring.access import problem_to_read
from authoring.banks.history import version_of
from authoring.bounded import Late, Limits, bounded
from courses.errors import Refused
from courses.models import Role
from grading.lockout import require_no_exam
from grading.marking import Policy, Verdict
from pitchline.commands.grade import marked_as_json
from solver.errors import SolverError
from solver.loading import load_problem

MOST_SCRIPTS = 1000
LIMITS = Limits(cpu_seconds=10, wall_seconds=30, megabytes=512)


class BatchScriptSerializer(s.Serializer[Any]):
    seed = s.IntegerField(required=False, help_text="The variant. Send this, `given` or both.")
    given = s.DictField(required=False, help_text="Values that replace those drawn, by name.")
    answers = s.DictField(help_text="By step name: text, a number, or a list of options.")


class BatchSerializer(s.Serializer[Any]):
    scripts = s.ListField(child=BatchScriptSerializer(), max_length=MOST_SCRIPTS)
    decimal_comma = s.BooleanField(default=False)
    require_unit = s.BooleanField(default=False)


class BatchMarkSerializer(s.Serializer[Any]):
    verdict = s.ChoiceField([one.value for one in Verdict])
    value = s.JSONField(allow_null=True, help_text="The answer as read, in the step's unit.")
    feedback = s.CharField()
    diagnosis = s.CharField(required=False, help_text="The slip, where one is recognised.")


class BatchResultSerializer(s.Serializer[Any]):
    score = s.FloatField(help_text="From 0 to 1.")
    steps = s.DictField(child=BatchMarkSerializer())


class GradedBatchSerializer(s.Serializer[Any]):
    results = BatchResultSerializer(many=True, help_text="One for each script, in their order.")


class BatchGrading(APIView):
    @extend_schema(
        summary="Grade many scripts against a version",
        request=BatchSerializer,
        responses=GradedBatchSerializer,
    )
    def post(self, request: Request, problem_id: int, number: int) -> Response:
        """For those who may read the problem in its bank. One faulty script refuses them all."""
        user = signed_in(request)
        version = version_of(problem_to_read(user, problem_id), number)
        for member in user.memberships.filter(role=Role.STUDENT):
            require_no_exam(member)
        sent = sent_as(BatchSerializer, request)
        policy = Policy(decimal_comma=sent["decimal_comma"], require_unit=sent["require_unit"])
        try:
            lines, faults = bounded(_graded, version.source, sent["scripts"], policy, limits=LIMITS)
        except Refused as refusal:
            if refusal.code != "too_costly" or isinstance(refusal, Late):
                raise
            told = f"A batch may take {LIMITS.cpu_seconds:g} s of work. Send fewer scripts at once."
            raise Refused("too_costly", told) from None
        if faults:
            raise s.ValidationError({"scripts": faults})
        return Response({"results": [json.loads(line) for line in lines]})


def _graded(
    source: str, scripts: list[dict[str, Any]], policy: Policy
) -> tuple[list[str], dict[str, str]]:
    problem, lines, faults = load_problem(source, "The problem"), [], {}
    for index, script in enumerate(scripts):
        try:
            lines.append(marked_as_json(problem, script, policy))
        except SolverError as error:
            faults[str(index)] = str(error)
    return lines, faults
