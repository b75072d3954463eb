import type { SettingsControl } from '../../device';
import { settingsControl } from '../../setting';
import type { SettingContext } from './context';
import { demoModeSetting } from './demo-mode';
import { cutoutSetting, navigationSetting } from './overlays';
import { rotationSetting } from './rotation';
import { stayAwake } from './stay-awake';
import { themeSetting } from './theme';

export function androidSettings(
  deviceName: string,
  device: SettingContext,
  apartFromDumps: <T>(work: () => Promise<T>) => Promise<T>,
): SettingsControl {
  const control = settingsControl(deviceName, {
    theme: themeSetting(device),
    navigation: navigationSetting(device),
    rotation: rotationSetting(device, apartFromDumps),
    cutout: cutoutSetting(device),
    cleanStatusBar: demoModeSetting(device),
  });
  const forget = () => device.states.forget();
  return {
    ...control,
    stayAwake: stayAwake(device),
    change: (name, value, signal) => control.change(name, value, signal).finally(forget),
    restore: (name, saved, signal) => control.restore(name, saved, signal).finally(forget),
  };
}
