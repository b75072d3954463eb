import { contrastRatio } from '../../model/color/contrast';
import { parseHex } from '../../model/color/rgb';
import { TEXT_CONTRAST } from '../../model/options';
import type { Measured } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import { explainOwner } from './owner';

/** Between the darkest and lightest colours behind the glyphs. */
const BUSY_RATIO = 1.8;

export function busyBackdrop(capture: Measured, name: BarName): Finding | null {
  const { backdrops, contrast, owner } = capture[name];
  if (!backdrops || contrast === null || contrast >= Math.max(TEXT_CONTRAST, capture.minContrast))
    return null;
  if (contrastRatio(parseHex(backdrops.darkest), parseHex(backdrops.lightest)) < BUSY_RATIO) return null;
  const fact = `The backdrop of the ${barLabel(name, capture.platform).toLowerCase()} runs from ${backdrops.darkest} to ${backdrops.lightest}.`;
  return {
    rule: 'busy-backdrop',
    severity: owner === 'app' ? 'warning' : 'info',
    message:
      owner === 'app'
        ? `${fact} If it scrolls or changes, no shade is safe by itself.`
        : `${fact} ${explainOwner(capture)}`,
    contrast,
  };
}
