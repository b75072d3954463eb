import { settingNameSchema, type DeviceSettings, type SettingName } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { SettingsControl } from './device';

export type SettingState = NonNullable<DeviceSettings[SettingName]>;

/** One thing that can be switched on a device. */
export interface Setting {
  /** Null where the device lacks it. */
  read(signal: AbortSignal): Promise<SettingState | null>;
  /** Given one of the choices; resolves to whether the device took it. */
  change(value: string, signal: AbortSignal): Promise<boolean>;
  save(signal: AbortSignal): Promise<string>;
  restore(saved: string, signal: AbortSignal): Promise<boolean>;
  /** The likely reason why a change did not take, and the next step. */
  readonly whenRefused: string;
}

const LABELS: Record<SettingName, string> = {
  theme: 'theme',
  navigation: 'navigation mode',
  rotation: 'rotation',
  cutout: 'cutout',
  cleanStatusBar: 'clean status bar',
};

export function settingsControl(
  device: string,
  settings: Partial<Record<SettingName, Setting>>,
): SettingsControl {
  const unsupported = (name: SettingName) =>
    new UserError(`Edgewise cannot switch the ${LABELS[name]} of ${device}. Change it on the device.`);
  const find = (name: SettingName) => {
    const setting = settings[name];
    if (!setting) throw unsupported(name);
    return setting;
  };

  return {
    async read(signal) {
      const entries = await Promise.all(
        settingNameSchema.options.map(async (name) => [name, await settings[name]?.read(signal)] as const),
      );
      return Object.fromEntries(entries.filter(([, state]) => state));
    },

    async change(name, value, signal) {
      const setting = find(name);
      const state = await setting.read(signal);
      if (!state) throw unsupported(name);
      if (!state.choices.includes(value))
        throw new UserError(
          `${device} has no ${LABELS[name]} "${value}". Choose from: ${state.choices.join(', ')}.`,
        );
      if (!(await setting.change(value, signal)))
        throw new UserError(
          `${device} did not switch its ${LABELS[name]} to ${value}. ${setting.whenRefused}`,
        );
    },

    save: async (name, signal) => find(name).save(signal),

    async restore(name, saved, signal) {
      if (!(await find(name).restore(saved, signal)))
        throw new UserError(`The ${LABELS[name]} of ${device} could not be put back. Set it on the device.`);
    },
  };
}
