import { describe, expect, it } from 'vitest';
import { BLACK, type Rgb, WHITE } from '#app/model/color/rgb';
import type { Capture } from '#app/model/capture';
import { DARK, grey, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const SAND: Rgb = [233, 228, 216];
const MINT: Rgb = [170, 225, 200];
const app = (backdrop = SAND, ink = LIGHT) => new Phone(backdrop).time(ink).icons(ink).handle(DARK);
const canvas = (widthDp = 560, heightDp = 1060, color = MINT) => new Phone(color, { widthDp, heightDp });
const ON_SAND = { state: 'measured', icons: 'light', contrast: 1.26, verdict: 'fail' };

function expectCannotTell({ statusBar, navigationBar, notes }: Capture, why: RegExp) {
  for (const bar of [statusBar, navigationBar])
    expect(bar).toMatchObject({ state: 'no-icons', verdict: 'unknown', band: null });
  expect(notes).toEqual([expect.stringMatching(why)]);
}

describe('a framed picture', () => {
  it.each([
    ['a thin black bezel', {}],
    ["an old phone's deep forehead", { side: 20, forehead: 70 }],
    ['a white bezel', { bezel: grey(250), side: 20, forehead: 70 }],
    ['no bezel', { side: 0, forehead: 0 }],
  ])('is measured inside %s, under a caption', (_, bezel) => {
    const capture = canvas().words(DARK, 150, 400, 30).frame(app(), 80, 140, bezel).asFile();
    expect(capture).toMatchObject({
      screenRect: { x: 160, y: 280, width: 800, height: 1680 },
      statusBar: ON_SAND,
      navigationBar: { state: 'measured', mode: 'gesture' },
      notes: [],
    });
  });

  it("gives rectangles in the picture's pixels, and insets from the screen's edges", () => {
    const [alone, framed] = [app().asFile(), canvas().frame(app(), 80, 140).asFile()];
    expect(framed).toMatchObject({ width: 1120, height: 2120, insets: alone.insets });
    const rectsOf = (capture: Capture) =>
      [capture.statusBar, capture.navigationBar].flatMap(({ band, groups }) => [
        band!,
        ...groups.map(({ rect }) => rect),
      ]);
    expect(rectsOf(framed)).toEqual(
      rectsOf(alone).map((rect) => ({ ...rect, x: rect.x + 160, y: rect.y + 280 })),
    );
  });

  it('has black bars that join its bezel', () => {
    const screen = new Phone(SAND).fill([0, 0, 400, 24], BLACK).fill([0, 792, 400, 48], BLACK);
    const picture = canvas().frame(screen.time(LIGHT).icons(LIGHT).buttons(LIGHT), 80, 140, { forehead: 70 });
    expect(picture.asFile()).toMatchObject({
      statusBar: { contrast: 21 },
      navigationBar: { mode: 'buttons', contrast: 21 },
    });
  });

  it("is found under a window's title bar", () => {
    const window = canvas(400, 868, grey(215)).words(DARK, 150, 250, 9).paste(app(), 0, 28);
    expect(window.asFile()).toMatchObject({ screenRect: { x: 0, y: 56, height: 1680 }, statusBar: ON_SAND });
  });

  it("is found under a desktop's menu bar, which has a clock too", () => {
    const desktop = canvas(1600, 1000).words(DARK, 16, 200, 7).time(DARK, 1470).icons(DARK);
    expect(desktop.frame(app(), 900, 90).asFile()).toMatchObject({
      screenRect: { x: 1800 },
      statusBar: ON_SAND,
    });
  });

  it('says that the navigation bar was not checked when the phone runs off it', () => {
    expect(canvas(560, 700).frame(app(), 80, 240).asFile()).toMatchObject({
      screenRect: { y: 480, height: 920 },
      statusBar: ON_SAND,
      navigationBar: { state: 'no-icons', band: null },
      notes: [expect.stringMatching(/ends before the screen does/)],
    });
  });

  it('cannot tell of icons that have vanished inside a bezel', () => {
    const capture = canvas().frame(app(WHITE), 80, 140).asFile();
    expect(capture).toMatchObject({ screenRect: { x: 160 }, statusBar: { state: 'no-icons' } });
  });
});

describe('several screens', () => {
  const two = canvas(1000, 960)
    .frame(app(grey(40)), 50, 60)
    .frame(app(), 550, 60);

  it('are not judged by one of them', () => {
    expectCannotTell(two.asFile(), /several screens.*Crop it/);
  });

  it('are not read as one wide screen when they touch', () => {
    const row = canvas(1200, 840)
      .paste(app(grey(40)), 0, 0)
      .paste(app(), 400, 0)
      .paste(app(grey(40)), 800, 0);
    expectCannotTell(row.asFile(), /several screens/);
  });

  it('are measured once the user has chosen one', () => {
    const screen = { x: 1100, y: 120, width: 800, height: 1680 };
    expect(two.asFile({ corrections: { screen } })).toMatchObject({
      screenRect: screen,
      statusBar: ON_SAND,
      notes: [],
    });
  });

  it('take a chosen rectangle as far as it lies in the picture', () => {
    const screen = { x: 1099.6, y: 120, width: 5000, height: 1680 };
    expect(two.asFile({ corrections: { screen } }).screenRect).toEqual({ ...screen, x: 1100, width: 900 });
  });
});

it.each([8, -30])('cannot tell of a phone that is tilted by %i°', (degrees) => {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const within = (width: number, height: number) => (u: number, v: number) =>
    Math.abs((u - 0.5) * cos + (v - 0.5) * sin) < width &&
    Math.abs((v - 0.5) * cos - (u - 0.5) * sin) < height;
  const picture = new Phone(MINT, { scale: 1, widthDp: 600, heightDp: 600 })
    .draw(within(0.2, 0.4), [0, 0, 600, 600], { color: BLACK, alpha: 1 })
    .draw(within(0.185, 0.385), [0, 0, 600, 600], LIGHT);
  expectCannotTell(picture.asFile(), /tilted/);
});

describe('an ordinary screenshot', () => {
  it('is not framed by its dialog, with or without bars', () => {
    const dimmed = () => new Phone(grey(30)).fill([40, 150, 320, 560], WHITE).words(DARK, 60, 200, 170);
    expect(dimmed().asFile()).not.toHaveProperty('screenRect');
    expect(dimmed().time(LIGHT).icons(LIGHT).asFile()).not.toHaveProperty('screenRect');
  });

  it('is judged by its own bar when it shows a picture of a phone', () => {
    const capture = canvas().time(DARK).icons(DARK).frame(app(), 80, 140).asFile();
    expect(capture).not.toHaveProperty('screenRect');
    expect(capture.statusBar.verdict).toBe('pass');
  });

  it('is not framed by a list of times', () => {
    const list = new Phone(WHITE).fill([0, 0, 400, 56], grey(90));
    list.time(DARK, 350, 72).draw(SHAPES.disc, [16, 62, 32, 32], DARK).words(DARK, 64, 180, 67);
    expect(list.asFile()).not.toHaveProperty('screenRect');
  });
});
