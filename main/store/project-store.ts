import { EventEmitter } from 'node:events';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import * as z from 'zod';
import { NO_NOTES, projectNotesSchema } from '#app/model/project';
import { errorCode } from '../error-code';
import { writeWhole } from './write-file';

const entrySchema = z.looseObject({
  id: z.string(),
  openedAtMs: z.number(),
  /** Where a folder's project is on this computer. */
  folder: z.string().optional(),
  notes: projectNotesSchema,
});
const fileSchema = z.looseObject({ version: z.literal(1), projects: z.array(entrySchema) });
type Entry = z.infer<typeof entrySchema>;

/** What is known of each project besides its captures, in `projects.json`. */
export class ProjectStore extends EventEmitter<{ change: [] }> {
  /** Set when the file could not be read. */
  readonly problem: string | null = null;
  readonly #path: string;
  readonly #entries = new Map<string, Entry>();
  readonly #inTurn = pLimit(1);

  constructor(home: string) {
    super();
    this.setMaxListeners(0);
    this.#path = join(home, 'projects.json');
    try {
      for (const entry of this.#read()) this.#entries.set(entry.id, entry);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTDIR') this.problem = this.#setAside();
    }
  }

  get(id: string): Entry {
    return this.#entries.get(id) ?? { id, openedAtMs: 0, notes: NO_NOTES };
  }

  /** The change holds for this run even if it cannot be saved. */
  async update(id: string, patch: Partial<Pick<Entry, 'openedAtMs' | 'folder' | 'notes'>>): Promise<void> {
    this.#entries.set(id, { ...this.get(id), ...patch });
    this.emit('change');
    await this.#inTurn(() => {
      // Another Edgewise on this data folder may have saved another project since.
      const others = this.#readOr([...this.#entries.values()]).filter((entry) => entry.id !== id);
      return writeWhole(this.#path, JSON.stringify({ version: 1, projects: [...others, this.get(id)] }));
    });
  }

  flush(): Promise<void> {
    return this.#inTurn(() => undefined);
  }

  #read(): Entry[] {
    return fileSchema.parse(JSON.parse(readFileSync(this.#path, 'utf8').trim())).projects;
  }

  #readOr(fallback: Entry[]): Entry[] {
    try {
      return this.#read();
    } catch {
      return fallback;
    }
  }

  #setAside(): string {
    const problem = "The projects' screen names and accepted problems could not be read.";
    try {
      copyFileSync(this.#path, `${this.#path}.damaged`);
      return `${problem} A copy of their file is kept at ${this.#path}.damaged.`;
    } catch {
      return `${problem} Check ${this.#path}.`;
    }
  }
}
