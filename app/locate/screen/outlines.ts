import { channelDistance, type Rgb } from '../../model/color/rgb';
import type { Pixels } from '../../model/pixels';
import { colorAt, colorsAcross, edgesOnRow, levelEdges, MIN_STEP, slackOf, type Span } from './edges';
import { middleColor, type Sides } from './sides';

/** From the most telling to the least. */
const KINDS = ['bezel', 'dark-surround', 'dark-body', 'surround', 'edges'] as const;

/** Three sides of what may be a screen. */
export interface Outline extends Span {
  readonly top: number;
  readonly kind: (typeof KINDS)[number];
  readonly sides: Sides;
}

/** The rest are shares of the screen's width. Its sides can start this far under its top, past round corners. */
const CORNER_REACH = 0.32;
/** A black status bar joins a black bezel, so the first edge is its foot: 24 dp down, or more beside a cutout. */
const BLACK_BARS = [0.062, 0.11];
/** A black app shows no edge at all. Its screen starts under a thin bezel or a deep forehead. */
const BLACK_APP = { side: 0.04, tops: [0.04, 0.1, 0.16, 0.21] };
/** A window's title bar, and the Simulator's toolbar under it. */
const TITLE_BAR = { min: 0.035, max: 0.22 };
/** How much a glossy bezel varies, in levels of 255. */
export const BEZEL_TOLERANCE = 56;

const isDark = (color: Rgb) => Math.max(...color) <= 64;

/** Whether what lies outside the sides runs on unbroken from just under `top` to their end. */
function isFlanked(pixels: Pixels, { left, right, to, outside }: Sides, top: number): boolean {
  const gap = slackOf(pixels) + 2;
  const step = (right - left) * 0.06;
  return [left - gap, right + gap - 1].every((x) => {
    let [last, breaks] = [outside, 0];
    for (let y = top + 2 * step; y < to - 2 * step; y += step) {
      const color = colorAt(pixels, x, y);
      // A backdrop may be a gradient, so each place is held against the last.
      if (channelDistance(color, last) <= BEZEL_TOLERANCE) last = color;
      else breaks += y < top + 4 * step ? 2 : 1;
    }
    return breaks <= 1;
  });
}

function outlinesOf(pixels: Pixels, sides: Sides): Outline[] {
  const { left, right, from, outside, inside, hasRim } = sides;
  const width = right - left;
  const gap = slackOf(pixels) + 2;
  const tops = levelEdges(
    pixels,
    sides,
    from - width * CORNER_REACH - pixels.height / 48,
    from + width * 0.1,
  );
  const outlines = tops.reverse().flatMap((top): Outline[] => {
    const unlikeness = (y: number) => channelDistance(middleColor(colorsAcross(pixels, sides, y)), outside);
    const above = unlikeness(top - gap);
    // A card's sides meet the top of the screen too, but the app's colour is beside them and not above it.
    const isSurrounded =
      above <= BEZEL_TOLERANCE &&
      unlikeness(top + gap) >= above + MIN_STEP / 2 &&
      isFlanked(pixels, sides, top);
    if (!isSurrounded) return [{ left, right, top, sides, kind: 'edges' }];
    if (isDark(outside)) {
      const kind = hasRim ? 'bezel' : 'dark-surround';
      return [0, ...BLACK_BARS].map((share) => {
        return {
          left,
          right,
          top: top - Math.round(width * share),
          sides,
          kind: share ? 'dark-surround' : kind,
        };
      });
    }
    const plain: Outline = { left, right, top, sides, kind: 'surround' };
    if (!isDark(inside)) return [plain];
    const bezel = Math.round(width * BLACK_APP.side);
    const within = { left: left + bezel, right: right - bezel, sides, kind: 'dark-body' } as const;
    return [plain, ...BLACK_APP.tops.map((share) => ({ ...within, top: top + Math.round(width * share) }))];
  });
  // Screenshots that were pasted side by side start at the picture's own top.
  if (from < pixels.height / 8) outlines.push({ left, right, top: 0, sides, kind: 'edges' });
  return outlines.filter(({ top }) => top >= 0);
}

/** A window with no bezel has only its title bar to set the screen apart. */
function underTitleBar(pixels: Pixels): Outline[] {
  const span = { left: 0, right: pixels.width };
  const color = middleColor(colorsAcross(pixels, span, 0));
  const sides = { ...span, from: 0, to: pixels.height, outside: color, inside: color, hasRim: false };
  const isPlain = (y: number) => edgesOnRow(pixels, Math.round(y)).length <= 4;
  const isTitleBar = (bottom: number) =>
    isPlain(bottom * 0.1) && isPlain(bottom * 0.9) && [0.3, 0.5].some((share) => !isPlain(bottom * share));
  return levelEdges(
    pixels,
    span,
    Math.min(pixels.width, pixels.height) * TITLE_BAR.min,
    Math.min(pixels.width, pixels.height) * TITLE_BAR.max,
  )
    .filter(isTitleBar)
    .reverse()
    .map((top) => ({ ...span, top, sides, kind: 'edges' }));
}

/** Its top may have been guessed, above a black status bar. */
export const isInBezel = ({ kind, sides }: Outline) =>
  kind === 'bezel' || (kind === 'dark-surround' && sides.hasRim);

/** The likeliest first: by kind, and then from the innermost outward. */
export function findOutlines(pixels: Pixels, allSides: readonly Sides[]): Outline[] {
  const rankOf = (outline: Outline) => (isInBezel(outline) ? 0 : KINDS.indexOf(outline.kind));
  return [...underTitleBar(pixels), ...allSides.flatMap((sides) => outlinesOf(pixels, sides))].sort(
    (a, b) => rankOf(a) - rankOf(b),
  );
}
