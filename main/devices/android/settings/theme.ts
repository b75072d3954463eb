import type { Setting } from '../../setting';
import { eventually } from '../../waiting';
import type { SettingContext } from './context';

/** Android updates its configuration before the command returns, so this is only a margin. */
const APPLY_MS = 1000;
const UI_MODE_NIGHT_YES = 0x20;

const modeFor = (theme: string) => (theme === 'dark' ? 'yes' : 'no');

/** Besides `yes` and `no`, the night mode may be `auto` or follow a schedule. */
export function themeSetting(device: SettingContext): Setting {
  const mode = async (signal: AbortSignal) =>
    /Night mode: (\w+)/.exec(await device.run(signal, 'cmd', 'uimode', 'night'))?.[1];
  const applied = async (signal: AbortSignal) => {
    const uiMode = /\bmSetUiMode=(0x[\da-f]+)/.exec(await device.run(signal, 'dumpsys', 'uimode'))?.[1];
    return uiMode ? (Number(uiMode) & UI_MODE_NIGHT_YES ? 'dark' : 'light') : null;
  };
  const shown = async (signal: AbortSignal) => (await device.states.dump(signal)).theme ?? applied(signal);
  const setMode = async (wanted: string, signal: AbortSignal) => {
    await device.run(signal, 'cmd', 'uimode', 'night', wanted);
    return (await mode(signal)) === wanted;
  };

  return {
    whenRefused:
      'Battery Saver holds the dark theme, and some devices lock it. Turn Battery Saver off, or switch the theme in the display settings.',
    async read(signal) {
      const now = await mode(signal);
      if (!now || now === 'unknown') return null;
      const value = now === 'yes' ? 'dark' : ((await shown(signal)) ?? (now === 'no' ? 'light' : null));
      return { value, choices: ['light', 'dark'] };
    },
    async change(value, signal) {
      if (!(await setMode(modeFor(value), signal))) return false;
      // Nothing in Android overrules `yes`. If the dump disagrees with it, the capture carries a note.
      return (
        (await eventually(async () => ((await shown(signal)) ?? value) === value, APPLY_MS, signal)) ||
        value === 'dark'
      );
    },
    async save(signal) {
      const now = (await mode(signal)) ?? '';
      return /^(yes|no|)$/.test(now) ? now : [now, await shown(signal)].join();
    },
    async restore(saved, signal) {
      const [earlier, theme] = saved.split(',');
      // `auto` and schedules take over only when the screen next goes off, and keep the last theme till then.
      if (theme) await setMode(modeFor(theme), signal);
      return !earlier || setMode(earlier, signal);
    },
  };
}
