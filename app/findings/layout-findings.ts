import type { Measured } from '../model/capture';
import { checkEdgeToEdge } from './layout/edge-to-edge';
import { checkControl, checkField, checkText, isControl, type Layout } from './layout/element-rules';
import { areaOf, placeViews, type View } from './layout/views';
import { zonesOf } from './layout/zones';
import type { Finding } from '../model/finding';
import type { ViewTree } from '../model/view-tree';

const SYSTEM_UI = 'com.android.systemui';
const FIRST_API_WITH_WHOLE_BOUNDS = 34;
/** A phone is about this wide, which gives a scale when the device names none. */
const USUAL_WIDTH_DP = 411;
const MAX_FINDINGS = 50;

export interface LayoutResult {
  readonly checked: boolean;
  readonly findings: Finding[];
  readonly notes: string[];
}

/** Finds the views that the system's bars, cutout, gestures or keyboard get in the way of. */
export function checkLayout(tree: ViewTree, capture: Measured): LayoutResult {
  const obstacle = whyUnchecked(tree, capture);
  if (obstacle) return { checked: false, findings: [], notes: [`The layout was not checked: ${obstacle}`] };

  const screen = { width: capture.width, height: capture.height };
  const scale = capture.display.scale ?? Math.min(screen.width, screen.height) / USUAL_WIDTH_DP;
  const views = placeViews(tree, screen);
  const found = checkViews(views, { screen, scale, zones: zonesOf(capture) });
  const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));

  const notes: string[] = [];
  if (found.length > MAX_FINDINGS)
    notes.push(`Only ${MAX_FINDINGS} of ${found.length} layout findings are listed.`);
  if (isClipped(views, capture)) {
    notes.push(
      'Before Android 14 the view tree stops at the navigation bar, so views under it could not be checked.',
    );
  }
  return {
    checked: true,
    findings: [...errorsFirst.slice(0, MAX_FINDINGS), ...checkEdgeToEdge(views, capture)],
    notes,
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

function checkViews(views: readonly View[], layout: Layout): Finding[] {
  /** Views whose fault has been reported, on them or on a control around them. */
  const reported = new Set<number>();
  return views.flatMap((view) => {
    const field = view.editable ? checkField(view, layout) : [];
    if (field.length > 0 || reported.has(view.parent)) {
      reported.add(view.index);
      return field;
    }
    if (areaOf(view.bounds) === 0) return [];
    const findings = isControl(view, layout) ? checkControl(view, layout) : checkText(view, layout);
    if (findings.length > 0) reported.add(view.index);
    return findings;
  });
}

function isClipped(views: readonly View[], { device, insets, width, height }: Measured): boolean {
  const { bottom = 0, right = 0 } = insets.navigationBars ?? {};
  if (bottom + right === 0 || (device?.apiLevel ?? 0) >= FIRST_API_WITH_WHOLE_BOUNDS) return false;
  return views.every(
    ({ bounds }) => bounds.y + bounds.height <= height - bottom && bounds.x + bounds.width <= width - right,
  );
}
