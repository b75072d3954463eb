import { clamp } from '#app/model/geometry';
import { opaque } from '#app/model/pixels';

export interface PixelFormat {
  readonly bytesPerPixel: number;
  /** May work in place. */
  toRgba(bytes: Uint8Array): Uint8Array;
}

const OPAQUE = 0xff000000;

export const wordsOf = (bytes: Uint8Array) =>
  new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

const widen = (value: number, max: number) => Math.round(((value & max) * 255) / max);

function fourBytes(convert: (word: number) => number): PixelFormat {
  return {
    bytesPerPixel: 4,
    toRgba(bytes) {
      const words = wordsOf(bytes);
      for (let index = 0; index < words.length; index++) words[index] = convert(words[index] ?? 0);
      return bytes;
    },
  };
}

function otherSize(bytesPerPixel: number, read: (view: DataView, offset: number) => number): PixelFormat {
  return {
    bytesPerPixel,
    toRgba(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const words = new Uint32Array(bytes.length / bytesPerPixel);
      for (let index = 0; index < words.length; index++) words[index] = read(view, index * bytesPerPixel);
      return new Uint8Array(words.buffer);
    },
  };
}

/** A half-precision float from 0 to 1 as a byte. What lies outside that range is clipped. */
function halfToByte(half: number): number {
  if (half & 0x8000) return 0;
  const [exponent, fraction] = [half >> 10, (half & 0x3ff) / 1024];
  const value = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return Math.round(clamp(value, 0, 1) * 255);
}

const RGBA_8888: PixelFormat = { bytesPerPixel: 4, toRgba: (bytes) => bytes };
const RGBX_8888 = fourBytes((word) => word | OPAQUE);
const BGRA_8888 = fourBytes((word) => opaque((word >> 16) & 0xff, (word >> 8) & 0xff, word & 0xff));
const RGBA_1010102 = fourBytes((word) =>
  opaque(widen(word, 1023), widen(word >> 10, 1023), widen(word >> 20, 1023)),
);
const RGB_888 = otherSize(3, (view, at) =>
  opaque(view.getUint8(at), view.getUint8(at + 1), view.getUint8(at + 2)),
);
const RGB_565 = otherSize(2, (view, at) => {
  const word = view.getUint16(at, true);
  return opaque(widen(word >> 11, 31), widen(word >> 5, 63), widen(word, 31));
});
const RGBA_F16 = otherSize(8, (view, at) => {
  const channel = (index: number) => halfToByte(view.getUint16(at + index * 2, true));
  return opaque(channel(0), channel(1), channel(2));
});

/** By the numbers of `android.graphics.PixelFormat`. */
export const PIXEL_FORMATS: ReadonlyMap<number, PixelFormat> = new Map([
  [1, RGBA_8888],
  [2, RGBX_8888],
  [3, RGB_888],
  [4, RGB_565],
  [5, BGRA_8888],
  [0x16, RGBA_F16],
  [0x2b, RGBA_1010102],
]);
