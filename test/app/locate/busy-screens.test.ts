import { describe, expect, it } from 'vitest';
import { BLACK, type Rgb, WHITE } from '#app/model/color/rgb';
import { DARK, grey, type Ink, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const solid = (color: Rgb): Ink => ({ color, alpha: 1 });

function withDebugBanner(phone: Phone): Phone {
  const ribbon = (u: number, v: number) => Math.abs((1 - u + v) * 60 - 48.5) < 8.5;
  phone.draw(ribbon, [340, 0, 60, 60], { color: [183, 28, 28], alpha: 0.63 });
  for (let i = 0; i < 5; i++) phone.draw(SHAPES.ring, [362 + i * 5.5, 10 + i * 5.5, 5, 5], LIGHT);
  return phone;
}

function signalBars(phone: Phone, ink: Ink, x: number, base: number): Phone {
  for (let i = 0; i < 4; i++) phone.draw(SHAPES.block, [x + i * 5, base - 5 - i * 2.5, 3, 5 + i * 2.5], ink);
  return phone;
}

describe('a status bar', () => {
  it("is not measured by the letters of Flutter's banner", () => {
    const phone = signalBars(withDebugBanner(new Phone(BLACK)).time(LIGHT, 40, 22), LIGHT, 310, 28);
    phone.draw(SHAPES.block, [335, 16, 20, 12], LIGHT);
    expect(phone.asFile().statusBar.contrast).toBe(21);
  });

  it('is not made of that banner alone', () => {
    expect(withDebugBanner(new Phone(BLACK)).asFile().statusBar.state).toBe('no-icons');
  });

  it("is known by its signal bars when the app's title covers the clock", () => {
    const phone = signalBars(new Phone(grey(170)).time(LIGHT, 30, 25), LIGHT, 310, 31);
    for (let x = 16; x < 150; x += 15) phone.draw(SHAPES.zero, [x, 14, 13, 20], LIGHT);
    expect(phone.asFile().statusBar.groups.at(-1)).toMatchObject({ name: 'Right icons', contrast: 2.32 });
  });

  it('is known by icons alone that a camera hole pushes inward', () => {
    const phone = new Phone(grey(170), { widthDp: 400 }).draw(SHAPES.disc, [345, 6, 24, 24], solid(BLACK));
    [SHAPES.wedge, SHAPES.triangle, SHAPES.block].forEach((shape, i) =>
      phone.draw(shape, [275 + i * 18, 11, 13, 13], LIGHT),
    );
    expect(phone.asFile().statusBar).toMatchObject({ contrast: 2.32, verdict: 'fail' });
  });

  it("does not fail on the bolt in a battery's green", () => {
    const phone = new Phone(grey(40)).time(LIGHT).draw(SHAPES.wedge, [335, 6, 15, 13], LIGHT);
    phone.fill([358, 4, 26, 16], [90, 215, 70]).draw(SHAPES.wedge, [367, 7, 8, 10], LIGHT);
    expect(phone.asFile().statusBar.verdict).toBe('pass');
  });

  it('is measured over wallpaper, beside a punch hole in the corner', () => {
    const wallpaper = (x: number, y: number) =>
      grey(175 + Math.round(12 * Math.sin(x / 5) * Math.cos(y / 4)));
    const phone = new Phone(wallpaper).draw(SHAPES.disc, [16, 10, 24, 24], solid(BLACK));
    const { statusBar } = phone.time(LIGHT, 60, 22).icons(LIGHT, 22).asFile();
    expect(statusBar).toMatchObject({ icons: 'light', verdict: 'fail' });
    expect(statusBar.groups).toHaveLength(2);
  });
});

describe('three buttons', () => {
  const bothWays = (phone: Phone) => [phone.asFile(), phone.asDevice({ mode: 'buttons' })];

  it("are found where the app's text runs through them", () => {
    const phone = new Phone(grey(160)).words(solid(grey(215)), 20, 380, 806).stockButtons(LIGHT);
    for (const { navigationBar } of bothWays(phone)) {
      expect(navigationBar).toMatchObject({ mode: 'buttons', icons: 'light', verdict: 'fail' });
      expect(navigationBar.groups).toHaveLength(3);
    }
  });

  it.each([
    ['Left button', 60],
    ['Home button', 160],
    ['Right button', 260],
  ])('do not pass on two when the %s is lost in its backdrop', (name, x) => {
    const phone = new Phone(grey(20)).fill([x, 760, 80, 80], WHITE).stockButtons(LIGHT);
    for (const { navigationBar } of bothWays(phone)) {
      expect(navigationBar).toMatchObject({ contrast: 1, verdict: 'fail', owner: 'app' });
      expect(navigationBar.groups.filter(({ contrast }) => contrast < 3)).toMatchObject([{ name }]);
    }
  });

  it('do not pass on one, on a device', () => {
    const phone = new Phone(WHITE).fill([160, 760, 80, 80], BLACK).stockButtons(LIGHT);
    expect(phone.asDevice({ mode: 'buttons' }).navigationBar.verdict).toBe('fail');
  });

  it("are found among a taskbar's apps in a file, and are the system's", () => {
    const tablet = new Phone(grey(250), { scale: 1.5, widthDp: 1280, heightDp: 800 });
    for (const x of [500, 570, 640]) tablet.draw(SHAPES.disc, [x, 756, 40, 40], solid([0, 120, 255]));
    expect(tablet.stockButtons(DARK, 900, 70).asFile()).toMatchObject({
      display: { taskbar: true },
      navigationBar: { mode: 'buttons', owner: 'system', verdict: 'pass' },
    });
  });

  it("are not three of the app's icons with no arrow among them", () => {
    const phone = new Phone(WHITE).words(DARK, 20, 380, 828);
    [SHAPES.block, SHAPES.disc, SHAPES.disc].forEach((shape, i) =>
      phone.draw(shape, [92 + i * 100, 806, 16, 16], DARK),
    );
    expect(phone.asFile().navigationBar.state).toBe('absent');
  });
});

describe('a handle', () => {
  it('is found when one end is lost in a card of its own shade', () => {
    const phone = new Phone(grey(30)).fill([230, 780, 170, 60], WHITE).handle(LIGHT);
    expect(phone.asFile().navigationBar).toMatchObject({ mode: 'gesture', contrast: 1 });
  });

  it('is found when it differs from a vivid backdrop only in hue', () => {
    const { navigationBar } = new Phone([131, 0, 231]).handle(solid(grey(66))).asFile();
    expect(navigationBar).toMatchObject({ mode: 'gesture', icons: 'dark', verdict: 'fail' });
  });

  it('is not a line that runs on to one side', () => {
    expect(new Phone(grey(30)).fill([146, 826, 254, 4], WHITE).asFile().navigationBar.state).toBe('absent');
  });
});
