import type { Mark } from '../marks/islands';
import { type Box, enclose, heightOf, lengthOf, levelOf, splitAtGaps, type Strip } from '../marks/strip';
import { hasSignalShape } from './signal-shapes';

export type Place = 'left' | 'centre' | 'right';

/** The marks that share a line with one that was taken as a guide. */
export interface Row {
  readonly guide: Mark;
  readonly left: readonly Mark[];
  readonly centre: readonly Mark[];
  readonly right: readonly Mark[];
  /** Marks like the guide that cross the line but do not fit in it. */
  readonly strays: readonly Mark[];
  /** Marks of either shade about as strong as the guide, near the line but not on it. */
  readonly clutter: readonly Mark[];
  /** The longest stretch of the line with nothing like the guide on it, in px. */
  readonly widestGap: number;
  /** Where the line reads as a time, in one of the places that a clock can have. */
  readonly clock: Place | null;
}

/** As shares of the screen's shorter side. Only a tall phone's cutout pushes the row below `plain`. */
const MAX_LEVEL = { plain: 0.047, besideCutout: 0.1 };
/** A toolbar sits as low as a row beside a cutout, but its glyphs are larger than this. */
const MAX_LOW_GLYPH = 0.043;
const MIN_TALL_ASPECT = 1.8;
/** In glyph heights. The row beside a deep cutout is at about three. */
const MAX_LOW_LEVEL = 3.6;
/** The battery ends within this share of the width from the screen's side. */
const MAX_ICON_MARGIN = 0.13;
const MIN_INK_OPACITY = 0.44;
/** Below this height few strokes cover a whole pixel. */
const SMALL_GLYPH_PX = 20;
/** A line of text has no gap this wide, as a share of the bar's length. */
const MIN_GAP = 0.07;
/** These three are in glyph heights. Even a bold letter's stroke is thinner than a battery or a Wi-Fi wedge. */
const MIN_SOLID_STROKE = 0.23;
const WORD_GAP = 0.17;
const MAX_ICON_LENGTH = 2.6;
/** Only a tablet, which is less slender than this, has glyphs under `MIN_PHONE_GLYPH` of its width. */
const MIN_PHONE_ASPECT = 1.72;
const MIN_PHONE_GLYPH = 0.016;
/** For each mark on the line, how many like it may lie around the line. */
const MAX_CLUTTER = 2.5;
const MAX_WORDS = 6;
/** How far the opacity of one paint seems to vary on a photo. */
const PAINT_TOLERANCE = 0.06;

/** A run's length in glyph heights, leaving out the gaps. */
export function inkOf(marks: readonly Mark[], height: number): number {
  let covered = 0;
  let end = 0;
  for (const mark of marks) {
    if (heightOf(mark) < height * 0.25) continue;
    covered += Math.max(0, mark.end - Math.max(end, mark.start));
    end = Math.max(end, mark.end);
  }
  return covered / height;
}

const isSolid = (mark: Mark, height: number) =>
  mark.stroke >= height * MIN_SOLID_STROKE && lengthOf(mark) <= height * MAX_ICON_LENGTH;
const overlaps = (a: Box, b: Box) => a.start < b.end && a.end > b.start;

export function isUprightPhone({ length, shortSide, longSide }: Strip): boolean {
  return length === shortSide && longSide >= shortSide * MIN_PHONE_ASPECT;
}

/** From the nearer end of the bar, as a share of its length. */
function marginOf(marks: readonly Mark[], length: number): number {
  const { start, end } = enclose(marks);
  return Math.min(start, length - end) / length;
}

/** How much a run looks like signal, Wi-Fi and battery. */
const Evidence = { none: 0, slight: 1, fair: 2, strong: 3 } as const;

/** Icons stand a little apart, where the letters of a word do not and a toolbar's actions stand much further. */
function iconEvidence(run: readonly Mark[], { guide, strays }: Pick<Row, 'guide' | 'strays'>): number {
  const box = enclose(run);
  const height = Math.max(heightOf(guide), heightOf(box) * 0.9);
  const ink = inkOf(run, height);
  const crossing = strays.filter((mark) => overlaps(mark, box));
  if (inkOf(crossing, height) > ink * 0.35) return Evidence.none;
  const parts = splitAtGaps(run, height * WORD_GAP)
    .map(enclose)
    .filter((part) => heightOf(part) >= height * 0.5);
  const isShort = (part: Box) => lengthOf(part) <= height * MAX_ICON_LENGTH;
  const icons = parts.filter(isShort).length;
  const solid = run.filter((mark) => isSolid(mark, height));
  if (solid.length === 0) {
    if (icons >= 3 && icons > parts.length / 2) return Evidence.fair;
    return icons === 2 && lengthOf(box) <= height * 4 ? Evidence.slight : Evidence.none;
  }
  if (ink < 1.2) return Evidence.slight;
  if (icons >= 3) return Evidence.strong;
  const hasBattery = solid.some((mark) => lengthOf(mark) >= heightOf(mark) * 1.4);
  return parts.length >= 2 || hasBattery ? Evidence.fair : Evidence.slight;
}

