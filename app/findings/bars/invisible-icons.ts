import type { Measured } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';

export function invisibleIcons(capture: Measured, name: BarName): Finding | null {
  const bar = capture[name];
  if (bar.state !== 'no-icons' || bar.owner === 'system') return null;
  const label = barLabel(name, capture.platform).toLowerCase();
  const where = bar.backdrops ? ` on ${bar.backdrops.lightest}` : '';
  if (bar.verdict === 'fail') {
    const message = `The ${label} is showing, but none of its icons can be seen${where}.`;
    return { rule: 'invisible-icons', severity: 'error', message };
  }
  if (name !== 'statusBar') return null;
  const isLikely = capture.insets.source === 'model' || capture.navigationBar.state === 'measured';
  return {
    rule: 'invisible-icons',
    severity: isLikely ? 'warning' : 'info',
    message: `No ${label} icons can be seen${where}. Unless the bar is hidden or cropped away, they match the backdrop.`,
  };
}
