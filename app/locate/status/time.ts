import type { Mark } from '../marks/islands';
import { type Box, enclose, heightOf, lengthOf, lumaAt, type Strip } from '../marks/strip';

/** Any smaller, and a photo's grain has colons too. */
const MIN_DIGIT_PX = 7;
/** The rest are in digit heights. In a small picture two digits can be one mark. */
const COLON_GAP = { min: 0.25, max: 1.1 };
const MAX_DOT = 0.4;
const MAX_DIGIT_GAP = 0.7;
const TWO_DIGITS = { min: 0.8, max: 2.15 };

/** How many dots a column of pixels crosses, if the last is low on the line. Anything else counts as one. */
function dotsIn(strip: Strip, along: number, digit: Mark): number {
  const sign = digit.shade === 'light' ? 1 : -1;
  const maxDot = heightOf(digit) * MAX_DOT;
  let [dots, run, last] = [0, 0, 0];
  for (let inward = digit.near; inward < Math.min(digit.far, strip.depth); inward++) {
    const isInk = sign * (digit.peak - lumaAt(strip.data, strip.offset(along, inward))) < digit.rise * 0.6;
    run = isInk ? run + 1 : 0;
    if (run > maxDot) return 1;
    if (run === 1) dots++;
    if (isInk) last = inward;
  }
  return last >= digit.far - maxDot ? dots : Math.min(dots, 1);
}

/** Read from the full-size pixels, since a colon's dots are often too small to leave marks. */
function hasColonBetween(strip: Strip, hour: Mark, minute: Mark): boolean {
  const height = heightOf(minute);
  const gap = (minute.start - hour.end) / height;
  if (gap < COLON_GAP.min || gap > COLON_GAP.max) return false;
  const rim = Math.ceil(height * 0.06);
  let [inked, dotted] = [0, 0];
  for (let along = hour.end + rim; along < minute.start - rim; along++) {
    const dots = dotsIn(strip, along, minute);
    if (dots > 0) inked++;
    if (dots === 2) dotted++;
  }
  return inked <= height * MAX_DOT && dotted > 0 && dotted >= inked / 2;
}

function isNextDigit(digit: Box, other: Box): boolean {
  const height = heightOf(digit);
  const slack = Math.max(2, height * 0.18);
  return (
    Math.abs(digit.near - other.near) <= slack &&
    Math.abs(digit.far - other.far) <= slack &&
    Math.max(other.start - digit.end, digit.start - other.end) <= height * MAX_DIGIT_GAP
  );
}

/** Where a line's marks read as a time: level digits, a colon and two more digits. */
export function findTime(marks: readonly Mark[], height: number, strip: Strip): Box | null {
  const tall = marks.filter((mark) => heightOf(mark) >= Math.max(MIN_DIGIT_PX, height * 0.45));
  for (const [index, minute] of tall.entries()) {
    const [tens, hour, units] = [tall[index - 2], tall[index - 1], tall[index + 1]];
    if (!hour || !isNextDigit(minute, { ...hour, end: minute.start })) continue;
    const isSingle = lengthOf(minute) <= heightOf(minute);
    const minutes = isSingle && units && isNextDigit(minute, units) ? enclose([minute, units]) : minute;
    const length = lengthOf(minutes) / heightOf(minute);
    // Along the left side of a turned picture the time runs backward, so a lone digit may come last.
    const isShort = length < TWO_DIGITS.min && strip.side !== 'left';
    if (isShort || length > TWO_DIGITS.max || !hasColonBetween(strip, hour, minute)) continue;
    return enclose([tens && isNextDigit(hour, tens) ? tens : hour, minutes]);
  }
  return null;
}
