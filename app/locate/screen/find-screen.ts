import type { Rect } from '../../model/geometry';
import type { Pixels } from '../../model/pixels';
import { UNKNOWN_SCREEN } from '../../model/screen';
import type { Bars } from '../bars';
import { enclose, type View, viewOf } from '../marks/strip';
import { searchNavigationBar, searchStatusBar } from '../sighting';
import { BLACK_BUTTON_BAR, findBottom } from './bottom';
import { levelEdges, scanRows } from './edges';
import { findOutlines, isInBezel, type Outline } from './outlines';
import { findSides } from './sides';
import { showsTiltedPhone } from './tilt';

export interface FramedScreen {
  readonly kind: 'framed';
  readonly rect: Rect;
  /** The picture ends before the screen does. */
  readonly isCutOff: boolean;
}

/** What a picture shows. `whole` is an ordinary screenshot. */
export type Framing = FramedScreen | { readonly kind: 'whole' | 'several' | 'tilted' };

/** Each try costs as much as finding a status bar. */
const MAX_TRIES = { inBezels: 9, otherwise: 5 };
const MIN_DESKTOP_ASPECT = 1.5;
/** Height over width, from a phone on its side to the tallest upright one. */
const ASPECT = { min: 0.4, usual: 2.1, max: 2.6 };

/** A screen that is cut off is read as a whole phone's, so that sizes keep their proportions. Only its top is there. */
export function viewOfScreen(pixels: Pixels, { rect, isCutOff }: Omit<FramedScreen, 'kind'>): View {
  const height = isCutOff ? Math.max(rect.height, Math.round(rect.width * ASPECT.usual)) : rect.height;
  return viewOf(pixels, { ...rect, height });
}

function complete(pixels: Pixels, outline: Outline): FramedScreen | null {
  const bottom = findBottom(pixels, outline);
  const { left, right, top } = outline;
  const rect = { x: left, y: top, width: right - left, height: (bottom ?? pixels.height) - top };
  const aspect = rect.height / rect.width;
  const isLarge = Math.max(rect.width / pixels.width, rect.height / pixels.height) >= 0.35;
  return isLarge && aspect >= ASPECT.min && aspect <= ASPECT.max
    ? { kind: 'framed', rect, isCutOff: bottom === null }
    : null;
}

/** Takes in a black bar of buttons that was mistaken for the bezel. */
function withBlackButtons(pixels: Pixels, screen: FramedScreen): FramedScreen {
  const { rect } = screen;
  const taller = { ...rect, height: rect.height + Math.round(rect.width * BLACK_BUTTON_BAR) };
  if (screen.isCutOff || taller.y + taller.height > pixels.height) return screen;
  const barIn = (area: Rect) => searchNavigationBar(viewOf(pixels, area), UNKNOWN_SCREEN, true);
  return !barIn(rect) && barIn(taller)?.mode === 'buttons' ? { ...screen, rect: taller } : screen;
}

const overlaps = ({ rect }: FramedScreen, { left, right }: Outline) =>
  Math.min(right, rect.x + rect.width) - Math.max(left, rect.x) > rect.width * 0.1;

/** A blurred edge is found several times over. */
const isAlike = (a: Outline, b: Outline) =>
  (['left', 'right', 'top'] as const).every(
    (edge) => Math.abs(a[edge] - b[edge]) <= (a.right - a.left) * 0.006,
  );

/** With no bezel around it, a screen is large and in the middle, unless it shares a wide picture. Cards seldom are. */
function isWorthTrying({ width, height }: Pixels, { left, right, top, kind, sides }: Outline): boolean {
  if (top > height * 0.6) return false;
  if (kind === 'bezel' || right - left === width) return true;
  const isTall = sides.to - sides.from >= (right - left) * (kind === 'edges' ? 1 : 0.6);
  const isCentred = Math.abs(left + right - width) <= width * 0.06;
  const isLarge = right - left >= Math.min(width, height) * 0.3;
  return (
    isLarge && (isTall || sides.hasRim) && (isCentred || width > height * 0.7 || kind === 'dark-surround')
  );
}

/** Shaped like a phone, and with more around it than an app leaves around a card. */
function standsApart(pixels: Pixels, { kind, sides }: Outline, { x, width, height }: Rect): boolean {
  const hasRoom = sides.hasRim || Math.min(x, pixels.width - x - width) >= width * 0.08;
  return kind !== 'edges' && kind !== 'dark-body' && hasRoom && height >= width * 1.6;
}

