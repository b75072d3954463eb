import type { Rgb } from '../../model/color/rgb';
import { type Glyph, paintedOn, readArea } from '../marks/glyph';
import type { Mark } from '../marks/islands';
import { inkContrast, SHADES } from '../../model/ink';
import { type Box, heightOf, lengthOf, levelOf, middleOf, type Strip } from '../marks/strip';
import { type Match, matchAround, matchHomes, offsetOf, type Spot, stepsBetween } from './match-symbols';
import { SYMBOLS } from './symbols';

/** As shares of a phone's width: a symbol is 12 to 20 dp, in the middle of a bar of 36 to 56 dp. */
const SIZE = { min: 0.028, max: 0.052, usual: 0.038 };
const LEVEL = { min: 0.04, max: 0.072, usual: [0.0584, 0.0667] };
const SPACING = { min: 0.17, max: 0.31 };
/** In symbol sizes. */
const TASKBAR_SPACING = { min: 2, max: 7 };
/** Under this ratio a button can leave too little of its outline to be known by. */
const LOST_RATIO = 2;

const boxOf = ({ along, level, size }: Spot): Box => ({
  start: Math.round(along - size / 2),
  end: Math.round(along + size / 2),
  near: Math.round(level - size / 2),
  far: Math.round(level + size / 2),
});

function glyphOf(strip: Strip, found: Match): Glyph {
  const beside: Rgb[] = found.symbol.flatMap(({ clear }) =>
    clear.map((point) => strip.colorAt(offsetOf(strip, found, point))),
  );
  const opacity = Math.min(1, found.opacity);
  return paintedOn(beside, { ...boxOf(found), shade: found.shade, opacity, stroke: found.size / 8 });
}

function isLostAt(strip: Strip, spot: Spot, opacity: number): boolean {
  // Wide enough that an icon in the middle does not pass for the backdrop.
  const backdrop = readArea(strip, boxOf({ ...spot, size: spot.size * 2 }), spot.shade, 0.6);
  return backdrop !== null && inkContrast(backdrop, spot.shade, opacity) < LOST_RATIO;
}

/** The buttons that show around a place for Home. Without Back's arrow, any pair of icons would do, so its place must hide it. */
function buttonsAt(strip: Strip, spot: Spot, home: Match | null, from: number, to: number): Match[] {
  const outer = matchAround(strip, spot, home?.score ?? 0, from, to);
  const [first] = outer;
  if (!first) return [];
  const isBack = SYMBOLS.back.includes(first.symbol);
  const isBackLost = isLostAt(strip, { ...first, along: 2 * spot.along - first.along }, first.opacity);
  return isBack || isBackLost ? [...outer, ...(home ? [home] : [])] : [];
}

const inOrder = (strip: Strip, matches: Match[]) =>
  matches.sort((a, b) => a.along - b.along).map((found) => glyphOf(strip, found));

/**
 * Knows the usual symbols by their outlines, which works where the app's text or picture runs into
 * them and leaves no separate marks. Two are returned when the third cannot be made out.
 */
export function findStockButtons(strip: Strip, marks: readonly Mark[]): Glyph[] {
  const { length, shortSide } = strip;
  if (strip.side !== 'bottom' || length !== shortSide || length * SIZE.min < 8 || marks.length === 0)
    return [];
  const along = length / 2;
  const places = stepsBetween(length * SIZE.min, length * SIZE.max, length * 0.003).flatMap((size) =>
    stepsBetween(length * LEVEL.min, length * LEVEL.max, Math.max(1, size / 14)).map((level) => ({
      along,
      level,
      size,
    })),
  );
  const around = (spot: Spot, home: Match | null) =>
    buttonsAt(strip, spot, home, length * SPACING.min, length * SPACING.max);
  const found = matchHomes(strip, places).map((home) => around(home, home));
  if (found.every((buttons) => buttons.length === 0)) {
    const usual = SHADES.flatMap((shade) =>
      LEVEL.usual.map((level) => ({ along, level: level * length, size: SIZE.usual * length, shade })),
    );
    const hasNeighbour = ({ level, shade }: Spot) =>
      marks.some((mark) => mark.shade === shade && Math.abs(levelOf(mark) - level) < length * 0.005);
    const hidden = usual.filter((spot) => hasNeighbour(spot) && isLostAt(strip, spot, 1));
    found.push(...hidden.map((spot) => around(spot, null)));
  }
  return inOrder(strip, found.sort((a, b) => b.length - a.length)[0] ?? []);
}

/** A taskbar's three buttons stand close together, wherever its apps leave room. Any of `shapes` may be Home. */
export function findTaskbarButtons(strip: Strip, shapes: readonly Box[]): Glyph[] {
  for (const shape of shapes) {
    const size = (lengthOf(shape) + heightOf(shape)) / 2;
    const places = [0.85, 0.92, 1].map((share) => ({
      along: middleOf(shape),
      level: levelOf(shape),
      size: size * share,
    }));
    for (const home of matchHomes(strip, places)) {
      const buttons = buttonsAt(strip, home, home, size * TASKBAR_SPACING.min, size * TASKBAR_SPACING.max);
      if (buttons.length === 3 && buttons.every(({ score }) => score >= 0.8)) return inOrder(strip, buttons);
    }
  }
  return [];
}
