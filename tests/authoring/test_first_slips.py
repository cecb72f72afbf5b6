"""What someone who knows spreadsheets types at first, and what they are told."""

import json

import pytest

from authoring.editor.text import Unreadable, fields_of, with_fields
from authoring.review import review
from tests.authoring.banks.authors import WHEEL


def told(old, new):
    assert old in WHEEL
    return " ".join(finding.message for finding in review(WHEEL.replace(old, new)))


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("PI() * d", "Write pi in small letters, with no brackets."),
        ("pi() * d", "Write pi in small letters, with no brackets."),
        ("PI * d", "Write pi."),
        ("π * d", "Write pi."),
        ("d * e^2", "write exp(…)"),
        ("r = d / 2", "leave out “r =”"),
        ("IF(d > 1, d, 0)", "Write a if condition else b."),
        ("if(d > 1, d, 0)", "Write a if condition else b."),
        ("POWER(d, 2)", "Write a^b."),
        ("LOG(d)", "Write ln or log10."),
        ("d if d <> 1 else 2", "!="),
        ("0,5 * d", "decimal point"),
        ("max(d; 2)", "commas"),
        ("50% * d", "as a fraction"),
        ("d²", "Write ^2."),
        ("{{ d }} / 2", "bare name"),
    ],
)
def test_a_formula(formula, advice):
    assert advice in told("d / 2  # not d", json.dumps(formula))


@pytest.mark.parametrize(
    ("old", "new", "advice"),
    [
        ("by: 5", "by: '0,5'", "decimal point"),
        ("by: 5", "by: 5 mm", "its unit goes in “unit”"),
        ("by: 5", "by: '5'", "no quotes"),
        ("range: [100, 900], by: 5", "value: 100 mm", "its unit goes in “unit”"),
        ("range: [100, 900], by: 5", "one_of: [100 200 300]", "commas between"),
        ("range: [100, 900], by: 5", "one_of: ['100', 200mm]", "its unit goes in “unit”"),
        ("    unit: mm", "    unit: Millimetres", "Did you mean “mm”?"),
        ("    unit: mm", "    unit: degrees", "Did you mean “deg”?"),
        ("format: 1", 'format: "1"', "no quotes round the number"),
        ("{{ d }}", "{d}", "“{d}”, which is shown as typed"),
        ("{{ d }}", "{{ d / 2 }}", "“{{ d / 2 }}”, which is shown as typed"),
    ],
)
def test_a_value(old, new, advice):
    assert advice in told(old, new)


def test_braces_in_maths_are_no_misprint():
    assert "as typed" not in told("{{ d }}", r"{{ d }}, or $\frac{d}{2}$ or $$\sqrt{d}$$ or `{d}`")


def test_the_form_reads_a_character_that_json_escapes_in_halves():
    source = json.dumps({"title": "Gears ⚙🙂", "🙂": 1}) + "\n"
    assert fields_of(source) == {"title": "Gears ⚙🙂", "🙂": 1}
    assert with_fields(source, {"title": "Gears ⚙🙂", "🙂": 2}) == source.replace(": 1", ": 2")
    with pytest.raises(Unreadable, match="Line 2 has an escape that stands for no character"):
        fields_of('format: 1\ntitle: "\\ud83d"')
