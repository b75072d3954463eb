import type { Finding } from '../../model/finding';
import { BADLY_COVERED, faultFinding, stuckIn, TOLERANCE_DP, type Layout } from './layout';
import type { View } from './views';
import { overlapsOf } from './zones';

/** The field being typed in must show. Any other need only be reachable by scrolling. */
export function inputUnderKeyboard(view: View, layout: Layout): Finding[] {
  if (!view.editable) return [];
  const { keyboard } = layout.zones;
  const [overlap] = view.focused ? overlapsOf(view.bounds, keyboard) : stuckIn(view, keyboard, layout);
  if (!overlap || overlap.depthPx <= TOLERANCE_DP * layout.scale) return [];
  const severity = view.focused && overlap.share >= BADLY_COVERED ? 'error' : 'warning';
  const consequence = view.focused ? 'so what is typed is hidden' : 'and cannot be scrolled clear of it';
  return [faultFinding({ rule: 'input-under-keyboard', severity, view, overlap, consequence }, layout)];
}
