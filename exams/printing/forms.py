from django import forms

from exams.models import PageSize
from exams.papers import MOST_SPARES


class PrintingForm(forms.Form):
    page_size = forms.ChoiceField(choices=PageSize.choices)
    spares = forms.IntegerField(
        label="Spare papers, in all",
        min_value=0,
        max_value=MOST_SPARES,
        help_text="A spare has its own numbers, and a line for the name.",
    )
    only_new = forms.BooleanField(required=False)
