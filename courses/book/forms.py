from base64 import b64decode, b64encode
from typing import Any

from django import forms
from django.http import HttpRequest

from courses.book.uploads import LONGEST_NOTES, LONGEST_TITLE, described
from courses.models import CourseTable
from solver.errors import SolverError
from solver.tables.spec import MOST_COLUMNS, MOST_ROWS
from solver.tables.spreadsheet import MOST_BYTES, Reading, read_spreadsheet


class TableForm(forms.Form):
    """A browser forgets a chosen file, so the page carries it from the preview to the saving."""

    file = forms.FileField(
        label="CSV file",
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,text/csv"}),
        help_text="A line of headings such as “Pitch (mm)”, then the rows. "
        f"At most {MOST_ROWS} rows and {MOST_COLUMNS} columns.",
    )
    decimal_mark = forms.ChoiceField(
        choices=[("", "As the numbers show"), ("point", "Point: 4.02"), ("comma", "Comma: 4,02")],
        label="The file’s decimal mark",
        required=False,
    )
    title = forms.CharField(
        max_length=LONGEST_TITLE, required=False, help_text="Leave it empty to take the file’s."
    )
    standard = forms.CharField(
        label="Source",
        max_length=LONGEST_TITLE,
        required=False,
        help_text="Optional. The standard or catalogue.",
    )
    notes = forms.CharField(
        max_length=LONGEST_NOTES,
        required=False,
        widget=forms.Textarea({"rows": 3}),
        help_text="Optional. Markdown, with $maths$.",
    )

    def __init__(self, request: HttpRequest, stored: CourseTable) -> None:
        self.standing = stored.spec if stored.pk else None
        initial = self.standing.model_dump() if self.standing else {}
        if request.method == "POST":
            super().__init__(request.POST, request.FILES, initial=initial)
        else:
            super().__init__(initial=initial)
        self.kept = request.POST.get("kept", "")
        self.kept_name = request.POST.get("kept_name", "")
        self.reading: Reading | None = None

    @property
    def is_as_previewed(self) -> bool:
        mark = self.data.get("decimal_mark", "")
        return not self.files and mark == self.data.get("kept_mark", "")

    def clean(self) -> dict[str, Any]:
        said = self.cleaned_data
        if upload := said.get("file"):
            self.kept, self.kept_name = b64encode(upload.read(MOST_BYTES + 1)).decode(), upload.name
        if self.errors:
            return said
        try:
            read = self._read()
        except SolverError as error:
            self.add_error("file", str(error))
            return said
        words = {key: said[key] for key in ("title", "standard", "notes")}
        self.reading = Reading(described(read.spec, **words), read.notices)
        return said

    def _read(self) -> Reading:
        if self.kept:
            try:
                data = b64decode(self.kept, validate=True)
            except ValueError:
                raise SolverError("Choose the file again.") from None
            name = self.kept_name.replace("\0", "")
            return read_spreadsheet(data, name, self.cleaned_data["decimal_mark"] or None)
        if self.standing:
            return Reading(self.standing.model_copy(update={"standard": None, "notes": None}), ())
        raise SolverError("Choose a CSV file.")
