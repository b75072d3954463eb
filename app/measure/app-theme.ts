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
  const luminances = Array.from({ length: GRID * GRID }, (_, index) => {
    const x = Math.floor(area.x + (((index % GRID) + 0.5) / GRID) * area.width);
    const y = Math.floor(area.y + ((Math.floor(index / GRID) + 0.5) / GRID) * area.height);
    const at = (y * width + x) * 4;
    return relativeLuminance([data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0]);
  });
  const share = (test: (luminance: number) => boolean) => luminances.filter(test).length / luminances.length;
  if (theme && app?.secure) return theme;
  if (share((luminance) => luminance > SURFACE_LUMINANCE.light) >= MOSTLY) return 'light';
  if (share((luminance) => luminance < SURFACE_LUMINANCE.dark) >= MOSTLY) return 'dark';
  return theme ?? (share((luminance) => luminance > MID_GREY_LUMINANCE) >= 0.5 ? 'light' : 'dark');
}
