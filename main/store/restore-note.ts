import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { settingNameSchema } from '#app/model/device';
import { isRunning } from './is-running';

export const HEARTBEAT_MS = 15_000;
/** A process id is reused after a restart, so a live one proves nothing unless the note is also fresh. */
const STALE_MS = 4 * HEARTBEAT_MS;

const noteSchema = z.object({
  version: z.literal(1),
  deviceId: z.string(),
  /** Where the device has one, this tells it and `deviceId` does not. Version 1.0.0 wrote none. */
  identity: z.string().optional(),
  /** The process that will put the settings back. Null once it has given up. */
  pid: z.number().int().positive().nullable(),
  openedAtMs: z.number(),
  saved: z.array(z.object({ name: z.enum([...settingNameSchema.options, 'stayAwake']), state: z.string() })),
});

/** How to put one device's settings back, as it is kept on disk. */
export type Note = z.infer<typeof noteSchema>;

export const notesFolder = (home: string) => join(home, 'restore');

async function readOrphan(path: string): Promise<(Note & { path: string }) | null> {
  const note = noteSchema.parse(JSON.parse(await readFile(path, 'utf8')));
  const owned =
    note.pid !== null && isRunning(note.pid) && Date.now() - (await stat(path)).mtimeMs < STALE_MS;
  return owned ? null : { ...note, path };
}

/** The notes that no running process will act on. Newest first: a sweep may have begun on top of a change from the toolbar. */
export async function readOrphans(home: string): Promise<(Note & { path: string })[]> {
  const names = (await readdir(notesFolder(home)).catch(() => [])).filter((name) => name.endsWith('.json'));
  const notes = await Promise.all(
    names.map((name) => readOrphan(join(notesFolder(home), name)).catch(() => null)),
  );
  return notes.filter((note) => note !== null).sort((a, b) => b.openedAtMs - a.openedAtMs);
}
