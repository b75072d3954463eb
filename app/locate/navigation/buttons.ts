import type { Shade } from '../../model/terms';
import { type Glyph, type GlyphSet, isColored, readGlyphs } from '../marks/glyph';
import { SHADES } from '../../model/ink';
import type { Mark } from '../marks/islands';
import { findMarks } from '../marks/marks';
import { buildRelief, type Relief, samplingStep } from '../marks/relief';
import { type Box, enclose, heightOf, lengthOf, levelOf, middleOf, type Strip } from '../marks/strip';
import { withLostButtons } from './lost-buttons';
import { findStockButtons, findTaskbarButtons } from './stock-buttons';

/** As shares of the screen's shorter side, from a large tablet to a small phone. */
const SIZE = { min: 0.012, max: 0.105 };
const LEVEL = { min: 0.018, max: 0.088 };
/** Closer than this they are page dots or a player's controls. */
const MIN_SPACING = 0.1;
/** From the middle button to the next, as a share of the bar's length. Three tabs would be at 33%. */
const MAX_SPACING = 0.31;

/** From one corner button to the other, in lengths of the three between. Five tabs would be at 1.9. */
const MAX_CORNER_SPREAD = 1.75;
const MAX_TABLET_ASPECT = 1.72;

export interface ButtonHints {
  /** `band` and `taskbar` say that the strip is known to be the navigation bar. */
  readonly place: 'unknown' | 'band' | 'taskbar';
  /** The shade that the app asked for. */
  readonly shade: Shade | null;
}

/** The marks that make one symbol, such as the three lines of a Recents button. */
interface Shape extends Box {
  readonly boldest: Mark;
}

function joinIntoShapes(marks: readonly Mark[], maxGap: number): Shape[] {
  let shapes: Shape[] = [];
  for (const mark of marks) {
    const touches = (shape: Shape) =>
      mark.start - shape.end <= maxGap && mark.near - shape.far <= maxGap && shape.near - mark.far <= maxGap;
    const touched = shapes.filter(touches);
    const { start, end, near, far } = enclose([...touched, mark]);
    if (touched.length > 0) shapes = shapes.filter((shape) => !touched.includes(shape));
    const boldest = touched.reduce((a, { boldest: b }) => (b.rise * b.area > a.rise * a.area ? b : a), mark);
    shapes.push({ start, end, near, far, boldest });
  }
  return shapes.sort((a, b) => a.start - b.start);
}

const sizeOf = (box: Box) => Math.max(lengthOf(box), heightOf(box));
const riseOf = (shape: Shape) => shape.boldest.rise;
const isSquarish = (box: Box) => sizeOf(box) <= 2.4 * Math.min(lengthOf(box), heightOf(box));
const isLevelWith = (a: Box, b: Box) => Math.abs(levelOf(a) - levelOf(b)) <= heightOf(b) * 0.25 + 1;

/** Home with a button at the same distance on each side, or Android 9's pill with Back beside it. */
function buttonsAround(home: Shape, shapes: readonly Shape[], strip: Strip): Shape[] {
  const offsetOf = (shape: Shape) => middleOf(shape) - middleOf(home);
  const candidates = shapes.filter(
    (shape) =>
      isLevelWith(shape, home) &&
      isSquarish(shape) &&
      Math.abs(offsetOf(shape)) > strip.shortSide * MIN_SPACING &&
      Math.abs(Math.log(riseOf(shape) / riseOf(home))) < 0.7 &&
      Math.abs(offsetOf(shape)) < strip.length * MAX_SPACING &&
      heightOf(shape) > heightOf(home) * 0.4 &&
      heightOf(shape) < heightOf(home) * 1.6,
  );
  for (const before of candidates.filter((shape) => offsetOf(shape) < 0)) {
    const after = candidates.find((shape) => Math.abs(offsetOf(shape) + offsetOf(before)) < sizeOf(home) / 2);
    if (after) return [before, home, after];
  }
  const isPill = lengthOf(home) > heightOf(home) * 2.2 && lengthOf(home) < heightOf(home) * 4;
  const isSolid = home.boldest.area > lengthOf(home) * heightOf(home) * 0.75;
  return isPill && isSolid && candidates.length <= 1
    ? [...candidates, home].sort((a, b) => a.start - b.start)
    : [];
}

