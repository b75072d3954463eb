import * as z from 'zod';
import { UserError } from '#app/model/errors';
import type { SettingsControl } from '../../device';
import { settingsControl, type Setting } from '../../setting';
import { eventually } from '../../waiting';
import { readDisplay, readTheme, type Ask } from './status';

/** As UIDevice names them: in landscapeLeft the top of the device is on the left. */
const ORIENTATIONS: Record<string, string> = {
  0: 'portrait',
  90: 'landscapeLeft',
  180: 'portraitUpsideDown',
  270: 'landscapeRight',
};
const orientationSchema = z.object({
  deviceOrientation: z.string(),
  deviceOrientationNonFlat: z.string().optional(),
});

const degreesOf = (orientation: string | undefined) =>
  Object.keys(ORIENTATIONS).find((key) => ORIENTATIONS[key] === orientation);

export function iphoneSettings(name: string, ask: Ask, withinMs: number): SettingsControl {
  const unreadable = (what: string) =>
    new UserError(
      `The ${what} of ${name} cannot be read, so it could not be put back and was not changed. Unlock the device and hold it upright.`,
    );

  const setTheme = async (value: string, signal: AbortSignal) => {
    await ask(['settings', 'appearance', '--mode', value], signal);
    return eventually(async () => (await readTheme(ask, signal)) === value, withinMs, signal);
  };
  const theme: Setting = {
    whenRefused: 'Switch it in Settings, under Display & Brightness.',
    async read(signal) {
      const value = await readTheme(ask, signal);
      return value && { value, choices: ['light', 'dark'] };
    },
    change: setTheme,
    async save(signal) {
      const value = await readTheme(ask, signal);
      if (!value) throw unreadable('theme');
      return value;
    },
    restore: setTheme,
  };

  /** How the device is held, which an app need not follow. `flat` is faceUp or faceDown. */
  const held = async (signal: AbortSignal) => {
    const { data } = orientationSchema.safeParse(
      await ask(['orientation', 'get'], signal).catch(() => signal.throwIfAborted()),
    );
    const degrees = degreesOf(data?.deviceOrientation) ?? degreesOf(data?.deviceOrientationNonFlat);
    return data && { degrees, flat: /^face(Up|Down)$/.exec(data.deviceOrientation)?.[0] };
  };
  const shown = async (signal: AbortSignal) =>
    (await readDisplay(ask, signal)).rotation?.toString() ?? (await held(signal))?.degrees;
  const turn = (orientation: string | undefined, signal: AbortSignal) =>
    ask(['orientation', 'set', orientation ?? 'portrait'], signal);
  const rotation: Setting = {
    whenRefused: 'Turn off the orientation lock in Control Center, and open a screen that rotates.',
    async read(signal) {
      const [known, value = null] = await Promise.all([held(signal), shown(signal)]);
      return known ? { value, choices: Object.keys(ORIENTATIONS) } : null;
    },
    // The command succeeds even under the orientation lock, so only the display's word counts.
    async change(value, signal) {
      await turn(ORIENTATIONS[value], signal);
      return eventually(async () => (await shown(signal)) === value, withinMs, signal);
    },
    async save(signal) {
      // Each answer is what was sampled at the question before.
      await held(signal);
      const { degrees, flat } = (await held(signal)) ?? {};
      if (!degrees) throw unreadable('rotation');
      return [degrees, flat].join();
    },
    async restore(saved, signal) {
      const [degrees = '', flat] = saved.split(',');
      // Laying it flat would leave the screen as it was last turned.
      await turn(ORIENTATIONS[degrees], signal);
      if (flat) await turn(flat, signal);
      return eventually(async () => (await held(signal))?.degrees === degrees, withinMs, signal);
    },
  };

  return settingsControl(name, { theme, rotation });
}
