from django import forms

from courses.rosters import forms as rosters
from exams.sheets.previewing import MOST_PAPERS
from solver.sheets.sheet import MOST_BYTES


class UploadForm(rosters.UploadForm):
    file = forms.FileField(
        label="File",
        help_text=(
            f"XLSX, CSV or TSV, of at most {MOST_BYTES // 10**6} MB, "
            f"with answers for up to {MOST_PAPERS:,} papers."
        ),
    )
    sheet = forms.CharField(
        max_length=255,
        required=False,
        help_text="Needed only if a workbook has answers on several sheets.",
    )


class ChoicesForm(forms.Form):
    leave_out = rosters.LinesField(
        label="Leave out lines", required=False, help_text="Such as 4, 17. They are not entered."
    )
    also_leave_out = rosters.LinesField(required=False)
    accepts_unreadable = forms.BooleanField(
        label="Every unreadable answer is as the student wrote it, and earns nothing",
        required=False,
    )
