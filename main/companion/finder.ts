import { once } from 'node:events';
import { messageOf, UserError } from '#app/model/errors';
import { COMPANION_PORT } from '#app/protocol/messages';
import type { CompanionAccess, Device } from '../devices/device';
import { pause } from '../devices/waiting';
import { CompanionLink } from './link';
import { lineWire, type Wire } from './wire';

const POLL_MS = 1500;

/** Whatever a socket throws, the user is told what it means for them. */
function explain(error: unknown): string {
  return error instanceof UserError
    ? error.message
    : `The connection to the companion failed (${messageOf(error)}). Edgewise tries again by itself; if it keeps failing, restart the app.`;
}

/** Keeps a link to every companion on one device, through app restarts, until stopped. */
export class CompanionFinder {
  readonly #device: Device;
  readonly #onChange: () => void;
  readonly #stopping = new AbortController();
  readonly #running: Promise<unknown>;
  readonly #greeting = new Set<Wire>();
  #links: CompanionLink[] = [];
  #linkProblem: string | null = null;
  #listenerProblem: string | null = null;

  constructor(device: Device, onChange: () => void, port = COMPANION_PORT) {
    this.#device = device;
    this.#onChange = onChange;
    const dialsIn = device.info.kind === 'simulator' || device.companions?.reverse !== undefined;
    this.#running = Promise.all([
      device.companions && this.#poll(device.companions),
      dialsIn && this.#listen(port),
    ]);
  }

  get links(): readonly CompanionLink[] {
    return this.#links;
  }

  /** Why a companion may be missing. */
  get problem(): string | null {
    return this.#linkProblem ?? this.#listenerProblem;
  }

  /**
   * The one to push to: in the app in front if we can tell, else the last to connect. React Native and Flutter
   * overwrite what a native companion sets, so theirs comes first.
   */
  choose(appInFront: string | undefined): CompanionLink | undefined {
    const rank = ({ hello }: CompanionLink) => {
      if (hello.framework !== 'android') return hello.app.id === appInFront ? 3 : 1;
      if (hello.app.id !== appInFront) return 0;
      return 2;
    };
    return [...this.#links].reverse().sort((a, b) => rank(b) - rank(a))[0];
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    for (const connection of [...this.#greeting, ...this.#links]) connection.close();
    await this.#running;
  }

  /**
   * A frozen app is dialled once and waited for. Each call that it has not accepted stays in its socket's queue,
   * and once that is full adbd blocks, for the IDE too (https://github.com/mobile-dev-inc/Maestro/pull/3419).
   */
  async #poll(access: CompanionAccess): Promise<void> {
    const { signal } = this.#stopping;
    const connected = new Set<string>();
    while (!signal.aborted) {
      // A device that cannot be asked is the live view's to report.
      for (const name of await access.list(signal).catch(() => [])) {
        if (connected.has(name)) continue;
        connected.add(name);
        void access
          .connect(name, signal)
          .then((stream) => this.#keep(lineWire(stream), (silence) => this.#report(silence)))
          .catch((error: unknown) => this.#report(error))
          .finally(() => connected.delete(name));
      }
      await pause(POLL_MS, signal);
    }
  }

  async #listen(port: number): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      await this.#listenUntilStopped(port).catch((error: unknown) =>
        this.#setListenerProblem(explain(error)),
      );
      await pause(2 * POLL_MS, signal);
    }
  }

  async #listenUntilStopped(port: number): Promise<void> {
    const { signal } = this.#stopping;
    const access = this.#device.companions;
    const accept = (wire: Wire) => void this.#keep(wire).catch((error: unknown) => this.#report(error));
    const { listenForCompanions } = await import('./listener');
    const listener = await listenForCompanions(port, accept).catch((error: unknown) => {
      // A tunnel can lead to any port, so only a simulator needs this very one.
      if (access?.reverse) return listenForCompanions(0, accept);
      throw error;
    });
    try {
      const undo = await access?.reverse?.(COMPANION_PORT, listener.port, signal);
      this.#setListenerProblem(null);
      if (!signal.aborted) await once(signal, 'abort');
      await undo?.();
    } finally {
      await listener.close();
    }
  }

  /** Resolves when the link has closed. */
  async #keep(wire: Wire, onSilence?: (error: UserError) => void): Promise<void> {
    // Android freezes an app in the background, and waiting out its silence would hold up our exit.
    this.#greeting.add(wire);
    const link = await CompanionLink.open(wire, undefined, onSilence).finally(() =>
      this.#greeting.delete(wire),
    );
    const { id, platform } = this.#device.info;
    const elsewhere =
      link.hello.platform !== platform || (platform === 'ios' && (link.hello.deviceId ?? id) !== id);
    if (elsewhere || this.#stopping.signal.aborted) {
      link.close();
      return;
    }
    link.onChange = this.#onChange;
    this.#links = [...this.#links, link];
    this.#report(null);
    const reason = await link.closed;
    this.#links = this.#links.filter((other) => other !== link);
    this.#report(reason);
  }

  #report(error: unknown): void {
    this.#linkProblem = error === null ? null : explain(error);
    if (!this.#stopping.signal.aborted) this.#onChange();
  }

  #setListenerProblem(problem: string | null): void {
    this.#listenerProblem = problem;
    if (!this.#stopping.signal.aborted) this.#onChange();
  }
}
