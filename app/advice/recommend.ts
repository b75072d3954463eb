import { type Conditions, predictContrast } from '../measure/predict';
import { opposite, PAINT } from '../model/ink';
import type { Recommendation } from '../model/bar';
import { cutRatio } from '../model/color/contrast';
import { blend, type Rgb, toHex } from '../model/color/rgb';
import type { Shade } from '../model/terms';

/** The shade with its lightest passing scrim, in whole percent, or with an opaque one if none passes. */
function lightestStyle(conditions: Conditions, icons: Shade): Recommendation {
  const passes = (percent: number) =>
    predictContrast(conditions, icons, percent / 100) >= conditions.minContrast;
  let [low, high] = [0, passes(0) && icons !== conditions.failedShade ? 0 : 100];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  const alpha = high / 100;
  return {
    icons,
    scrim: alpha > 0 ? { color: toHex(PAINT[opposite(icons)]), alpha } : null,
    contrast: cutRatio(predictContrast(conditions, icons, alpha)),
  };
}

/** The smallest change that passes: the present shade, then the other, then the lightest scrim. */
export function recommend(conditions: Conditions, present: Shade | null): Recommendation {
  const cost = ({ icons, scrim, contrast }: Recommendation) => {
    if (contrast < conditions.minContrast) return 1000 - contrast;
    return (scrim?.alpha ?? 0) * 100 + (icons === present ? 0 : 0.5) - contrast / 100;
  };
  return conditions.shades
    .map((shade) => lightestStyle(conditions, shade))
    .reduce((a, b) => (cost(b) < cost(a) ? b : a));
}

/** The plain bar colour nearest to `backdrop`, of the same hue, on which the icons pass. */
export function nearestColor(conditions: Conditions, backdrop: Rgb, icons: Shade) {
  const { scrim, contrast } = lightestStyle({ ...conditions, backdrops: [backdrop] }, icons);
  if (contrast < conditions.minContrast) return null;
  return { color: toHex(blend(backdrop, PAINT[opposite(icons)], scrim?.alpha ?? 0)), icons, contrast };
}
