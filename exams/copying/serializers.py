from rest_framework import serializers as s

from exams.copying.evidence import MOST_NAMED
from exams.copying.reports import is_outdated
from exams.models import CopyingCase, CopyingReport
from jobs.models import Job


class CopyingReportSerializer(s.Serializer[CopyingReport]):
    status = s.ChoiceField(Job.Status.choices, source="job.status")
    done = s.IntegerField(source="job.done")
    total = s.IntegerField(source="job.total")
    error = s.CharField(source="job.error")
    checked_at = s.DateTimeField(allow_null=True, help_text="Of the last search that finished.")
    scripts = s.IntegerField(help_text="How many it checked.")
    reported = s.IntegerField(source="cases.count")
    is_outdated = s.SerializerMethodField(
        help_text="Whether answers or marks have changed since. Null during a search."
    )

    def get_is_outdated(self, report: CopyingReport) -> bool | None:
        return is_outdated(report) if report.job.is_over else None


class CopyingSourceSerializer(s.Serializer[object]):
    student = s.IntegerField(source="student_id", allow_null=True, help_text="A user's id.")
    name = s.CharField(allow_null=True)
    paper = s.CharField(allow_null=True, help_text="The code of a paper that nobody handed in.")
    has_script = s.BooleanField(help_text="Whether any answers of theirs are marked.")


class CopyingStepSerializer(s.Serializer[object]):
    name = s.CharField()
    number = s.IntegerField()
    ask = s.CharField(help_text="Markdown.")
    typed = s.CharField()
    verdict = s.CharField()
    own_answer = s.CharField(help_text="The right answer for the student's variant.")
    source_answer = s.CharField(help_text="The right answer for the first source's variant.")
    source_typed = s.CharField()
    match = s.ChoiceField(
        ["unexplained", "named_slip", "follow_through"],
        allow_null=True,
        help_text="Null unless it is right for the source alone. Only `unexplained` has weight.",
    )
    share = s.FloatField(allow_null=True, help_text="Of all variants, those that it fits as well.")


class CopyingProblemSerializer(s.Serializer[object]):
    number = s.IntegerField()
    title = s.CharField()
    steps = CopyingStepSerializer(many=True)


class CopyingCaseSerializer(s.Serializer[CopyingCase]):
    student = s.IntegerField(source="student_id", help_text="A user's id.")
    name = s.CharField(source="student")
    by_chance = s.FloatField(
        help_text="Roughly how many matches as strong an honest class of this size would have."
    )
    sources = CopyingSourceSerializer(
        source="evidence.sources", many=True, help_text=f"Up to {MOST_NAMED} that fit equally."
    )
    equal_sources = s.IntegerField(source="evidence.equal_sources", help_text="How many do.")
    matches = s.IntegerField(
        source="evidence.matches", help_text="The answers that are right for the source alone."
    )
    mistakes = s.IntegerField(
        source="evidence.mistakes", help_text="The separate mistakes needed to give them honestly."
    )
    problems = CopyingProblemSerializer(source="evidence.problems", many=True)
