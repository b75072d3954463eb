import pLimit from 'p-limit';
import type { DeviceSettings, SettingName } from '#app/model/device';
import { messageOf } from '#app/model/errors';
import type { Device } from '../../devices/device';
import { uncancellable } from '../../devices/uncancellable';
import { SettingsLoan } from '../../store/settings-loan';
import type { Context } from '../context';

/** The toolbar's switches. What they change stays changed until Restore, quit or the device's next return. */
export class DeviceControls {
  readonly #context: Context;
  readonly #loans = new Map<Device, SettingsLoan>();
  readonly #inTurn = pLimit(1);
  #device: Device | null = null;
  #settings: DeviceSettings = {};

  constructor(context: Context) {
    this.#context = context;
  }

  follow(device: Device | null): void {
    this.#device = device;
    this.#settings = {};
    this.#publish();
    void this.refresh();
  }

  /** Hands the loans of devices that have gone to whoever sees them next. */
  async releaseGone(): Promise<void> {
    const gone = [...this.#loans].filter(([device]) => !this.#context.devices.all.includes(device));
    for (const [device] of gone) this.#loans.delete(device);
    await Promise.all(gone.map(([, loan]) => loan.abandon()));
  }

  async refresh(): Promise<void> {
    const device = this.#device;
    // A device that cannot be asked offers no switches, and the live view says why.
    const settings = await device?.settings?.read(uncancellable()).catch(() => undefined);
    if (device !== this.#device) return;
    this.#settings = settings ?? this.#settings;
    this.#publish();
  }

  change(device: Device, name: SettingName, value: string): Promise<void> {
    const loan = this.#loans.get(device) ?? new SettingsLoan(this.#context.home, device);
    this.#loans.set(device, loan);
    return this.#inTurn(() => loan.change(name, value, uncancellable())).finally(() => this.refresh());
  }

  restore(device: Device): Promise<void> {
    return this.#inTurn(() => this.#loans.get(device)?.restore()).finally(() => this.refresh());
  }

  async close(): Promise<void> {
    // There is no window left to tell. What could not be put back stays written down for next time.
    const note = (error: unknown) => this.#context.log.write(messageOf(error));
    await this.#inTurn(() =>
      Promise.all([...this.#loans.values()].map((loan) => loan.restore().catch(note))),
    );
  }

  #publish(): void {
    const device = this.#device;
    const changed = (device && this.#loans.get(device)?.outstanding) ?? false;
    this.#context.publish({
      controls: { settings: this.#settings, changed, scenes: [...(device?.scenes?.names ?? [])] },
    });
  }
}
