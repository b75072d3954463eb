import { createHash } from 'node:crypto';
import type { Shell } from './shell';

/** Emulators share one serial number, and are told apart by the virtual device's name. */
const OWN_NAMES = [
  ['getprop', 'ro.serialno'],
  ['getprop', 'ro.boot.qemu.avd_name'],
  ['getprop', 'ro.kernel.qemu.avd_name'],
  ['settings', '--user', '0', 'get', 'secure', 'android_id'],
];

/** What the device calls itself. An answer that is an error message counts as none. */
export async function readOwnNames(shell: Shell, signal: AbortSignal): Promise<string[]> {
  const answers = await Promise.all(OWN_NAMES.map((words) => shell.text(words, { signal })));
  return answers.filter((answer) => /^[\w.-]+$/.test(answer) && !/^(null|unknown)$/.test(answer));
}

/** adb's serial passes from one emulator to the next, and changes over Wi-Fi, so it is only the last resort. */
export async function readIdentity(shell: Shell, serial: string, signal: AbortSignal): Promise<string> {
  const [names, model] = await Promise.all([
    readOwnNames(shell, signal),
    shell.text(['getprop', 'ro.product.model'], { signal }),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([model, names.length > 0 ? names : serial]))
    .digest('hex');
}
