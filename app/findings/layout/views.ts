import { intersect, type Rect, type Size } from '../../model/geometry';
import type { ViewNode, ViewTree } from '../../model/view-tree';

/** A view that shows on the screen, with what its ancestors imply for it. */
export interface View extends ViewNode {
  readonly index: number;
  /** The directions in which an ancestor can scroll it. */
  readonly scrolls: { readonly vertically: boolean; readonly horizontally: boolean };
  /** It is inside a list, whether or not that list has anything to scroll. */
  readonly inList: boolean;
  /** The nearest ancestor that scrolls vertically. */
  readonly scroller: View | undefined;
  readonly children: View[];
}

const LIST = /ScrollView|RecyclerView|ListView|GridView/;
const SIDEWAYS = /Horizontal|ViewPager/;
/** A scroller this many times wider than tall, across a portrait screen, is a row of tabs or chips. */
const ROW_ASPECT = 5;
const MAX_NAME_LENGTH = 40;

/** In the tree's order, with bounds cut to the screen. A view that does not show has none. */
export function placeViews({ nodes }: ViewTree, screen: Size): View[] {
  const views: View[] = [];
  for (const [index, node] of nodes.entries()) {
    const parent = views[node.parent];
    const sideways =
      parent !== undefined &&
      (SIDEWAYS.test(parent.className) ||
        (screen.height > screen.width && parent.bounds.width > parent.bounds.height * ROW_ASPECT));
    const view: View = {
      ...node,
      index,
      bounds: intersect(node.bounds, { x: 0, y: 0, ...screen }) ?? { x: 0, y: 0, width: 0, height: 0 },
      scrolls: {
        vertically: Boolean(parent && (parent.scrolls.vertically || (parent.scrollable && !sideways))),
        horizontally: Boolean(parent && (parent.scrolls.horizontally || (parent.scrollable && sideways))),
      },
      inList: Boolean(parent && (parent.inList || LIST.test(parent.className))),
      scroller: parent?.scrollable && !sideways ? parent : parent?.scroller,
      children: [],
    };
    parent?.children.push(view);
    views.push(view);
  }
  return views;
}

export const areaOf = ({ width, height }: Size): number => width * height;

export const bottomOf = ({ bounds }: View): number => bounds.y + bounds.height;

export function overlaps(a: Rect, b: Rect): boolean {
  return intersect(a, b) !== null;
}

/** Such as `Button "Save" (#save)`. A container borrows the label of its first labelled child. */
export function nameOf(view: View): string {
  const kind = view.className.slice(view.className.lastIndexOf('.') + 1) || 'View';
  // What the user typed into a field does not belong in a report.
  const labelOf = ({ editable, text, description }: View) => (editable ? '' : text) || description;
  const near = [view, ...view.children, ...view.children.flatMap(({ children }) => children)];
  const label = Array.from((near.map(labelOf).find(Boolean) ?? '').replace(/\s+/g, ' ').trim());
  const short =
    label.length > MAX_NAME_LENGTH ? `${label.slice(0, MAX_NAME_LENGTH - 1).join('')}…` : label.join('');
  const id = view.resourceId.slice(view.resourceId.indexOf('/') + 1);
  return [kind, short && `"${short}"`, id && `(#${id})`].filter(Boolean).join(' ');
}
