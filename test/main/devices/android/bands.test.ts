import { expect, it } from 'vitest';
import { inspect } from '#app/inspect';
import { BandCanvas, inspectBands, pieceTogether } from '#main/engine/live/band-canvas';
import { describeWith } from '#test/support/needs';
import { whiteIcons } from '#test/support/with-phone';
import { needsAdb, signal, useAdb } from './rig';

describeWith(needsAdb, 'fetching only the bands', () => {
  const adb = useAdb();
  const live = { signal, live: true };
  const inspected = ({ pixels, screen }) => inspect('', pixels, screen, { minContrast: 3 });

  it.each([26, 35])('measures as a whole frame does, on API %i', async (apiLevel) => {
    const { phone, device } = await adb.connect({
      apiLevel,
      panel: { width: 720, height: 1600 },
      densityDpi: 320,
    });
    const before = await device.capture(live);
    phone.show(whiteIcons);
    const composed = new BandCanvas().compose(before, await device.captureBands(before, live));
    const whole = inspected(await device.capture(live));
    expect(whole.statusBar.verdict).toBe('fail');
    expect(inspectBands('', composed, { minContrast: 3 })).toEqual(whole);
    expect(inspected(pieceTogether(composed)).statusBar).toEqual(whole.statusBar);
  });

  it.each(['head', 'tail', 'wc'])('is given up on a phone without %s', async (tool) => {
    const { phone, device } = await adb.connect({ lacks: [tool] });
    const frame = await device.capture(live);
    expect(await device.captureBands(frame, live)).toBeNull();
    const { screencaps } = phone.counts;
    expect([await device.captureBands(frame, live), phone.counts.screencaps]).toEqual([null, screencaps]);
  });

  it('is not tried with a bar at a side', async () => {
    const { device } = await adb.connect({ apiLevel: 28, heldAt: 90 });
    expect(await device.captureBands(await device.capture(live), live)).toBeNull();
  });
});
