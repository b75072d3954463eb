import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Pixels } from '#app/model/pixels';
import { plainScreen, type Painter } from './paint';
import { viewOf, type PhoneState } from './state';

const PICTURES_KEPT = 8;

export function rawFrame({ width, height, data }: Pixels, apiLevel: number): Buffer {
  const header = new Uint32Array(apiLevel >= 28 ? [width, height, 1, 1] : [width, height, 1]);
  return Buffer.concat([new Uint8Array(header.buffer), data]);
}

export function pngFrame({ width, height, data }: Pixels): Promise<Buffer> {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
}

export function blackPicture({ width, height }: { width: number; height: number }): Pixels {
  return { width, height, data: Buffer.alloc(width * height * 4, Buffer.from([0, 0, 0, 255])) };
}

/** The phone's screen. It is painted once for each state, and each encoding is kept as a file. */
export class Display {
  readonly #state: PhoneState;
  readonly #folder: string;
  readonly #pictures = new Map<string, Promise<Pixels>>();
  readonly #files = new Map<Pixels, Map<string, Promise<string>>>();
  #painter: Painter = plainScreen();
  #fileCount = 0;

  constructor(state: PhoneState, folder: string) {
    this.#state = state;
    this.#folder = folder;
  }

  show(screen: Pixels | Painter): void {
    this.#painter = typeof screen === 'function' ? screen : () => screen;
    this.#pictures.clear();
  }

  /** The same object for as long as nothing changes. */
  picture(): Promise<Pixels> {
    const view = viewOf(this.#state);
    const black = this.#state.secure || !this.#state.awake;
    const key = JSON.stringify([view, black]);
    const picture =
      this.#pictures.get(key) ?? Promise.resolve(black ? blackPicture(view) : this.#painter(view));
    this.#pictures.set(key, picture);
    return picture;
  }

  async file(png: boolean): Promise<string> {
    const picture = await this.picture();
    const { apiLevel } = this.#state;
    const files = this.#files.get(picture) ?? new Map<string, Promise<string>>();
    this.#files.delete(picture);
    this.#files.set(picture, files);
    const kind = png ? 'png' : `raw${apiLevel}`;
    const file = files.get(kind) ?? this.#write(png ? pngFrame(picture) : rawFrame(picture, apiLevel));
    files.set(kind, file);
    for (const [old, oldFiles] of [...this.#files].slice(0, -PICTURES_KEPT)) {
      this.#files.delete(old);
      for (const path of oldFiles.values()) await rm(await path, { force: true });
    }
    return file;
  }

  async #write(bytes: Buffer | Promise<Buffer>): Promise<string> {
    const path = join(this.#folder, `frame-${this.#fileCount++}`);
    await writeFile(path, await bytes);
    return path;
  }
}
