import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Device } from '#main/devices/device';
import { parseCoreDevices, parseUsbmuxDevices } from '#main/devices/ios/physical/listing';
import { iphoneSource } from '#main/devices/ios/physical/source';
import { parseDisplay } from '#main/devices/ios/physical/status';
import { describeWith, findTool } from '#test/support/needs';
import { standInXcrun, type IphoneState } from '#test/support/stand-in-xcrun/stand-in-xcrun';

const signal = new AbortController().signal;

async function plugIn(
  computer: { xcode?: number | null; python?: boolean },
  state: Partial<IphoneState> = {},
) {
  const xcrun = standInXcrun(computer.xcode ?? 27);
  onTestFinished(() => xcrun.stop());
  const iphone = await xcrun.addIphone(state);
  await xcrun.addIphone({ plugged: false });
  const env = {
    ...xcrun.variables,
    ...(computer.python && xcrun.withPymobiledevice),
    ...(computer.xcode === null && { EDGEWISE_XCRUN: undefined }),
  };
  const { devices, problem } = await iphoneSource({ env, platform: 'linux' }).list(signal);
  expect(problem).toBeNull();
  return { iphone, devices, device: devices[0] as Required<Device> };
}

describeWith({ sh: process.platform !== 'win32' && findTool('sh') }, 'a physical iPhone', () => {
  it.each([
    ['Xcode 27', {}, { theme: 'light', notes: [] }],
    ['Xcode 26 and pymobiledevice3', { xcode: 26, python: true }, { theme: null, notes: [] }],
    ['pymobiledevice3 alone', { xcode: null, python: true }, { notes: [expect.stringContaining('locked')] }],
  ])('is listed once and captured with %s', async (_, computer, screen) => {
    const { iphone, devices, device } = await plugIn(computer);
    expect(devices.map(({ info }) => info)).toMatchObject([
      { id: iphone.udid, platform: 'ios', kind: 'phone', state: 'ready' },
    ]);
    expect((await device.capture({ signal })).screen).toMatchObject({
      ...screen,
      insets: { source: 'model', statusBars: { top: 162 } },
    });
    iphone.change({ awake: false });
    await expect(device.capture({ signal })).rejects.toMatchObject({ reason: 'asleep' });
  });

  it('says what is missing, and that it is locked or gone', async () => {
    expect((await plugIn({ xcode: null })).devices).toEqual([]);
    expect((await plugIn({}, { developerMode: false })).device.info.help).toMatch(/Developer Mode/);
    const { iphone, device } = await plugIn({ xcode: 26 });
    await expect(device.capture({ signal })).rejects.toThrow(/Xcode 27 or later, or pymobiledevice3/);
    iphone.change({ locked: true });
    await expect(device.capture({ signal })).rejects.toMatchObject({ reason: 'locked' });
    iphone.change({ plugged: false });
    await expect(device.settings.save('rotation', signal)).rejects.toThrow(/was not changed/);
  });

  it('does not take a rotation that the orientation lock swallowed for done', async () => {
    const { device } = await plugIn({}, { orientationLock: true });
    await expect(device.settings.change('rotation', '90', signal)).rejects.toThrow(/orientation lock/);
  });
});

describe("the answers of Apple's tools", () => {
  it('give only ids that cannot pass for an option, whatever they hold', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.constant('00008140-0A')), fc.jsonValue(), (udid, junk) => {
        const entry = {
          hardwareProperties: { udid, deviceType: 'iPad', marketingName: junk },
          deviceProperties: { name: junk },
          connectionProperties: { transportType: 'wired' },
        };
        const found = [
          ...parseCoreDevices({ devices: [junk, entry, { properties: junk }] }),
          ...parseUsbmuxDevices([junk, { Identifier: udid, DeviceName: junk }]),
          ...parseCoreDevices(junk),
        ];
        expect(found.map((it) => [it.udid, typeof it.name])).toEqual(
          /^\w[\w-]*$/.test(udid) ? Array(2).fill([udid, 'string']) : [],
        );
        expect(parseDisplay(junk)).toEqual({ lit: null, rotation: null });
      }),
    );
  });

  it("count rotations the other way round from Android's", () => {
    const display = (currentOrientation: string) =>
      parseDisplay({ backlightState: 'inactiveOn', displays: [{ currentOrientation }] });
    expect(['rot0', 'rot90', 'rot180', 'rot270', 'odd'].map((it) => display(it).rotation)).toEqual([
      0,
      270,
      180,
      90,
      null,
    ]);
    expect(display('rot0').lit).toBe(false);
  });
});
