import { UserError } from '#app/model/errors';
import {
  parseFromCompanion,
  PROTOCOL_VERSION,
  ProtocolError,
  type CompanionState,
  type FromCompanion,
  type FromDesktop,
  type Hello,
} from '#app/protocol/messages';
import type { Style } from '#app/model/style';
import type { Wire } from './wire';

const ANSWER_TIMEOUT_MS = 5000;
/** The key under which the companion's hello is awaited; requests count from 1. */
const HELLO = 0;

interface Waiter {
  resolve(message: FromCompanion): void;
  reject(error: Error): void;
}

/** The desktop's end of the protocol, with one companion. */
export class CompanionLink {
  /** Resolves when the connection ends, with the reason if the companion was at fault. */
  readonly closed: Promise<UserError | null>;
  /** Called when the companion reports a change unasked. */
  onChange: (() => void) | undefined;

  readonly #wire: Wire;
  readonly #timeoutMs: number;
  readonly #waiters = new Map<number, Waiter>();
  #hello!: Hello;
  #lastId = HELLO;
  #failure: UserError | null = null;

  private constructor(wire: Wire, timeoutMs: number) {
    this.#wire = wire;
    this.#timeoutMs = timeoutMs;
    this.closed = new Promise((resolve) => {
      wire.listen({
        onMessage: (text) => this.#receive(text),
        onClose: (reason) => {
          resolve(this.#failure ?? reason ?? null);
          this.#fail(
            reason ?? new UserError('The app closed its connection. Bring it to the front and try again.'),
          );
        },
      });
    });
  }

  /** Given `onSilence`, it reports a hello that is overdue and goes on waiting. */
  static async open(
    wire: Wire,
    timeoutMs = ANSWER_TIMEOUT_MS,
    onSilence?: (error: UserError) => void,
  ): Promise<CompanionLink> {
    const link = new CompanionLink(wire, timeoutMs);
    try {
      await link.#awaitAnswer(HELLO, onSilence);
    } catch (error) {
      wire.close();
      throw error;
    }
    link.#send({ type: 'hello', protocol: PROTOCOL_VERSION });
    return link;
  }

  get hello(): Hello {
    return this.#hello;
  }

  apply(style: Style): Promise<CompanionState> {
    return this.#request({ type: 'apply', id: ++this.#lastId, style });
  }

  reset(): Promise<CompanionState> {
    return this.#request({ type: 'reset', id: ++this.#lastId });
  }

  /** The companion then brings back the app's own style. */
  close(): void {
    this.#wire.close();
  }

  #send(message: FromDesktop): void {
    this.#wire.send(JSON.stringify(message));
  }

  async #request(message: FromDesktop & { id: number }): Promise<CompanionState> {
    const answer = this.#awaitAnswer(message.id);
    this.#send(message);
    return (await answer) as CompanionState;
  }

  #awaitAnswer(id: number, onSilence?: (error: UserError) => void): Promise<FromCompanion> {
    if (this.#failure) return Promise.reject(this.#failure);
    let timer: NodeJS.Timeout;
    return new Promise<FromCompanion>((resolve, reject) => {
      this.#waiters.set(id, { resolve, reject });
      const silence =
        'The companion did not answer. Bring the app to the front, and resume it if a debugger has it paused.';
      timer = setTimeout(() => (onSilence ?? reject)(new UserError(silence)), this.#timeoutMs);
    }).finally(() => {
      clearTimeout(timer);
      this.#waiters.delete(id);
    });
  }

  #receive(text: string): void {
    if (this.#failure) return;
    try {
      const message = parseFromCompanion(text);
      if (message) this.#dispatch(message);
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      this.#send({ type: 'error', code: error.code, message: error.message });
      this.#fail(error);
      this.#wire.close();
    }
  }

  #dispatch(message: FromCompanion): void {
    if (message.type === 'hello') {
      this.#hello = message;
      this.#waiters.get(HELLO)?.resolve(message);
    } else if (message.type === 'error') {
      const error = new UserError(`The companion reported an error: ${message.message}`);
      // One with no id is about a message that the companion could not read, so any request may be meant.
      for (const [id, waiter] of this.#waiters) if ((message.id ?? id) === id) waiter.reject(error);
    } else if ((this.#hello as Hello | undefined) === undefined) {
      throw new ProtocolError(
        'malformed',
        'The companion did not begin with hello. Update it and restart the app.',
      );
    } else {
      if (message.capabilities) this.#hello = { ...this.#hello, capabilities: message.capabilities };
      if (message.id) this.#waiters.get(message.id)?.resolve(message);
      else this.onChange?.();
    }
  }

  #fail(error: UserError): void {
    this.#failure ??= error;
    for (const waiter of this.#waiters.values()) waiter.reject(this.#failure);
  }
}
