import { expect, it } from 'vitest';
import { messageOf } from '#app/model/errors';
import type { Screen } from '#app/model/screen';
import { measure, type Shot } from '#main/engine/capture/measure';
import { captureFollowed } from '#main/engine/capture/settle';
import { sweep } from '#main/engine/capture/sweep';
import { startCli } from '#test/support/programs';
import { borrow, device, home, settings, signal, snapshot } from './rig';

it('shows a status bar where its insets say, with icons that can be measured', async () => {
  const frame = await device.capture({ signal });
  const { insets, statusBar } = measure('screen', { ...frame, viewTree: null }, { minContrast: 3 });
  expect(insets.source).toBe(device.info.platform === 'android' ? 'device' : 'model');
  expect(insets.statusBars?.top).toBeGreaterThan(0);
  expect(statusBar.contrast).toBeGreaterThanOrEqual(1);
});

const SHOWN = {
  navigation: ({ display }: Screen) => display.navigationMode,
  rotation: ({ display }: Screen) => String(display.rotation),
  cutout: null,
  cleanStatusBar: null,
};

for (const [name, shownBy] of Object.entries(SHOWN) as [keyof typeof SHOWN, (screen: Screen) => unknown][]) {
  it.skipIf(!settings[name])(`switches its ${name}, and takes it back`, async ({ skip }) => {
    const { value: now, choices } = settings[name];
    const value = choices.find((choice) => choice !== now);
    const [loan, saved, frame] = [borrow(), await snapshot(), await device.capture({ signal })];
    await loan.change(name, value, signal).catch((error: unknown) => {
      skip(/own orientation|orientation lock/.test(messageOf(error)), 'the screen in front does not rotate');
      throw error;
    });
    expect((await device.settings.read(signal))[name].value).toBe(value);
    if (shownBy) expect(shownBy((await captureFollowed(device, frame, signal)).screen)).toBe(value);
    await loan.restore();
    expect(await snapshot()).toEqual(saved);
  });
}

it.skipIf(!settings.theme)('is swept through both themes', async () => {
  const shots: Shot[] = [];
  const options = {
    home,
    signal,
    label: 'check',
    onProgress() {},
    onShot: (_, shot) => void shots.push(shot),
  };
  expect(await sweep(device, { theme: ['dark', 'light'] }, options)).toEqual([]);
  expect(shots.map(({ screen }) => screen.theme)).toEqual(['dark', 'light']);
  expect(shots.flatMap(({ screen }) => screen.notes).join()).not.toMatch(/redrawing|window manager/);
});

it('is checked by the built CLI', async () => {
  const { stdout } = await startCli(['check', '--device', device.info.id, '--format', 'json'], {}).done;
  expect(JSON.parse(stdout)).toMatchObject({ errors: [], captures: [{ platform: device.info.platform }] });
});
