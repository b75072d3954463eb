import { appendFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { messageOf, UserError } from '#app/model/errors';

const MAX_LOG_BYTES = 1_000_000;

/** The one place where stack traces go. It is synchronous so that a dying process can still write. */
export class Log {
  readonly path: string;
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.path = join(folder, 'edgewise.log');
  }

  write(message: string): void {
    try {
      mkdirSync(this.#folder, { recursive: true });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_LOG_BYTES) renameSync(this.path, `${this.path}.old`);
      appendFileSync(this.path, `${new Date().toISOString()} ${message}\n`);
    } catch {
      // A full or read-only disk must not turn one failure into two.
    }
  }

  /** Words a failure for the user. One that we did not foresee is logged in full. */
  explain(error: unknown): string {
    if (error instanceof UserError) return error.message;
    this.write(inspect(error));
    return `Something unexpected went wrong (${messageOf(error)}). Try again; if it persists, report it with ${this.path}.`;
  }

  tail(lines: number): string {
    try {
      return readFileSync(this.path, 'utf8').trimEnd().split('\n').slice(-lines).join('\n');
    } catch {
      return '';
    }
  }
}
