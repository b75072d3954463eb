import { describe, expect, it } from 'vitest';
import { repaintBand } from '#app/measure/preview';
import { cropBands } from '#app/model/bands';
import { opposite } from '#app/model/ink';
import { BLACK } from '#app/model/color/rgb';
import { inspect } from '#app/inspect';
import type { Shade } from '#app/model/terms';
import { grey, Phone, SHAPES } from '#test/support/drawn-phone';
import { demoFrame } from '#test/support/demo-pictures';

/** The demo phone with one theme above the middle of its status bar and the other below. */
async function splitFrame(upper: Shade, statusIcons: Shade) {
  const { pixels, screen } = await demoFrame({ theme: upper, style: { statusIcons } });
  const lower = await demoFrame({ theme: opposite(upper), style: { statusIcons } });
  const middle = (screen.insets.statusBars!.top / 2) * pixels.width * 4;
  const data = Uint8Array.from(pixels.data);
  data.set(lower.pixels.data.subarray(middle), middle);
  const split = { ...pixels, data };
  return { pixels: split, capture: inspect('split', split, screen, { minContrast: 3 }) };
}

describe.each<[Shade, Shade]>([
  ['light', 'light'],
  ['light', 'dark'],
  ['dark', 'light'],
  ['dark', 'dark'],
])('across an edge, with the %s side above, %s icons', (upper, icons) => {
  it('get a scrim, since the other shade would fail on the other side', async () => {
    const { statusBar } = (await splitFrame(upper, icons)).capture;
    expect(statusBar).toMatchObject({ icons, verdict: 'fail' });
    expect(statusBar.predicted![opposite(icons)]).toBeLessThan(1.5);
    expect(statusBar.recommendation!.scrim!.alpha).toBeGreaterThan(0.3);
    expect(statusBar.recommendation!.contrast).toBeGreaterThanOrEqual(3);
  });

  it('are repainted whole', async () => {
    const { pixels, capture } = await splitFrame(upper, icons);
    const wanted = (await splitFrame(upper, opposite(icons))).pixels.data;
    const preview = repaintBand(cropBands(capture, pixels).statusBar, capture, 'statusBar', {
      icons: opposite(icons),
      scrim: null,
    })!.data;
    const countWrong = (data: Uint8Array) =>
      preview.reduce((sum, _, i) => sum + Number(Math.abs(data[i] - wanted[i]) > 60), 0);
    expect(countWrong(preview)).toBeLessThan(countWrong(pixels.data) * 0.03);
  });
});

it('leaves the Dynamic Island out of a preview', () => {
  const ink = { color: BLACK, alpha: 1 };
  const phone = new Phone(grey(70))
    .time(ink, 90, 28)
    .icons(ink, 28)
    .draw(SHAPES.block, [140, 10, 120, 36], ink);
  const preview = repaintBand(
    cropBands(phone.asFile(), phone.pixels).statusBar,
    phone.asFile(),
    'statusBar',
    { icons: 'light', scrim: null },
  )!;
  const redAt = (xDp: number) => preview.data[(56 * preview.width + xDp * 2) * 4];
  expect([redAt(142), redAt(380)]).toEqual([0, 255]);
});
