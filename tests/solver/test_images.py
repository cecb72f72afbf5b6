import struct

import pytest

from solver.errors import SolverError
from solver.images import image_of
from solver.loading import load_problem
from solver.verify import findings
from tests.pictures import GIF, png, svg, uri_of
from tests.samples import problem_text

JPEG = b"\xff\xd8\xff\xe0\0\4ab\xff\xc0\0\x0b\x08" + struct.pack(">HH", 20, 30) + b"\1abc\xff\xd9"
WEBP = b"RIFF\x12\0\0\0WEBPVP8L\5\0\0\0\x2f" + struct.pack("<I", 29 | 19 << 14) + b"\0"
DOUBLING = '<path id="a0"/>' + "".join(
    f'<g id="a{n + 1}"><use href="#a{n}"/><use href="#a{n}"/></g>' for n in range(25)
)


def loaded(images, statement="![A lever](a)"):
    return load_problem(problem_text({"x": "1"}, images=images, statement=statement))


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (png(30, 20), ("png", 30, 20)),
        (JPEG, ("jpeg", 30, 20)),
        (GIF, ("gif", 1, 1)),
        (WEBP, ("webp", 30, 20)),
        (svg(size='width="1in" viewBox="0 0 2 1"'), ("svg", 96, 48)),
        (svg(f'<image href="{uri_of(png())}"/>'), ("svg", 40, 20)),
    ],
)
def test_an_image_is_known_by_its_bytes(data, expected):
    image = loaded({"a": uri_of(data, "gif")}).images["a"]
    assert (image.format, image.width, image.height) == expected
    assert image.uri.startswith(f"data:image/{expected[0]}")


@pytest.mark.parametrize("data", [png(), JPEG, GIF, WEBP, svg()])
def test_one_that_is_cut_short_anywhere_is_refused(data):
    for length in range(len(data) - 1):
        with pytest.raises(SolverError):
            image_of(data[:length])


@pytest.mark.parametrize(
    ("uri", "told"),
    [
        ("lever.png", "data:image/png;base64"),
        ("data:image/png;base64,A", "not valid base64"),
        (uri_of(b"<html>"), "not a PNG"),
        (uri_of(png(8001, 1)), "8001 by 1 pixels"),
        (uri_of(png(5000, 5000, pixels=b"x")), "16,000,000"),
        (uri_of(png(padding=500_000)), "500,000 bytes"),
        (uri_of(png(padding=900_000)), "500,000 bytes"),
        (uri_of(svg("<script>1</script>")), "script"),
        (uri_of(svg('<g onload="1"/>')), "script"),
        (uri_of(svg('<image href="key.typ"/>')), "outside"),
        (uri_of(svg("<style>@import 'other.css';</style>")), "outside"),
        (uri_of(svg('<path fill="url(other.svg#a)"/>')), "outside"),
        (uri_of(b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg()), "entities"),
        (uri_of(svg(DOUBLING)), "50,000 shapes"),
        (uri_of(svg('<g id="a"><use href="#a"/></g>')), "50,000 shapes"),
    ],
    ids=lambda value: value[-20:],
)
def test_a_bad_image_is_refused_with_the_cause(uri, told):
    with pytest.raises(SolverError, match=told):
        loaded({"a": uri})


def test_images_have_their_own_limits():
    large = uri_of(png(padding=255_000))
    assert loaded({"a": large}).images
    with pytest.raises(SolverError, match="500,000 bytes in all"):
        loaded({"a": large, "b": large})
    with pytest.raises(SolverError, match="2,000,000 bytes of images"):
        loaded({"a": large}, "![A lever](a)" * 8)


def test_verify_tells_of_images_that_are_missing_unused_or_undescribed():
    problem = loaded({"a": uri_of(GIF), "b": uri_of(GIF)}, "![](a) ![A gear](c) `![code](d)`")
    found = [(one.is_fault, one.message.split("“")[1][0]) for one in findings(problem, 1)]
    assert found == [(True, "c"), (False, "a"), (False, "b")]
