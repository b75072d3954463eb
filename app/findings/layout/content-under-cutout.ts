import type { Finding } from '../../model/finding';
import { faultFinding, isControl, isIcon, isText, stuckIn, type Layout } from './layout';
import type { View } from './views';
import { runsAcross, type Zone } from './zones';

/** Less than this could be the view's padding. */
const COVERED_DP = 4;

/** Every row of a list passes a camera at the list's side, wherever that row is now. */
function pathPast(cutout: Zone, view: View, { capture }: Layout): Zone {
  const passes = view.scrolls.vertically && !runsAcross(cutout.side);
  return passes ? { ...cutout, rect: { ...cutout.rect, y: 0, height: capture.height } } : cutout;
}

export function contentUnderCutout(view: View, layout: Layout): Finding[] {
  if (isControl(view, layout) || !(isText(view, layout) || isIcon(view, layout))) return [];
  const zones = layout.zones.cutouts.map((cutout) => pathPast(cutout, view, layout));
  const overlap = stuckIn(view, zones, layout).find(({ depthPx }) => depthPx >= COVERED_DP * layout.scale);
  const consequence = view.scrolls.vertically
    ? 'which hides that part of it as it scrolls past'
    : 'which hides that part of it';
  return overlap
    ? [
        faultFinding(
          { rule: 'content-under-cutout', severity: 'warning', view, overlap, consequence },
          layout,
        ),
      ]
    : [];
}
