import type { Shade } from '../../model/terms';
import { lumaOf, type Strip } from './strip';

/**
 * A strip as a landscape, sampled every `step` px. For each shade, `rise` is how far a cell stands
 * out from whatever joins it to the strip's border. A gradient, a split colour or a photo's large
 * shapes all reach the border and so have none, while a glyph is an island however faint it is.
 */
export interface Relief {
  readonly strip: Strip;
  readonly step: number;
  readonly columns: number;
  readonly rows: number;
  readonly luma: Uint8Array;
  readonly rise: Readonly<Record<Shade, Uint8Array>>;
}

/** About 500 cells across a phone keeps the thinnest strokes. A tablet, usually landscape, has smaller glyphs. */
export function samplingStep({ shortSide, length }: Strip): number {
  return Math.max(1, length > shortSide ? Math.round(shortSide / 700) : Math.floor(shortSide / 470));
}

/** Reused between calls: allocating them would take a twentieth of the time for a frame. */
let spareGrids = new Uint8Array(0);

/** One after another in memory, and each of whole 32-bit words, so that loops can take four cells at a time. */
function takeGrids(cells: number): [Uint8Array, Uint8Array, Uint8Array] {
  const length = (cells + 3) & ~3;
  if (spareGrids.length < 3 * length) spareGrids = new Uint8Array(3 * length);
  const grid = (index: number) => spareGrids.subarray(index * length, (index + 1) * length);
  return [grid(0), grid(1), grid(2)];
}

/** Returns whether the row varies. A transparent pixel repeats its neighbour, so that a hole leaves no shape. */
function sampleRow(
  bytes: DataView,
  offset: number,
  stride: number,
  luma: Uint8Array,
  from: number,
  to: number,
): boolean {
  let previous = 0;
  let value = 0;
  let changes = 0;
  for (let cell = from; cell < to; cell++, offset += stride) {
    const pixel = bytes.getInt32(offset, true);
    // The sign is the alpha's top bit.
    if (pixel !== previous && pixel < 0) {
      previous = pixel;
      value = lumaOf(pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff);
      if (changes++ === 0) luma.fill(value, from, cell);
    }
    luma[cell] = value;
  }
  return changes > 1;
}

function coverCutouts({ cutouts }: Strip, inward: number, step: number, cells: Uint8Array): void {
  for (const hole of cutouts) {
    if (inward < hole.near || inward >= hole.far) continue;
    const first = Math.max(0, Math.floor(hole.start / step));
    const after = Math.max(0, Math.ceil(hole.end / step));
    cells.fill(cells[first - 1] ?? cells[after] ?? 0, first, after);
  }
}

/** No row of glyphs fits between two plain rows this far apart, so the rows between are not read. */
const LEAP_ROWS = 4;

/** Fills `luma` and returns the rows that vary. The others are level with the border, and most rows are. */
function sampleLuma(strip: Strip, step: number, columns: number, rows: number, luma: Uint8Array): number[] {
  const bytes = new DataView(strip.data.buffer, strip.data.byteOffset, strip.data.byteLength);
  const varied: number[] = [];
  const varies = (row: number) =>
    sampleRow(
      bytes,
      strip.offset(0, row * step),
      strip.stride * step,
      luma,
      row * columns,
      (row + 1) * columns,
    );
  for (let row = 0; row < rows; row++) {
    if (varies(row)) {
      if (row > 0 && row < rows - 1) varied.push(row);
      coverCutouts(strip, row * step, step, luma.subarray(row * columns, (row + 1) * columns));
      continue;
    }
    const level = luma[row * columns] ?? 0;
    while (
      row + LEAP_ROWS < rows &&
      !varies(row + LEAP_ROWS) &&
      luma[(row + LEAP_ROWS) * columns] === level
    ) {
      luma.fill(level, row * columns, (row + LEAP_ROWS) * columns);
      row += LEAP_ROWS;
    }
  }
  return varied;
}

// Math.min and Math.max branch, and in a photo's grain the processor guesses half of those branches wrong.
const lesser = (a: number, b: number) => b + ((a - b) & ((a - b) >> 31));
const greater = (a: number, b: number) => a - ((a - b) & ((a - b) >> 31));

/** Grids lie one after another in `cells`, each `length` long: the luma, the floor and the ceiling. */
interface Grids {
  readonly cells: DataView;
  readonly length: number;
  readonly columns: number;
}

/**
 * One row of a greyscale reconstruction (Vincent, 1993), for both shades at once: the floor climbs
 * toward the luma from below and the ceiling sinks toward it from above, each as far as its neighbours
 * behind and in the previous row allow.
 */
function spreadRow({ cells, length, columns }: Grids, first: number, direction: number): void {
  const back = direction * columns;
  const toWord = direction > 0 ? 0 : -3;
  let low = cells.getUint8(first);
  let high = low;
  for (let left = columns, cell = first; left > 0; left--, cell += direction) {
    // Most of a row is level with the border, and passes four cells at a time.
    const level = Math.imul(low, 0x01010101);
    for (
      ;
      low === high && left > 4 && cells.getInt32(cell + toWord) === level;
      left -= 4, cell += 4 * direction
    ) {
      cells.setInt32(cell + toWord + length, level);
      cells.setInt32(cell + toWord + 2 * length, level);
    }
    const value = cells.getUint8(cell);
    const floor = cell + length;
    const ceiling = floor + length;
    if (((low ^ value) | (high ^ value)) !== 0) {
      low = lesser(value, greater(low, greater(cells.getUint8(floor - back), cells.getUint8(floor))));
      high = greater(value, lesser(high, lesser(cells.getUint8(ceiling - back), cells.getUint8(ceiling))));
    }
    cells.setUint8(floor, low);
    cells.setUint8(ceiling, high);
  }
}

/** No byte borrows from its neighbour, because the floor is never above the luma nor the ceiling below. */
function turnIntoRise(luma: Int32Array, floor: Int32Array, ceiling: Int32Array): void {
  for (let word = 0; word < luma.length; word++) {
    const values = luma[word] ?? 0;
    floor[word] = (values - (floor[word] ?? 0)) | 0;
    ceiling[word] = ((ceiling[word] ?? 0) - values) | 0;
  }
}

export const wordsOf = (grid: Uint8Array) => new Int32Array(grid.buffer, grid.byteOffset, grid.length >> 2);

/** The result lasts until the next call. */
export function buildRelief(strip: Strip, step: number): Relief {
  const columns = Math.ceil(strip.length / step);
  const rows = Math.ceil(strip.depth / step);
  const [luma, floor, ceiling] = takeGrids(columns * rows);
  const varied = sampleLuma(strip, step, columns, rows, luma);
  floor.set(luma);
  ceiling.set(luma);
  const grids = { cells: new DataView(luma.buffer), length: luma.length, columns };
  // One sweep each way settles all but the hooks inside glyphs, which findMarks discards anyway.
  for (const row of varied) {
    floor.fill(0, row * columns, (row + 1) * columns);
    ceiling.fill(255, row * columns, (row + 1) * columns);
    spreadRow(grids, row * columns, 1);
  }
  for (const row of varied.reverse()) spreadRow(grids, (row + 1) * columns - 1, -1);
  turnIntoRise(wordsOf(luma), wordsOf(floor), wordsOf(ceiling));
  return { strip, step, columns, rows, luma, rise: { light: floor, dark: ceiling } };
}
