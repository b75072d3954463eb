import type { Finding } from '../../model/finding';
import { isControl, isNear, isText, type Layout } from './layout';
import { areaOf, bottomOf, type View } from './views';

/** The heights of Material 2's and Material 3's app bars, in whose middle their content sits. */
const APP_BAR_DP = [56, 64];
const CENTRED_WITHIN_DP = 2;
/** Anything that stands out more than this is drawn in the band, though the tree does not list it. */
const EMPTY_SPREAD = 24;
const MIN_TABS = 3;

function contentOf(layout: Layout): View[] {
  const isContent = (view: View) =>
    isText(view, layout) || isControl(view, layout) || view.className.includes('Image');
  return layout.views.filter((view) => areaOf(view.bounds) > 0 && isContent(view));
}

/** The title and buttons of an app bar whose top is at `y`, if those are the first things on the screen. */
export function appBarAt(y: number, layout: Layout): View[] {
  const content = contentOf(layout);
  const top = Math.min(...content.map(({ bounds }) => bounds.y));
  const first = content.filter((view) => !view.scroller && view.bounds.y < top + 24 * layout.scale);
  const isCentred = ({ bounds }: View) =>
    APP_BAR_DP.some((dp) =>
      isNear(bounds.y + bounds.height / 2, y + (dp * layout.scale) / 2, layout, CENTRED_WITHIN_DP),
    );
  return top >= y - layout.scale && first.some(isCentred) ? first : [];
}

function tabsEndAt(y: number, layout: Layout): boolean {
  const content = contentOf(layout);
  const tabs = content.filter(
    (view) => !view.scroller && isControl(view, layout) && isNear(bottomOf(view), y, layout),
  );
  const width = tabs.reduce((sum, { bounds }) => sum + bounds.width, 0);
  return (
    tabs.length >= MIN_TABS &&
    width > layout.capture.width * 0.8 &&
    content.every((view) => bottomOf(view) <= y + layout.scale)
  );
}

function finding(side: 'top' | 'bottom', insetPx: number, { capture, scale, strokesIn }: Layout): Finding[] {
  const y = side === 'top' ? insetPx : capture.height - 2 * insetPx;
  const rect = { x: 0, y, width: capture.width, height: insetPx };
  if (strokesIn({ ...rect, y: y + 2 * scale, height: insetPx - 4 * scale }) > EMPTY_SPREAD) return [];
  const dp = Math.round(insetPx / scale);
  const [name, place] =
    side === 'top' ? ['The app bar', 'below the status bar'] : ['The tab bar', 'above the navigation bar'];
  return [
    {
      rule: 'double-inset',
      severity: 'warning',
      message: `${name} stands ${dp} dp ${place}, past an empty band exactly as tall as that bar. The inset is applied twice.`,
      bar: side === 'top' ? 'statusBar' : 'navigationBar',
      rect,
      element: { name, side, overlapDp: dp, inList: false },
    },
  ];
}

export function doubleInset(layout: Layout): Finding[] {
  const { insets, height } = layout.capture;
  const [top, bottom] = [insets.statusBars?.top ?? 0, insets.navigationBars?.bottom ?? 0];
  // A dialog floats wherever it likes.
  if (layout.views[0]?.bounds.y !== 0) return [];
  // A heading by itself may be set low on purpose; with a button beside it, it is an app bar.
  const hasLowBar = top > 0 && appBarAt(2 * top, layout).some((view) => isControl(view, layout));
  // A tab bar's own padding can be as tall as a gesture bar.
  const isTooTallForPadding = layout.capture.display.navigationMode === 'buttons';
  const hasHighTabs = bottom > 0 && tabsEndAt(height - 2 * bottom, layout) && isTooTallForPadding;
  return [
    ...(hasLowBar ? finding('top', top, layout) : []),
    ...(hasHighTabs ? finding('bottom', bottom, layout) : []),
  ];
}