/** A tab bar has labels or more icons. A navigation bar may have a hide, keyboard or accessibility button in a corner. */
function standAlone(buttons: readonly Shape[], shapes: readonly Shape[]): boolean {
  const row = enclose(buttons);
  const faintest = Math.min(...buttons.map(riseOf));
  const others = shapes.filter(
    (shape) =>
      !buttons.includes(shape) && shape.near < row.far + row.near * 0.6 && riseOf(shape) > faintest / 2,
  );
  const [before, after] = [
    others.filter(({ end }) => end < row.start),
    others.filter(({ start }) => start > row.end),
  ];
  if (before.length > 1 || after.length > 1 || before.length + after.length < others.length) return false;
  // Five tabs are evenly spaced, while those corner buttons are squeezed in.
  return others.length < 2 || lengthOf(enclose(others)) < lengthOf(row) * MAX_CORNER_SPREAD;
}

function findButtons(shapes: readonly Shape[], strip: Strip, isBand: boolean): Shape[] {
  const { shortSide, length } = strip;
  const sized = shapes.filter(
    (shape) => sizeOf(shape) >= shortSide * SIZE.min && sizeOf(shape) <= shortSide * SIZE.max,
  );
  for (const home of sized) {
    // Beside a landscape screen the bar is sometimes centred below the status bar.
    const slack = strip.horizontal ? sizeOf(home) * 0.3 : shortSide * 0.04;
    if (Math.abs(middleOf(home) - length / 2) > slack) continue;
    if (!isBand && (levelOf(home) > shortSide * LEVEL.max || levelOf(home) < shortSide * LEVEL.min)) continue;
    const buttons = buttonsAround(home, sized, strip);
    if (buttons.length > 0 && (isBand || standAlone(buttons, shapes))) return buttons;
  }
  return [];
}

const isButtonInBand = (shape: Shape, strip: Strip) =>
  isSquarish(shape) &&
  sizeOf(shape) >= strip.depth * 0.2 &&
  sizeOf(shape) <= strip.depth * 0.5 &&
  Math.abs(levelOf(shape) - strip.depth / 2) <= strip.depth * 0.12;

/** What is left of the buttons when the app's content hides some. They are larger than its letters. */
function findLoneButtons(shapes: readonly Shape[], strip: Strip): Shape[] {
  const found = shapes.filter((shape) => {
    const offset = Math.abs(middleOf(shape) - strip.length / 2);
    const isInPlace =
      offset < sizeOf(shape) * 0.3 || (offset > strip.length * 0.17 && offset < strip.length * MAX_SPACING);
    return (
      isInPlace &&
      isButtonInBand(shape, strip) &&
      sizeOf(shape) >= strip.depth * 0.27 &&
      shape.boldest.opacity >= 0.5
    );
  });
  return found.length <= 3 ? found : [];
}

/** A taskbar keeps its three buttons together at one end. */
function findButtonsAtEnd(shapes: readonly Shape[], strip: Strip): Shape[] {
  const row = shapes.filter((shape) => isButtonInBand(shape, strip));
  for (const three of [row.slice(-3), row.slice(0, 3)]) {
    const [first = 0, second = 0, third] = three.map(middleOf);
    if (third !== undefined && Math.abs(first + third - 2 * second) < strip.depth * 0.25) return three;
  }
  return [];
}

/** Vendors swap Back and Recents, so the outer buttons are named by where they are. */
function nameOf(button: Box, homeAt: number, strip: Strip): string {
  if (Math.abs(middleOf(button) - homeAt) < sizeOf(button)) return 'Home button';
  const [before, after] = strip.horizontal ? ['Left', 'Right'] : ['Top', 'Bottom'];
  return `${middleOf(button) < homeAt ? before : after} button`;
}

