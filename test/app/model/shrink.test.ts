import fc from 'fast-check';
import { expect, it } from 'vitest';
import { halvePlane, shrink, shrinkFactor } from '#app/model/shrink';

const side = fc.integer({ min: 1, max: 40 });
const pictures = fc.tuple(side, side, fc.integer({ min: 0, max: 3 })).chain(([width, height, offset]) => {
  const length = width * height * 4 + offset;
  return fc
    .oneof(
      fc.uint8Array({ minLength: length, maxLength: length }),
      fc.constant(new Uint8Array(length).fill(255)),
    )
    .map((bytes) => ({ width, height, data: bytes.subarray(offset) }));
});

it('gives each channel the rounded mean of its square', () => {
  fc.assert(
    fc.property(pictures, fc.integer({ min: 1, max: 40 }), (pixels, times) => {
      const factor = shrinkFactor(pixels, 1 / times);
      const { width, height, data } = shrink(pixels, factor);
      const means = Array.from({ length: width * height * 4 }, (_, at) => {
        const [left, top] = [((at >> 2) % width) * factor, Math.floor((at >> 2) / width) * factor];
        let sum = 0;
        for (let y = top; y < top + factor; y++)
          for (let x = left; x < left + factor; x++)
            sum += pixels.data[(y * pixels.width + x) * 4 + (at & 3)];
        return Math.round(sum / factor ** 2);
      });
      expect(means.length).toBeGreaterThan(0);
      expect([...data]).toEqual(means);
    }),
    { numRuns: 60 },
  );
});

it('halves a plane of video in place', () => {
  const planes = fc.tuple(side, side).chain(([width, height]) => {
    const stride = Math.ceil(width / 4) * 4 + 4;
    const bytes = fc.uint8Array({ minLength: stride * height, maxLength: stride * height });
    return bytes.map((before) => ({ before, stride, width, height }));
  });
  fc.assert(
    fc.property(planes, ({ before, stride, width, height }) => {
      const after = before.slice();
      halvePlane(after, stride, width, height);
      const wrong = after.filter((value, at) => {
        const square = [0, 1, stride, stride + 1].map((offset) => before[2 * at + offset]);
        const isInside = at % stride < width >> 1 && at < (height >> 1) * stride;
        return isInside && value !== Math.round(square.reduce((a, b) => a + b) / 4);
      });
      expect(wrong).toHaveLength(0);
    }),
    { numRuns: 60 },
  );
});

it.each([
  [Infinity, 1],
  [1, 1],
  [0.51, 1],
  [0.5, 2],
  [0.23, 4],
  [0.001, 16],
])('shown at %d, shrinks by %d', (scale, factor) => {
  expect(shrinkFactor({ width: 1080, height: 2400 }, scale)).toBe(factor);
});
