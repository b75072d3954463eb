import { serve, type Channel } from '#app/contract/rpc';
import type { Device, DeviceSource } from '../devices/device';
import { allSources } from '../devices/sources';
import { Log } from '../store/log';
import { PreferencesStore } from '../store/preferences-store';
import { recoverSettings } from '../store/settings-loan';
import type { Host, Shared } from './context';
import { DeviceHub } from './device/device-hub';
import { Library } from './library/library';
import { Session } from './session';
import { ProjectStore } from '../store/project-store';

export interface EngineOptions {
  readonly home: string;
  readonly host: Host;
  readonly sources?: readonly DeviceSource[];
}

/** Everything behind the window, whether Electron or a browser shows it. */
export class Engine {
  readonly #shared: Shared;
  readonly #sessions = new Set<Session>();
  readonly #closing = new AbortController();
  #pathsToOpen: string[] = [];
  #recovery: Promise<void> = Promise.resolve();

  constructor({ home, host, sources }: EngineOptions) {
    const preferences = new PreferencesStore(home);
    const library = new Library(home, () => preferences.current.minContrast);
    const devices = new DeviceHub(
      home,
      sources ?? allSources(() => preferences.current.adbPath),
      this.#closing.signal,
    );
    this.#shared = {
      home,
      host,
      preferences,
      library,
      projects: new ProjectStore(home),
      devices,
      log: new Log(home),
    };

    devices.on('change', (appeared) => {
      for (const session of this.#sessions) session.device.onDevicesChanged(appeared);
      const released = Promise.all(
        [...this.#sessions].map((session) => session.device.controls.releaseGone()),
      );
      this.#recovery = Promise.all([this.#recovery, released]).then(() => this.#recover(appeared));
    });
  }

  connect(channel: Channel): void {
    serve(channel, (emit) => {
      const session = new Session(this.#shared, emit);
      this.#sessions.add(session);
      session.open(this.#pathsToOpen.splice(0));
      return {
        handlers: session.handlers,
        explain: (error) => this.#shared.log.explain(error),
        close: () => void session.close().finally(() => this.#sessions.delete(session)),
      };
    });
  }

  /** Opens files in the newest window, or in the first one to connect. */
  open(paths: readonly string[]): void {
    const session = [...this.#sessions].at(-1);
    if (session) session.open(paths);
    else this.#pathsToOpen.push(...paths);
  }

  /** Resolves once every device is as it was found, and every capture saved. */
  async close(): Promise<void> {
    await Promise.all([...this.#sessions].map((session) => session.close()));
    await Promise.all([this.#recovery, this.#shared.library.flush(), this.#shared.projects.flush()]);
    this.#closing.abort();
  }

  async #recover(appeared: readonly Device[]): Promise<void> {
    for (const device of appeared) {
      try {
        if (!(await recoverSettings(this.#shared.home, device))) continue;
        const message = `Put back the settings that Edgewise had changed on ${device.info.name}.`;
        for (const session of this.#sessions) {
          session.context.emit({ type: 'notice', tone: 'info', message });
          void session.device.controls.refresh();
        }
      } catch (error) {
        for (const session of this.#sessions) session.context.warn(error);
      }
    }
  }
}
