import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrastRatio } from '#app/model/color/contrast';
import { BLACK, blend, luma, type Rgb, WHITE } from '#app/model/color/rgb';
import { inspect } from '#app/inspect';
import { captureSchema } from '#app/model/capture';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { DARK, grey, type Ink, LIGHT, Phone, SHAPES } from '#test/support/drawn-phone';

const channel = fc.integer({ min: 0, max: 255 });
const color = fc.tuple(channel, channel, channel);
const ink = fc.constantFrom<Ink>(LIGHT, DARK, { color: BLACK, alpha: 1 }, { color: WHITE, alpha: 0.75 });
const scale = fc.constantFrom(1.5, 2, 2.625);

const painted = (backdrop: Rgb, { color, alpha }: Ink) => blend(backdrop, color, alpha);
const trueRatio = (backdrop: Rgb, paint: Ink) => contrastRatio(painted(backdrop, paint), backdrop);
const shows = (backdrop: Rgb, paint: Ink) => Math.abs(luma(painted(backdrop, paint)) - luma(backdrop)) >= 8;
const shadeOf = (paint: Ink) => (paint.color === WHITE ? 'light' : 'dark');
const expectWithin = (share: number, got: number | null, want: number) =>
  expect(Math.abs((got ?? 0) / want - 1), `${got} against ${want}`).toBeLessThan(share);

describe('glyphs of known paint', () => {
  it('are measured on any plain colour, with or without insets', () => {
    fc.assert(
      fc.property(color, ink, scale, fc.constantFrom(12, 24), (backdrop, paint, scale, level) => {
        fc.pre(shows(backdrop, paint));
        const phone = new Phone(backdrop, { scale }).statusBar(paint, level).buttons(paint);
        const captures =
          level === 12 ? [phone.asFile(), phone.asDevice({ mode: 'buttons' })] : [phone.asFile()];
        for (const bar of captures.flatMap((capture) => [capture.statusBar, capture.navigationBar])) {
          expect(bar.icons).toBe(shadeOf(paint));
          expectWithin(0.03, bar.contrast, trueRatio(backdrop, paint));
          expect(bar.verdict).toBe(bar.contrast! >= 3 ? 'pass' : 'fail');
        }
      }),
    );
  });

  it('are judged by the worse end of a gradient', () => {
    fc.assert(
      fc.property(color, color, ink, (from, to, paint) => {
        const at = (x: number) => blend(from, to, x / 400);
        const under = [19, 45, 345, 365, 380].map(at);
        fc.pre(under.every((backdrop) => trueRatio(backdrop, paint) > 1.2));
        const { statusBar } = new Phone(at).statusBar(paint).asFile();
        expectWithin(
          0.08,
          statusBar.contrast,
          Math.min(...under.map((backdrop) => trueRatio(backdrop, paint))),
        );
      }),
      { numRuns: 30 },
    );
  });

  it('are found on a texture', () => {
    fc.assert(
      fc.property(fc.integer({ min: 50, max: 190 }), fc.integer({ min: 2, max: 9 }), (level, grain) => {
        const texture = (x: number, y: number) =>
          grey(level + Math.round(14 * Math.sin(x / grain) * Math.cos(y / 3)));
        const { statusBar } = new Phone(texture).statusBar(LIGHT).asFile();
        expect(statusBar.icons).toBe('light');
        expectWithin(0.2, statusBar.contrast, trueRatio(grey(level), LIGHT));
      }),
      { numRuns: 20 },
    );
  });

  it('include the handle', () => {
    fc.assert(
      fc.property(color, ink, scale, (backdrop, paint, scale) => {
        fc.pre(shows(backdrop, paint));
        const { navigationBar } = new Phone(backdrop, { scale }).handle(paint).asFile();
        expect(navigationBar).toMatchObject({ mode: 'gesture', owner: 'system', icons: shadeOf(paint) });
        expectWithin(0.03, navigationBar.contrast, trueRatio(backdrop, paint));
      }),
      { numRuns: 50 },
    );
  });
});

describe('the status bar', () => {
  it('is measured at 1.05:1', () => {
    const { statusBar } = new Phone([249, 250, 240]).statusBar(LIGHT).asFile();
    expect(statusBar).toMatchObject({ state: 'measured', icons: 'light', contrast: 1.05, verdict: 'fail' });
  });

  it('leaves out coloured icons and dimmed segments', () => {
    const phone = new Phone(grey(20)).statusBar(LIGHT);
    phone.draw(SHAPES.disc, [54, 6, 12, 12], { color: [255, 200, 0], alpha: 1 });
    phone.draw(SHAPES.block, [328, 6, 4, 12], { ...LIGHT, alpha: 0.3 });
    expectWithin(0.01, phone.asFile().statusBar.contrast, trueRatio(grey(20), LIGHT));
  });

  it('can have a different shade at each end', () => {
    const phone = new Phone(grey(20)).fill([0, 0, 200, 100], WHITE).clock(DARK).icons(LIGHT);
    const { statusBar } = phone.asFile();
    expect(statusBar).toMatchObject({ icons: 'mixed', contrast: 5.74, verdict: 'pass' });
    expect(statusBar.groups.map((group) => group.icons)).toEqual(['dark', 'light']);
  });

  it('fails when one end vanishes into its backdrop', () => {
    const phone = new Phone(grey(20)).fill([0, 0, 200, 100], WHITE).statusBar(LIGHT);
    for (const { statusBar } of [phone.asFile(), phone.asDevice()]) {
      expect(statusBar).toMatchObject({ contrast: 1, verdict: 'fail' });
      expect(statusBar.recommendation?.scrim).not.toBeNull();
    }
  });

  it('passes over a cutout', () => {
    const phone = new Phone(grey(60)).statusBar(LIGHT).draw(SHAPES.disc, [56, 5, 14, 14], LIGHT);
    const { statusBar } = phone.asDevice({ display: { cutouts: [{ x: 110, y: 0, width: 32, height: 48 }] } });
    expect(statusBar.groups[0].rect.x + statusBar.groups[0].rect.width).toBeLessThan(110);
  });
});

it('gives a valid capture for any pixels at all', () => {
  const size = fc.integer({ min: 1, max: 90 });
  fc.assert(
    fc.property(
      size,
      size,
      fc.uint8Array({ minLength: 1, maxLength: 997, size: 'max' }),
      (width, height, noise) => {
        const data = Uint8Array.from({ length: width * height * 4 }, (_, i) => noise[i % noise.length]);
        for (const corrections of [{}, { statusBar: 500, navigationBar: 1.5 }, { model: 'iPhone X' }]) {
          const capture = inspect('noise', { width, height, data }, UNKNOWN_SCREEN, {
            minContrast: 3,
            corrections,
          });
          captureSchema.parse(JSON.parse(JSON.stringify(capture)));
        }
      },
    ),
  );
});
