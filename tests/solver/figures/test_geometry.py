"""What is drawn, measured from the SVG and held to textbook formulas."""

from cmath import phase, rect
from math import acos, asin, cos, degrees, hypot, pi, radians, sin, sqrt, tan

import pytest

from solver.errors import Undefined
from tests.solver.figures.pictures import Drawn, distance_to, is_inside, sides

LIGHT, DARK = {"fill_opacity": "0.08"}, {"fill_opacity": "0.22"}
BOLD = {"stroke_width": "2.4"}

# The mesh, the teeth, the pressure angle and the addenda in modules.
SOUND_MESHES = [
    ("external", [20, 48], 20, [1, 1]),
    ("external", [30, 30], 25, [0.8, 0.8]),
    ("external", [14, 60], 20, [1.3, 0.7]),
    ("external", [40, 400], 14.5, [1, 1]),
    ("internal", [24, 72], 20, [1, 0.9]),
    ("rack", [20], 20, [1, 1]),
]
INTERFERING_MESHES = [
    ("external", [8, 12], 14.5, [1, 1]),
    ("external", [12, 100], 14.5, [1, 1]),
    ("internal", [10, 20], 20, [1, 1]),
    ("rack", [9], 20, [1, 1]),
]


def mesh_drawn(mesh, teeth, angle, addenda):
    parameters = {"mesh": mesh, "teeth": teeth, "pressure_angle": angle, "addenda": addenda}
    drawn = Drawn("gear-mesh", parameters)
    start, pitch_point, end = (centre for centre, _ in drawn.circles())
    assert pitch_point == 0
    return drawn.outlines(**DARK)[0], drawn.outlines(**LIGHT)[0], start, end


def recess(teeth, angle, addenda):
    r, phi = teeth[0] / 2, radians(angle)
    return sqrt((r + addenda[0]) ** 2 - (r * cos(phi)) ** 2) - r * sin(phi)


@pytest.mark.parametrize(("mesh", "teeth", "angle", "addenda"), SOUND_MESHES)
def test_the_path_of_contact(mesh, teeth, angle, addenda):
    _, _, start, end = mesh_drawn(mesh, teeth, angle, addenda)
    R, a, phi = teeth[-1] / 2, addenda[1], radians(angle)
    if mesh == "external":
        approach = sqrt((R + a) ** 2 - (R * cos(phi)) ** 2) - R * sin(phi)
    elif mesh == "internal":
        approach = R * sin(phi) - sqrt((R - a) ** 2 - (R * cos(phi)) ** 2)
    else:
        approach = a / sin(phi)
    assert degrees(phase(end - start)) == pytest.approx(angle, abs=0.1)
    assert abs(start) / abs(end) == pytest.approx(
        approach / recess(teeth, angle, addenda), rel=0.003
    )


@pytest.mark.parametrize(("mesh", "teeth", "angle", "addenda"), SOUND_MESHES)
def test_the_flanks_are_involutes(mesh, teeth, angle, addenda):
    pinion, _, _, end = mesh_drawn(mesh, teeth, angle, addenda)
    module = abs(end) / recess(teeth, angle, addenda)
    r = module * teeth[0] / 2
    base, tip = r * cos(radians(angle)), r + module * addenda[0]
    # Unwound to the base circle, every point of a flank comes to that flank's own start.
    starts = []
    for a, b in sides([point + 1j * r for point in pinion]):
        is_in_frame = max(abs(a.real), abs(b.real)) < 166
        if is_in_frame and max(base, r - module * addenda[1]) < abs(a) < abs(b) - 1 < tip:
            pressure = acos(base / abs(a))
            starts.append(base * (phase(a) + tan(pressure) - pressure))
    base_pitch = 2 * pi * base / teeth[0]
    assert len(starts) > 20
    errors = [(start - starts[0] + 1) % base_pitch - 1 for start in starts]
    assert max(map(abs, errors)) < 0.3


@pytest.mark.parametrize(("mesh", "teeth", "angle", "addenda"), SOUND_MESHES)
def test_two_pairs_of_teeth_touch_on_the_line_of_action(mesh, teeth, angle, addenda):
    pinion, mate, start, end = mesh_drawn(mesh, teeth, angle, addenda)
    way = (end - start) / abs(end - start)
    leaving = [
        a + (b - a) * (a / way).imag / ((a - b) / way).imag
        for a, b in sides(pinion)
        if (a / way).imag > 0 >= (b / way).imag
    ]
    contacts = [point for point in leaving if start.real <= point.real <= end.real]
    base_pitch = pi * cos(radians(angle)) * abs(end) / recess(teeth, angle, addenda)
    assert abs(contacts[1] - contacts[0]) == pytest.approx(base_pitch, abs=0.4)
    assert max(distance_to(mate, contact) for contact in contacts) < 0.25


