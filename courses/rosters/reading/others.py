"""The lines of a roster that are not students."""

import re
from collections.abc import Mapping

from courses.rosters.reading.cells import BadRow, is_email
from courses.rosters.reading.names import name_key, words_of
from courses.rosters.reading.roster import KEYS, NAMES, Field
from solver.delimited import Record

_SUMMARY = re.compile(
    r"((grand|sub|class|overall|group) ?)?"
    r"(totals?|sum|summe|gesamt|count|average|avg|mean|median|strength|m(ax|in)(imum)?)"
    r"( (no|number|of|students?|marks|points|count|strength|enrolled|\d+))*"
    r"|points( possible)?|(no|number) of students( \d+)?|\d+ (students|rows|records)( .*)?"
)
_NOTE = re.compile(
    r"(section|group|batch|notes?|generated|printed|exported|downloaded|prepared|signature"
    r"|signed|end of|source|confidential|class list|roster)\b.*|.*\d.*|(\S+ ){6,}.*"
)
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
    if _is_note(texts, record, columns):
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
    if len(worded) != 1 or not _SUMMARY.fullmatch(label := " ".join(words_of(worded[0][:100]))):
        return False
    return label not in ("max", "min", "sum", "mean") or not texts.keys() & set(KEYS)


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
    is_lone = len(names) == 1
    return is_lone and bool(name[0] == "#" or ":" in name or _NOTE.fullmatch(name[:200].casefold()))


def _is_trial_account(texts: Mapping[Field, str]) -> bool:
    username = texts.get(Field.USERNAME, "").casefold()
    name = name_key(" ".join(texts.get(field, "") for field in NAMES))
    if Field.CANVAS_ID in texts and Field.STUDENT_ID not in texts:
        return name == {"test", "student"} or bool(_TRIAL_LOGIN.fullmatch(username))
    return username.endswith("_previewuser") or name == {"zzdemo", "zzstudent"}
