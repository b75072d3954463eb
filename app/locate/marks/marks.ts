import { clamp } from '../../model/geometry';
import { SHADES } from '../../model/ink';
import { findIslands, type Mark, MAX_ASPECT } from './islands';
import type { Relief } from './relief';
import { heightOf } from './strip';

/** Backdrop that a glyph encloses, such as the gap around a battery's fill: it matches what lies beyond. */
function isBackdrop({ step, columns, rows, luma }: Relief, mark: Mark): boolean {
  const reach = Math.max(2 * step, heightOf(mark) * 0.5);
  let matches = 0;
  for (const inward of [mark.near - reach, mark.far + reach]) {
    const row = clamp(Math.floor(inward / step), 0, rows - 1);
    for (const along of [mark.start, mark.end - step]) {
      if (Math.abs((luma[row * columns + along / step] ?? 0) - mark.peak) < mark.rise * 0.15) matches++;
    }
  }
  return matches >= 3;
}

/** The hole in an 0, or the ringing that JPEG and resampling leave around a glyph. */
function isEchoOf(mark: Mark, other: Mark, slack: number): boolean {
  if (mark.start > other.end + slack || mark.end < other.start - slack) return false;
  if (mark.near > other.far + slack || mark.far < other.near - slack) return false;
  if (other.rise > mark.rise * 3) return true;
  const inside =
    mark.start >= other.start && mark.end <= other.end && mark.near >= other.near && mark.far <= other.far;
  return inside && other.shade !== mark.shade && other.rise > mark.rise * 0.6;
}

/** The marks no taller than `maxHeight`, sorted by `start`. */
export function findMarks(relief: Relief, maxHeight: number): Mark[] {
  const marks = SHADES.flatMap((shade) => findIslands(relief, shade, maxHeight))
    .filter((mark) => !isBackdrop(relief, mark))
    .sort((a, b) => a.start - b.start);
  const slack = 2 * relief.step;
  const reach = maxHeight * MAX_ASPECT + slack;
  let first = 0;
  return marks.filter((mark) => {
    while ((marks[first]?.start ?? Infinity) < mark.start - reach) first++;
    for (let index = first, other; (other = marks[index]) && other.start <= mark.end + slack; index++) {
      if (isEchoOf(mark, other, slack)) return false;
    }
    return true;
  });
}
