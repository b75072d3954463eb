import type { Size } from '../../model/geometry';
import type { Finding } from '../../model/finding';
import type { Layout } from './layout';
import type { View } from './views';

const ENFORCED_FROM_SDK = 35;

/** Notes an activity whose content the system still lays out below the status bar. */
export function notEdgeToEdge({ views, capture }: Layout): Finding[] {
  const top = capture.insets.statusBars?.top ?? 0;
  if (top === 0 || contentTop(views, capture, top) < top) return [];

  const enforced = (capture.app?.targetSdk ?? 0) >= ENFORCED_FROM_SDK;
  const outlook = enforced
    ? 'On Android 15 and later it will, unless it opts out'
    : `On Android 15 and later it will once it targets SDK ${ENFORCED_FROM_SDK}`;
  return [
    {
      rule: 'not-edge-to-edge',
      severity: 'info',
      message: `The app does not draw behind the status bar. ${outlook}, so check its insets now.`,
      bar: 'statusBar',
      rect: { x: 0, y: 0, width: capture.width, height: top },
    },
  ];
}

/** Where the app's own drawing starts, or 0 if the tree does not show that. */
function contentTop(views: readonly View[], screen: Size, statusBarPx: number): number {
  const window = views[0]?.bounds;
  // A dialog, or half of a split screen, says nothing of the activity.
  const fills = window && window.width >= screen.width * 0.85 && window.height >= screen.height * 0.75;
  if (!fills || window.y > statusBarPx) return 0;
  const find = (id: string) => views.find(({ resourceId }) => resourceId.endsWith(`:id/${id}`));
  // An action bar pushes the content down even in an edge-to-edge window, so unless the system is
  // painting the status bar itself, their common container is what counts.
  const container = find('statusBarBackground')
    ? undefined
    : (find('decor_content_parent') ?? find('action_bar_root'));
  return ((container ?? find('content'))?.bounds ?? window).y;
}
