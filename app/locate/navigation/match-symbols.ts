import { PAINT, SHADES } from '../../model/ink';
import type { Point } from '../../model/geometry';
import type { Shade } from '../../model/terms';
import { lumaAt, type Strip } from '../marks/strip';
import { type ButtonSymbol, SYMBOLS } from './symbols';

/** Where a symbol may be in a strip along the bottom, in px. */
export interface Spot {
  readonly along: number;
  readonly level: number;
  readonly size: number;
  readonly shade: Shade;
}

export interface Match extends Spot {
  readonly symbol: ButtonSymbol;
  /** The share of its outline that stands out. */
  readonly score: number;
  /** The alpha of the paint there. */
  readonly opacity: number;
}

/** Below this alpha a step is the app's texture. */
const MIN_OPACITY = 0.25;
const MIN_STEP = 3;
/** A match is given up once it cannot reach this. */
const MIN_SCORE = 0.6;
/** Three fair matches make a bar, and so do two clear ones. */
const SCORE = { fair: 0.8, clear: 0.88 };
/** The outer buttons' sizes, in Home's. */
const SIZES = [0.88, 1, 1.12];

export function offsetOf(strip: Strip, { along, level, size }: Spot, { x, y }: Point): number {
  const inward = Math.max(0, Math.min(strip.depth - 1, (level - y * size) | 0));
  return strip.offset(Math.max(0, Math.min(strip.length - 1, (along + x * size) | 0)), inward);
}

function match(strip: Strip, spot: Spot, symbol: ButtonSymbol): Match | null {
  const paint = PAINT[spot.shade][0];
  let misses = 0;
  let opacities = 0;
  for (const { ink, clear } of symbol) {
    let room = 255;
    for (const point of clear)
      room = Math.min(room, Math.abs(paint - lumaAt(strip.data, offsetOf(strip, spot, point))));
    const step = room - Math.abs(paint - lumaAt(strip.data, offsetOf(strip, spot, ink)));
    if (step >= MIN_STEP && step >= room * MIN_OPACITY) opacities += step / room;
    else if (++misses > symbol.length * (1 - MIN_SCORE)) return null;
  }
  const hits = symbol.length - misses;
  return { ...spot, symbol, score: hits / symbol.length, opacity: opacities / hits };
}

/** Of equal scores, the one that sits squarely on the strokes shows the strongest paint. */
const meritOf = (found: Match | null) => (found ? found.score + found.opacity * 0.2 : 0);

function bestOf(strip: Strip, spots: readonly Spot[], symbols: readonly ButtonSymbol[]): Match | null {
  let best: Match | null = null;
  for (const spot of spots) {
    for (const symbol of symbols) {
      const found = match(strip, spot, symbol);
      if (meritOf(found) > meritOf(best)) best = found;
    }
  }
  return best;
}

export function stepsBetween(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

/** The likeliest Home button of each shade among some places. */
export function matchHomes(strip: Strip, places: readonly Omit<Spot, 'shade'>[]): Match[] {
  return SHADES.flatMap((shade) => {
    const spots = places.map(({ along, level, size }) => ({ along, level, size, shade }));
    return bestOf(strip, spots, SYMBOLS.home) ?? [];
  });
}

/**
 * Back and Recents, level with Home and as far from it on each side. One of the three may be lost in
 * its backdrop, and is then left out.
 */
export function matchAround(strip: Strip, home: Spot, homeScore: number, from: number, to: number): Match[] {
  const { level, shade } = home;
  const step = Math.max(1, home.size / 14);
  const near = (offsets: readonly number[]) =>
    offsets.flatMap((offset) =>
      SIZES.map((size) => ({ along: home.along + offset, level, size: home.size * size, shade })),
    );
  const offsets = stepsBetween(from, to, step).flatMap((offset) => [-offset, offset]);
  const opposite = ({ along }: Match) =>
    near(stepsBetween(-0.3 * home.size, 0.3 * home.size, step).map((shift) => home.along - along + shift));
  const arrow = bestOf(strip, near(offsets), SYMBOLS.back);
  // A tab's round or square icon shares much of an arrow's outline, but fits its own better.
  const around =
    arrow && near(stepsBetween(-3 * step, 3 * step, step).map((shift) => arrow.along - home.along + shift));
  const rival = around && bestOf(strip, around, [...SYMBOLS.home, ...SYMBOLS.recents]);
  const back = arrow && arrow.score > (rival?.score ?? 0) ? arrow : null;
  const recents = back && bestOf(strip, opposite(back), SYMBOLS.recents);
  const scores = [homeScore, back?.score ?? 0, recents?.score ?? 0].sort((a, b) => b - a);
  const [first = 0, second = 0, third = 0] = scores;
  if (back && back.score >= 0.7 && (second >= SCORE.clear || first + second + third >= 3 * SCORE.fair))
    return recents ? [back, recents] : [back];
  const alone = homeScore >= SCORE.clear ? bestOf(strip, near(offsets), SYMBOLS.recents) : null;
  return alone && alone.score >= SCORE.clear ? [alone] : [];
}
