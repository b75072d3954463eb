import { contrastRatio } from '../../model/color/contrast';
import { blend, channelDistance, chroma, luma, type Rgb } from '../../model/color/rgb';
import { opacityOf, PAINT } from '../../model/ink';
import { type Glyph, isColored, rankArea, readArea, readGlyphs } from '../marks/glyph';
import type { Mark } from '../marks/islands';
import type { Relief } from '../marks/relief';
import { type Box, heightOf, lengthOf, type Strip } from '../marks/strip';

/** More vivid than Flutter's ribbon, which is the app's. */
const MIN_BADGE_CHROMA = 110;
/** In luma levels, from the top of the glyphs to their foot. */
const MIN_FADE = 20;
/** Where on a glyph's height a fade is read. */
const FADE_LEVEL = 0.6;

/** The colours above and below a box, `gap` of its heights away. */
function colorsBeyond(strip: Strip, box: Box, gap: number): Rgb[] {
  const depth = Math.max(1, heightOf(box) * 0.3);
  return [box.near - heightOf(box) * gap - depth, box.far + heightOf(box) * gap].flatMap((from) => {
    const near = Math.min(Math.max(0, from), strip.depth - 1);
    const color = readArea(strip, { ...box, near, far: near + depth });
    return color ? [color] : [];
  });
}

/** A bolt on a battery's green, or a clock on a call's pill: the colour behind it is the system's own. */
export function isOnBadge({ start, end, backdrop }: Glyph, { near, far }: Box, strip: Strip): boolean {
  if (chroma(backdrop) < MIN_BADGE_CHROMA) return false;
  return colorsBeyond(strip, { start, end, near, far }, 0.6).every((beyond) => isColored(backdrop, beyond));
}

function isBatteryFill(mark: Mark): boolean {
  const [length, height] = [lengthOf(mark), heightOf(mark)];
  return mark.area >= length * height * 0.85 && length >= height * 1.5 && length <= height * 3;
}

/** Reads a mark's glyphs. What lies next to a battery's fill is its dimmed outline, so its backdrop is beyond that. */
export function readStatusMark(relief: Relief, mark: Mark, line: Box): Glyph[] {
  const glyphs = readGlyphs(relief, mark);
  if (!isBatteryFill(mark) || heightOf(mark) < heightOf(line) * 0.5) return glyphs;
  const beyond = colorsBeyond(relief.strip, mark, 0.3);
  return glyphs.map((glyph) => {
    const ratioOn = (backdrop: Rgb) => contrastRatio(glyph.color, backdrop);
    const [backdrop = glyph.backdrop] = [...beyond].sort((a, b) => ratioOn(a) - ratioOn(b));
    if (ratioOn(backdrop) <= ratioOn(glyph.backdrop)) return glyph;
    return { ...glyph, backdrop, opacity: opacityOf(glyph.color, backdrop, glyph.shade) };
  });
}

/** The colour that most of one row has, if it has one. */
function colorOfRow(strip: Strip, inward: number): Rgb | null {
  const row = rankArea(strip, { start: 0, end: strip.length, near: inward, far: inward + 1 });
  const [low, high] = [row.at('light', 0.3), row.at('light', 0.7)];
  return low && high && channelDistance(low, high) <= 6 ? low : null;
}

/**
 * Under a scrim that fades steeply, the foot of every glyph is on a worse colour than its head, and the
 * lower parts of an icon would be judged alone. Each glyph is read as a whole instead, near its middle.
 */
export function acrossFade(strip: Strip, line: Box): (glyph: Glyph) => Glyph {
  const at = (share: number) => colorOfRow(strip, Math.round(line.near + (heightOf(line) - 1) * share));
  const [head, foot] = [at(0), at(1)];
  const fade = head && foot ? luma(foot) - luma(head) : 0;
  const backdrop = Math.abs(fade) >= MIN_FADE ? at(FADE_LEVEL) : null;
  const share = head && backdrop ? (luma(backdrop) - luma(head)) / fade : 0;
  // Across an edge, the middle has the colour of one side.
  if (!backdrop || Math.abs(share - FADE_LEVEL) > 0.2) return (glyph) => glyph;
  return (glyph) =>
    channelDistance(glyph.backdrop, backdrop) > Math.abs(fade)
      ? glyph
      : { ...glyph, backdrop, color: blend(backdrop, PAINT[glyph.shade], glyph.opacity) };
}
