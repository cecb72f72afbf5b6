import base64
import io
import random

import pytest
from PIL import Image, ImageStat

from tests.problems.importing.quizzes import PNG, entry_of, problem_in

RED, BLUE = (200, 30, 30), (30, 30, 200)


def encoded(image, kind="PNG", **options):
    image.save(data := io.BytesIO(), kind, **options)
    return base64.b64encode(data.getvalue()).decode()


def noise(size):
    return Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1]))


def photograph():
    """Red on the left and blue on the right, with a grain that PNG cannot compress."""
    image = Image.new("RGB", (900, 600), RED)
    image.paste(BLUE, (450, 0, 900, 600))
    return Image.blend(image, noise(image.size), 0.05)


def showing(*images, pasted=False):
    sources = [
        f"data:image/png;base64,{image}" if pasted else f"@@PLUGINFILE@@/{at}"
        for at, image in enumerate(images)
    ]
    files = "".join(f'<file name="{at}">{image}</file>' for at, image in enumerate(images))
    return entry_of(
        "essay", asks="".join(f'<img alt="A" src="{it}">' for it in sources), files=files
    )


def colour(image, left, top):
    patch = Image.open(io.BytesIO(image.data)).crop((left, top, left + 50, top + 50))
    return ImageStat.Stat(patch).mean


@pytest.mark.parametrize("pasted", [False, True])
def test_a_large_image_is_compressed_and_a_small_one_is_left_alone(pasted):
    large = encoded(photograph())
    assert len(large) > 1_000_000
    entry = showing(PNG, large, pasted=pasted)
    small, shrunk = problem_in(entry).images.values()
    assert small.data == base64.b64decode(PNG)
    assert (shrunk.width, shrunk.height) == (900, 600)
    assert colour(shrunk, 0, 0) == pytest.approx(RED, abs=10)
    assert "compressed to fit" in entry.notes[0]


def test_a_photograph_taken_sideways_stays_upright():
    exif = Image.Exif()
    exif[0x0112] = 6  # To be turned a quarter clockwise, which puts its left at the top.
    (image,) = problem_in(showing(encoded(photograph(), exif=exif))).images.values()
    assert (image.width, image.height) == (600, 900)
    assert colour(image, 500, 0) == pytest.approx(RED, abs=10)


def test_what_cannot_fit_is_left_out_and_a_film_is_not_made_a_still():
    film = encoded(photograph(), save_all=True, append_images=[photograph().rotate(180)])
    assert "cannot be compressed" in showing(film).reason
    assert "cannot be compressed" in showing(encoded(noise((1100, 1000)))).reason
