import { clamp, type Size } from '#app/model/geometry';
import type { Outline } from './outlines';
import { SCALE } from './state';

/** Each row of pixels is scanned at this many heights, which smooths edges that are nearly level. */
export const SCANS = 4;

/** A crossing is one number, so that a typed array sorts them: this times its scan line, plus its place on the line. */
export const PER_LINE = 2 ** 22;

let found = new Float64Array(2 ** 14);
let count = 0;

/** In px, and in scan lines. */
function addEdge(fromX: number, fromY: number, toX: number, toY: number, { width, height }: Size): void {
  const first = Math.max(0, Math.round(Math.min(fromY, toY)));
  const end = Math.min(height * SCANS, Math.round(Math.max(fromY, toY)));
  if (count + end - first > found.length) {
    const larger = new Float64Array(2 * (count + end - first));
    larger.set(found);
    found = larger;
  }
  const slope = (toX - fromX) / (toY - fromY);
  const isDownwards = toY > fromY ? 1 : 0;
  for (let line = first; line < end; line++) {
    const x = clamp(fromX + slope * (line + 0.5 - fromY), 0, width);
    found[count++] = line * PER_LINE + Math.round(x * 256) * 2 + isDownwards;
  }
}

/**
 * Where outlines cross the scan lines, in reading order, until the next call. A place is the x in 1/256 px, doubled,
 * plus 1 for a crossing downwards.
 */
export function crossingsOf(outlines: readonly Outline[], size: Size): Float64Array {
  count = 0;
  for (const outline of outlines) {
    let from = outline.at(-1);
    for (const to of outline) {
      if (from) addEdge(from.x * SCALE, from.y * SCALE * SCANS, to.x * SCALE, to.y * SCALE * SCANS, size);
      from = to;
    }
  }
  return found.subarray(0, count).sort();
}
