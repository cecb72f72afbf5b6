"""What every kind of figure must do: keep answers back, keep text as text, and stay in bounds."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.errors import Undefined
from solver.figures.parameters import KINDS, Names, Numbers
from tests.solver.figures.pictures import Drawn

# Every number that each kind takes.
USUAL = {
    "gear-mesh": {"teeth": [23, 61], "pressure_angle": 22.5, "module": 4, "addenda": [4.4, 3.6]},
    "gear-train": {
        "teeth": [23, 61, 19, 67],
        "diameters": [92, 244, 95, 335],
        "centres": [168, 215],
        "speeds": [1440, 154],
    },
    "tooth-forces": {"pressure_angle": 22.5, "helix_angle": 31},
    "bevel-cones": {
        "teeth": [23, 61],
        "diameters": [92, 244],
        "module": 4,
        "shaft_angle": 75,
        "face_width": 38,
        "speeds": [1440, 543],
    },
    "shaft": {"spans": [130, 270], "bearing_span": 400, "loads": [17, 5300, -41], "thrust": 870},
    "belt-drive": {"diameters": [220, 640], "centres": 1900, "speeds": [1440, 495]},
    "chain-drive": {"teeth": [23, 61], "centres": 630, "pitch": 15.875, "speeds": [1440, 543]},
    "duty-cycle": {"loads": [5300, 870], "shares": [35, 65], "speeds": [1440, 543]},
    "journal": {"diameter": 85, "length": 120, "clearance": 0.13, "load": 5300, "speed": 543},
}
WORDS = {"shaft": {"parts": ["bearing", "gear", "bearing"]}}
MARKUP = "\"'><script>&lt;\x01"


def from_givens(kind, form="{}", numbers=None, **more):
    """Each number becomes a given, which the figure reads through the formula `form`."""
    givens, parameters = {}, WORDS.get(kind, {}) | more
    for parameter, value in (USUAL[kind] if numbers is None else numbers).items():
        formulas = []
        for item in value if isinstance(value, list) else [value]:
            name = "abcdefghijklmnopqrstuvwxyz"[len(givens)]
            givens[name] = item
            formulas.append(form.format(name))
        parameters[parameter] = formulas if isinstance(value, list) else formulas[0]
    return Drawn(kind, parameters, givens), givens


@pytest.mark.parametrize("kind", KINDS)
def test_bare_givens_are_printed(kind):
    drawn, givens = from_givens(kind)
    for name, value in givens.items():
        label = f"{name} = {value}".replace("-", "−")
        assert label in drawn.alt
        assert any(label in text for text in drawn.texts)
    assert "Not to scale" not in drawn.alt


@pytest.mark.parametrize("kind", KINDS)
def test_computed_values_are_not(kind):
    drawn, _ = from_givens(kind, "1 * {}")
    unnumbered = re.sub(r"(Gear|part) \d", "", " ".join([drawn.alt, *drawn.texts]))
    assert not re.search(r"\d", unnumbered)


@pytest.mark.parametrize(
    ("kind", "lengths"),
    [
        ("gear-mesh", ["module", "addenda"]),
        ("gear-train", ["diameters", "centres", "speeds"]),
        ("bevel-cones", ["diameters", "module", "face_width", "speeds"]),
        ("shaft", ["spans", "bearing_span", "loads", "thrust"]),
        ("belt-drive", ["diameters", "centres", "speeds"]),
        ("chain-drive", ["centres", "pitch", "speeds"]),
        ("duty-cycle", ["loads", "shares", "speeds"]),
        ("journal", ["diameter", "length", "clearance", "load", "speed"]),
    ],
)
def test_the_svg_holds_proportions_but_no_real_sizes(kind, lengths):
    def doubled(value):
        return [2 * item for item in value] if isinstance(value, list) else 2 * value

    larger = USUAL[kind] | {name: doubled(USUAL[kind][name]) for name in lengths}
    assert from_givens(kind, "1 * {}", larger)[0].svg == from_givens(kind, "1 * {}")[0].svg


@pytest.mark.parametrize("kind", sorted(KINDS.keys() - {"tooth-forces"}))
def test_constant_sizes_are_not_to_scale(kind):
    drawn = Drawn(kind, USUAL[kind] | WORDS.get(kind, {}))
    assert drawn.alt.endswith("Not to scale.")
    assert "Not to scale." in drawn.texts


@pytest.mark.parametrize(
    ("keys", "printed"),
    [
        ({}, "d_j = 62,5\N{NO-BREAK SPACE}mm"),
        ({"symbol": r"\Delta'_{\text{max}}"}, "Δ′_max = 62,5\N{NO-BREAK SPACE}mm"),
        ({"symbol": r"\frac{a}{b}"}, "d_j = 62,5\N{NO-BREAK SPACE}mm"),
    ],
)
def test_a_given_has_its_symbol_unit_and_decimal_mark(keys, printed):
    givens = {"d_j": {"value": 62.5, "unit": "mm", **keys}}
    drawn = Drawn("journal", {"diameter": "d_j"}, givens, decimal_comma=True)
    assert printed in drawn.alt
    assert printed.replace("_", "") in drawn.texts


@pytest.mark.parametrize("face", [{"face_width": "z"}, {"symbols": ["", "", "", "b"]}])
def test_a_bevel_face_that_is_marked_but_cannot_be_scaled_says_so(face):
    assert "Not to scale" not in Drawn("bevel-cones", {"teeth": ["z", "z"]}, {"z": 20}).alt
    assert "Not to scale" in Drawn("bevel-cones", {"teeth": ["z", "z"]} | face, {"z": 20}).alt


def test_a_given_list_is_printed_item_by_item():
    givens = {"W": {"value": [3, 5], "unit": "kN"}}
    texts = Drawn("duty-cycle", {"loads": "W", "shares": [1, 1]}, givens).texts
    assert {"3\N{NO-BREAK SPACE}kN", "5\N{NO-BREAK SPACE}kN"} <= texts.keys()


@pytest.mark.parametrize("kind", KINDS)
def test_an_authors_words_stay_text(kind):
    named = {name: [MARKUP] * 2 for name, takes in KINDS[kind].items() if isinstance(takes, Names)}
    drawn, _ = from_givens(kind, "1 * {}", **named)
    tags = {element.tag.partition("}")[2] for element in drawn.root.iter()}
    assert tags <= {"svg", "polygon", "polyline", "circle", "text", "tspan"}
    assert any("<script>&lt;" in text for text in drawn.texts)
    assert drawn.root.get("aria-label") == drawn.alt
    assert not any("style" in element.attrib for element in drawn.root.iter())


def test_a_givens_symbol_stays_text():
    givens = {"d": {"value": 50, "symbol": rf"\text{{{MARKUP}}}"}}
    assert any("<script>" in text for text in Drawn("journal", {"diameter": "d"}, givens).texts)


@pytest.mark.parametrize(
    ("kind", "parameters", "cause"),
    [
        ("gear-mesh", {"teeth": [0, 40]}, "“teeth” is 0, but must be from 5"),
        ("gear-mesh", {"teeth": 20}, "needs 2 items, unless the mesh is a rack"),
        ("gear-mesh", {"teeth": [20, 20], "mesh": "internal"}, "a ring needs"),
        ("belt-drive", {"diameters": ["-d", "d"]}, "“diameters” is -50"),
        ("belt-drive", {"diameters": ["d", "d"], "centres": "d / 2"}, "the pulleys overlap"),
        ("journal", {"length": "1 / (d - 50)"}, "“length” has no value: it divides by zero"),
        ("duty-cycle", {"loads": [1, 2], "shares": [1]}, "“shares” needs 2 items, but has 1"),
        ("shaft", {"parts": ["gear", "bearing"], "positions": [0, 0]}, "must rise from 0"),
    ],
)
def test_what_cannot_be_drawn_says_why(kind, parameters, cause):
    with pytest.raises(Undefined, match=cause):
        Drawn(kind, parameters, {"d": 50})


@st.composite
def any_figure(draw):
    kind = draw(st.sampled_from(sorted(KINDS)))
    numbers, words = {}, {}
    count = draw(st.integers(2, 4))
    for name, takes in KINDS[kind].items():
        if isinstance(takes, Names) or not (takes.is_required or draw(st.booleans())):
            continue
        size = min(max(count - (name == "spans"), takes.least_items), takes.most_items)
        if isinstance(takes, Numbers):
            usual = st.integers(5, 40).map(float) | st.floats(
                max(takes.least, 1), min(takes.most, 900)
            )
            items = draw(
                st.lists(usual | st.floats(takes.least, takes.most), min_size=size, max_size=size)
            )
        else:
            items = draw(st.lists(st.sampled_from(takes.options), min_size=size, max_size=size))
        (numbers if isinstance(takes, Numbers) else words)[name] = items if size > 1 else items[0]
    return kind, numbers, words


@settings(max_examples=300, deadline=None, derandomize=True)
@given(any_figure())
def test_any_numbers_are_refused_with_a_cause_or_drawn_within_the_view(figure):
    kind, numbers, words = figure
    try:
        drawn, _ = from_givens(kind, numbers=numbers, **words)
    except Undefined as refusal:
        if refusal.__cause__:
            raise
        return
    left, top, width, height = map(float, drawn.root.get("viewBox").split())
    points = [
        point for tag in ("polygon", "polyline") for line in drawn.outlines(tag) for point in line
    ]
    points += [centre + radius * way for centre, radius in drawn.circles() for way in (1, -1)]
    assert all(left <= p.real <= left + width and top <= -p.imag <= top + height for p in points)
    assert height < 520
    assert len(drawn.svg) < 60_000


def test_the_manual_lists_every_parameter():
    manual = (Path(__file__).parents[3] / "docs/figures.md").read_text(encoding="utf-8")
    listed = {}
    for section in manual.split("\n### ")[1:]:
        cells = re.findall(r"^\|([^|]*)", section, re.MULTILINE)
        listed[section.split("`")[1]] = set(re.findall(r"`(\w+)`", "".join(cells)))
    assert listed == {kind: set(parameters) for kind, parameters in KINDS.items()}


@pytest.mark.parametrize(
    ("kind", "parameters", "told"),
    [
        (
            "shaft",
            {
                "parts": ["bearing", "bearing", "gear"],
                "spans": [9, "x"],
                "names": ["", "", "Pinion"],
            },
            "From bearing 2 to Pinion (a gear): x = 5.",
        ),
        (
            "gear-train",
            {"teeth": [20, 60, 20, 60], "centres": ["2 * x", "x"]},
            "Second centre distance: x = 5.",
        ),
        ("duty-cycle", {"loads": ["x", 0], "shares": [1, 1]}, "part 2 with no load."),
    ],
)
def test_the_text_alternative_tells_like_parts_apart(kind, parameters, told):
    assert told in Drawn(kind, parameters, {"x": {"one_of": [5]}}).alt
