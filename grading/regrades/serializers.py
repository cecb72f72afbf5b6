from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from courses.models import AssignmentItem
from grading.api.serializers import RegradedStepSerializer
from grading.models import Regrade
from grading.regrades import keys, reports


class _Shape(s.Serializer[Any]):
    pass  # Plain data, with no model behind it.


class RegradeChangeSerializer(_Shape):
    version = s.IntegerField(required=False, help_text="The `id` of one of its `versions`.")
    tolerances = s.DictField(
        child=s.CharField(max_length=20), default=dict, help_text="By step, such as `3%` or `0.5`."
    )
    void_steps = s.ListField(child=s.CharField(), default=list)
    void_problem = s.BooleanField(default=False)
    undo = s.IntegerField(required=False, help_text="The `id` of a regrade of this problem.")
    never_lower = s.BooleanField(default=False)

    def validate_version(self, value: int) -> Any:
        item = self.context["item"]
        # Its own version is taken, so that a request can be sent again.
        offered = [item.version, *keys.versions_to_move_to(self.context["user"], item)]
        return self._one_of(offered, value, "That is not among the problem's `versions`.")

    def validate_undo(self, value: int) -> Any:
        regrades = self.context["item"].regrades.all()
        return self._one_of(regrades, value, "That is not a regrade of this problem.")

    def _one_of(self, rows: Any, pk: int, fault: str) -> Any:
        found = next((row for row in rows if row.pk == pk), None)
        if found is None:
            raise s.ValidationError(fault)
        return found


class NewRegradeSerializer(RegradeChangeSerializer):
    reason = s.CharField(help_text="Plain text. Students see it with their marks.")
    digest = s.CharField(default="", allow_blank=True, help_text="The preview's.")


class RegradeVersionSerializer(_Shape):
    id = s.IntegerField()
    number = s.IntegerField()
    title = s.CharField()
    bank_title = s.CharField(source="problem.bank")
    note = s.CharField()


class KeyStepSerializer(_Shape):
    name = s.CharField()
    number = s.IntegerField()
    tolerance = s.CharField(allow_null=True, help_text="Null if it is not marked by one.")
    is_widened = s.BooleanField()
    is_void = s.BooleanField()


class ProblemKeySerializer(_Shape):
    position = s.IntegerField()
    version = RegradeVersionSerializer()
    steps = s.SerializerMethodField()
    versions = s.SerializerMethodField(help_text="Those that you can regrade it by.")

    @extend_schema_field(KeyStepSerializer(many=True))
    def get_steps(self, item: AssignmentItem) -> Any:
        return KeyStepSerializer(keys.steps_of(item), many=True).data

    @extend_schema_field(RegradeVersionSerializer(many=True))
    def get_versions(self, item: AssignmentItem) -> Any:
        found = keys.versions_to_move_to(self.context["request"].user, item)
        return RegradeVersionSerializer(found, many=True).data


class VerdictShiftSerializer(_Shape):
    before = s.CharField()
    after = s.CharField()
    count = s.IntegerField()


class RegradeStepSummarySerializer(_Shape):
    step = s.CharField()
    number = s.IntegerField()
    gain = s.IntegerField()
    lose = s.IntegerField()
    points = s.FloatField(help_text="The change, over the whole class.")
    verdicts = VerdictShiftSerializer(many=True)


class RegradeSummarySerializer(_Shape):
    gain = s.IntegerField(help_text="How many attempts do.")
    lose = s.IntegerField()
    kept = s.IntegerField(help_text="How many would lose, but for `never_lower`.")
    failed = s.IntegerField(help_text="How many could not be marked again.")
    steps = RegradeStepSummarySerializer(many=True)


class RegradeRowSerializer(_Shape):
    student = s.IntegerField(source="attempt.student_id")
    name = s.CharField(source="attempt.student")
    attempt = s.IntegerField(source="attempt.pk")
    points_before = s.FloatField(source="result.points_before", allow_null=True)
    points_after = s.FloatField(source="result.points_after", allow_null=True)
    points_kept = s.FloatField(source="result.points_kept", help_text="By `never_lower`.")
    has_failed = s.BooleanField(source="result.has_failed")
    is_total_overridden = s.BooleanField()
    steps = RegradedStepSerializer(source="result.steps", many=True)


class RegradePreviewSerializer(_Shape):
    changes = s.ListField(child=s.CharField(), help_text="Empty if there is nothing to do.")
    cautions = s.ListField(child=s.CharField())
    digest = s.CharField(source="stamp", help_text="Send it back with the regrade.")
    attempts = s.IntegerField(help_text="All at this problem.")
    summary = RegradeSummarySerializer()
    count = s.IntegerField(help_text="Of those that change.")
    next = s.URLField(allow_null=True)
    previous = s.URLField(allow_null=True)
    results = RegradeRowSerializer(many=True)


class RegradeSerializer(_Shape):
    id = s.IntegerField()
    position = s.IntegerField(source="item.position")
    changes = s.SerializerMethodField()
    never_lower = s.BooleanField()
    reason = s.CharField()
    by = s.CharField(source="made_by", allow_null=True)
    at = s.DateTimeField(source="created_at")
    work_had_changed = s.BooleanField(help_text="Since the preview, which may therefore differ.")
    status = s.CharField(source="job.status", help_text="`queued`, `running`, `done` or `failed`.")
    done = s.IntegerField(source="job.done")
    total = s.IntegerField(source="job.total")
    error = s.CharField(source="job.error")

    def get_changes(self, regrade: Regrade) -> list[str]:
        return keys.changes_by(regrade)


class WholeRegradeSerializer(RegradeSerializer):
    summary = s.SerializerMethodField(help_text="Null until it is done.")

    @extend_schema_field(RegradeSummarySerializer(allow_null=True))
    def get_summary(self, regrade: Regrade) -> Any:
        if regrade.job and not regrade.job.is_over:
            return None
        return RegradeSummarySerializer(reports.summary_of(list(regrade.results.all()))).data
