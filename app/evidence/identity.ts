import crc32 from 'crc-32';
import type { Identity } from '../model/capture';
import type { Screen } from '../model/screen';
import type { ViewNode, ViewTree } from '../model/view-tree';
import { labelOf, stemOf } from './file-name';

const SCROLLER = /ScrollView|RecyclerView|ListView|GridView/;
/** These come and go with the navigation mode and the bars' colours. */
const BAR_BACKGROUND = 'BarBackground';
const MAX_TITLE_LENGTH = 48;

export const digestOf = (text: string): string => (crc32.str(text) >>> 0).toString(16).padStart(8, '0');

interface Placed {
  readonly node: ViewNode;
  readonly depth: number;
  /** What scrolls differs with the data, the scroll position and the rotation. */
  readonly scrolls: boolean;
}

function place({ nodes }: ViewTree): Placed[] {
  const placed: Placed[] = [];
  for (const node of nodes) {
    const parent = placed[node.parent];
    const scrolls =
      parent !== undefined &&
      (parent.scrolls || parent.node.scrollable || SCROLLER.test(parent.node.className));
    placed.push({ node, depth: (parent?.depth ?? 0) + 1, scrolls });
  }
  return placed;
}

const wordsOn = ({ text, description, className }: ViewNode) =>
  (text || (className === 'android.view.View' ? description : '')).replace(/\s+/g, ' ').trim();

/** The first words that are not a control's, from what stands still if that is at the top. */
function titleOf(placed: readonly Placed[]): string {
  const height = placed[0]?.node.bounds.height ?? 0;
  const texts = placed
    .filter(({ node }) => !node.editable && node.bounds.height > 0 && /\p{L}.*\p{L}/u.test(wordsOn(node)))
    .filter(({ node }) => !node.clickable && !node.className.endsWith('.WebView'))
    .sort((a, b) => a.node.bounds.y - b.node.bounds.y);
  const title = texts.find(({ scrolls, node }) => !scrolls && node.bounds.y < height / 3) ?? texts[0];
  return title ? Array.from(wordsOn(title.node)).slice(0, MAX_TITLE_LENGTH).join('') : '';
}

/** The kinds of view that stand still, without their number, place or words. */
function structureOf(placed: readonly Placed[]): string {
  const kinds = placed
    .filter(({ node, scrolls }) => !scrolls && !node.resourceId.endsWith(BAR_BACKGROUND))
    .map(({ node, depth }) => `${depth} ${node.className} ${node.resourceId}`);
  return [...new Set(kinds)].sort().join('\n');
}

/** The id of a screen that the user has named. */
export const namedScreenId = ({ app }: Pick<Screen, 'app'>, name: string): string =>
  [app?.id, name.trim().toLowerCase()].filter(Boolean).join('/');

/**
 * Which screen a capture is of. One activity may show every screen of an app, so its views tell them apart, and
 * their title those that are built alike. A file has only its name.
 */
export function identify(screen: Screen & { readonly name: string }, viewTree: ViewTree | null): Identity {
  const { name, app, screenId, screenName } = screen;
  const activity = app?.activity?.split('.').at(-1);
  const placed = viewTree ? place(viewTree) : [];
  const title = titleOf(placed);
  // A count or a date in the title does not make it another screen.
  const own =
    placed.length > 0
      ? digestOf(`${structureOf(placed)}\n${title.replace(/\p{N}+/gu, '')}`)
      : stemOf(name) || 'screen';
  return {
    screenId: screenId ?? [app?.id, activity, own].filter(Boolean).join('/'),
    screenName: screenName ?? (title || (activity?.replace(/(?<=.)Activity$/, '') ?? labelOf(name))),
  };
}
