import { formatRatio } from '../../model/color/contrast';
import type { Measured } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import { explainOwner } from './owner';

/** No glyph shows, but the device says which shade it draws, and so what the ratio is. */
function unseenContrast(capture: Measured, name: BarName): Finding | null {
  const { state, verdict, owner, predicted, backdrops } = capture[name];
  const shade = capture.app?.requestedIcons[name];
  if (state !== 'no-icons' || verdict !== 'fail' || owner !== 'app' || !shade || !predicted) return null;
  const contrast = predicted[shade];
  if (contrast >= capture.minContrast) return null;
  const backdrop = backdrops?.[shade === 'light' ? 'lightest' : 'darkest'] ?? 'this backdrop';
  const message = `The window asks for ${shade} icons in the ${barLabel(name, capture.platform).toLowerCase()}, and on ${backdrop} those are at ${formatRatio(contrast)}, under ${capture.minContrast}:1.`;
  return { rule: 'low-contrast', severity: 'error', message, contrast };
}

export function lowContrast(capture: Measured, name: BarName): Finding | null {
  const bar = capture[name];
  const worst = bar.groups.find((group) => group.contrast === bar.contrast);
  if (bar.verdict !== 'fail' || !worst) return unseenContrast(capture, name);
  const subject = capture[name].groups.length > 1 ? ` at the ${worst.name.toLowerCase()}` : '';
  const fact = `${barLabel(name, capture.platform)} contrast is ${formatRatio(worst.contrast)}${subject} (${worst.color} on ${worst.backdrop}), under ${capture.minContrast}:1.`;
  return {
    rule: 'low-contrast',
    severity: bar.owner === 'app' ? 'error' : 'info',
    message: bar.owner === 'app' ? fact : `${fact} ${explainOwner(capture)}`,
    rect: worst.rect,
    contrast: worst.contrast,
  };
}
