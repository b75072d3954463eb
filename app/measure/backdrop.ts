import { type Box, probeAt, PROBES, type Strip } from '../locate/marks/strip';
import { relativeLuminance } from '../model/color/contrast';
import { BLACK, channelDistance, luma, type Rgb } from '../model/color/rgb';

/** The colour that nearly all of one row has, if there is one. */
function plainColor(strip: Strip, inward: number): Rgb | null {
  const colors: Rgb[] = [];
  for (let probe = 0; probe < PROBES; probe++)
    colors.push(strip.colorAt(strip.offset(probeAt(strip, probe), inward)));
  const [first = BLACK] = colors;
  if (colors.every((color) => channelDistance(color, first) === 0)) return first;
  const median = colors.sort((a, b) => luma(a) - luma(b))[PROBES >> 1] ?? first;
  return colors.filter((color) => channelDistance(color, median) <= 4).length >= PROBES * 0.8 ? median : null;
}

/** The strip must reach past the bar. */
export function findSeam(strip: Strip, thickness: number): { bar: Rgb; app: Rgb } | null {
  const gap = Math.max(2, Math.round(thickness / 16));
  if (thickness - gap < 0 || thickness + gap >= strip.depth) return null;
  const bar = plainColor(strip, thickness - gap);
  const app = plainColor(strip, thickness + gap);
  return bar && app && channelDistance(bar, app) >= 12 ? { bar, app } : null;
}

/** The band's mean luma and luminance, from the rows on both sides of the glyphs, which cross none. */
export function averageBackdrop(strip: Strip, thickness: number, glyphs: Box | null) {
  const near = Math.min(glyphs?.near ?? Infinity, thickness / 2);
  const far = Math.min(glyphs?.far ?? thickness / 2, thickness);
  const rows = [near * 0.6, far + (thickness - far) * 0.4].map((row) =>
    Math.min(Math.floor(row), strip.depth - 1),
  );
  const sums = { count: 0, luma: 0, luminance: 0 };
  for (const inward of rows) {
    for (let probe = 0; probe < PROBES; probe++) {
      const along = probeAt(strip, probe);
      if (!strip.isScreen(along, inward)) continue;
      const color = strip.colorAt(strip.offset(along, inward));
      sums.count++;
      sums.luma += luma(color);
      sums.luminance += relativeLuminance(color);
    }
  }
  return sums.count > 0 ? { luma: sums.luma / sums.count, luminance: sums.luminance / sums.count } : null;
}
