import fc from 'fast-check';
import { expect, it } from 'vitest';
import { probeOf, provisionalRatio } from '#app/measure/provisional';
import { cropBands } from '#app/model/bands';
import { LIGHT, Phone } from '#test/support/drawn-phone';

const drawn = (level: number) => new Phone([level, level, level]).statusBar(LIGHT);

it('follows the measured ratio as the backdrop changes under glyphs that it has learnt', () => {
  const learnt = drawn(20);
  const probe = probeOf(
    learnt.asDevice(),
    'statusBar',
    cropBands(learnt.asDevice(), learnt.pixels).statusBar,
  );
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 255 }), (level) => {
      const phone = drawn(level);
      const { data, width } = phone.pixels;
      const ratio = provisionalRatio(probe, ({ x, y }) => [
        ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
      ]);
      expect(ratio / (phone.asDevice().statusBar.contrast ?? 1)).toBeCloseTo(1, 1);
    }),
    { numRuns: 15 },
  );
});

it('learns nothing from glyphs that barely show', () => {
  const phone = drawn(235);
  expect(
    probeOf(phone.asDevice(), 'statusBar', cropBands(phone.asDevice(), phone.pixels).statusBar),
  ).toBeNull();
});
