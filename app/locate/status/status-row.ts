import type { Shade } from '../../model/terms';
import type { Mark } from '../marks/islands';
import {
  hasIcons,
  inkOf,
  isUnmistakable,
  isUprightPhone,
  looksLikeStatusBar,
  type Place,
  type Row,
  startsWithClock,
} from './status-shape';
import { enclose, heightOf, lengthOf, levelOf, splitAtGaps, type Strip } from '../marks/strip';
import { findTime } from './time';

export interface RowHints {
  /** The strip is known to be the status bar, so a row needs less to be believed. */
  readonly isBand: boolean;
  /** The shade that the app asked for. */
  readonly shade: Shade | null;
  /** Every mark is already taken to be the system's, so any row of them is believed. */
  readonly areGlyphs?: boolean;
}

/** Android's faintest undimmed glyph is 48% black, and a thin stroke in a small picture shows less. */
const MIN_OPACITY = 0.25;
/** A glyph's height as a share of the screen's shorter side, from a large tablet to a small phone. */
const MIN_GLYPH_SHARE = { tablet: 0.007, phone: 0.012 };
export const MAX_GLYPH_SHARE = 0.056;
/**
 * The clock beside a Dynamic Island starts at 15% of the width, and the app may cover the first glyphs.
 * A double camera hole in a corner pushes even the outermost glyph a quarter of the width inward.
 */
const MAX_MARGIN_SHARE = { any: 0.23, outermost: 0.28 };
/** The system picks a second shade only in order to be seen. */
const MIN_MIXED_RISE = 50;
/** In glyph heights: room for "PM". */
const MAX_BESIDE_TIME = 3;

/** Sorts a line's marks into the runs at each end and the one in the middle. */
function placeRuns(members: readonly Mark[], height: number, length: number) {
  const places = { left: [] as Mark[], centre: [] as Mark[], right: [] as Mark[] };
  const runs = splitAtGaps(members, height * 1.3);
  for (const run of runs) {
    const margin = length * MAX_MARGIN_SHARE[run === runs[0] || run === runs.at(-1) ? 'outermost' : 'any'];
    const { start, end, near, far } = enclose(run);
    // The run as a whole, since a Wi-Fi icon is a stack of thin arcs.
    if (far - near < height * 0.45) continue;
    if (Math.min(start, length - end) < margin) places[start < length - end ? 'left' : 'right'].push(...run);
    else if (Math.abs(start + end - length) < height * 1.5 && inkOf(run, height) >= 1.5)
      places.centre.push(...run);
  }
  return places;
}

/** Within the middle 70% of the length, since even a line of text has margins. */
function widestGapIn(marks: readonly Mark[], length: number): number {
  let widest = 0;
  let end = length * 0.15;
  for (const mark of marks) {
    widest = Math.max(widest, mark.start - end);
    end = Math.max(end, mark.end);
  }
  return Math.max(widest, length * 0.85 - end);
}

/** A clock is in the middle or outermost at an end, where only "AM" or "PM" may lie beyond it. */
function placeOfClock(places: Record<Place, Mark[]>, height: number, strip: Strip): Place | null {
  const isClock = (place: Place) => {
    const time = findTime(places[place], height, strip);
    if (!time) return false;
    const { start, end } = enclose(places[place]);
    return (place === 'right' ? end - time.end : time.start - start) <= height * MAX_BESIDE_TIME;
  };
  return (['left', 'right', 'centre'] as const).find(isClock) ?? null;
}

