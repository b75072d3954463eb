import type { GlyphGroup } from '../model/bar';
import { formatRatio } from '../model/color/contrast';
import { intersect, stripsOf, NO_EDGES, type Rect, type Size } from '../model/geometry';
import { BAR_NAMES, type BarName } from '../model/terms';
import type { Tone } from './bar-wording';
import type { ProblemEntry } from './digest';
import type { Capture } from '../model/capture';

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

/** A problem's screen, and the magnified pieces of its bar. */
export interface Illustration {
  readonly screen: string;
  readonly tiles: readonly Tile[];
}

/** What an illustrated report needs besides the digest. A picture is missing where the pixels could not be had. */
export interface Artwork {
  readonly problems: ReadonlyMap<ProblemEntry, Illustration>;
  readonly thumbnails: ReadonlyMap<Capture, string>;
  readonly logo: string;
  readonly date: string;
  readonly release: string;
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

export const isWide = ({ width, height }: Size): boolean => width > height;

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

/** Where a problem shows on its picture. */
export function outlinesOf({ problem, capture }: ProblemEntry): Rect[] {
  return problem.occurrences.flatMap((each) => (each.capture === capture ? (each.finding.rect ?? []) : []));
}
