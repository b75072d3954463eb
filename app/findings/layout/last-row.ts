import type { Gap } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { LIST_END } from '../../model/screen';
import { BADLY_COVERED, faultFinding, isControl, isNear, isText, type Layout } from './layout';
import { areaOf, bottomOf, type View } from './views';
import { overlapsOf, type Zone } from './zones';

const FIRST_API_WITH_WHOLE_BOUNDS = 34;
/** A row cut to less than this share of its siblings' height has lost its label. */
const CUT_SHARE = 0.6;

/** Enough to hold three rows with their dividers. */
const LAST_SIBLINGS = 16;

const bottomBar = ({ zones }: Layout): Zone | undefined =>
  zones.bars.find(({ bar, side }) => bar === 'navigationBar' && side === 'bottom');

const atEnd = (view: View): View => ({
  ...view,
  inList: true,
  scrolls: { ...view.scrolls, vertically: false },
});

/** Before Android 14 a view tree ends where the navigation bar begins. */
export function isClipped({ views, capture: { device, insets, width, height } }: Layout): boolean {
  const { bottom = 0, right = 0 } = insets.navigationBars ?? {};
  if (bottom + right === 0 || (device?.apiLevel ?? 0) >= FIRST_API_WITH_WHOLE_BOUNDS) return false;
  return views.every(
    ({ bounds }) => bounds.y + bounds.height <= height - bottom && bounds.x + bounds.width <= width - right,
  );
}

/** The height of the rows above a last one, if the two nearest agree on it. */
function rowHeightAbove(view: View, layout: Layout): number | undefined {
  const rows = (layout.views[view.parent]?.children ?? [])
    .slice(-LAST_SIBLINGS)
    .filter(({ className, bounds }) => className === view.className && bounds.width === view.bounds.width);
  const [before, previous] = [rows.at(-3), rows.at(-2)];
  if (rows.at(-1) !== view || !previous || !before) return undefined;
  return isNear(before.bounds.height, previous.bounds.height, layout) ? previous.bounds.height : undefined;
}

/** A last row that the tree cuts short at the bar's edge goes on beneath the bar. */
export function rowCutAtBar(view: View, layout: Layout): Finding[] {
  const [zone, root] = [bottomBar(layout), layout.views[0]];
  if (
    !zone ||
    !root ||
    (view.scrolls.vertically && layout.capture.moment !== LIST_END) ||
    !isControl(view, layout) ||
    bottomOf(view) !== bottomOf(root)
  )
    return [];
  const height = rowHeightAbove(view, layout);
  if (!height || view.bounds.height > height * CUT_SHARE || !isClipped(layout)) return [];
  const [overlap] = overlapsOf({ ...view.bounds, height }, [zone]);
  if (!overlap) return [];
  const [shownDp, rowDp] = [view.bounds.height, height].map((px) => Math.round(px / layout.scale));
  const consequence = `as the view tree cuts it to ${shownDp ?? 0} dp at the bar's edge, among rows of ${rowDp ?? 0} dp`;
  return [
    faultFinding(
      { rule: 'control-under-bar', severity: 'error', view, overlap, consequence, isLikely: true },
      layout,
    ),
  ];
}

/** The list has been scrolled as far as it goes, so whatever is under the bar stays there. */
export function stuckAtListEnd(view: View, layout: Layout): Finding[] {
  const zone = bottomBar(layout);
  const isTapped = isControl(view, layout);
  if (layout.capture.moment !== LIST_END || !zone || !view.scroller || !(isTapped || isText(view, layout)))
    return [];
  const [overlap] = overlapsOf(view.bounds, [zone]);
  if (!overlap || overlap.share < BADLY_COVERED) return [];
  const fault = isTapped
    ? ({ rule: 'control-under-bar', severity: 'error' } as const)
    : ({ rule: 'text-under-bar', severity: 'warning' } as const);
  return [
    faultFinding(
      { ...fault, view: atEnd(view), overlap, consequence: 'with its list scrolled to the end' },
      layout,
    ),
  ];
}

/** A whole row that ends exactly where its list does is the last: in mid-scroll it would be cut. */
export function lastRowUnderBar(view: View, layout: Layout): Finding[] {
  const [zone, { scroller }] = [bottomBar(layout), view];
  if (!zone || !scroller || bottomOf(view) !== bottomOf(scroller) || !isControl(view, layout)) return [];
  const [overlap] = overlapsOf(view.bounds, [zone]);
  const first = layout.views[view.parent]?.children[0];
  // Rows that happen to fill the list exactly look the same, but are not cut at the top.
  const isScrolled = first && first.bounds.height < view.bounds.height;
  if (!overlap || overlap.share < 0.5 || !isScrolled || rowHeightAbove(view, layout) !== view.bounds.height)
    return [];
  const consequence = 'at what seems the end of its list, so it cannot be scrolled clear';
  return [
    faultFinding(
      { rule: 'control-under-bar', severity: 'warning', view: atEnd(view), overlap, consequence },
      layout,
    ),
  ];
}

/** A list may pass under the bar, so long as its last row can leave it. That shows only at its end. */
export function uncheckedListEnd(layout: Layout): Gap | undefined {
  const [zone, root] = [bottomBar(layout), layout.views[0]];
  if (!zone || !root || layout.capture.listEndSeen) return undefined;
  const edge = isClipped(layout) ? bottomOf(root) - 1 : zone.rect.y + layout.scale;
  const runsOn = layout.views.some(
    (view) => view.scroller && areaOf(view.bounds) > 0 && bottomOf(view) > edge,
  );
  const reason = `it reaches the ${zone.label}, and its end was not checked: scroll to it and check again, or sweep with scrolling`;
  return runsOn ? { part: 'end of the list', reason } : undefined;
}
