import type { Task } from '#app/contract/state';
import { UserError } from '#app/model/errors';

export interface TaskControl {
  readonly signal: AbortSignal;
  readonly onProgress: (task: Task) => void;
}

/** Long work, one piece at a time, with progress and a way to cancel. */
export class TaskRunner {
  readonly #show: (task: Task | null) => void;
  #running: { readonly label: string; readonly controller: AbortController } | null = null;
  #finished: Promise<unknown> = Promise.resolve();

  constructor(show: (task: Task | null) => void) {
    this.#show = show;
  }

  requireIdle(): void {
    if (this.#running) throw new UserError(`${this.#running.label} is under way. Wait for it, or cancel it.`);
  }

  /** Resolves to null if it was cancelled before it had a result. */
  async run<T>(label: string, work: (control: TaskControl) => Promise<T>): Promise<T | null> {
    this.requireIdle();
    const controller = new AbortController();
    this.#running = { label, controller };
    this.#show({ label, done: 0, total: 0 });
    const result = work({ signal: controller.signal, onProgress: this.#show }).finally(() => {
      this.#running = null;
      this.#show(null);
    });
    this.#finished = result.catch(() => undefined);
    try {
      return await result;
    } catch (error) {
      if (controller.signal.aborted) return null;
      throw error;
    }
  }

  /** Waits for work that is under way instead of being refused by it. */
  async runNext<T>(label: string, work: (control: TaskControl) => Promise<T>): Promise<T | null> {
    while (this.#running) await this.#finished;
    return this.run(label, work);
  }

  /** Resolves once the work has cleaned up after itself. */
  async cancel(): Promise<void> {
    this.#running?.controller.abort();
    await this.#finished;
  }
}
