import { contrastRatio } from '../../model/color/contrast';
import { blend, chroma, luma, type Rgb } from '../../model/color/rgb';
import type { Shade } from '../../model/terms';
import { opacityOf, PAINT } from '../../model/ink';
import { type Mark, MIN_RISE } from './islands';
import type { Relief } from './relief';
import { type Box, heightOf, lengthOf, lumaAt, type Strip } from './strip';

/** A mark with its colours read from the full-size pixels. */
export interface Glyph extends Box {
  readonly shade: Shade;
  /** The core, not the anti-aliased edge. */
  readonly color: Rgb;
  readonly backdrop: Rgb;
  /** Nearly the worst colour beside it, which a scrim should cover too. */
  readonly worstBackdrop?: Rgb;
  /** The better side of an edge that it straddles, which would be the worse side for the other shade. */
  readonly otherSide?: Rgb;
  readonly opacity: number;
  /** In px. */
  readonly stroke: number;
}

/** Glyphs that are reported together. */
export interface GlyphSet {
  readonly name: string;
  readonly glyphs: readonly Glyph[];
}

/** Ranks pixels by luma in constant memory. Those of equal luma are averaged, which calms JPEG's colour noise. */
class LumaRanking {
  /** For each luma: a count, then the sums of red, green and blue. */
  readonly #bins = new Int32Array(256 * 4);
  #total = 0;

  clear(): void {
    this.#bins.fill(0);
    this.#total = 0;
  }

  add(data: Uint8Array, offset: number): void {
    const bins = this.#bins;
    const bin = lumaAt(data, offset) * 4;
    bins[bin] = (bins[bin] ?? 0) + 1;
    bins[bin + 1] = (bins[bin + 1] ?? 0) + (data[offset] ?? 0);
    bins[bin + 2] = (bins[bin + 2] ?? 0) + (data[offset + 1] ?? 0);
    bins[bin + 3] = (bins[bin + 3] ?? 0) + (data[offset + 2] ?? 0);
    this.#total++;
  }

