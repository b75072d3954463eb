import { expect, it } from 'vitest';
import { failingStretches, unreadStretches, worstTime } from '#app/measure/stretches';

/** One status-bar ratio for each tenth of a second. A dash is no reading. */
function sampled(ratios: string) {
  const timeline = Array.from(ratios, (ratio, index) => ({
    at: index / 10,
    statusBar: ratio === '-' ? null : Number(ratio),
    navigationBar: null,
  }));
  return { timeline, duration: ratios.length / 10 };
}

it.each([
  ['half a second', '99222129', [[0.2, 0.7, 1]]],
  ['less', '9922129', []],
  ['a stretch with a short pause', '9222-92229', [[0.1, 0.9, 2]]],
  ['two flickers', '922992299', []],
  ['a stretch that runs to the end', '9922222', [[0.2, 0.7, 2]]],
  ['the whole of a very short recording', '22', [[0, 0.2, 2]]],
])('judges %s', (_, ratios, expected) => {
  const found = failingStretches(sampled(ratios), 3);
  expect(found.map(({ from, to, contrast }) => [from, to, contrast])).toEqual(expected);
});

it('takes the worst frame from a stretch, never from a cross-fade', () => {
  expect(worstTime(sampled('9199992222299'), 3)).toBe(0.6);
  expect(worstTime(sampled('99319999555559'), 3)).toBe(0.8);
});

it('says where a bar went unread only if it shows at all', () => {
  expect(unreadStretches(sampled('9------9'), 'statusBar')).toEqual([{ from: 0.1, to: 0.7 }]);
  expect(unreadStretches(sampled('--------'), 'statusBar')).toEqual([]);
});
