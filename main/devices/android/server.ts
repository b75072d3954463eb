import { messageOf, UserError } from '#app/model/errors';
import { runTool } from '../run-tool';
import { patienceMs } from '../waiting';
import { isRefused, request, Silence, soleAnswer, type Connection } from './connection';
import { findAdb, howToInstallAdb } from './find-adb';
import { serverAddress } from './server-address';

export interface AdbOptions {
  /** The user's setting, read each time adb is needed. */
  readonly adbPath?: () => string | undefined;
  readonly env?: NodeJS.ProcessEnv;
}

const START_TIMEOUT_MS = 20_000;

/**
 * Makes a request of the running server, or starts one if there is none. Running adb's own client while
 * a server is up could kill it, and the IDE's connection with it, should their versions differ.
 */
export async function askServer(
  service: string,
  options: AdbOptions,
  signal: AbortSignal,
): Promise<Connection> {
  const { env = process.env } = options;
  const address = serverAddress(env);
  const ask = () => request(address, service, { signal, patienceMs: patienceMs(env) });
  try {
    return await ask().catch(async (error: unknown) => {
      if (!isRefused(error) || !address.listen) throw error;
      await startServer(address.listen, options, signal);
      return ask();
    });
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof UserError) throw error;
    const cause = error instanceof Silence ? 'it does not answer' : messageOf(error);
    throw new UserError(
      `The adb server at ${address.label} cannot be reached (${cause}). Check that "adb devices" works.`,
    );
  }
}

async function startServer(listen: string, { adbPath, env = process.env }: AdbOptions, signal: AbortSignal) {
  const adb = findAdb({ setting: adbPath?.(), env });
  if (!adb) throw new UserError(howToInstallAdb());
  const result = await runTool(adb, ['-L', listen, 'start-server'], {
    env,
    signal,
    timeoutMs: START_TIMEOUT_MS,
  });
  if (result.outcome === 'done') return;
  const cause = result.outcome === 'failed' ? result.stderr.split('\n').at(-1) : result.outcome;
  throw new UserError(
    `${adb} could not start its server (${cause ?? ''}). Run "adb start-server" to see why.`,
  );
}

/** The running server's protocol version (41 today), or null if none answers. It starts nothing. */
export async function adbServerVersion(signal: AbortSignal, env = process.env): Promise<number | null> {
  const address = serverAddress(env);
  try {
    const connection = await request(address, 'host:version', { signal, patienceMs: patienceMs(env) });
    return parseInt(await soleAnswer(connection), 16);
  } catch {
    signal.throwIfAborted();
    return null;
  }
}
