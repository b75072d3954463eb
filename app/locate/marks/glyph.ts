import { contrastRatio } from '../../model/color/contrast';
import { blend, chroma, luma, type Rgb } from '../../model/color/rgb';
import type { Shade } from '../../model/terms';
import { opacityOf, PAINT } from '../../model/ink';
import { type Mark, MIN_RISE } from './islands';
import { LumaRanking } from './ranking';
import type { Relief } from './relief';
import { type Box, heightOf, isOpaqueAt, lengthOf, type Strip } from './strip';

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
  const { data } = strip;
  const stride = strip.stride * step;
  ranking.clear();
  for (let row = Math.max(1, cells.top - reach); row < bottom; row++) {
    const isClear = strip.isClearOfCutouts(row * step);
    let offset = strip.offset(left * step, row * step);
    for (let column = left; column < right; column++, offset += stride) {
      const cell = row * columns + column;
      if ((rises[cell] ?? 0) >= limit || (rises[cell - 1] ?? 0) >= limit || (rises[cell + 1] ?? 0) >= limit)
        continue;
      if ((rises[cell - columns] ?? 0) >= limit || (rises[cell + columns] ?? 0) >= limit) continue;
      if (isClear ? isOpaqueAt(data, offset) : strip.isScreen(column * step, row * step))
        ranking.add(data, offset);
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

function rankRow(strip: Strip, inward: number, start: number, end: number, step: number): void {
  const { data } = strip;
  const isClear = strip.isClearOfCutouts(inward);
  const stride = strip.stride * step;
  for (let along = start, offset = strip.offset(start, inward); along < end; along += step, offset += stride)
    if (isClear ? isOpaqueAt(data, offset) : strip.isScreen(along, inward)) ranking.add(data, offset);
}

/** Ranks about a hundred samples of a part of the strip. The result lasts until pixels are next read. */
export function rankArea(strip: Strip, box: Box): LumaRanking {
  ranking.clear();
  const end = Math.min(box.end, strip.length);
  const far = Math.min(box.far, strip.depth);
  const step = Math.max(1, Math.round(Math.sqrt(((end - box.start) * (far - box.near)) / 100)) || 1);
  // As integers, which makes the loop several times faster.
  const [first, last] = [Math.max(0, Math.round(box.start)) | 0, Math.ceil(end) | 0];
  for (let inward = Math.max(0, Math.round(box.near)); inward < far; inward += step)
    rankRow(strip, inward | 0, first, last, step | 0);
  return ranking;
}

/** The median colour of a part of the strip, or another quantile. */
export function readArea(strip: Strip, box: Box, shade: Shade = 'light', quantile = 0.5): Rgb | null {
  return rankArea(strip, box).at(shade, quantile);
}
