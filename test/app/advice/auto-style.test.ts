import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_PREFERENCES } from '#app/contract/preferences';
import { inspect } from '#app/inspect';
import { AutoStyler } from '#app/advice/auto-style';
import { demoFrame } from '#test/support/demo-pictures';

const FRAME_MS = 100;
const [PALE, DARK] = [
  { light: 1.1, dark: 5.5 },
  { light: 15, dark: 1.2 },
];

/** The shades pushed, with when, over frames whose status bar predicts those ratios. */
function pushes(predictions: { light: number; dark: number }[]): [atMs: number, shade: string][] {
  const styler = new AutoStyler();
  return predictions.flatMap((predicted, index) => {
    const capture = { statusBar: { owner: 'app', predicted }, navigationBar: { owner: 'system' } };
    const style = styler.observe(null, capture, DEFAULT_PREFERENCES.autoStyles, index * FRAME_MS);
    return style ? [[index * FRAME_MS, style.statusIcons]] : [];
  });
}
const frames = (count: number, ratios) => Array(count).fill(ratios);
const shades = (predictions) => pushes(predictions).map(([, shade]) => shade);

it('pushes once for each lasting change of backdrop', () => {
  expect(shades([...frames(20, PALE), ...frames(20, DARK), ...frames(20, PALE)])).toEqual([
    'dark',
    'light',
    'dark',
  ]);
});

it('sits out a transition, and a backdrop that hovers at the crossover', () => {
  expect(shades([...frames(20, PALE), ...frames(3, DARK), ...frames(20, PALE)])).toEqual(['dark']);
  expect(
    shades([...frames(20, { light: 3.3, dark: 3.5 }), ...frames(20, { light: 3.6, dark: 3.3 })]),
  ).toEqual(['dark']);
});

it('never switches twice within a second, whatever the screen does', () => {
  const stretch = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(PALE, DARK));
  fc.assert(
    fc.property(fc.array(stretch), (stretches) => {
      const times = pushes(stretches.flatMap(([count, ratios]) => frames(count, ratios))).map(
        ([atMs]) => atMs,
      );
      times.slice(1).forEach((atMs, index) => expect(atMs - times[index]).toBeGreaterThanOrEqual(1000));
    }),
  );
});

it("is not fooled by its own scrim, and sends only the deciding bar's fields", async () => {
  const scrim = { color: '#000000', alpha: 0.9 };
  const styles = {
    light: { statusIcons: 'light', statusScrim: scrim },
    dark: { statusIcons: 'dark', navigationIcons: 'dark' },
  };
  const { pixels, screen } = await demoFrame({ navigation: 'gesture', style: styles.light });
  const capture = inspect('', pixels, screen, { minContrast: 3 });
  const styler = new AutoStyler();
  expect([0, 1000].map((atMs) => styler.observe(pixels, capture, styles, atMs))).toEqual([
    null,
    { statusIcons: 'dark' },
  ]);
});
