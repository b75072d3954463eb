import { intersect, NO_EDGES, type Edges, type Size } from '../../model/geometry';
import type { InsetType } from '../../model/insets';
import { boxNamed, toRect, type Box } from './text';

/** One thing that takes room at the screen's edge, whether or not it is showing. */
export interface Source {
  readonly type: InsetType;
  readonly edges: Edges;
  readonly visible: boolean;
}

/** The names of Android 10 to 13, then those of 14 on. The first match wins. */
const TYPE_NAMES: readonly (readonly [RegExp, InsetType])[] = [
  [/_(TOP_BAR|STATUS_BAR|CLIMATE_BAR)$|^statusBars$/, 'statusBars'],
  [/_(SIDE_BAR_\d|NAVIGATION_BAR(_\d)?)$|^navigationBars$/, 'navigationBars'],
  [/_CAPTION_BAR$|^captionBar$/, 'captionBar'],
  [/_DISPLAY_CUTOUT$|^displayCutout$/, 'displayCutout'],
  [/_IME$|^ime$/, 'ime'],
  [/_MANDATORY_GESTURES$|^mandatorySystemGestures$/, 'mandatorySystemGestures'],
  [/_GESTURES$|^systemGestures$/, 'systemGestures'],
  [/_TAPPABLE_ELEMENT$|^tappableElement$/, 'tappableElement'],
];

const SOURCE_LINE = /(mSource= {0,40})?InsetsSource (?:id=\w+ )?type=(\w+) (.*)/g;

/** The `InsetsSource` list of Android 10 and later. Without `size`, the frames' own extent stands for it. */
export function readSources(display: string, size: Size | null): Source[] {
  // Tasks print their local sources before the display's, and providers repeat them afterwards.
  const state = display.slice(Math.max(0, display.indexOf('WindowInsetsStateController')));
  const all = [...state.matchAll(SOURCE_LINE)];
  const listed = all.filter(([, repeat]) => !repeat);
  const lines = (listed.length > 0 ? listed : all).map(([, , name = '', rest = '']) => ({
    name,
    frame: boxNamed(rest, 'frame'),
    attached: boxNamed(rest, 'attachedInsets'),
    visible: /\bvisible=true/.test(rest),
  }));
  const screen = size ?? extentOf(lines.flatMap(({ frame }) => frame ?? []));
  const namesMandatory = lines.some(({ name }) => name.includes('MANDATORY'));

  return lines.flatMap(({ name, frame, attached, visible }) => {
    // Before Android 12 the top and bottom gesture sources are the mandatory ones.
    const type =
      !namesMandatory && /_(TOP|BOTTOM)_GESTURES$/.test(name)
        ? 'mandatorySystemGestures'
        : TYPE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    const edges = type && frame ? edgesOf(type, frame, screen) : attached;
    return type && edges ? [{ type, edges, visible }] : [];
  });
}

function extentOf(frames: readonly Box[]): Size {
  return {
    width: frames.reduce((most, { right }) => Math.max(most, right), 0),
    height: frames.reduce((most, { bottom }) => Math.max(most, bottom), 0),
  };
}

/** Android's own rule: only a frame that runs the whole length of an edge insets it. */
export function edgesOf(type: InsetType, frame: Box, screen: Size): Edges {
  const rect = intersect(toRect(frame), { x: 0, y: 0, ...screen });
  if (!rect) return NO_EDGES;
  if (type === 'ime') return { ...NO_EDGES, bottom: rect.height };
  if (type === 'captionBar') return { ...NO_EDGES, top: rect.height };
  const fullWidth = rect.width === screen.width;
  const fullHeight = rect.height === screen.height;
  if (fullWidth === fullHeight) return NO_EDGES;
  if (fullWidth) return { ...NO_EDGES, [rect.y === 0 ? 'top' : 'bottom']: rect.height };
  return { ...NO_EDGES, [rect.x === 0 ? 'left' : 'right']: rect.width };
}
