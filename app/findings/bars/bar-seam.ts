import type { Measured } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';

export function barSeam(capture: Measured, name: BarName): Finding | null {
  const { seam, state } = capture[name];
  const isTaskbar = name === 'navigationBar' && capture.display.taskbar;
  if (!seam || (state !== 'measured' && !isTaskbar)) return null;
  const label = barLabel(name, capture.platform).toLowerCase();
  return {
    rule: 'bar-seam',
    severity: 'info',
    message: `The ${label} is on ${seam.bar} and the app beside it is ${seam.app}, which leaves a seam.`,
  };
}
