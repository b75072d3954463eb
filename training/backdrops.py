"""What an app may draw at the top of a screen. None of it comes from a real picture."""

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from canvas import APP_FONTS, COLUMNS, ROWS, SCALE, SIZE, Stencil, font_at, paint, pick

LETTERS = list("eeeetttaaaooiinnsshhrrdlcumwfgypbvk")


def plain_level(rng):
    return pick(rng, [255, 250, 0, 18, rng.uniform(0, 255), rng.uniform(0, 255), rng.uniform(200, 255)])


def plain(rng):
    return np.full(SIZE[::-1], plain_level(rng), np.float32)


def clouds(rng):
    """Noise at every scale, from a gradient to gravel. Its mean is 0 and its spread 1."""
    roughness, stretch = rng.uniform(0.45, 1.1), rng.uniform(0.5, 2)
    total = np.zeros(SIZE[::-1], np.float32)
    for octave in range(rng.integers(1, 9)):
        grid = rng.standard_normal((2 + 2**octave // 4, 2 + int(2 ** (octave + 1) * stretch)), np.float32)
        total += np.asarray(Image.fromarray(grid).resize(SIZE, Image.BILINEAR)) * roughness**octave
    return (total - total.mean()) / (total.std() + 1e-6)


def smooth(rng):
    return rng.uniform(30, 235) + clouds(rng) * rng.uniform(3, 60)


def leaves(rng):
    """Overlapping shapes of all sizes have the edges and specks of a photo."""
    mean, spread = rng.uniform(30, 225), rng.uniform(10, 80)
    image = Image.new("L", SIZE, int(mean))
    draw = ImageDraw.Draw(image)
    count = int(np.exp(rng.uniform(2.5, 7)))
    radii = np.sort(rng.uniform(1.5, 8) / rng.uniform(0.0005, 1, count) ** 0.6)[::-1]
    shapes = pick(rng, [[draw.ellipse], [draw.rectangle], [draw.ellipse, draw.line], [draw.line]])
    for radius, (x, y, tall, level) in zip(radii, rng.random((count, 4))):
        x, y, half = x * SIZE[0], y * SIZE[1], radius * (0.3 + tall * 1.4)
        fill = int(np.clip(mean + (level - 0.5) * 3.4 * spread, 0, 255))
        pick(rng, shapes)([x - radius, y - half, x + radius, y + half], fill=fill)
    blurred = image.filter(ImageFilter.GaussianBlur(pick(rng, [0.5, 0.8, 1.5, 3])))
    return np.asarray(blurred, np.float32) + clouds(rng) * rng.uniform(0, 20)


def skyline(rng):
    """Two textures with a ragged edge between them, as branches have against the sky."""
    cover = np.clip((clouds(rng) - rng.uniform(-1, 1)) * rng.uniform(2, 12), 0, 1)
    return paint(smooth(rng), cover, pick(rng, [plain, smooth, leaves])(rng))


def streets(rng):
    image = Image.new("L", SIZE, int(plain_level(rng)))
    draw = ImageDraw.Draw(image)
    for _ in range(rng.integers(4, 40)):
        points = np.cumsum(rng.normal(0, 60, (4, 2)), 0) + rng.random(2) * SIZE
        draw.line([tuple(point) for point in points], int(plain_level(rng)), int(rng.integers(1, 9)))
    return np.asarray(image.filter(ImageFilter.GaussianBlur(0.6)), np.float32)


def specks(rng):
    """Stars, confetti or petals: marks of a glyph's size and paint, in no order."""
    stencil, size = Stencil(), rng.uniform(4, 14)
    shapes = pick(rng, [[stencil.draw.ellipse], [stencil.draw.ellipse, stencil.draw.rectangle]])
    for x, y, wide, tall, level in rng.random((rng.integers(15, 260), 5)):
        x, y = x * SIZE[0], y * SIZE[1]
        corners = [x, y, x + (2 + wide * size) * SCALE, y + (2 + tall * size * 0.7) * SCALE]
        pick(rng, shapes)(corners, fill=int(100 + level * 155))
    return paint(pick(rng, [plain, smooth])(rng), stencil.coverage(), pick(rng, [0, 255]))


def surface(rng):
    kind = pick(rng, [plain, plain, plain, smooth, smooth, leaves, leaves, skyline, skyline, streets, specks])
    return np.clip(kind(rng), 0, 255)


def words(rng, count):
    def word():
        if rng.random() < 0.12:
            return str(rng.integers(1, 3000))
        letters = "".join(rng.choice(LETTERS, rng.integers(2, 10)))
        return pick(rng, [letters, letters, letters.title(), letters.upper()])

    return " ".join(word() for _ in range(count))


def any_icon(rng):
    first, last = pick(rng, [(0xE84D, 0xE8FF), (0xE5C3, 0xE5DD), (0xE145, 0xE169), (0xE7EE, 0xE80E)])
    return chr(rng.integers(first, last))


def toolbar(rng, stencil, y):
    size, step = rng.uniform(18, 28), rng.uniform(34, 50)
    x = rng.uniform(8, 20)
    if rng.random() < 0.7:
        x += stencil.icon(x, y, any_icon(rng), size) + pick(rng, [8, 28, 90])
    stencil.text(x, y, words(rng, rng.integers(1, 3)), pick(rng, APP_FONTS), rng.uniform(14, 26))
    for index in range(rng.integers(0, 4)):
        stencil.icon(COLUMNS - 12 - size - index * step, y, any_icon(rng), size)


def paragraph(rng, stencil, y):
    size, name, x = rng.uniform(9, 18), pick(rng, APP_FONTS), pick(rng, [8, 16, 24, 68])
    for line in np.arange(y, ROWS + size, size * rng.uniform(1.2, 2.6)):
        stencil.text(x, line, words(rng, rng.integers(1, 14)), name, size)


def list_row(rng, stencil, y):
    size, name = rng.uniform(10, 17), pick(rng, APP_FONTS)
    stencil.text(rng.uniform(10, 70), y, words(rng, rng.integers(1, 4)), name, size)
    x = rng.uniform(280, 340)
    x += stencil.text(x, y, words(rng, 1), name, size)
    if rng.random() < 0.5:
        stencil.icon(x + 4, y, any_icon(rng), rng.uniform(16, 24))


def corner_words(rng, stencil, y):
    """Words and figures just where a bar's glyphs would be, and of their size."""
    size, name = rng.uniform(9, 17), pick(rng, APP_FONTS)

    def label(count):
        return " ".join(words(rng, 1)[: rng.integers(2, 7)] for _ in range(count))

    stencil.text(rng.uniform(8, 40), y, label(rng.integers(0, 3)), name, size)
    right = label(rng.integers(1, 4))
    width = font_at(name, round(size * SCALE)).getlength(right) / SCALE
    stencil.text(COLUMNS - rng.uniform(6, 30) - width, y, right, name, size)


def chips(rng, stencil, y):
    size, name, x, line = rng.uniform(10, 15), pick(rng, APP_FONTS), rng.uniform(5, 30), rng.integers(0, 3)
    while x < COLUMNS:
        width = stencil.text(x + 10, y, words(rng, 1), name, size) + 20
        if line:
            stencil.box(x, y, width, size * 2.2, size * 0.6, line=int(line))
        x += width + rng.uniform(6, 30)


def with_content(rng, picture, y):
    stencil = Stencil()
    pick(rng, [toolbar, toolbar, paragraph, paragraph, list_row, chips, corner_words, corner_words])(rng, stencil, y)
    level = pick(rng, [255 * (picture.mean() < 128), 255 * (picture.mean() < 128), rng.uniform(0, 255)])
    return paint(picture, stencil.coverage(), level, rng.uniform(0.4, 1))


def with_edge(rng, picture, y):
    return np.concatenate([picture[: int(y * SCALE)], surface(rng)[int(y * SCALE) :]])