@pytest.mark.parametrize("case", SOUND_MESHES + INTERFERING_MESHES)
def test_the_teeth_do_not_overlap(case):
    pinion, mate, _, _ = mesh_drawn(*case)
    for body, other in ((pinion, mate), (mate, pinion)):
        depths = [distance_to(body, point) for point in other if is_inside(body, point)]
        assert max(depths, default=0) < 0.5


@pytest.mark.parametrize("layout", ["open", "crossed"])
@pytest.mark.parametrize(("d", "D", "x"), [(300, 750, 2.5), (450, 200, 1.2), (400, 400, 0.5)])
def test_a_belt_is_tangent_to_its_pulleys(layout, d, D, x):
    given = {"d": {"value": d, "unit": "mm"}, "D": {"value": D, "unit": "mm"}}
    given["x"] = {"value": x, "unit": "m"}
    drawn = Drawn("belt-drive", {"diameters": ["d", "D"], "centres": "x", "layout": layout}, given)
    (left, r), (right, R) = drawn.circles()
    scale = abs(right - left) / (1000 * x)
    assert (2 * r / scale, 2 * R / scale) == pytest.approx((d, D), rel=0.005)
    belt = drawn.outlines(**BOLD)[0]
    for a, b in sorted(sides(belt), key=lambda side: abs(side[1] - side[0]))[-2:]:
        off_line = [abs(((centre - a) / (b - a)).imag * abs(b - a)) for centre in (left, right)]
        assert off_line == pytest.approx([r, R], abs=0.2)
    offset = (D + d if layout == "crossed" else D - d) / 2
    length = 2 * sqrt((1000 * x) ** 2 - offset**2) + pi * (D + d) / 2
    length += 2 * offset * asin(offset / (1000 * x))
    assert sum(abs(b - a) for a, b in sides(belt)) / scale == pytest.approx(length, rel=0.003)
    assert "Not to scale" not in drawn.alt


@pytest.mark.parametrize(
    ("layout", "turning", "is_tight_below"),
    [
        ("open", "clockwise", True),
        ("open", "anticlockwise", False),
        ("crossed", "clockwise", False),
    ],
)
def test_the_tight_side_runs_on_to_the_driver(layout, turning, is_tight_below):
    """A crossed belt's labels are beyond the crossing here."""
    parameters = {"layout": layout, "turning": turning, "sides": ["Tight", "Slack"]}
    texts = Drawn("belt-drive", parameters).texts
    assert (texts["Tight"].imag < texts["Slack"].imag) == is_tight_below


def test_the_gears_of_two_stages_touch_in_pairs():
    circles = Drawn("gear-train", {"teeth": [20, 60, 18, 72]}).circles()
    centres, radii = zip(*circles, strict=True)
    assert [radius / radii[3] * 72 for radius in radii] == pytest.approx(
        [20, 60, 18, 72], rel=0.005
    )
    assert centres[1] == centres[2]
    for first in (0, 2):
        assert abs(centres[first + 1] - centres[first]) == pytest.approx(
            sum(radii[first:][:2]), abs=0.2
        )


@pytest.mark.parametrize("shaft_angle", [60, 90, 110])
def test_bevel_cones_roll_together(shaft_angle):
    drawn = Drawn("bevel-cones", {"teeth": [20, 45], "shaft_angle": shaft_angle})
    [(apex, _)], pinion, wheel = drawn.circles(), *drawn.outlines(**DARK), *drawn.outlines(**LIGHT)
    assert pinion[1] == wheel[0]
    assert abs(wheel[1] - wheel[0]) / abs(pinion[1] - pinion[0]) == pytest.approx(
        45 / 20, rel=0.005
    )
    axes = [(cone[0] + cone[1]) / 2 - apex for cone in (pinion, wheel)]
    assert degrees(phase(axes[1] / axes[0])) == pytest.approx(shaft_angle, abs=0.5)


