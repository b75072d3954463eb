import type { Rect, Size } from './geometry';

/** 8-bit sRGB with straight alpha: four bytes a pixel, rows without padding. */
export interface Pixels extends Size {
  readonly data: Uint8Array;
}

/** A word for each pixel. It is a copy only where the bytes do not start on a multiple of four. */
export function pixelWords({ data }: Pick<Pixels, 'data'>): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** One pixel as such a word. */
export const opaque = (red: number, green: number, blue: number): number =>
  (0xff << 24) | (blue << 16) | (green << 8) | red;

/** Copies a whole-pixel rectangle that lies inside the picture, into `spare` if that is the right size. */
export function crop(pixels: Pixels, { x, y, width, height }: Rect, spare?: Uint8Array): Pixels {
  const data = spare?.length === width * height * 4 ? spare : new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * pixels.width + x) * 4;
    data.set(pixels.data.subarray(start, start + width * 4), row * width * 4);
  }
  return { width, height, data };
}
