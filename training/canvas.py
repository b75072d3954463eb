"""The strip that everything is drawn on, and the fonts. Sizes are in cells; a phone is 384 across."""

import os
from functools import cache
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

COLUMNS, ROWS = 384, 48
SCALE = 2
SIZE = (COLUMNS * SCALE, ROWS * SCALE)

FONTS = Path(os.environ.get("EDGEWISE_TRAINING_FONTS", "/usr/share/fonts"))
SYSTEM_FONTS = ["Roboto-Regular.ttf", "Roboto-Medium.ttf", "Inter-Regular.otf", "Inter-SemiBold.otf"]
APP_FONTS = [*SYSTEM_FONTS, "Roboto-Bold.ttf", "Roboto-Light.ttf", "Roboto-Italic.ttf", "Inter-Black.otf"]
ICON_FONT = "MaterialIcons-Regular.ttf"


def pick(rng, choices):
    return choices[rng.integers(len(choices))]


@cache
def font_at(name, size_px):
    path = next(FONTS.rglob(name), None)
    if path is None:
        raise SystemExit(f"{name} is not under {FONTS}. Install the fonts that training/README.md lists.")
    return ImageFont.truetype(path, size_px)


class Stencil:
    """Shapes that will all get one paint. Each method starts at x, is centred on y, and returns its width."""

    def __init__(self):
        self.image = Image.new("L", SIZE)
        self.draw = ImageDraw.Draw(self.image)

    def text(self, x, y, words, name, size):
        font = font_at(name, round(size * SCALE))
        self.draw.text((x * SCALE, y * SCALE), words, 255, font, anchor="lm")
        return font.getlength(words) / SCALE

    def icon(self, x, y, ligature_or_code, size):
        self.text(x, y, ligature_or_code, ICON_FONT, size)
        return size

    def box(self, x, y, width, height, radius=0, level=255, line=None):
        corners = [x * SCALE, (y - height / 2) * SCALE, (x + width) * SCALE, (y + height / 2) * SCALE]
        style = {"outline": level, "width": line} if line else {"fill": level}
        self.draw.rounded_rectangle(corners, radius * SCALE, **style)
        return width

    def coverage(self):
        return np.asarray(self.image, np.float32) / 255


def paint(picture, coverage, level, alpha=1.0):
    return picture + (level - picture) * coverage * alpha
