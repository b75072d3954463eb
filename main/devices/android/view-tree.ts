import { randomUUID } from 'node:crypto';
import { UserError } from '#app/model/errors';
import type { ViewTree } from '#app/model/view-tree';
import { uncancellable } from '../uncancellable';
import type { SettingContext } from './settings/context';
import { keepingRotationLock } from './settings/rotation';
import type { Shell } from './shell';

/** uiautomator waits this long, in silence, for the screen to stop moving. */
const IDLE_WAIT_MS = 10_000;
const FIRST_API_WITH_TERMINAL = 24;

/** What uiautomator prints. It dumps to the terminal where there is one, so that nothing is written to the device. */
export function dumpViews(shell: Shell, device: SettingContext, signal: AbortSignal): Promise<string> {
  const dumpTo = (path: string) =>
    shell.text(['uiautomator', 'dump', path], { signal, extraPatienceMs: IDLE_WAIT_MS });
  return keepingRotationLock(device, signal, async () => {
    const { apiLevel } = await device.states.build(signal);
    if ((apiLevel ?? FIRST_API_WITH_TERMINAL) >= FIRST_API_WITH_TERMINAL) return dumpTo('/dev/tty');
    const file = `/data/local/tmp/edgewise-${randomUUID()}.xml`;
    try {
      const printed = await dumpTo(file);
      return `${await shell.text(['cat', file], { signal })}\n${printed}`;
    } finally {
      await shell.optional(['rm', '-f', file], uncancellable());
    }
  });
}

export async function parseViews(output: string): Promise<ViewTree> {
  if (output.includes('<hierarchy')) return (await import('#app/evidence/hierarchy')).parseHierarchy(output);
  if (output.includes('idle state')) {
    throw new UserError(
      'The views could not be read because the screen keeps moving. Pause the animation and try again.',
    );
  }
  if (output.includes('null root node')) {
    throw new UserError(
      'The views could not be read because no window is active. Unlock the device and try again.',
    );
  }
  throw new UserError(
    'The views could not be read: uiautomator gave no answer. Stop other UI automation (Appium, Maestro, a running test) and try again.',
  );
}