function evidenceIn(marks: readonly Mark[], row: Pick<Row, 'guide' | 'strays'>): number {
  return Math.max(
    Evidence.none,
    ...splitAtGaps(marks, heightOf(row.guide)).map((run) => iconEvidence(run, row)),
  );
}

/** Whether an end has anything that could be the battery. */
export function hasIcons(marks: readonly Mark[], row: Pick<Row, 'guide' | 'strays'>): boolean {
  return evidenceIn(marks, row) > Evidence.none;
}

/** Whether a row has a clock or an unmistakable cluster of icons. */
export function isUnmistakable(row: Row): boolean {
  return row.clock !== null || evidenceIn(row.right, row) === Evidence.strong;
}

/** Whether a row has a time, and something like a battery that is not part of it. */
export function hasClockAndIcons(row: Row): boolean {
  if (row.clock === null)
    return hasSignalShape(row.right) && startsWithClock(row.left, 'left', heightOf(row.guide));
  // Digits stand about as far apart as outlined icons do, so beside the clock it takes more.
  const needed = (end: Place) => (end === row.clock ? Evidence.strong : Evidence.slight);
  return (['right', 'left'] as const).some((end) => evidenceIn(row[end], row) >= needed(end));
}

/** The outermost word of an end is as long as a time, and its first characters are level, as digits are. */
export function startsWithClock(marks: readonly Mark[], end: 'left' | 'right', height: number): boolean {
  const word = splitAtGaps(marks, height * 0.4).at(end === 'left' ? 0 : -1) ?? [];
  const length = lengthOf(enclose(word));
  const [first, ...digits] = word.filter((mark) => heightOf(mark) >= height * 0.45).slice(0, 3);
  if (!first || word.length < 3 || length < height * 1.2 || length > height * 4.6) return false;
  const slack = Math.max(2, height * 0.12);
  return digits.every(
    ({ near, far }) => Math.abs(near - first.near) <= slack && Math.abs(far - first.far) <= slack,
  );
}

/** Older iPhones have the carrier in the corner and the clock in the middle. The battery may be green. */
function hasCentredClock({ guide, left, centre }: Row, { length, shortSide }: Strip): boolean {
  const height = heightOf(guide);
  const isClockSized = centre.length > 0 && lengthOf(enclose(centre)) <= height * 7;
  const corner = enclose(left);
  return (
    isClockSized &&
    levelOf(guide) <= height * 1.35 &&
    corner.start < length * 0.04 &&
    heightOf(corner) <= shortSide * MAX_LOW_GLYPH
  );
}

/** No lower than a tall phone's cutout would push a row. */
function isLowOnTallPhone(guide: Mark, { length, shortSide, longSide }: Strip): boolean {
  return (
    length === shortSide &&
    longSide >= shortSide * MIN_TALL_ASPECT &&
    heightOf(guide) <= shortSide * MAX_LOW_GLYPH &&
    levelOf(guide) <= Math.min(heightOf(guide) * MAX_LOW_LEVEL, shortSide * MAX_LEVEL.besideCutout)
  );
}

/** A low row leaves the middle to the camera. */
function sitsBesideCutout({ guide, left, centre, right }: Row, strip: Strip): boolean {
  const middle = { ...guide, start: strip.length * 0.48, end: strip.length * 0.52 };
  return (
    isLowOnTallPhone(guide, strip) &&
    ![...left, ...right].some((mark) => overlaps(mark, middle)) &&
    centre.length === 0
  );
}

/** The system paints all its glyphs alike and keeps them tidy. A photo's specks are neither. */
function isPainted(marks: readonly Mark[], { guide, clutter }: Row): boolean {
  const height = heightOf(guide);
  const ink = inkOf(marks, height);
  const opacity = Math.max(
    ...marks.filter((mark) => heightOf(mark) >= height * 0.4).map((mark) => mark.opacity),
  );
  const even = marks.filter((mark) => mark.opacity >= opacity * (height < SMALL_GLYPH_PX ? 0.6 : 0.8));
  const span = enclose(marks);
  const around = clutter.filter((mark) => overlaps(mark, span));
  return (
    opacity >= MIN_INK_OPACITY &&
    inkOf(even, height) >= ink * 0.55 &&
    around.length <= marks.length * (opacity > 0.9 ? 2 : 0.6)
  );
}

