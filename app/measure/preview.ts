import { PAINT, stockOpacities } from '../model/ink';
import { buildRelief } from '../locate/marks/relief';
import type { GlyphGroup } from '../model/bar';
import { Strip } from '../locate/marks/strip';
import { parseHex } from '../model/color/rgb';
import { intersect, type Rect } from '../model/geometry';
import { bandRect } from '../model/bands';
import type { Pixels } from '../model/pixels';
import type { Capture } from '../model/capture';
import type { BarName, Scrim, Shade } from '../model/terms';
import { liftGlyphs } from './lift-glyphs';

/**
 * A group's rectangle with room for anti-aliasing, and for dimmed segments at its ends. Glyphs are
 * centred in their band, so of those across an edge, which are found by half, the rest is mirrored.
 */
function surroundings({ rect }: GlyphGroup, band: Rect): Rect | null {
  const offCentre = band.width > band.height ? 2 * (rect.y - band.y) + rect.height - band.height : 0;
  const missing = Math.abs(offCentre) <= rect.height * 1.5 ? offCentre : 0;
  const height = rect.height + Math.abs(missing);
  const size = Math.min(rect.width, height);
  const [dx, dy] = [Math.ceil(size * (rect.width > size * 1.5 ? 2 : 0.2)) + 2, Math.ceil(size * 0.12) + 2];
  const grown = {
    x: rect.x - band.x - dx,
    y: rect.y - band.y - dy - Math.max(0, missing),
    width: rect.width + 2 * dx,
    height: height + 2 * dy,
  };
  return intersect(grown, { ...band, x: 0, y: 0 });
}

/** The clock and the icons fill at least this much of each end, even where the app's content hid some. */
const END_SHARE = 0.24;

function withWholeEnd(area: Rect, { width }: Rect): Rect {
  const end = Math.round(width * END_SHARE);
  if (area.x < end) return { ...area, x: 0, width: Math.max(end, area.x + area.width) };
  const x = Math.min(area.x, width - end);
  return area.x + area.width > width - end ? { ...area, x, width: width - x } : area;
}

function veil({ data }: Pixels, { color, alpha }: Scrim): void {
  parseHex(color).forEach((level, channel) => {
    for (let at = channel; at < data.length; at += 4) {
      const under = data[at] ?? 0;
      data[at] = Math.round(under + (level - under) * alpha);
    }
  });
}

function paintGlyphs({ data }: Pixels, coverage: Float32Array, level: number, opacity: number): void {
  for (let cell = 0; cell < coverage.length; cell++) {
    const share = coverage[cell] ?? 0;
    for (let at = cell * 4; share > 0 && at < cell * 4 + 3; at++) {
      const behind = data[at] ?? 0;
      data[at] = Math.round(behind + (level - behind) * opacity * share);
    }
  }
}

/** The pixels of a bar's band as they would look in another style, with its own glyphs. Null when none can be seen. */
export function repaintBand(
  bandPixels: Pixels | null,
  capture: Capture,
  bar: BarName,
  { icons, scrim }: { icons: Shade; scrim: Scrim | null },
): Pixels | null {
  const { groups, opacity } = capture[bar];
  const band = bandRect(capture, bar);
  if (!band || !bandPixels || groups.length === 0) return null;
  const picture = { ...bandPixels, data: bandPixels.data.slice() };
  const cutouts = capture.display.cutouts.map((rect) => ({
    ...rect,
    x: rect.x - band.x,
    y: rect.y - band.y,
  }));
  const original = new Strip(bandPixels, 'top', band.height, cutouts);
  const relief = buildRelief(original, 1);
  const coverage = new Float32Array(band.width * band.height);
  for (const group of groups) {
    const area = surroundings(group, band);
    if (area)
      liftGlyphs(
        picture,
        relief,
        group,
        bar === 'statusBar' && band.width > band.height ? withWholeEnd(area, band) : area,
        coverage,
      );
  }

  const ink = (opacity ?? stockOpacities(capture.platform))[icons];
  if (scrim) veil(picture, scrim);
  paintGlyphs(picture, coverage, PAINT[icons][0], ink);
  return picture;
}
