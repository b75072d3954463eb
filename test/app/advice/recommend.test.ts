import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cureFor } from '#app/advice/themed-style';
import { coveringStyle } from '#app/advice/covering-style';
import { repaintBand } from '#app/measure/preview';
import { cropBands } from '#app/model/bands';
import { recommend } from '#app/advice/recommend';
import { predictContrast } from '#app/measure/predict';
import { SHADES, stockOpacities } from '#app/model/ink';
import { BLACK, blend, parseHex, type Rgb, WHITE } from '#app/model/color/rgb';
import { crop } from '#app/model/pixels';
import { DARK, grey, LIGHT, Phone } from '#test/support/drawn-phone';

const channel = fc.integer({ min: 0, max: 255 });
const color = fc.tuple(channel, channel, channel);
const android = { opacity: stockOpacities('android'), shades: SHADES, minContrast: 3 };

describe('a recommendation', () => {
  it('passes, with no more scrim than it needs', () => {
    fc.assert(
      fc.property(fc.array(color, { minLength: 1 }), fc.constantFrom(3, 4.5, 7), (backdrops, minContrast) => {
        const conditions = { ...android, backdrops, minContrast };
        const { scrim, contrast } = recommend(conditions, null);
        expect(contrast).toBeGreaterThanOrEqual(minContrast);
        for (const shade of scrim ? SHADES : []) {
          expect(predictContrast(conditions, shade, scrim!.alpha - 0.011)).toBeLessThan(minContrast);
        }
      }),
    );
  });

  it('needs no scrim on any plain colour at 3:1', () => {
    fc.assert(
      fc.property(color, (backdrop) => recommend({ ...android, backdrops: [backdrop] }, null).scrim === null),
    );
  });

  it('holds when the screen is drawn again as advised', () => {
    fc.assert(
      fc.property(
        color,
        color,
        fc.constantFrom(LIGHT, DARK),
        fc.constantFrom(3, 4.5),
        (left, right, ink, minContrast) => {
          const phone = (tint: (color: Rgb) => Rgb) =>
            new Phone(tint(right)).fill([0, 0, 200, 30], tint(left));
          const { icons, scrim } = phone((color) => color)
            .statusBar(ink)
            .asDevice({ minContrast }).statusBar.recommendation!;
          const fixed = phone((color) => (scrim ? blend(color, parseHex(scrim.color), scrim.alpha) : color));
          const { statusBar } = fixed.statusBar(icons === 'light' ? LIGHT : DARK).asDevice({ minContrast });
          expect(statusBar.verdict).toBe('pass');
        },
      ),
      { numRuns: 60 },
    );
  });

  it('keeps a style that passes', () => {
    const { statusBar } = new Phone(grey(145)).statusBar(LIGHT).asDevice();
    expect(statusBar).toMatchObject({ recommendation: { icons: 'light', scrim: null }, nearestColor: null });
  });

  it('offers the nearest passing colour', () => {
    const { statusBar } = new Phone(grey(170)).statusBar(LIGHT).asDevice();
    expect(statusBar.nearestColor).toEqual({ color: '#949494', icons: 'light', contrast: 3.03 });
  });

  it('has no dark icons where Android has none', () => {
    const phone = new Phone(grey(230)).statusBar(LIGHT).buttons(LIGHT);
    const styles = (apiLevel: number) => cureFor([phone.asDevice({ mode: 'buttons', apiLevel })]);
    const scrim = { color: '#000000', alpha: 0.36 };
    expect(styles(22)).toEqual({
      statusIcons: 'light',
      statusScrim: scrim,
      navigationIcons: 'light',
      navigationScrim: scrim,
    });
    expect(styles(25)).toEqual({ statusIcons: 'dark', navigationIcons: 'light', navigationScrim: scrim });
    expect(styles(26)).toEqual({ statusIcons: 'dark', navigationIcons: 'dark' });
  });

  it('shows where the luma rule fails', () => {
    const { lumaRule } = new Phone([0, 210, 0]).statusBar(DARK).asDevice().statusBar;
    expect(lumaRule).toMatchObject({ luma: 123.3, icons: 'light', fails: true });
  });
});

describe('a covering style', () => {
  const frames = (...backdrops: Rgb[]) =>
    backdrops.map((color) => new Phone(color).statusBar(LIGHT).asDevice().statusBar);

  it('protects the icons from black to white, even where they vanished', () => {
    expect(coveringStyle(frames(BLACK, grey(128), WHITE), 'android', 3)).toMatchObject({
      icons: 'light',
      scrim: { color: '#000000', alpha: 0.42 },
    });
  });

  it('is a change of shade when that is enough', () => {
    expect(coveringStyle(frames(grey(140), grey(240)), 'android', 3)).toMatchObject({
      icons: 'dark',
      scrim: null,
    });
  });

  it('is null without frames', () => {
    expect(coveringStyle([], 'android', 3)).toBeNull();
  });
});

describe('a preview', () => {
  it('matches the bar drawn in that style, from the band alone', () => {
    const backdrop = (x: number): Rgb => [250 - Math.round(x / 8), 200, 120];
    const scrim = { color: '#ffffff', alpha: 0.3 };
    const phone = new Phone(backdrop).statusBar(LIGHT);
    const capture = JSON.parse(JSON.stringify(phone.asDevice()));
    const { band } = capture.statusBar;
    phone.pixels.data.fill(0, band.height * band.width * 4);
    const preview = repaintBand(cropBands(capture, phone.pixels).statusBar, capture, 'statusBar', {
      icons: 'dark',
      scrim,
    })!;
    const wanted = crop(new Phone((x) => blend(backdrop(x), WHITE, 0.3)).statusBar(DARK).pixels, band);
    expect(preview.data.length).toBe(wanted.data.length);
    expect(
      preview.data.reduce((worst, value, i) => Math.max(worst, Math.abs(value - wanted.data[i])), 0),
    ).toBeLessThan(12);
  });

  it('is null when no glyph can be seen', () => {
    const phone = new Phone(WHITE);
    expect(
      repaintBand(cropBands(phone.asDevice(), phone.pixels).statusBar, phone.asDevice(), 'statusBar', {
        icons: 'dark',
        scrim: null,
      }),
    ).toBeNull();
  });
});