/**
 * A card or a dialog has an outline too. So a screen needs an unmistakable status bar, or else a bezel,
 * and a bezel that holds any status bar at all comes before one that holds none.
 */
function screensAmong(pixels: Pixels, outlines: readonly Outline[], needsBar: boolean): FramedScreen[] {
  const screens: FramedScreen[] = [];
  const inBezels: { outline: Outline; screen: FramedScreen; hasBar: boolean }[] = [];
  const tried: Outline[] = [];
  for (const outline of outlines) {
    const spent = tried.filter((old) => isInBezel(old) === isInBezel(outline)).length;
    if (screens.length > 1) break;
    if (spent >= MAX_TRIES[isInBezel(outline) ? 'inBezels' : 'otherwise']) continue;
    const isNew =
      isWorthTrying(pixels, outline) &&
      !screens.some((found) => overlaps(found, outline)) &&
      !tried.some((old) => isAlike(old, outline));
    const screen = isNew && complete(pixels, outline);
    if (!screen) continue;
    tried.push(outline);
    const bar = searchStatusBar(viewOfScreen(pixels, screen), UNKNOWN_SCREEN);
    const hasBar = Boolean(bar?.sets.length);
    if (bar?.isSure) screens.push(screen);
    else if (
      outline.kind === 'bezel' ||
      ((hasBar || outline.sides.hasRim) && standsApart(pixels, outline, screen.rect))
    )
      inBezels.push({ outline, screen, hasBar });
  }
  for (const { outline, screen, hasBar } of inBezels.sort((a, b) => Number(b.hasBar) - Number(a.hasBar))) {
    const isPhoneShaped = screen.rect.height >= screen.rect.width * 1.25;
    const isBelievable = hasBar || (!needsBar && isPhoneShaped);
    if (isBelievable && !screens.some((found) => overlaps(found, outline))) screens.push(screen);
  }
  return screens;
}

/**
 * Which outlines could overrule the bars that were found along the picture's own edges: a window whose
 * title bar is above them, a thin frame around them, or a phone's bezel under a computer's menu bar.
 */
function rivalsOf(
  pixels: Pixels,
  { statusBar, navigationBar }: Bars,
): ((outline: Outline) => boolean) | null {
  if (!statusBar?.sets.length) return () => true;
  if (statusBar.side !== 'top') return null;
  const row = enclose(statusBar.sets.flatMap(({ glyphs }) => glyphs));
  const hasBoth = Boolean(navigationBar?.sets.length);
  const holdsRow = ({ left, right, top }: Outline) =>
    top < row.near - 1 && left < row.start && right > row.end;
  const isFrame = ({ left, kind }: Outline) => left === 0 || (kind === 'bezel' && !hasBoth);
  // A caption or a window's title can pass for a status bar that has no clock.
  if (!statusBar.isSure && !hasBoth) return (outline) => !holdsRow(outline) || isFrame(outline);
  const isDesktop = pixels.width > pixels.height * MIN_DESKTOP_ASPECT && !hasBoth;
  const mayBeTitle = !statusBar.isSure;
  if (isDesktop) return ({ kind, left, right }) => kind === 'bezel' && right - left < pixels.width / 2;
  if (!mayBeTitle && levelEdges(pixels, { left: 0, right: pixels.width }, 0, row.near).length === 0)
    return null;
  return (outline) => (outline.left === 0 && mayBeTitle) || (holdsRow(outline) && isFrame(outline));
}

/** Finds the screen in a device frame, a store picture or a window, given the bars along the picture's own edges. */
export function findScreen(pixels: Pixels, bars: Bars): Framing {
  if (bars.statusBar?.isRepeated) return { kind: 'several' };
  const isRival = rivalsOf(pixels, bars);
  if (!isRival) return { kind: 'whole' };
  const hasStatusBar = Boolean(bars.statusBar?.sets.length);
  const hasNavigation = Boolean(bars.navigationBar?.sets.length);
  const scanlines = hasStatusBar && hasNavigation ? [] : scanRows(pixels);
  const outlines = findOutlines(pixels, findSides(pixels, scanlines)).filter(isRival);
  const [screen, another] = screensAmong(pixels, outlines, hasStatusBar);
  if (screen) return another ? { kind: 'several' } : withBlackButtons(pixels, screen);
  const isTilted = !hasStatusBar && !hasNavigation && showsTiltedPhone(pixels, scanlines);
  return { kind: isTilted ? 'tilted' : 'whole' };
}
