import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasSameTitle, hasScrolled, likenessOf, looksAlike } from '#app/locate/likeness';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { appScreen } from '#test/support/stand-in-phone/app-screens';
import { initialState, viewOf } from '#test/support/stand-in-phone/state';

const SCREEN = { ...UNKNOWN_SCREEN, display: { ...UNKNOWN_SCREEN.display, scale: 1 } };

async function likeness(id: number, look = {}, nightMode = 'no') {
  const view = viewOf({ ...initialState(), panel: { width: 360, height: 800 }, densityDpi: 160, nightMode });
  return likenessOf(await appScreen(id, look)(view), SCREEN);
}

it('tells a scroll from another screen', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(1000), fc.integer({ min: 5, max: 350 }), async (id, scrolledPx) => {
      const [start, scrolled, other] = [
        await likeness(id),
        await likeness(id, { scrolledPx }),
        await likeness(id + 1),
      ];
      expect([
        hasScrolled(start, scrolled),
        hasScrolled(start, start),
        hasScrolled(start, other),
        looksAlike(start, other),
      ]).toEqual([true, false, false, false]);
    }),
    { numRuns: 15 },
  ));

it('knows a screen whatever its icons, and by its title in the other theme', async () => {
  const light = await likeness(1);
  expect(looksAlike(light, await likeness(1, { statusIcons: '#ffffff' }))).toBe(true);
  expect([
    hasSameTitle(light, await likeness(1, {}, 'yes')),
    hasSameTitle(light, await likeness(2, {}, 'yes')),
  ]).toEqual([true, false]);
});
