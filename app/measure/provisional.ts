import { bandRect } from '../model/bands';
import type { Capture } from '../model/capture';
import { contrastRatio, relativeLuminance } from '../model/color/contrast';
import { BLACK, channelDistance, parseHex, type Rgb } from '../model/color/rgb';
import { contains, type Point, type Rect } from '../model/geometry';
import type { Pixels } from '../model/pixels';
import type { BarName } from '../model/terms';

/** Where a bar's glyphs and their backdrop were in a lossless frame. The glyphs stay put while the app moves. */
export interface Probe {
  readonly band: Rect;
  readonly groups: readonly { readonly ink: readonly Point[]; readonly backdrop: readonly Point[] }[];
}

const MAX_POINTS = 48;
const CORE_DISTANCE = 12;
/** Fainter glyphs cannot be told from a busy backdrop by their colour. */
const MIN_CONTRAST_TO_LEARN = 1.5;
/** Video smears a glyph this far, as a share of its height. */
const SMEAR = 0.2;
/** The clock's digits change, so some points of ink fall on the backdrop. */
const INK_QUANTILE = 0.75;

function thinned<T>(all: readonly T[]): T[] {
  const step = Math.ceil(all.length / MAX_POINTS);
  return all.filter((_, index) => index % step === 0);
}

/** Null for a bar that the app does not style, or whose glyphs do not show clearly now. */
export function probeOf(capture: Capture, name: BarName, bandPixels: Pixels | null): Probe | null {
  const { groups, owner, contrast } = capture[name];
  const band = bandRect(capture, name);
  if (!band || !bandPixels || owner !== 'app' || (contrast ?? 0) < MIN_CONTRAST_TO_LEARN) return null;
  const { data, width } = bandPixels;
  const colorAt = (x: number, y: number): Rgb => {
    const start = ((y - band.y) * width + x - band.x) * 4;
    return [data[start] ?? 0, data[start + 1] ?? 0, data[start + 2] ?? 0];
  };
  const probed = groups.map(({ rect, color }) => {
    const core = parseHex(color);
    const [ink, backdrop]: [Point[], Point[]] = [[], []];
    const gap = Math.ceil(rect.height * SMEAR);
    for (let x = Math.ceil(rect.x); x < rect.x + rect.width; x++) {
      for (let y = Math.ceil(rect.y); y < rect.y + rect.height; y++)
        if (contains(band, { x, y }) && channelDistance(colorAt(x, y), core) <= CORE_DISTANCE)
          ink.push({ x, y });
      backdrop.push({ x, y: Math.round(rect.y - gap) }, { x, y: Math.round(rect.y + rect.height + gap) });
    }
    return { ink: thinned(ink), backdrop: thinned(backdrop.filter((point) => contains(band, point))) };
  });
  const usable = probed.filter(({ ink, backdrop }) => ink.length > 0 && backdrop.length > 0);
  return usable.length > 0 ? { band, groups: usable } : null;
}

const at = <T>(sorted: readonly T[], share: number) => sorted[Math.floor((sorted.length - 1) * share)];

/** The worst group's ratio in a frame of video. It is approximate, and no verdict. */
export function provisionalRatio({ groups }: Probe, colorAt: (point: Point) => Rgb): number {
  const ratios = groups.map(({ ink, backdrop }) => {
    const byLuminance = backdrop.map(colorAt).sort((a, b) => relativeLuminance(a) - relativeLuminance(b));
    const behind = at(byLuminance, 0.5) ?? BLACK;
    const contrasts = ink.map((point) => contrastRatio(colorAt(point), behind));
    return (
      at(
        contrasts.sort((a, b) => a - b),
        INK_QUANTILE,
      ) ?? 1
    );
  });
  return Math.min(...ratios);
}
