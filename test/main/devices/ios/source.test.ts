import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import type { Device, DeviceList } from '#main/devices/device';
import { iosDevice } from '#main/devices/ios/ios-device';
import { simctlRunner } from '#main/devices/ios/simctl';
import type { Simulator } from '#main/devices/ios/simctl-output';
import { iosSource } from '#main/devices/ios/source';
import { describeWith, findTool } from '#test/support/needs';
import {
  iphoneScreen,
  standInXcrun,
  type SimulatorState,
  type StandInXcrun,
} from '#test/support/stand-in-xcrun/stand-in-xcrun';

const signal = new AbortController().signal;
const black = (width: number, height: number) =>
  sharp({ create: { width, height, channels: 3, background: '#000' } })
    .png()
    .toBuffer();

it('is simply absent off macOS', async () => {
  expect(await iosSource({ platform: 'linux', env: {} }).list(signal)).toEqual({
    devices: [],
    problem: null,
  });
});

describeWith({ sh: process.platform !== 'win32' && findTool('sh') }, 'the iOS Simulator', () => {
  let xcrun: StandInXcrun;
  beforeEach(() => void (xcrun = standInXcrun()));
  afterEach(() => xcrun.stop());

  async function boot(options: Partial<SimulatorState> = {}, variables = {}) {
    const simulator = await xcrun.addSimulator(options);
    const { devices } = await iosSource({ env: { ...xcrun.variables, ...variables } }).list(signal);
    return { simulator, device: devices[0] as Required<Device> };
  }

  it('says what to install on a Mac without Xcode', async () => {
    xcrun.fail('no-xcode');
    const env = { PATH: dirname(xcrun.variables.EDGEWISE_XCRUN) };
    expect((await iosSource({ platform: 'darwin', env }).list(signal)).problem).toMatch(
      /needs Xcode.*xcode-select/,
    );
  });

  it('never runs xcrun on a Mac with no developer tools, where it would open a dialog', async () => {
    const env = { PATH: dirname(xcrun.variables.EDGEWISE_XCRUN) };
    writeFileSync(join(env.PATH, 'xcode-select'), '#!/bin/sh\nexit 2\n', { mode: 0o755 });
    expect((await iosSource({ platform: 'darwin', env }).list(signal)).problem).toMatch(/needs Xcode/);
    expect(xcrun.calls()).toEqual([]);
  });

  it('follows simulators as they boot', async () => {
    const simulator = await xcrun.addSimulator({ state: 'Shutdown' });
    const lists: DeviceList[] = [];
    const controller = new AbortController();
    onTestFinished(() => controller.abort());
    iosSource({ env: xcrun.variables }).watch((list) => lists.push(list), controller.signal);
    const ids = () => lists.map(({ devices }) => devices.map(({ info }) => info.id));
    await expect.poll(ids, { timeout: 20_000 }).toEqual([[]]);
    simulator.change({ state: 'Booted' });
    await expect.poll(ids, { timeout: 20_000 }).toEqual([[], [simulator.udid]]);
  });

  it("captures with the model's safe area, and leaves no file behind", async () => {
    const { device } = await boot();
    expect(await device.capture({ signal })).toMatchObject({
      pixels: { width: 1179, height: 2556 },
      screen: {
        theme: 'light',
        insets: { source: 'model', statusBars: { top: 162 }, navigationBars: { bottom: 102 } },
        display: { scale: 3, rotation: 0, cutouts: [{ y: 34 }] },
        device: { os: 'iOS 18.5' },
      },
    });
    const file =
      xcrun
        .calls()
        .find((call) => call.includes('screenshot'))
        ?.at(-1) ?? expect.fail();
    expect(existsSync(dirname(file))).toBe(false);
  });

  it.each([
    ['Landscape Right', 90, 270],
    ['Landscape Left', 270, 90],
  ] as const)('shows %s upright, however it was saved', async (orientation, rotation, clockwise) => {
    const { simulator, device } = await boot({ orientation });
    const sideways = await device.capture({ signal });
    simulator.show(
      await sharp(await iphoneScreen('#ffffff', '#000000'))
        .rotate(clockwise)
        .toBuffer(),
    );
    // The island alone is enough to tell which way an upright picture is turned.
    simulator.change({ orientation: 'Portrait' });
    const upright = await device.capture({ signal });
    expect(sideways.screen).toMatchObject({ display: { rotation }, insets: { statusBars: { top: 0 } } });
    expect(upright.screen).toEqual(sideways.screen);
    expect(Buffer.compare(upright.pixels.data, sideways.pixels.data)).toBe(0);
  });

  it.each([0, 180])('shows an upside-down iPad upright, when it was saved turned by %i°', async (turned) => {
    const { simulator, device } = await boot({
      type: 'iPad-Air-11-inch-M2',
      orientation: 'Portrait Upside Down',
    });
    const ipad = `<svg xmlns="http://www.w3.org/2000/svg" width="1640" height="2360" viewBox="0 0 820 1180">
      <rect width="820" height="1180" fill="#fff"/><rect width="820" height="24" fill="#f00"/><rect x="274" y="1167" width="272" height="5.5"/></svg>`;
    simulator.show(await sharp(Buffer.from(ipad)).rotate(turned).png().toBuffer());
    const { pixels, screen } = await device.capture({ signal });
    expect([screen.display.rotation, ...pixels.data.subarray(0, 3)]).toEqual([180, 255, 0, 0]);
  });

  it('finds the lit panel of two', async () => {
    const { device } = await boot({ darkPanel: true });
    expect((await device.capture({ signal })).pixels.data[0]).toBe(255);
  });

  it('does not guess the safe area of an unknown screen', async () => {
    const { simulator, device } = await boot({ type: 'iPhone-Duo' });
    simulator.show(await black(1398, 2034));
    expect((await device.capture({ signal })).screen).toMatchObject({
      insets: { source: 'image' },
      notes: [expect.any(String)],
    });
  });

  it.each([
    ['no-surface', /Timeout waiting for screen surfaces/],
    ['empty-file', /cannot be read/],
    ['hang', /did not answer in time/],
  ] as const)('explains the fault %s, and recovers', async (fault, message) => {
    const { device } = await boot();
    await device.capture({ signal });
    xcrun.fail(fault);
    // Only what never answers gets little time, so that a busy machine fails nothing.
    const hasty = iosDevice(
      { udid: device.info.id } as Simulator,
      simctlRunner({ ...xcrun.variables, EDGEWISE_DEVICE_TIMEOUT: '0.2' }),
    );
    await expect((fault === 'hang' ? hasty : device).capture({ signal })).rejects.toThrow(message);
    xcrun.fail(null);
    expect((await device.capture({ signal })).pixels.width).toBe(1179);
  });

  it('says that a simulator has shut down', async () => {
    const { simulator, device } = await boot();
    simulator.change({ state: 'Shutdown' });
    await expect(device.capture({ signal })).rejects.toThrow(/no longer running.*Device Hub/);
  });

  it("switches the theme and status bar, and puts back the user's own overrides", async () => {
    const {
      simulator,
      device: { settings },
    } = await boot();
    const own = { '--time': '10:10', '--batteryState': 'charging', '--batteryLevel': '40' };
    expect(await settings.read(signal)).toMatchObject({
      theme: { value: 'light' },
      cleanStatusBar: { value: 'off' },
    });
    simulator.setOverrides(own);
    const saved = [
      await settings.save('theme', signal),
      await settings.save('cleanStatusBar', signal),
    ] as const;

    await settings.change('theme', 'dark', signal);
    await settings.change('cleanStatusBar', 'on', signal);
    expect([simulator.appearance(), simulator.overrides()['--time']]).toEqual(['dark', '9:41']);
    await settings.restore('theme', saved[0], signal);
    await settings.restore('cleanStatusBar', saved[1], signal);
    expect([simulator.appearance(), simulator.overrides()]).toEqual(['light', own]);
    await expect(settings.change('rotation', '90', signal)).rejects.toThrow(/cannot switch the rotation/);
  });
});
