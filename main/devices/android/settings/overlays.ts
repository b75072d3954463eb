import type { Setting } from '../../setting';
import type { SettingContext } from './context';
import { OverlayManager } from './overlay-manager';

const NAVIGATION = 'com.android.internal.systemui.navbar.';
const CUTOUT = 'com.android.internal.display.cutout.emulation.';
/** An emulator's own cutout is an overlay too, which emulating another switches off. */
const EMULATOR_SKIN = 'com.android.internal.emulation.';
const REFUSED = 'Its maker may have removed this option. Change it in the device settings.';
const USER = 'user:';

const isCutout = (name: string) => name.startsWith(CUTOUT) || name.startsWith(EMULATOR_SKIN);
const isGestures = (name: string) => name.includes('gestural');

/**
 * Choosing an overlay switches off others whose names only the maker knows, so all that are on are saved,
 * but for those of the other setting.
 */
function savedOverlays(
  device: SettingContext,
  prefix: string,
  ofOtherSetting: (name: string) => boolean,
): Pick<Setting, 'save' | 'restore'> {
  return {
    async save(signal) {
      const overlays = await OverlayManager.ofUserInFront(device, signal);
      const { enabled } = await overlays.list();
      return [USER + overlays.user, ...enabled.filter((name) => !ofOtherSetting(name))].join();
    },
    restore(saved, signal) {
      const names = saved.split(',');
      // Version 1.0.0 saved no user.
      const user = names.find((name) => name.startsWith(USER))?.slice(USER.length) ?? '0';
      return new OverlayManager(device, user, signal).enableOnly(names, (name) => name.startsWith(prefix));
    },
  };
}

export function navigationSetting(device: SettingContext): Setting {
  const [gestural, threeButton] = [`${NAVIGATION}gestural`, `${NAVIGATION}threebutton`];
  return {
    whenRefused: REFUSED,
    ...savedOverlays(device, NAVIGATION, isCutout),
    async read(signal) {
      const { usable, enabled } = await (await OverlayManager.ofUserInFront(device, signal)).list();
      if (!usable.includes(gestural) || !usable.includes(threeButton)) return null;
      return { value: enabled.some(isGestures) ? 'gesture' : 'buttons', choices: ['gesture', 'buttons'] };
    },
    async change(value, signal) {
      const overlays = await OverlayManager.ofUserInFront(device, signal);
      return (
        (await overlays.choose(value === 'gesture' ? gestural : threeButton)) &&
        device.shows(({ navigationMode }) => (navigationMode ?? value) === value, signal)
      );
    },
  };
}

export function cutoutSetting(device: SettingContext): Setting {
  const cutouts = (names: readonly string[]) =>
    names.filter((name) => name.startsWith(CUTOUT)).map((name) => name.slice(CUTOUT.length));
  return {
    whenRefused: REFUSED,
    ...savedOverlays(device, CUTOUT, (name) => name.includes('.navbar.') || isGestures(name)),
    async read(signal) {
      const { usable, enabled } = await (await OverlayManager.ofUserInFront(device, signal)).list();
      const choices = cutouts(usable).sort();
      return choices.length > 0
        ? { value: cutouts(enabled)[0] ?? 'none', choices: ['none', ...choices] }
        : null;
    },
    async change(value, signal) {
      const overlays = await OverlayManager.ofUserInFront(device, signal);
      if ((cutouts((await overlays.list()).enabled)[0] ?? 'none') === value) return true;
      const before = JSON.stringify((await device.states.dump(signal)).cutout);
      const taken = await (value === 'none'
        ? overlays.enableOnly([], (name) => name.startsWith(CUTOUT))
        : overlays.choose(CUTOUT + value));
      // Two cutouts may have the same bounds, so this only waits.
      if (taken) await device.shows(({ cutout }) => !cutout || JSON.stringify(cutout) !== before, signal);
      return taken;
    },
  };
}
