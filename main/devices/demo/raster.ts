import { blend, parseHex, type Rgb } from '#app/model/color/rgb';
import { clamp, type Size } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import { outlinesOf } from './lettering';
import type { Outline } from './outlines';
import type { Paint, Shape } from './sketch';
import { SCALE } from './state';

// The demo phone has a small rasterizer of its own. sharp's WebAssembly build draws no text, and an SVG
// renderer in WebAssembly takes longer to warm up than the whole app takes to start.

/** Each row of pixels is scanned at this many heights, which smooths edges that are nearly level. */
const SCANS = 4;

/**
 * For each scan line from the outlines' first row on, where they cross it: the x in 1/256 px, doubled,
 * plus 1 for a crossing downwards.
 */
function crossingsOf(
  outlines: readonly Outline[],
  { width, height }: Size,
): { top: number; lines: number[][] } {
  const heights = outlines.flat().map(({ y }) => y * SCALE);
  const top = Math.max(0, Math.floor(Math.min(...heights)));
  const rows = Math.min(height, Math.ceil(Math.max(...heights))) - top;
  const lines = Array.from({ length: Math.max(0, rows) * SCANS }, (): number[] => []);
  for (const outline of outlines) {
    outline.forEach((from, index) => {
      const to = outline[index + 1] ?? outline[0] ?? from;
      const fromY = (from.y * SCALE - top) * SCANS;
      const toY = (to.y * SCALE - top) * SCANS;
      const end = Math.min(lines.length, Math.round(Math.max(fromY, toY)));
      for (let line = Math.max(0, Math.round(Math.min(fromY, toY))); line < end; line++) {
        const x = (from.x + ((to.x - from.x) * (line + 0.5 - fromY)) / (toY - fromY)) * SCALE;
        lines[line]?.push(Math.round(clamp(x, 0, width) * 256) * 2 + Number(toY > fromY));
      }
    });
  }
  return { top, lines };
}

const ascending = (a: number, b: number) => a - b;

/** Notes how one scan line changes its row's coverage from each pixel to the next, by the non-zero rule. */
function addSteps(crossings: number[], steps: Float32Array, touched: number[]): void {
  let winding = 0;
  for (const crossing of crossings.sort(ascending)) {
    const wasInside = winding !== 0;
    winding += crossing & 1 ? 1 : -1;
    if (wasInside === (winding !== 0)) continue;
    const x = crossing >> 9;
    const part = ((crossing >> 1) & 255) / 256;
    const change = (wasInside ? -1 : 1) / SCANS;
    // Scan lines of one row mostly cross at the same pixels, which need listing only once.
    if (steps[x] === 0) touched.push(x);
    if (steps[x + 1] === 0 && part > 0) touched.push(x + 1);
    steps[x] = (steps[x] ?? 0) + change * (1 - part);
    steps[x + 1] = (steps[x + 1] ?? 0) + change * part;
  }
}

function paintRun(
  data: Uint8Array,
  words: Uint32Array,
  start: number,
  end: number,
  color: Rgb,
  alpha: number,
): void {
  const last = alpha === 1 ? Math.min(end, start + 1) : end;
  for (let at = start * 4; at < last * 4; at++) {
    const under = data[at] ?? 0;
    data[at] = under + ((color[at & 3] ?? 255) - under) * alpha + 0.5;
  }
  // Most of a screen is opaque runs, whose first pixel can simply be repeated.
  words.fill(words[start] ?? 0, last, end);
}

function fill(
  { data, width, height }: Pixels,
  outlines: readonly Outline[],
  { color, alpha = 1, fade }: Paint,
): void {
  const words = new Uint32Array(data.buffer);
  const { top, lines } = crossingsOf(outlines, { width, height });
  const steps = new Float32Array(width + 2);
  const [rgb, fadedRgb] = [parseHex(color), parseHex(fade?.color ?? color)];
  for (let line = 0; line < lines.length; line += SCANS) {
    const row = top + line / SCANS;
    const touched: number[] = [];
    for (let scan = 0; scan < SCANS; scan++) addSteps(lines[line + scan] ?? [], steps, touched);
    const rowColor = fade ? blend(rgb, fadedRgb, clamp((row / SCALE - fade.top) / fade.height, 0, 1)) : rgb;
    let from = 0;
    let coverage = 0;
    for (const x of touched.sort(ascending)) {
      if (coverage > 0 && x > from)
        paintRun(
          data,
          words,
          row * width + from,
          row * width + Math.min(x, width),
          rowColor,
          coverage * alpha,
        );
      from = x;
      coverage += steps[x] ?? 0;
      steps[x] = 0;
    }
  }
}

/** Paints shapes, given in dp, onto the pixels. */
export function paint(pixels: Pixels, shapes: readonly Shape[]): Pixels {
  for (const shape of shapes) fill(pixels, 'text' in shape ? outlinesOf(shape) : shape.outlines, shape.paint);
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
