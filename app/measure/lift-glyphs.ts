import { isColored } from '../locate/marks/glyph';
import { PAINT } from '../model/ink';
import { MIN_RISE } from '../locate/marks/islands';
import type { Relief } from '../locate/marks/relief';
import type { GlyphGroup } from '../model/bar';
import type { Strip } from '../locate/marks/strip';
import { blend, channelDistance, luma, parseHex, type Rgb } from '../model/color/rgb';
import { clamp, type Rect } from '../model/geometry';
import type { Pixels } from '../model/pixels';
import type { Shade } from '../model/terms';

/** What a group's glyphs are painted with. */
interface Ink {
  readonly shade: Shade;
  readonly opacity: number;
}

/** As shares of the glyphs' opacity. A dimmed segment has about 0.3. */
const MIN_ISLAND_SHARE = 0.15;
const MATCH_TOLERANCE = 0.15;
/** In line heights. A battery's outline is shorter, and a patch of sky between two hills is longer. */
const MAX_FAINT_RUN = 1.6;

function inkOf(group: GlyphGroup): Ink {
  const [color, backdrop] = [luma(parseHex(group.color)), luma(parseHex(group.backdrop))];
  const shade = color >= backdrop ? 'light' : 'dark';
  const opacity = Math.max(0.1, (color - backdrop) / (luma(PAINT[shade]) - backdrop) || 1);
  return { shade, opacity };
}

/** For each value, the higher of the lowest value before it and the lowest after it. */
function floorsAlong(values: Uint8Array): Uint8Array {
  const floors = values.slice();
  for (let index = 0, low = 255; index < values.length; index++)
    floors[index] = low = Math.min(low, values[index] ?? 0);
  for (let index = values.length - 1, low = 255; index >= 0; index--) {
    low = Math.min(low, values[index] ?? 0);
    floors[index] = Math.max(low, floors[index] ?? 0);
  }
  return floors;
}

const Cover = { none: 0, faint: 1, solid: 2 } as const;

/**
 * How much of a glyph each pixel in one row of `area` is. Where a glyph straddles an edge, half of it
 * drains into the other surface and is no island, but it still stands out from its own row.
 */
function coverOfRow(
  { luma, rise, columns }: Relief,
  { shade, opacity }: Ink,
  area: Rect,
  y: number,
): Uint8Array {
  const first = y * columns + area.x;
  const row = luma.subarray(first, first + area.width);
  const levels = shade === 'light' ? row : row.map((value) => 255 - value);
  const shareOf = (height: number, level: number) =>
    height < MIN_RISE ? 0 : height / (height + 255 - level) / opacity;
  const rises = rise[shade];
  return floorsAlong(levels).map((floor, index) => {
    const level = levels[index] ?? 0;
    const asIsland = shareOf(rises[first + index] ?? 0, level);
    const inRow = shareOf(level - floor, level);
    if (asIsland >= 1 - MATCH_TOLERANCE || Math.abs(inRow - 1) <= MATCH_TOLERANCE) return Cover.solid;
    return asIsland >= MIN_ISLAND_SHARE ? Cover.faint : Cover.none;
  });
}

/** Marks the glyphs' pixels and a rim of anti-aliasing around them, in a grid the size of the relief. */
function maskGlyphs(relief: Relief, ink: Ink, area: Rect): Uint8Array {
  const { columns, rows } = relief;
  const mask = new Uint8Array(columns * rows);
  const maxFaintRun = Math.min(area.width, area.height) * MAX_FAINT_RUN;
  for (let y = area.y; y < area.y + area.height; y++) {
    const cover = coverOfRow(relief, ink, area, y);
    // What runs out of the area is something larger, such as the Dynamic Island.
    const [first, last] = [cover.indexOf(Cover.none), cover.lastIndexOf(Cover.none)];
    for (let start = first, end = first; start < last; start = end) {
      while (cover[end] === cover[start]) end++;
      if (cover[start] === Cover.none || (cover[start] === Cover.faint && end - start > maxFaintRun))
        continue;
      const [left, right] = [area.x + start - 1, area.x + end + 1];
      for (let row = Math.max(0, y - 1); row <= Math.min(rows - 1, y + 1); row++)
        mask.fill(1, row * columns + left, row * columns + right);
    }
  }
  return mask;
}

/** What a glyph's pixel hides: a blend of the backdrop on two sides of it, the two that agree more. */
function hiddenColor(strip: Strip, mask: Uint8Array, x: number, y: number): Rgb {
  const reach = (dx: number, dy: number) => {
    const room = dx + dy < 0 ? (dx ? x : y) : dx ? strip.length - 1 - x : strip.depth - 1 - y;
    let steps = 0;
    while (steps < room && mask[(y + dy * steps) * strip.length + x + dx * steps]) steps++;
    return { steps, color: strip.colorAt(strip.offset(x + dx * steps, y + dy * steps)) };
  };
  const bridge = (dx: number, dy: number) => {
    const [from, to] = [reach(-dx, -dy), reach(dx, dy)];
    const color = blend(from.color, to.color, from.steps / (from.steps + to.steps || 1));
    return { color, mismatch: channelDistance(from.color, to.color) };
  };
  const [across, down] = [bridge(1, 0), bridge(0, 1)];
  return across.mismatch < down.mismatch ? across.color : down.color;
}

/** Paints a group's glyphs out of `picture`, and notes in `coverage` how much of each pixel they covered. */
export function liftGlyphs(
  picture: Pixels,
  relief: Relief,
  group: GlyphGroup,
  area: Rect,
  coverage: Float32Array,
): void {
  const { strip } = relief;
  const ink = inkOf(group);
  const mask = maskGlyphs(relief, ink, area);
  const paint = luma(PAINT[ink.shade]);
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const cell = y * picture.width + x;
      if (!mask[cell] || !strip.isScreen(x, y)) continue;
      const [seen, hidden] = [strip.colorAt(cell * 4), hiddenColor(strip, mask, x, y)];
      // What matches the backdrop just above is a hole in the app's text, not a glyph.
      if (isColored(seen, hidden) || relief.luma[cell] === relief.luma[area.y * picture.width + x]) continue;
      const share = (luma(seen) - luma(hidden)) / ((paint - luma(hidden)) * ink.opacity);
      if (!(share > 0.08)) continue;
      coverage[cell] = clamp(share, 0, 1);
      picture.data.set(hidden, cell * 4);
    }
  }
}
