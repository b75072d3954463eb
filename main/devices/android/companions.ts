import { UserError } from '#app/model/errors';
import { Unreachable, type CompanionAccess } from '../device';
import { uncancellable } from '../uncancellable';
import type { Shell } from './shell';

const SOCKET_PREFIX = 'edgewise_';
/** A listening socket's row: flags 00010000, any type, state 01, an inode, then an abstract name. */
const LISTENING = new RegExp(String.raw` 00010000 \w+ 01 +\d+ @${SOCKET_PREFIX}([\w.]+)$`, 'gm');

export function companionAccess(shell: Shell): CompanionAccess {
  const tunnel = async (request: string, signal: AbortSignal) =>
    (await shell.read(`reverse:${request}`, { signal })).toString();

  return {
    async list(signal) {
      const sockets = await shell.text(['cat', '/proc/net/unix'], { signal });
      return [...new Set([...sockets.matchAll(LISTENING)].map(([, name = '']) => name))].sort();
    },

    connect: (packageName, signal) =>
      shell.open(`localabstract:${SOCKET_PREFIX}${packageName}`, signal).catch((error: unknown) => {
        if (signal.aborted || error instanceof Unreachable) throw error;
        throw new UserError(
          `No companion is listening in ${packageName} on ${shell.name}. Start a debug build that includes it.`,
        );
      }),

    /** The adb server dials its own loopback for each connection, so nothing new listens on this computer. */
    async reverse(devicePort, hostPort, signal) {
      const [from, ours] = [`tcp:${devicePort}`, `tcp:${hostPort}`];
      const destination = async (signal: AbortSignal) =>
        new RegExp(String.raw` ${from} (\S+)`).exec(await tunnel('list-forward', signal))?.[1];
      const earlier = await destination(signal).catch(() => undefined);
      signal.throwIfAborted();
      // Cancelled halfway, it would leave a tunnel that nobody undoes.
      const answer = await tunnel(`forward:${from};${ours}`, uncancellable());
      if (answer.startsWith('FAIL')) {
        throw new UserError(
          `${shell.name} cannot listen on port ${devicePort} (${answer.slice(8)}). Close the app that holds it.`,
        );
      }
      const undo = async () => {
        // Another window or run may have taken the port over since.
        if (((await destination(uncancellable())) ?? ours) !== ours) return;
        await tunnel(earlier ? `forward:${from};${earlier}` : `killforward:${from}`, uncancellable());
      };
      // A tunnel goes with the connection, so a device that has left needs no undoing.
      return () => undo().catch(() => undefined);
    },
  };
}
