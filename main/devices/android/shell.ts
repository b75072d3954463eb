import type { Socket } from 'node:net';
import type { DeviceInfo } from '#app/model/device';
import { messageOf, UserError } from '#app/model/errors';
import { Unreachable } from '../device';
import { patienceMs } from '../waiting';
import { isRefused, request, Silence, type Connection } from './connection';
import { serverAddress } from './server-address';

const MAX_TEXT_BYTES = 8 * 2 ** 20;
/** A command that keeps trickling output is still given up after this many times the patience. */
const TOTAL_PATIENCES = 6;

export interface RunOptions {
  readonly signal: AbortSignal;
  readonly maxBytes?: number;
  /** The likely size of the output, which is then received with no copying. */
  readonly expectedBytes?: number;
  /** For a command that is silent while it works. */
  readonly extraPatienceMs?: number;
}

/** Leaves plain words as they are and makes anything else one word for the device's shell. */
export function quote(word: string): string {
  return /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** The one way to run anything on an Android device. Every call is bounded in time and size. */
export class Shell {
  readonly name: string;
  readonly patienceMs: number;
  readonly #serial: string;
  readonly #env: NodeJS.ProcessEnv;

  constructor({ id, name }: DeviceInfo, env: NodeJS.ProcessEnv) {
    this.name = name;
    this.patienceMs = patienceMs(env);
    this.#serial = id;
    this.#env = env;
  }

  /** Connects to a service on the device. The socket lives until the abort and has no time limit. */
  async open(service: string, signal: AbortSignal): Promise<Socket> {
    return (await this.#connect(service, signal)).socket;
  }

  async #connect(service: string, signal: AbortSignal): Promise<Connection> {
    let socket: Socket | undefined;
    try {
      const options = { signal, patienceMs: this.patienceMs };
      const connection = await request(serverAddress(this.#env), `host:transport:${this.#serial}`, options);
      socket = connection.socket;
      await connection.reply.writeString(service);
      await connection.reply.readOkay();
      socket.setTimeout(0);
      return connection;
    } catch (error) {
      socket?.destroy();
      throw this.#explain(error, service, signal);
    }
  }

  /** Everything that a service sends. */
  async read(service: string, options: RunOptions): Promise<Buffer> {
    const { socket, inlet } = await this.#connect(service, options.signal);
    const silenceMs = this.patienceMs + (options.extraPatienceMs ?? 0);
    const deadline = setTimeout(() => socket.destroy(new Silence()), silenceMs * TOTAL_PATIENCES);
    try {
      socket.setTimeout(silenceMs);
      return await inlet.gather(options.expectedBytes ?? 0, options.maxBytes ?? MAX_TEXT_BYTES);
    } catch (error) {
      throw this.#explain(error, service, options.signal);
    } finally {
      clearTimeout(deadline);
      socket.destroy();
    }
  }

  /** A command's output and errors together. `exec:` is binary-safe from Android 5, but gives no exit code. */
  async text(words: readonly string[], options: RunOptions): Promise<string> {
    return (await this.read(`exec:${words.map(quote).join(' ')}`, options))
      .toString()
      .replaceAll('\r', '')
      .trim();
  }

  /** For what is only nice to know: any failure gives ''. */
  async optional(words: readonly string[], signal: AbortSignal): Promise<string> {
    return this.text(words, { signal }).catch(() => {
      signal.throwIfAborted();
      return '';
    });
  }

  #explain(error: unknown, service: string, signal: AbortSignal): unknown {
    if (signal.aborted) return signal.reason;
    const what = `"${service
      .replace(/^exec:/, '')
      .split(' ', 1)
      .join()}"`;
    const message = messageOf(error);
    if (error instanceof UserError) return error;
    if (error instanceof RangeError)
      return new UserError(
        `${this.name} sent far too much in answer to ${what}. Restart the device and try again.`,
      );
    if (error instanceof Silence)
      return new Unreachable(`${this.name} did not answer ${what} in time. Unlock it, or plug it in again.`);
    if (isRefused(error))
      return new Unreachable('The adb server has stopped. Try again once it has restarted.');
    if (/unauthorized|authorizing/.test(message))
      return new Unreachable(`${this.name} has not allowed USB debugging. Unlock it and tap Allow.`);
    if (message === 'closed')
      return new UserError(`${this.name} refused ${what}. Check that it is still connected.`);
    return new Unreachable(`${this.name} was disconnected (${message}). Plug it in again.`);
  }
}