/** A time is the best evidence there is, so little else is asked of a row that has one. */
function isClockRow(row: Row, clock: Place, hugsEdge: boolean, strip: Strip): boolean {
  const { length, shortSide } = strip;
  if (clock === 'centre') return hugsEdge;
  const height = heightOf(row.guide);
  const hasOtherEnd = row[clock === 'left' ? 'right' : 'left'].length > 0;
  if (hugsEdge)
    return hasOtherEnd || (marginOf(row[clock], length) <= MAX_ICON_MARGIN && !couldBeSpecks(row, strip));
  return (
    hasOtherEnd &&
    row.widestGap >= length * MIN_GAP &&
    height <= shortSide * MAX_LOW_GLYPH &&
    levelOf(row.guide) <= height * MAX_LOW_LEVEL
  );
}

/** With no time to go by, marks that are crowded, unevenly painted or too small for a phone's are a photo's. */
function couldBeSpecks({ guide, left, right, ...row }: Row, strip: Strip): boolean {
  const reach = heightOf(guide) * 3;
  const ends = [left, right]
    .map(enclose)
    .map((box) => ({ ...box, start: box.start - reach, end: box.end + reach }));
  const clutter = row.clutter.filter((mark) => ends.some((end) => overlaps(mark, end)));
  if (isUprightPhone(strip) && heightOf(guide) < strip.shortSide * MIN_PHONE_GLYPH) return true;
  const tall = [...left, ...right].filter((mark) => heightOf(mark) >= heightOf(guide) * 0.45);
  const isOpaque = tall.filter((mark) => mark.opacity > 0.95).length > tall.length / 2;
  if (isOpaque || clutter.length <= tall.length / 2) return false;
  const opacities = tall.map((mark) => mark.opacity).sort((a, b) => a - b);
  const usual = opacities[opacities.length >> 1] ?? 0;
  const alike = opacities.filter((opacity) => Math.abs(opacity - usual) <= PAINT_TOLERANCE);
  return clutter.length > tall.length * MAX_CLUTTER || alike.length < tall.length * 0.7;
}

/** A few short words are spaced like outlined icons. Strokes this large would have shown a clock's colon. */
function couldBeWords(marks: readonly Mark[], guideHeight: number): boolean {
  const height = Math.max(guideHeight, heightOf(enclose(marks)) * 0.9);
  if (guideHeight < SMALL_GLYPH_PX || marks.some((mark) => isSolid(mark, height))) return false;
  return splitAtGaps(marks, height * WORD_GAP).length <= MAX_WORDS;
}

/** Tells a status bar from a toolbar or a line of text at the top of a picture that has none. */
export function looksLikeStatusBar(row: Row, strip: Strip): boolean {
  const { guide } = row;
  const height = heightOf(guide);
  const hugsEdge = levelOf(guide) <= Math.min(strip.shortSide * MAX_LEVEL.plain, height * 2.1);
  if (guide.near < height * 0.12) return false;
  if (row.clock && isClockRow(row, row.clock, hugsEdge, strip)) return true;
  const isPlaced = hugsEdge || (isLowOnTallPhone(guide, strip) && row.widestGap >= strip.length * MIN_GAP);
  if (isPlaced && hasSignalShape(row.right)) return true;
  if (couldBeSpecks(row, strip)) return false;
  if (!hugsEdge && !sitsBesideCutout(row, strip)) return false;
  if (hugsEdge && hasCentredClock(row, strip) && isPainted(row.centre, row)) return true;
  // Right-to-left languages swap the ends.
  return (['right', 'left'] as const).some((end) => {
    const evidence = evidenceIn(row[end], row);
    if (evidence === Evidence.none || !isPainted(row[end], row)) return false;
    const isWordy = couldBeWords(row[end], height);
    if (evidence < Evidence.strong && row.widestGap < strip.length * MIN_GAP) return false;
    const other = end === 'right' ? 'left' : 'right';
    // With a clock to vouch for the row, the outermost icon may have gone unseen, as a green battery does.
    if (startsWithClock(row[other], other, height))
      return !isWordy || (evidence >= Evidence.fair && row.centre.length === 0);
    if (isWordy) return false;
    // A camera hole in the corner pushes the icons inward.
    const mayBeShifted = end === 'right' && evidence === Evidence.strong;
    if (marginOf(row[end], strip.length) > MAX_ICON_MARGIN && !mayBeShifted) return false;
    const isVouchedFor =
      inkOf(row[other], height) >= 1.1 ||
      (hugsEdge && end === 'right' && row.clutter.length * 3 <= row.right.length);
    return evidence >= (isVouchedFor ? Evidence.fair : Evidence.strong);
  });
}
