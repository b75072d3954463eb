"""Draws the training strips: python generate.py OUT.npz [COUNT]. The same seed gives the same strips."""

import io
import sys

import numpy as np
from PIL import Image, ImageFilter

from backdrops import surface, with_content, with_edge
from canvas import COLUMNS, ROWS, SCALE, SIZE, paint
from status_bars import status_bar

SEED = 1


def worn(rng, picture):
    """As a picture is after being scaled down, saved as a JPEG or both."""
    image = Image.fromarray(np.clip(picture, 0, 255).round().astype(np.uint8))
    if rng.random() < 0.35:
        share = rng.uniform(0.3, 0.7)
        image = image.resize((int(SIZE[0] * share), int(SIZE[1] * share)), Image.LANCZOS)
    elif rng.random() < 0.3:
        image = image.filter(ImageFilter.GaussianBlur(0.6))
    if rng.random() < 0.3:
        saved = io.BytesIO()
        image.save(saved, "JPEG", quality=int(rng.integers(45, 95)))
        image = Image.open(saved)
    return np.asarray(image.resize((COLUMNS, ROWS), Image.BOX))


def strip(rng):
    """A strip's luma, and for each two-by-two block whether it holds part of a glyph that shows."""
    picture, block = surface(rng), 2 * SCALE
    if rng.random() < 0.4:
        if rng.random() < 0.3:
            picture = with_edge(rng, picture, rng.uniform(4, ROWS))
        if rng.random() < 0.8:
            picture = with_content(rng, picture, rng.uniform(0, 34))
        return worn(rng, picture), np.zeros((ROWS // 2, COLUMNS // 2), bool)

    size = rng.uniform(7, 11) if rng.random() < 0.2 else rng.uniform(11, 17.5)
    y = rng.uniform(size * 0.7, size * 1.2) if rng.random() < 0.45 else rng.uniform(size * 0.8, 33)
    if rng.random() < 0.3:
        picture = with_edge(rng, picture, y * rng.uniform(1.7, 2.1))
    if rng.random() < 0.45:
        is_behind = rng.random() < 0.2
        picture = with_content(rng, picture, rng.uniform(0, 30) if is_behind else y + size + rng.uniform(8, 24))
    glyphs = status_bar(rng, y, size)
    # Apps get the shade wrong often, and those are the bars that matter.
    is_light = (picture[: int(2 * y * SCALE)].mean() < 150) != (rng.random() < 0.3)
    painted = paint(picture, glyphs, 255 * is_light, min(1, rng.uniform(0.55, 1.3)))
    shows = glyphs * (np.abs(painted - picture) > 2)
    return worn(rng, painted), shows.reshape(ROWS // 2, block, COLUMNS // 2, block).mean((1, 3)) > 0.15


if __name__ == "__main__":
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 24_000
    lumas, labels = zip(*(strip(np.random.default_rng([SEED, index])) for index in range(count)))
    np.savez(sys.argv[1], lumas=np.stack(lumas), labels=np.stack(labels))
