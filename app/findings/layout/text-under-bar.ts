import type { Finding } from '../../model/finding';
import { faultFinding, isControl, isText, stuckIn, type Layout } from './layout';
import type { View } from './views';

/** Less than this could be the text view's padding. */
const TEXT_COVERED = 1 / 3;

export function textUnderBar(view: View, layout: Layout): Finding[] {
  if (!isText(view, layout) || isControl(view, layout)) return [];
  const overlap = stuckIn(view, layout.zones.bars, layout).find(({ share }) => share >= TEXT_COVERED);
  const consequence = "where it collides with the system's icons";
  return overlap
    ? [faultFinding({ rule: 'text-under-bar', severity: 'warning', view, overlap, consequence }, layout)]
    : [];
}
