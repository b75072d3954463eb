import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { SweepPlan } from '#app/model/sweep-plan';
import { androidSource } from '#main/devices/android/source';
import type { Device } from '#main/devices/device';
import type { Shot } from '#main/engine/capture/measure';
import { sweep, type SweepOptions } from '#main/engine/capture/sweep';
import { recoverSettings, SettingsLoan } from '#main/store/settings-loan';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { profile } from '#test/support/stand-in-phone/profiles';
import { CUTOUT_OVERLAY, initialState, NAVIGATION_OVERLAY } from '#test/support/stand-in-phone/state';
import { needsAdb, signal, useAdb } from './rig';

const isDark = ({ pixels }: Shot) => (pixels.data[0] ?? 0) < 128;

async function run(device: Device, plan: SweepPlan, options: Partial<SweepOptions> = {}) {
  const shots: Shot[] = [];
  const onShot = (_: string, shot: Shot) => void shots.push(shot);
  const defaults = { home: scratchFolder(), label: 'app', signal, onProgress() {}, onShot };
  return { errors: await sweep(device, plan, { ...defaults, ...options }), shots };
}

describeWith(needsAdb, 'sweeping an Android phone', () => {
  const rig = useAdb();

  it.each([{ awake: false }, { locked: true }, { shadeOpen: true }])(
    'changes nothing when %o',
    async (state) => {
      const { phone, device } = await rig.connect(state);
      await expect(run(device, { theme: ['dark'] })).rejects.toThrow(/asleep|locked|shade/);
      expect(phone.commands.filter((line) => / put |night \w|enable/.test(line))).toEqual([]);
    },
  );

  it('keeps the screen on, and stops at once if it is locked all the same', async () => {
    const { phone, device } = await rig.connect();
    const before = structuredClone(phone.state);
    const during: object[] = [];
    const onShot = () => {
      during.push({ ...phone.state.settings });
      phone.state.locked = true;
    };
    const { errors } = await run(device, { rotation: ['0', '90', '180', '270'] }, { onShot });
    expect(during).toMatchObject([
      { 'global/stay_on_while_plugged_in': '7', 'system/screen_off_timeout': '600000' },
    ]);
    expect(errors).toEqual([{ name: 'app · 90°', message: expect.stringContaining('is locked') }]);
    expect(phone.state).toEqual({ ...before, locked: true });
  });

  it.each([true, false])(
    'waits for a slow relaunch (the dump tells of it: %s)',
    async (printsWindowConfiguration) => {
      const { device } = await rig.connect({ relaunchCaptures: 2, printsWindowConfiguration });
      const { errors, shots } = await run(device, { theme: ['dark'] });
      expect([errors, shots.map(isDark)]).toEqual([[], [true]]);
    },
  );

  it('gives no capture for a theme that did not apply', async () => {
    const saving = await rig.connect({ batterySaver: true });
    expect(await run(saving.device, { theme: ['light'] })).toMatchObject({
      errors: [{ name: 'app · light', message: expect.stringContaining('Battery Saver') }],
      shots: [],
    });
    const stuck = await rig.connect({ relaunchCaptures: Infinity });
    expect(await run(stuck.device, { theme: ['dark'] }, { relaunchMs: 0 })).toMatchObject({
      errors: [{ name: 'app · dark', message: expect.stringContaining('still in the light theme') }],
      shots: [],
    });
  });

  it('says first what an unplugged phone is left with, and puts it back on its return', async () => {
    const { phone, device } = await rig.connect();
    const [home, before] = [scratchFolder(), structuredClone(phone.state)];
    const plan = { navigation: ['buttons'], rotation: ['90'], theme: ['dark', 'light'] };
    const { errors } = await run(device, plan, { home, onShot: () => phone.unplug() });
    expect(errors[0]?.message).toMatch(
      /Still changed: screen kept on, navigation buttons, rotation 90°, theme dark.*when the device is connected again/,
    );
    await phone.plug();
    expect([await recoverSettings(home, device), phone.state]).toEqual([true, before]);
  });

  it("gives one emulator's settings to no other on its serial, and finds it on any", async () => {
    const home = scratchFolder();
    const { phone, device } = await rig.connect(profile('emulator'));
    const loan = new SettingsLoan(home, device);
    await loan.change('theme', 'dark', signal);

    phone.state.properties['ro.boot.qemu.avd_name'] = 'Tablet';
    await expect(loan.restore()).rejects.toThrow(/Another device/);
    const { devices } = await androidSource({ env: rig.server.env }).list(signal);
    expect([await recoverSettings(home, devices[0]), phone.state.nightMode]).toEqual([false, 'yes']);

    const moved = await rig.connect({ ...profile('emulator'), nightMode: 'yes' });
    expect([await recoverSettings(home, moved.device), moved.phone.state.nightMode]).toEqual([true, 'no']);
  });

  it('puts back what version 1.0.0 wrote down when it was killed in mid-sweep', async () => {
    const { phone, device } = await rig.connect({
      nightMode: 'yes',
      overlays: {
        ...initialState().overlays,
        [`${NAVIGATION_OVERLAY}gestural`]: false,
        [`${NAVIGATION_OVERLAY}threebutton`]: true,
        [`${CUTOUT_OVERLAY}tall`]: true,
      },
      settings: {
        ...initialState().settings,
        'system/accelerometer_rotation': '0',
        'system/user_rotation': '1',
      },
    });
    const home = scratchFolder();
    const note = readFileSync(new URL('fixtures/restore-1.txt', import.meta.url), 'utf8');
    mkdirSync(join(home, 'restore'));
    const path = join(home, 'restore', 'left.json');
    writeFileSync(path, note.replace(/127\.0\.0\.1:\d+/, phone.serial));
    // Its process id may be anyone's by now.
    utimesSync(path, 0, 0);
    expect(await recoverSettings(home, device)).toBe(true);
    const { overlays, settings } = initialState();
    expect(phone.state).toMatchObject({ nightMode: 'auto', overlays, settings });
  });
});
