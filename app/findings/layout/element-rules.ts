import type { Size } from '../../model/geometry';
import type { Finding, Rule, Severity } from '../../model/finding';
import { areaOf, nameOf, overlaps, type View } from './views';
import { overlapsOf, runsAcross, type Overlap, type Zone, type Zones } from './zones';

export interface Layout {
  readonly screen: Size;
  /** Pixels per dp. */
  readonly scale: number;
  readonly zones: Zones;
}

/** Rounding in the app's own layout can leave this much. */
const TOLERANCE_DP = 1;
const TOUCH_TARGET_DP = 48;
/** A view that takes this share of the screen is a backdrop or a container, even if it takes taps. */
const CONTAINER_SHARE = 0.4;
const BADLY_COVERED = 0.25;
/** Less than this could be the text view's padding. */
const TEXT_COVERED = 1 / 3;
/** More of a control than the back gesture takes of an ordinary button at the edge of a toolbar. */
const MOSTLY = 0.7;
const DRAGGED = /SeekBar|Slider|RatingBar/;

export function isControl(view: View, { screen }: Layout): boolean {
  const takesInput = view.clickable || view.editable || DRAGGED.test(view.className);
  return takesInput && !view.scrollable && areaOf(view.bounds) < areaOf(screen) * CONTAINER_SHARE;
}

export function checkControl(view: View, layout: Layout): Finding[] {
  const { bars, cutouts, cutoutMargins, systemSwipes, backSwipes } = layout.zones;
  const reaching = (zones: readonly Zone[]) =>
    stuckIn(view, zones, layout).filter((overlap) => !isPaddedClear(view, overlap, layout));
  const report = (rule: Rule, severity: Severity, overlap: Overlap, consequence: string) =>
    finding({ rule, severity, view, overlap, consequence }, layout);
  const severityOf = ({ share }: Overlap) => (share >= BADLY_COVERED ? 'error' : 'warning');

  const findings: Finding[] = [];
  const [bar] = reaching(bars);
  if (bar)
    findings.push(report('control-under-bar', severityOf(bar), bar, 'where it is hard to see and to tap'));
  const [cutout] = reaching(cutouts);
  if (cutout)
    findings.push(report('control-under-cutout', severityOf(cutout), cutout, 'which hides that part of it'));
  if (findings.length > 0) return findings;

  const margin = reaching(cutoutMargins).find(({ share }) => share >= 0.5);
  if (margin) return [report('control-under-cutout', 'warning', margin, 'where a camera may hide it')];
  // A tap gets through a gesture area. A drag does not, nor does a thumb that slips on a narrow target.
  const swipe =
    reaching(systemSwipes).find(({ share }) => share >= 0.5) ??
    reaching(backSwipes).find(({ share }) => DRAGGED.test(view.className) || share >= MOSTLY);
  return swipe
    ? [report('control-in-gesture-zone', 'warning', swipe, 'where the system takes swipes first')]
    : [];
}

export function checkText(view: View, layout: Layout): Finding[] {
  // Flutter gives its text as the description of a plain view.
  const text = view.text || (view.className === 'android.view.View' ? view.description : '');
  if (!text.trim() || view.children.length > 0) return [];
  const overlap = stuckIn(view, layout.zones.bars, layout).find(({ share }) => share >= TEXT_COVERED);
  const consequence = "where it collides with the system's icons";
  return overlap
    ? [finding({ rule: 'text-under-bar', severity: 'warning', view, overlap, consequence }, layout)]
    : [];
}

/** The field being typed in must show. Any other need only be reachable by scrolling. */
export function checkField(view: View, layout: Layout): Finding[] {
  const { keyboard } = layout.zones;
  const [overlap] = view.focused ? overlapsOf(view.bounds, keyboard) : stuckIn(view, keyboard, layout);
  if (!overlap || overlap.depthPx <= TOLERANCE_DP * layout.scale) return [];
  const severity = view.focused && overlap.share >= BADLY_COVERED ? 'error' : 'warning';
  const consequence = view.focused ? 'so what is typed is hidden' : 'and cannot be scrolled clear of it';
  return [finding({ rule: 'input-under-keyboard', severity, view, overlap, consequence }, layout)];
}

/** Content that scrolls is meant to pass under the bars. */
function stuckIn(view: View, zones: readonly Zone[], { scale }: Layout): Overlap[] {
  return overlapsOf(view.bounds, zones).filter(
    ({ zone, depthPx }) =>
      depthPx > TOLERANCE_DP * scale && !view.scrolls[runsAcross(zone.side) ? 'vertically' : 'horizontally'],
  );
}

/** A toolbar or tab that draws behind a bar, but keeps its content and a full touch target clear of it. */
function isPaddedClear({ bounds, children }: View, { zone, depthPx }: Overlap, { scale }: Layout): boolean {
  const clearPx = (runsAcross(zone.side) ? bounds.height : bounds.width) - depthPx;
  const contentIsClear = (views: readonly View[]): boolean =>
    views.every((view) =>
      view.children.length > 0 ? contentIsClear(view.children) : !overlaps(view.bounds, zone.rect),
    );
  return (
    clearPx >= (TOUCH_TARGET_DP - TOLERANCE_DP) * scale && children.length > 0 && contentIsClear(children)
  );
}

interface Fault {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly view: View;
  readonly overlap: Overlap;
  readonly consequence: string;
}

function finding({ rule, severity, view, overlap, consequence }: Fault, { scale }: Layout): Finding {
  const { label, side, bar } = overlap.zone;
  const name = nameOf(view);
  const overlapDp = Math.round(overlap.depthPx / scale);
  const preposition = /area|margin/.test(label) ? 'inside' : 'under';
  return {
    rule,
    severity,
    message: `${name} is ${overlapDp} dp ${preposition} the ${label}, ${consequence}.`,
    ...(bar && { bar }),
    rect: view.bounds,
    element: { name, side, overlapDp, inList: view.inList && !view.scrolls.vertically },
  };
}
