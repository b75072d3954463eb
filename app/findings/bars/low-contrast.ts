import { formatRatio } from '../../model/color/contrast';
import type { Measured } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import { explainOwner } from './owner';

export function lowContrast(capture: Measured, name: BarName): Finding | null {
  const bar = capture[name];
  const worst = bar.groups.find((group) => group.contrast === bar.contrast);
  if (bar.verdict !== 'fail' || !worst) return null;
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
