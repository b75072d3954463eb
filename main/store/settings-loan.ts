import { randomUUID } from 'node:crypto';
import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { settingNameSchema, type SettingName } from '#app/model/device';
import { messageOf, UserError } from '#app/model/errors';
import type { Device, SettingsControl } from '../devices/device';
import { uncancellable } from '../devices/uncancellable';
import { errorCode } from '../error-code';
import { writeWhole } from './write-file';

const HEARTBEAT_MS = 15_000;
/** A process id is reused after a restart, so a live one proves nothing unless the note is also fresh. */
const STALE_MS = 4 * HEARTBEAT_MS;

const noteSchema = z.object({
  version: z.literal(1),
  deviceId: z.string(),
  /** The process that will put the settings back. Null once it has given up. */
  pid: z.number().int().positive().nullable(),
  openedAtMs: z.number(),
  saved: z.array(z.object({ name: settingNameSchema, state: z.string() })),
});
type Note = z.infer<typeof noteSchema>;

const folderIn = (home: string) => join(home, 'restore');

/**
 * Last changed first. One that fails does not keep the others from being tried, and only those that fail stay
 * owed: putting one back twice would undo what the user has chosen since.
 */
async function putBack(settings: SettingsControl, saved: Note['saved']) {
  const owed: Note['saved'] = [];
  const failures: unknown[] = [];
  for (const setting of [...saved].reverse()) {
    await settings.restore(setting.name, setting.state, uncancellable()).catch((error: unknown) => {
      owed.unshift(setting);
      failures.push(error);
    });
  }
  return { owed, failure: failures[0] };
}

/** Changes a device's settings, having first written down on disk how to put each back. */
export class SettingsLoan {
  readonly #device: Device;
  readonly #settings: SettingsControl;
  readonly #path: string;
  readonly #openedAtMs = Date.now();
  #saved: Note['saved'] = [];
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(home: string, device: Device) {
    if (!device.settings)
      throw new UserError(`${device.info.name} has no settings that Edgewise can switch.`);
    this.#device = device;
    this.#settings = device.settings;
    this.#path = join(folderIn(home), `${randomUUID()}.json`);
  }

  get outstanding(): boolean {
    return this.#saved.length > 0;
  }

  async change(name: SettingName, value: string, signal: AbortSignal): Promise<void> {
    const isNew = !this.#saved.some((saved) => saved.name === name);
    // With no heartbeat the note was left to others, and has to be claimed again.
    if (isNew || !this.#heartbeat) {
      const added = isNew ? [{ name, state: await this.#settings.save(name, signal) }] : [];
      const saved = [...this.#saved, ...added];
      await this.#writeNote(saved, process.pid);
      this.#saved = saved;
      this.#heartbeat ??= setInterval(() => {
        utimes(this.#path, new Date(), new Date()).catch(() => undefined);
      }, HEARTBEAT_MS).unref();
    }
    await this.#settings.change(name, value, signal);
  }

  /** Cannot be cancelled. If the device is out of reach, the note stays for another try or `recoverSettings`. */
  async restore(): Promise<void> {
    if (!this.outstanding) return;
    const { owed, failure } = await putBack(this.#settings, this.#saved);
    this.#saved = owed;
    if (owed.length > 0) {
      await this.abandon();
      throw new UserError(
        `The settings of ${this.#device.info.name} could not be put back. ${messageOf(failure)} ` +
          'Edgewise will put them back the next time it sees the device.',
        { cause: failure },
      );
    }
    this.#stopHeartbeat();
    await rm(this.#path, { force: true });
  }

  /** Leaves the note to whichever process next sees the device. */
  async abandon(): Promise<void> {
    this.#stopHeartbeat();
    // If this cannot be written, the old note goes stale and is picked up all the same.
    if (this.outstanding) await this.#writeNote(this.#saved, null).catch(() => undefined);
  }

  #stopHeartbeat(): void {
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
  }

  async #writeNote(saved: Note['saved'], pid: number | null): Promise<void> {
    const note: Note = {
      version: 1,
      deviceId: this.#device.info.id,
      pid,
      openedAtMs: this.#openedAtMs,
      saved,
    };
    await writeWhole(this.#path, JSON.stringify(note));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function readOrphan(path: string): Promise<(Note & { path: string }) | null> {
  const note = noteSchema.parse(JSON.parse(await readFile(path, 'utf8')));
  const owned =
    note.pid !== null && isRunning(note.pid) && Date.now() - (await stat(path)).mtimeMs < STALE_MS;
  return owned ? null : { ...note, path };
}

/** Puts back what a crash or an unplug left changed. Says whether there was anything to put back. */
export async function recoverSettings(home: string, { info, settings }: Device): Promise<boolean> {
  if (!settings || info.state !== 'ready') return false;
  const names = (await readdir(folderIn(home)).catch(() => [])).filter((name) => name.endsWith('.json'));
  const notes = await Promise.all(
    names.map((name) => readOrphan(join(folderIn(home), name)).catch(() => null)),
  );
  const orphans = notes.filter((note) => note !== null).filter(({ deviceId }) => deviceId === info.id);
  // Newest first: a sweep may have begun on top of a change from the toolbar.
  for (const { path, ...note } of orphans.sort((a, b) => b.openedAtMs - a.openedAtMs)) {
    const { owed, failure } = await putBack(settings, note.saved);
    if (owed.length > 0) {
      await writeWhole(path, JSON.stringify({ ...note, pid: null, saved: owed } satisfies Note));
      throw failure;
    }
    await rm(path, { force: true });
  }
  return orphans.length > 0;
}
