import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '#app/model/errors';
import type { Frame } from '../../devices/device';

/** In a scroll a worse frame often follows at once, and this one is then never written. */
const SHELVE_AFTER_MS = 2500;

/** A file with no name, which is gone once it is closed or the process ends, however that happens. */
async function writeNameless(folder: string, data: Uint8Array): Promise<FileHandle> {
  const path = join(folder, `.edgewise-${randomUUID()}.tmp`);
  const file = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    await file.writeFile(data);
    return file;
  } catch (error) {
    await file.close();
    throw error;
  }
}

/** A frame that may be wanted much later, or never. Its pixels wait on disk, or in memory where that fails. */
export class ShelvedFrame {
  readonly #byteCount: number;
  readonly #timer: NodeJS.Timeout;
  #frame: Frame;
  #file: Promise<FileHandle | null> = Promise.resolve(null);

  constructor(frame: Frame, folder: string, afterMs = SHELVE_AFTER_MS) {
    this.#frame = frame;
    this.#byteCount = frame.pixels.data.length;
    this.#timer = setTimeout(() => void (this.#file = this.#shelve(folder)), afterMs).unref();
  }

  async read(): Promise<Frame> {
    const frame = this.#frame;
    const file = await this.#file;
    if (!file) return frame;
    const data = new Uint8Array(this.#byteCount);
    const { bytesRead } = await file.read(data, 0, data.length, 0);
    if (bytesRead < data.length) throw new UserError('That frame could not be read back. Start a new run.');
    return { ...frame, pixels: { ...frame.pixels, data } };
  }

  /** A read that has been asked for still finishes. */
  discard(): void {
    clearTimeout(this.#timer);
    this.#file.then((file) => file?.close()).catch(() => undefined);
  }

  async #shelve(folder: string): Promise<FileHandle | null> {
    const { pixels } = this.#frame;
    const file = await writeNameless(folder, pixels.data).catch(() => null);
    if (file) this.#frame = { ...this.#frame, pixels: { ...pixels, data: new Uint8Array() } };
    return file;
  }
}
