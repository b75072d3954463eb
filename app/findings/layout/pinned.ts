import type { Finding } from '../../model/finding';
import { faultFinding, isControl, isNear, isText, type Layout } from './layout';
import { areaOf, bottomOf, overlaps, type View } from './views';
import { overlapsOf, type Overlap } from './zones';

/** A header's buttons are no larger than this. */
const HEADER_BUTTON_DP = 64;
/** Each is held against every other view, so their number has to be bounded. */
const MAX_HEADER_BUTTONS = 16;
const MOSTLY_COVERED = 0.5;

const sharesALine = (a: View, b: View) => a.bounds.y < bottomOf(b) && b.bounds.y < bottomOf(a);

function isInside(view: View, ancestor: View, { views }: Layout): boolean {
  for (let at: View | undefined = view; at; at = views[at.parent]) if (at === ancestor) return true;
  return false;
}

const suspects = new WeakMap<Layout, Map<View, Overlap>>();

/** The small buttons of a scroller that are under the status bar. */
function suspectsIn(layout: Layout): Map<View, Overlap> {
  const known = suspects.get(layout);
  if (known) return known;
  const found = layout.views
    .filter(
      (view) =>
        view.scroller && isControl(view, layout) && view.bounds.width <= HEADER_BUTTON_DP * layout.scale,
    )
    .flatMap((view) =>
      overlapsOf(view.bounds, layout.zones.bars)
        .filter(({ zone, share }) => zone.side === 'top' && share >= MOSTLY_COVERED)
        .map((overlap) => [view, overlap] as const),
    );
  const few = new Map(found.slice(0, MAX_HEADER_BUTTONS));
  suspects.set(layout, few);
  return few;
}

/**
 * A header that is stuck to the top of a scroller never scrolls clear. One tree cannot show it standing still, so it
 * is known by its shape: a small button beside a title, whole, that no row below repeats.
 */
export function pinnedUnderBar(view: View, layout: Layout): Finding[] {
  const { scroller, bounds } = view;
  const overlap = suspectsIn(layout).get(view);
  if (!scroller || !overlap) return [];

  const others = layout.views.filter(
    (other) =>
      other.scroller === scroller &&
      areaOf(other.bounds) > 0 &&
      !isInside(other, view, layout) &&
      !isInside(view, other, layout),
  );
  const isRepeated = others.some(
    (other) =>
      !sharesALine(other, view) &&
      other.className === view.className &&
      other.bounds.x === bounds.x &&
      other.bounds.width === bounds.width,
  );
  if (isRepeated || !others.some((other) => isText(other, layout) && sharesALine(other, view))) return [];

  // Rows pass beneath a pinned header. With none there, nothing may be cut by the top edge, as in a scrolled page.
  const isOverRows = others.some(
    (other) =>
      overlaps(other.bounds, bounds) &&
      other.bounds.width > scroller.bounds.width / 2 &&
      bottomOf(other) !== bottomOf(view) &&
      isControl(other, layout),
  );
  const isScrolled = [view, ...others].some(
    (other) => other.children.length === 0 && isNear(other.bounds.y, scroller.bounds.y, layout),
  );
  if (!isOverRows && isScrolled) return [];
  const consequence = 'in a header that seems to stay put while the page scrolls';
  const severity = isOverRows ? 'error' : 'warning';
  return [faultFinding({ rule: 'control-under-bar', severity, view, overlap, consequence }, layout)];
}
