"""Which line holds the headings, and what each of them means."""

import re
from collections.abc import Sequence
from functools import lru_cache

from courses.rosters.reading.cells import is_email
from courses.rosters.reading.names import words_of
from courses.rosters.reading.roster import KEYS, NAMES, Field, Platform
from solver.delimited import Record

CLASSROOM = [Field.LAST_NAME, Field.FIRST_NAME, Field.EMAIL]
"""Google Classroom's first columns."""

_LINES_SEARCHED = 50
_WHOSE = "(?:students?|learners?|candidates?|participants?|pupils?|legal|official)?"
_PLACE = (
    "(?:univ(?:ersity)?|college|class|exam|school|campus|institut(?:e|ion|ional)|primary|official)?"
)
_NUMBER = "(?:no|nr|num|number|id|idno|idnumber|code)"
# Against a heading in lower case, with only its letters and digits. The earlier spelling wins.
_SPELLINGS = [
    (Field.FIRST_NAME, f"{_WHOSE}(?:first|given|fore|christian|f)names?|(?:name)?(?:first|given)"),
    (Field.FIRST_NAME, "vorname|prenoms?|voornaam|fornamn|fornavn|etunimi|imie|имя"),
    (Field.FIRST_NAME, "roepnaam|rufname|jmeno|keresztnev|prenume"),
    (Field.MIDDLE_NAME, "middle(?:names?|initial)?|tussenvoegsels?|voorvoegsels?"),
    (Field.LAST_NAME, f"{_WHOSE}(?:last|family|sur|l)names?|(?:name)?last|namefamily"),
    (Field.LAST_NAME, "nachname|familienname|nomdefamille|apellidos?|cognome|sobrenome|apelido"),
    (Field.LAST_NAME, "achternaam|efternamn|etternavn|efternavn|sukunimi|nazwisko|фамилия"),
    (Field.LAST_NAME, "primerapellido|apellido(?:1|paterno)|prijmeni|vezeteknev"),
    (Field.SECOND_LAST_NAME, "segundoapellido|apellido(?:2|materno)"),
    (Field.NAME, f"{_WHOSE}(?:full)?names?|nameof(?:the)?{_WHOSE}|(?:display|sortable)name"),
    (Field.NAME, "(?:student)?(?:name)?(?:last(?:name)?first|first(?:name)?last)(?:name)?"),
    (Field.NAME, "nom(?:complet)?|nombres?(?:completo)?|nome(?:completo)?|naam|navn|namn"),
    (Field.NAME, "(?:nach)?namevorname|nom(?:et)?prenoms?|apellidosy?nombres?|nombreyapellidos?"),
    (Field.NAME, "cognomee?nome|nomee?cognome|nominativo|imieinazwisko|姓名|氏名|фио"),
    (Field.EMAIL, f"{_WHOSE}{_PLACE}e?mail(?:id|addr|address|adresse|adres)?"),
    (Field.EMAIL, "(?:adresse|direccion|indirizzo|endereco)(?:de)?(?:e?mail|courriel|correo)"),
    (Field.EMAIL, "courriel|correo(?:electronico)?|epost(?:adress)?|邮箱"),
    (Field.STUDENT_ID, f"sisuserid|sisid|orgdefinedid|student{_NUMBER}|idnumber"),
    (Field.STUDENT_ID, f"{_WHOSE}{_PLACE}roll{_NUMBER}?"),
    (Field.STUDENT_ID, f"{_WHOSE}{_PLACE}(?:reg|regd|regn|register|registration){_NUMBER}"),
    (Field.STUDENT_ID, f"(?:enroll?ment|matric|matriculation|admission|candidate){_NUMBER}"),
    (Field.STUDENT_ID, f"(?:enroll?|enrl|adm|admn|scholar|ht){_NUMBER}"),
    (Field.STUDENT_ID, f"(?:university|campus|banner|hallticket){_NUMBER}|usn|prn|sid|uin|emplid"),
    (Field.STUDENT_ID, "matr(?:ikel)?(?:nummer|nr)?|mtknr|(?:n|no|numero)?matric[ou]l[ae]|学号"),
    (Field.STUDENT_ID, "idnummer|student(?:en)?nummer|(?:nr|numer)(?:albumu|indeksu)|nia|niu"),
    (Field.STUDENT_ID, "(?:numero|no|n)(?:d|de)?(?:identification|etudiant|aluno|estudante|id)"),
    (Field.USERNAME, "sisloginid|username|login(?:id|name)?|netid|userid"),
    (Field.USERNAME, "benutzername|anmeldename|nomdutilisateur|(?:nombrede)?usuario"),
    (Field.SECTION, f"(?:class|course|lab)?(?:sections?|sec)(?:name|{_NUMBER})?|seccion"),
    (Field.ROLE, "(?:course|user)?roles?(?:name)?|rol|rollen?"),
    (Field.STATUS, "(?:enroll?ment|registration)?status|availability"),
    # These may mean something else, so they count only where nothing above does.
    (Field.NAME, "students?|learners?|participants?|candidates?"),
    (Field.STUDENT_ID, "id|idno"),
    (Field.STUDENT_ID, f"(?:entry|index){_NUMBER}|dni"),
    (Field.USERNAME, "user"),
    (Field.SECTION, "(?:tutorial|lab)?groups?|gruppen?|groupes?|grupos?|division|div|batch|class"),
]
_PATTERNS = [(field, re.compile(spelling)) for field, spelling in _SPELLINGS]
_ASIDE = re.compile(r"\((?!(?:first|given|last|family)\))[^()]*\)$", re.IGNORECASE)
_SOMEONE_ELSES = re.compile("parent|guardian|father|mother|advis|tutor|mentor|teacher|instructor")


