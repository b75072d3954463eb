import type { Shade } from '../../model/terms';
import { PAINT } from '../../model/ink';
import { type Relief, wordsOf } from './relief';
import { type Box, heightOf, lengthOf } from './strip';

/** An island in the relief: a glyph, a piece of one, or something of the app's. */
export interface Mark extends Box {
  readonly shade: Shade;
  /** How far it stands out, in luma levels. */
  readonly rise: number;
  /** The alpha of white or black paint that would stand out that far. */
  readonly opacity: number;
  /** In square px. */
  readonly area: number;
  /** Twice the area over the perimeter, in px: for a line, its width. */
  readonly stroke: number;
  /** The luma where it stands out most. */
  readonly peak: number;
}

/** White on #fcfcfc, about 1.03:1, is the faintest glyph looked for. */
export const MIN_RISE = 3;
const MIN_OPACITY = 0.12;
const MIN_CELLS = 3;
/** In a small picture a whole clock can be one mark. */
export const MAX_ASPECT = 3.5;
/**
 * Outlines are drawn at a share of an island's peak opacity. The first parts glyphs from their halos
 * and dimmed segments; the second is for a glyph that is still joined to something in a photo.
 */
const OUTLINE_SHARES = [0.42, 0.8];

// Loops here go by index: a typed array's iterator is slow until it is compiled, and slow to compile.

/** Appends the unbroken run of cells through `cell`, clearing them from `left`. Returns the new count. */
function takeRun(left: Uint8Array, cell: number, room: Int32Array, count: number): number {
  while ((left[cell - 1] ?? 0) >= MIN_RISE) cell--;
  for (; (left[cell] ?? 0) >= MIN_RISE; cell++) {
    left[cell] = 0;
    room[count++] = cell;
  }
  return count;
}

/** Returns the cells joined to `seed`, diagonals included, clearing them from `left`. The result lives in `room`. */
function collectIsland(left: Uint8Array, columns: number, seed: number, room: Int32Array): Int32Array {
  let count = takeRun(left, seed, room, 0);
  // The border has no rise, so a neighbour is never out of range.
  for (let next = 0; next < count; next++) {
    const first = room[next] ?? 0;
    let last = first;
    for (; next + 1 < count && room[next + 1] === last + 1; next++) last++;
    for (let cell = first - 1; cell <= last + 1; cell++) {
      if ((left[cell - columns] ?? 0) >= MIN_RISE) count = takeRun(left, cell - columns, room, count);
      if ((left[cell + columns] ?? 0) >= MIN_RISE) count = takeRun(left, cell + columns, room, count);
    }
  }
  return room.subarray(0, count);
}

function opacityAt(rise: number, luma: number, paint: number): number {
  return rise / (rise + Math.abs(paint - luma));
}

/** In cell sides: those across which the rise falls away. */
function perimeterOf(cells: Int32Array, rises: Uint8Array, columns: number): number {
  let sides = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index] ?? 0;
    const brink = (rises[cell] ?? 0) * 0.7;
    if ((rises[cell - 1] ?? 0) < brink) sides++;
    if ((rises[cell + 1] ?? 0) < brink) sides++;
    if ((rises[cell - columns] ?? 0) < brink) sides++;
    if ((rises[cell + columns] ?? 0) < brink) sides++;
  }
  return Math.max(4, sides);
}

function describeIsland({ columns, step, luma, rise }: Relief, shade: Shade, cells: Int32Array): Mark {
  const rises = rise[shade];
  let peak = cells[0] ?? 0;
  let first = peak;
  let last = peak;
  let left = columns;
  let right = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index] ?? 0;
    if ((rises[cell] ?? 0) > (rises[peak] ?? 0)) peak = cell;
    const column = cell % columns;
    if (column < left) left = column;
    if (column > right) right = column;
    if (cell < first) first = cell;
    if (cell > last) last = cell;
  }
  return {
    start: left * step,
    end: (right + 1) * step,
    near: Math.floor(first / columns) * step,
    far: (Math.floor(last / columns) + 1) * step,
    shade,
    rise: rises[peak] ?? 0,
    opacity: opacityAt(rises[peak] ?? 0, luma[peak] ?? 0, PAINT[shade][0]),
    area: cells.length * step * step,
    stroke: (2 * cells.length * step) / perimeterOf(cells, rises, columns),
    peak: luma[peak] ?? 0,
  };
}

/** Puts back into `left` those cells that reach a share of the peak opacity. False if the peak is too faint. */
function keepStrongest(
  { luma, rise }: Relief,
  shade: Shade,
  cells: Int32Array,
  share: number,
  left: Uint8Array,
): boolean {
  const rises = rise[shade];
  const paint = PAINT[shade][0];
  const opacityOf = (cell: number) => opacityAt(rises[cell] ?? 0, luma[cell] ?? 0, paint);
  let peak = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const opacity = opacityOf(cells[index] ?? 0);
    if (opacity > peak) peak = opacity;
  }
  if (peak < MIN_OPACITY) return false;
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index] ?? 0;
    if (opacityOf(cell) >= peak * share) left[cell] = MIN_RISE;
  }
  return true;
}

function nextSeed(left: Uint8Array, words: Int32Array, from: number): number {
  for (let word = from >> 2; word < words.length; word++) {
    if (words[word] === 0) continue;
    for (let cell = word * 4; cell < word * 4 + 4; cell++) if ((left[cell] ?? 0) >= MIN_RISE) return cell;
  }
  return -1;
}

/** Reused between calls: fresh ones for every frame would keep the collector busy. */
let spareRoom = new Int32Array(0);
let spareGrid = new Uint8Array(0);

/** The outlines of one shade's islands that are no taller than `maxHeight`. */
export function findIslands(relief: Relief, shade: Shade, maxHeight: number): Mark[] {
  const needed = relief.luma.length * (OUTLINE_SHARES.length + 1);
  const room = spareRoom.length >= needed ? spareRoom : (spareRoom = new Int32Array(needed));
  if (spareGrid.length < relief.luma.length) spareGrid = new Uint8Array(relief.luma.length);
  const left = spareGrid.subarray(0, relief.luma.length);
  left.set(relief.rise[shade]);
  const words = wordsOf(left);
  const marks: Mark[] = [];
  const outline = (cells: Int32Array, round: number) => {
    const share = OUTLINE_SHARES[round];
    if (!share || cells.length < MIN_CELLS || !keepStrongest(relief, shade, cells, share, left)) return;
    const roomLeft = room.subarray(cells.byteOffset / cells.BYTES_PER_ELEMENT + cells.length);
    for (let index = cells.length - 1; index >= 0; index--) {
      const seed = cells[index] ?? 0;
      if (left[seed] === 0) continue;
      const part = collectIsland(left, relief.columns, seed, roomLeft);
      if (part.length < MIN_CELLS) continue;
      const mark = describeIsland(relief, shade, part);
      if (heightOf(mark) <= maxHeight && lengthOf(mark) <= maxHeight * MAX_ASPECT) marks.push(mark);
      else outline(part, round + 1);
    }
  };
  for (let seed = nextSeed(left, words, 0); seed >= 0; seed = nextSeed(left, words, seed)) {
    outline(collectIsland(left, relief.columns, seed, room), 0);
  }
  return marks;
}
