import { blend, parseHex } from '#app/model/color/rgb';
import { clamp, type Size } from '#app/model/geometry';
import { opaque, pixelWords, type Pixels } from '#app/model/pixels';
import { crossingsOf, PER_LINE, SCANS } from './crossings';
import { outlinesOf } from './lettering';
import type { Outline } from './outlines';
import type { Paint, Shape } from './sketch';
import { SCALE } from './state';

// The demo phone has a small rasterizer of its own. sharp's WebAssembly build draws no text, and an SVG
// renderer in WebAssembly takes longer to warm up than the whole app takes to start.

/** How one row's coverage changes from each pixel to the next. */
class Steps {
  readonly #changes: Float32Array;
  readonly #places: Int32Array;
  readonly #isListed: Uint8Array;
  #count = 0;

  constructor(width: number) {
    this.#changes = new Float32Array(width + 2);
    this.#places = new Int32Array(width + 2);
    this.#isListed = new Uint8Array(width + 2);
  }

  add(x: number, change: number): void {
    if (!this.#isListed[x]) this.#places[this.#count++] = x;
    this.#isListed[x] = 1;
    this.#changes[x] = (this.#changes[x] ?? 0) + change;
  }

  /** Paints the row, and is then ready for another. */
  paint(row: Int32Array, color: number, alpha: number): void {
    const places = this.#places.subarray(0, this.#count).sort();
    let coverage = 0;
    for (let index = 0; index < places.length; index++) {
      const x = places[index] ?? 0;
      coverage += this.#changes[x] ?? 0;
      this.#changes[x] = this.#isListed[x] = 0;
      if (coverage > 0)
        paintRun(row, x, Math.min(places[index + 1] ?? x, row.length), color, coverage * alpha);
    }
    this.#count = 0;
  }
}

function paintRun(row: Int32Array, start: number, end: number, color: number, alpha: number): void {
  if (alpha === 1) {
    row.fill(color, start, end);
    return;
  }
  for (let x = start; x < end; x++) {
    let blended = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      const under = ((row[x] ?? 0) >> shift) & 255;
      blended |= (under + (((color >> shift) & 255) - under) * alpha + 0.5) << shift;
    }
    row[x] = blended;
  }
}

/** Adds the crossings of one row, by the non-zero rule. Returns where those of the next begin. */
function addRow(crossings: Float64Array, first: number, row: number, steps: Steps): number {
  const limit = (row + 1) * SCANS * PER_LINE;
  let winding = 0;
  let index = first;
  for (; index < crossings.length && (crossings[index] ?? 0) < limit; index++) {
    const place = (crossings[index] ?? 0) & (PER_LINE - 1);
    const wasInside = winding !== 0;
    winding += place & 1 ? 1 : -1;
    if (wasInside === (winding !== 0)) continue;
    const part = ((place >> 1) & 255) / 256;
    const change = (wasInside ? -1 : 1) / SCANS;
    steps.add(place >> 9, change * (1 - part));
    if (part > 0) steps.add((place >> 9) + 1, change * part);
  }
  return index;
}

function fill(
  pixels: Pixels,
  steps: Steps,
  outlines: readonly Outline[],
  { color, alpha = 1, fade }: Paint,
): void {
  const { width } = pixels;
  const [words, crossings] = [pixelWords(pixels), crossingsOf(outlines, pixels)];
  const [rgb, fadedRgb] = [parseHex(color), parseHex(fade?.color ?? color)];
  for (let index = 0; index < crossings.length;) {
    const row = Math.floor((crossings[index] ?? 0) / PER_LINE / SCANS);
    index = addRow(crossings, index, row, steps);
    const rowColor = fade ? blend(rgb, fadedRgb, clamp((row / SCALE - fade.top) / fade.height, 0, 1)) : rgb;
    steps.paint(words.subarray(row * width, (row + 1) * width), opaque(...rowColor), alpha);
  }
}

/** Paints shapes, given in dp, onto the pixels. */
export function paint(pixels: Pixels, shapes: readonly Shape[]): Pixels {
  const steps = new Steps(pixels.width);
  for (const shape of shapes)
    fill(pixels, steps, 'text' in shape ? outlinesOf(shape) : shape.outlines, shape.paint);
  return pixels;
}

export function blank({ width, height }: Size): Pixels {
  return {
    width: width * SCALE,
    height: height * SCALE,
    data: new Uint8Array(width * height * SCALE * SCALE * 4),
  };
}

/** A screenful of an endless page, scrolled by that much. */
export function scrolled(page: Pixels, screen: Size, scrollDp: number): Pixels {
  const pixels = blank(screen);
  const row = ((Math.round(scrollDp * SCALE) % page.height) + page.height) % page.height;
  const head = page.data.subarray(row * page.width * 4).subarray(0, pixels.data.length);
  pixels.data.set(head);
  pixels.data.set(page.data.subarray(0, pixels.data.length - head.length), head.length);
  return pixels;
}