  /** The colour that is more `shade` than this share of those added. */
  at(shade: Shade, quantile: number): Rgb | null {
    if (this.#total === 0) return null;
    const bins = this.#bins;
    let above = Math.floor(this.#total * (1 - quantile));
    const direction = shade === 'light' ? -4 : 4;
    let bin = shade === 'light' ? 255 * 4 : 0;
    while ((above -= bins[bin] ?? 0) >= 0) bin += direction;
    const mean = (channel: number) => Math.round((bins[bin + channel] ?? 0) / (bins[bin] ?? 1));
    return [mean(1), mean(2), mean(3)];
  }
}

/** How many cells beyond a glyph its backdrop is read. */
const BACKDROP_REACH = 3;
/** A quarter of the backdrop that differs this much from the rest is another surface. */
export const STRADDLE_RATIO = 1.5;

const ranking = new LumaRanking();

/** A part of a relief, in whole cells. `right` and `bottom` are just past it. */
interface Cells {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** Ranks the cells in and around a glyph that neither rise to `limit` nor touch one that does. */
function rankBackdrop(
  { strip, step, columns, rows }: Relief,
  rises: Uint8Array,
  cells: Cells,
  limit: number,
  reach: number,
): void {
  const bottom = Math.min(rows - 1, cells.bottom + reach);
  const left = Math.max(1, cells.left - reach);
  const right = Math.min(columns - 1, cells.right + reach);
  ranking.clear();
  for (let row = Math.max(1, cells.top - reach); row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const cell = row * columns + column;
      const across = Math.max(rises[cell - 1] ?? 0, rises[cell] ?? 0, rises[cell + 1] ?? 0);
      if (Math.max(across, rises[cell - columns] ?? 0, rises[cell + columns] ?? 0) >= limit) continue;
      if (strip.isScreen(column * step, row * step))
        ranking.add(strip.data, strip.offset(column * step, row * step));
    }
  }
}

/** Ranks a glyph's cells that rise to `limit`. */
function rankCore({ strip, step, columns }: Relief, rises: Uint8Array, cells: Cells, limit: number): void {
  ranking.clear();
  for (let row = cells.top; row < cells.bottom; row++) {
    for (let column = cells.left; column < cells.right; column++) {
      if ((rises[row * columns + column] ?? 0) >= limit)
        ranking.add(strip.data, strip.offset(column * step, row * step));
    }
  }
}

function readColors(relief: Relief, { shade, rise, stroke }: Mark, cells: Cells) {
  const rises = relief.rise[shade];
  rankCore(relief, rises, cells, Math.ceil(rise / 2));
  // Few pixels of a hairline are fully covered, while the rim of a solid shape overshoots if it was resized.
  const color = ranking.at(shade, stroke >= 4 ? 0.6 : stroke >= 2 ? 0.85 : 0.96);
  const limit = Math.max(MIN_RISE, Math.ceil(rise / 5));
  rankBackdrop(relief, rises, cells, limit, BACKDROP_REACH);
  const [better, usual, worse, worstBackdrop] = [0.25, 0.55, 0.75, 0.92].map((share) =>
    ranking.at(shade, share),
  );
  if (!color || !better || !usual || !worse || !worstBackdrop) return null;
  // Mere texture is judged by its middle, but a glyph that straddles an edge by the worse side.
  let straddles = contrastRatio(usual, worse) >= STRADDLE_RATIO;
  if (straddles) {
    // Another surface goes on further out, where a battery's dimmed outline does not.
    rankBackdrop(relief, rises, cells, limit, BACKDROP_REACH + ((cells.bottom - cells.top) >> 1));
    straddles = contrastRatio(usual, ranking.at(shade, 0.82) ?? worse) >= STRADDLE_RATIO;
  }
  const backdrop = straddles ? worse : usual;
  const otherSide = contrastRatio(backdrop, better) >= STRADDLE_RATIO ? { otherSide: better } : {};
  return { color, backdrop, worstBackdrop, ...otherSide, opacity: opacityOf(color, backdrop, shade) };
}

/** A long mark is read in squarish pieces, each against the backdrop that is beside it. */
export function readGlyphs(relief: Relief, mark: Mark): Glyph[] {
  const { near, far, shade, stroke } = mark;
  const { step } = relief;
  const count = Math.max(1, Math.round(lengthOf(mark) / Math.max(heightOf(mark), 12 * step)));
  const cut = (index: number) => mark.start + Math.round((lengthOf(mark) * index) / count / step) * step;
  const toCell = (px: number) => (px / step) | 0;
  const glyphs: Glyph[] = [];
  for (let index = 0; index < count; index++) {
    const [start, end] = [cut(index), cut(index + 1)];
    const cells = { left: toCell(start), right: toCell(end), top: toCell(near), bottom: toCell(far) };
    const colors = readColors(relief, mark, cells);
    if (colors) glyphs.push({ start, end, near, far, shade, stroke, ...colors });
  }
  return glyphs;
}

/** The glyph that a known paint makes, judged like any other by the colours `beside` it. */
export function paintedOn(beside: readonly Rgb[], glyph: Omit<Glyph, 'color' | 'backdrop'>): Glyph {
  const paint = PAINT[glyph.shade];
  const fromPaint = (color: Rgb) => Math.abs(luma(color) - paint[0]);
  const ranked = [...beside].sort((a, b) => fromPaint(b) - fromPaint(a));
  const [usual = paint, worse = paint, worstBackdrop = paint] = [0.55, 0.75, 0.92].map(
    (share) => ranked[Math.floor(ranked.length * share)],
  );
  const backdrop = contrastRatio(usual, worse) >= STRADDLE_RATIO ? worse : usual;
  return { ...glyph, backdrop, worstBackdrop, color: blend(backdrop, paint, glyph.opacity) };
}

/** White or black paint can only drain a backdrop's colour. A battery's green or an app's badge adds some. */
export function isColored(color: Rgb, backdrop: Rgb): boolean {
  return chroma(color) > chroma(backdrop) + 40;
}

/** The median colour of a part of the strip, or another quantile, from about a hundred samples. */
export function readArea(strip: Strip, box: Box, shade: Shade = 'light', quantile = 0.5): Rgb | null {
  ranking.clear();
  const end = Math.min(box.end, strip.length);
  const far = Math.min(box.far, strip.depth);
  const step = Math.max(1, Math.round(Math.sqrt(((end - box.start) * (far - box.near)) / 100)));
  for (let inward = Math.max(0, Math.round(box.near)); inward < far; inward += step) {
    for (let along = Math.max(0, Math.round(box.start)); along < end; along += step) {
      const offset = strip.offset(along, inward);
      if (strip.isScreen(along, inward)) ranking.add(strip.data, offset);
    }
  }
  return ranking.at(shade, quantile);
}
