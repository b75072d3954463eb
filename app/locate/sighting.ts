import { type Edges, type Side, SIDES } from '../model/geometry';
import type { Screen } from '../model/screen';
import type { NavigationMode } from '../model/terms';
import { estimateThickness } from './thickness';
import { readButtons } from './navigation/buttons';
import { type GlyphSet, readArea } from './marks/glyph';
import { readHandle } from './navigation/handle';
import { inkContrast, SHADES } from '../model/ink';
import { readStatusGlyphs } from './status/status-bar';
import { readColumn } from './status/side-column';
import { enclose, Strip, type View } from './marks/strip';

/** Where a bar is and what shows in it. With no `sets`, it is or may be there but no glyph shows. */
export interface Sighting {
  readonly side: Side;
  readonly thickness: number;
  readonly sets: readonly GlyphSet[];
  readonly mode: NavigationMode | null;
  /** Of a status bar: it shows both a time and icons. */
  readonly isSure?: boolean;
  /** Of a status bar: it shows two clocks, so the picture holds more than one screen. */
  readonly isRepeated?: boolean;
  /** Of a navigation bar: its buttons stand among a taskbar's apps. */
  readonly isTaskbar?: boolean;
}

/** How far in to look for a bar, as a share of the screen's shorter side. */
export const STATUS_DEPTH = 0.125;
const LANDSCAPE_STATUS_DEPTH = 0.09;
export const NAVIGATION_DEPTH = 0.15;
/** A status bar without a cutout: 24 dp of 411. */
const PLAIN_STATUS_SHARE = 0.058;
const HIDING_RATIO = 1.12;

const shortSideOf = ({ width, height }: View) => Math.min(width, height);
const boundsOf = (sets: readonly GlyphSet[]) => enclose(sets.flatMap(({ glyphs }) => glyphs));

export function thickestSide(edges: Edges): Side {
  return SIDES.reduce((a, b) => (edges[b] > edges[a] ? b : a));
}

export function readStatusBand(pixels: View, screen: Screen, side: Side, thickness: number): Sighting {
  const strip = new Strip(pixels, side, thickness, screen.display.cutouts);
  const shade = screen.app?.requestedIcons.statusBar ?? null;
  const stacked = side === 'left' || side === 'right' ? readColumn(pixels, side, strip.depth) : [];
  const glyphs = stacked.length > 0 ? { sets: stacked } : readStatusGlyphs(strip, { isBand: true, shade });
  return { side, thickness: strip.depth, ...glyphs, mode: null };
}

/** Glyphs can only vanish altogether on a backdrop of nearly their own white or black. */
function couldHideGlyphs(strip: Strip, thickness: number): boolean {
  const color = readArea(strip, { start: strip.length * 0.75, end: strip.length, near: 0, far: thickness });
  return color !== null && SHADES.some((shade) => inkContrast(color, shade, 1) < HIDING_RATIO);
}

export function searchStatusBar(pixels: View, screen: Screen, asksNetwork = false): Sighting | null {
  const shortSide = shortSideOf(pixels);
  const depth = shortSide * (pixels.width > pixels.height ? LANDSCAPE_STATUS_DEPTH : STATUS_DEPTH);
  const strip = new Strip(pixels, 'top', depth, screen.display.cutouts);
  const hints = { isBand: false, shade: screen.app?.requestedIcons.statusBar ?? null };
  const { sets, ...evidence } = readStatusGlyphs(strip, hints, asksNetwork);
  if (sets.length > 0) {
    const thickness = estimateThickness(new Strip(pixels, 'top', depth * 1.5), boundsOf(sets));
    return { side: 'top', thickness, sets, mode: null, ...evidence };
  }
  const thickness = Math.round(shortSide * PLAIN_STATUS_SHARE);
  return couldHideGlyphs(strip, thickness) ? { side: 'top', thickness, sets, mode: null } : null;
}

function readNavigation(strip: Strip, screen: Screen, isBand: boolean): Omit<Sighting, 'side' | 'thickness'> {
  const mode = screen.platform === 'ios' ? 'gesture' : screen.display.navigationMode;
  const handle = mode === 'buttons' ? [] : readHandle(strip);
  if (handle.length > 0) {
    const name = screen.platform === 'ios' ? 'Home indicator' : 'Gesture handle';
    return { sets: [{ name, glyphs: handle }], mode: 'gesture' };
  }
  const place = !isBand ? 'unknown' : screen.display.taskbar ? 'taskbar' : 'band';
  const shade = screen.app?.requestedIcons.navigationBar ?? null;
  if (mode === 'gesture') return { sets: [], mode };
  const buttons = readButtons(strip, { place, shade });
  return { ...buttons, mode: buttons.sets.length > 0 ? 'buttons' : mode };
}

export function readNavigationBand(pixels: View, screen: Screen, side: Side, thickness: number): Sighting {
  const strip = new Strip(pixels, side, thickness, screen.display.cutouts);
  return { side, thickness: strip.depth, ...readNavigation(strip, screen, true) };
}

/** A phone on its side keeps its buttons at a short edge, and a simulator may save that picture unrotated. */
export function searchNavigationBar(pixels: View, screen: Screen, hasStatusBar: boolean): Sighting | null {
  const isLandscape = pixels.width > pixels.height;
  const maybeSideways = !isLandscape && !hasStatusBar && screen.platform === 'ios';
  const sides: Side[] = isLandscape || maybeSideways ? ['bottom', 'right', 'left'] : ['bottom'];
  for (const side of sides) {
    const strip = new Strip(pixels, side, shortSideOf(pixels) * NAVIGATION_DEPTH, screen.display.cutouts);
    const found = readNavigation(strip, screen, false);
    const { sets, mode } = found;
    if (sets.length === 0 || (mode === 'gesture' && isLandscape && side !== 'bottom')) continue;
    return { side, thickness: estimateThickness(strip, boundsOf(sets)), ...found };
  }
  return null;
}
