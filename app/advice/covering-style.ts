import { SHADES, stockOpacities } from '../model/ink';
import type { Bar, Recommendation } from '../model/bar';
import { parseHex } from '../model/color/rgb';
import type { Platform, Shade } from '../model/terms';
import { recommend } from './recommend';

/**
 * The one shade and lightest scrim that pass on every frame of one bar, or null when no frame has a
 * backdrop that the app can do anything about. `shades` narrows the choice on an old Android.
 */
export function coveringStyle(
  bars: readonly Bar[],
  platform: Platform,
  minContrast: number,
  shades: readonly Shade[] = SHADES,
): Recommendation | null {
  const usable = bars.filter((bar) => bar.owner === 'app' && bar.backdrops !== null);
  if (usable.length === 0) return null;
  const colors = usable.flatMap(({ backdrops, groups }) => [
    ...(backdrops ? [backdrops.darkest, backdrops.lightest] : []),
    ...groups.map((group) => group.backdrop),
  ]);
  // The median, because a frame on which the glyphs barely show says little about their paint.
  const opacityOf = (shade: Shade) => {
    const seen = usable.flatMap((bar) => (bar.icons === shade && bar.opacity ? [bar.opacity[shade]] : []));
    return seen.sort((a, b) => a - b)[seen.length >> 1] ?? stockOpacities(platform)[shade];
  };
  const last = usable.findLast((bar) => bar.icons !== null)?.icons;
  return recommend(
    {
      backdrops: [...new Set(colors)].map(parseHex),
      opacity: { light: opacityOf('light'), dark: opacityOf('dark') },
      shades,
      minContrast,
    },
    last === 'light' || last === 'dark' ? last : null,
  );
}
