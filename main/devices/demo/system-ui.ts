import { stripsOf, type Rect } from '#app/model/geometry';
import type { Scrim, Shade } from '#app/model/terms';
import { arc, polygon } from './outlines';
import type { Palette } from './palette';
import { requestedIcons } from './scenes';
import type { Paint, Sketch } from './sketch';
import type { Geometry, PhoneState } from './state';

/** As stock Android paints them: dark icons are 60% black. */
const PAINT: Record<Shade, Paint> = { light: { color: '#ffffff' }, dark: { color: '#000000', alpha: 0.6 } };
const CONTRAST_SCRIM: Record<Shade, Paint> = {
  light: { color: '#1b1b1b', alpha: 0.5 },
  dark: { color: '#ffffff', alpha: 0.9 },
};

function scrimOver(sketch: Sketch, band: Rect, scrim: Scrim | undefined): void {
  if (scrim) sketch.box(band, scrim);
}

function statusBar(sketch: Sketch, state: PhoneState, { status, safe, width }: Geometry): void {
  if (status.top === 0) return;
  scrimOver(sketch, { x: 0, y: 0, width, height: status.top }, state.style.statusScrim);
  const fill = PAINT[requestedIcons(state).statusBar];
  const [left, right, middle] = [safe.left + 24, width - safe.right - 24, status.top / 2];
  const glyph = (x: number, ...outlines: string[]) =>
    sketch.fill(fill, ...outlines.map((outline) => polygon(outline, { x, y: middle - 6.5 })));

  sketch.text(left, middle + 5, state.cleanStatusBar ? '12:00' : '10:28', { size: 14, fill, bold: true });
  if (!state.cleanStatusBar) glyph(left + 47, '1 1 14 1 14 10 4 10 1 13', '4 4 4 5.5 11 5.5 11 4');
  const wifi = { x: right - 43.5, y: middle + 6.5 };
  sketch.fill(fill, [wifi, ...arc(wifi, 13, 0.635, 0.865)]);
  glyph(right - 30, '0 13 13 0 13 13');
  glyph(right - 9, '2.5 0 5.5 0 5.5 1.5 8 1.5 8 13 0 13 0 1.5 2.5 1.5');
}

function navigationBar(sketch: Sketch, state: PhoneState, screen: Geometry): void {
  const band = stripsOf(screen.navigation, screen)[0]?.rect;
  if (!band) return;
  const { navigationScrim, navigationContrastEnforced } = state.style;
  const [x, y] = [band.x + band.width / 2, band.y + band.height / 2];

  if (state.navigation === 'gesture') {
    scrimOver(sketch, band, navigationScrim);
    // The system picks the handle's shade from what is behind it, whatever the app asks for.
    const scrimDecides = navigationScrim && navigationScrim.alpha > 0.5;
    const onLight = scrimDecides
      ? parseInt(navigationScrim.color.slice(3, 5), 16) > 128
      : state.theme === 'light';
    sketch.box({ x: x - 54, y: y - 2, width: 108, height: 4 }, PAINT[onLight ? 'dark' : 'light'], 2);
    return;
  }

  const shade = requestedIcons(state).navigationBar;
  // At the side, the bar lies over whatever the app draws there, so the system's scrim is on by default.
  if (navigationContrastEnforced ?? band.height > band.width) sketch.box(band, CONTRAST_SCRIM[shade]);
  scrimOver(sketch, band, navigationScrim);
  const at = (offset: number) => (band.width > band.height ? { x: x + offset, y } : { x, y: y - offset });
  const recents = '-6.5 -6.5 6.5 -6.5 6.5 6.5 -6.5 6.5';
  sketch.fill(PAINT[shade], polygon('6 -7 6 7 -7 0', at(-104)), arc(at(0), 7), polygon(recents, at(104)));
}

function keyboard(sketch: Sketch, { keyboardHeight, width, height, safe }: Geometry, colors: Palette): void {
  if (keyboardHeight === 0) return;
  const top = height - keyboardHeight;
  sketch.box({ x: 0, y: top, width, height: keyboardHeight }, colors.keyboard);
  const keyWidth = (width - safe.left - safe.right - 8) / 10;
  const rowHeight = (keyboardHeight - safe.bottom - 28) / 4;
  const middle = (width + safe.left - safe.right) / 2;
  ['qwertyuiop', 'asdfghjkl', 'zxcvbnm', ' '].forEach((row, line) => {
    const span = row === ' ' ? keyWidth * 6 : keyWidth;
    Array.from(row).forEach((letter, index) => {
      const [x, y] = [middle + (index - row.length / 2) * span, top + 12 + line * rowHeight];
      sketch.box({ x: x + 2.5, y, width: span - 5, height: rowHeight - 8 }, colors.key, 7);
      sketch.text(x + span / 2, y + rowHeight / 2 + 1, letter, {
        size: 18,
        fill: colors.ink,
        anchor: 'middle',
      });
    });
  });
}

/** What the system draws over the app. */
export function drawSystemUi(sketch: Sketch, state: PhoneState, screen: Geometry, colors: Palette): void {
  keyboard(sketch, screen, colors);
  statusBar(sketch, state, screen);
  navigationBar(sketch, state, screen);
}
