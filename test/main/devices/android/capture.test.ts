import { expect, it, vi } from 'vitest';
import { UserError } from '#app/model/errors';
import { screenSchema } from '#app/model/screen';
import { describeWith } from '#test/support/needs';
import { plainScreen } from '#test/support/stand-in-phone/paint';
import { CUTOUT_OVERLAY } from '#test/support/stand-in-phone/state';
import { needsAdb, signal, useAdb } from './rig';

const edges = (sides: object) => ({ left: 0, top: 0, right: 0, bottom: 0, ...sides });
const corner = ({ pixels }: { pixels: { data: Uint8Array } }) => [...pixels.data.subarray(0, 4)];
const screencaps = (commands: string[]) => commands.filter((line) => line.startsWith('screencap'));

describeWith(needsAdb, 'capturing an Android device', () => {
  const rig = useAdb();

  it('gives the exact pixels and all that the device says of them', async () => {
    const { phone, device } = await rig.connect({ nightMode: 'yes', keyboardPx: 300, targetSdk: 34 });
    phone.state.overlays[`${CUTOUT_OVERLAY}hole`] = true;
    const { pixels, screen } = await device.capture({ signal });

    expect(Buffer.compare(pixels.data, (await plainScreen()(phone.view)).data)).toBe(0);
    expect(screenSchema.parse(screen)).toEqual({
      platform: 'android',
      theme: 'dark',
      insets: {
        source: 'device',
        statusBars: edges({ top: 40 }),
        navigationBars: edges({ bottom: 24 }),
        captionBar: edges({}),
        displayCutout: edges({ top: 40 }),
        ime: edges({ bottom: 300 }),
        systemGestures: { left: 30, top: 40, right: 30, bottom: 32 },
        mandatorySystemGestures: edges({ top: 40, bottom: 32 }),
        tappableElement: edges({ top: 40 }),
      },
      display: {
        scale: 1,
        rotation: 0,
        navigationMode: 'gesture',
        taskbar: false,
        hidden: [],
        cutouts: [{ x: 160, y: 0, width: 40, height: 40 }],
        cornerRadii: { topLeft: 84, topRight: 84, bottomRight: 84, bottomLeft: 84 },
      },
      device: { id: phone.serial, name: 'Stand in Phone', os: 'Android 15', apiLevel: 35 },
      app: {
        id: 'com.example.shop',
        activity: 'com.example.shop.MainActivity',
        windows: [expect.objectContaining({ type: 'BASE_APPLICATION', enforced: false })],
        targetSdk: 34,
        secure: false,
        requestedIcons: { statusBar: 'light', navigationBar: 'light' },
      },
      notes: [],
    });
  });

  it.each([21, 23, 28, 30, 33])('reads API level %i on its side', async (apiLevel) => {
    const { device } = await rig.connect({ apiLevel, heldAt: 90, overlays: {} });
    const { pixels, screen } = await device.capture({ signal });
    expect(pixels).toMatchObject({ width: 800, height: 360 });
    expect(screen).toMatchObject({
      insets: { statusBars: edges({ top: 24 }), navigationBars: edges({ right: 48 }) },
      display: { rotation: 90, navigationMode: 'buttons' },
      app: { id: 'com.example.shop', requestedIcons: { statusBar: 'dark' } },
    });
  });

  it.each(['raw', 'gzip', 'png'])('gives the same pixels by %s, after a warning', async (transfer) => {
    const { phone, device } = await rig.connect({}, { EDGEWISE_TRANSFER: transfer });
    phone.faults.screencap = 'warning';
    const { pixels } = await device.capture({ signal });
    expect(Buffer.compare(pixels.data, (await plainScreen()(phone.view)).data)).toBe(0);
    expect(screencaps(phone.commands)).toHaveLength(1);
  });

  it('falls back to the pixels when the dump is in an unknown format', async () => {
    const { device } = await rig.connect({ windowDump: 'Something new entirely' });
    const { screen } = await device.capture({ signal });
    expect(screen.insets).toEqual({ source: 'image' });
    expect(screen.notes).toEqual([expect.stringContaining('found in the pixels')]);
    expect(screen.display.scale).toBe(1);
  });

  it('needs nothing but screencap and dumpsys', async () => {
    const { device } = await rig.connect({
      lacks: ['getprop', 'cmd', 'wm', 'settings', 'gzip'],
      nightMode: 'yes',
    });
    const { screen } = await device.capture({ signal });
    expect(screen).toMatchObject({
      theme: 'dark',
      insets: { source: 'device' },
      device: { apiLevel: null, os: null },
    });
  });

  it('does not trust insets for a screen of another size, nor retry on every frame', async () => {
    const { phone, device } = await rig.connect({
      screen: { width: 8, height: 8, data: new Uint8Array(256) },
    });
    expect((await device.capture({ signal })).screen).toMatchObject({
      insets: { source: 'image' },
      notes: [expect.stringContaining('another size')],
    });
    const before = phone.counts.screencaps;
    await device.capture({ signal });
    expect(phone.counts.screencaps).toBe(before + 1);
  });

  it('names a secure window, whether it comes black or not at all', async () => {
    const recent = await rig.connect({ secure: true });
    expect((await recent.device.capture({ signal })).screen).toMatchObject({
      app: { secure: true },
      notes: [expect.stringContaining('FLAG_SECURE')],
    });
    const old = await rig.connect({ secure: true, apiLevel: 23 });
    await expect(old.device.capture({ signal })).rejects.toThrow(/FLAG_SECURE/);
  });

  it('keeps two devices apart', async () => {
    const red = await rig.connect({ screen: plainScreen({ background: '#ff0000' }) });
    const blue = await rig.connect({ screen: plainScreen({ background: '#0000ff' }) });
    const frames = await Promise.all(
      [red, blue, red, blue].map(({ device }) => device.capture({ signal, live: true })),
    );
    expect(frames.map((frame) => corner(frame)[0])).toEqual([255, 0, 255, 0]);
  });

  it('settles on a compressed transfer over a slow link', async () => {
    const { phone, device } = await rig.connect({ linkSpeed: 1 });
    for (let frame = 0; frame < 10; frame++) await device.capture({ signal, live: true });
    expect(screencaps(phone.commands).filter((line) => line === 'screencap 2>/dev/null')).toHaveLength(1);
  });

  it('tries a missing gzip only once', async () => {
    const { phone, device } = await rig.connect({ lacks: ['gzip'] });
    for (let frame = 0; frame < 8; frame++) await device.capture({ signal, live: true });
    expect(phone.commands.filter((line) => line.includes('gzip'))).toHaveLength(1);
  });

  it('follows the insets while live, and does not wait for dumpsys', async () => {
    const { phone, device } = await rig.connect({}, { EDGEWISE_DEVICE_TIMEOUT: '600' });
    const live = new AbortController();
    const next = async () => (await device.capture({ signal: live.signal, live: true })).screen;
    await next();
    phone.state.keyboardPx = 280;
    await expect.poll(async () => (await next()).insets.ime?.bottom, { timeout: 20_000 }).toBe(280);

    phone.faults.hang = /dumpsys/;
    phone.commands.length = 0;
    while (!phone.commands.includes('dumpsys window displays')) await next();
    expect((await next()).insets.source).toBe('device');
    live.abort();
  });

  it.each([false, true])('agrees with a screen that turns mid-capture (live: %s)', async (live) => {
    const { phone, device } = await rig.connect();
    await device.capture({ signal, live });
    phone.faults.duringCapture = () => (phone.state.heldAt = 270);
    const { pixels, screen } = await device.capture({ signal, live });
    expect([pixels.width, screen.display.rotation, screen.insets.source]).toEqual([800, 270, 'device']);
  });

  it('follows the lit panel of a foldable, even when it folds mid-capture', async () => {
    const inner = { width: 700, height: 760 };
    const { phone, device } = await rig.connect({ darkPanel: inner });
    expect(corner(await device.capture({ signal }))).toEqual([248, 249, 251, 255]);

    const { state } = phone;
    phone.faults.duringCapture = () =>
      Object.assign(state, { panel: inner, darkPanel: state.panel, litPanelId: '77' });
    const frame = await device.capture({ signal, live: true });
    expect([frame.pixels.width, ...corner(frame)]).toEqual([700, 248, 249, 251, 255]);
  });

  it.each([
    ['empty', /was empty/],
    ['truncated', /cut short/],
  ] as const)('explains %s output, and recovers', async (fault, message) => {
    const { phone, device } = await rig.connect();
    phone.faults.screencap = fault;
    const failure = device.capture({ signal });
    await expect(failure).rejects.toThrow(UserError);
    await expect(failure).rejects.toThrow(message);
    phone.faults = {};
    expect((await device.capture({ signal })).pixels.width).toBe(360);
  });

  it('explains a phone unplugged mid-frame, and recovers', async () => {
    const { phone, device } = await rig.connect();
    phone.faults.screencap = 'unplug';
    await expect(device.capture({ signal })).rejects.toThrow(/was disconnected.*Plug it in again/);
    await phone.plug();
    expect((await device.capture({ signal })).screen.insets.source).toBe('device');
  });

  it('gives up on a command that hangs, and recovers', async () => {
    const { phone, device } = await rig.connect({}, { EDGEWISE_DEVICE_TIMEOUT: '5' });
    phone.faults.hang = /screencap/;
    await expect(device.capture({ signal })).rejects.toThrow(/did not answer "screencap" in time/);
    phone.faults = {};
    expect((await device.capture({ signal })).pixels.width).toBe(360);
  });

  it('stops at once when aborted', async () => {
    const { phone, device } = await rig.connect({}, { EDGEWISE_DEVICE_TIMEOUT: '600' });
    phone.faults.hang = /screencap/;
    const controller = new AbortController();
    const capture = device.capture({ signal: controller.signal });
    await vi.waitFor(() => expect(screencaps(phone.commands)).toHaveLength(1), 20_000);
    controller.abort();
    await expect(capture).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('refuses output beyond its limit', async () => {
    const { phone, device } = await rig.connect();
    phone.faults.answer = { to: /uiautomator/, with: Buffer.alloc(9 * 2 ** 20, 'x') };
    await expect(device.viewTree(signal)).rejects.toThrow(/sent far too much/);
  });
});
