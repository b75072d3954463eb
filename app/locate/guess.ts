import type { Size } from '../model/geometry';
import type { Platform } from '../model/terms';
import type { Sighting } from './sighting';
import { enclose, heightOf, lengthOf, levelOf } from './marks/strip';

const glyphsOf = (sighting: Sighting | null) => sighting?.sets.flatMap(({ glyphs }) => glyphs) ?? [];

/** An iPhone's home indicator is 134 pt of 375; Android's handle is 72 to 132 dp of about 411. */
function isHomeIndicator(navigationBar: Sighting, { width, height }: Size): boolean {
  const handle = enclose(glyphsOf(navigationBar));
  const shortSide = Math.min(width, height);
  const expected = width > height ? 0.55 : 0.357;
  return (
    Math.abs(lengthOf(handle) / shortSide / expected - 1) < 0.06 &&
    heightOf(handle) + 0.5 > shortSide * 0.0105
  );
}

/** For a picture whose size matches no model. Android is the answer that makes advice safe on both. */
export function guessPlatform(
  size: Size,
  statusBar: Sighting | null,
  navigationBar: Sighting | null,
): Platform {
  const glyphs = glyphsOf(statusBar);
  if (navigationBar?.mode === 'buttons') return 'android';
  // iOS paints its status bar opaque.
  const isOpaque =
    glyphs.every((glyph) => glyph.shade === 'light') || glyphs.some((glyph) => glyph.opacity > 0.8);
  const row = enclose(glyphs);
  const isBesideNotch =
    glyphs.length > 0 && row.start > size.width * 0.075 && levelOf(row) > size.width * 0.052;
  if (navigationBar?.sets.length) return isOpaque && isHomeIndicator(navigationBar, size) ? 'ios' : 'android';
  if (glyphs.length === 0) return 'unknown';
  const hasCentredClock = statusBar?.sets.length === 3;
  const isTabletShaped = Math.max(size.width, size.height) < Math.min(size.width, size.height) * 1.45;
  return isOpaque && (hasCentredClock || isBesideNotch || isTabletShaped) ? 'ios' : 'android';
}

const PHONE_WIDTH_DP = { android: 411, ios: 390 };

/** Pixels per dp: from a bar of buttons, which is 48 dp, or else from the usual width of such a device. */
export function guessScale(
  { width, height }: Size,
  platform: Platform,
  statusBar: Sighting | null,
  navigationBar: Sighting | null,
): number | null {
  if (platform === 'unknown') return null;
  const shortSide = Math.min(width, height);
  const glyphs = glyphsOf(statusBar);
  const isTablet = glyphs.length > 0 && heightOf(enclose(glyphs)) < shortSide * 0.023;
  let scale = shortSide / PHONE_WIDTH_DP[platform];
  if (navigationBar?.mode === 'buttons') scale = navigationBar.thickness / 48;
  else if (isTablet && statusBar) scale = statusBar.thickness / 24;
  return Math.round(scale * 1000) / 1000;
}
