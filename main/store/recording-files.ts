import { open, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '#app/model/errors';
import { writeWhole } from './write-file';

/** As long as a deleted capture can be brought back. */
const KEEP_UNUSED_MS = 24 * 60 * 60 * 1000;

/** A copy of each recording in the library, named by its hash, so that the window can scrub through it later. */
export class RecordingFiles {
  readonly #folder: string;

  constructor(home: string) {
    this.#folder = join(home, 'recordings');
  }

  write(hash: string, bytes: Uint8Array): Promise<void> {
    return writeWhole(this.#path(hash), bytes);
  }

  /** Null if there is no such copy. */
  async sizeOf(hash: string): Promise<number | null> {
    const stats = await stat(this.#path(hash)).catch(() => null);
    return stats?.isFile() ? stats.size : null;
  }

  async read(hash: string, start: number, end: number): Promise<Uint8Array> {
    const size = await this.sizeOf(hash);
    if (size === null) throw new UserError("Edgewise's copy of the recording is gone. Open the file again.");
    const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
    const file = await open(this.#path(hash));
    await file.read(bytes, 0, bytes.length, start).finally(() => file.close());
    return bytes;
  }

  remove(hash: string): Promise<void> {
    return rm(this.#path(hash), { force: true });
  }

  async removeAllBut(hashes: readonly string[]): Promise<void> {
    const used = new Set(hashes.map((hash) => this.#path(hash)));
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const path = join(this.#folder, name);
      if (!used.has(path) && Date.now() - (await stat(path)).mtimeMs > KEEP_UNUSED_MS) await rm(path);
    }
  }

  /** In hex, so that no hash can name another path. */
  #path(hash: string): string {
    return join(this.#folder, Buffer.from(hash, 'base64').toString('hex'));
  }
}
