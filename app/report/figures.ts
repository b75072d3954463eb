import type { GlyphGroup } from '../model/bar';
import { formatRatio } from '../model/color/contrast';
import { clamp, intersect, stripsOf, NO_EDGES, type Point, type Rect, type Size } from '../model/geometry';
import { BAR_NAMES, type BarName } from '../model/terms';
import type { Tone } from './bar-wording';
import type { ScreenEntry } from './digest';
import type { Capture } from '../model/capture';
import { severityBadge } from './summary';

/** A piece of a bar to magnify. `rect` is in whole px, and `sizeDp` is its size on the device. */
export interface Detail {
  readonly rect: Rect;
  readonly sizeDp: Size;
  readonly caption: string;
}

/** Pictures are data URLs. `fixed` is the same piece repainted in the advised style. */
export interface Tile extends Detail {
  readonly now: string;
  readonly fixed: string | null;
}

export interface Pictures {
  readonly screen: string;
  readonly tiles: Record<BarName, readonly Tile[]>;
}

/** What an illustrated report needs besides the digest. */
export interface Artwork {
  /** By index in the report's captures; null where the pixels could not be had. */
  readonly pictures: readonly (Pictures | null)[];
  readonly logo: string;
  /** The release and the date. */
  readonly imprint: string;
}

/** A finding outlined on its screen, with its number beside it. */
export interface Callout {
  readonly number: number;
  readonly tone: Tone;
  readonly rect: Rect;
  readonly pin: Point;
}

/** Each tone has a shape as well as a colour, on a 12 px square. */
export const TONE_PATHS: Record<Tone, string | null> = {
  pass: 'M2 6.5 4.8 9.2 10 3.2',
  error: 'M3 3 9 9M9 3 3 9',
  warning: 'M6 2.2V6.8M6 9.7V9.8',
  info: null,
};

const USUAL_WIDTH_DP = 411;
const DETAIL_MARGIN_DP = 6;
const DETAIL_HEIGHT_DP = 24;
/** Enough for a caption under one button. */
const DETAIL_WIDTH_DP = 66;
const EMPTY_BAR_LENGTH_DP = 120;

export const isWide = ({ capture }: ScreenEntry): boolean => capture.width > capture.height;

function wholePixels({ x, y, width, height }: Rect): Rect {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

/** One piece for each group of glyphs, or the start of the band where none can be seen. */
export function detailsOf(capture: Capture, bar: BarName): Detail[] {
  const { band, groups, state } = capture[bar];
  const inside =
    band && intersect(wholePixels(band), { x: 0, y: 0, width: capture.width, height: capture.height });
  if (!inside || state === 'absent') return [];
  const scale = capture.display.scale ?? Math.min(capture.width, capture.height) / USUAL_WIDTH_DP;
  const margin = DETAIL_MARGIN_DP * scale;
  const height = Math.max(DETAIL_HEIGHT_DP * scale, ...groups.map(({ rect }) => rect.height + margin));
  const widthFor = (rect: Rect) => Math.max(DETAIL_WIDTH_DP * scale, rect.width + 2 * margin);
  const around = ({ rect }: GlyphGroup): Rect => ({
    x: rect.x + (rect.width - widthFor(rect)) / 2,
    y: Math.max(inside.y, Math.min(rect.y + (rect.height - height) / 2, inside.y + inside.height - height)),
    width: widthFor(rect),
    height,
  });
  const pieces =
    groups.length > 0
      ? groups.map((group) => ({
          rect: around(group),
          caption: `${group.name} · ${formatRatio(group.contrast)}`,
        }))
      : [
          {
            rect: { ...inside, width: EMPTY_BAR_LENGTH_DP * scale, height },
            caption: 'Where the icons would be',
          },
        ];
  return pieces.flatMap(({ rect: wanted, caption }) => {
    const rect = intersect(wholePixels(wanted), inside);
    return rect ? { rect, caption, sizeDp: { width: rect.width / scale, height: rect.height / scale } } : [];
  });
}

/** What the system covers, which a screenshot alone does not show. */
export function systemAreasOf(capture: Capture): Rect[] {
  return [
    ...BAR_NAMES.flatMap((name) => (capture[name].state === 'absent' ? [] : (capture[name].band ?? []))),
    ...stripsOf(capture.insets.ime ?? NO_EDGES, capture).map(({ rect }) => rect),
    ...capture.display.cutouts,
  ];
}

/** Pins go on the side of their outline that faces the middle of the screen, and never on each other. */
export function calloutsOf({ capture, findings }: ScreenEntry, pinRadiusPx: number): Callout[] {
  const gap = pinRadiusPx * 1.4;
  const callouts: Callout[] = [];
  findings.forEach(({ finding }, index) => {
    const { rect } = finding;
    if (!rect) return;
    const isHigh = rect.y + rect.height / 2 < capture.height / 2;
    const pin = {
      x: clamp(rect.x + rect.width / 2, gap, capture.width - gap),
      y: clamp(isHigh ? rect.y + rect.height + gap : rect.y - gap, gap, capture.height - gap),
    };
    const isTaken = () =>
      callouts.some((other) => Math.hypot(other.pin.x - pin.x, other.pin.y - pin.y) < 1.5 * gap);
    const step = pin.x < capture.width / 2 ? gap / 2 : -gap / 2;
    while (isTaken()) pin.x += step;
    callouts.push({ number: index + 1, tone: severityBadge(finding).tone, rect, pin });
  });
  return callouts;
}
