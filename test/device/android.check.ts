import { describe, expect, it } from 'vitest';
import { Screencap } from '#main/devices/android/screencap';
import { readOwnNames } from '#main/devices/android/identity';
import { Shell } from '#main/devices/android/shell';
import { StateReader } from '#main/devices/android/state-reader';
import { borrow, device, signal, snapshot } from './rig';

describe('Android', async () => {
  if (device.info.platform !== 'android') return it.skip('is another platform');
  const shell = new Shell(device.info, process.env);
  const states = new StateReader(shell);
  const { apiLevel, dump, dumps } = await states.fresh(signal);

  it('says that it is awake and unlocked, and which app is in front', () => {
    expect(dumps.join()).toMatch(/mAwake=true/);
    expect(dumps.join()).toMatch(/(isKeyguardShowing|isStatusBarKeyguard|mShowingLockscreen)=false/);
    expect(dump.focus.packageName).toMatch(/\./);
  });

  it.runIf(apiLevel >= 29)("tells which configuration the app's window has drawn", () => {
    expect(dump.appWindow).toEqual({ theme: dump.theme, drawn: true });
  });

  it.each(['raw', 'png', ...(apiLevel >= 26 ? ['gzip'] : [])])(
    "sends a %s picture of the dump's size",
    async (transfer) => {
      const panel = await states.panel(signal);
      const { width, height } = await new Screencap(shell, transfer).take(panel?.id ?? null, { signal });
      expect({ width, height }).toEqual(dump.size);
    },
  );

  it("has a name of its own besides adb's serial", async () => {
    expect(await readOwnNames(shell, signal)).not.toEqual([]);
    expect(await device.identity(signal)).toBe(await device.identity(signal));
  });

  it('gives the views of the app in front, and keeps its rotation lock', async () => {
    const before = await snapshot();
    expect((await device.viewTree(signal)).packageName).toBe(dump.focus.packageName);
    expect(await snapshot()).toEqual(before);
  });

  it('can be kept awake', async () => {
    await borrow().stayAwake(signal);
    const [chargers, timeoutMs] = (await snapshot()).stayAwake.split(',').map(Number);
    expect([chargers & 7, timeoutMs >= 600_000]).toEqual([7, true]);
  });

  it("sends video in the screen's shape", async ({ skip }) => {
    skip(
      /not found/.test(await shell.text(['screenrecord', '--help'], { signal })),
      'it has no screenrecord',
    );
    const stop = new AbortController();
    const packets = device.mirror(stop.signal)[Symbol.asyncIterator]();
    const { value } = await packets.next().finally(() => stop.abort());
    expect(value.key).toBe(true);
    expect(value.width / value.height / (dump.size.width / dump.size.height)).toBeCloseTo(1, 1);
  });
});
