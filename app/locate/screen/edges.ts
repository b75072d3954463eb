import { channelDistance, type Rgb } from '../../model/color/rgb';
import { clamp } from '../../model/geometry';
import type { Pixels } from '../../model/pixels';

/** Stands for transparent pixels: unlike any bezel, and unlike black and white screens. */
const CLEAR: Rgb = [128, 192, 192];
/** Levels of 255 in any channel: a #121212 app in a black bezel is an edge, and JPEG's grain is not. */
export const MIN_STEP = 10;
const SCANLINES = 96;

/** A point outside the picture has the colour of the nearest inside. */
export function colorAt({ data, width, height }: Pixels, x: number, y: number): Rgb {
  const at = (clamp(Math.round(y), 0, height - 1) * width + clamp(Math.round(x), 0, width - 1)) * 4;
  return (data[at + 3] ?? 0) < 128 ? CLEAR : [data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0];
}

/** The largest change in a channel between two pixels, with its sign. */
function stepBetween(data: Uint8Array, from: number, to: number): number {
  const wasSolid = (data[from + 3] ?? 0) >> 7;
  const isSolid = (data[to + 3] ?? 0) >> 7;
  if (!wasSolid || !isSolid) return (wasSolid - isSolid) * 128;
  let largest = 0;
  for (let channel = 0; channel < 3; channel++) {
    const step = (data[to + channel] ?? 0) - (data[from + channel] ?? 0);
    if (Math.abs(step) > Math.abs(largest)) largest = step;
  }
  return largest;
}

export interface Edge {
  /** The first pixel past it. */
  readonly at: number;
  readonly step: number;
}

/** Where the colour changes fastest along a line of pixels, `stride` bytes apart. */
function edgesAlong(data: Uint8Array, origin: number, stride: number, from: number, to: number): Edge[] {
  const edges: Edge[] = [];
  const words = new DataView(data.buffer, data.byteOffset, data.byteLength);
  let before = 0;
  let step = 0;
  for (let at = from + 1; at < to; at++) {
    const offset = origin + at * stride;
    const isSame = words.getInt32(offset - stride) === words.getInt32(offset);
    if (isSame && step === 0 && before === 0) continue;
    const after = stepBetween(data, offset - stride, offset);
    if (Math.abs(step) > Math.abs(before) && Math.abs(step) >= Math.abs(after)) {
      // A resized picture spreads an edge over its neighbours.
      const whole = step + (before * step > 0 ? before : 0) + (after * step > 0 ? after : 0);
      if (Math.abs(whole) >= MIN_STEP) edges.push({ at: at - 1, step: whole });
    }
    before = step;
    step = after;
  }
  return edges;
}

export interface Scanline {
  readonly y: number;
  readonly edges: readonly Edge[];
}

export const edgesOnRow = ({ data, width }: Pixels, y: number) =>
  edgesAlong(data, y * width * 4, 4, 0, width);

/** The edges on rows spread evenly down the picture. */
export function scanRows(pixels: Pixels): Scanline[] {
  const { height } = pixels;
  const spacing = Math.ceil(height / SCANLINES);
  return Array.from({ length: Math.floor(height / spacing) }, (_, index) => {
    const y = index * spacing + (spacing >> 1);
    return { y, edges: edgesOnRow(pixels, y) };
  });
}

/** How far apart two readings of one straight edge can be, in px. */
export const slackOf = ({ width, height }: Pixels) => Math.max(1, Math.round(Math.min(width, height) / 900));

export interface Span {
  readonly left: number;
  readonly right: number;
}

/** As shares of a screen's width: past its round corners, and short of the widest notch. */
const EARS = [0.12, 0.15, 0.18, 0.82, 0.85, 0.88];
const earsOf = ({ left, right }: Span) => EARS.map((share) => Math.round(left + (right - left) * share));

export const colorsAcross = (pixels: Pixels, span: Span, y: number) =>
  earsOf(span).map((x) => colorAt(pixels, x, y));

/** The rows between `from` and `to` at which a level edge crosses both ends of a span, from the top down. */
export function levelEdges(pixels: Pixels, span: Span, from: number, to: number): number[] {
  const { data, width, height } = pixels;
  const [first, last] = [Math.max(0, Math.round(from)), Math.min(height, Math.round(to))];
  const hits = earsOf(span)
    .flatMap((x, ear) => edgesAlong(data, x * 4, width * 4, first, last).map(({ at }) => ({ at, ear })))
    .sort((a, b) => a.at - b.at);
  const rows: number[] = [];
  const reach = slackOf(pixels) + 1;
  const isPlain = (y: number) =>
    colorsAcross(pixels, span, y).filter((color, ear, colors) => {
      return channelDistance(color, colors[ear < 3 ? 1 : 4] ?? color) > MIN_STEP * 2;
    }).length <= 1;
  for (let index = 0; index < hits.length; index++) {
    const top = hits[index]?.at ?? 0;
    const near = hits.slice(index, index + EARS.length).filter(({ at }) => at - top <= reach);
    if (new Set(near.map(({ ear }) => ear)).size < EARS.length - 1) continue;
    const row = near[near.length >> 1]?.at ?? top;
    // A photo or a line of text has edges everywhere, but is plain on neither side of them.
    if (isPlain(row - reach - 1) || isPlain(row + reach + 1)) rows.push(row);
    index += near.length - 1;
  }
  return rows;
}
