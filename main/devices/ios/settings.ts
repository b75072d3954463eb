import type { SettingsControl } from '../device';
import { settingsControl, type Setting } from '../setting';
import type { Simctl } from './simctl';
import type { Simulator } from './simctl-output';
import { parseOverrides } from './status-bar-overrides';

/** A full battery that is not charging gives the largest patch of the icons' own colour. */
const CLEAN_BAR = [
  ...['--time', '9:41', '--dataNetwork', 'wifi', '--wifiMode', 'active', '--wifiBars', '3'],
  ...[
    '--cellularMode',
    'active',
    '--cellularBars',
    '4',
    '--batteryState',
    'discharging',
    '--batteryLevel',
    '100',
  ],
];
const FIRST_IOS_WITH_SETTINGS = 13;

export async function readAppearance(simctl: Simctl, udid: string, signal: AbortSignal) {
  const answer = await simctl(['ui', udid, 'appearance'], signal).catch(() => signal.throwIfAborted());
  return answer === 'light' || answer === 'dark' ? answer : null;
}

/** simctl can neither rotate a device nor change its cutout. */
export function iosSettings(simctl: Simctl, { udid, name, version }: Simulator): SettingsControl {
  const supported = parseInt(version, 10) >= FIRST_IOS_WITH_SETTINGS;
  return settingsControl(
    name,
    supported ? { theme: theme(simctl, udid), cleanStatusBar: statusBar(simctl, udid) } : {},
  );
}

function theme(simctl: Simctl, udid: string): Setting {
  const change = async (value: string, signal: AbortSignal) => {
    await simctl(['ui', udid, 'appearance', value], signal);
    return (await readAppearance(simctl, udid, signal)) === value;
  };
  return {
    whenRefused: "Switch it in the simulated device's Settings, under Developer.",
    change,
    async read(signal) {
      const value = await readAppearance(simctl, udid, signal);
      return value && { value, choices: ['light', 'dark'] };
    },
    save: (signal) => simctl(['ui', udid, 'appearance'], signal),
    // "unknown" and "unsupported" can be read but not written.
    restore: async (saved, signal) => (saved !== 'light' && saved !== 'dark') || change(saved, signal),
  };
}

function statusBar(simctl: Simctl, udid: string): Setting {
  const list = (signal: AbortSignal) => simctl(['status_bar', udid, 'list'], signal);
  const isOverridden = async (signal: AbortSignal) => parseOverrides(await list(signal)).length > 0;
  const override = async (flags: readonly string[], signal: AbortSignal) => {
    await simctl(['status_bar', udid, 'clear'], signal);
    if (flags.length > 0) await simctl(['status_bar', udid, 'override', ...flags], signal);
    return (await isOverridden(signal)) === flags.length > 0;
  };
  return {
    whenRefused: 'Some iOS versions ignore status-bar overrides. Leave the status bar as it is.',
    async read(signal) {
      const on = await isOverridden(signal).catch(() => signal.throwIfAborted());
      return typeof on === 'boolean' ? { value: on ? 'on' : 'off', choices: ['off', 'on'] } : null;
    },
    change: (value, signal) => override(value === 'on' ? CLEAN_BAR : [], signal),
    save: list,
    restore: (saved, signal) => override(parseOverrides(saved), signal),
  };
}
