import type { Rgb } from '../../model/color/rgb';
import type { Rect, Side } from '../../model/geometry';
import type { Pixels } from '../../model/pixels';

/** A part of a strip in px: `start` to `end` along the screen's edge, `near` to `far` away from it. */
export interface Box {
  readonly start: number;
  readonly end: number;
  readonly near: number;
  readonly far: number;
}

export const lengthOf = (box: Box) => box.end - box.start;
export const heightOf = (box: Box) => box.far - box.near;
export const middleOf = (box: Box) => (box.start + box.end) / 2;
export const levelOf = (box: Box) => (box.near + box.far) / 2;

export function enclose(boxes: readonly Box[]): Box {
  const all = { start: Infinity, end: -Infinity, near: Infinity, far: -Infinity };
  for (const box of boxes) {
    all.start = Math.min(all.start, box.start);
    all.end = Math.max(all.end, box.end);
    all.near = Math.min(all.near, box.near);
    all.far = Math.max(all.far, box.far);
  }
  return all;
}

/** Splits boxes, sorted by `start`, wherever the gap between them is more than `maxGap`. */
export function splitAtGaps<T extends Box>(boxes: readonly T[], maxGap: number): T[][] {
  const runs: T[][] = [];
  let end = -Infinity;
  for (const box of boxes) {
    if (box.start - end > maxGap) runs.push([box]);
    else runs.at(-1)?.push(box);
    end = Math.max(end, box.end);
  }
  return runs;
}

/** A picture, or a part of one that shares its memory. Only a `Strip` reads it. */
export interface View extends Pixels {
  /** In px from one row to the next, where that is more than the width. */
  readonly rowLength?: number;
}

export function viewOf(view: View, { x, y, width, height }: Rect): View {
  const rowLength = view.rowLength ?? view.width;
  return { width, height, rowLength, data: view.data.subarray((y * rowLength + x) * 4) };
}

/** The pixels along one side of a screen, addressed the same way whichever side it is. Nothing is copied. */
export class Strip {
  readonly data: Uint8Array;
  readonly side: Side;
  readonly length: number;
  readonly depth: number;
  /** The screen's shorter side in px: the yardstick for every size, since the density may be unknown. */
  readonly shortSide: number;
  readonly longSide: number;
  /** Camera holes and the like, which are neither glyph nor backdrop. */
  readonly cutouts: readonly Box[];
  /** Bytes from one pixel to the next along the edge. */
  readonly stride: number;
  readonly #inwardStride: number;
  readonly #origin: number;
  readonly #across: number;

  constructor(view: View, side: Side, depth: number, cutouts: readonly Rect[] = []) {
    const { data, width, height, rowLength = width } = view;
    const horizontal = side === 'top' || side === 'bottom';
    const reversed = side === 'bottom' || side === 'right';
    const inward = horizontal ? rowLength * 4 : 4;
    this.data = data;
    this.side = side;
    this.length = horizontal ? width : height;
    this.#across = horizontal ? height : width;
    this.depth = Math.max(1, Math.min(Math.round(depth), this.#across));
    this.shortSide = Math.min(width, height);
    this.longSide = Math.max(width, height);
    this.stride = horizontal ? 4 : rowLength * 4;
    this.#inwardStride = reversed ? -inward : inward;
    this.#origin = reversed ? (this.#across - 1) * inward : 0;
    this.cutouts = cutouts.map((rect) => this.toBox(rect));
  }

  get horizontal(): boolean {
    return this.side === 'top' || this.side === 'bottom';
  }

  offset(along: number, inward: number): number {
    return this.#origin + along * this.stride + inward * this.#inwardStride;
  }

  colorAt(offset: number): Rgb {
    return [this.data[offset] ?? 0, this.data[offset + 1] ?? 0, this.data[offset + 2] ?? 0];
  }

  /** False for a transparent corner or a cutout. */
  isScreen(along: number, inward: number): boolean {
    if (!isOpaqueAt(this.data, this.offset(along, inward))) return false;
    for (const hole of this.cutouts) {
      if (along >= hole.start && along < hole.end && inward >= hole.near && inward < hole.far) return false;
    }
    return true;
  }

  /** Whether no cutout reaches this row, which spares asking `isScreen` of each of its pixels. */
  isClearOfCutouts(inward: number): boolean {
    return this.cutouts.every(({ near, far }) => inward < near || inward >= far);
  }

  toRect(box: Box): Rect {
    const from = this.#inwardStride < 0 ? this.#across - box.far : box.near;
    return this.horizontal
      ? { x: box.start, y: from, width: lengthOf(box), height: heightOf(box) }
      : { x: from, y: box.start, width: heightOf(box), height: lengthOf(box) };
  }

  toBox({ x, y, width, height }: Rect): Box {
    const [start, length, from, size] = this.horizontal ? [x, width, y, height] : [y, height, x, width];
    const near = this.#inwardStride < 0 ? this.#across - from - size : from;
    return { start, end: start + length, near, far: near + size };
  }
}

export const isOpaqueAt = (data: Uint8Array, offset: number) => (data[offset + 3] ?? 0) >= 128;

/** BT.601 luma in integers, for the hot loops. */
export function lumaOf(red: number, green: number, blue: number): number {
  return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

export function lumaAt(data: Uint8Array, offset: number): number {
  return lumaOf(data[offset] ?? 0, data[offset + 1] ?? 0, data[offset + 2] ?? 0);
}

/** A row is sampled at this many places, spread evenly along the strip. */
export const PROBES = 32;
export const probeAt = (strip: Strip, probe: number) => Math.floor(((probe + 0.5) / PROBES) * strip.length);
