"""The lines of a roster that are not students."""

import re
from collections.abc import Mapping

from courses.rosters.reading.cells import BadRow, is_email
from courses.rosters.reading.names import name_key, words_of
from courses.rosters.reading.roster import KEYS, NAMES, Field
from solver.delimited import Record

_SUMMARY = re.compile(
    r"((grand|sub|class|overall|group) ?)?"
    r"(totals?|sum|summe|gesamt|count|average|avg|mean|median|strength|m(ax|in)(imum)?"
    r"|totale|totaal|totalt|anzahl|insgesamt|effectif|aantal|razem|boys|girls)"
    r"( (no|number|of|students?|marks|points|count|strength|enrolled|boys|girls|\d+"
    r"|teilnehmer|studierende|etudiants|de|alumnos|studenti|studenten))*"
    r"|points( possible)?|(no|number) of (students|boys|girls)( \d+)?"
    r"|\d+ (students|rows|records)( .*)?"
)
_SIGN_OFF = re.compile(
    r"(prepared|checked|verified|approved|generated|printed|exported) (by|on)\b.*"
    r"|(\w+ ){0,2}(signature|unterschrift)\b.*|(\w+ ){0,2}(in ?charge|co ?ordinator)"
    r"|(class|course|subject) (teacher|advis[eo]r|instructor)|head of (the )?(department|dept)\b.*"
    r"|hod|principal|page \d+( of \d+)?"
)
_NOTE = re.compile(
    r"(section|group|batch|notes?|generated|printed|exported|downloaded|prepared|signature"
    r"|signed|end of|source|confidential|class list|roster)\b.*|.*\d(?!nd$|rd$|th$).*"
)
_PROSE = re.compile(r"\b([a-z]{4,}|(?i:of|the|and|is|are|for|this))\b")
_MOST_WORDS_OF_A_NAME = 6
"""A longer one is still a name, unless it has the words of a sentence."""
_STUDENT = re.compile(r"student|learner|pupil|teilnehm|studier|etudiant|estudiant|alumn|alun|^s$")
_NOT_STUDENT = re.compile(
    r"teach|instruct|lectur|profess|faculty|staff|tutor|assist|grader|marker|admin|manager|design"
    r"|build|creator|observ|guest|audit|coordinat|facilitat|demo|test|\bg?ta\b|trainer|dozent"
    r"|enseignant|profesor|docent|lehr"
)
_LEFT = re.compile(r"(dropped|withdrawn|withdrew|cancell?ed|deleted|unenrolled)\b.*")
_TRIAL_LOGIN = re.compile(r"[0-9a-f]{32,40}")


def why_not_a_student(
    texts: Mapping[Field, str], record: Record, columns: Mapping[Field, int]
) -> str | None:
    if _is_summary(texts, record):
        return "It holds totals or points."
    if _is_sign_off(texts, record) or _is_note(texts, record, columns):
        return "It names no student."
    if _is_trial_account(texts):
        return "It is the platform’s test student."
    if _LEFT.fullmatch(status := texts.get(Field.STATUS, "").casefold()):
        return f"The status is “{status[:60]}”."
    if role := texts.get(Field.ROLE):
        words = " ".join(words_of(role))
        if _NOT_STUDENT.search(words):
            return f"The role is “{role[:60]}”. Staff are added under People."
        if not _STUDENT.search(words):
            raise BadRow(
                f"The role “{role[:60]}” is not known. Write “Student” or “Teacher”, "
                "or have that column ignored."
            )
    return None


def _is_summary(texts: Mapping[Field, str], record: Record) -> bool:
    """Someone may be called Max or Sum, but then the line has more to say of them."""
    worded = [cell for cell in record.cells if any(map(str.isalpha, cell)) and cell[0] not in "=("]
    if not worded or not all(_SUMMARY.fullmatch(_label(cell)) for cell in worded):
        return False
    may_be_a_name = all(_label(cell) in ("max", "min", "sum", "mean") for cell in worded)
    is_a_whole_name = {Field.FIRST_NAME, Field.LAST_NAME} <= texts.keys() and all(
        texts[field] in worded for field in (Field.FIRST_NAME, Field.LAST_NAME)
    )
    return not ((may_be_a_name or is_a_whole_name) and texts.keys() & set(KEYS))


def _is_sign_off(texts: Mapping[Field, str], record: Record) -> bool:
    """It starts with a label, such as “Prepared by” or “Date:”, and has no student's ID."""
    first = next(filter(None, record.cells))
    is_label = first.endswith(":") or _SIGN_OFF.fullmatch(_label(first))
    if not is_label or is_email(texts.get(Field.EMAIL, "")):
        return False
    is_named = first in (texts.get(field) for field in NAMES)
    return not (is_named and " " not in first and texts.keys() & set(KEYS))


def _label(cell: str) -> str:
    return " ".join(words_of(cell[:100]))


def _is_note(texts: Mapping[Field, str], record: Record, columns: Mapping[Field, int]) -> bool:
    names = [texts[field] for field in NAMES if field in texts]
    keys = [texts[field] for field in KEYS if field in texts]
    if not names and not keys:
        return True
    if sum(map(bool, record.cells)) == 1 and len(columns) > 1 and keys:
        return not is_email(keys[0]) and (" " in keys[0] or not re.search(r"\d|@", keys[0]))
    if keys:
        return False
    has_keys, is_split = columns.keys() & set(KEYS), Field.LAST_NAME in columns
    if has_keys and is_split and len(names) == 1 and Field.NAME not in texts:
        return True  # Google Classroom's dates and points, in any language.
    if Field.CANVAS_ID in columns:
        return True
    name = " ".join(names)
    is_prose = len(name.split()) > _MOST_WORDS_OF_A_NAME and _PROSE.search(name)
    is_note = name[0] == "#" or ":" in name or is_prose or _NOTE.fullmatch(name[:200].casefold())
    return len(names) == 1 and bool(is_note)


def _is_trial_account(texts: Mapping[Field, str]) -> bool:
    username = texts.get(Field.USERNAME, "").casefold()
    name = name_key(" ".join(texts.get(field, "") for field in NAMES))
    if Field.CANVAS_ID in texts and Field.STUDENT_ID not in texts:
        return name == {"test", "student"} or bool(_TRIAL_LOGIN.fullmatch(username))
    return username.endswith("_previewuser") or name == {"zzdemo", "zzstudent"}
