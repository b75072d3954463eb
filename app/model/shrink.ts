import type { Size } from './geometry';
import { pixelWords, type Pixels } from './pixels';

/** Two channels are summed in each word, and 16 bits hold no more than 16 × 16 of them. */
const MAX_FACTOR = 16;
const EVERY_OTHER = 0x00ff00ff;

/** The largest power of two that a picture can be shrunk by and still be shown at `scale` without magnifying it. */
export function shrinkFactor({ width, height }: Size, scale: number): number {
  const room = Math.min(1 / scale, MAX_FACTOR, width, height);
  return 2 ** Math.max(0, Math.floor(Math.log2(room)));
}

/** The same for a picture whose longer side is shown `px` long. Null stands for any length. */
export function factorForLength(size: Size, px: number | null): number {
  return shrinkFactor(size, (px ?? Infinity) / Math.max(size.width, size.height));
}

function shrinkRow(from: Int32Array, width: number, factor: number, row: Int32Array): void {
  const shift = 2 * Math.log2(factor);
  const half = ((factor * factor) >> 1) * 0x10001;
  for (let x = 0; x < row.length; x++) {
    let redBlue = half;
    let greenAlpha = half;
    for (let start = x * factor; start < width * factor; start += width) {
      for (let at = start; at < start + factor; at++) {
        const word = from[at] ?? 0;
        redBlue = (redBlue + (word & EVERY_OTHER)) | 0;
        greenAlpha = (greenAlpha + ((word >> 8) & EVERY_OTHER)) | 0;
      }
    }
    row[x] = ((redBlue >> shift) & EVERY_OTHER) | (((greenAlpha >> shift) & EVERY_OTHER) << 8);
  }
}

/** Averages squares of pixels, for display only. Rows and columns that fill no square are left out. */
export function shrink(pixels: Pixels, factor: number): Pixels {
  if (factor === 1) return pixels;
  const [width, height] = [Math.floor(pixels.width / factor), Math.floor(pixels.height / factor)];
  const [from, to] = [pixelWords(pixels), new Int32Array(width * height)];
  for (let y = 0; y < height; y++)
    shrinkRow(
      from.subarray(y * factor * pixels.width),
      pixels.width,
      factor,
      to.subarray(y * width, (y + 1) * width),
    );
  return { width, height, data: new Uint8Array(to.buffer) };
}

/** Halves one channel of video in place, keeping its stride. That and the plane's start are multiples of four. */
export function halvePlane(plane: Uint8Array, stride: number, width: number, height: number): void {
  const from = new Int32Array(plane.buffer, plane.byteOffset, (stride * height) / 4);
  const to = new Uint16Array(plane.buffer, plane.byteOffset, (stride * height) / 2);
  const [rowWords, words] = [stride >> 2, Math.ceil(width / 4)];
  for (let y = 0; y < height >> 1; y++) {
    const start = 2 * y * rowWords;
    for (let at = start; at < start + words; at++) {
      const upper = from[at] ?? 0;
      const lower = from[at + rowWords] ?? 0;
      const left = (upper & EVERY_OTHER) + (lower & EVERY_OTHER);
      const right = ((upper >> 8) & EVERY_OTHER) + ((lower >> 8) & EVERY_OTHER);
      const means = ((left + right + 0x20002) >> 2) & EVERY_OTHER;
      to[at] = means | (means >> 8);
    }
  }
}
