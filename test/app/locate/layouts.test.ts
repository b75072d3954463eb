import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrastRatio } from '#app/model/color/contrast';
import { BLACK, blend, type Rgb, WHITE } from '#app/model/color/rgb';
import { DARK, grey, type Ink, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const battery = (phone: Phone, ink: Ink, fromRight: number, level: number, size = 1) =>
  phone.draw(
    SHAPES.zero,
    [phone.widthDp - fromRight - 8 * size, level - 6.5 * size, 8 * size, 13 * size],
    ink,
  );

const LAYOUTS: [string, object, (phone: Phone, ink: Ink) => Phone][] = [
  ['a clock alone at the left', {}, (phone, ink) => phone.time(ink)],
  ['a clock alone at the right', {}, (phone, ink) => phone.time(ink, 350)],
  ['a centred clock and a battery', {}, (phone, ink) => battery(phone.time(ink, 183), ink, 12, 12)],
  ['an outlined battery beside a cutout', {}, (phone, ink) => battery(phone.time(ink, 24, 25), ink, 24, 25)],
  ['a tall bar cropped to 16:9', { heightDp: 711 }, (phone, ink) => phone.time(ink, 24, 25).icons(ink, 25)],
  [
    'a tall bar in landscape',
    { widthDp: 800, heightDp: 360 },
    (phone, ink) => phone.time(ink, 50, 19).icons(ink, 19),
  ],
  [
    "a large tablet's small glyphs",
    { widthDp: 1366, heightDp: 1024, scale: 1.5 },
    (phone, ink) => battery(phone.time(ink, 16, 12, 0.8), ink, 16, 12, 0.62),
  ],
];

describe('a status bar in a file', () => {
  const look = fc.constantFrom<[Rgb, Ink]>(
    [[63, 81, 181], LIGHT],
    [grey(250), DARK],
    [[233, 228, 216], LIGHT],
    [grey(33), DARK],
  );

  it.each(LAYOUTS)('is measured with %s', (_, size, draw) => {
    fc.assert(
      fc.property(look, fc.constantFrom(1.5, 2, 2.625), ([backdrop, ink], scale) => {
        const { statusBar } = draw(new Phone(backdrop, { scale, ...size }), ink).asFile();
        const truth = contrastRatio(blend(backdrop, ink.color, ink.alpha), backdrop);
        expect(statusBar.icons).toBe(ink === LIGHT ? 'light' : 'dark');
        expect(statusBar.contrast! / truth).toBeCloseTo(1, 1);
      }),
      { numRuns: 8 },
    );
  });

  it('includes icons that a corner camera pushes inward', () => {
    const phone = battery(new Phone(grey(40)).time(LIGHT, 16, 20), LIGHT, 102, 20);
    expect(phone.asFile().statusBar.groups.map(({ name }) => name)).toEqual(['Left icons', 'Right icons']);
  });
});

describe("the app's own content", () => {
  /** Two-letter words, which stand as far apart as icons do. */
  const write = (phone: Phone, ink: Ink, level: number, ...starts: number[]) => {
    for (const x of starts.flatMap((start) => [start, start + 8]))
      phone.draw(SHAPES.ring, [x, level - 5.5, 7, 11], ink);
    return phone;
  };

  it('is no status bar when it is a row of short words', () => {
    const phone = write(new Phone(grey(170)), LIGHT, 12, 16, 330, 350, 370);
    expect(phone.asFile().statusBar.state).toBe('absent');
  });

  it('seldom fails when it is a field of specks', () => {
    const speck = fc.tuple(
      fc.integer({ min: 0, max: 385 }),
      fc.integer({ min: 1, max: 45 }),
      fc.integer({ min: 2, max: 12 }),
      fc.integer({ min: 2, max: 8 }),
      fc.integer({ min: 40, max: 80 }),
    );
    const fields = fc.sample(fc.noBias(fc.array(speck, { minLength: 120, maxLength: 200 })), 40);
    const failed = fields.filter((specks) => {
      const phone = new Phone(grey(150));
      for (const [x, y, width, height, percent] of specks)
        phone.draw(SHAPES.disc, [x, y, width, height], { color: WHITE, alpha: percent / 100 });
      return phone.asFile().statusBar.verdict === 'fail';
    });
    expect(failed.length / fields.length).toBeLessThan(0.1);
  });

  it('does not stand in for icons that have vanished on a device', () => {
    const text = { color: BLACK, alpha: 0.87 };
    const phone = write(new Phone(WHITE), text, 12, 16, 34).draw(SHAPES.block, [362, 6, 22, 12], text);
    const requestedIcons = { statusBar: 'light', navigationBar: null } as const;
    const { statusBar } = phone.asDevice({
      app: { id: 'app', targetSdk: 35, requestedIcons, secure: false },
    });
    expect(statusBar).toMatchObject({ state: 'no-icons', verdict: 'fail' });
  });
});

describe('buttons in a file', () => {
  const discs = (phone: Phone, ...middles: number[]) =>
    middles.reduce((drawn, x) => drawn.draw(SHAPES.disc, [x - 8, 808, 16, 16], LIGHT), phone);

  it('may have another in each corner', () => {
    const { navigationBar } = discs(new Phone(BLACK).buttons(LIGHT), 24, 376).asFile();
    expect(navigationBar).toMatchObject({ mode: 'buttons', contrast: 21 });
    expect(navigationBar.groups).toHaveLength(3);
  });

  it('are not five tabs', () => {
    expect(discs(new Phone(BLACK), 40, 120, 200, 280, 360).asFile().navigationBar.state).toBe('absent');
  });

  it('may have a flat arrow that closes the keyboard', () => {
    const phone = discs(new Phone(BLACK), 100, 200).draw(SHAPES.wedge, [292, 812, 15, 8], LIGHT);
    expect(phone.asFile().navigationBar.mode).toBe('buttons');
  });
});
