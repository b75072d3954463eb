import { UserError } from '#app/model/errors';
import type { ViewTree } from '#app/model/view-tree';
import type { Shell } from './shell';

/** uiautomator waits this long, in silence, for the screen to stop moving. */
const IDLE_WAIT_MS = 10_000;

/** Dumps to the terminal, so that nothing is written to the device. */
export async function readViewTree(shell: Shell, signal: AbortSignal): Promise<ViewTree> {
  const [output, { parseHierarchy }] = await Promise.all([
    shell.text(['uiautomator', 'dump', '/dev/tty'], { signal, extraPatienceMs: IDLE_WAIT_MS }),
    import('#app/evidence/hierarchy'),
  ]);
  if (output.includes('<hierarchy')) return parseHierarchy(output);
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
