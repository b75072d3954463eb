import { MessageChannelMain, utilityProcess, type UtilityProcess, type WebContents } from 'electron';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../store/log';
import { IPC, type FromEngine, type ToEngine } from './engine-messages';

const MAX_DEATHS_A_MINUTE = 5;
/** Past this a device is not answering. Its settings are written down, and come back when it is next seen. */
const QUIT_PATIENCE_MS = 20_000;

export interface SupervisorOptions {
  readonly script: string;
  readonly log: Log;
  answer(question: FromEngine['question']): Promise<string[]>;
  onGiveUp(): void;
}

/** Runs the engine in a process of its own, off the window's thread, and starts it again if it dies. */
export class EngineSupervisor {
  readonly #options: SupervisorOptions;
  #process: UtilityProcess | null = null;
  #page: WebContents | null = null;
  #deathsAtMs: number[] = [];
  #quitting = false;

  constructor(options: SupervisorOptions) {
    this.#options = options;
    this.#start();
  }

  /** Joins the page and the engine directly, so that pixels do not pass through this process. */
  connect(page: WebContents): void {
    this.#page = page;
    const { port1, port2 } = new MessageChannelMain();
    this.#process?.postMessage({ type: 'connect' } satisfies ToEngine, [port1]);
    page.postMessage(IPC.port, null, [port2]);
  }

  open(paths: readonly string[]): void {
    if (paths.length > 0) this.#send({ type: 'open', paths });
  }

  async quit(): Promise<void> {
    this.#quitting = true;
    if (!this.#process) return;
    this.#send({ type: 'quit' });
    await Promise.race([once(this.#process, 'exit').catch(() => undefined), sleep(QUIT_PATIENCE_MS)]);
  }

  #send(message: ToEngine): void {
    this.#process?.postMessage(message);
  }

  #start(): void {
    const child = utilityProcess.fork(this.#options.script, [], { serviceName: 'Edgewise engine' });
    child.on('message', ({ id, question }: FromEngine) => {
      void this.#options.answer(question).then((paths) => {
        if (child === this.#process) this.#send({ type: 'answer', id, paths });
      });
    });
    child.on('error', (type, location) =>
      this.#options.log.write(`The engine failed: ${type} at ${location}`),
    );
    child.once('exit', (code) => this.#onExit(code));
    this.#process = child;
  }

  #onExit(code: number): void {
    this.#process = null;
    if (this.#quitting) return;
    this.#options.log.write(`The engine stopped with code ${code}.`);
    this.#deathsAtMs = [...this.#deathsAtMs.filter((atMs) => Date.now() - atMs < 60_000), Date.now()];
    if (this.#deathsAtMs.length > MAX_DEATHS_A_MINUTE) {
      this.#options.onGiveUp();
      return;
    }
    this.#start();
    if (this.#page && !this.#page.isDestroyed()) this.connect(this.#page);
  }
}
