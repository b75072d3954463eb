import { channelDistance } from '../../model/color/rgb';
import type { Pixels } from '../../model/pixels';
import { colorAt, colorsAcross, levelEdges, MIN_STEP, slackOf } from './edges';
import { BEZEL_TOLERANCE, isInBezel, type Outline } from './outlines';
import { middleColor } from './sides';

/** As shares of the screen's width: its round corner, and the chin of an old phone. */
const CORNER = 0.2;
const MIN_HEIGHT = 0.4;
/** Black buttons' bar joins a black bezel, so the last edge is its top. It is 48 dp of 411, or of 360. */
export const BLACK_BUTTON_BAR = 0.125;

/** Where the bezel beside a screen ends, which a dark app's own sides do not show. */
function endOfBezel(pixels: Pixels, { left, right, sides }: Outline): number {
  const gap = slackOf(pixels) + 2;
  const isBezel = (x: number, y: number) =>
    channelDistance(colorAt(pixels, x, y), sides.outside) <= BEZEL_TOLERANCE;
  let y = sides.to;
  while (y < pixels.height && (isBezel(left - gap, y) || isBezel(right + gap - 1, y))) y += gap;
  return y;
}

/** The row just past a screen, or null when the picture ends first. */
export function findBottom(pixels: Pixels, outline: Outline): number | null {
  const { left, right, top, sides, kind } = outline;
  const width = right - left;
  if (width === pixels.width) return pixels.height;
  const gap = slackOf(pixels) + 2;
  const lastSeen = sides.to + pixels.height / 96;
  if (kind === 'edges' && top === 0 && lastSeen >= pixels.height) return pixels.height;
  const hasBezel = isInBezel(outline);
  const end = Math.max(lastSeen + width * CORNER, hasBezel ? endOfBezel(pixels, outline) : 0);
  const unlikeness = (y: number) =>
    channelDistance(middleColor(colorsAcross(pixels, sides, y)), sides.outside);
  const edges = levelEdges(pixels, sides, Math.max(top + width * MIN_HEIGHT, sides.to - width * CORNER), end);
  const closing = edges.filter((y) => unlikeness(y - gap) >= unlikeness(y + gap) + MIN_STEP / 2);
  const onSurround = closing.filter((y) => unlikeness(y + gap) <= BEZEL_TOLERANCE);
  const isPastSides = (y: number) => y >= sides.to - gap;
  const beyond = onSurround.find(isPastSides) ?? (hasBezel ? undefined : closing.find(isPastSides));
  const bottom = beyond ?? (lastSeen >= pixels.height ? undefined : onSurround.at(-1));
  if (bottom === undefined)
    return lastSeen >= pixels.height || (hasBezel && end >= pixels.height) ? null : Math.round(lastSeen);
  // The edges are the phone's own, so its chin is taken to be like its forehead.
  return kind === 'dark-body' ? bottom - (left - sides.left) : bottom;
}
