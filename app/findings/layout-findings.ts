import type { StrokeGauge } from '../measure/strokes';
import type { Gap, Measured } from '../model/capture';
import type { Finding } from '../model/finding';
import type { ViewTree } from '../model/view-tree';
import { contentCollides } from './layout/content-collides';
import { contentUnderCutout } from './layout/content-under-cutout';
import { checkControl } from './layout/controls';
import { appBarAt, doubleInset } from './layout/double-inset';
import { inputUnderKeyboard } from './layout/input-under-keyboard';
import { isClipped, lastRowUnderBar, rowCutAtBar, stuckAtListEnd, uncheckedListEnd } from './layout/last-row';
import type { Layout } from './layout/layout';
import { notEdgeToEdge } from './layout/not-edge-to-edge';
import { pinnedUnderBar } from './layout/pinned';
import { textUnderBar } from './layout/text-under-bar';
import { areaOf, placeViews } from './layout/views';
import { zonesOf } from './layout/zones';

/** A view gets the findings of the first of these that has any. */
const VIEW_RULES = [
  checkControl,
  pinnedUnderBar,
  rowCutAtBar,
  stuckAtListEnd,
  lastRowUnderBar,
  textUnderBar,
  contentUnderCutout,
];
const SCREEN_RULES = [contentCollides, doubleInset, notEdgeToEdge];

const SYSTEM_UI = 'com.android.systemui';
/** A phone is about this wide, which gives a scale when the device names none. */
const USUAL_WIDTH_DP = 411;
const MAX_FINDINGS = 50;

export interface LayoutResult {
  readonly checked: boolean;
  readonly findings: Finding[];
  readonly notes: string[];
  readonly gaps?: Gap[];
  readonly hasAppBar?: true;
}

/** Finds the views that the system's bars, cutout, gestures or keyboard get in the way of. */
export function checkLayout(tree: ViewTree, capture: Measured, strokesIn: StrokeGauge): LayoutResult {
  const obstacle = whyUnchecked(tree, capture);
  if (obstacle) return { checked: false, findings: [], notes: [`The layout was not checked: ${obstacle}`] };

  const scale = capture.display.scale ?? Math.min(capture.width, capture.height) / USUAL_WIDTH_DP;
  const views = placeViews(tree, { width: capture.width, height: capture.height });
  const layout = { capture, views, scale, zones: zonesOf(capture), strokesIn };
  const found = checkViews(layout);
  const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));

  const notes: string[] = [];
  if (found.length > MAX_FINDINGS)
    notes.push(`Only ${MAX_FINDINGS} of ${found.length} layout findings are listed.`);
  if (isClipped(layout))
    notes.push(
      'Before Android 14 the view tree stops at the navigation bar, so views under it could not be checked.',
    );
  const listEnd = !found.some(({ element }) => element?.inList) && uncheckedListEnd(layout);
  return {
    checked: true,
    findings: [...errorsFirst.slice(0, MAX_FINDINGS), ...SCREEN_RULES.flatMap((rule) => rule(layout))],
    notes,
    ...(listEnd && { gaps: [listEnd] }),
    ...(appBarAt(capture.insets.statusBars?.top ?? 0, layout).length > 0 && { hasAppBar: true }),
  };
}

function whyUnchecked(
  { packageName, rotation, nodes }: ViewTree,
  { insets, display, width, height }: Measured,
): string | undefined {
  const root = nodes[0]?.bounds;
  if (!root) return 'the window has no views that Android can describe.';
  if (insets.source === 'image') return "the device's insets are not known.";
  if (packageName === SYSTEM_UI)
    return 'the notification shade or lock screen covers the app. Close it and try again.';
  const [right, bottom] = [root.x + root.width, root.y + root.height];
  const turned = (right > width || bottom > height) && right <= height && bottom <= width;
  // Half a turn leaves the bounds as they were, and moves the bars to the other side.
  const flipped = Math.abs((rotation ?? NaN) - (display.rotation ?? NaN)) === 180;
  return turned || flipped ? 'the screen turned while its views were read. Try again.' : undefined;
}

function checkViews(layout: Layout): Finding[] {
  /** Views whose fault has been reported, on them or on a control around them. */
  const reported = new Set<number>();
  return layout.views.flatMap((view) => {
    let findings = inputUnderKeyboard(view, layout);
    const isCovered = reported.has(view.parent);
    for (const rule of isCovered || areaOf(view.bounds) === 0 ? [] : VIEW_RULES) {
      if (findings.length === 0) findings = rule(view, layout);
    }
    if (isCovered || findings.length > 0) reported.add(view.index);
    return findings;
  });
}
