import { relativeLuminance } from '../model/color/contrast';
import type { Pixels } from '../model/pixels';
import type { Screen } from '../model/screen';
import type { Theme } from '../model/terms';

const GRID = 16;
/** Surfaces of a light and of a dark theme. A page dimmed behind a sheet, or a photo, is neither. */
const SURFACE_LUMINANCE = { light: 0.6, dark: 0.04 };
const MOSTLY = 0.6;
const MID_GREY_LUMINANCE = 0.18;

/** The system's theme, unless the screen is plainly of the other: an app can have a theme setting of its own. */
export function appThemeOf({ data, width, height }: Pixels, { theme, screenRect, app }: Screen): Theme {
  const area = screenRect ?? { x: 0, y: 0, width, height };
  if (theme && app?.secure) return theme;
  let [light, dark, overMidGrey] = [0, 0, 0];
  for (let index = 0; index < GRID * GRID; index++) {
    const x = Math.floor(area.x + (((index % GRID) + 0.5) / GRID) * area.width);
    const y = Math.floor(area.y + ((Math.floor(index / GRID) + 0.5) / GRID) * area.height);
    const at = (y * width + x) * 4;
    const luminance = relativeLuminance([data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0]);
    if (luminance > SURFACE_LUMINANCE.light) light++;
    if (luminance < SURFACE_LUMINANCE.dark) dark++;
    if (luminance > MID_GREY_LUMINANCE) overMidGrey++;
  }
  if (light / GRID ** 2 >= MOSTLY) return 'light';
  if (dark / GRID ** 2 >= MOSTLY) return 'dark';
  return theme ?? (overMidGrey / GRID ** 2 >= 0.5 ? 'light' : 'dark');
}
