import type { AppNotShowingError } from '../../model/errors';
import { NO_EDGES, type Size } from '../../model/geometry';
import type { NavigationMode } from '../../model/terms';
import { INSET_TYPES, type Insets, type InsetType } from '../../model/insets';
import { readAppWindow, type AppWindow } from './app-window';
import { readBarWindows } from './bar-windows';
import { readDisplay, type DisplayFacts } from './display';
import { readFocus, type Focus } from './focus';
import { readFrames } from './frames';
import { splitSections, type Sections } from './sections';
import { readSources, type Source } from './sources';
import { thickest, thicknessOf } from './text';
import { readNotShowing } from './wakefulness';

/** What the window manager says of the default display. Null means that the dump does not tell. */
export interface WindowDump extends Omit<DisplayFacts, 'configuration'> {
  readonly insets: Insets | null;
  readonly hidden: InsetType[];
  readonly navigationMode: NavigationMode | null;
  readonly taskbar: boolean;
  readonly focus: Focus;
  readonly appWindow: AppWindow;
  readonly notShowing: AppNotShowingError['reason'] | null;
}

/** Each of these also takes room in the types listed, as an app would see it. */
const COUNTS_AS: Partial<Record<InsetType, InsetType[]>> = {
  mandatorySystemGestures: ['systemGestures'],
  captionBar: ['systemGestures', 'mandatorySystemGestures', 'tappableElement'],
};
const TABLET_WIDTH_DP = 600;
const THINNEST_TASKBAR_DP = 40;

/**
 * Reads the output of `dumpsys window` or any of its parts, from Android 5 on. It never throws.
 * `screenSize` stands in where an excerpt does not give the display's size.
 */
export function parseWindowDump(dumps: readonly string[], screenSize?: Size): WindowDump {
  const sections = splitSections(dumps);
  const facts = readDisplay(sections);
  const { configuration, ...display } = facts;
  const sources = collectSources(sections, facts, facts.size ?? screenSize ?? null);
  const insets = sources.some(isBar) ? sum(sources, /\bInsetsState\s/.test(sections.display)) : null;
  const isHidden = (type: InsetType) =>
    thicknessOf(insets?.[type]) === 0 && sources.some((it) => it.type === type && thicknessOf(it.edges) > 0);
  const focus = readFocus(sections);
  return {
    ...display,
    insets,
    hidden: (['statusBars', 'navigationBars', 'captionBar'] as const).filter(isHidden),
    navigationMode: navigationModeOf(sources),
    taskbar: hasTaskbar(sections.display, facts, insets),
    focus,
    appWindow: readAppWindow(sections, focus),
    notShowing: readNotShowing(sections.display, focus),
  };
}

const isBar = ({ type }: Source) => type === 'statusBars' || type === 'navigationBars';

/** For each type, the best evidence there is: its sources, else the old layout frames, else the bar windows. */
function collectSources({ display, windows }: Sections, facts: DisplayFacts, size: Size | null): Source[] {
  const listed = readSources(display, size);
  const cutout = facts.cutout?.insets;
  const frames = size ? readFrames(display, size, cutout ?? NO_EDGES) : [];
  // Android 10 lists the gesture bar's whole window, three times as tall as what its frames keep from apps.
  const kept = /\btype=TYPE_SIDE_BAR/.test(display) && frames.find(({ type }) => type === 'navigationBars');
  const sources = [
    ...listed.map((it) => (kept && it.type === kept.type ? { ...it, edges: kept.edges } : it)),
    ...frames.filter(({ type, edges }) =>
      type === 'ime' ? edges.bottom > 0 || listed.length === 0 : !listed.some((it) => it.type === type),
    ),
  ];
  if (size && !sources.some(isBar)) sources.push(...readBarWindows(windows, facts, size));
  if (cutout) sources.push({ type: 'displayCutout', edges: cutout, visible: true });
  const limit = size ? Math.max(size.width, size.height) : Infinity;
  return sources.filter(
    ({ edges }) =>
      Math.min(edges.left, edges.top, edges.right, edges.bottom) >= 0 && thicknessOf(edges) <= limit,
  );
}

/** In a complete list of sources, a type that is missing has no thickness; in anything less it is unknown. */
function sum(sources: readonly Source[], complete: boolean): Insets {
  const insets: Insets = { source: 'device' };
  if (complete) for (const type of INSET_TYPES) insets[type] = NO_EDGES;
  for (const { type, edges, visible } of sources) {
    for (const target of [type, ...(COUNTS_AS[type] ?? [])]) {
      insets[target] = thickest(insets[target] ?? NO_EDGES, visible ? edges : NO_EDGES);
    }
  }
  return insets;
}

function navigationModeOf(sources: readonly Source[]): NavigationMode | null {
  const all = (type: InsetType) => sources.filter((it) => it.type === type).map(({ edges }) => edges);
  const back = all('systemGestures').reduce(thickest, NO_EDGES);
  if (back.left > 0 && back.right > 0) return 'gesture';
  const tappable = all('tappableElement');
  if (tappable.length === 0 || !all('navigationBars').some(thicknessOf)) return null;
  return tappable.some((edges) => thicknessOf({ ...edges, top: 0 }) > 0) ? 'buttons' : 'gesture';
}

function hasTaskbar(display: string, { size, densityDpi }: DisplayFacts, insets: Insets | null): boolean {
  if (!size || !densityDpi) return false;
  const dp = (px: number) => (px * 160) / densityDpi;
  // From Android 15 a phone's plain navigation bar is named Taskbar too.
  return (
    /\bTaskbar\}|ITYPE_EXTRA_NAVIGATION_BAR/.test(display) &&
    dp(Math.min(size.width, size.height)) >= TABLET_WIDTH_DP &&
    dp(insets?.navigationBars?.bottom ?? 0) >= THINNEST_TASKBAR_DP
  );
}
