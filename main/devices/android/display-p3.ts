import { opaque } from '#app/model/pixels';
import { wordsOf } from './pixel-formats';

const STEPS = 16_383;
let tables: { toLinear: Float32Array; toEncoded: Uint8Array } | undefined;

/** Both spaces use sRGB's transfer curve. */
function buildTables() {
  const decode = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const encode = (value: number) => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);
  return {
    toLinear: Float32Array.from({ length: 256 }, (_, byte) => decode(byte / 255) * STEPS),
    toEncoded: Uint8Array.from({ length: STEPS + 1 }, (_, step) => Math.round(encode(step / STEPS) * 255)),
  };
}

/** Converts RGBA pixels in place, clipping the colours that sRGB lacks. */
export function displayP3ToSrgb(rgba: Uint8Array): void {
  const { toLinear, toEncoded } = (tables ??= buildTables());
  const encode = (linear: number) => (linear <= 0 ? 0 : (toEncoded[(linear + 0.5) | 0] ?? 255));
  const words = wordsOf(rgba);
  // Screens are mostly runs of one colour.
  let [previous, converted] = [-1, 0];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    if (word !== previous) {
      const red = toLinear[word & 0xff] ?? 0;
      const green = toLinear[(word >> 8) & 0xff] ?? 0;
      const blue = toLinear[(word >> 16) & 0xff] ?? 0;
      previous = word;
      converted = opaque(
        encode(1.22494 * red - 0.22494 * green),
        encode(1.042057 * green - 0.042057 * red),
        encode(1.098274 * blue - 0.019638 * red - 0.078636 * green),
      );
    }
    words[index] = converted;
  }
}
