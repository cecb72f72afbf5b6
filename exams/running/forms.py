from secrets import token_urlsafe

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS

from courses.assignments.clocks import TO_CONFIRM
from exams.running.hall import LATE, Seat, Status
from exams.running.timing import MOST_AT_ONCE
from grading.gradebook.filters import Filter


class MinutesForm(forms.Form):
    """Its cleaned data is what `add_time` and `reopen` take."""

    minutes = forms.IntegerField(min_value=1, max_value=MOST_AT_ONCE)
    key = forms.CharField(max_length=64, initial=token_urlsafe, widget=forms.HiddenInput)
    confirm = forms.BooleanField(label="Do it anyway", required=False)

    @property
    def asks_to_confirm(self) -> bool:
        return any(self.has_error(NON_FIELD_ERRORS, code) for code in TO_CONFIRM)


class HallFilter(Filter):
    status = forms.ChoiceField(
        choices=[("", "Any"), *Status.choices, (LATE, "Has late answers")], required=False
    )

    def among(self, seats: list[Seat]) -> list[Seat]:
        if not self.is_valid():
            return []
        if set(self.changed_data) - {"status"}:
            found = set(self.members().values_list("pk", flat=True))
            seats = [seat for seat in seats if seat.member.pk in found]
        status = self.cleaned_data["status"]
        return [seat for seat in seats if status in ("", seat.status, seat.late and LATE)]
