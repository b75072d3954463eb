import { describe, expect, it } from 'vitest';
import { DEVICE_MODELS } from '#app/locate/models';
import { BLACK, WHITE } from '#app/model/color/rgb';
import { UserError } from '#app/model/errors';
import { NO_EDGES } from '#app/model/geometry';
import { DARK, grey, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

describe('in a file', () => {
  it('finds both bands, the platform and the scale', () => {
    const phone = new Phone(grey(90)).fill([0, 0, 400, 24], grey(40)).fill([0, 792, 400, 48], BLACK);
    expect(phone.statusBar(LIGHT).buttons(LIGHT).asFile()).toMatchObject({
      platform: 'android',
      display: { scale: 2 },
      insets: { source: 'image', statusBars: { top: 48 }, navigationBars: { bottom: 96 } },
      navigationBar: { mode: 'buttons', band: { x: 0, y: 1584, width: 800, height: 96 } },
    });
  });

  it('finds buttons at the side of a landscape screen', () => {
    const capture = new Phone(BLACK, { widthDp: 840, heightDp: 400 }).buttons(LIGHT, 'right').asFile();
    expect(capture.insets.navigationBars).toEqual({ ...NO_EDGES, right: 96 });
    expect(capture.navigationBar.groups.map(({ name }) => name)).toEqual([
      'Top button',
      'Home button',
      'Bottom button',
    ]);
  });

  it('knows an iPhone by its size', () => {
    const phone = new Phone(WHITE, { scale: 3, widthDp: 375, heightDp: 812 });
    expect(phone.statusBar({ color: BLACK, alpha: 1 }, 23).asFile()).toMatchObject({
      platform: 'ios',
      insets: { source: 'model', statusBars: { top: 132 }, navigationBars: { bottom: 102 } },
      statusBar: { contrast: 21 },
    });
  });

  it('takes neither a toolbar, tabs nor page dots for a bar', () => {
    const phone = new Phone(grey(150)).draw(SHAPES.lines, [16, 22, 18, 12], LIGHT);
    for (let i = 0; i < 8; i++) phone.draw(SHAPES.zero, [72 + i * 12, 20, 10, 16], LIGHT);
    for (const x of [318, 366]) phone.draw(SHAPES.disc, [x, 18, 20, 20], LIGHT);
    for (const x of [57, 190, 323]) phone.draw(SHAPES.disc, [x, 806, 20, 20], LIGHT);
    const dots = new Phone(grey(150));
    for (const x of [180, 196, 212]) dots.draw(SHAPES.disc, [x, 810, 8, 8], LIGHT);
    for (const capture of [phone.asFile(), dots.asFile()]) {
      expect(capture).toMatchObject({
        statusBar: { state: 'absent' },
        navigationBar: { state: 'absent' },
        findings: [],
      });
    }
  });
});

describe('on a device', () => {
  const phone = new Phone(WHITE).statusBar(DARK).handle(DARK);

  it('takes a hidden or zero bar as absent', () => {
    expect(phone.asDevice({ display: { hidden: ['statusBars'] } }).statusBar.state).toBe('absent');
    const insets = { source: 'device', statusBars: NO_EDGES, navigationBars: NO_EDGES } as const;
    expect(phone.asDevice({ insets })).toMatchObject({
      statusBar: { state: 'absent' },
      navigationBar: { state: 'absent' },
    });
  });

  it('looks in the pixels for a bar that the insets leave out', () => {
    const capture = phone.asDevice({ insets: { source: 'device' } });
    expect(capture).toMatchObject({ statusBar: { contrast: 5.74 }, navigationBar: { contrast: 5.74 } });
  });

  it("finds a taskbar's buttons at its end", () => {
    const tablet = new Phone(grey(30), { scale: 1.5, widthDp: 1280, heightDp: 800 });
    for (const x of [560, 620, 680])
      tablet.draw(SHAPES.disc, [x, 756, 40, 40], { color: [0, 120, 255], alpha: 1 });
    for (const x of [1100, 1160, 1220]) tablet.draw(SHAPES.disc, [x, 768, 16, 16], LIGHT);
    const { navigationBar } = tablet.asDevice({ mode: 'buttons', display: { taskbar: true } });
    expect(navigationBar).toMatchObject({ owner: 'system', verdict: 'pass' });
    expect(navigationBar.groups.map(({ rect }) => rect.x >= 1645)).toEqual([true, true, true]);
  });

  it("reads buttons that the app's text crowds", () => {
    const crowded = new Phone(grey(30)).statusBar(LIGHT).buttons(LIGHT);
    for (let x = 20; x < 380; x += 9) crowded.draw(SHAPES.zero, [x, 796, 7, 9], LIGHT);
    expect(crowded.asDevice({ mode: 'buttons' }).navigationBar).toMatchObject({
      state: 'measured',
      verdict: 'pass',
    });
  });
});

describe('a correction', () => {
  const phone = new Phone(grey(150)).statusBar(LIGHT, 50).handle(DARK);

  it('gives a band that the search missed', () => {
    expect(phone.asFile().statusBar.state).toBe('absent');
    expect(phone.asFile({ corrections: { statusBar: 160 } })).toMatchObject({
      insets: { statusBars: { top: 160 } },
      statusBar: { state: 'measured', band: { height: 160 } },
    });
  });

  it('removes a bar', () => {
    expect(phone.asFile({ corrections: { navigationBar: 0 } }).navigationBar.state).toBe('absent');
  });

  it('names any model, scaled to the picture', () => {
    expect(new Set(DEVICE_MODELS.map(({ name }) => name)).size).toBe(DEVICE_MODELS.length);
    for (const { name, platform } of DEVICE_MODELS) {
      expect(phone.asFile({ corrections: { model: name } })).toMatchObject({
        platform,
        insets: { source: 'model' },
      });
    }
    expect(phone.asFile({ corrections: { model: 'iPhone X' } }).statusBar.band?.height).toBe(94);
    expect(() => phone.asFile({ corrections: { model: 'Brick' } })).toThrow(UserError);
  });
});
