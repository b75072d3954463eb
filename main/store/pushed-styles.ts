import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import type { DeviceInfo } from '#app/model/device';
import { styleSchema, type Style } from '#app/model/style';
import { isRunning } from './is-running';
import { writeWhole } from './write-file';

const noteSchema = z.object({
  deviceId: z.string(),
  /** Null where the companion's name for its app may not be the device's. */
  appId: z.string().nullable(),
  style: styleSchema,
  pid: z.number().int().positive(),
  writtenAtMs: z.number(),
});
type Note = z.infer<typeof noteSchema>;

const folderIn = (home: string) => join(home, 'pushed');

/** Says on disk that this process holds a style on a device, so that any Edgewise marks what it captures there. */
export class PushedStyleNote {
  readonly #path: string;
  readonly #target: Pick<Note, 'deviceId' | 'appId'>;

  constructor(home: string, target: Pick<Note, 'deviceId' | 'appId'>) {
    this.#path = join(folderIn(home), `${randomUUID()}.json`);
    this.#target = target;
  }

  write(style: Style): Promise<void> {
    const note: Note = { ...this.#target, style, pid: process.pid, writtenAtMs: Date.now() };
    return writeWhole(this.#path, JSON.stringify(note));
  }

  remove(): void {
    rmSync(this.#path, { force: true });
  }
}

/** A companion drops its style when the connection ends, so a note dies with its process. */
function readLive(path: string): Note[] {
  try {
    const note = noteSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    if (isRunning(note.pid) && note.writtenAtMs > Date.now() - uptime() * 1000) return [note];
    rmSync(path);
  } catch {
    // Its owner has just removed it.
  }
  return [];
}

/** The styles held on a device now, oldest first. */
export function pushedStylesOn(home: string, { id, kind }: DeviceInfo): Pick<Note, 'appId' | 'style'>[] {
  let names: string[];
  try {
    names = readdirSync(folderIn(home));
  } catch {
    return [];
  }
  return (
    names
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => readLive(join(folderIn(home), name)))
      // Each process has a demo phone of its own.
      .filter(({ deviceId, pid }) => deviceId === id && (kind !== 'demo' || pid === process.pid))
      .sort((a, b) => a.writtenAtMs - b.writtenAtMs)
  );
}
