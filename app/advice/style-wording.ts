import type { Bar, Recommendation } from '../model/bar';
import { formatRatio } from '../model/color/contrast';
import type { Scrim, Shade } from '../model/terms';

/** A scrim is always of the paint opposite to the icons'. */
function describeScrim(icons: Shade, { alpha }: Scrim): string {
  return `a ${Math.round(alpha * 100)}% ${icons === 'light' ? 'black' : 'white'} scrim`;
}

/** Such as `light icons over a 42% black scrim`. */
export function describeStyle({ icons, scrim }: Recommendation, glyphs = 'icons'): string {
  if (!scrim) return `${icons} ${glyphs}`;
  return `${icons} ${glyphs} over ${describeScrim(icons, scrim)}`;
}

/** The change from what the bar has now, as a sentence. */
export function describeFix(
  { icons, scrim, contrast }: Recommendation,
  bar: Bar,
  minContrast: number,
  where: string,
): string {
  const veil = scrim && describeScrim(icons, scrim);
  const change = !veil
    ? `Use ${icons} icons`
    : icons === bar.icons
      ? `Add ${veil}`
      : `Use ${icons} icons over ${veil}`;
  const limit = contrast >= minContrast ? '' : ', the most that these icons can';
  return `${change} ${where} to reach ${formatRatio(contrast)}${limit}.`;
}
