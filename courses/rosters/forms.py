from typing import Any

from django import forms
from django.http import QueryDict

from courses.rosters.planning import Answers
from courses.rosters.reading.roster import Choices, Field, Roster, read_columns, read_lines
from solver.errors import SolverError
from solver.sheets.code_pages import ENCODINGS
from solver.sheets.sheet import MOST_BYTES, MOST_ROWS

FIELD_CHOICES = [
    (Field.IGNORE.value, "Not read"),
    (Field.NAME.value, "Whole name"),
    *((one.value, one.label[0].upper() + one.label[1:]) for one in [*Field][1:-1]),
]


class LinesField(forms.CharField):
    def clean(self, value: Any) -> frozenset[int]:
        try:
            return read_lines(super().clean(value))
        except SolverError as error:
            raise forms.ValidationError(str(error)) from None


class UploadForm(forms.Form):
    file = forms.FileField(
        label="File",
        help_text=f"XLSX, CSV or TSV, of at most {MOST_BYTES // 10**6} MB and {MOST_ROWS:,} rows.",
    )
    encoding = forms.ChoiceField(
        choices=[("", "Work it out"), *ENCODINGS.items()],
        required=False,
        help_text="Needed only if a CSV file is refused, or its accents come out wrong.",
    )


class PreviewForm(forms.Form):
    """Corrections to a preview. A field's `_shown` twin tells whether the user changed it."""

    sheet = forms.CharField(required=False, widget=forms.Select)
    header_line = forms.IntegerField(
        label="Line of the headings", min_value=0, required=False, help_text="0 if there are none."
    )
    leave_out = LinesField(label="Leave out lines", required=False, help_text="Such as 4, 17.")
    doubtful = forms.ChoiceField(
        label="Each line below is",
        choices=[
            ("same", "The same person"),
            ("different", "Someone else, who gets a new account"),
        ],
        widget=forms.RadioSelect,
        required=False,
    )

    def __init__(self, sent: QueryDict) -> None:
        self.sent = sent.copy()
        # What was said of one sheet's lines, or of one line's columns, is not true of another's.
        if sent.get("sheet", "") != sent.get("sheet_shown", ""):
            for name in ("header_line", "leave_out", "doubtful", "exception", "column"):
                self.sent.pop(name, None)
        elif sent.get("header_line") != sent.get("header_line_shown"):
            self.sent.pop("column", None)
        super().__init__(self.sent)

    def columns_sent(self) -> list[str]:
        return self.sent.getlist("column")

    def choices(self, encoding: str) -> Choices:
        said = self.cleaned_data
        columns = read_columns(self.columns_sent())
        return Choices(said["sheet"], encoding, said["header_line"], columns, said["leave_out"])

    def answers(self) -> Answers:
        exceptions = read_lines(",".join(self.sent.getlist("exception")))
        return Answers(self.cleaned_data["doubtful"], exceptions)

    def show(self, roster: Roster) -> None:
        self.sent["sheet"], self.sent["header_line"] = roster.sheet, str(roster.header_line)
        self.fields["sheet"].widget.choices = [(title, title) for title in roster.sheets]
