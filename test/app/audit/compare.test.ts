import { expect, it } from 'vitest';
import { changesBetween } from '#app/audit/changes';
import { compareCaptures } from '#app/audit/compare';
import { demoCapture, type DemoLook } from '#test/support/demo-pictures';

const DARK_ICONS = { statusIcons: 'dark' } as const;

it.each<[string, DemoLook, DemoLook, string[]]>([
  ['icons that stay light in both themes', {}, { theme: 'dark' }, ['style-ignores-theme']],
  ['icons that follow the theme', { scene: 'Saved' }, { scene: 'Saved', theme: 'dark' }, []],
  ['one bad screen twice', {}, {}, []],
  ['a shade that flips with rotation', { style: DARK_ICONS }, { rotation: '90' }, ['style-lost']],
  ['a shade that survives rotation', { scene: 'Saved' }, { scene: 'Saved', rotation: '90' }, []],
  [
    'a shade that flips with the backdrop too',
    { scene: 'Saved' },
    { scene: 'Saved', rotation: '90', theme: 'dark' },
    [],
  ],
  ['a shade that flips with nothing changed', { style: DARK_ICONS }, {}, ['style-lost']],
])('judges %s, in either order', async (_, first, second, expected) => {
  const [a, b] = [await demoCapture('a', first), await demoCapture('b', second)];
  for (const { findings } of [compareCaptures(a, b), compareCaptures(b, a)])
    expect(findings.map(({ rule }) => rule)).toEqual(expected);
});

it("trusts a device, but not a file's path, that the theme is the same", async () => {
  const [a, b] = [await demoCapture('a'), { ...(await demoCapture('b', { theme: 'dark' })), theme: 'light' }];
  expect(compareCaptures(a, b).findings).toEqual([]);
  expect(compareCaptures({ ...a, device: null }, { ...b, device: null }).findings).toHaveLength(1);
});

it('lists only the facts that differ', async () => {
  const [a, b] = [await demoCapture('a'), await demoCapture('b', { navigation: 'gesture' })];
  expect(changesBetween(a, a)).toEqual([]);
  expect(changesBetween(a, b)).toContainEqual({
    label: 'navigationBars',
    first: 'bottom 96 px',
    second: 'bottom 48 px',
  });
});
