from datetime import datetime
from typing import Any, cast

from django.core.exceptions import ValidationError as ModelFault
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from courses.assignments import saving
from courses.assignments.choosing import parts_of, versions_to_choose
from courses.assignments.extensions import faults_in_dates
from courses.assignments.schedule import schedule_for
from courses.forms import real_moment
from courses.models import Assignment
from courses.models.assignments import STATES, Extension
from courses.people.members import students_of


class _Moment(s.DateTimeField):
    def enforce_timezone(self, value: datetime) -> datetime:
        return real_moment(value)


class AssignmentSerializer(s.ModelSerializer[Assignment]):
    """The dates and the state are the student's own. Each kind has only its own settings."""

    state = s.ChoiceField(STATES, read_only=True)
    out_of = s.FloatField(read_only=True)
    is_extended = s.BooleanField(read_only=True)
    release_at = s.DateTimeField(
        read_only=True,
        allow_null=True,
        help_text="When what is held until after the due date is shown, or an exam's marks were.",
    )

    class Meta:
        model = Assignment
        fields = [
            *("id", "course", *(name for name in saving.SETTINGS if name != "access_code")),
            *("state", "is_extended", "release_at", "out_of"),
        ]
        read_only_fields = ["course"]

    def to_representation(self, assignment: Assignment) -> dict[str, Any]:
        student_id = self.context.get("student_id")
        known = self.context.get("schedules", {})
        schedule = known.get(assignment.pk) or schedule_for(assignment, student_id)
        written = s.DateTimeField().to_representation
        release_at = assignment.marks_released_at if assignment.is_exam else schedule.release_at
        shown = super().to_representation(assignment) | {
            "state": schedule.state,
            # Staff get the setting without any added time, so that they can send it back.
            "due_at": written(schedule.due_at if student_id else assignment.due_at),
            "late_until": written(schedule.closes_at) if schedule.takes_late_work else None,
            "is_extended": schedule.is_extended,
            "release_at": written(release_at) if release_at else None,
        }
        return {name: shown[name] for name in shown if name not in saving.foreign_to(assignment)}


class AssignmentPartSerializer(s.Serializer[Any]):
    versions = s.ListField(
        child=s.IntegerField(),
        min_length=1,
        max_length=saving.MOST_PROBLEMS,
        help_text="One problem for everyone or, with `draw`, a pool.",
    )
    draw = s.IntegerField(
        required=False, allow_null=True, help_text="How many of them each student gets."
    )
    points = s.FloatField(
        required=False,
        allow_null=True,
        min_value=saving.LEAST_POINTS,
        max_value=saving.MOST_POINTS,
        help_text="For each problem. The default is its own, or the most of any in the pool.",
    )

    def to_representation(self, part: saving.Part) -> dict[str, Any]:
        versions = [version.pk for version in part.versions]
        return {"versions": versions, "draw": part.draw, "points": part.points}


@extend_schema_field(AssignmentPartSerializer(many=True))
class _Parts(s.Field[Any, Any, Any, Any]):
    def get_attribute(self, assignment: Assignment) -> list[saving.Part]:
        return parts_of(assignment)

    def to_representation(self, parts: list[saving.Part]) -> Any:
        return AssignmentPartSerializer(parts, many=True).data

    def to_internal_value(self, data: Any) -> list[saving.Part]:
        if not isinstance(data, list) or not 1 <= len(data) <= saving.MOST_PROBLEMS:
            raise s.ValidationError(f"Send a list of 1 to {saving.MOST_PROBLEMS} parts.")
        assignment = cast(Assignment, self.parent.instance)
        known = {one.pk: one for part in parts_of(assignment) for one in part.versions}
        known |= {one.pk: one for one in versions_to_choose(self.context["user"], assignment)}
        parts = []
        for number, one in enumerate(data):
            sent = AssignmentPartSerializer(data=one)
            if not sent.is_valid():
                raise s.ValidationError({str(number): sent.errors})
            ids = sent.validated_data.pop("versions")
            if unknown := [pk for pk in ids if pk not in known]:
                raise s.ValidationError(f"Version {unknown[0]} is not one that you can set.")
            parts.append(saving.Part([known[pk] for pk in ids], **sent.validated_data))
        for fault in filter(None, [*map(saving.Part.fault, parts), saving.fault_in_choice(parts)]):
            raise s.ValidationError(fault)
        return parts


