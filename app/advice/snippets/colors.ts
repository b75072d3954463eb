import { blend, parseHex, toHex } from '../../model/color/rgb';
import { inkContrast, SHADES, stockOpacities } from '../../model/ink';
import type { Platform, Scrim, Shade } from '../../model/terms';

// A colour here is `#rrggbb` or `#rrggbbaa`, as in a style.

/** The lightest scrims on which each shade reaches 3:1 over any content. */
export const SCRIMS_FOR_ANY_CONTENT = {
  light: { color: '#000000', alpha: 0.42 },
  dark: { color: '#ffffff', alpha: 0.48 },
};

/** The icons that read best on a colour. */
export function shadeOn(color: string, platform: Platform): Shade {
  const ratio = (shade: Shade) => inkContrast(parseHex(color), shade, stockOpacities(platform)[shade]);
  return SHADES.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
}

export const alphaOf = (color: string): number => Number.parseInt(color.slice(7) || 'ff', 16) / 255;

/** The alpha is rounded up, because a scrim is the lightest that passes. */
export function scrimColor({ color, alpha }: Scrim): string {
  const byte = Math.ceil(Math.max(0, alpha * 255 - 1e-6));
  return color + byte.toString(16).padStart(2, '0');
}

/** The one colour that looks like `over` painted on `under`. */
export function stack(under: string, over: string): string {
  const alpha = 1 - (1 - alphaOf(under)) * (1 - alphaOf(over));
  const color = toHex(blend(parseHex(under), parseHex(over), alpha === 0 ? 0 : alphaOf(over) / alpha));
  return scrimColor({ color, alpha });
}

/** `AARRGGBB`, as Android and Flutter write it. */
export const argb = (color: string): string => ((color.slice(7) || 'ff') + color.slice(1, 7)).toUpperCase();

/** The arguments of a UIColor. */
export function swiftArguments(color: string): string {
  const unit = (value: number) => Number(value.toFixed(2));
  const [red, green, blue] = parseHex(color);
  const alpha = `alpha: ${Math.ceil(Math.max(0, alphaOf(color) * 100 - 0.4)) / 100}`;
  if (red === green && green === blue) return `white: ${unit(red / 255)}, ${alpha}`;
  return `red: ${unit(red / 255)}, green: ${unit(green / 255)},\n      blue: ${unit(blue / 255)}, ${alpha}`;
}

export const TRANSPARENT = '#00000000';
