import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareVariants } from '#app/audit/compare';
import { pairAcross, uniqueName } from '#app/audit/pairing';
import { labelOf, themeFromName } from '#app/evidence/file-name';
import { identify } from '#app/evidence/identity';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { GOOD } from '#test/support/sample-report';

const named = (name: string) => ({
  ...GOOD.capture,
  name,
  theme: themeFromName(name),
  ...identify({ ...UNKNOWN_SCREEN, name }, null),
});
const pairs = (names: string[]) => compareVariants(names.map(named)).map(({ captures }) => captures);

it.each([
  ['home-light.png', 'home_dark.PNG'],
  ['shots/light/home.png', 'shots\\dark\\Home.jpg'],
  ['light/home-light.png', 'dark/home-dark.png'],
  ['favs.png', 'favs_dark.png'],
  ['HomeLight.png', 'HomeDark.png'],
  ['home.day.webp', 'home.night.webp'],
  ['light/day-view.png', 'dark/day-view.png'],
  ['app · light · 90°', 'app · dark · 90°'],
  ['caf\u00e9-light.png', 'cafe\u0301-dark.png'],
])('pairs %s with %s, light first', (light, dark) => {
  expect(pairs([dark, 'other-dark.png', light])).toEqual([[light, dark]]);
});

it('does not read a theme into other words, or pair what differs in more than theme', () => {
  expect(['highlight.png', 'darkroom.png', 'constructor.png', 'AutoDark-1.png'].map(themeFromName)).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(pairs(['app · light · 0°', 'app · dark · 90°'])).toEqual([]);
});

it('pairs each rotation with the upright one', () => {
  expect(pairs(['a · 90°', 'a · 0°', 'a · 270°'])).toEqual([
    ['a · 0°', 'a · 90°'],
    ['a · 0°', 'a · 270°'],
  ]);
});

it.each([
  ['shots/Order Details-dark.png', 'Order Details'],
  ['home/dark.png', 'home'],
  ['HomeLight.png', 'Home'],
  ['buttons.png', 'buttons'],
])('calls %s "%s"', (name, label) => expect(labelOf(name)).toBe(label));

it('gives every variant of a name one screen, and a label', () => {
  const word = fc.stringMatching(/^[a-z]{2,8}[0-9]$/);
  fc.assert(
    fc.property(
      word,
      fc.constantFrom('-', '_', ' ', '.'),
      fc.string({ unit: 'binary' }),
      (stem, gap, any) => {
        const names = ['', `${gap}dark`, `${gap}light${gap}landscape`].map(
          (ending) => `${stem}${ending}.png`,
        );
        expect(new Set(names.map((name) => named(name).screenId))).toEqual(new Set([stem]));
        expect(labelOf(`x${any}`)).not.toBe('');
      },
    ),
  );
});

it('pairs across folders by the same name before a similar one', () => {
  expect(
    pairAcross(['a-light.png', 'a-dark.png', 'b-light.png'], ['a-dark.png', 'b_dark.JPG', 'a-light.png']),
  ).toEqual([
    [0, 2],
    [1, 0],
    [2, 1],
  ]);
});

it('never uses a file twice, whatever the names', () => {
  const name = fc
    .array(fc.oneof(fc.constantFrom('light', 'dark', '-', '/', '.png', '90°'), fc.string({ maxLength: 2 })))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(name), fc.array(name), (first, second) => {
      const found = pairAcross(first, second);
      for (const side of [0, 1]) expect(new Set(found.map((pair) => pair[side])).size).toBe(found.length);
      expect(first).not.toContain(uniqueName(second[0] ?? '', new Set(first)));
    }),
  );
});