def test_the_face_of_a_bevel_gear_is_to_scale():
    drawn = Drawn("bevel-cones", {"teeth": [20, 45], "module": 5, "face_width": 30})
    [(apex, _)], [pinion] = drawn.circles(), drawn.outlines(**DARK)
    share = abs(pinion[1] - pinion[2]) / abs(pinion[1] - apex)
    assert share == pytest.approx(30 / hypot(50, 112.5), rel=0.01)


@pytest.mark.parametrize("lengths", [{"spans": [100, 300, 80]}, {"positions": [0, 100, 400, 480]}])
def test_the_loads_on_a_shaft_stand_at_their_places(lengths):
    parts = {"parts": ["bearing", "gear", "bearing", "pulley"], "loads": [-1, 5, -1, 2]}
    arrows = Drawn("shaft", parts | lengths).outlines("polyline", **BOLD)
    xs = [tail.real - arrows[0][0].real for tail, _ in arrows]
    assert [480 * x / xs[-1] for x in xs] == pytest.approx([0, 100, 400, 480], abs=0.5)
    assert [head.imag < tail.imag for tail, head in arrows] == [False, True, False, True]


def test_the_bars_of_a_duty_cycle_are_in_proportion():
    drawn = Drawn("duty-cycle", {"loads": [3, 5, 1], "shares": [20, 50, 30]})
    sizes = [bar[2] - bar[0] for bar in drawn.outlines(**LIGHT)]
    assert [size.real / sizes[1].real for size in sizes] == pytest.approx([0.4, 1, 0.6], abs=0.003)
    assert [size.imag / sizes[1].imag for size in sizes] == pytest.approx([0.6, 1, 0.2], abs=0.003)


def tooth_count(outline):
    centre = sum(outline) / len(outline)
    radii = [abs(point - centre) for point in outline]
    middle = (max(radii) + min(radii)) / 2
    return sum(a < middle <= b for a, b in sides(radii))


def test_sprockets_have_their_teeth_and_the_chain_one_pitch():
    drawn = Drawn("chain-drive", {"teeth": ["z", "Z"]}, {"z": 13, "Z": 29})
    assert [tooth_count(sprocket) for sprocket in drawn.outlines(**LIGHT)] == [13, 29]
    chains = drawn.outlines("polyline", stroke_width="1")
    links = [abs(b - a) for chain in chains for a, b in list(sides(chain))[:-1]]
    assert max(links) - min(links) < 0.3


def test_teeth_that_are_worked_out_cannot_be_counted():
    sprockets = Drawn("chain-drive", {"teeth": ["z", "3 * z"]}, {"z": 13}).outlines(**LIGHT)
    teeth = [b - a for a, b in sides(sprockets[1])]
    corners = sum(abs(phase(b / a)) > 0.5 for a, b in sides(teeth))
    assert 39 < corners < 0.8 * 4 * 39


@pytest.mark.parametrize(("turning", "side"), [("clockwise", -1), ("anticlockwise", 1)])
def test_a_journal_settles_past_the_load_in_the_direction_of_turning(turning, side):
    _, (bore, bore_radius), (journal, radius) = Drawn("journal", {"turning": turning}).circles()
    assert abs(journal - bore) + radius < bore_radius
    assert (journal - bore).imag < 0 < (journal - bore).real * side


def test_a_tooth_force_leans_at_the_pressure_and_helix_angles():
    drawn = Drawn("tooth-forces", {"pressure_angle": 25, "helix_angle": 35})
    slopes = [(tail - head) / abs(tail - head) for tail, head in drawn.outlines("polyline", **BOLD)]
    assert slopes == pytest.approx([rect(1, radians(25)), rect(1, radians(35))], abs=0.003)


@pytest.mark.parametrize(("angle", "way", "told"), [(90, 1j, "above"), (270, -1j, "below")])
def test_a_train_bends_at_its_idler(angle, way, told):
    drawn = Drawn("gear-train", {"teeth": [20, 30, 60], "angle": angle})
    (first, r_1), (idler, r_2), (last, r_3) = drawn.circles()
    assert idler - first == pytest.approx(r_1 + r_2, abs=0.2)
    assert last - idler == pytest.approx((r_2 + r_3) * way, abs=0.2)
    assert f"the last directly {told} it" in drawn.alt


@pytest.mark.parametrize(
    ("teeth", "fault"), [([60, 15, 60], "would touch"), ([20, 60], "needs three gears")]
)
def test_a_train_that_cannot_bend(teeth, fault):
    with pytest.raises(Undefined, match=fault):
        Drawn("gear-train", {"teeth": teeth, "angle": 90})
