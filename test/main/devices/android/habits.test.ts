import { expect, it } from 'vitest';
import { AppNotShowingError } from '#app/model/errors';
import { describeWith } from '#test/support/needs';
import { profile, SAMSUNG_OVERLAY } from '#test/support/stand-in-phone/profiles';
import { initialState, NAVIGATION_OVERLAY } from '#test/support/stand-in-phone/state';
import { needsAdb, signal, useAdb } from './rig';

describeWith(needsAdb, 'the habits of real phones', () => {
  const rig = useAdb();

  it('gives no frame while asleep or locked, but does for an activity over the keyguard', async () => {
    const { phone, device } = await rig.connect({ awake: false, locked: true });
    await expect(device.capture({ signal })).rejects.toMatchObject({ reason: 'asleep' });
    phone.faults.screencap = 'empty';
    await expect(device.capture({ signal })).rejects.toThrow(AppNotShowingError);
    phone.faults = {};
    phone.state.awake = true;
    await expect(device.capture({ signal })).rejects.toMatchObject({ reason: 'locked' });
    phone.state.showWhenLocked = true;
    expect((await device.capture({ signal })).screen.app?.id).toBe('com.example.shop');
  });

  it("sees a Samsung's secure window", async () => {
    const { device } = await rig.connect({ ...profile('Samsung'), secure: true });
    expect((await device.capture({ signal })).screen.app?.secure).toBe(true);
  });

  const unheardOf = {
    overlays: {
      ...profile('Samsung').overlays,
      [`${SAMSUNG_OVERLAY}gestural_no_hint`]: false,
      'org.maker.gestural': true,
    },
  };

  it.each([
    ["a Samsung's gestures", profile('Samsung'), 'navigation', 'buttons'],
    ['gestures of any name', unheardOf, 'navigation', 'buttons'],
    ["a second user's gestures", profile('Android 10'), 'navigation', 'buttons'],
    ["an emulator's own cutout", profile('emulator'), 'cutout', 'tall'],
    ['the dark half of a schedule', profile('Samsung'), 'theme', 'light'],
    [
      'a schedule that the window dump is silent on',
      { ...profile('Samsung'), windowDump: '' },
      'theme',
      'light',
    ],
    ['the light half of the automatic theme', { nightMode: 'auto' }, 'theme', 'dark'],
  ] as const)('puts back %s', async (_, options, name, value) => {
    const { phone, device } = await rig.connect(structuredClone(options));
    const before = structuredClone(phone.state);
    expect((await device.settings.read(signal))[name]?.value).toBe(phone.view[name]);
    const saved = await device.settings.save(name, signal);
    await device.settings.change(name, value, signal);
    expect(phone.view[name]).toBe(value);
    await device.settings.restore(name, saved, signal);
    expect(phone.state).toEqual(before);
  });

  it('puts overlays back for the user whose they were, whoever is in front by then', async () => {
    const { phone, device } = await rig.connect({ ownersOverlays: {} });
    const saved = await device.settings.save('navigation', signal);
    await device.settings.change('navigation', 'buttons', signal);
    const guests = { [`${NAVIGATION_OVERLAY}gestural`]: false, [`${NAVIGATION_OVERLAY}threebutton`]: true };
    Object.assign(phone.state, { user: 10, ownersOverlays: phone.state.overlays, overlays: { ...guests } });
    await device.settings.restore('navigation', saved, signal);
    expect(phone.state).toMatchObject({ overlays: guests, ownersOverlays: initialState().overlays });
  });

  it('records the dark theme that Battery Saver forces, and does not claim to have left it', async () => {
    const { device } = await rig.connect({ batterySaver: true });
    expect((await device.capture({ signal })).screen.theme).toBe('dark');
    expect((await device.settings.read(signal)).theme?.value).toBe('dark');
    await expect(device.settings.change('theme', 'light', signal)).rejects.toThrow(/Battery Saver/);
  });

  it.each([23, 35])(
    'reads the views on API %i, leaving no file and the rotation lock as it was',
    async (apiLevel) => {
      const { phone, device } = await rig.connect({ ...profile('Android 6'), apiLevel });
      const before = structuredClone(phone.state);
      expect((await device.viewTree(signal)).packageName).toBe('com.example.shop');
      expect(phone.state).toEqual(before);
      phone.state.viewTree = null;
      await expect(device.viewTree(signal)).rejects.toThrow(/keeps moving/);
      expect(phone.state).toEqual({ ...before, viewTree: null });
    },
  );
});
