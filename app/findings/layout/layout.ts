import type { StrokeGauge } from '../../measure/strokes';
import type { Measured } from '../../model/capture';
import type { Finding, Rule, Severity } from '../../model/finding';
import { areaOf, nameOf, type View } from './views';
import { overlapsOf, runsAcross, type Overlap, type Zone, type Zones } from './zones';

/** What every layout rule is given. */
export interface Layout {
  readonly capture: Measured;
  readonly views: readonly View[];
  /** Pixels per dp. */
  readonly scale: number;
  readonly zones: Zones;
  readonly strokesIn: StrokeGauge;
}

/** Rounding in the app's own layout can leave this much. */
export const TOLERANCE_DP = 1;
export const BADLY_COVERED = 0.25;
/** A view that takes this share of the screen is a backdrop or a container, even if it takes taps. */
const CONTAINER_SHARE = 0.4;
/** A picture larger than this is a backdrop, which is meant to run under the bars. */
const ICON_DP = 72;
/** A described view that takes more of the screen than this is no line of text. */
const LABEL_SHARE = 0.15;
export const DRAGGED = /SeekBar|Slider|RatingBar/;

export function isControl(view: View, { capture }: Layout): boolean {
  const takesInput = view.clickable || view.editable || DRAGGED.test(view.className);
  return takesInput && !view.scrollable && areaOf(view.bounds) < areaOf(capture) * CONTAINER_SHARE;
}

export function isText(
  { text, description, className, children, bounds }: View,
  { capture }: Layout,
): boolean {
  // Flutter gives its text as the description of a plain view. A large one is a backdrop, as behind a sheet.
  const isLabel = className === 'android.view.View' && areaOf(bounds) < areaOf(capture) * LABEL_SHARE;
  return children.length === 0 && (text || (isLabel ? description : '')).trim() !== '';
}

export function isIcon({ className, bounds }: View, { scale }: Layout): boolean {
  return /Image(View|Button)?$/.test(className) && Math.max(bounds.width, bounds.height) <= ICON_DP * scale;
}

export const isNear = (a: number, b: number, { scale }: Layout, withinDp = TOLERANCE_DP): boolean =>
  Math.abs(a - b) <= withinDp * scale;

/** Content that scrolls is meant to pass under the bars. */
export function stuckIn(view: View, zones: readonly Zone[], { scale }: Layout): Overlap[] {
  return overlapsOf(view.bounds, zones).filter(
    ({ zone, depthPx }) =>
      depthPx > TOLERANCE_DP * scale && !view.scrolls[runsAcross(zone.side) ? 'vertically' : 'horizontally'],
  );
}

interface Fault {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly view: View;
  readonly overlap: Overlap;
  readonly consequence: string;
  /** It is inferred, not read off the bounds. */
  readonly isLikely?: boolean;
}

export function faultFinding(
  { rule, severity, view, overlap, consequence, isLikely }: Fault,
  { scale }: Layout,
): Finding {
  const { label, side, bar } = overlap.zone;
  const name = nameOf(view);
  const overlapDp = Math.round(overlap.depthPx / scale);
  const preposition = /area|margin/.test(label) ? 'inside' : 'under';
  return {
    rule,
    severity,
    message: `${name} is ${isLikely ? 'probably ' : ''}${overlapDp} dp ${preposition} the ${label}, ${consequence}.`,
    ...(bar && { bar }),
    rect: view.bounds,
    element: { name, side, overlapDp, inList: view.inList && !view.scrolls.vertically },
  };
}
