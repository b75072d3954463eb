import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { UserError } from '#app/model/errors';
import { runTool } from '../../run-tool';
import { patienceMs } from '../../waiting';
import { parseJson, parseUsbmuxDevices, type Iphone } from './listing';

/** Where pipx and Homebrew put it. An app started from the Dock has neither on its PATH. */
const USUAL_FOLDERS = [join(homedir(), '.local', 'bin'), '/opt/homebrew/bin', '/usr/local/bin'];

export type Pymobiledevice = ReturnType<typeof pymobiledevice>;

/** The user's own pymobiledevice3. It is under the GPL, so it is only ever called, and never shipped. */
export function pymobiledevice(env: NodeJS.ProcessEnv) {
  const PATH = [env.PATH ?? [], USUAL_FOLDERS].flat().join(delimiter);
  const run = (args: readonly string[], signal: AbortSignal) =>
    runTool(env.EDGEWISE_PYMOBILEDEVICE3 ?? 'pymobiledevice3', ['--no-color', ...args], {
      env: process.platform === 'win32' ? env : { ...env, PATH },
      signal,
      // It sets up a tunnel for every screenshot.
      timeoutMs: patienceMs(env) * 3,
    });

  return {
    /** Failing means none: Linux starts usbmuxd only when a device is plugged in. */
    async list(signal: AbortSignal): Promise<Iphone[]> {
      const result = await run(['usbmux', 'list'], signal);
      return result.outcome === 'done' ? parseUsbmuxDevices(parseJson(result.stdout)) : [];
    },

    async screenshot(udid: string, file: string, signal: AbortSignal): Promise<void> {
      const shoot = (...options: string[]) =>
        run(['developer', 'dvt', 'screenshot', ...options, '--udid', udid, file], signal);
      // The tunnel that needs no root is an option in some releases, and unknown to others.
      let result = await shoot('--userspace');
      if (result.outcome === 'failed' && /no such option/i.test(result.stderr)) result = await shoot();
      if (result.outcome === 'done') return;
      if (result.outcome === 'missing')
        throw new UserError(
          'Capturing an iPhone or iPad needs Xcode 27 or later, or pymobiledevice3. Install either.',
        );
      const cause =
        result.outcome === 'failed' ? result.stderr.split('\n').at(-1)?.slice(0, 200) : 'no answer';
      throw new UserError(
        `pymobiledevice3 took no screenshot (${cause ?? ''}). It needs iOS 17.4 or later, unlocked and in Developer Mode; then run "pymobiledevice3 mounter auto-mount".`,
      );
    },
  };
}
