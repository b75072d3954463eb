import { randomUUID } from 'node:crypto';
import { rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import type { SettingName } from '#app/model/device';
import { messageOf, UserError } from '#app/model/errors';
import { describeValue, SETTING_LABELS } from '#app/model/sweep-plan';
import { Unreachable, type Device, type SettingsControl } from '../devices/device';
import { uncancellable } from '../devices/uncancellable';
import { HEARTBEAT_MS, notesFolder, readOrphans, type Note } from './restore-note';
import { writeWhole } from './write-file';

type Saved = Note['saved'][number];

async function putBackOne(settings: SettingsControl, { name, state }: Saved): Promise<void> {
  if (name !== 'stayAwake') await settings.restore(name, state, uncancellable());
  else if ((await settings.stayAwake?.restore(state, uncancellable())) === false)
    throw new UserError('The screen timeout could not be put back. Set it on the device.');
}

/**
 * Last changed first. One that fails does not keep the others from being tried, and only those that fail stay
 * owed: putting one back twice would undo what the user has chosen since.
 */
async function putBack(settings: SettingsControl, saved: readonly Saved[]) {
  const owed: Saved[] = [];
  const failures: unknown[] = [];
  for (const setting of [...saved].reverse()) {
    await putBackOne(settings, setting).catch((error: unknown) => {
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
  /** What each setting was changed to, in the user's words. */
  readonly #changes = new Map<Saved['name'], string>();
  #identity: string | undefined;
  #saved: Saved[] = [];
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(home: string, device: Device) {
    if (!device.settings)
      throw new UserError(`${device.info.name} has no settings that Edgewise can switch.`);
    this.#device = device;
    this.#settings = device.settings;
    this.#path = join(notesFolder(home), `${randomUUID()}.json`);
  }

  get outstanding(): boolean {
    return this.#saved.length > 0;
  }

  async change(name: SettingName, value: string, signal: AbortSignal): Promise<void> {
    await this.#writeDown(name, () => this.#settings.save(name, signal), signal);
    const label = SETTING_LABELS[name].toLowerCase();
    const change = name === 'cutout' ? describeValue(name, value) : `${label} ${describeValue(name, value)}`;
    await this.#settings.change(name, value, signal).catch((error: unknown) => {
      // It may have failed before or after the device took it.
      const earlier = this.#changes.get(name);
      this.#changes.set(
        name,
        earlier ? `${earlier} (or perhaps ${describeValue(name, value)})` : `perhaps ${change}`,
      );
      throw error;
    });
    this.#changes.set(name, change);
  }

  /** Keeps the screen on, on a device that can be told to. */
  async stayAwake(signal: AbortSignal): Promise<void> {
    const { stayAwake } = this.#settings;
    if (!stayAwake) return;
    await this.#writeDown('stayAwake', () => stayAwake.save(signal), signal);
    this.#changes.set('stayAwake', 'screen kept on');
    await stayAwake.turnOn(signal);
  }

  /** Cannot be cancelled. If the device is out of reach, the note stays for another try or `recoverSettings`. */
  async restore(): Promise<void> {
    if (!this.outstanding) return;
    const { owed, failure } = await this.#requireSameDevice().then(
      () => putBack(this.#settings, this.#saved),
      (error: unknown) => ({ owed: this.#saved, failure: error }),
    );
    this.#saved = owed;
    if (owed.length > 0) {
      await this.abandon();
      const when =
        failure instanceof Unreachable
          ? 'when the device is connected again'
          : 'the next time it sees the device';
      throw new UserError(
        `The settings of ${this.#device.info.name} could not be put back. ${messageOf(failure)} ` +
          `Still changed: ${owed.map(({ name }) => this.#changes.get(name)).join(', ')}. ` +
          `Edgewise will put them back ${when}, in its window or at any command that uses it.`,
        { cause: failure },
      );
    }
    this.#stopHeartbeat();
    this.#changes.clear();
    await rm(this.#path, { force: true });
  }

  /** Leaves the note to whichever process next sees the device. */
  async abandon(): Promise<void> {
    this.#stopHeartbeat();
    // If this cannot be written, the old note goes stale and is picked up all the same.
    if (this.outstanding) await this.#writeNote(this.#saved, null).catch(() => undefined);
  }

  async #requireSameDevice(): Promise<void> {
    if ((await this.#device.identity?.(uncancellable())) !== this.#identity)
      throw new Unreachable(`Another device has taken its place as ${this.#device.info.id}.`);
  }

  async #writeDown(name: Saved['name'], save: () => Promise<string>, signal: AbortSignal): Promise<void> {
    const isNew = !this.#saved.some((saved) => saved.name === name);
    // With no heartbeat the note was left to others, and has to be claimed again.
    if (!isNew && this.#heartbeat) return;
    if (!this.outstanding) this.#identity = await this.#device.identity?.(signal);
    const saved = [...this.#saved, ...(isNew ? [{ name, state: await save() }] : [])];
    await this.#writeNote(saved, process.pid);
    this.#saved = saved;
    this.#heartbeat ??= setInterval(() => {
      utimes(this.#path, new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MS).unref();
  }

  #stopHeartbeat(): void {
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
  }

  async #writeNote(saved: Saved[], pid: number | null): Promise<void> {
    const [deviceId, identity] = [this.#device.info.id, this.#identity];
    const note: Note = { version: 1, deviceId, identity, pid, openedAtMs: this.#openedAtMs, saved };
    await writeWhole(this.#path, JSON.stringify(note));
  }
}

/** Puts back what a crash or an unplug left changed. Says whether there was anything to put back. */
export async function recoverSettings(home: string, device: Device): Promise<boolean> {
  const { info, settings } = device;
  if (!settings || info.state !== 'ready') return false;
  const orphans = await readOrphans(home);
  if (orphans.length === 0) return false;
  const identity = await device.identity?.(uncancellable()).catch((error: unknown) => {
    if (orphans.some(({ deviceId }) => deviceId === info.id)) throw error;
  });
  const own = orphans.filter((note) =>
    note.identity ? note.identity === identity : note.deviceId === info.id,
  );
  for (const { path, ...note } of own) {
    const { owed, failure } = await putBack(settings, note.saved);
    if (owed.length > 0) {
      await writeWhole(path, JSON.stringify({ ...note, pid: null, saved: owed } satisfies Note));
      throw failure;
    }
    await rm(path, { force: true });
  }
  return own.length > 0;
}