class WholeAssignmentSerializer(AssignmentSerializer):
    """For staff. A time with no offset is in the course's zone."""

    opens_at = _Moment()
    due_at = _Moment()
    late_until = _Moment(required=False, allow_null=True)
    problems = _Parts(help_text="In order.")
    confirm = s.BooleanField(
        write_only=True,
        required=False,
        help_text="Change an exam's times in spite of `cuts_short` or `marks_seen`.",
    )

    class Meta(AssignmentSerializer.Meta):
        fields = [*AssignmentSerializer.Meta.fields, "access_code", "problems", "confirm"]

    def validate(self, sent: dict[str, Any]) -> dict[str, Any]:
        """Leaves the changes on the instance, which is not yet saved."""
        assignment = cast(Assignment, self.instance)
        if assignment.published_at:
            fixed = {name: getattr(assignment, name) for name in saving.FIXED_BY_PUBLISHING}
            for name, stored in (fixed | {"problems": parts_of(assignment)}).items():
                if sent.get(name, stored) != stored:
                    raise s.ValidationError({name: "Publishing has fixed this."})
        for name in sent.keys() & saving.SETTINGS:
            setattr(assignment, name, sent[name])
        for name in saving.foreign_to(assignment):
            if sent.get(name) not in (None, ""):
                kind = "An exam" if assignment.is_exam else "Homework"
                raise s.ValidationError({name: f"{kind} does not have this setting."})
            # A draft that changes its kind leaves the old kind's settings behind.
            setattr(assignment, name, getattr(Assignment(), name))
        if assignment.is_on_paper and "access_code" not in sent:
            assignment.access_code = ""
        try:
            assignment.full_clean()
        except ModelFault as fault:
            faults = fault.message_dict
            # The one constraint, which Django ties to no field, is on the order of the dates.
            named = {name.replace("__all__", "due_at"): told for name, told in faults.items()}
            raise s.ValidationError(named) from None
        return sent


class ProblemToSetSerializer(s.Serializer[Any]):
    version = s.IntegerField(source="pk")
    problem = s.CharField(source="problem.key", help_text="`chapter/name`")
    bank_title = s.CharField(source="problem.bank.title")
    title = s.CharField()
    points = s.FloatField()


class ExtensionSerializer(s.ModelSerializer[Extension]):
    student = s.IntegerField(
        source="student_id", required=False, allow_null=True, help_text="A user's id."
    )
    section = s.IntegerField(source="section_id", required=False, allow_null=True)
    due_at = _Moment()
    late_until = _Moment(required=False, allow_null=True)
    granted_by = s.CharField(read_only=True, allow_null=True)

    class Meta:
        model = Extension
        fields = [
            *("id", "student", "section", "due_at", "late_until", "holds_release", "reason"),
            *("granted_by", "granted_at"),
        ]

    def validate(self, sent: dict[str, Any]) -> dict[str, Any]:
        """Gives what `grant` takes."""
        assignment: Assignment = self.context["assignment"]
        student, section = sent.pop("student_id", None), sent.pop("section_id", None)
        if (student is None) == (section is None):
            raise s.ValidationError({"student": "Name a student or a section, and not both."})
        course = assignment.course
        found = students_of(course) if section is None else course.sections.all()
        whom = found.filter(pk=student if section is None else section).first()
        if whom is None:
            name = "student" if section is None else "section"
            raise s.ValidationError({name: f"The course has no such {name}."})
        if assignment.is_exam and not sent.get("holds_release", True):
            raise s.ValidationError({"holds_release": "An exam does not have this setting."})
        late_until: datetime | None = sent.get("late_until")
        if faults := faults_in_dates(assignment, sent["due_at"], late_until):
            raise s.ValidationError(faults)
        return sent | {"whom": whom}
