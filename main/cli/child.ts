import { constants } from 'node:os';
import spawn from 'cross-spawn';
import { messageOf, UserError } from '#app/model/errors';

/** The terminal has sent Ctrl-C to the command too. It is told to stop only if it has not by then. */
const GRACE_MS = 2000;

/** Runs a command on our own terminal, with no shell. Resolves to its exit code, as a shell would give it. */
export function runCommand([name = '', ...args]: readonly string[], signal: AbortSignal): Promise<number> {
  return new Promise((resolve, reject) => {
    const child = spawn(name, args, { stdio: 'inherit' });
    signal.addEventListener('abort', () => setTimeout(() => child.kill(), GRACE_MS).unref());
    child.on('error', (error) =>
      reject(new UserError(`It could not be started (${messageOf(error)}). Check its name and your PATH.`)),
    );
    child.on('close', (code, killer) => resolve(code ?? 128 + (killer ? constants.signals[killer] : 0)));
  });
}
