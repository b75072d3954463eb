import trained from './weights.json';

/** Values by row, then column, then channel. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly channels: number;
  readonly values: Float32Array;
}

interface Shape {
  readonly size: number;
  readonly stride: number;
  /** How far apart its taps are. */
  readonly down: number;
  readonly across: number;
}

// These mirror training/train.py, which writes the weights in thousandths.
const CHANNELS = 16;
const STEM: Shape = { size: 4, stride: 2, down: 1, across: 1 };
const DILATED: readonly Shape[] = [
  { down: 1, across: 1 },
  { down: 2, across: 2 },
  { down: 4, across: 4 },
  { down: 2, across: 8 },
  { down: 1, across: 16 },
].map((dilation) => ({ size: 3, stride: 1, ...dilation }));

const fromThousandths = (values: readonly number[]) => new Float64Array(values).map((value) => value / 1000);

function layerAt(index: number) {
  const { weights = [], biases = [] } = trained[index] ?? {};
  return { weights: fromThousandths(weights), biases: fromThousandths(biases) };
}

/** Gathers the inputs under one place that are not zero, and where their weights start. Returns their count. */
function gather(input: Grid, shape: Shape, x: number, y: number, values: Float64Array, starts: Int32Array) {
  const { columns, rows, channels } = input;
  let count = 0;
  for (let tap = 0; tap < shape.size ** 2; tap++) {
    const row = y * shape.stride + (Math.floor(tap / shape.size) - 1) * shape.down;
    const column = x * shape.stride + ((tap % shape.size) - 1) * shape.across;
    if (row < 0 || row >= rows || column < 0 || column >= columns) continue;
    const first = (row * columns + column) * channels;
    for (let channel = 0; channel < channels; channel++) {
      const value = input.values[first + channel] ?? 0;
      if (value === 0) continue;
      values[count] = value;
      starts[count++] = (tap * channels + channel) * CHANNELS;
    }
  }
  return count;
}

/** A convolution, with its negative results set to zero. */
function convolve(input: Grid, shape: Shape, index: number): Grid {
  const { weights, biases } = layerAt(index);
  const [columns, rows] = [input.columns / shape.stride, input.rows / shape.stride];
  const output = new Float32Array(columns * rows * CHANNELS);
  const values = new Float64Array(weights.length / CHANNELS);
  const starts = new Int32Array(values.length);
  for (let cell = 0; cell < columns * rows; cell++) {
    const count = gather(input, shape, cell % columns, Math.floor(cell / columns), values, starts);
    // Eight channels at a time, since sums in variables are several times faster than sums in an array.
    for (let channel = 0; channel < CHANNELS; channel += 8) {
      let a = biases[channel] ?? 0;
      let b = biases[channel + 1] ?? 0;
      let c = biases[channel + 2] ?? 0;
      let d = biases[channel + 3] ?? 0;
      let e = biases[channel + 4] ?? 0;
      let f = biases[channel + 5] ?? 0;
      let g = biases[channel + 6] ?? 0;
      let h = biases[channel + 7] ?? 0;
      for (let each = 0; each < count; each++) {
        const value = values[each] ?? 0;
        const at = (starts[each] ?? 0) + channel;
        a += value * (weights[at] ?? 0);
        b += value * (weights[at + 1] ?? 0);
        c += value * (weights[at + 2] ?? 0);
        d += value * (weights[at + 3] ?? 0);
        e += value * (weights[at + 4] ?? 0);
        f += value * (weights[at + 5] ?? 0);
        g += value * (weights[at + 6] ?? 0);
        h += value * (weights[at + 7] ?? 0);
      }
      const first = cell * CHANNELS + channel;
      output[first] = Math.max(0, a);
      output[first + 1] = Math.max(0, b);
      output[first + 2] = Math.max(0, c);
      output[first + 3] = Math.max(0, d);
      output[first + 4] = Math.max(0, e);
      output[first + 5] = Math.max(0, f);
      output[first + 6] = Math.max(0, g);
      output[first + 7] = Math.max(0, h);
    }
  }
  return { columns, rows, channels: CHANNELS, values: output };
}

/** For each two-by-two block of the input, how likely it is to hold part of a status glyph. */
export function runNetwork(input: Grid): Grid {
  const state = convolve(input, STEM, 0);
  const { values } = state;
  for (const [index, shape] of DILATED.entries()) {
    const added = convolve(state, shape, index + 1).values;
    for (let at = 0; at < values.length; at++) values[at] = (values[at] ?? 0) + (added[at] ?? 0);
  }
  const { weights, biases } = layerAt(DILATED.length + 1);
  const chances = new Float32Array(state.columns * state.rows).map((_, cell) => {
    let sum = biases[0] ?? 0;
    for (let channel = 0; channel < CHANNELS; channel++)
      sum += (values[cell * CHANNELS + channel] ?? 0) * (weights[channel] ?? 0);
    return 1 / (1 + Math.exp(-sum));
  });
  return { ...state, channels: 1, values: chances };
}
