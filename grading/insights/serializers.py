from typing import Any

from rest_framework import serializers as s

from grading.insights.errors import Outcome

_SHARE = "From 0 to 1."
_MARKDOWN = "Markdown, with LaTeX between dollar signs."


class SimulationSerializer(s.Serializer[Any]):
    done = s.IntegerField(help_text="Students whose homework has been simulated so far.")
    total = s.IntegerField()


class _Labelled(s.Serializer[Any]):
    simulation = SimulationSerializer(allow_null=True, help_text="Null if the class is real.")


class ScoreBandSerializer(s.Serializer[Any]):
    low = s.IntegerField(help_text="In per cent.")
    high = s.IntegerField(help_text="It belongs to the next band. The last is 100 to 100.")
    students = s.IntegerField()


class ScoreSpreadSerializer(s.Serializer[Any]):
    students = s.IntegerField(help_text="Those with a score, and nothing that awaits marking.")
    mean = s.FloatField(allow_null=True, help_text=_SHARE)
    median = s.FloatField(allow_null=True, help_text=_SHARE)
    bands = ScoreBandSerializer(many=True)


class DiscriminationSerializer(s.Serializer[Any]):
    value = s.FloatField(allow_null=True, help_text="The corrected item-total correlation.")
    reading = s.CharField(help_text="What the value means, or why there is none.")


class ClassSlipSerializer(s.Serializer[Any]):
    diagnosis = s.CharField(help_text="The marker's name for it, or `option` or `criterion`.")
    name = s.CharField()
    quote = s.CharField(allow_null=True, help_text=f"The author's words. {_MARKDOWN}")
    students = s.IntegerField()


class StepInsightsSerializer(s.Serializer[Any]):
    name = s.CharField()
    number = s.IntegerField()
    ask = s.CharField(help_text=_MARKDOWN)
    answered = s.IntegerField()
    erred = s.IntegerField(source="errors", help_text="Students with a wrong try here.")
    first_errors = s.IntegerField(help_text="Those of them with no error at an earlier step.")
    first_errors_mended = s.IntegerField()
    outcomes = s.DictField(child=s.IntegerField(), help_text=f"By {', '.join(Outcome)}.")
    slips = ClassSlipSerializer(many=True)
    unexplained = s.IntegerField(help_text="Students whose error here fits no known slip.")


class _OfAnItem(s.Serializer[Any]):
    position = s.IntegerField(source="item.position")
    title = s.CharField(source="item.version.title")


class ProblemInsightsSerializer(_OfAnItem):
    given_to = s.IntegerField()
    started = s.IntegerField()
    faultless = s.IntegerField()
    unfinished = s.IntegerField(help_text="With no error, but a step blank or awaiting marking.")
    awaiting_marking = s.IntegerField()
    difficulty = s.FloatField(
        source="spread.mean", allow_null=True, help_text="The mean score. Higher is easier."
    )
    discrimination = DiscriminationSerializer()
    spread = ScoreSpreadSerializer()
    steps = StepInsightsSerializer(many=True)


class AssignmentInsightsSerializer(_Labelled):
    students = s.IntegerField()
    started = s.IntegerField()
    awaiting_marking = s.IntegerField()
    spread = ScoreSpreadSerializer()
    problems = ProblemInsightsSerializer(many=True)


class TopicSerializer(_OfAnItem):
    assignment = s.IntegerField(source="item.assignment_id")
    step = StepInsightsSerializer()


class CourseSlipSerializer(s.Serializer[Any]):
    diagnosis = s.CharField()
    name = s.CharField()
    times = s.IntegerField(help_text="Once for each student and step.")
    problems = s.IntegerField()


class ChapterScoreSerializer(s.Serializer[Any]):
    chapter = s.CharField()
    title = s.CharField()
    problems = s.IntegerField()
    mean = s.FloatField(help_text=_SHARE)


class AssignmentMeanSerializer(s.Serializer[Any]):
    id = s.IntegerField(source="assignment.pk")
    title = s.CharField(source="assignment.title")
    started = s.IntegerField()
    mean = s.FloatField(allow_null=True, help_text=_SHARE)


class CourseInsightsSerializer(_Labelled):
    students = s.IntegerField()
    topics = TopicSerializer(many=True, help_text="The steps to teach next, the worst first.")
    slips = CourseSlipSerializer(many=True)
    chapters = ChapterScoreSerializer(many=True)
    assignments = AssignmentMeanSerializer(many=True)


class ChapterProgressSerializer(s.Serializer[Any]):
    chapter = s.CharField()
    title = s.CharField()
    right = s.IntegerField(help_text="Steps with no wrong try, over homework and practice.")
    mended = s.IntegerField()
    wrong = s.IntegerField()
    homework_points = s.FloatField()
    homework_points_pending = s.FloatField()
    homework_out_of = s.FloatField(help_text="Of the problems that you started or missed.")
    practised = s.IntegerField()


class OwnSlipSerializer(s.Serializer[Any]):
    diagnosis = s.CharField()
    name = s.CharField(help_text="Empty for a mistake that the problem's author listed.")
    advice = s.CharField(help_text=_MARKDOWN)
    times = s.IntegerField()
    attempt = s.IntegerField(source="attempt.pk", help_text="Where you last made it.")
    step = s.CharField()


class SuggestionSerializer(s.Serializer[Any]):
    problem = s.CharField(source="version.problem.key", help_text="Send it to `practice/`.")
    title = s.CharField(source="version.title")
    reason = s.CharField()


class OwnProgressSerializer(_Labelled):
    chapters = ChapterProgressSerializer(many=True)
    slips = OwnSlipSerializer(many=True)
    suggestions = SuggestionSerializer(many=True)
    held_back = s.IntegerField(help_text="Problems left out until their marks are released.")
