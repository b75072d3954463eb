"""Status bars in the layouts of Android, makers' skins and iOS."""

from PIL import Image

from backdrops import any_icon, words
from canvas import COLUMNS, SCALE, SYSTEM_FONTS, Stencil, pick

# Code points in Material Icons.
WIFI = ["\ue63e", "\ue1d8", "\ue1ba"]
SIGNAL = ["\ue1c8", "\ue202", "\ue1cd", "\ue1d0", "\ue195"]
UPRIGHT_BATTERY = ["\ue1a3", "\ue1a4", "\ue1a5"]
MODES = ["\ue1a7", "\ue855", "\ue0c8", "\ue62d", "\ue04f", "\ue0da", "\ue644", "\ue7f6"]


class Cluster:
    """A run of glyphs, drawn from the left edge and then moved to its place."""

    def __init__(self, rng, y, size, font):
        self.rng, self.y, self.size, self.font = rng, y, size, font
        self.stencil, self.x, self.gap = Stencil(), 0, size * rng.uniform(0.1, 0.5)

    def text(self, label, share=1.0):
        self.x += self.stencil.text(self.x, self.y, label, self.font, self.size * share) + self.gap

    def icon(self, code):
        self.x += self.stencil.icon(self.x, self.y, code, self.size * self.rng.uniform(0.95, 1.2)) + self.gap

    def clock(self):
        rng = self.rng
        self.text(f"{rng.integers(0, 24)}{pick(rng, ':::::.')}{rng.integers(60):02}{pick(rng, ['', '', '', ' PM'])}")

    def signal(self):
        rng, size = self.rng, self.size
        if rng.random() < 0.4:
            return self.icon(pick(rng, SIGNAL))
        lit, are_dots, step = rng.integers(0, 6), rng.random() < 0.2, size * rng.uniform(0.24, 0.32)
        for index in range(4):
            height = size * (0.18 if are_dots else 0.28 + index * 0.15)
            y = self.y + size * 0.36 - height / 2
            self.stencil.box(self.x + index * step, y, step * 0.55, height, 0.5, 255 if index < lit else 80)
        self.x += step * 4 + self.gap

    def battery(self):
        rng, size, box = self.rng, self.size, self.stencil.box
        if rng.random() < 0.35:
            return self.icon(pick(rng, UPRIGHT_BATTERY))
        width, height = size * rng.uniform(1.3, 1.8), size * rng.uniform(0.65, 0.85)
        if rng.random() < 0.3:
            box(self.x, self.y, width, height, height * rng.uniform(0.2, 0.45))
            if rng.random() < 0.6:
                self.stencil.draw.text(((self.x + width / 2) * SCALE, self.y * SCALE), str(rng.integers(10, 99)),
                                       0, anchor="mm", font_size=round(height * SCALE))
        else:
            box(self.x, self.y, width, height, height * 0.25, pick(rng, [100, 255]), line=2)
            box(self.x + 1.7, self.y, (width - 3.4) * rng.uniform(0.2, 1), max(1, height - 3.4), 0.5)
        box(self.x + width + 0.8, self.y, 0.8, height * 0.35, level=140)
        self.x += width + 2 + self.gap

    def system_icons(self):
        rng = self.rng
        for _ in range(pick(rng, [0, 0, 0, 1, 2, 3])):
            self.icon(pick(rng, MODES))
        if rng.random() < 0.25:
            self.text(pick(rng, ["LTE", "4G", "5G", "3G", "VoLTE"]), rng.uniform(0.6, 0.9))
        parts = [self.signal] * pick(rng, [0, 1, 1, 1, 2]) + [lambda: self.icon(pick(rng, WIFI))] * (rng.random() < 0.8)
        for part in parts[:: pick(rng, [1, -1])]:
            part()
        parts = [self.battery] + [lambda: self.text(f"{rng.integers(5, 101)}%", 0.9)] * (rng.random() < 0.4)
        for part in parts[:: pick(rng, [1, -1])]:
            part()

    def notifications(self):
        for _ in range(pick(self.rng, [0, 0, 1, 2, 3, 5])):
            self.icon(any_icon(self.rng))

    def carrier(self):
        self.signal()
        self.text(words(self.rng, 1).title())
        self.icon(pick(self.rng, WIFI))


LAYOUTS = [
    ([Cluster.clock, Cluster.notifications], [Cluster.system_icons]),
    ([Cluster.clock, Cluster.notifications], [Cluster.system_icons]),
    ([Cluster.clock], [Cluster.system_icons]),
    ([Cluster.clock], [Cluster.system_icons]),
    ([Cluster.notifications], [Cluster.system_icons, Cluster.clock]),
    ([Cluster.notifications], [Cluster.system_icons]),
    ([Cluster.carrier], [Cluster.battery]),
    ([Cluster.carrier], [Cluster.system_icons]),
]


def status_bar(rng, y, size):
    """The glyphs of one bar. A camera hole in a corner pushes that end inwards."""
    bar, font = Stencil(), pick(rng, SYSTEM_FONTS)
    margin = rng.uniform(3, 14) + y * rng.uniform(0, 1.2)
    for is_right, parts in enumerate(pick(rng, LAYOUTS)):
        cluster = Cluster(rng, y, size, font)
        for part in parts:
            part(cluster)
        inset = margin + (rng.uniform(15, 45) if rng.random() < 0.1 else 0)
        x = COLUMNS - inset - cluster.x if is_right else inset
        bar.image.paste(Image.new("L", bar.image.size, 255), (round(x * SCALE), 0), cluster.stencil.image)
    return bar.coverage()
