from collections.abc import Iterable
from typing import Any

from django import forms

from accounts.models import User
from authoring import access
from authoring.banks.browsing import DIFFICULTIES, KINDS, STATES, bank_label
from authoring.banks.owning import LONGEST_TITLE
from authoring.banks.zips.reading import MOST_PROBLEMS, MOST_UPLOADED
from problems.catalogue import chapter_title
from problems.models import Bank


class BankForm(forms.Form):
    title = forms.CharField(max_length=LONGEST_TITLE)


class ShareForm(forms.Form):
    colleague = forms.CharField(label="Colleague’s username or email", max_length=254)
    may = forms.ChoiceField(
        label="They may",
        choices=[("read", "Read, copy and set"), ("edit", "Also edit and publish")],
    )


class SearchForm(forms.Form):
    q = forms.CharField(label="Words", required=False, max_length=200, widget=forms.SearchInput)

    def __init__(self, data: Any, chapters: Iterable[str], tags: Iterable[str]) -> None:
        super().__init__(data)
        choices = {
            "chapter": {chapter: chapter_title(chapter) for chapter in chapters},
            "kind": {it: it.capitalize() for it in KINDS},
            "difficulty": {it: it.capitalize() for it in DIFFICULTIES},
            "tag": {tag: tag for tag in tags},
            "state": {it: it.capitalize() for it in STATES},
        }
        for name, options in choices.items():
            # What was asked for stays in sight, even if nothing has it now.
            shown = {"": "Any", **options}
            shown.setdefault(asked := data.get(name, ""), asked)
            widget = forms.Select(choices=list(shown.items()))
            self.fields[name] = forms.CharField(required=False, widget=widget)


class BankField(forms.ModelChoiceField[Bank]):
    """A bank that the user may change. Where they have none, it is hidden and one is made."""

    def __init__(self, user: User, *, label: str, empty_label: str | None = None) -> None:
        self.user = user
        banks = access.banks_to_edit(user)
        own_first = sorted(banks, key=lambda bank: (bank.owner_id != user.pk, bank.pk))
        super().__init__(banks, label=label, required=False)
        has_own = bool(own_first) and own_first[0].owner_id == user.pk
        empty_label = empty_label or (None if has_own else "A new bank of your own")
        choices = [(str(bank.pk), bank_label(bank, user)) for bank in own_first]
        self.widget = forms.HiddenInput()
        if own_first:
            self.widget = forms.Select(choices=[("", empty_label), *choices][not empty_label :])


class NewProblemForm(forms.Form):
    title = forms.CharField(max_length=200)
    chapter = forms.CharField(
        max_length=60,
        help_text="Choose one, or type a new one.",
        widget=forms.TextInput({"list": "chapters", "autocomplete": "off"}),
    )

    def __init__(self, user: User, data: Any, bank: str | None) -> None:
        super().__init__(data, initial={"bank": bank})
        self.fields["bank"] = BankField(user, label="Bank")


class CopyForm(forms.Form):
    which = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, user: User, data: Any = None, which: str = "") -> None:
        super().__init__(data, initial={"which": which})
        self.fields["bank"] = BankField(user, label="Copy it into")


class UploadForm(forms.Form):
    file = forms.FileField(
        help_text="Moodle XML, GIFT, a problem file or a zip of problem files. "
        f"Up to {MOST_PROBLEMS:,} questions and {MOST_UPLOADED // 10**6}\N{NO-BREAK SPACE}MB."
    )

    def __init__(self, user: User, data: Any, files: Any, bank: str | None) -> None:
        super().__init__(data, files, initial={"bank": bank})
        self.fields["bank"] = BankField(
            user, label="Into", empty_label="A bank named after the zip or export"
        )
