import { blend, type Rgb } from '../model/color/rgb';
import { inkContrast, type Opacities, opposite, PAINT, SHADES } from '../model/ink';
import type { BarName, Shade } from '../model/terms';

/** What the glyphs have to stand out from, and what they can be painted in. */
export interface Conditions {
  readonly backdrops: readonly Rgb[];
  readonly opacity: Opacities;
  readonly shades: readonly Shade[];
  readonly minContrast: number;
  /** A shade that was seen to fail with no scrim, whatever is predicted for it. */
  readonly failedShade?: Shade | null;
}

const FIRST_API_WITH_DARK_ICONS: Record<BarName, number> = { statusBar: 23, navigationBar: 26 };

export function availableShades(bar: BarName, apiLevel: number | null): readonly Shade[] {
  return apiLevel !== null && apiLevel < FIRST_API_WITH_DARK_ICONS[bar] ? ['light'] : SHADES;
}

/** The worst ratio that a shade reaches, over a scrim of the opposite paint if `scrimAlpha` is given. */
export function predictContrast({ backdrops, opacity }: Conditions, shade: Shade, scrimAlpha = 0): number {
  let worst = Infinity;
  for (const backdrop of backdrops) {
    const behind = blend(backdrop, PAINT[opposite(shade)], scrimAlpha);
    worst = Math.min(worst, inkContrast(behind, shade, opacity[shade]));
  }
  return worst;
}

/** What is needed to find a passing style for a bar that fails, and that the app can restyle. */
export interface Shortfall {
  readonly conditions: Conditions;
  /** Null when no glyph shows. */
  readonly present: Shade | null;
  /** The shade that fails, and the colour that it fails on. */
  readonly failing: { readonly icons: Shade; readonly backdrop: Rgb };
}
