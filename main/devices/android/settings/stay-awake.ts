import type { StayAwake } from '../../device';
import type { SettingContext } from './context';

const PLUGGED_IN = ['global', 'stay_on_while_plugged_in'] as const;
const TIMEOUT = ['system', 'screen_off_timeout'] as const;
/** Mains, USB and wireless. */
const ANY_CHARGER = 7;
/** For a phone on Wi-Fi. It outlasts a sweep, but a phone that is carried off still locks itself. */
const TIMEOUT_MS = 600_000;

export function stayAwake(device: SettingContext): StayAwake {
  const read = (signal: AbortSignal) =>
    Promise.all([device.get(...PLUGGED_IN, signal), device.get(...TIMEOUT, signal)]);
  return {
    save: async (signal) => (await read(signal)).join(),
    async turnOn(signal) {
      // A setting that cannot be read could not be put back.
      const [chargers, timeoutMs] = await read(signal);
      if (chargers) await device.put(...PLUGGED_IN, String(Number(chargers) | ANY_CHARGER), signal);
      if (timeoutMs)
        await device.put(...TIMEOUT, String(Math.max(Number(timeoutMs) || 0, TIMEOUT_MS)), signal);
    },
    async restore(saved, signal) {
      const [chargers, timeoutMs] = saved.split(',');
      const back = [
        !chargers || (await device.put(...PLUGGED_IN, chargers, signal)),
        !timeoutMs || (await device.put(...TIMEOUT, timeoutMs, signal)),
      ];
      return back.every(Boolean);
    },
  };
}