@lru_cache(maxsize=4096)
def _plain(heading: str) -> str:
    return "".join(words_of(_ASIDE.sub("", heading[:100]).replace("#", " no")))


@lru_cache(maxsize=4096)
def _meaning(plain: str) -> tuple[int, Field] | None:
    found = ((rank, one) for rank, (one, it) in enumerate(_PATTERNS) if it.fullmatch(plain))
    return next(found, None)


def is_someone_elses(heading: str) -> bool:
    return bool(_SOMEONE_ELSES.search(heading.casefold()))


def meaning_of(heading: str) -> Field | None:
    meaning = _meaning(_plain(heading))
    return meaning[1] if meaning and not is_someone_elses(heading) else None


def fields_of(header: Record) -> dict[Field, int]:
    """The column of each field that the headings name."""
    ranked = [(_meaning(_plain(it)), at) for at, it in enumerate(header.cells) if meaning_of(it)]
    plain = [_plain(heading) for heading in header.cells]
    columns: dict[Field, int] = {}
    if _is_canvas(plain):  # Its own key, which is not the university's.
        columns[Field.CANVAS_ID] = plain.index("id")
    for (_, field), at in sorted((meaning, at) for meaning, at in ranked if meaning):
        if at not in columns.values():
            columns.setdefault(field, at)
    missing = {Field.FIRST_NAME, Field.LAST_NAME} - columns.keys()
    if len(missing) == 1 and Field.NAME in columns:  # “Name” beside “Surname”, or “Vorname”.
        (other,) = missing
        if plain[columns[Field.NAME]] in ("name", "nom", "nombre", "nombres", "nome", "naam"):
            columns[other] = columns.pop(Field.NAME)
    return columns


def twins_of(header: Record, column: int) -> list[int]:
    """The other columns with this one's heading."""
    own = _plain(header.text(column))
    return [at for at, it in enumerate(header.cells) if own and at != column and _plain(it) == own]


def weight_as_header(record: Record) -> int:
    if any(map(is_email, record.cells)):
        return 0
    fields = fields_of(record)
    return len(fields) if fields.keys() & {*NAMES, *KEYS} else 0


def find_header(records: Sequence[Record]) -> Record | None:
    best = max(records[:_LINES_SEARCHED], key=weight_as_header)
    return best if weight_as_header(best) else None


def unknown_header(records: Sequence[Record]) -> Record | None:
    """The first full line, unless it holds what only a person's line would."""
    first = max(records[:_LINES_SEARCHED], key=lambda one: sum(map(bool, one.cells)))
    return None if any(re.search(r"@|\d{3}", cell) for cell in first.cells) else first


def platform_of(header: Record, below: Sequence[Record]) -> Platform:
    plain = [_plain(heading) for heading in header.cells]
    if _is_canvas(plain):
        return Platform.CANVAS
    if {"orgdefinedid", "endoflineindicator"} & set(plain):
        return Platform.BRIGHTSPACE
    if plain[:3] == ["lastname", "firstname", "username"]:
        return Platform.BLACKBOARD
    if plain[:1] == ["firstname"] and "emailaddress" in plain:
        return Platform.MOODLE
    return Platform.CLASSROOM if _is_classroom(header, below) else Platform.SPREADSHEET


def _is_classroom(header: Record, below: Sequence[Record]) -> bool:
    meanings = [meaning_of(heading) for heading in header.cells[:3]]
    if meanings == CLASSROOM:
        return bool(below) and not below[0].text(2)
    # In a language that is not known here, only its rows of dates and points tell.
    shape = [(bool(row.text(0)), bool(row.text(1)), "@" in row.text(2)) for row in below[:3]]
    return not any(meanings[:2]) and shape == [(True, False, False)] * 2 + [(True, True, True)]


def _is_canvas(plain: list[str]) -> bool:
    if plain[:3] == ["student", "id", "section"] and "currentscore" in plain:
        return True
    return "id" in plain and ("sisloginid" in plain or "sisuserid" in plain)
