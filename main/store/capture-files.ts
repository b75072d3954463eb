import { readFileSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as z from 'zod';
import { UserError } from '#app/model/errors';
import { captureSchema, type Capture } from '#app/model/capture';
import { VERSION } from '../version';
import { recordSchema, type CaptureRecord } from './record';
import { renamePatiently, writeWhole } from './write-file';

const KEEP_DELETED_MS = 24 * 60 * 60 * 1000;
/** Records are small, and reading one at once costs a fraction of the trips to another thread. */
const RECORDS_PER_TURN = 50;

const fileSchema = z.object({
  version: z.literal(1),
  record: recordSchema,
  // A cache: one from another release is measured again.
  measured: z
    .object({ by: z.literal(VERSION), capture: captureSchema })
    .nullable()
    .catch(null),
});

export interface StoredCapture {
  readonly record: CaptureRecord;
  readonly capture: Capture | null;
}

/** The library on disk: a picture and a record for each capture. The record is written last. */
export class CaptureFiles {
  readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, 'captures');
  }

  path(id: string, kind: 'json' | 'deleted' | 'png' | 'webp'): string {
    return join(this.folder, `${id}.${kind}`);
  }

  /** Unreadable records are counted and left where they are. */
  async readAll(): Promise<{ stored: StoredCapture[]; unreadable: number }> {
    const names = await readdir(this.folder).catch(() => []);
    const idsEnding = (ending: string) =>
      names.filter((name) => name.endsWith(ending)).map((name) => name.slice(0, -ending.length));
    const kept = new Set(idsEnding('.json'));
    await Promise.allSettled(
      // An audit file brings a deleted capture back under its old id, and the picture is then in use again.
      idsEnding('.deleted').map((id) => (kept.has(id) ? rm(this.path(id, 'deleted')) : this.#purgeIfOld(id))),
    );
    const stored: StoredCapture[] = [];
    for (const [index, id] of [...kept].entries()) {
      if (index % RECORDS_PER_TURN === 0) await nextTurn();
      try {
        stored.push(this.#read(id));
      } catch {
        // It is counted below.
      }
    }
    return { stored, unreadable: kept.size - stored.length };
  }

  #read(id: string): StoredCapture {
    const { record, measured } = fileSchema.parse(JSON.parse(readFileSync(this.path(id, 'json'), 'utf8')));
    return { record, capture: measured?.capture ?? null };
  }

  async write(record: CaptureRecord, capture: Capture): Promise<void> {
    const content = { version: 1, record, measured: { by: VERSION, capture } };
    await writeWhole(this.path(record.id, 'json'), JSON.stringify(content));
  }

  /** The files stay for a day, for undo. */
  async delete(id: string): Promise<void> {
    await renamePatiently(this.path(id, 'json'), this.path(id, 'deleted'));
  }

  async undelete(id: string): Promise<StoredCapture> {
    try {
      await renamePatiently(this.path(z.uuid().parse(id), 'deleted'), this.path(id, 'json'));
    } catch (error) {
      throw new UserError('That capture can no longer be brought back.', { cause: error });
    }
    return this.#read(id);
  }

  async #purgeIfOld(id: string): Promise<void> {
    if (Date.now() - (await stat(this.path(id, 'deleted'))).ctimeMs < KEEP_DELETED_MS) return;
    // Release 1.0 kept a WebP thumbnail too.
    for (const kind of ['png', 'webp', 'deleted'] as const) await rm(this.path(id, kind), { force: true });
  }
}
