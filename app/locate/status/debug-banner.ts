import type { Mark } from '../marks/islands';
import { lengthOf, levelOf, middleOf, type Strip } from '../marks/strip';

/** Flutter's ribbon runs from 40 to 57 dp from the corner, counted along the edge plus inward. */
const RIBBON = { from: 40, to: 57 };
/** The widths that a screen can have, in dp along its shorter side. */
const SHORT_SIDE_DP = { min: 320, max: 1100 };
/** The ribbon is #b71c1c at 63%, so even over cyan its red leads by this much. */
const MIN_REDNESS = 25;

function isRed(strip: Strip, along: number, inward: number): boolean {
  const [red, green, blue] = strip.colorAt(strip.offset(along, inward));
  return (
    red >= 100 && red <= 215 && Math.max(green, blue) <= 125 && red - Math.max(green, blue) >= MIN_REDNESS
  );
}

/** How far from the corner the red on one row starts and ends, counted along the edge plus inward. */
function redSpanOn(strip: Strip, inward: number): { from: number; to: number } | null {
  const reach = Math.min(strip.length, Math.ceil((strip.shortSide * RIBBON.to) / SHORT_SIDE_DP.min) + 2);
  let [from, to] = [-1, -1];
  for (let fromEnd = 1; fromEnd < reach; fromEnd++) {
    if (!isRed(strip, strip.length - fromEnd, inward)) continue;
    if (from < 0) from = fromEnd + inward;
    to = fromEnd + inward;
  }
  const isPlaced = to >= (strip.shortSide * RIBBON.to) / SHORT_SIDE_DP.max;
  return isPlaced && Math.abs(from / to - RIBBON.from / RIBBON.to) < 0.08 ? { from, to } : null;
}

/** Leaves out the letters of Flutter's DEBUG banner. A glyph that only crosses the ribbon stays. */
export function withoutDebugBanner(marks: Mark[], strip: Strip): Mark[] {
  if (strip.side !== 'top' || strip.depth < 8) return marks;
  const ribbon = redSpanOn(strip, 1);
  const lower = ribbon && redSpanOn(strip, Math.min(strip.depth - 1, Math.round(ribbon.to * 0.08)));
  if (!ribbon || !lower || Math.abs(lower.to - ribbon.to) > ribbon.to * 0.04 + 1) return marks;
  const breadth = ribbon.to - ribbon.from;
  return marks.filter((mark) => {
    const distance = strip.length - middleOf(mark) + levelOf(mark);
    const isOnRibbon = distance > ribbon.from + breadth * 0.1 && distance < ribbon.to - breadth * 0.1;
    // Its letters are white, so the only dark marks that it makes are the holes in them.
    return !(isOnRibbon && lengthOf(mark) < breadth * (mark.shade === 'light' ? 1.1 : 0.4));
  });
}
