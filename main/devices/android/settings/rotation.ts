import type { Setting } from '../../setting';
import { uncancellable } from '../../uncancellable';
import type { SettingContext } from './context';

const AUTO_ROTATE = 'accelerometer_rotation';
const USER_ROTATION = 'user_rotation';

/** With auto-rotate off, uiautomator leaves the rotation locked at what is showing, not at what the user chose. */
export async function keepingRotationLock<T>(
  device: SettingContext,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
  const [auto, turns] = await Promise.all([
    device.get('system', AUTO_ROTATE, signal),
    device.get('system', USER_ROTATION, signal),
  ]);
  try {
    return await work();
  } finally {
    if (auto !== '1' && turns) await device.put('system', USER_ROTATION, turns, uncancellable());
  }
}

/** `exclusively` keeps a rotation apart from a uiautomator dump, which would undo it. */
export function rotationSetting(
  device: SettingContext,
  exclusively: <T>(work: () => Promise<T>) => Promise<T>,
): Setting {
  /** `wm` knows foldables' postures, but only from Android 10; the settings work everywhere. */
  async function apply(auto: string, turns: string, signal: AbortSignal): Promise<boolean> {
    const apiLevel = (await device.states.build(signal)).apiLevel ?? 0;
    const wm = async (...words: string[]) => {
      if (apiLevel >= 29)
        await device.run(signal, 'wm', apiLevel >= 31 ? 'user-rotation' : 'set-user-rotation', ...words);
    };
    await wm('lock', /^[0-3]$/.test(turns) ? turns : '0');
    if (auto === '1') await wm('free');
    const locked = await device.put('system', AUTO_ROTATE, auto, signal);
    return (await device.put('system', USER_ROTATION, turns, signal)) && locked;
  }

  return {
    whenRefused:
      'The app on screen may fix its own orientation. Open a screen that rotates, or leave this rotation out.',
    async read(signal) {
      if (!(await device.get('system', AUTO_ROTATE, signal))) return null;
      const { rotation } = await device.states.dump(signal);
      return { value: rotation === null ? null : String(rotation), choices: ['0', '90', '180', '270'] };
    },
    change: (value, signal) =>
      exclusively(async () => {
        const applied = await apply('0', String(Number(value) / 90), signal);
        return device.shows(
          ({ rotation }) => (rotation === null ? applied : String(rotation) === value),
          signal,
        );
      }),
    // While it runs, uiautomator may have the rotation frozen.
    save: (signal) =>
      exclusively(async () =>
        [
          await device.get('system', AUTO_ROTATE, signal),
          await device.get('system', USER_ROTATION, signal),
        ].join(),
      ),
    restore(saved, signal) {
      const [auto = '', turns = ''] = saved.split(',');
      return exclusively(async () => auto !== '' && apply(auto, turns, signal));
    },
  };
}
