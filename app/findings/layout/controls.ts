import type { Finding, Rule, Severity } from '../../model/finding';
import {
  BADLY_COVERED,
  DRAGGED,
  faultFinding,
  isControl,
  stuckIn,
  TOLERANCE_DP,
  type Layout,
} from './layout';
import { overlaps, type View } from './views';
import { runsAcross, type Overlap, type Zone } from './zones';

const TOUCH_TARGET_DP = 48;
/** More of a control than the back gesture takes of an ordinary button at the edge of a toolbar. */
const MOSTLY = 0.7;

/** `control-under-bar`, `control-under-cutout` and `control-in-gesture-zone`: a control gets the gravest. */
export function checkControl(view: View, layout: Layout): Finding[] {
  if (!isControl(view, layout)) return [];
  const { bars, cutouts, cutoutMargins, systemSwipes, backSwipes } = layout.zones;
  const reaching = (zones: readonly Zone[]) =>
    stuckIn(view, zones, layout).filter((overlap) => !isPaddedClear(view, overlap, layout));
  const report = (rule: Rule, severity: Severity, overlap: Overlap, consequence: string) =>
    faultFinding({ rule, severity, view, overlap, consequence }, layout);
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