function readButton(relief: Relief, { boldest, ...box }: Shape): Glyph[] {
  return readGlyphs(relief, boldest)
    .filter((glyph) => !isColored(glyph.color, glyph.backdrop))
    .map((glyph) => ({ ...glyph, ...box }));
}

function findOfOneShade(marks: readonly Mark[], strip: Strip, { place, shade }: ButtonHints): Shape[] {
  const { shortSide, length } = strip;
  const maxGap = shortSide * (place === 'taskbar' ? 0.008 : 0.016);
  const atEnd = place === 'taskbar' ? findButtonsAtEnd(joinIntoShapes(marks, maxGap), strip) : [];
  if (atEnd.length > 0) return atEnd;
  const central = marks.filter(
    (mark) => Math.abs(middleOf(mark) - length / 2) < shortSide * 0.04 && mark.near < shortSide * LEVEL.max,
  );
  if (central.length === 0 && place === 'unknown') return [];
  // Home is in the middle, and a photo's fainter specks would only blur the outlines.
  const minRise = 0.3 * Math.max(0, ...central.map((mark) => mark.rise));
  const clear = marks.filter((mark) => mark.rise >= minRise);
  const shapes = joinIntoShapes(clear, maxGap);
  const buttons = findButtons(shapes, strip, place !== 'unknown');
  if (buttons.length > 0 || place !== 'band') return buttons;
  // The app's content may be close enough to have been joined to a button.
  const unjoined = joinIntoShapes(clear, -Infinity);
  const apart = findButtons(unjoined, strip, true);
  if (apart.length > 0) return apart;
  return shade === null || shade === marks[0]?.shade ? findLoneButtons(unjoined, strip) : [];
}

function named(buttons: readonly Glyph[][], strip: Strip): GlyphSet[] {
  const homeAt = buttons.length === 3 && buttons[1] ? middleOf(enclose(buttons[1])) : strip.length / 2;
  return buttons.map((glyphs) => ({ name: nameOf(enclose(glyphs), homeAt, strip), glyphs }));
}

/** Only a tablet or an unfolded phone has a taskbar. */
function searchTaskbar(marks: readonly Mark[], strip: Strip): Glyph[] {
  const { shortSide, longSide } = strip;
  if (strip.side !== 'bottom' || longSide > shortSide * MAX_TABLET_ASPECT) return [];
  const couldBeHome = (mark: Mark) =>
    Math.abs(lengthOf(mark) / heightOf(mark) - 1) < 0.2 &&
    sizeOf(mark) >= shortSide * SIZE.min &&
    levelOf(mark) <= Math.min(shortSide * LEVEL.max, sizeOf(mark) * 3);
  return findTaskbarButtons(strip, marks.filter(couldBeHome));
}

/** The navigation buttons in a strip, in order along it. */
export function readButtons(strip: Strip, hints: ButtonHints): { sets: GlyphSet[]; isTaskbar: boolean } {
  const relief = buildRelief(strip, samplingStep(strip));
  const marks = findMarks(relief, strip.shortSide * SIZE.max);
  const [light = [], dark = []] = SHADES.map((shade) =>
    findOfOneShade(
      marks.filter((mark) => mark.shade === shade),
      strip,
      hints,
    )
      .map((button) => readButton(relief, button))
      .filter((glyphs) => glyphs.length > 0),
  );
  const isDark = light.length === dark.length ? hints.shade === 'dark' : dark.length > light.length;
  let buttons = isDark ? dark : light;
  if (buttons.length === 3 || hints.place === 'taskbar')
    return { sets: named(buttons, strip), isTaskbar: false };

  const apart = (glyphs: Glyph[]) => glyphs.map((glyph) => [glyph]);
  const stock = findStockButtons(strip, marks);
  if (stock.length > buttons.length) buttons = apart(stock);
  if (buttons.length > 0 || hints.place === 'band')
    return { sets: named(withLostButtons(strip, buttons), strip), isTaskbar: false };
  const onTaskbar = searchTaskbar(marks, strip);
  return { sets: named(apart(onTaskbar), strip), isTaskbar: onTaskbar.length > 0 };
}
