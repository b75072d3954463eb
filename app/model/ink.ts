import { contrastRatio } from './color/contrast';
import { BLACK, blend, luma, type Rgb, WHITE } from './color/rgb';
import { clamp } from './geometry';
import type { Platform, Shade } from './terms';

/** The system paints glyphs in white or black, at an alpha that depends on the platform and vendor. */
export type Opacities = Readonly<Record<Shade, number>>;

export const SHADES = ['light', 'dark'] as const satisfies readonly Shade[];
export const PAINT: Readonly<Record<Shade, Rgb>> = { light: WHITE, dark: BLACK };

export const opposite = (shade: Shade): Shade => (shade === 'light' ? 'dark' : 'light');

/** An unknown platform gets Android's 60% black, so that advice holds on either. */
export function stockOpacities(platform: Platform): Opacities {
  return { light: 1, dark: platform === 'ios' ? 1 : 0.6 };
}

/** The alpha of the shade's paint that turns `backdrop` into `color`. */
export function opacityOf(color: Rgb, backdrop: Rgb, shade: Shade): number {
  const room = luma(PAINT[shade]) - luma(backdrop);
  return Math.abs(room) < 1 ? 1 : clamp((luma(color) - luma(backdrop)) / room, 0, 1);
}

export function inkContrast(backdrop: Rgb, shade: Shade, opacity: number): number {
  return contrastRatio(blend(backdrop, PAINT[shade], opacity), backdrop);
}
