import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import * as z from 'zod';
import { DEFAULT_PREFERENCES, preferencesSchema, type Preferences } from '#app/contract/preferences';
import { errorCode } from '../error-code';
import { writeWhole } from './write-file';

const FORMAT_VERSION = 1;
const fileSchema = z.record(z.string(), z.unknown());

export class PreferencesStore {
  /** Set when the file could not be read in full. */
  readonly problem: string | null = null;
  readonly #path: string;
  readonly #inTurn = pLimit(1);
  /** Holds keys that only a later release knows, so that saving does not lose them. */
  #file: Record<string, unknown> = {};
  #current = DEFAULT_PREFERENCES;

  constructor(home: string) {
    this.#path = join(home, 'settings.json');
    if (!this.#load()) this.problem = this.#setAside();
  }

  get current(): Preferences {
    return this.#current;
  }

  /** The change holds for this run even if it cannot be saved. */
  async update(patch: { [K in keyof Preferences]?: Preferences[K] | undefined }): Promise<void> {
    const defined = Object.entries(patch).filter(([, value]) => value !== undefined);
    this.#current = { ...this.#current, ...Object.fromEntries(defined) };
    const content = { version: FORMAT_VERSION, ...this.#file, ...this.#current };
    await this.#inTurn(() => writeWhole(this.#path, `${JSON.stringify(content, null, 2)}\n`));
  }

  /** Keeps every setting that is valid, and says whether all were. */
  #load(): boolean {
    try {
      // trim() also drops the byte-order mark that Windows editors add.
      this.#file = fileSchema.parse(JSON.parse(readFileSync(this.#path, 'utf8').trim()));
    } catch (error) {
      return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
    }
    const present = Object.entries(preferencesSchema.shape).filter(([key]) => key in this.#file);
    const valid = present.flatMap(([key, schema]) => {
      const parsed = schema.safeParse(this.#file[key]);
      return parsed.success ? [[key, parsed.data] as const] : [];
    });
    this.#current = { ...DEFAULT_PREFERENCES, ...Object.fromEntries(valid) };
    return valid.length === present.length;
  }

  #setAside(): string {
    const copy = `${this.#path}.damaged`;
    const problem = 'The settings file is damaged, so defaults stand in for what could not be read.';
    try {
      copyFileSync(this.#path, copy);
      return `${problem} A copy is kept at ${copy}.`;
    } catch {
      return `${problem} Check ${this.#path}.`;
    }
  }
}
