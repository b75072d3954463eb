import { type Box, lumaAt, type Strip } from '../marks/strip';
import { type Grid, runNetwork } from './layers';

/** The network was trained on 384 × 48 cells along the top of a phone. It is shown one end at a time, for speed. */
const CELLS_ACROSS = { upright: 384, onItsSide: 540 };
const END = { columns: 136, rows: 48 };
/** Where an end is cut from the middle, the app's text would seem to be in a corner. */
const CUT_COLUMNS = 10;
const SURROUND_REACH = 4;
/** In luma levels. Keeps a plain bar's grain from being stretched into shapes. */
const NOISE_FLOOR = 2;
const SURE = 0.7;

/** Where the network sees status glyphs at one end of a strip. */
export interface GlyphMap {
  /** How many of its cells it is sure of. A clock is about 40. */
  readonly sureCells: number;
  /** The mean chance over a box, from 0 to 1. */
  chanceIn(box: Box): number;
}

/** The px that stand for one cell along an axis. A small cell has only one. */
function pixelsOf(from: number, cellSize: number): number[] {
  const step = Math.max(1, Math.floor(cellSize / 2));
  const all = [Math.floor(from)];
  for (let at = Math.floor(from) + step; at + 1 <= from + cellSize; at += step) all.push(at);
  return all;
}

function shrink(strip: Strip, origin: number, cellSize: number): Float32Array {
  const columns = Array.from({ length: END.columns }, (_, at) => pixelsOf(origin + at * cellSize, cellSize));
  const cells = new Float32Array(END.columns * END.rows);
  for (let row = 0, cell = 0; row < END.rows; row++) {
    const lines = pixelsOf(row * cellSize, cellSize).map((y) =>
      strip.offset(0, Math.min(y, strip.depth - 1)),
    );
    for (const xs of columns) {
      let sum = 0;
      for (const line of lines) for (const x of xs) sum += lumaAt(strip.data, line + x * strip.stride);
      cells[cell++] = sum / (lines.length * xs.length);
    }
  }
  return cells;
}

/** The mean of the cells around each, along one axis. */
function blurAlong(values: Float32Array, stride: number, length: number): Float32Array {
  const means = new Float32Array(values.length);
  for (let cell = 0; cell < values.length; cell++) {
    const at = Math.floor(cell / stride) % length;
    const last = Math.min(SURROUND_REACH, length - 1 - at);
    const first = -Math.min(SURROUND_REACH, at);
    let sum = 0;
    for (let shift = first; shift <= last; shift++) sum += values[cell + shift * stride] ?? 0;
    means[cell] = sum / (last - first + 1);
  }
  return means;
}

const blur = (values: Float32Array) => blurAlong(blurAlong(values, 1, END.columns), END.columns, END.rows);

/** Each cell's luma, and how it stands out for its surroundings, so that faint glyphs look like strong ones. */
function describe(luma: Float32Array): Grid {
  const around = blur(luma);
  const detail = luma.map((value, cell) => value - (around[cell] ?? 0));
  const variance = blur(detail.map((value) => value * value));
  const values = new Float32Array(luma.length * 2);
  luma.forEach((value, cell) => {
    values[2 * cell] = value / 128 - 1;
    values[2 * cell + 1] = (detail[cell] ?? 0) / (Math.sqrt(variance[cell] ?? 0) + NOISE_FLOOR);
  });
  return { ...END, channels: 2, values };
}

export function mapGlyphs(strip: Strip, end: 'left' | 'right'): GlyphMap {
  const cellSize = strip.shortSide / CELLS_ACROSS[strip.length > strip.shortSide ? 'onItsSide' : 'upright'];
  const origin = end === 'left' ? 0 : strip.length - END.columns * cellSize;
  const { columns, rows, values } = runNetwork(describe(shrink(strip, origin, cellSize)));
  const cut = end === 'left' ? columns - CUT_COLUMNS / 2 : 0;
  for (let row = 0; row < rows; row++)
    values.fill(0, row * columns + cut, row * columns + cut + CUT_COLUMNS / 2);
  const toCell = (px: number) => Math.floor(px / cellSize / 2);
  return {
    sureCells: values.filter((chance) => chance > SURE).length,
    chanceIn({ start, end, near, far }) {
      let [sum, count] = [0, 0];
      for (let row = toCell(near); row <= toCell(far - 1); row++) {
        for (let column = toCell(start - origin); column <= toCell(end - 1 - origin); column++, count++)
          if (column >= 0 && column < columns) sum += values[row * columns + column] ?? 0;
      }
      return sum / count;
    },
  };
}