function rowThrough(guide: Mark, marks: readonly Mark[], strip: Strip): Row {
  const { length } = strip;
  const height = heightOf(guide);
  const fits = (mark: Mark, slack: number) =>
    mark.near >= guide.near - height * slack && mark.far <= guide.far + height * slack;
  // Next to a much stronger guide, a faint mark is noise unless it has a glyph's size too.
  const alike = marks.filter(
    (mark) =>
      mark.shade === guide.shade &&
      mark.opacity >= guide.opacity * 0.55 &&
      (mark.rise >= guide.rise * 0.15 || heightOf(mark) >= height * 0.7),
  );
  const places = placeRuns(
    alike.filter((mark) => fits(mark, 0.3)),
    height,
    length,
  );
  for (const end of ['left', 'right'] as const) {
    if (places[end].length > 0) continue;
    // A clock on a pill sits a little higher. Over split content each end can have its own shade.
    const shifted = alike.filter((mark) => fits(mark, 0.5) && heightOf(mark) <= height * 1.25);
    const flipped = marks.filter(
      (mark) =>
        mark.shade !== guide.shade && mark.opacity >= 0.5 && mark.rise >= MIN_MIXED_RISE && fits(mark, 0.2),
    );
    const fromShifted = placeRuns(shifted, height, length)[end];
    const fromFlipped = placeRuns(flipped, height, length)[end];
    const isOtherShade =
      end === 'left'
        ? startsWithClock(fromFlipped, end, height)
        : hasIcons(fromFlipped, { guide, strays: [] });
    if (inkOf(fromShifted, height) >= 1.4) places[end] = fromShifted;
    else if (isOtherShade) places[end] = fromFlipped;
  }
  const crossing = alike.filter((mark) => mark.near < levelOf(guide) && mark.far > levelOf(guide));
  const strays = crossing.filter((mark) => !fits(mark, 0.3));
  const clutter = marks.filter(
    (mark) =>
      mark.rise >= guide.rise * 0.6 &&
      mark.near < guide.far + height &&
      (mark.shade !== guide.shade || !fits(mark, 0.3)),
  );
  const clock = placeOfClock(places, height, strip);
  return { guide, strays, clutter, clock, widestGap: widestGapIn(crossing, length), ...places };
}

function isBelievable(row: Row, strip: Strip, { isBand, shade, areGlyphs }: RowHints): boolean {
  if (areGlyphs) return row.left.length + row.right.length > 0;
  const { guide } = row;
  const isCentred = Math.abs(levelOf(guide) - strip.depth / 2) <= strip.depth * 0.25;
  if (isBand && isCentred) {
    if (guide.shade === shade && row.left.length + row.right.length > 0) return true;
    if (shade === null && (hasIcons(row.right, row) || hasIcons(row.left, row))) return true;
  }
  // Text that the app has scrolled under the bar must not stand in for glyphs that cannot be seen.
  if (isBand && shade !== null && guide.shade !== shade && !isUnmistakable(row)) return false;
  return looksLikeStatusBar(row, strip);
}

/** Favours a clock, glyphs at both ends that fill the line and share one paint, and the row nearest the edge. */
function scoreOf(row: Row, strip: Strip, hints: RowHints): number {
  const height = heightOf(row.guide);
  const scoreEnd = (marks: readonly Mark[]) => {
    let total = 0;
    for (const mark of marks) {
      const fit = 1 - Math.abs(levelOf(mark) - levelOf(row.guide)) / height;
      const solidity = Math.min(1, heightOf(mark) / height) * Math.min(1, mark.opacity / 0.55);
      total += (Math.min(lengthOf(mark), height * 2) / height) * fit * solidity;
    }
    return Math.sqrt(Math.min(total, 4)) * (marks[0]?.shade === row.guide.shade ? 1 : 0.6);
  };
  const lowness = levelOf(row.guide) / strip.shortSide;
  const score = (scoreEnd(row.left) + 1.3 * scoreEnd(row.right) + (row.clock ? 1 : 0)) / (1 + 12 * lowness);
  return row.guide.shade === hints.shade ? score * 2 : score;
}

/** Finds the row of the clock and the icons among a strip's marks, which are sorted by `start`. */
export function findStatusRow(allMarks: readonly Mark[], strip: Strip, hints: RowHints): Row | null {
  const marks = allMarks.filter((mark) => mark.opacity >= MIN_OPACITY);
  const minHeight = strip.shortSide * MIN_GLYPH_SHARE[isUprightPhone(strip) ? 'phone' : 'tablet'];
  const tried = new Set<string>();
  let best: Row | null = null;
  let bestScore = 0;
  for (const guide of marks) {
    const fromEnd = Math.min(guide.start, strip.length - guide.end);
    if (fromEnd > strip.length * 0.3 || heightOf(guide) < minHeight) continue;
    const key = `${guide.shade} ${guide.near} ${guide.far} ${Math.round(guide.opacity * 5)}`;
    if (tried.has(key)) continue;
    tried.add(key);
    const row = rowThrough(guide, marks, strip);
    const score = scoreOf(row, strip, hints);
    if (score > bestScore && isBelievable(row, strip, hints)) [best, bestScore] = [row, score];
  }
  return best;
}
