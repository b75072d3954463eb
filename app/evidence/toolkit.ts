import type { Framework } from '../model/frameworks';
import type { ViewNode, ViewTree } from '../model/view-tree';

/** A web view this much of the window is the app, not a part of one of its screens. */
const WHOLE_APP_SHARE = 0.8;
/** The ids that Android and AppCompat give a window's own views. */
const DECOR_ID = /^android:id\/|:id\/(action_bar_root|decor_content_parent|action_mode_bar_stub)$/;

export const hasOwnId = ({ resourceId }: ViewNode): boolean =>
  resourceId !== '' && !DECOR_ID.test(resourceId);

/** What a view tree is built with, where it shows. */
export function frameworkOfTree({ nodes }: ViewTree): Framework | undefined {
  const count = (className: RegExp) => nodes.filter((node) => className.test(node.className)).length;
  const height = nodes[0]?.bounds.height ?? 0;
  const isWholeApp = ({ className, bounds }: ViewNode) =>
    className.endsWith('.WebView') && bounds.height >= height * WHOLE_APP_SHARE;
  const compiledIds = nodes.filter((node) => hasOwnId(node) && node.resourceId.includes(':id/')).length;

  if (count(/\.ComposeView$/) > 0) return 'compose';
  if (nodes.some(isWholeApp)) return 'capacitor';
  if (compiledIds > 1) return 'views-kotlin';
  if (count(/^android\.view\.ViewGroup$/) > 2) return 'react-native';
  // Flutter has no class of its own in the tree, and no text view: its words are descriptions of plain views.
  const isFlutterText = ({ className, description }: ViewNode) =>
    className === 'android.view.View' && description;
  return count(/TextView$/) === 0 && nodes.some(isFlutterText) ? 'flutter' : undefined;
}
