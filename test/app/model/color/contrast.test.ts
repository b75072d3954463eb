import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrastRatio, cutRatio, formatRatio, relativeLuminance } from '#app/model/color/contrast';
import { BLACK, blend, parseHex, toHex, WHITE } from '#app/model/color/rgb';

const channel = fc.integer({ min: 0, max: 255 });
const color = fc.tuple(channel, channel, channel);

describe('contrast', () => {
  it.each([
    ['#000000', '#ffffff', 21],
    ['#666666', '#ffffff', 5.74],
    ['#767676', '#ffffff', 4.54],
    ['#ff0000', '#ffffff', 3.99],
    ['#ff0000', '#000000', 5.25],
  ])('of %s and %s is %d', (a, b, ratio) => {
    expect(cutRatio(contrastRatio(parseHex(a), parseHex(b)))).toBe(ratio);
  });

  it('is symmetric and between 1 and 21', () => {
    fc.assert(
      fc.property(color, color, (a, b) => {
        expect(contrastRatio(a, b)).toBe(contrastRatio(b, a));
        expect(contrastRatio(a, b)).toBeGreaterThanOrEqual(1);
        expect(cutRatio(contrastRatio(a, b))).toBeLessThanOrEqual(21);
      }),
    );
  });

  it('is never shown rounded up', () => {
    expect([2.999, 4.499, 3, 21].map(formatRatio)).toEqual(['2.9:1', '4.4:1', '3.0:1', '21.0:1']);
    fc.assert(
      fc.property(color, color, (a, b) => {
        const shortfall = contrastRatio(a, b) - parseFloat(formatRatio(contrastRatio(a, b)));
        return shortfall > -1e-9 && shortfall < 0.1;
      }),
    );
  });
});

describe('colours', () => {
  it('survive a trip through hex', () => {
    fc.assert(fc.property(color, (rgb) => void expect(parseHex(toHex(rgb))).toEqual(rgb)));
  });

  it('grow lighter under white and darker under black', () => {
    fc.assert(
      fc.property(color, fc.double({ min: 0, max: 1, noNaN: true }), (rgb, alpha) => {
        expect(relativeLuminance(blend(rgb, WHITE, alpha))).toBeGreaterThanOrEqual(relativeLuminance(rgb));
        expect(relativeLuminance(blend(rgb, BLACK, alpha))).toBeLessThanOrEqual(relativeLuminance(rgb));
      }),
    );
  });
});
