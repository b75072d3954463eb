import { UserError } from '#app/model/errors';
import type { Device, DeviceSource } from '../devices/device';
import { homeFolder } from '../store/home';
import { Log } from '../store/log';

/** Names come from files and devices, and must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** npm passes on a Ctrl-C that the terminal has already sent, so two this close together are one. */
const REPEAT_MS = 1000;

/** The first signal asks for a clean end, and a later Ctrl-C ends the process at once. */
function interruption(): AbortSignal {
  const interrupted = new AbortController();
  let firstAtMs: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      firstAtMs ??= performance.now();
      interrupted.abort();
      if (name === 'SIGINT' && performance.now() - firstAtMs > REPEAT_MS) process.exit(2);
    });
  }
  return interrupted.signal;
}

/** One run of a command: its folder, its log, its devices, and the signal that Ctrl-C aborts. */
export class Run {
  readonly home = homeFolder();
  readonly log = new Log(this.home);
  readonly signal: AbortSignal;
  #sources: Promise<DeviceSource[]> | undefined;

  constructor(signal = interruption()) {
    this.signal = signal;
  }

  /** Progress and errors go to stderr, so that stdout holds only results. */
  say(message: string): void {
    process.stderr.write(`${printable(message)}\n`);
  }

  /** Loaded on demand: checking files should not wait for the adb client. */
  sources(): Promise<DeviceSource[]> {
    return (this.#sources ??= (async () => {
      const { allSources } = await import('../devices/sources');
      const { PreferencesStore } = await import('../store/preferences-store');
      return allSources(() => new PreferencesStore(this.home).current.adbPath);
    })());
  }

  /** With no id: the one that ANDROID_SERIAL names, else the only real device, and an iPhone only if there is no other. */
  async device(id: string | undefined): Promise<Device> {
    const { findDevice } = await import('../devices/sources');
    const device = await findDevice(id ?? (await this.#defaultDeviceId()), await this.sources(), this.signal);
    await this.recover(device);
    return device;
  }

  async recover(device: Device): Promise<void> {
    const { recoverSettings } = await import('../store/settings-loan');
    try {
      if (await recoverSettings(this.home, device)) {
        this.say(`Put back the settings that an earlier run had changed on ${device.info.name}.`);
      }
    } catch (error) {
      this.say(
        `Settings that an earlier run changed on ${device.info.name} are not back yet. ${this.log.explain(error)}`,
      );
    }
  }

  async #defaultDeviceId(): Promise<string> {
    if (process.env.ANDROID_SERIAL) return process.env.ANDROID_SERIAL;
    const { listDevices } = await import('../devices/sources');
    const { devices, problems } = await listDevices(await this.sources(), this.signal);
    const { isPhysicalIos } = await import('#app/model/device');
    const real = devices.map(({ info }) => info).filter(({ kind }) => kind !== 'demo');
    const likelier = real.filter((info) => !isPhysicalIos(info));
    const [only, ...others] = (likelier.length > 0 ? likelier : real).map(({ id }) => id);
    if (only === undefined) {
      throw new UserError(
        ['No device is connected.', ...problems, 'Name files or a device, or try --device demo.'].join(' '),
      );
    }
    if (others.length === 0) return only;
    throw new UserError(
      `Several devices are connected. Choose with --device: ${[only, ...others].join(', ')}.`,
    );
  }
}
