import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeWith } from '#test/support/needs';
import { CUTOUT_OVERLAY, NAVIGATION_OVERLAY } from '#test/support/stand-in-phone/state';
import { needsAdb, signal, useAdb } from './rig';

async function echoServer(): Promise<number> {
  const server = createServer((socket) => socket.on('error', () => undefined).pipe(socket)).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

describeWith(needsAdb, 'controlling an Android device', () => {
  const rig = useAdb();

  it('offers only the settings that the device has', async () => {
    expect(await (await rig.connect()).device.settings.read(signal)).toEqual({
      theme: { value: 'light', choices: ['light', 'dark'] },
      navigation: { value: 'gesture', choices: ['gesture', 'buttons'] },
      rotation: { value: '0', choices: ['0', '90', '180', '270'] },
      cutout: { value: 'none', choices: ['none', 'hole', 'tall'] },
      cleanStatusBar: { value: 'off', choices: ['off', 'on'] },
    });
    const { device } = await rig.connect({ apiLevel: 21 });
    expect(Object.keys(await device.settings.read(signal))).toEqual(['rotation']);
    await expect(device.settings.change('theme', 'dark', signal)).rejects.toThrow(/cannot switch the theme/);
  });

  it.each([
    ['theme', 'dark', { theme: 'dark' }, { nightMode: 'auto' }],
    ['navigation', 'buttons', { navigation: 'buttons' }, {}],
    [
      'navigation',
      'gesture',
      { navigation: 'gesture' },
      { overlays: { [`${NAVIGATION_OVERLAY}gestural`]: false, [`${NAVIGATION_OVERLAY}threebutton`]: false } },
    ],
    ['rotation', '90', { rotation: 90 }, {}],
    [
      'rotation',
      '270',
      { rotation: 270 },
      { apiLevel: 30, settings: { 'system/accelerometer_rotation': '0', 'system/user_rotation': '1' } },
    ],
    [
      'rotation',
      '180',
      { rotation: 180 },
      { apiLevel: 23, settings: { 'system/accelerometer_rotation': '1' } },
    ],
    ['cutout', 'tall', { cutout: 'tall' }, {}],
    ['cutout', 'none', { cutout: 'none' }, { overlays: { [`${CUTOUT_OVERLAY}hole`]: true } }],
    ['cleanStatusBar', 'on', { demoMode: true }, {}],
  ] as const)(
    'switches %s to %s and puts back exactly what was there',
    async (name, value, view, options) => {
      const { phone, device } = await rig.connect(structuredClone(options));
      const before = structuredClone(phone.state);
      const saved = await device.settings.save(name, signal);
      await device.settings.change(name, value, signal);
      expect(phone.view).toMatchObject(view);
      expect((await device.settings.read(signal))[name]?.value).toBe(value);
      await device.settings.restore(name, saved, signal);
      expect(phone.state).toEqual(before);
    },
  );

  it('shows a change in the very next live frame', async () => {
    const { device } = await rig.connect();
    await device.capture({ signal, live: true });
    await device.settings.change('navigation', 'buttons', signal);
    expect((await device.capture({ signal, live: true })).screen.insets.navigationBars?.bottom).toBe(48);
  });

  it('says when a change did not take, or is not a choice', async () => {
    const { device } = await rig.connect({ fixedRotation: 0 });
    await expect(device.settings.change('rotation', '90', signal)).rejects.toThrow(/fix its own orientation/);
    await expect(device.settings.change('cutout', 'round', signal)).rejects.toThrow(/none, hole, tall/);
  });

  it('does not rotate during a view dump', async () => {
    const { phone, device } = await rig.connect();
    phone.faults.hang = /uiautomator/;
    const dump = new AbortController();
    const dumping = device.viewTree(dump.signal).catch(() => undefined);
    const rotating = device.settings.change('rotation', '90', signal);
    await vi.waitFor(() => expect(phone.commands).toContain('dumpsys window displays'), 20_000);
    await device.capture({ signal });
    expect(phone.view.rotation).toBe(0);
    dump.abort();
    await Promise.all([dumping, rotating]);
    expect(phone.view.rotation).toBe(90);
  });

  it('reads the view tree, or says that the screen keeps moving', async () => {
    const { phone, device } = await rig.connect();
    expect(await device.viewTree(signal)).toMatchObject({
      packageName: 'com.example.shop',
      nodes: [{ parent: -1 }],
    });
    phone.state.viewTree = null;
    await expect(device.viewTree(signal)).rejects.toThrow(/keeps moving/);
  });

  it('sends input in order', async () => {
    const { phone, device } = await rig.connect();
    await Promise.all([
      device.input({ type: 'tap', at: { x: 10.4, y: 20.6 } }, signal),
      device.input({ type: 'swipe', from: { x: 1, y: 2 }, to: { x: 3, y: 4 }, durationMs: 250 }, signal),
      device.input({ type: 'key', key: 'recents' }, signal),
      device.input({ type: 'text', text: 'a\nb' }, signal),
    ]);
    expect(phone.inputs.map((args) => args.join(' '))).toEqual([
      'tap 10 21',
      'swipe 1 2 3 4 250',
      'keyevent 187',
      'text a',
      'keyevent 66',
      'text b',
    ]);
  });

  it('types every ASCII character as it is', async () => {
    const { phone, device } = await rig.connect();
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => index + 32));
    const text = `${ascii} it's $(echo 1) \`echo 2\`; 100%sure % s ${ascii}`;
    await device.input({ type: 'text', text }, signal);
    expect(phone.inputs.map(([, typed]) => typed?.replaceAll('%s', ' ')).join('')).toBe(text);
    await expect(device.input({ type: 'text', text: 'café' }, signal)).rejects.toThrow(/only ASCII.*"é"/);
  });

  it('explains a phone that forbids input', async () => {
    const { phone, device } = await rig.connect();
    phone.faults.answer = { to: /^input/, with: 'java.lang.SecurityException: requires INJECT_EVENTS' };
    await expect(device.input({ type: 'key', key: 'back' }, signal)).rejects.toThrow(/Security settings/);
  });

  it('lists and reaches companions', async () => {
    const { phone, device } = await rig.connect();
    phone.sockets.set('edgewise_com.example.shop', await echoServer());
    expect(await device.companions.list(signal)).toEqual(['com.example.shop']);
    const stream = await device.companions.connect('com.example.shop', signal);
    stream.write('hello\n');
    expect(String((await once(stream, 'data'))[0])).toBe('hello\n');
    stream.destroy();
    await expect(device.companions.connect('com.example.other', signal)).rejects.toThrow(/No companion/);
  });

  it('leaves a reverse tunnel alone once another has replaced it', async () => {
    const { phone, device } = await rig.connect();
    const [first, second] = [await echoServer(), await echoServer()];
    const undoFirst = await device.companions.reverse?.(8347, first, signal);
    await device.companions.reverse?.(8347, second, signal);
    await undoFirst?.();
    expect([...phone.reverses]).toEqual([['tcp:8347', `tcp:${second}`]]);
  });

  it('opens a reverse tunnel, and puts back the one it replaced', async () => {
    const { phone, device } = await rig.connect();
    const [first, second] = [await echoServer(), await echoServer()];
    const undoFirst = await device.companions.reverse?.(8347, first, signal);
    const undoSecond = await device.companions.reverse?.(8347, second, signal);
    const stream = await phone.dial(8347);
    stream.write('ping');
    expect(String((await once(stream, 'data'))[0])).toBe('ping');
    stream.destroy();
    await undoSecond?.();
    expect([...phone.reverses]).toEqual([['tcp:8347', `tcp:${first}`]]);
    await undoFirst?.();
    expect(phone.reverses.size).toBe(0);
  });
});
